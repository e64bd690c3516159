#!/usr/bin/env python3
"""How cost grows with the job, then a million frames on each controller: run.py BUILD"""

import subprocess
import sys
import tempfile
from pathlib import Path

FRAMES = 1_000_000
PANELS = ("g1216", "f1016", "g324e", "wh2004g1", "ssd1306-128x64", "st7920-128x64")
# Linear growth is 10 and quadratic is 100. Processor time on a busy machine swings twofold.
MOST_TIME_GROWTH = 20
MOST_HEAP_GROWTH = 10.5
# The glyph cache's blocks differ a little in size from one moment to the next.
FLAT_BYTES = 4096
FLAT_RESIDENT_KIB = 256
ATTEMPTS = 3

SENTENCE = "Wavy Grüße at 21°C, well-kept AVATAR. "

# What is measured, the job and its subject in bench.h, the usual size, and whether the heap may
# grow with it.
JOBS = [
    ("text, lines", "text", SENTENCE + "\n", 2500, False),
    ("text, one line", "text", SENTENCE, 2500, False),
    ("text, accents on one letter", "text", "\u0301", 50_000, False),
    ("wrapped, words", "box", SENTENCE, 2500, False),
    ("wrapped, one word", "box", "m", 100_000, False),
    ("wrapped, spaces", "box", " ", 100_000, False),
    ("wrapped, zero-width", "box", "\u200b", 100_000, False),
    ("text file, lines", "text-file", SENTENCE + "\r\n", 25_000, True),
    ("glyphs, 4 KiB cache", "glyphs", "4096", 2000, False),
    ("glyphs, 1 MiB cache", "glyphs", "0", 1_000_000, False),
    ("polygon points, filled", "polygon", "fill", 2000, False),
    ("polygon points, dashed", "polygon", "stroke", 2000, False),
    ("PNG, megapixels", "image", "photo.png", 5, True),
    ("PBM frames", "image", "frames.pbm", 200, False),
    *((f"frames, {panel}", "frames", panel, 2000, False) for panel in PANELS),
    ("replayed frames, g1216", "replay", "g1216", 2000, False),
]


class Bench:
    """Runs jobs in a scratch folder, and counts the targets that they miss."""

    def __init__(self, build: Path, scratch: Path) -> None:
        self.program = build.resolve() / "tests/bench/soak/bench_soak"
        self.scratch = scratch
        self.missed = 0

    def report(self, line: str, met: bool) -> None:
        self.missed += not met
        print(line + ("" if met else " MISSED"), flush=True)

    def run(self, job: str, subject: str, size: int) -> list[list[float]]:
        output = subprocess.check_output([self.program, job, subject, str(size)], cwd=self.scratch)
        return [[float(word) for word in line.split()] for line in output.splitlines()]

    def write_image(self, name: str, size: int) -> None:
        if name.endswith(".pbm"):
            (self.scratch / name).write_bytes((b"P4 320 240\n" + bytes(range(240)) * 40) * size)
            return
        from PIL import Image  # type: ignore[import]
        height = round((size * 1e6 / 1.5) ** 0.5)
        photo = Image.radial_gradient("L").resize((height * 3 // 2, height)).convert("RGB")
        photo.save(self.scratch / name, compress_level=1)

    def cost(self, job: str, subject: str, size: int) -> tuple[float, float]:
        if job == "image":
            self.write_image(subject, size)
        seconds, heap = min(self.run(job, subject, size)[0] for _ in range(ATTEMPTS))
        return seconds, heap

    def growth(self, title: str, job: str, subject: str, size: int, heap_grows: bool) -> None:
        seconds, heap = self.cost(job, subject, size)
        more_seconds, more_heap = self.cost(job, subject, 10 * size)
        ratio = more_seconds / seconds
        most_heap = heap * MOST_HEAP_GROWTH if heap_grows else heap + FLAT_BYTES
        self.report(f"growth {title:28} {size:>7} and x10: {seconds * 1e3:5.1f} and "
                    f"{more_seconds * 1e3:5.1f} ms (x{ratio:.1f}), "
                    f"heap {heap / 1024:.0f} and {more_heap / 1024:.0f} KiB",
                    ratio <= MOST_TIME_GROWTH and more_heap <= most_heap)

    def soak(self, panel: str) -> None:
        # The first tenth has the start-up in it.
        heaps, residents = zip(*self.run("soak", panel, FRAMES)[1:])
        self.report(f"soak {panel:14} {FRAMES} frames, second and last tenth: "
                    f"heap {heaps[0]:.0f} and {heaps[-1]:.0f} bytes, "
                    f"resident {residents[0]:.0f} and {residents[-1]:.0f} KiB",
                    max(heaps) - min(heaps) <= FLAT_BYTES
                    and residents[-1] - residents[0] <= FLAT_RESIDENT_KIB)


def main(build: str) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(Path(build), Path(scratch))
        for row in JOBS:
            bench.growth(*row)
        for panel in PANELS:
            bench.soak(panel)
    return 1 if bench.missed else 0


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
    except subprocess.CalledProcessError as failure:
        sys.exit(failure.returncode)
