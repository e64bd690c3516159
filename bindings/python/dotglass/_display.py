"""A display: a canvas, a driver and a bus."""

from __future__ import annotations

import time
from ctypes import CFUNCTYPE, Structure, c_int, c_void_p, c_uint8, pointer
from types import TracebackType
from typing import Any, Callable, NamedTuple, TypeVar

from . import _structs as c
from ._bus import Bus, adapt
from ._callback import set_callback
from ._canvas import Canvas
from ._cells import Cells
from ._convert import UINT32_MAX, FilePath, to_int, to_name, to_optional_name, to_rect, to_text
from ._dots import Dots
from ._enums import Blit, ChipStatus, Dither, Event
from ._errors import ArgumentError, UnsupportedError
from ._font import Rom, to_rom_name
from ._handle import Handle
from ._image import Picture, load_image
from ._layers import Layers
from ._panel import Panel
from ._preview import Preview
from ._raw import CANVAS, DISPLAY, lib

_Self = TypeVar("_Self", bound="Display")
_PAGE_ROWS = 8
_WAIT_STEP_MS = 20


class FlushReport(NamedTuple):
    """What a flush sent."""

    commands: int  #: Instruction writes. One write to several chips counts once.
    data: int  #: Data and parameter writes.
    reads: int
    wrong_dots: int  #: Dots in which a character module differs from the canvas.
    scrolled: int  #: Rows that hardware scroll moved the glass up; negative for down.
    pending: bool  #: `max_writes` ran out: flush again.

    @property
    def writes(self) -> int:
        """All bus writes."""
        return self.commands + self.data


class _Painter(Structure):
    """Holds a dg_paint_fn. C ignores the result that set_callback() gives it."""

    _fields_ = [("paint", CFUNCTYPE(c_int, CANVAS, c_void_p))]


def _flush(display: Any, function: Callable[..., int], *arguments: object) -> FlushReport:
    pending = function(display, *arguments) == c.DG_PENDING
    sent = lib.dg_display_report(display).contents
    return FlushReport(sent.commands, sent.data, sent.reads, sent.wrong_dots, sent.scrolled,
                       pending)


def _reset_origin_and_clip(canvas: Any) -> None:
    lib.dg_canvas_set_origin(canvas, 0, 0)
    lib.dg_canvas_set_clip(canvas, to_rect(0, 0, canvas[0].width, canvas[0].height))


def _replace_and_flush(display: Any, dots: Dots) -> int:
    canvas = lib.dg_display_canvas(display)
    width, height = canvas[0].width, canvas[0].height
    if dots[:2] != (width, height):
        raise ArgumentError(f"the image is {dots.width}x{dots.height}, but the display is "
                            f"{width}x{height}; load_image() can fit it")
    _reset_origin_and_clip(canvas)
    lib.dg_blit(canvas, 0, 0, dots.bitmap(), Blit.COPY.value)
    return int(lib.dg_display_flush(display))


def _print_and_flush(display: Any, text: bytes) -> int:
    _reset_origin_and_clip(lib.dg_display_canvas(display))
    lib.dg_hd44780_clear(display)
    lib.dg_hd44780_print_folded(display, 0, 0, text)
    return int(lib.dg_display_flush(display))


