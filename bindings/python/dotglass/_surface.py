"""A canvas apart from its drawing methods: its memory, its settings, and the ways in and out."""

from __future__ import annotations

from contextlib import contextmanager
from ctypes import create_string_buffer, pointer
from typing import Any, Callable, Iterator, TypeVar

from . import _structs as c
from ._convert import (Bytes, FilePath, Rect, from_rect, to_bytes, to_choice, to_int, to_ints,
                       to_name, to_optional_name, to_rect)
from ._dots import Dots
from ._enums import Blit
from ._errors import ArgumentError
from ._font import Font, face_of
from ._handle import Handle
from ._raw import lib

_Self = TypeVar("_Self", bound="Surface")
_SOLID = b"\xff" * 8
_COLUMN_BYTES = 2  # A dg_bit_order.
_USUAL_FONT = Font("5x7")


class Surface:
    """The base of Canvas."""

    #: None, or a canvas of the same size. When this one is blitted, only dots set there are drawn.
    mask: Surface | None = None
    #: For a frame of an animation, how long its file says to show it. Otherwise 0.
    duration_ms = 0
    _font: Font | None = None
    _own_font: Callable[[], Font] | None = None

    def __init__(self, width: int, height: int) -> None:
        width = to_int(width, "width", 1, c.DG_CANVAS_MAX_SIDE)
        height = to_int(height, "height", 1, c.DG_CANVAS_MAX_SIDE)
        dots = create_string_buffer((width + 7) // 8 * height)
        handle = Handle("canvas", pointer(c.dg_canvas()), keeps=dots)
        handle.call(lib.dg_canvas_init, width, height, dots, len(dots))
        self._handle = handle

    @classmethod
    def _inside(cls: type[_Self], handle: Handle) -> _Self:
        """Wraps a dg_canvas that belongs to a display."""
        canvas = cls.__new__(cls)
        canvas._handle = handle
        return canvas

    @classmethod
    def frombytes(cls: type[_Self], width: int, height: int, data: Bytes, *,
                  lsb_first: bool = False, columns: bool = False) -> _Self:
        """The reverse of tobytes(). With `lsb_first` the leftmost dot is bit 0, as in XBM.

        With `columns` a byte is 8 dots of a column, bit 0 on top, in pages as on an OLED.
        """
        width, height = to_ints(width, height)
        canvas, data = cls(width, height), to_bytes(data)
        needed = (height + 7) // 8 * width if columns else (width + 7) // 8 * height
        if len(data) != needed:
            raise ArgumentError(f"{width}x{height} dots take {needed} bytes, not {len(data)}")
        bitmap = c.dg_bitmap(data, width, height,
                             order=_COLUMN_BYTES if columns else bool(lsb_first))
        canvas._handle.call(lib.dg_blit, 0, 0, bitmap, Blit.COPY.value)
        return canvas

    def _dots(self) -> Dots:
        dots: Dots = self._handle.call(Dots.of)
        return dots

    @property
    def size(self) -> tuple[int, int]:
        """(width, height), in dots."""
        width, height = self._handle.call(lambda canvas: (canvas[0].width, canvas[0].height))
        return width, height

    @property
    def width(self) -> int:
        """In dots."""
        return self.size[0]

    @property
    def height(self) -> int:
        """In dots."""
        return self.size[1]

    @property
    def font(self) -> Font:
        """The font for calls that name none: "5x7" at first, or a character module's own."""
        return self._font or (self._own_font() if self._own_font else _USUAL_FONT)

    @font.setter
    def font(self, font: Font) -> None:
        face_of(font)
        self._font = font

    @property
    def origin(self) -> tuple[int, int]:
        """The dot that drawing counts its coordinates from. It may lie anywhere."""
        origin = self._handle.call(lib.dg_canvas_get_origin)
        return origin.x, origin.y

    @origin.setter
    def origin(self, origin: tuple[int, int]) -> None:
        x, y = to_ints(*origin)
        self._handle.call(lib.dg_canvas_set_origin, x, y)

    @property
    def clip(self) -> tuple[int, int, int, int]:
        """The Rect that drawing is confined to, counted from the top left whatever the origin."""
        return from_rect(self._handle.call(lib.dg_canvas_get_clip))

    @clip.setter
    def clip(self, area: tuple[int, int, int, int]) -> None:
        self._handle.call(lib.dg_canvas_set_clip, to_rect(*area))

    @property
    def pattern(self) -> bytes | None:
        """The 8x8 tile of filled shapes, a byte a row, where 1 takes the ink. None is solid."""
        rows = bytes(self._handle.call(lib.dg_canvas_get_pattern))
        return None if rows == _SOLID else rows

    @pattern.setter
    def pattern(self, rows: bytes | None) -> None:
        rows = _SOLID if rows is None else to_bytes(rows)
        if len(rows) != len(_SOLID):
            raise ArgumentError(f"a pattern has 8 bytes, not {len(rows)}")
        self._handle.call(lib.dg_canvas_set_pattern, c.dg_pattern.from_buffer_copy(rows))

    @property
    def dirty(self) -> Rect:
        """An area that holds every dot changed since the last flush. All zeros if none was."""
        return from_rect(self._handle.call(lib.dg_canvas_get_dirty))

    @contextmanager
    def window(self, x: int, y: int, width: int, height: int) -> Iterator[None]:
        """Inside the `with` block, drawing counts from this area's top left and stays within it."""
        area, (left, top), clip = to_rect(x, y, width, height), self.origin, self.clip
        try:
            self._handle.call(lib.dg_canvas_narrow_clip, area)
            self.origin = left + area.x, top + area.y
            yield
        finally:
            self.origin, self.clip = (left, top), clip

    def clear(self) -> None:
        """Clears every dot, whatever the clip rectangle."""
        self._handle.call(lib.dg_canvas_clear)

    def get_dot(self, x: int, y: int) -> bool:
        """Whether the dot that dot(x, y) would touch is set. False off the canvas."""
        return bool(self._handle.call(lib.dg_canvas_get_dot, *to_ints(x, y)))

    def blit(self, x: int, y: int, source: Surface, *,
             area: tuple[int, int, int, int] | None = None, op: Blit = Blit.COPY) -> None:
        """Draws the canvas `source`, or that `area` of it, with its top left at (x, y).

        Use load_image() to make a canvas of a file, a Pillow image or an array.
        """
        if not isinstance(source, Surface):
            raise TypeError(f"blit() takes a Canvas, not {type(source).__name__}: see load_image()")
        # Copies, so that no two canvases are ever locked at once.
        dots, mask = source._dots(), source.mask
        whole = dots.bitmap()
        if mask is not None:
            shape = mask._dots()
            if shape[:2] != dots[:2]:
                raise ArgumentError(f"the mask of a {dots.width}x{dots.height} canvas cannot be "
                                    f"{shape.width}x{shape.height}")
            whole.mask = shape.data
        part = whole if area is None else lib.dg_bitmap_crop(whole, to_rect(*area))
        self._handle.call(lib.dg_blit, *to_ints(x, y), part, to_choice(op, Blit))

    def copy(self: _Self) -> _Self:
        """A new canvas with the same dots and mask."""
        copy = self.frombytes(*self._dots())
        copy.mask = self.mask and self.frombytes(*self.mask._dots())
        return copy

    def tobytes(self) -> bytes:
        """Rows of ceil(width / 8) bytes as in PBM: leftmost dot in the top bit, 1 = set."""
        return self._dots().data

    def to_pillow(self) -> Any:
        """A Pillow image of mode "1", with set dots black."""
        return self._dots().pillow()

    def to_numpy(self) -> Any:
        """A NumPy array of bool, indexed [y, x], with set dots True."""
        return self._dots().numpy()

    def save(self, path: FilePath, *, name: str | None = None) -> None:
        """Saves the dots as a .png or .pbm file, black on white. A failure keeps the old file.

        A .c, .h or .xbm file is source code for a bitmap called `name`, or named after the file.
        """
        self._handle.call(lib.dg_canvas_export, to_name(path), 0, to_optional_name(name))

    def __eq__(self, other: object) -> bool:
        """Canvases are equal if their sizes and dots are."""
        if not isinstance(other, Surface):
            return NotImplemented
        return self._dots() == other._dots()

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).frombytes, tuple(self._dots()), {"mask": self.mask}

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        return self.to_numpy().astype(dtype or bool)

    def __str__(self) -> str:
        """A line for each row, with "#" for a set dot and "." for a clear one."""
        return "\n".join(self._dots().lines(".", "#"))

    def _repr_png_(self) -> bytes:
        return self._dots().png()
