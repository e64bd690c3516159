"""A yardstick for the library's planner: what a plain one with unlimited time would send.

It sends the bytes that changed, writes through a gap where that is cheaper than a new address, and
tries every hardware scroll. It only counts writes, and shares no code with the library.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy

Grid = Any  #: A numpy array of two dimensions.
Planner = Callable[[list[Grid]], Iterator[int]]  #: From frames of dots to each later one's writes.

RING_LINES = 64
UNKNOWN = 256  # A dot or byte off the glass, which differs from any other.


def runs_cost(changed: Grid, per_line: int, per_run: int, per_unit: int = 1) -> int:
    """The writes for each line's changed units, with the addresses of lines and of runs."""
    lines, places = numpy.nonzero(changed)
    gaps = (numpy.diff(places) - 1)[numpy.diff(lines) == 0] * per_unit
    return int(len(places) * per_unit + numpy.minimum(gaps, per_run).sum()
               + changed.any(axis=1).sum() * (per_line + per_run))


def after_scroll(old: Grid, new: Grid, rows: int, ring: int) -> Grid:
    """What still differs once the picture has moved up by `rows` in RAM of `ring` lines."""
    ram = numpy.full((ring, old.shape[1]), UNKNOWN, numpy.int16)
    ram[:len(old)] = old
    return numpy.roll(ram, -rows, axis=0)[:len(new)] != new


def page_planner(frames: list[Grid], per_run: int, scrolls: bool, chips: int = 1) -> Iterator[int]:
    """Bytes are columns of 8 dots. Each page costs one write, and the start line another."""
    ring = RING_LINES if scrolls else len(frames[0])
    start = 0

    def cost(old: Grid, new: Grid, rows: int) -> int:
        changed = numpy.zeros((ring, new.shape[1]), bool)
        changed[:len(new)] = after_scroll(old, new, rows, ring)
        pages = numpy.roll(changed, start + rows, axis=0).reshape(ring // 8, 8, -1).any(axis=1)
        return runs_cost(pages.reshape(len(pages) * chips, -1), 1, per_run) + (rows != 0)

    for old, new in zip(frames, frames[1:]):
        writes, rows = min((cost(old, new, rows), rows) for rows in range(ring if scrolls else 1))
        start += rows
        yield writes


def changed_bytes(frames: list[Grid]) -> Iterator[Grid]:
    for old, new in zip(frames, frames[1:]):
        yield numpy.packbits(old != new, axis=1) != 0


def st7920(frames: list[Grid]) -> Iterator[int]:
    """Words of 16 dots, with the lower half of the glass to the right of the upper in RAM."""
    for changed in changed_bytes(frames):
        words = changed[:, 0::2] | changed[:, 1::2]
        yield runs_cost(numpy.hstack(numpy.split(words, 2)), 0, 2, per_unit=2)


def t6963c(frames: list[Grid]) -> Iterator[int]:
    """A run takes an address of 3 writes, and 2 to start and end it."""
    return (runs_cost(changed.reshape(1, -1), 0, 5) for changed in changed_bytes(frames))


def sharp(frames: list[Grid]) -> Iterator[int]:
    """Whole lines, each with an address and a trailer, in one transfer."""
    for changed in changed_bytes(frames):
        lines = int(changed.any(axis=1).sum())
        yield lines and lines * (changed.shape[1] + 2) + 2


def sed1330(frames: list[Grid]) -> Iterator[int]:
    """A run takes 4 writes, and goes rightwards or downwards. A scroll takes 3."""
    packed = [numpy.packbits(frame, axis=1) for frame in frames]
    for old, new in zip(packed, packed[1:]):
        best = new.size + 4
        for rows in sorted(range(1 - len(new), len(new)), key=abs):
            changed = after_scroll(old, new, rows, 2 * len(new))
            if numpy.count_nonzero(changed) < best:
                runs = min(runs_cost(changed.reshape(1, -1), 0, 4), runs_cost(changed.T, 0, 4))
                best = min(best, runs + 3 * (rows != 0))
        yield best


hd61202: Planner = partial(page_planner, per_run=1, scrolls=True, chips=2)
ssd1306: Planner = partial(page_planner, per_run=2, scrolls=True)
sh1107: Planner = partial(page_planner, per_run=2, scrolls=False)
pcd8544: Planner = partial(page_planner, per_run=1, scrolls=False)