class Display(Preview):
    """Starts a module, blank and switched on. Draw on `canvas`, then flush().

    `panel` is a name, with any overrides, or a Panel. `bus` is a string such as
    "i2c:/dev/i2c-1,addr=0x27", or a Bus; without one the display is a preview, and with one
    `preview=True` feeds a model as well. "window" and "terminal" are live views, whose keys come
    from wait_event(). `record` names a GIF of every flush, which appears on closing.
    `rotate` and `mirror` are those of set_orientation(), but 1 to 3 are luma's quarter turns.
    `rom` is a Rom, or its name or BDF file. `trace` names a file for the bus traffic, which
    appears on closing. Without a `shadow` a flush sends the dirty rectangle instead of what
    differs. `scroll=False` forbids hardware scroll. With `strip_rows` the canvas holds that
    many rows at a time, as in small firmware, and frames go through paint(). `checksums=True`
    keeps checksums instead of a shadow, as such firmware can.

    Threads may share a display: their calls take turns.
    """

    #: The Pillow mode of the images that luma makes for display().
    mode = "1"
    #: Whether cleanup() leaves the picture on the glass.
    persist = False

    def __init__(self, panel: str | Panel, bus: str | Bus | None = None, *, rotate: int = 0,
                 mirror: bool = False, rom: Rom | FilePath | None = None,
                 trace: FilePath | None = None, preview: bool = False, shadow: bool = True,
                 scroll: bool = True, record: FilePath | None = None, strip_rows: int = 0,
                 checksums: bool = False) -> None:
        degrees = to_int(rotate, "rotate")
        self._degrees = 90 * degrees if degrees in (1, 2, 3) else degrees
        spec = str(panel) if isinstance(panel, Panel) else panel
        config = c.dg_open_config(no_scroll=not scroll, no_shadow=not shadow, preview=bool(preview),
                                  rom=to_rom_name(rom), trace=to_optional_name(trace),
                                  record=to_optional_name(record), checksums=bool(checksums),
                                  strip_rows=to_int(strip_rows, "strip_rows", 0))
        handle = Handle("display", DISPLAY(), lib.dg_display_close, keeps=config)
        if isinstance(bus, Bus):
            config.own_bus = pointer(adapt(bus, handle.guard.failures))
        elif isinstance(bus, str):
            config.bus = to_name(bus)
        elif bus is not None:
            raise TypeError(f"bus must be a string or a dotglass.Bus, not {type(bus).__name__}")
        try:
            handle.call(lib.dg_display_open, to_name(spec), config)
            if rotate or mirror:
                handle.call(lib.dg_display_set_orientation, self._degrees, bool(mirror))
        except BaseException:
            handle.close(lib.dg_display_abandon)
            raise
        self._handle = handle
        self._panel = handle.call(lambda display: Panel._of(lib.dg_display_panel(display)[0], spec))
        self._model = Handle("display", handle.call(lib.dg_display_model), owner=handle)
        self._canvas = Canvas._inside(
            Handle("canvas", handle.call(lib.dg_display_canvas), owner=handle))
        self._layers = Layers(handle, self._panel, self._canvas)
        self._text = ""
        self._cells = cells = Cells(handle)
        if self._panel.controller == "hd44780":
            self._canvas._own_font = lambda: cells.font

    def close(self) -> None:
        """Frees the bus and completes the trace. The glass keeps its picture. Twice is harmless."""
        self._handle.close()

    def __enter__(self: _Self) -> _Self:
        self._handle.check()
        return self

    def __exit__(self, kind: type[BaseException] | None, failure: BaseException | None,
                 traceback: TracebackType | None) -> None:
        """Closes. After an error the trace is dropped, so a file already at its path survives."""
        if isinstance(failure, Exception):
            self._handle.close(lib.dg_display_abandon)
        self.close()

    @property
    def closed(self) -> bool:
        """Whether it is closed, after which it and its canvas raise StateError."""
        return self._handle.closed

    @property
    def canvas(self) -> Canvas:
        """What the next flush shows."""
        return self._canvas

    @property
    def cells(self) -> Cells:
        """Text, bars and the cursor of a character module."""
        return self._cells

    @property
    def text(self) -> str:
        """What was last assigned. On a character module, assigning replaces all that it shows and
        flushes, as in luma. On other panels it only keeps the value: draw with canvas.text()."""
        return self._text

    @text.setter
    def text(self, text: str) -> None:
        if self._panel.controller == "hd44780":
            self._send(_print_and_flush, to_text(str(text)))
        self._text = text

    @property
    def layers(self) -> Layers:
        """The graphics and text layers of an SED1330."""
        return self._layers

    @property
    def size(self) -> tuple[int, int]:
        """The canvas's (width, height): the panel's, unless it is turned or a virtual screen."""
        return self._canvas.size

    @property
    def width(self) -> int:
        """The canvas's width."""
        return self._canvas.width

    @property
    def height(self) -> int:
        """The canvas's height."""
        return self._canvas.height

    @property
    def bounding_box(self) -> tuple[int, int, int, int]:
        """The first and last dot as (left, top, right, bottom), for Pillow's drawing calls."""
        width, height = self.size
        return 0, 0, width - 1, height - 1

    def _send(self, function: Callable[..., int], *arguments: object) -> FlushReport:
        report: FlushReport = self._handle.call(_flush, function, *arguments)
        return report

    def flush(self, *, area: tuple[int, int, int, int] | None = None,
              max_writes: int | None = None) -> FlushReport:
        """Brings the glass, or one `area` of it, up to date with the canvas.

        With `max_writes` (16 or more) it stops in time, and the report says if more is `pending`.
        After a failure the glass may show part of a frame; the next flush repairs it.
        """
        if area is not None and max_writes is not None:
            raise ArgumentError("a flush takes an area or max_writes, not both")
        if area is not None:
            return self._send(lib.dg_display_flush_area, to_rect(*area))
        if max_writes is not None:
            budget = to_int(max_writes, "max_writes", 0, UINT32_MAX)
            return self._send(lib.dg_display_flush_budget, budget)
        return self._send(lib.dg_display_flush)

    def wait_event(self, timeout_ms: int | None = None) -> Event:
        """The next key of the bus "window" or "terminal", or Event.NONE after `timeout_ms`.

        Once the view is closed, it is Event.CLOSE each time. Other buses have no keys, so the
        call just waits. Other threads may draw meanwhile.
        """
        left = _WAIT_STEP_MS if timeout_ms is None else to_int(timeout_ms, "timeout_ms", 0)
        end = time.monotonic() + left / 1000
        while True:
            event = Event(self._handle.call(lib.dg_display_wait_event, 0))
            if timeout_ms is not None:
                left = round((end - time.monotonic()) * 1000)
            if event is not Event.NONE or left <= 0:
                return event
            time.sleep(min(left, _WAIT_STEP_MS) / 1000)

    def paint(self, draw: Callable[[Canvas], object]) -> FlushReport:
        """Draws and sends a whole frame: calls `draw(canvas)` on the cleared canvas, once a strip.

        `draw` must draw the same each time, and may use the canvas but not the display's other
        calls. If it raises, the rest of the frame is blank and the exception comes out here.
        """
        canvas, failures, painter = self._canvas, self._handle.guard.failures, _Painter()

        def draw_strip(strip: Any, _context: object) -> None:
            # The display's own guard is taken, so the canvas has another for as long as it draws.
            usual, lent = (canvas._handle, canvas._own_font), Handle("canvas", strip)
            try:
                canvas._handle, canvas._own_font = lent, lambda: font
                if not failures:
                    draw(canvas)
            finally:
                canvas._handle, canvas._own_font = usual
                lent.close()

        font = canvas.font
        set_callback(painter, "paint", draw_strip, failures)
        return self._send(lib.dg_display_paint, painter.paint, None)

    def invalidate(self) -> None:
        """Makes the next flush rewrite the controller's registers and RAM, with no blank frame."""
        self._handle.call(lib.dg_display_invalidate)

    def refresh(self) -> FlushReport:
        """invalidate(), then flush(): for a module upset by noise."""
        return self._send(lib.dg_display_refresh)

    def reset(self) -> None:
        """Pulses the module's reset line. The next flush restores the picture and the settings."""
        self._handle.call(lib.dg_display_reset)

    def display(self, image: Picture) -> FlushReport:
        """Shows a Pillow image of the display's size as luma does: white pixels are the set dots.

        It replaces the canvas, resets its origin and clip, and flushes. In a bool array or a
        Canvas, the dots that are True or set stay so. For a photo, where dark is ink, use
        load_image().
        """
        holds_dots = isinstance(image, Canvas) or getattr(image, "dtype", None) == bool
        frame = load_image(image, dither=Dither.NONE, invert=not holds_dots, mask=True)
        return self._send(_replace_and_flush, frame._dots())

    def clear(self) -> FlushReport:
        """Blanks the canvas and flushes, as in luma."""
        if self._panel.controller == "hd44780":
            self._text = ""
            return self._send(_print_and_flush, b"")
        return self._send(_replace_and_flush, Canvas(*self.size)._dots())

    def cleanup(self) -> None:
        """As in luma: clear() unless `persist` is set, then close(). Twice is harmless."""
        try:
            if not self.persist and not self.closed:
                self.clear()
        finally:
            self.close()

    def set_orientation(self, rotate: int, *, mirror: bool = False) -> None:
        """Turns the picture clockwise by a multiple of 90 degrees, after any mirroring.

        The canvas is cleared and takes the turned size. The glass follows at the next flush.
        """
        degrees = to_int(rotate, "rotate")
        self._handle.call(lib.dg_display_set_orientation, degrees, bool(mirror))
        self._degrees = degrees

    @property
    def rotate(self) -> int:
        """The picture's clockwise quarter turns, 0 to 3, as luma counts them."""
        return self._degrees // 90 % 4

    def show(self) -> None:
        """Shows the dots again after hide()."""
        self._handle.call(lib.dg_display_set_on, True)

    def hide(self) -> None:
        """Hides the dots at once. The picture is kept, and flushes go on working."""
        self._handle.call(lib.dg_display_set_on, False)

    def sleep(self) -> None:
        """Hides the dots and saves what power the controller can. Flushes go on working."""
        self._handle.call(lib.dg_display_set_asleep, True)

    def wake(self) -> None:
        """Brings the picture back after sleep()."""
        self._handle.call(lib.dg_display_set_asleep, False)

    def contrast(self, level: int) -> None:
        """Sets an LCD's contrast or an OLED's brightness at once, from 0 to 255."""
        self._handle.call(lib.dg_display_set_contrast, to_int(level, "level"))

    def inverse(self, on: bool = True) -> None:
        """Shows every dot inverted: at once if the controller can, else from the next flush."""
        self._handle.call(lib.dg_display_set_inverse, bool(on))

    @property
    def least_budget(self) -> int:
        """The smallest budget of writes that flush() takes."""
        return int(self._handle.call(lib.dg_display_least_budget))

    def backlight(self, on: bool) -> None:
        """Switches the backlight at once, if the bus has such a line."""
        self._handle.call(lib.dg_display_set_backlight, bool(on))

    def read(self) -> Canvas:
        """Reads the picture back from the controller's RAM, unturned, over a bus that reads."""
        glass = Canvas(self._panel.width, self._panel.height)
        self._handle.call(lib.dg_display_read, glass._handle.pointer)
        return glass

    def _is_hd44102(self) -> bool:
        if self._panel.controller not in ("hd61202", "hd44102"):
            raise UnsupportedError(f"{self._panel.name} has no HD61202 or HD44102")
        return self._panel.controller == "hd44102"

    def set_start_line(self, line: int) -> None:
        """From the next flush, each HD61202 or HD44102 shows its part rolled up by `line` rows.

        That is 0 to 63 on an HD61202, and 0, 8, 16 or 24 on an HD44102.
        """
        line = to_int(line, "line")
        if not self._is_hd44102():
            self._handle.call(lib.dg_hd61202_set_start_line, line)
        elif line % _PAGE_ROWS:
            raise ArgumentError(f"an HD44102 starts at line 0, 8, 16 or 24, not {line}")
        else:
            self._handle.call(lib.dg_hd44102_set_start_page, line // _PAGE_ROWS)

    def read_status(self, chip: int = 0) -> ChipStatus:
        """Reads the status of an HD61202 or HD44102, over a bus that reads."""
        bits = c_uint8()
        function = lib.dg_hd44102_read_status if self._is_hd44102() else lib.dg_hd61202_read_status
        self._handle.call(function, to_int(chip, "chip"), bits)
        return ChipStatus(bits.value & 0xF0)

    def set_flicker_free(self, on: bool) -> None:
        """Writes an SED1330's RAM only between scan lines: slower, and needs a bus that reads."""
        self._handle.call(lib.dg_sed1330_set_flicker_free, bool(on))

    def __repr__(self) -> str:
        return f"<dotglass.Display {self._panel}{', closed' if self.closed else ''}>"

    def _repr_png_(self) -> bytes | None:
        if self.closed:
            return None
        return self.png() if self._model.pointer else self._canvas._repr_png_()
