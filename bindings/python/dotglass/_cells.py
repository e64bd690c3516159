"""Character modules: text, bars and big digits by column and row."""

from __future__ import annotations

from typing import Any, Iterable

from ._convert import to_choice, to_int, to_ints, to_rect, to_scale, to_text
from ._enums import Cursor
from ._errors import UnsupportedError
from ._font import Face, Font
from ._handle import Handle
from ._raw import lib


class Cells:
    """A character module's cells, as `Display.cells`. They count from 0 at the top left.

    Printing replaces whole cells of the display's canvas, and clips like any drawing. Nothing is
    sent until the next flush.
    """

    def __init__(self, display: Handle) -> None:
        self._display = display

    @property
    def font(self) -> Font:
        """The panel's own font: its ROM's glyphs, then ours. It ends when the display closes."""
        font = self._display.call(lib.dg_hd44780_font)
        if not font:
            raise UnsupportedError("only a character module has a font of its own")
        return Font._of(Face(font, (self._display,)))

    def print(self, column: int, row: int, text: str, *, fold: bool = True) -> None:
        """Prints a character a cell, without wrapping. A newline returns to `column`, a row down.

        What the ROM lacks takes one of the eight slots, or else shows its base letter. With `fold`,
        what has no glyph at all is spelled out if it can be, as "°C" for "℃". The characters 1 to 7
        show those reserved slots, and 8 shows slot 0.
        """
        self._display.call(lib.dg_hd44780_print_folded if fold else lib.dg_hd44780_print,
                           *to_ints(column, row), to_text(text))

    @property
    def next_column(self) -> int:
        """The column after the last character printed."""
        return int(self._display.call(lib.dg_hd44780_next_column))

    def clear(self) -> None:
        """Blanks every cell."""
        self._display.call(lib.dg_hd44780_clear)

    def put_code(self, column: int, row: int, code: int) -> None:
        """Shows `code`, 0 to 255, whatever the ROM has there. Below 16 it is a reserved slot."""
        self._display.call(lib.dg_hd44780_put_code, *to_ints(column, row, code))

    def hbar(self, column: int, row: int, columns: int, rows: int, value: float, *,
             low: float = 0, high: float = 100) -> None:
        """Fills that area of cells from the left in proportion to `value`, to the nearest dot."""
        self._bar(lib.dg_hd44780_hbar, to_rect(column, row, columns, rows), value, low, high)

    def vbar(self, column: int, row: int, columns: int, rows: int, value: float, *,
             low: float = 0, high: float = 100) -> None:
        """The same from the bottom up."""
        self._bar(lib.dg_hd44780_vbar, to_rect(column, row, columns, rows), value, low, high)

    def _bar(self, function: Any, area: object, value: float, low: float, high: float) -> None:
        values, *limits = to_scale([value], low, high)
        self._display.call(function, area, *values, *limits)

    def big_digits(self, column: int, row: int, text: str, *, rows: int = 2) -> None:
        """Draws digits, spaces and any of "-.:" in figures 2 or 4 `rows` high."""
        self._display.call(lib.dg_hd44780_big_digits, *to_ints(column, row), to_text(text),
                           to_int(rows, "rows"))

    def reserve(self, slot: int, rows: Iterable[int] | None) -> None:
        """Keeps `slot`, 0 to 7, for a pattern of your own, or gives it back if `rows` is None.

        Each row of the cell is a number of 5 bits. put_code() shows it, with `slot` as the code.
        """
        data = None if rows is None else bytes(to_int(row, "a row", 0, 31) for row in rows)
        self._display.call(lib.dg_hd44780_reserve, to_int(slot, "slot"), data, len(data or b""))

    def set_cursor(self, column: int, row: int, style: Cursor = Cursor.LINE) -> None:
        """Puts the controller's cursor on a cell, or hides it with Cursor.OFF."""
        self._display.call(lib.dg_hd44780_set_cursor, *to_ints(column, row),
                           to_choice(style, Cursor))

    def set_shift(self, columns: int) -> None:
        """Shifts the glass that far left of its home position, in hardware; right if negative."""
        self._display.call(lib.dg_hd44780_set_shift, to_int(columns, "columns"))
