#!/usr/bin/env python3
"""Redraws and flushes a 20x4 frame with dotglass and with luma.lcd, side by side: run.py BUILD"""

from __future__ import annotations

import os
import sys
import time
from importlib import import_module
from pathlib import Path
from typing import Any, Callable

TARGET = 5
FRAMES = 100
ROUNDS = 7

Player = Callable[[int], object]


class Nothing:
    """luma's bus and GPIO. It is 8 bits wide, which spares luma the splitting into nibbles."""

    _bitmode = 8
    OUT = LOW = HIGH = 0

    def ignore(self, *arguments: object) -> None:
        pass

    command = data = cleanup = setup = output = ignore


def open_luma() -> Any:
    try:
        modules: list[Any] = [import_module(f"luma.{part}.device") for part in ("core", "lcd")]
    except ImportError as failure:
        sys.exit(f"{failure}: this needs Debian's python3-luma.lcd and /usr/bin/python3")
    for module in modules:
        module.sleep = Nothing().ignore  # Waiting is the bus's cost, and this bus does nothing.
    return modules[1].hd44780(Nothing(), width=20, height=4, gpio=Nothing())


def status(frame: int) -> str:
    """A few figures change."""
    return (f"Boiler      12:{frame // 60 % 60:02}:{frame % 60:02}\nFlow   {frame % 97:3} l/min\n"
            f"Supply {600 + frame % 13:4} K\nPump running")


def pages(frame: int) -> str:
    """Every cell changes."""
    return "\n".join("".join(chr(65 + (frame + 3 * row + column) % 26) for column in range(20))
                     for row in range(4))


def workloads() -> dict[str, tuple[Player, Player]]:
    import dotglass
    luma, lcd = open_luma(), dotglass.Display("hd44780-20x4", "null")
    luma_canvas = import_module("luma.core.render").canvas

    def text(make: Callable[[int], str]) -> tuple[Player, Player]:
        texts = [make(frame) for frame in range(FRAMES)]

        def ours(frame: int) -> None:
            lcd.canvas.clear()
            lcd.cells.print(0, 0, texts[frame])
            lcd.flush()

        return ours, lambda frame: setattr(luma, "text", texts[frame])

    def our_bars(frame: int) -> None:
        lcd.canvas.clear()
        for row in range(4):
            level = frame * (row + 1) % 60
            lcd.canvas.text(0, 8 * row, f"CH{row} {level:3}")
            lcd.canvas.rect(40, 8 * row, level + 1, 7, fill=True)
        lcd.flush()

    def luma_bars(frame: int) -> None:
        with luma_canvas(luma) as draw:
            for row in range(4):
                level = frame * (row + 1) % 60
                draw.text((0, 8 * row), f"CH{row} {level:3}", font=luma.font, fill="white")
                draw.rectangle((40, 8 * row, 40 + level, 8 * row + 6), fill="white")

    return {"status": text(status), "pages": text(pages), "bars": (our_bars, luma_bars)}


def microseconds(play: Player) -> float:
    """Processor time a frame, so that other programs' turns do not count."""
    start = time.process_time()
    for frame in range(FRAMES):
        play(frame)
    return (time.process_time() - start) / FRAMES * 1e6


def main(build: str) -> int:
    os.environ["DOTGLASS_LIBRARY"] = str(Path(build, "libdotglass.so"))
    sys.path.insert(0, str(Path(__file__).resolve().parents[3] / "bindings/python"))
    missed = False
    for name, players in workloads().items():
        rounds = [[microseconds(play) for play in players] for _ in range(ROUNDS)]
        ours, theirs = (min(times[side] for times in rounds) for side in (0, 1))
        miss = theirs < TARGET * ours
        missed |= miss
        print(f"python 20x4 {name} dotglass {ours:.0f} us luma {theirs:.0f} us: "
              f"{theirs / ours:.1f} times faster ({'MISSED' if miss else 'target'} {TARGET})")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
