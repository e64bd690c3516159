#!/usr/bin/env python3
"""Turns the sheets in fonts/*/art into the C tables beside them. --check only compares."""

import sys
import textwrap
import unicodedata
from typing import Iterable, Iterator

from c_source import array, font_ranges, hexes, numbers, source
from dot_art import FONTS, Art, code_point, read_sheet, read_text
from typeface_source import typeface_sources

ROM_SHEETS = {"a00": ["0a", "a00"], "a02": ["a02"], "0a": ["0a"], "0b": ["0b"], "0h": ["0h"],
              "sed1330": ["sed1330"], "safe": ["0a"], "jis": ["0a"], "iso646": ["0a"]}
# The codes to keep, for ROMs of which only a part is known.
ROM_PARTS = {"safe": {code for code in range(0x80) if chr(code).isalnum() or code == 0x20},
             "jis": {*range(0x20, 0x7E), *range(0xA1, 0xE0)} - {0x5C},
             "iso646": set(range(0x20, 0x7B)) - set(b"$@[\\]^_`")}
CELL_SHEETS = ["ascii", "latin", "greek", "cyrillic", "symbols"]
PLACEHOLDER = 0xFFFD


def read_rom(name: str) -> dict[int, Art]:
    glyphs = {int(art.labels[0][:2], 16): art for sheet in ROM_SHEETS[name]
              for art in read_sheet(f"rom/art/{sheet}.txt", 2, 5)}
    return {code: art for code, art in glyphs.items() if code in ROM_PARTS.get(name, glyphs)}


def codes_only(unicode_map: list[int]) -> list[str]:
    """The ROM without its dots, and without the part of its map that JIS X 0201 gives."""
    rest = [entry for entry in unicode_map if entry & 0xFF not in ROM_PARTS["jis"]
            or 0x7F < entry >> 8 < 0xFF00]
    return [numbers("static const DG_FLASH uint32_t beyond_jis[]", rest, 6),
            array("const dg_rom dg_rom_a00_codes", [
                f'.name = "a00", .map = beyond_jis, .map_count = {len(rest)}, .jis = true,'])]


def rom_source(name: str) -> str:
    glyphs = read_rom(name)
    trusted = [code for code, art in glyphs.items() if not art.labels[0].endswith("?")]
    unicode_map = sorted(int(point, 16) << 8 | code for code, art in glyphs.items()
                         for point in art.labels[1].split(",") if point != "-")
    tall = [f"{{0x{code:02X}, {{{hexes(art.rows)}}}}},"
            for code, art in glyphs.items() if any(art.rows[8:])]
    shapes: dict[tuple[int, ...], int] = {}
    for code in sorted(trusted, key=lambda code: (code < 0x20, code)):
        shapes.setdefault(glyphs[code].rows[7::-1], code)
    bits = sum(1 << code for code in trusted).to_bytes(32, "little")
    return source(
        "fonts/rom/contents.h",
        array("static const DG_FLASH uint8_t rows[DG_ROM_CODES][DG_ROM_ROWS]",
              (f"[0x{code:02X}] = {{{hexes(art.rows[:8])}}},"
               for code, art in glyphs.items() if any(art.rows))),
        *([array("static const DG_FLASH dg_rom_tall tall[]", tall)] if tall else []),
        numbers("static const DG_FLASH uint32_t map[]", unicode_map, 6),
        numbers("static const DG_FLASH uint8_t shapes[]", (shapes[key] for key in sorted(shapes))),
        array(f"const dg_rom dg_rom_{name}", [
            f'.name = "{name}",',
            ".rows = rows,",
            f".map = map, .map_count = {len(unicode_map)},",
            *([f".tall = tall, .tall_count = {len(tall)},"] if tall else []),
            f".shapes = shapes, .shape_count = {len(shapes)},",
            *textwrap.wrap(f".trusted = {{{hexes(bits)}}},", 96, subsequent_indent=" " * 12)]),
        *(codes_only(unicode_map) if name == "a00" else []))


def half_width_kana() -> dict[str, str]:
    return {unicodedata.normalize("NFKC", half): half for half in map(chr, range(0xFF61, 0xFFA0))}


def read_lookalikes() -> dict[int, int]:
    pairs = {ord("゛"): ord("ﾞ"), ord("゜"): ord("ﾟ")}
    words = read_text("rom/art/lookalikes.txt").split()
    for word in words + [f"{full}={half}" for full, half in half_width_kana().items()]:
        one, other = map(code_point, word.replace("=", ">").split(">"))
        pairs[one] = other
        if "=" in word:
            pairs[other] = one
    return pairs


