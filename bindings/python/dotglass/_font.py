"""Fonts, character ROMs, and measuring text."""

from __future__ import annotations

import itertools
import os
from ctypes import c_char_p, c_size_t, c_uint32, create_string_buffer, pointer
from typing import Any, Callable, NamedTuple

from . import _structs as c
from ._convert import (INT_MAX, Bytes, FilePath, Rect, from_rect, to_bytes, to_choice, to_int,
                       to_name, to_optional_name, to_text)
from ._enums import Align, Anchor, Hinting, TextDirection
from ._errors import LimitError, NotFoundError
from ._handle import FONTS, Handle
from ._raw import FONT, ROM, lib

_MOST_CHAINED = 64  # The library walks a chain recursively.


class TextMetrics(NamedTuple):
    """What drawing some text would do, in dots."""

    advance: int  #: How far the pen moves in the widest line.
    height: int  #: From the top of the first line to the bottom of the last.
    ink: Rect  #: Tight around the glyphs' dots, counted from (x, y).
    lines: int
    cut: bool  #: The box is too small for some of the text.
    rest: str  #: The text below the box: the next page.


def text_style(align: Align, anchor: Anchor, scale: int, letter_spacing: int, line_spacing: int,
               tab_width: int, kerning: bool, wrap: bool, ellipsis: bool, angle: int,
               wrap_anywhere: bool) -> c.dg_text_style:
    return c.dg_text_style(
        align=to_choice(align, Align), anchor=to_choice(anchor, Anchor),
        scale=to_int(scale, "scale", 1), letter_spacing=to_int(letter_spacing, "letter_spacing"),
        line_spacing=to_int(line_spacing, "line_spacing"), tab_width=to_int(tab_width, "tab_width"),
        no_kerning=not kerning, no_wrap=not wrap, ellipsis=bool(ellipsis),
        angle=to_int(angle, "angle"), wrap_anywhere=bool(wrap_anywhere))


class Face(NamedTuple):
    """A dg_font, and all that must be open for it to work."""

    pointer: Any
    needs: tuple[Handle, ...]
    fonts: int = 1

    def use(self, function: Callable[[Any], Any], fold: bool = False) -> Any:
        """Calls `function(pointer)`, during which no other thread uses or frees the font."""
        return FONTS.run(self._use, function, fold)

    def _use(self, function: Callable[[Any], Any], fold: bool) -> Any:
        for handle in self.needs:
            handle.check()
        if not fold:
            return function(self.pointer)
        folded = c.dg_font_chain()
        lib.dg_font_fold_init(folded, self.pointer)
        return function(folded.font)


