#!/usr/bin/env python3
"""Bus writes, wrong dots and instructions a flush: run.py BUILD [WxH-NAME.pbm | FOLDER]..."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import mean

from scenes import write_scenes

PANELS = {"128x64": "g1216", "320x240": "g324e", "100x32": "wh2004g1"}
MOST_INSTRUCTIONS = {"g1216": 100_000, "g324e": 1_000_000, "wh2004g1": 1_000_000}
U8G2_WRITES = {"g1216": 1056, "g324e": 10620}
UI_SCENES = ("clock", "menu", "log", "credits", "chart", "sprite", "pages")

# The reference planners' figures on the standard scenes; see docs/benchmarks.md.
REFERENCE_WRITES = {
    "g1216": dict(clock=30.7, menu=387.7, log=80.6, credits=48.5, chart=200.8, sprite=39.4,
                  pages=613.2, noise=1042.4),
    "g324e": dict(clock=179.6, menu=1080.0, log=327.0, credits=47.0, chart=1439.4, sprite=173.9,
                  pages=5858.1, noise=9604.0),
    "wh2004g1": dict(gauges=10.6, spectrum=61.9, ball=26.5, digits=59.3, wave=74.8),
}
REFERENCE_WRONG_DOTS = dict(digits=8127, wave=1862)


class Bench:
    """Runs workloads, and remembers the targets that they miss."""

    def __init__(self, build: Path, scratch: Path) -> None:
        self.program = str(build / "tests/bench/flush/bench_flush")
        self.scratch = scratch
        self.missed = 0
        self.ui_writes: dict[str, list[float]] = {}

    def figure(self, name: str, value: float, most: float | None, digits: int = 0) -> str:
        text = f"{name} {value:.{digits}f}"
        if most is None:
            return text
        self.missed += value > most
        return f"{text} ({'MISSED' if value > most else 'target'} {most:.{digits}f})"

    def output(self, panel: str, *workload: str) -> str:
        return subprocess.check_output([self.program, panel, "preview", *workload], text=True)

    def instructions(self, panel: str, *workload: str) -> int:
        counts = self.scratch / "callgrind.out"
        subprocess.check_call([
            "valgrind", "-q", "--tool=callgrind", "--toggle-collect=counted_flush",
            f"--callgrind-out-file={counts}", self.program, panel, "null", *workload])
        return int(re.findall(r"^(?:summary|totals): (\d+)", counts.read_text(), re.M)[0])

    def scene(self, path: Path) -> None:
        size, _, name = path.stem.partition("-")
        if size not in PANELS:
            sys.exit(f"{path}: a scene's name must begin with one of {', '.join(PANELS)}")
        panel = PANELS[size]
        lines = self.output(panel, "scene", str(path)).splitlines()
        writes, wrong, repeated = zip(*([int(word) for word in line.split()] for line in lines))
        average = mean(writes[1:] or writes)
        graphic = panel in U8G2_WRITES
        reference = REFERENCE_WRITES[panel].get(name)
        most_writes = reference and 1.05 * reference + (8 if graphic else 2)
        most_wrong = 1.02 * REFERENCE_WRONG_DOTS.get(name, 0) if graphic or reference else None
        cost = self.instructions(panel, "scene", str(path)) / len(lines)
        print(f"flush {panel} {name}",
              self.figure("writes", average, most_writes, 1),
              self.figure("wrong", sum(wrong), most_wrong),
              self.figure("unchanged", sum(repeated), 0),
              self.figure("instructions", cost, MOST_INSTRUCTIONS[panel]), flush=True)
        if graphic and name in UI_SCENES:
            self.ui_writes.setdefault(panel, []).append(average)

    def summaries(self, panels: set[str]) -> None:
        for panel, writes in self.ui_writes.items():
            product = 1.0
            for average in writes:
                product *= U8G2_WRITES[panel] / max(average, 1)
            print(f"flush {panel}: {product ** (1 / len(writes)):.1f} times fewer writes than u8g2"
                  f" (geometric mean of {len(writes)} UI scenes)")
        if "g1216" in panels:
            ratio = float(self.output("g1216", "time", "-"))
            print("flush g1216 full-frame", self.figure("time-ratio", ratio, 0.6, 2))
        if "wh2004g1" in panels:
            cost = self.instructions("wh2004g1", "clock", "40") / 40
            print("flush wh2004g1 rom-characters", self.figure("instructions", cost, 20_000))


def main(build: str, *arguments: str) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        paths = [path for given in map(Path, arguments)
                 for path in (sorted(given.glob("*.pbm")) if given.is_dir() else [given])]
        if not arguments:
            print("No scene files were given, so these are made up; they have no reference.")
            paths = write_scenes(Path(scratch))
        if not paths:
            sys.exit(f"there is no .pbm file in {' or '.join(arguments)}")
        bench = Bench(Path(build), Path(scratch))
        for path in paths:
            bench.scene(path)
        bench.summaries({PANELS[path.stem.partition("-")[0]] for path in paths})
    return 1 if bench.missed else 0


if __name__ == "__main__":
    try:
        sys.exit(main(*sys.argv[1:]) if sys.argv[1:] else __doc__)
    except subprocess.CalledProcessError as failure:
        sys.exit(failure.returncode)
