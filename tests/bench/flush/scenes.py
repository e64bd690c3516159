"""Makes a few animations, so that the flush benchmark has work when it is given no scene files."""

import random
from collections.abc import Callable, Iterator
from pathlib import Path

FRAMES = 40
Frames = Iterator[list[int]]  # each frame is a list of rows, and each row a number of `width` bits


def scrolling(width: int, height: int, dice: random.Random) -> Frames:
    """Lines of ragged length move up under a fixed header."""
    rows = [dice.getrandbits(width) for _ in range(8)] + [0] * (height - 8)
    for _ in range(FRAMES):
        length = dice.randrange(width // 4, width)
        line = [dice.getrandbits(length) << (width - length) for _ in range(7)] + [0]
        rows = rows[:8] + rows[16:] + line
        yield rows


def block(width: int, height: int, dice: random.Random) -> Frames:
    """A square crosses a blank screen."""
    for frame in range(FRAMES):
        x, y = frame * 2 % (width - 8), frame % (height - 8)
        yield [0xFF << x if y <= row < y + 8 else 0 for row in range(height)]


def snow(width: int, height: int, dice: random.Random) -> Frames:
    """Every dot is random."""
    for _ in range(FRAMES):
        yield [dice.getrandbits(width) for _ in range(height)]


def write_scenes(folder: Path) -> list[Path]:
    """Writes multi-image PBM files named WxH-NAME.pbm, and returns their paths."""
    wanted: list[tuple[int, int, Callable[[int, int, random.Random], Frames]]] = [
        (width, height, scene)
        for width, height in ((128, 64), (320, 240))
        for scene in (scrolling, block, snow)
    ]
    paths = []
    for width, height, scene in [*wanted, (100, 32, block)]:
        paths.append(folder / f"{width}x{height}-{scene.__name__}.pbm")
        with paths[-1].open("wb") as file:
            for rows in scene(width, height, random.Random(1)):
                file.write(b"P4\n%d %d\n" % (width, height))
                for row in rows:
                    file.write((row << -width % 8).to_bytes((width + 7) // 8, "big"))
    return paths
