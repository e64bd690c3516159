"""Builds the fonts that have a folder in builtin/art from their sheets.

A sheet is bands of glyphs of any width, with a blank line between bands. Each line starts with |,
or with _ if its row stands on the baseline. A glyph's blank columns count toward its advance.
Only distinct shapes are drawn: twins.txt names the characters that share one, and an accented
letter is put together from its Unicode decomposition.
"""

import unicodedata
from typing import Iterator, NamedTuple

from dot_art import FONTS, code_point, read_text

RING, CEDILLA, OGONEK, COMMA_BELOW, ACUTE = "\u030a", "\u0327", "\u0328", "\u0326", "\u0301"
DOTLESS = {"i": "ı", "і": "ı", "j": "ȷ"}
ACCENTED = [*map(chr, range(0xC0, 0x180)), *"ȘșȚțẀẁẂẃẄẅỲỳ", *map(chr, range(0x386, 0x3CF)),
            *map(chr, range(0x400, 0x460)), "\u2126", "\u212a", "\u212b"]


class Glyph(NamedTuple):
    width: int
    dots: frozenset[tuple[int, int]]  #: Each (x, y), where y = 0 stands on the baseline and is up.

    @property
    def top(self) -> int:
        return max((y + 1 for _, y in self.dots), default=0)

    @property
    def bottom(self) -> int:
        return min((y for _, y in self.dots), default=0)

    def with_part(self, part: "Glyph", x: int, y: int = 0) -> "Glyph":
        """Grows to either side if the part sticks out, so that glyphs never overlap."""
        left = min(x, 0)
        dots = self.dots | {(at + x, row + y) for at, row in part.dots}
        return Glyph(max(self.width, x + part.width) - left,
                     frozenset((at - left, row) for at, row in dots))

    def shortened(self) -> "Glyph":
        """Without one of a pair of equal rows, or else the second from the top."""
        rows = [{x for x, y in self.dots if y == row} for row in range(self.top)]
        gone = next((y for y in range(self.top - 1) if rows[y] == rows[y + 1]), self.top - 2)
        return Glyph(self.width, frozenset((x, y - (y > gone)) for x, y in self.dots if y != gone))


class Typeface(NamedTuple):
    name: str
    ascent: int
    descent: int
    spacing: int  #: Blank columns between glyphs.
    cell: int = 0  #: If not 0, each glyph is centred in a cell of this width.


TYPEFACES = (Typeface("sans7", 9, 2, 1), Typeface("sans9", 12, 3, 1),
             Typeface("sans9-bold", 12, 3, 1), Typeface("sans13", 17, 4, 2),
             Typeface("3x5", 5, 1, 1, cell=3), Typeface("digits24", 24, 3, 2),
             Typeface("icons8", 7, 1, 1, cell=8), Typeface("icons16", 14, 2, 2, cell=16))


def read_sheets(name: str) -> Iterator[tuple[str, str, Glyph]]:
    """Each glyph's character, its name if it has one, and its dots."""
    for path in sorted((FONTS / "builtin/art" / name).glob("*.txt")):
        for band in read_text(str(path)).strip().split("\n\n"):
            lines = [line.split() for line in band.splitlines()]
            if len({len(line) for line in lines}) > 1:
                raise ValueError(f"{path}: the band of {lines[0][1]} has lines of unequal length")
            (_, *gutter), *columns = zip(*lines)
            for label, *rows in columns:
                if any(len(row) != len(rows[0]) or row.strip(".#") for row in rows):
                    raise ValueError(f"{path}: the rows of {label} must be equally many . and #")
                point, _, title = label.partition(":") if label != ":" else (label, "", "")
                dots = frozenset((x, gutter.index("_") - y) for y, row in enumerate(rows)
                                 for x, dot in enumerate(row) if dot == "#")
                yield chr(code_point(point)), title, Glyph(len(rows[0]), dots)


def put_below(letter: Glyph, mark: Glyph, at_right: bool) -> Glyph:
    spare = letter.width - mark.width
    return letter.with_part(mark, spare if at_right else spare // 2)


def put_above(face: Typeface, letter: Glyph, mark: Glyph, gap: int, lean: int) -> Glyph:
    """A capital gives up a row where the line has no room for its accent."""
    while letter.top + gap + mark.top > face.ascent:
        letter = letter.shortened()
    return letter.with_part(mark, (letter.width - mark.width + lean) // 2, letter.top + gap)


def compose(face: Typeface, glyphs: dict[str, Glyph], character: str) -> Glyph | None:
    base, *marks = list(unicodedata.normalize("NFD", character))
    if any(part not in glyphs for part in (base, *marks)):
        return None
    if marks == [ACUTE] and "Α" <= base <= "Ω":  # A Greek capital has its accent before it.
        return glyphs["΄"].with_part(glyphs[base], glyphs["΄"].width + 1)
    if marks == [CEDILLA] and base in "GKLNRklnrg":  # Latvian writes a comma, above the g.
        marks = [ACUTE if base == "g" else COMMA_BELOW]
    letter = glyphs[base]
    for index, mark in enumerate(marks):
        if mark in (CEDILLA, OGONEK, COMMA_BELOW):
            letter = put_below(letter, glyphs[mark], at_right=mark == OGONEK)
        else:
            touches = index > 0 or (mark == RING and base.isupper())
            letter = put_above(face, glyphs[DOTLESS[base]] if base in DOTLESS else letter,
                               glyphs[mark], gap=not touches, lean=mark == ACUTE)
    return letter


def build(face: Typeface) -> dict[str, Glyph]:
    """All the glyphs of a font, in the order of their code points."""
    glyphs = {character: glyph for character, _, glyph in read_sheets(face.name)}
    glyphs.setdefault(" ", Glyph(face.cell, frozenset()))
    glyphs["\u00a0"] = glyphs[" "]
    for twin, first, *rest in (list(word) for word in read_text("builtin/art/twins.txt").split()):
        wanted = ACUTE in glyphs or not (twin.isalpha() or face.cell and rest)
        if wanted and all(part in glyphs for part in (first, *rest)):
            glyph = glyphs[first]
            for part in rest:
                glyph = glyph.with_part(glyphs[part], glyph.width + face.spacing)
            glyphs[twin] = glyph
    for character in ACCENTED if ACUTE in glyphs else ():
        if character not in glyphs and (composed := compose(face, glyphs, character)):
            glyphs[character] = composed
    for character, glyph in glyphs.items():
        if glyph.top > face.ascent or glyph.bottom < -face.descent or glyph.width > face.cell > 0:
            raise ValueError(f"{face.name}: U+{ord(character):04X} sticks out of its line or cell")
    return {character: glyphs[character] for character in sorted(glyphs)
            if not unicodedata.combining(character)}
