"""The layers of an SED1330 or SED1335."""

from __future__ import annotations

from ctypes import create_string_buffer
from typing import Any, Callable, Iterable, Iterator, Sequence

from . import _structs as c
from ._canvas import Canvas
from ._convert import to_choice, to_int, to_ints, to_text
from ._enums import Direction, Layout, Look, Overlay, TextCursor
from ._errors import ArgumentError, StateError, UnsupportedError
from ._handle import Handle
from ._panel import Panel
from ._raw import lib

_MOST_LAYERS = 3
_CELL_WIDTH = 8
_CELL_HEIGHTS = {Layout.TEXT_8X8: 8, Layout.TEXT_8X16: 16}


class _LayerCanvas(Handle):
    """Asks for the canvas anew in each call, as a new layout may have moved or dropped it."""

    def __init__(self, display: Handle, number: int) -> None:
        super().__init__("canvas", display.pointer, owner=display)
        self._number = number

    def _call(self, function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
        self.check()
        canvas = lib.dg_sed1330_canvas(self.pointer, self._number)
        if not canvas:
            raise StateError(f"the layout no longer has a layer {self._number}")
        return function(canvas, *arguments)


class _AnyLayer:
    def __init__(self, display: Handle, number: int) -> None:
        self._display = display
        self._number = number

    def set_look(self, look: Look) -> None:
        """Sets how the layer shows. The controller does the blinking, with no bus traffic."""
        self._display.call(lib.dg_sed1330_set_look, self._number, to_choice(look, Look))

    def set_view(self, x: int, y: int) -> None:
        """Puts the layer's dot (x, y) at the top left of the glass, to scroll or flip pages.

        The glass must stay within the layer. All layers share the latest `x % 8`.
        """
        self._display.call(lib.dg_sed1330_set_view, self._number, *to_ints(x, y))

    def _read(self, size: int) -> bytes:
        data = create_string_buffer(size)
        self._display.call(lib.dg_sed1330_read, self._number, data, size)
        return data.raw


class Layer(_AnyLayer):
    """A graphics layer, as `Display.layers[number]`."""

    def __init__(self, display: Handle, number: int, canvas: Canvas) -> None:
        super().__init__(display, number)
        self._canvas = canvas

    @property
    def canvas(self) -> Canvas:
        """Its dots. Layer 0's is the display's own canvas."""
        return self._canvas

    def read(self) -> Canvas:
        """Reads the whole layer from the controller's RAM at once, over a bus that reads."""
        width, height = self._canvas.size
        return Canvas.frombytes(width, height, self._read((width + 7) // 8 * height))


class TextLayer(_AnyLayer):
    """The text layer, as `Display.layers.text`. Its cells count from 0 at the top left."""

    columns: int
    rows: int

    def __init__(self, display: Handle, columns: int, rows: int) -> None:
        super().__init__(display, c.DG_SED1330_TEXT)
        self.columns, self.rows = columns, rows

    def print(self, column: int, row: int, text: str, *, fold: bool = True) -> None:
        """Prints a character a cell, without wrapping. One with no glyph shows its base letter, or
        with `fold` is spelled out if it can be."""
        self._display.call(lib.dg_sed1330_print_folded if fold else lib.dg_sed1330_print,
                           *to_ints(column, row), to_text(text))

    def clear(self) -> None:
        """Fills the layer with spaces."""
        self._display.call(lib.dg_sed1330_clear_text)

    def set_glyph(self, character: str, rows: Iterable[int]) -> None:
        """Gives `character` a glyph of your own, a byte for each row of a cell. Up to 64 may."""
        data = bytes(to_int(row, "a row", 0, 255) for row in rows)
        self._display.call(lib.dg_sed1330_set_glyph, ord(character), data, len(data))

    def set_cursor(self, column: int, row: int, style: TextCursor = TextCursor.STEADY) -> None:
        """Puts the controller's cursor on a cell, or hides it with TextCursor.OFF."""
        self._display.call(lib.dg_sed1330_set_cursor, *to_ints(column, row),
                           to_choice(style, TextCursor))

    def set_cursor_form(self, width: int, height: int, *, block: bool = True) -> None:
        """Makes the cursor a block of that many dots, or only that block's bottom line."""
        self._display.call(lib.dg_sed1330_set_cursor_form, *to_ints(width, height), bool(block))

    def set_direction(self, direction: Direction) -> None:
        """Sets the way that printing, and a visible cursor, step from cell to cell."""
        self._display.call(lib.dg_sed1330_set_direction, to_choice(direction, Direction))

    def read(self) -> list[bytes]:
        """Reads each row's codes from the controller's RAM at once, over a bus that reads."""
        codes = self._read(self.columns * self.rows)
        return [codes[start:start + self.columns] for start in range(0, len(codes), self.columns)]


class Layers:
    """An SED1330's layers, as `Display.layers`. Index it for the graphics layers, front first.

    Changes reach the glass with the next flush.
    """

    def __init__(self, display: Handle, panel: Panel, canvas: Canvas) -> None:
        self._display = display
        self._panel = panel
        others = [Canvas._inside(_LayerCanvas(display, n)) for n in range(1, _MOST_LAYERS)]
        self._layers = [Layer(display, *numbered) for numbered in enumerate([canvas, *others])]
        self._text: TextLayer | None = None

    def set_layout(self, layout: Layout, *, width: int | None = None, heights: Sequence[int] = (),
                   text_rows: int | None = None) -> None:
        """Lays the layers out in the controller's RAM, all blank and with their usual settings.

        Each has the glass's size, unless a larger `width` (for all), `heights` (for each graphics
        layer) or `text_rows` makes it a virtual screen. Raises LimitError if they do not fit.
        """
        if len(heights) > _MOST_LAYERS:
            raise ArgumentError(f"there are at most {_MOST_LAYERS} layers, not {len(heights)}")
        wanted = c.dg_sed1330_layout(
            mode=to_choice(layout, Layout), width=to_int(width or 0, "width"),
            heights=tuple(to_ints(*heights)), text_rows=to_int(text_rows or 0, "text_rows"))
        self._display.call(lib.dg_sed1330_set_layout, wanted)
        self._text = None
        if layout in _CELL_HEIGHTS:
            columns = -(-(wanted.width or self._panel.width) // _CELL_WIDTH)
            rows = wanted.text_rows or -(-self._panel.height // _CELL_HEIGHTS[layout])
            self._text = TextLayer(self._display, columns, rows)

    def _present(self) -> list[Layer]:
        return [layer for number, layer in enumerate(self._layers)
                if self._display.call(lib.dg_sed1330_canvas, number)]

    def __len__(self) -> int:
        return len(self._present())

    def __iter__(self) -> Iterator[Layer]:
        return iter(self._present())

    def __getitem__(self, number: int) -> Layer:
        present = self._present()
        if not present:
            raise UnsupportedError(f"{self._panel.name} has no SED1330, so it has no layers")
        return present[to_int(number, "with this layout, the layer", 0, len(present) - 1)]

    @property
    def text(self) -> TextLayer:
        """The text layer, in a layout that has one."""
        if self._text is None:
            raise UnsupportedError("there is no text layer: see layers.set_layout()")
        return self._text

    def set_overlay(self, overlay: Overlay) -> None:
        """Sets how the layers combine."""
        self._display.call(lib.dg_sed1330_set_overlay, to_choice(overlay, Overlay))

    def set_split(self, top: int, x: int = 0, y: int = 0, *, look: Look = Look.STEADY) -> None:
        """From row `top` down, the glass shows the front layer from its dot (x, y). 0 ends this."""
        self._display.call(lib.dg_sed1330_set_split, *to_ints(top, x, y), to_choice(look, Look))
