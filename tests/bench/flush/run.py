#!/usr/bin/env python3
"""Bus writes, wrong dots and instructions a flush: run.py BUILD [WxH-NAME.pbm | FOLDER]..."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import geometric_mean, mean
from typing import NamedTuple

import dotglass

import reference
from scenes import CHARACTER_SCENES, GRAPHIC_SCENES, UI_SCENES, write_scene


class Panel(NamedTuple):
    name: str
    size: str
    planner: reference.Planner | None  #: None on a character module.
    u8g2_writes: int = 0  #: For every frame, where that was recorded.
    most_instructions: int = 0  #: 0: not counted.
    idle_writes: int = 0  #: For an unchanged frame: a Sharp panel's VCOM must go on alternating.


PANELS = (
    Panel("g1216", "128x64", reference.hd61202, 1056, 100_000),
    Panel("g324e", "320x240", reference.sed1330, 10620, 1_000_000),
    Panel("ssd1306-128x64", "128x64", reference.ssd1306, 1056, 100_000),
    Panel("ssd1306-128x32", "128x32", reference.ssd1306),
    Panel("ssd1306-72x40", "72x40", reference.ssd1306),
    Panel("ssd1306-64x48", "64x48", reference.ssd1306),
    Panel("sh1106-128x64", "128x64", reference.ssd1306, 1056),
    Panel("sh1107-128x128", "128x128", reference.sh1107),
    Panel("st7567-128x64", "128x64", reference.ssd1306),
    Panel("pcd8544-84x48", "84x48", reference.pcd8544),
    Panel("st7920-128x64", "128x64", reference.st7920, 1168),
    Panel("t6963c-240x128", "240x128", reference.t6963c),
    Panel("t6963c-240x64", "240x64", reference.t6963c),
    Panel("sharp-144x168", "144x168", reference.sharp, idle_writes=2),
    Panel("sharp-400x240", "400x240", reference.sharp, idle_writes=2),
    Panel("wh2004g1", "100x32", None, most_instructions=1_000_000),
)
CHECKSUM_LEAD = 3  # Over u8g2, with 256 bytes of checksums on a 128x64 panel.


def scene_name(path: Path) -> str:
    return path.stem.partition("-")[2]


class Bench:
    """Runs workloads, and remembers the targets that they miss."""

    def __init__(self, build: Path, scratch: Path) -> None:
        self.program = str(build / "tests/bench/flush/bench_flush")
        self.scratch = scratch
        self.missed = 0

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

    def play(self, panel: Panel, workload: str, path: Path) -> tuple[float, int, int]:
        """Mean writes after the first frame, wrong dots, and writes for flushing frames again."""
        lines = self.output(panel.name, workload, str(path)).splitlines()
        writes, wrong, repeated = zip(*([int(word) for word in line.split()] for line in lines))
        return mean(writes[1:] or writes), sum(wrong), sum(repeated)

    def scene(self, panel: Panel, path: Path) -> float:
        frames = [frame.to_numpy().astype("uint8") for frame in dotglass.load_frames(path)]
        writes, wrong, repeated = self.play(panel, "scene", path)
        yardstick = mean(panel.planner(frames)) if panel.planner and frames[1:] else None
        figures = [self.figure("writes", writes, yardstick and 1.05 * yardstick + 8, 1),
                   *([] if yardstick is None else [f"reference {yardstick:.1f}"]),
                   self.figure("wrong", wrong, 0 if panel.planner else None),
                   self.figure("unchanged", repeated, panel.idle_writes * len(frames))]
        if panel.most_instructions:
            cost = self.instructions(panel.name, "scene", str(path)) / len(frames)
            figures.append(self.figure("instructions", cost, panel.most_instructions))
        print("flush", panel.name, scene_name(path), *figures, flush=True)
        return writes

    def checksum_scene(self, panel: Panel, path: Path) -> float:
        writes, wrong, _ = self.play(panel, "checksums", path)
        print("flush", panel.name, scene_name(path), "with checksums", f"writes {writes:.1f}",
              self.figure("wrong", wrong, 0), flush=True)
        return writes

    def lead(self, panel: Panel, label: str, writes: list[float], least: float = 0) -> None:
        lead = geometric_mean(panel.u8g2_writes / max(average, 1) for average in writes)
        self.missed += lead < least
        verdict = f" ({'MISSED' if lead < least else 'target'} {least})" if least else ""
        print(f"flush {panel.name}{label}: {lead:.1f} times fewer writes than u8g2{verdict},"
              f" in the geometric mean of {len(writes)} UI scenes")

    def panel(self, panel: Panel, paths: list[Path]) -> None:
        writes = {path: self.scene(panel, path) for path in paths}
        ui_names = [scene.__name__ for scene in UI_SCENES]
        ui_paths = [path for path in paths if scene_name(path) in ui_names]
        if panel.u8g2_writes and ui_paths:
            self.lead(panel, "", [writes[path] for path in ui_paths])
        if panel.name in ("g1216", "ssd1306-128x64") and ui_paths:
            self.lead(panel, " with checksums",
                      [self.checksum_scene(panel, path) for path in ui_paths],
                      CHECKSUM_LEAD if len(ui_paths) == len(ui_names) else 0)
        if panel.name == "g1216":
            ratio = float(self.output(panel.name, "time", "-"))
            print("flush g1216 full-frame", self.figure("time-ratio", ratio, 0.6, 2))
        if panel.name == "wh2004g1":
            cost = self.instructions(panel.name, "clock", "40") / 40
            print("flush wh2004g1 rom-characters", self.figure("instructions", cost, 20_000))


def own_scenes(folder: Path) -> list[Path]:
    sizes = {panel.size: GRAPHIC_SCENES if panel.planner else CHARACTER_SCENES for panel in PANELS}
    return [write_scene(folder, size, scene) for size, scenes in sizes.items() for scene in scenes]


def given_scenes(arguments: tuple[str, ...]) -> list[Path]:
    paths = [path for given in map(Path, arguments)
             for path in (sorted(given.glob("*.pbm")) if given.is_dir() else [given])]
    if not paths:
        sys.exit(f"there is no .pbm file in {' or '.join(arguments)}")
    sizes = sorted({panel.size for panel in PANELS})
    for path in paths:
        if path.stem.partition("-")[0] not in sizes:
            sys.exit(f"{path}: a scene's name must begin with one of {', '.join(sizes)}")
    return paths


def main(build: str, *arguments: str) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        paths = given_scenes(arguments) if arguments else own_scenes(Path(scratch))
        bench = Bench(Path(build), Path(scratch))
        for panel in PANELS:
            if its_paths := [path for path in paths if path.name.startswith(panel.size + "-")]:
                bench.panel(panel, its_paths)
    return 1 if bench.missed else 0


if __name__ == "__main__":
    try:
        sys.exit(main(*sys.argv[1:]) if sys.argv[1:] else __doc__)
    except subprocess.CalledProcessError as failure:
        sys.exit(failure.returncode)
