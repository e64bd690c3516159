"""Buses written in Python."""

from __future__ import annotations

import time
from abc import ABC, abstractmethod
from ctypes import memmove, pointer, string_at
from typing import Callable

from . import _structs as c
from ._callback import set_callback
from ._convert import to_bytes
from ._enums import Register
from ._errors import BusError, UnsupportedError


class Bus(ABC):
    """Subclass this to reach a module by a link of your own. Only write() is required.

    `chips` is a mask (bit 0 is the first chip) before any select polarity. What a method raises
    reaches the caller of the display's method unchanged, and the next flush repairs the glass.
    A method cannot use the display that called it. The display never closes its bus.
    """

    reads: bool = False  #: Set this and define read(), and drivers poll rather than wait.
    four_bit: bool = False  #: Set this and define nibble() if each byte travels as two nibbles.

    @abstractmethod
    def write(self, chips: int, register: Register, data: bytes) -> None:
        """Writes the bytes in order, never faster than the panel's cycle time."""

    def wait(self, ns: int) -> None:
        """Lets at least `ns` nanoseconds pass before the next access. This one sleeps."""
        time.sleep(ns / 1e9)

    def read(self, chips: int, register: Register, count: int) -> bytes:
        """Reads exactly `count` bytes from one chip."""
        raise UnsupportedError("the bus has no read()")

    def nibble(self, chips: int, digit: int) -> None:
        """Writes a lone instruction nibble, 0 to 15."""
        raise UnsupportedError("the bus has no nibble()")

    def reset(self) -> None:
        """Pulses the reset line, if one is wired. The driver does the waiting after it."""

    def commit(self, frame_done: bool) -> None:
        """Sends whatever is queued. `frame_done` marks the end of a complete flush."""

    def backlight(self, on: bool) -> None:
        """Switches the backlight."""
        raise UnsupportedError("the bus has no backlight line")


def adapt(bus: Bus, failures: list[BaseException]) -> c.dg_bus:
    """A dg_bus that calls `bus`, and keeps it alive."""

    def write(_: int, chips: int, register: int, address: int, count: int) -> None:
        bus.write(chips, Register(register), string_at(address, count))

    def read(_: int, chips: int, register: int, address: int, count: int) -> None:
        data = to_bytes(bus.read(chips, Register(register), count))
        if len(data) != count:
            raise BusError(f"the bus's read() gave {len(data)} bytes instead of {count}")
        memmove(address, data, count)

    def forward(name: str) -> Callable[..., object]:
        return lambda _, *arguments: getattr(bus, name)(*arguments)

    def is_defined(name: str) -> bool:
        return getattr(getattr(bus, name), "__func__", None) is not getattr(Bus, name)

    ops = c.dg_bus_ops()
    with_bytes: dict[str, Callable[..., object]] = {"write": write, "read": read}
    optional = filter(is_defined, ("read", "nibble", "reset", "commit", "backlight"))
    for name in ("write", "wait", *optional):
        set_callback(ops, name, with_bytes.get(name) or forward(name), failures)
    flags = (c.DG_BUS_READS if bus.reads else 0) | (c.DG_BUS_4BIT if bus.four_bit else 0)
    return c.dg_bus(pointer(ops), flags)
