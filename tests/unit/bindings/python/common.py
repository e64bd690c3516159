"""Imports the checkout's package, on the library of the build under test."""

import gc
import os
import signal
import sys
import unittest
from importlib import import_module

_harness = import_module("harness")
os.environ["DOTGLASS_LIBRARY"] = str(_harness.BUILD / "libdotglass.so")
os.environ["PYTHONPATH"] = str(_harness.SOURCE / "bindings/python")
sys.path.insert(0, os.environ["PYTHONPATH"])

import dotglass as dg  # noqa: E402

__all__ = ["dg", "picture", "count", "prepare_for_alarms", "Recorder"]


def picture(*rows: str) -> dg.Canvas:
    """A canvas with a dot for each "#"."""
    canvas = dg.Canvas(len(rows[0]), len(rows))
    for y, row in enumerate(rows):
        for x, dot in enumerate(row):
            canvas.dot(x, y, ink=dg.Ink.SET if dot == "#" else dg.Ink.CLEAR)
    return canvas


def count(canvas: dg.Canvas) -> int:
    return str(canvas).count("#")


def prepare_for_alarms(case: unittest.TestCase) -> None:
    """Stops the collector for one test, as Python drops what a handler raises in a finalizer."""
    case.addCleanup(signal.signal, signal.SIGALRM, signal.getsignal(signal.SIGALRM))
    case.addCleanup(gc.enable)
    gc.disable()


class Recorder(dg.Bus):
    """Notes its writes and waits as the lines of a trace, and calls `hook` before each write."""

    def __init__(self) -> None:
        self.lines: list[str] = []

    def hook(self) -> None:
        pass

    def write(self, chips: int, register: dg.Register, data: bytes) -> None:
        self.hook()
        event = "data" if register is dg.Register.DATA else "cmd"
        self.lines.append(f"{event} {chips:x} {data.hex(' ')}")

    def wait(self, ns: int) -> None:
        self.lines.append(f"wait {ns}")

    def reset(self) -> None:
        self.lines.append("reset")

    def replayed(self, panel: str) -> dg.Canvas:
        """What the traffic so far puts on the glass."""
        with open("recorded.trace", "w") as trace:
            print("dotglass-trace 1 " + panel, *self.lines, sep="\n", file=trace)
        return dg.replay("recorded.trace").glass()
