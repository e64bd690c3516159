"""run.py COMMAND OS-BUILD O2-BUILD: size, speed and traffic of one firmware, beside u8g2's.

The builds are of project/, for a Cortex-M0+. docs/benchmarks.md has the method.
"""

import subprocess
import sys
from pathlib import Path
from statistics import geometric_mean, mean

import machine
from size_targets import judge

COLUMNS = ("flash", "ram", "stack", "draw", "flush", "writes")
U8G2 = {"u8g2 whole": (6232, 1196, 320, 253027, 7160, 1056),
        "u8g2 page": (6344, 300, 320, 555029, 9554, 1056),
        "u8g2 whole -O2": (7200, 1196, 372, 259023, 6670, 1056)}
U8G2_WORKLOADS = dict(pixel=152, hline=475, vline=634, line=8125, rect=2187, fill=10759,
                      xorfill=10669, circle=15711, disc=46065, tri=12258, blit=111557,
                      text5x7=67660, text10x20=67393)
OPERATIONS = 1000
LEAST_MEAN_LEAD = 2.5

# Each build's panel, and the most that it may cost.
SPEED = dict(draw=50000, flush=75000)
BUILDS: dict[str, tuple[str, dict[str, int]]] = {
    "shadow": ("g1216", dict(SPEED, flash=10240, ram=2248, stack=768, writes=80)),
    "no-shadow": ("g1216", {}),
    "strip": ("g1216", {}),
    "ssd1306": ("ssd1306-128x64", dict(SPEED, flash=10240, stack=768)),
}
MOST_AT_O2 = dict(flash=24576)


def print_row(name: str, figures: tuple[float, ...]) -> None:
    print(f"{name:18}" + "".join(f"{figure:9.0f}" for figure in figures), flush=True)


def last_glass(command: Path, panel: str, trace: list[str]) -> bytes:
    """The bus's waits return at once, so the trace has none."""
    text = "\n".join([f"dotglass-trace 1 {panel}", *trace, ""])
    return subprocess.check_output([command, "replay", "-", "--ignore-timing"], input=text.encode())


def measure(command: Path, label: str, program: Path, panel: str, most: dict[str, int],
            glasses: set[bytes]) -> list[str]:
    """Prints a row, adds the last picture to `glasses`, and returns its faults."""
    run = machine.run(program)
    figures = (*machine.footprint(program), run.stack,
               *(mean(frame[column] for frame in run.frames[1:]) for column in COLUMNS[3:]))
    print_row(label, figures)
    glasses.add(last_glass(command, panel, run.trace))
    return [fault for column, figure in zip(COLUMNS, figures) if column in most
            for fault in judge(f"{label} {column}", figure, most[column])]


def measure_workloads(program: Path) -> list[str]:
    leads = {}
    print(f"{'a drawing call':18} dotglass     u8g2     lead")
    for (name, theirs), run in zip(U8G2_WORKLOADS.items(), machine.run(program).frames):
        ours = run["draw"] / OPERATIONS
        leads[name] = theirs / ours
        print(f"{name:18}{ours:9.0f}{theirs:9}{leads[name]:9.2f}")
    lead = geometric_mean(leads[name] for name in U8G2_WORKLOADS)
    print(f"{'geometric mean':36}{lead:9.2f}")
    missed = [f"{name} is behind u8g2" for name in leads if leads[name] < 1]
    return missed + [f"the mean lead is under {LEAST_MEAN_LEAD}"] * (lead < LEAST_MEAN_LEAD)


def main(command: Path, for_size: Path, for_speed: Path) -> int:
    missed = []
    glasses: set[bytes] = set()
    print(f"{'instrument screen':18}" + "".join(f"{column:>9}" for column in COLUMNS))
    for name, (panel, most) in BUILDS.items():
        missed += measure(command, name, for_size / name, panel, most, glasses)
    missed += measure(command, "shadow -O2", for_speed / "shadow", "g1216", MOST_AT_O2, glasses)
    for name, figures in U8G2.items():
        print_row(name, figures)
    if len(glasses) != 1:
        missed.append("the builds end on different pictures")
    missed += measure_workloads(for_size / "workloads")
    for miss in missed:
        print("FAILED:", miss)
    return bool(missed)


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:])) if len(sys.argv) == 4 else __doc__)
