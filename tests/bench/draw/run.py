#!/usr/bin/env python3
"""Instructions for each drawing operation, beside the best peer's: run.py BUILD"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import geometric_mean
from typing import NamedTuple

OPERATIONS = 1000
SIZES = ("128x64", "320x240")
LEAST_MEAN_LEAD = 5
MOST_FREETYPE_RATIO = 1.5


class Known(NamedTuple):
    """The best peer's instructions at each size, and the dots that peers set at the first."""

    peers: tuple[tuple[int, str], tuple[int, str]]
    dots: int
    tolerance: float = 0


# See docs/benchmarks.md. The peers differ among themselves on a triangle's edges.
KNOWN = {
    "pixel": Known(((56, "GFX"), (56, "GFX")), 1000),
    "hline": Known(((168, "GFX"), (169, "GFX")), 43214),
    "vline": Known(((188, "GFX"), (488, "GFX")), 22058),
    "line": Known(((3278, "GFX"), (8829, "GFX")), 48791),
    "rect": Known(((774, "GFX"), (1381, "GFX")), 127792),
    "fill": Known(((1084, "pixman"), (4388, "pixman")), 986333),
    "xorfill": Known(((11329, "u8g2"), (88245, "u8g2")), 986333),
    "circle": Known(((5954, "GFX"), (21516, "GFX")), 91388),
    "disc": Known(((8743, "GFX"), (58643, "Pillow")), 1120524),
    "tri": Known(((6094, "GFX"), (23324, "GFX")), 630000, tolerance=0.1),
    "blit": Known(((16605, "Pillow"), (16682, "Pillow")), 485000),
    "text5x7": Known(((21245, "GFX"), (21245, "GFX")), 186042),
    "text10x20": Known(((36584, "GFX"), (36584, "GFX")), 365386),
}

# Each FreeType workload, and the one that draws the same strings in a bitmap font of that size.
BITMAP_TWINS = {"freetype5x7": "text5x7", "freetype10x20": "text10x20", "freetypeTTF": "text10x20"}


def count_instructions(program: Path, size: str) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as scratch:
        names = subprocess.check_output([
            "valgrind", "-q", "--tool=callgrind", "--collect-atstart=no",
            "--toggle-collect=counted_play", "--dump-after=counted_play",
            f"--callgrind-out-file={scratch}/counts", program, size, "count"], text=True).split()
        dumps = (Path(scratch, f"counts.{part + 1}").read_text() for part in range(len(names)))
        totals = [int(re.findall(r"^(?:summary|totals): (\d+)", dump, re.M)[0]) for dump in dumps]
    if 0 in totals:
        sys.exit("callgrind counted nothing: is the program stripped?")
    return {name: total / OPERATIONS for name, total in zip(names, totals)}


def compare_costs(size: str, costs: dict[str, float]) -> list[str]:
    """Prints the instructions, and returns the targets that they miss."""
    missed, leads = [], []
    for name, known in KNOWN.items():
        best, peer = known.peers[SIZES.index(size)]
        leads.append(best / costs[name])
        print(f"draw {size} {name} {costs[name]:.0f}")
        print(f"    {leads[-1]:.1f} times ahead of {peer}'s {best}")
        if leads[-1] <= 1:
            missed.append(f"{name} is not ahead of {peer}")
    lead = geometric_mean(leads)
    print(f"mean {size}: {lead:.2f} times ahead of the best peers (target {LEAST_MEAN_LEAD})")
    if lead < LEAST_MEAN_LEAD:
        missed.append(f"the geometric mean is under {LEAST_MEAN_LEAD}")
    for name, twin in BITMAP_TWINS.items():
        ratio = costs[name] / costs[twin]
        print(f"cached {size} {name} {costs[name]:.0f}: {ratio:.2f} times {twin}"
              f" (target {MOST_FREETYPE_RATIO})")
        if ratio > MOST_FREETYPE_RATIO:
            missed.append(f"{name} costs over {MOST_FREETYPE_RATIO} times {twin}")
    return missed


def compare_dots(program: Path, size: str) -> list[str]:
    """Prints the times beside pixman's, and returns the dot counts that are wrong."""
    lines = subprocess.check_output([program, size, "dots"], text=True).splitlines()
    rows = {name: figures for name, *figures in map(str.split, lines)}
    dots = {name: int(figures[0]) for name, figures in rows.items()}
    wanted = [(name, dots[BITMAP_TWINS[name]], 0.0) for name in ("freetype5x7", "freetype10x20")]
    if size == SIZES[0]:
        wanted += [(name, known.dots, known.tolerance) for name, known in KNOWN.items()]
        print(f"dots {size}:", ", ".join(f"{name} {dots[name]}" for name in KNOWN))
    for name, (_, *beside_pixman) in rows.items():
        if beside_pixman:
            their_dots, ours, theirs = map(float, beside_pixman)
            wanted.append((name, int(their_dots), 0))
            print(f"time {size} {name}: {ours:.0f} ns, pixman {theirs:.0f} ns"
                  f" ({theirs / ours:.1f} times as long)")
    return [f"{name} sets {dots[name]} dots, not {count}" for name, count, tolerance in wanted
            if abs(dots[name] - count) > tolerance * count]


def main(build: str) -> int:
    program = Path(build, "tests/bench/draw/bench_draw")
    if not program.exists():
        sys.exit(f"{program} is missing: install pixman, then build the target bench_draw")
    missed = []
    for size in SIZES:
        faults = compare_costs(size, count_instructions(program, size))
        missed += [f"MISSED at {size}: {fault}" for fault in faults + compare_dots(program, size)]
    print("\n".join(missed) or "Every drawing target is met.")
    return 1 if missed else 0


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
    except subprocess.CalledProcessError as failure:
        sys.exit(failure.returncode)
