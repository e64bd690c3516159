#!/usr/bin/env python3
"""Shows this Linux machine's processor, memory and disk use on any panel, or in the terminal."""

from __future__ import annotations

import argparse
import contextlib
import itertools
import platform
import shutil
import sys
import time
from pathlib import Path
from typing import Iterator

import dotglass
from dotglass import Align, Chart, Font, Ink


def processor_ticks() -> tuple[int, int]:
    """Busy and total ticks since the machine started."""
    ticks = [int(word) for word in Path("/proc/stat").read_text().split()[1:9]]
    return sum(ticks) - ticks[3] - ticks[4], sum(ticks)


def memory_percent() -> float:
    lines = (line.split() for line in Path("/proc/meminfo").read_text().splitlines())
    sizes = {words[0]: int(words[1]) for words in lines}
    return 100 * (1 - sizes["MemAvailable:"] / sizes["MemTotal:"])


def readings(interval: float) -> Iterator[dict[str, float]]:
    """Percentages in use, every `interval` seconds."""
    busy, total = processor_ticks()
    while True:
        time.sleep(interval)
        (last_busy, last_total), (busy, total) = (busy, total), processor_ticks()
        disk = shutil.disk_usage("/")
        yield {"CPU": 100 * (busy - last_busy) / max(total - last_total, 1),
               "RAM": memory_percent(), "Disk": 100 * disk.used / disk.total}


def draw_cells(lcd: dotglass.Display, used: dict[str, float]) -> None:
    columns, has_title = lcd.panel.columns, lcd.panel.rows > len(used)
    if has_title:
        lcd.cells.print(0, 0, platform.node())
        lcd.cells.print(columns - 9, 0, time.strftime(" %H:%M:%S"))
    for row, (name, percent) in enumerate(used.items(), start=has_title):
        lcd.cells.print(0, row, f"{name:4}{percent:3.0f}%")
        lcd.cells.hbar(9, row, columns - 9, 1, percent)


def draw_dots(canvas: dotglass.Canvas, used: dict[str, float], history: Chart) -> None:
    width, height = canvas.size
    large = width >= 240 and height >= 160
    font, small = map(Font, ("sans13", "sans9") if large else ("sans7", "3x5"))
    line, margin = font.height, font.height // 4
    canvas.rect(0, 0, width, line, radius=2, fill=True)
    canvas.text(margin, 0, platform.node(), box=(width - 5 * line, line), wrap=False, ellipsis=True,
                font=font, ink=Ink.CLEAR)
    canvas.text(width - margin, 0, time.strftime("%H:%M:%S"), align=Align.RIGHT, font=font,
                ink=Ink.CLEAR)
    top, bar = line + margin // 2, 5 * line
    for name, percent in used.items():
        canvas.text(0, top, name, font=font)
        canvas.text(bar - 2 * margin, top, f"{percent:.0f}%", align=Align.RIGHT, font=font)
        canvas.progress(bar, top + margin, width - bar, line - 2 * margin, percent)
        top += line - 1
    history.draw(canvas, (0, top + margin, width, height - top - margin), font=small)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--panel", default="g1216")
    parser.add_argument("--bus", help="such as i2c:/dev/i2c-1,addr=0x27; without it, a preview")
    parser.add_argument("--interval", type=float, default=1, help="seconds between frames")
    parser.add_argument("--frames", type=int, help="stop after this many")
    parser.add_argument("-o", "--output", help="save the last frame as a PNG")
    options = parser.parse_args()

    history = Chart(40, low=0, high=100)
    with dotglass.Display(options.panel, options.bus, preview=bool(options.output)) as lcd:
        with contextlib.suppress(KeyboardInterrupt):
            for used in itertools.islice(readings(options.interval), options.frames):
                history.add(used["CPU"])
                # Redraw it all: the flush sends only what changed.
                lcd.canvas.clear()
                if lcd.panel.columns:
                    draw_cells(lcd, used)
                else:
                    draw_dots(lcd.canvas, used, history)
                report = lcd.flush()
                if not options.bus and not options.output:
                    glass = lcd.terminal(columns=shutil.get_terminal_size().columns)
                    print(f"\x1b[H\x1b[J{glass}{report.writes} bus writes")
        if options.output:
            lcd.save(options.output)


if __name__ == "__main__":
    try:
        main()
    except dotglass.Error as failure:
        sys.exit(f"system_monitor: {failure}")
