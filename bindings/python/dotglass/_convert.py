"""Checks Python values on their way to C, where ctypes would wrap or truncate them silently."""

from __future__ import annotations

import math
import os
import re
from enum import Enum
from operator import index
from typing import Iterable, NamedTuple, Union

from ._errors import ArgumentError
from ._structs import dg_rect

INT_MIN, INT_MAX, UINT16_MAX, UINT32_MAX = -2**31, 2**31 - 1, 2**16 - 1, 2**32 - 1
STEPS = 2**24  #: What a range of real numbers is divided into.

FilePath = Union[str, "os.PathLike[str]"]
Bytes = Union[bytes, bytearray, memoryview]

_SURROGATE = re.compile("[\ud800-\udfff]")


class Rect(NamedTuple):
    """An area in dots. Any tuple of four ints serves where one is asked for."""

    x: int
    y: int
    width: int
    height: int


def to_int(value: int, name: str = "the number", least: int = INT_MIN, most: int = INT_MAX) -> int:
    number = index(value)
    if not least <= number <= most:
        shown = number if number.bit_length() <= 128 else "that large"
        raise ArgumentError(f"{name} must be from {least} to {most}, not {shown}")
    return number


def to_ints(*values: int) -> list[int]:
    return [to_int(value) for value in values]


def to_fixed(value: float, decimals: int, name: str) -> int:
    """`value` in units of its last decimal place."""
    scale = 10**decimals
    if not INT_MIN / scale <= value <= INT_MAX / scale:
        raise ArgumentError(f"{name} must be a number within {INT_MAX // scale} of zero, as it has "
                            f"{decimals} decimals")
    return to_int(round(value * scale), name)


def to_rect(x: int, y: int, width: int, height: int) -> dg_rect:
    return dg_rect(to_int(x, "x"), to_int(y, "y"), to_int(width, "width"), to_int(height, "height"))


def from_rect(area: dg_rect) -> Rect:
    return Rect(area.x, area.y, area.width, area.height)


def to_choice(value: Enum, kind: type[Enum]) -> int:
    """A bare number is refused, because `ink=1` would clear dots."""
    if not isinstance(value, kind):
        choices = ", ".join(f"{kind.__name__}.{name}" for name in kind.__members__)
        raise TypeError(f"expected one of {choices}, not {value!r}")
    return int(value.value)


def to_bytes(data: Bytes) -> bytes:
    """Bytes that nobody can change or resize while C reads them."""
    return data if type(data) is bytes else memoryview(data).tobytes()


def to_text(text: str) -> bytes:
    """UTF-8 with as many characters as `text`. NUL becomes another control, which draws nothing."""
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    try:
        encoded = str.encode(text)
    except UnicodeEncodeError:
        encoded = _SURROGATE.sub("\ufffd", text).encode()
    return encoded.replace(b"\0", b"\1")


def to_name(name: FilePath) -> bytes:
    """A file name, or a string that may hold one. A Path never means "-" or a built-in name."""
    try:
        encoded = os.fsencode(name)
    except UnicodeEncodeError:
        raise ArgumentError(f"{name!r} holds a character that no name can") from None
    if b"\0" in encoded:
        raise ArgumentError(f"{name!r} holds a NUL character")
    is_bare_path = isinstance(name, os.PathLike) and b"/" not in encoded and b"." not in encoded
    return b"./" + encoded if is_bare_path else encoded


def to_optional_name(name: FilePath | None) -> bytes | None:
    return None if name is None else to_name(name)


def to_scale(values: Iterable[float], low: float, high: float) -> tuple[list[int], int, int]:
    """Real values, and the range that they stop at, as C ints in the same proportions."""
    numbers = [low, high, *values]
    if all(hasattr(number, "__index__") and INT_MIN <= number <= INT_MAX for number in numbers):
        low, high, *whole = to_ints(*map(int, numbers))
        return whole, low, high
    try:
        usable = not any(map(math.isnan, numbers)) and math.isfinite(float(high) - float(low))
    except OverflowError:
        usable = False
    if not usable:
        raise ArgumentError("values must be numbers, not NaN, and their range must be finite")
    low, high, *reals = map(float, numbers)
    if low == high:
        return [(value > low) - (value < low) for value in reals], 0, 0
    return [_step((value - low) / (high - low)) for value in reals], 0, STEPS


def _step(part: float) -> int:
    """Only the very ends of the range give its first and last step."""
    if 0 < part < 1:
        return min(max(round(part * STEPS), 1), STEPS - 1)
    return STEPS if part >= 1 else 0