def voiced_kana() -> Iterator[int]:
    half = half_width_kana()
    for point in range(0x30A1, 0x30FB):
        parts = unicodedata.normalize("NFD", chr(point))
        if len(parts) == 2 and parts[0] in half:
            yield point << 16 | (ord(half[parts[0]]) & 0xFF) << 8 | ord(half[parts[1]]) & 0xFF


def lookalike_source() -> str:
    pairs = sorted(one << 16 | other for one, other in read_lookalikes().items())
    voiced = list(voiced_kana())
    return source("fonts/rom/lookalike_table.h",
                  numbers("const DG_FLASH uint32_t dg_lookalikes[]", pairs, 8),
                  f"const DG_FLASH uint16_t dg_lookalike_count = {len(pairs)};\n",
                  numbers("const DG_FLASH uint32_t dg_voiced_kana[]", voiced, 8),
                  f"const DG_FLASH uint16_t dg_voiced_kana_count = {len(voiced)};\n")


def read_font(sheets: Iterable[str], width: int) -> dict[int, tuple[int, tuple[int, ...]]]:
    """Each code point's base character (or 0) and rows, in ascending order."""
    glyphs = {}
    for sheet in sheets:
        for (label,), rows in read_sheet(f"builtin/art/{sheet}.txt", 1, width):
            name, base = label.split(">") if ">" in label[1:] else (label, "00")
            if code_point(name) in glyphs or len(rows) != 8:
                raise ValueError(f"{sheet}.txt: {name} must be there once, with 8 rows")
            glyphs[code_point(name)] = (code_point(base), rows)
    return dict(sorted(glyphs.items()))


def cell_dots(cells: dict[int, tuple[int, ...]]) -> str:
    return array("static const DG_FLASH uint8_t dots[]",
                 (f"{hexes(cell)}, /* U+{point:04X} */" for point, cell in cells.items()))


def cell_layouts(rows: dict[int, tuple[int, ...]], width: int) -> str:
    """Rows draw faster, and columns take less flash unless the cell is 8 wide."""
    if width == 8:
        return "#define AS_COLUMNS false\n" + cell_dots(rows)
    columns = {point: tuple(sum((row >> 7 - x & 1) << y for y, row in enumerate(glyph))
                            for x in range(width)) for point, glyph in rows.items()}
    return (f"#ifdef __OPTIMIZE_SIZE__\n#define AS_COLUMNS true\n{cell_dots(columns)}"
            f"#else\n#define AS_COLUMNS false\n{cell_dots(rows)}#endif\n")


def cell_font_source(name: str, rows: dict[int, tuple[int, ...]], width: int, advance: int) -> str:
    ranges = font_ranges(rows)
    return source(
        "fonts/builtin/tables.h",
        cell_layouts(rows, width),
        array("static const DG_FLASH dg_font_range ranges[]", ranges),
        array(f"const dg_font_table dg_table_{name}", [
            f".ranges = ranges, .range_count = {len(ranges)}, .dots = dots,",
            f".cell_width = {width}, .cell_height = 8, .cell_advance = {advance},",
            ".cell_columns = AS_COLUMNS,"]))


def builtin_sources() -> Iterator[tuple[str, str]]:
    cells = read_font((f"5x8-{sheet}" for sheet in CELL_SHEETS), 5)
    yield "builtin/table_cells.c", source(
        "fonts/builtin/cell_glyphs.h",
        array("const DG_FLASH dg_cell_glyph dg_cell_glyphs[]",
              (f"{{{hexes([point, base], 4)}, {{{hexes(rows)}}}}},"
               for point, (base, rows) in cells.items())),
        f"const DG_FLASH uint16_t dg_cell_glyph_count = {len(cells)};\n")
    plain = {point: rows for point, (_, rows) in cells.items()
             if point < 0x80 or point == PLACEHOLDER}
    yield "builtin/table_5x7.c", cell_font_source("5x7", plain, 5, 6)
    seiko = {point: rows for point, (_, rows) in read_font(["seiko8x8"], 8).items()}
    yield "builtin/table_seiko8x8.c", cell_font_source("seiko8x8", seiko, 8, 8)


def outputs() -> Iterator[tuple[str, str]]:
    for name in ROM_SHEETS:
        yield f"rom/table_{name}.c", rom_source(name)
    yield "rom/lookalike_table.c", lookalike_source()
    yield from builtin_sources()
    yield from typeface_sources()


def main() -> int:
    if sys.argv[1:] not in ([], ["--check"]):
        sys.exit("usage: fonts/generate.py [--check]")
    for name, text in outputs():
        path = FONTS / name
        if path.exists() and path.read_text(encoding="utf-8") == text:
            continue
        if sys.argv[1:]:
            sys.exit(f"fonts/{name} differs from its art: run fonts/generate.py")
        path.write_text(text, encoding="utf-8")
    return 0


if __name__ == "__main__":
    sys.exit(main())
