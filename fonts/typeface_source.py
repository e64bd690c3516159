"""Writes the fonts of typefaces.py as C, and the icons' names for C and Python."""

from typing import Iterator

from c_source import array, font_ranges, hexes, source
from typefaces import TYPEFACES, Glyph, Typeface, build, read_sheets

PLACEHOLDER = "\ufffd"
NOTICE = "Made by fonts/generate.py: edit the sheets in art/ instead."


def row_bytes(glyph: Glyph, left: int, width: int, top: int, bottom: int) -> bytes:
    size = (width + 7) // 8
    rows = (sum(1 << size * 8 - 1 - (x - left) for x, y in glyph.dots if y == row)
            for row in range(top - 1, bottom - 1, -1))
    return b"".join(row.to_bytes(size, "big") for row in rows)


def cell_tables(face: Typeface, name: str, glyphs: dict[str, Glyph]) -> tuple[list[str], str]:
    """The arrays of a font of cells, and its table's fields."""
    cells = (row_bytes(glyph, (glyph.width - face.cell + 1) // 2, face.cell, face.ascent,
                       -face.descent) for glyph in glyphs.values())
    dots = (f"{hexes(cell)}, /* U+{ord(key):04X} */" for key, cell in zip(glyphs, cells))
    return ([array(f"static const DG_FLASH uint8_t {name}_dots[]", dots)],
            f".cell_width = {face.cell}, .cell_height = {face.ascent + face.descent}, "
            f".cell_advance = {face.cell + face.spacing},")


def entry_tables(face: Typeface, name: str, glyphs: dict[str, Glyph]) -> tuple[list[str], str]:
    """The same for a proportional font. Glyphs with equal dots share them."""
    offsets: dict[bytes, int] = {b"": 0}
    entries = []
    for character, glyph in glyphs.items():
        columns = {x for x, _ in glyph.dots}
        left = min(columns, default=0)
        width = max(columns, default=-1) + 1 - left
        dots = row_bytes(glyph, left, width, glyph.top, glyph.bottom)
        offset = offsets.setdefault(dots, sum(map(len, offsets)))
        entries.append(f"{{{offset}, {width}, {glyph.top - glyph.bottom}, "
                       f"{glyph.width + face.spacing}, {left}, {glyph.top}, 0, 0}}, "
                       f"/* U+{ord(character):04X} */")
    return ([array(f"static const DG_FLASH uint8_t {name}_dots[]",
                   (hexes(dots) + "," for dots in offsets if dots)),
             array(f"static const DG_FLASH dg_font_entry {name}_entries[]", entries)],
            f".entries = {name}_entries,")


def font_source(face: Typeface, name: str, glyphs: dict[str, Glyph]) -> str:
    arrays, fields = (cell_tables if face.cell else entry_tables)(face, "font_" + name, glyphs)
    ranges = font_ranges(map(ord, glyphs))
    is_ascii = name.endswith("_ascii")
    is_plain = face.cell and is_ascii
    typeset = "plain" if is_ascii else "accents" if "é" in glyphs else "basic"
    return "\n".join([
        *arrays,
        array(f"static const DG_FLASH dg_font_range font_{name}_ranges[]", ranges),
        array(f"static const dg_font_table font_{name}_table", [
            f".ranges = font_{name}_ranges, .range_count = {len(ranges)},",
            f".dots = font_{name}_dots,", fields]),
        array(f"const dg_font dg_font_{name}", [
            f".format = DG_FONT_FORMAT, .ascent = {face.ascent}, .descent = {face.descent},",
            *([] if is_plain else [f".typeset = dg_font_typeset_{typeset},"]),
            f".table = &font_{name}_table,"])])


def icon_header(icons: dict[str, str]) -> str:
    def literal(character: str) -> str:
        return "".join(f"\\x{byte:02X}" for byte in character.encode())

    return (f"/** The characters of dg_font_icons8 and dg_font_icons16 as UTF-8 strings, which\n"
            f' *  join others: DG_ICON_BELL " 7:30". Those from U+E000 to U+F8FF are our own.\n'
            f" *  {NOTICE} */\n#ifndef DOTGLASS_ICONS_H\n#define DOTGLASS_ICONS_H\n\n"
            f"/* clang-format off */\n"
            + "".join(f'#define DG_ICON_{name:14}"{literal(key)}" /**< U+{ord(key):04X} */\n'
                      for name, key in icons.items())
            + "/* clang-format on */\n\n#endif\n")


def icon_module(icons: dict[str, str]) -> str:
    return (f'"""{NOTICE}"""\n\n\nclass Icon:\n'
            f'    """The characters of the fonts icons8 and icons16: f"{{Icon.BELL}} 7:30"."""\n\n'
            + "".join(f'    {name} = "{ascii(key)[1:-1]}"\n' for name, key in icons.items()))


def typeface_sources() -> Iterator[tuple[str, str]]:
    for face in TYPEFACES:
        name, glyphs = face.name.replace("-", "_"), build(face)
        fonts = [font_source(face, name, glyphs)]
        if "0" in glyphs:
            kept = {key: glyphs[key] for key in glyphs if key.isascii() or key == PLACEHOLDER}
            fonts.append(font_source(face, name + "_ascii", kept))
        yield f"builtin/table_{name}.c", source("dotglass/fonts.h", *fonts)
    icons = {title.upper(): character for character, title, _ in read_sheets("icons8")}
    yield "../include/dotglass/icons.h", icon_header(icons)
    yield "../bindings/python/dotglass/_icons.py", icon_module(icons)
