"""The widgets that remember: a strip chart and a console.

Each is drawn from a copy of its state, so that it and a canvas are never locked at once.
"""

from __future__ import annotations

from ctypes import addressof, c_int, create_string_buffer
from typing import Any, Callable, Tuple

from . import _structs as c
from ._canvas import Canvas
from ._convert import to_fixed, to_int, to_rect, to_text
from ._enums import Ink
from ._errors import ArgumentError
from ._font import Font
from ._handle import Handle
from ._raw import lib

Area = Tuple[int, int, int, int]
_MOST_CONSOLE_BYTES = 1 << 20


def draw_widget(function: Callable[..., int], state: Any, canvas: Canvas, area: Area | None,
                font: Font | None, ink: Ink) -> None:
    if not isinstance(canvas, Canvas):
        raise TypeError(f"draw() takes a Canvas, such as lcd.canvas, not {type(canvas).__name__}")
    place = to_rect(0, 0, *canvas.size) if area is None else to_rect(*area)
    canvas._write(lambda *arguments: function(state, *arguments), ink, [place], font)


def _snapshot(handle: Handle, field: str) -> tuple[Any, Any]:
    """Copies of the struct, and of the memory that its `field` points at."""
    state, memory = handle.call(
        lambda state: [type(part).from_buffer_copy(part) for part in (state, handle.keeps)])
    setattr(state, field, addressof(memory))
    return state, memory


class Chart:
    """A strip chart of the latest `capacity` samples, with a labelled axis.

    Samples are rounded to `decimals`. The axis goes from `low` to `high`, or follows the samples.
    """

    def __init__(self, capacity: int = 100, *, low: float | None = None, high: float | None = None,
                 decimals: int = 2) -> None:
        if (low is None) != (high is None):
            raise ArgumentError("a chart takes both low and high, or neither")
        state = c.dg_chart()
        samples = (c_int * to_int(capacity, "capacity", 2, c.DG_CANVAS_MAX_SIDE))()
        lib.dg_chart_init(state, samples, capacity)
        state.decimals = self._decimals = to_int(decimals, "decimals", 0, 9)
        state.low = to_fixed(low or 0, decimals, "low")
        state.high = to_fixed(high or 0, decimals, "high")
        self._handle = Handle("chart", state, keeps=samples)

    def add(self, value: float) -> None:
        """Adds a sample. A full chart drops its oldest."""
        self._handle.call(lib.dg_chart_add, to_fixed(value, self._decimals, "a sample"))

    def draw(self, canvas: Canvas, area: Area | None = None, *, font: Font | None = None,
             ink: Ink = Ink.SET) -> None:
        """Draws it in `area`, or on the whole canvas, with the latest sample at the right."""
        state, _samples = _snapshot(self._handle, "samples")
        draw_widget(lib.dg_chart_draw, state, canvas, area, font, ink)


class Console:
    """The last `size` bytes of what was written, shown as scrolling lines. print() can write to it.

    "\\f" empties it, and text after a lone "\\r" replaces its line.
    """

    def __init__(self, size: int = 4096) -> None:
        text = create_string_buffer(to_int(size, "size", 8, _MOST_CONSOLE_BYTES))
        self._handle = Handle("console", c.dg_console(), keeps=text)
        self._handle.call(lib.dg_console_init, text, len(text))

    def write(self, text: str) -> int:
        """Adds `text`, and returns its length as a file does."""
        self._handle.call(lib.dg_console_write, to_text(text))
        return len(text)

    def flush(self) -> None:
        """Does nothing. It is here for print() and logging."""

    def draw(self, canvas: Canvas, area: Area | None = None, *, font: Font | None = None,
             ink: Ink = Ink.SET) -> None:
        """Draws the last lines that fit in `area`, or on the whole canvas. Long lines wrap."""
        state, _text = _snapshot(self._handle, "text")
        draw_widget(lib.dg_console_draw, state, canvas, area, font, ink)
