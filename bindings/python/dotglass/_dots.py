"""An unchanging copy of a canvas's dots, and its conversions."""

from __future__ import annotations

import importlib
import struct
import zlib
from ctypes import string_at
from typing import Any, NamedTuple

from ._errors import UnsupportedError
from ._structs import dg_bitmap

_NOTEBOOK_SIDE = 512


class Dots(NamedTuple):
    """Rows of whole bytes, leftmost dot in the top bit, 1 = set."""

    width: int
    height: int
    data: bytes

    @classmethod
    def of(cls, pointer: Any) -> Dots:
        """Copies the dg_canvas at `pointer`."""
        canvas = pointer.contents
        if canvas.rows < canvas.height:
            raise UnsupportedError("this canvas is a strip, which holds only part of the picture")
        return cls(canvas.width, canvas.height, string_at(canvas.dots, canvas.stride * canvas.rows))

    def bitmap(self) -> dg_bitmap:
        return dg_bitmap(self.data, self.width, self.height)

    def lines(self, clear: str, ink: str) -> list[str]:
        """A string for each row, with `clear` or `ink` for each dot."""
        bits = format(int.from_bytes(self.data, "big"), f"0{8 * len(self.data)}b")
        table = str.maketrans({"0": clear, "1": ink})
        starts = range(0, len(bits), len(bits) // self.height)
        return [bits[start:start + self.width].translate(table) for start in starts]

    def pillow(self) -> Any:
        image = importlib.import_module("PIL.Image")
        return image.frombytes("1", (self.width, self.height), self.data, "raw", "1;I")

    def numpy(self) -> Any:
        numpy = importlib.import_module("numpy")
        rows = numpy.frombuffer(self.data, numpy.uint8).reshape(self.height, -1)
        return numpy.unpackbits(rows, axis=1, count=self.width).astype(bool)

    def png(self) -> bytes:
        """Black on white, enlarged for a notebook."""
        scale = max(1, _NOTEBOOK_SIDE // max(self.width, self.height))
        rows = b"".join((b"\0" + line.encode("latin-1")) * scale
                        for line in self.lines("\xff" * scale, "\0" * scale))
        header = struct.pack(">IIB4x", self.width * scale, self.height * scale, 8)
        chunks = b"IHDR" + header, b"IDAT" + zlib.compress(rows), b"IEND"
        return b"\x89PNG\r\n\x1a\n" + b"".join(
            struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
            for chunk in chunks)
