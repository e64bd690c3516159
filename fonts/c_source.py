"""The pieces that the generated C files are made of."""

import textwrap
from typing import Iterable


def source(header: str, *parts: str) -> str:
    return (f'/* Made by fonts/generate.py: edit the sheets in art/ instead. */\n'
            f'#include "{header}"\n\n/* clang-format off */\n' + "\n".join(parts))


def hexes(values: Iterable[int], digits: int = 2) -> str:
    return ", ".join(f"0x{value:0{digits}X}" for value in values)


def array(declaration: str, lines: Iterable[str]) -> str:
    return declaration + " = {\n" + "".join(f"    {line}\n" for line in lines) + "};\n"


def numbers(declaration: str, values: Iterable[int], digits: int = 2) -> str:
    return array(declaration, textwrap.wrap(hexes(values, digits) + ",", 96))


def font_ranges(points: Iterable[int]) -> list[str]:
    """The initialisers of a dg_font_range for each run of ascending code points."""
    ranges: list[list[int]] = []
    for index, point in enumerate(points):
        if not ranges or ranges[-1][0] + ranges[-1][1] != point:
            ranges.append([point, 0, index])
        ranges[-1][1] += 1
    return [f"{{0x{first:04X}, {count}, {index}}}," for first, count, index in ranges]