class Font:
    """A built-in or installed font by name, or a font file by path or as bytes.

    fonts() lists the built-in ones, such as "sans9" and "5x7". `size` is in dots to the em: 12 for
    outlines unless given, and a bitmap font's own. `cache_bytes` bounds the glyphs that are kept
    beyond Latin-1 (1 MiB unless given). A font holds no file open, so it needs no closing.

    Files may be TTF, OTF, BDF, PCF, OTB, PSF or FON. `face` picks one of a collection, from 0, and
    `weight` (400 is regular, 700 bold) one of a variable font or a family. `design_size` gives a
    pixel font its own size, or its largest multiple within `size`. `declared_height` adds no room
    for accents, and `tabular_digits` makes all digits equally wide.
    """

    def __init__(self, source: FilePath | Bytes, size: int | None = None, *,
                 hinting: Hinting = Hinting.MONO, cache_bytes: int | None = None, face: int = 0,
                 weight: int | None = None, design_size: bool = False,
                 declared_height: bool = False, tabular_digits: bool = False,
                 direction: TextDirection = TextDirection.AUTO) -> None:
        config = c.dg_font_config(
            size=0 if size is None else to_int(size, "size", 1),
            hinting=to_choice(hinting, Hinting),
            cache_bytes=0 if cache_bytes is None else to_int(cache_bytes, "cache_bytes", 1),
            face=to_int(face, "face"), weight=0 if weight is None else to_int(weight, "weight", 1),
            design_size=bool(design_size), declared_height=bool(declared_height),
            tabular_digits=bool(tabular_digits), direction=to_choice(direction, TextDirection))
        handle = Handle("font", FONT(), lib.dg_font_close)
        if isinstance(source, (bytes, bytearray, memoryview)):
            data = to_bytes(source)
            handle.call(lib.dg_font_open_memory, data, len(data), config)
        else:
            handle.call(lib.dg_font_open, to_name(source), config)
        self._face = Face(handle.pointer, (handle,))

    @classmethod
    def _of(cls, face: Face) -> Font:
        font = cls.__new__(cls)
        font._face = face
        return font

    @property
    def ascent(self) -> int:
        """Rows of a line above the baseline, with accents on capitals."""
        return int(self._face.use(lambda font: font.contents.ascent))

    @property
    def descent(self) -> int:
        """Rows of a line below the baseline."""
        return int(self._face.use(lambda font: font.contents.descent))

    @property
    def height(self) -> int:
        """Rows from one line to the next."""
        return self.ascent + self.descent

    def __contains__(self, character: str) -> bool:
        """Whether the font has a glyph of its own for `character`."""
        code, scratch = ord(character), create_string_buffer(c.DG_GLYPH_SCRATCH_BYTES)
        try:
            self._face.use(lambda font: lib.dg_font_glyph(font, code, c.dg_glyph(), scratch))
        except NotFoundError:
            return False
        return True

    def missing(self, text: str, *, fold: bool = True) -> str:
        """The characters of `text` that Canvas.text() could not show, each once."""
        encoded = to_text(text)
        codes = (c_uint32 * len(set(text)))()
        count = c_size_t(len(codes))
        self._face.use(lambda font: lib.dg_text_missing(font, encoded, codes, count), fold)
        return "".join(map(chr, codes[:count.value]))

    def with_fallback(self, fallback: Font) -> Font:
        """A font that takes from `fallback` whatever this one lacks. Up to 64 may be chained."""
        first, second = self._face, face_of(fallback)
        fonts = first.fonts + second.fonts
        if fonts > _MOST_CHAINED:
            raise LimitError(f"a chain of {fonts} fonts is past the limit of {_MOST_CHAINED}")
        chain = c.dg_font_chain()
        memory = Handle("font", chain, keeps=(first, second))
        face = Face(pointer(chain.font), (memory, *first.needs, *second.needs), fonts)
        face.use(lambda _: lib.dg_font_chain_init(chain, first.pointer, second.pointer))
        return Font._of(face)

    def measure(self, text: str, *, box: tuple[int, int | None] | None = None,
                align: Align = Align.LEFT, anchor: Anchor = Anchor.TOP, scale: int = 1,
                letter_spacing: int = 0, line_spacing: int = 0, tab_width: int = 0,
                kerning: bool = True, wrap: bool = True, ellipsis: bool = False, angle: int = 0,
                wrap_anywhere: bool = False, fold: bool = True) -> TextMetrics:
        """Measures what Canvas.text() draws with the same options.

        With `box=(width, None)` it tells how tall a box the text needs.
        """
        encoded, found = to_text(text), c.dg_text_metrics()
        style = text_style(align, anchor, scale, letter_spacing, line_spacing, tab_width, kerning,
                           wrap, ellipsis, angle, wrap_anywhere)
        if box is None:
            self._face.use(lambda font: lib.dg_measure_text(font, encoded, style, found), fold)
        else:
            width, height = box
            size = to_int(width, "width"), INT_MAX if height is None else to_int(height, "height")
            self._face.use(lambda font: lib.dg_measure_text_box(*size, font, encoded, style, found),
                           fold)
        rest = text[len(encoded[:found.bytes].decode()):]
        return TextMetrics(found.advance, found.height, from_rect(found.ink), found.lines,
                           found.cut, rest)

    def export(self, path: FilePath, *, symbol: str | None = None, chars: str | None = None,
               text: str | None = None, pack: bool = False, plain: bool = False) -> None:
        """Writes the font as C source for firmware.

        `symbol` names it, or else the file does. `chars` lists those to keep, as in "0-9a-z°" or
        "32-126,0xB0". The characters that `text` uses are kept too. With neither, all are.
        `pack` writes the smallest form. `plain` leaves out kerning, combining marks and overlaps,
        which spares firmware the code for them.
        """
        name = to_name(path)
        config = c.dg_font_export_config(symbol=to_optional_name(symbol),
                                         chars=None if chars is None else to_text(chars),
                                         text=None if text is None else to_text(text),
                                         pack=bool(pack), plain=bool(plain))
        self._face.use(lambda font: lib.dg_font_export_with(font, name, config))


def fonts() -> list[str]:
    """The names of the built-in fonts."""
    listed = itertools.takewhile(bool, map(lib.dg_font_list, itertools.count()))
    return [name.decode() for name in listed]


def face_of(font: Font) -> Face:
    if not isinstance(font, Font):
        raise TypeError(f"font must be a dotglass.Font, not {type(font).__name__}")
    return font._face


class Rom:
    """A controller's character ROM: a built-in one by name, such as "a00", or a BDF file."""

    def __init__(self, source: FilePath) -> None:
        handle = Handle("ROM", ROM(), lib.dg_rom_close)
        handle.call(lib.dg_rom_open, to_name(source))
        self._handle = handle

    @property
    def name(self) -> str:
        """Its short name, or the path that it was read from."""
        return os.fsdecode(self._handle.call(lib.dg_rom_name))

    @property
    def font(self) -> Font:
        """Its characters as a font: 5 by 8 dots, 6 apart."""
        handle, made = self._handle, c.dg_rom_font()
        handle.call(lambda rom: lib.dg_rom_font_init(made, rom))
        return Font._of(Face(pointer(made.font), (handle,)))

    def code(self, character: str) -> int | None:
        """The code, 0 to 255, that shows `character` or one of the same shape; else None."""
        code: int = self._handle.call(lib.dg_rom_code, ord(character))
        return None if code < 0 else code

    def __repr__(self) -> str:
        return f"Rom({self.name!r})"


def to_rom_name(rom: Rom | FilePath | None) -> bytes | None:
    return to_optional_name(rom.name if isinstance(rom, Rom) else rom)


def roms() -> list[Rom]:
    """The built-in character ROMs."""
    listed = itertools.takewhile(bool, map(lib.dg_rom_list, itertools.count()))
    return [Rom(lib.dg_rom_name(rom).decode()) for rom in listed]


def load_text(path: FilePath, encoding: str | None = None) -> str:
    """Reads a text file as the command does: LF line ends, no byte-order mark, no final newline.

    UTF-8, UTF-16 and UTF-32 are told apart by the file; name any other `encoding`, as "cp1252".
    """
    text = c_char_p()
    try:
        lib.dg_text_load(text, to_name(path), to_optional_name(encoding))
        return (text.value or b"").decode()
    finally:
        lib.dg_text_free(text)
