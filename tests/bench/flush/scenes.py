"""The flush benchmark's animations, for a glass of any size. Each draws one frame afresh."""

import math
import random
from collections.abc import Callable
from pathlib import Path

from dotglass import Align, Anchor, Canvas, Font, Ink

FRAMES = 40
WORDS = ("air belt brake coil door drain feed filter gate heat idle lamp load oil oven rinse spin "
         "steam stock tray vent wash water weight").split()
TEXT, SMALL = Font("sans7"), Font("5x7")

Scene = Callable[[Canvas, int], None]


def phrase(number: int, canvas: Canvas) -> str:
    """The same words for the same number, in a ragged line that may run off the glass."""
    dice = random.Random(number)
    return " ".join(dice.choices(WORDS, k=dice.randint(1, canvas.width // 28 + 1)))


def title(canvas: Canvas, text: str) -> None:
    canvas.text(0, 0, text, font=TEXT)
    canvas.line(0, TEXT.height, canvas.width - 1, TEXT.height)


def clock(canvas: Canvas, frame: int) -> None:
    """Seconds tick under a title."""
    title(canvas, "Kitchen")
    minutes, seconds = divmod(14 * 60 + 45 + frame, 60)
    canvas.text(canvas.width // 2, (canvas.height + TEXT.height) // 2,
                f"09:{minutes:02}:{seconds:02}", font=Font("sans13"),
                scale=max(1, canvas.width // 128), align=Align.CENTER, anchor=Anchor.MIDDLE)


def menu(canvas: Canvas, frame: int) -> None:
    """The selection moves down a list, which scrolls under its title once the end is in view."""
    title(canvas, "Settings")
    top = TEXT.height + 2
    rows = max(1, (canvas.height - top) // TEXT.height)
    first = max(0, frame - rows + 1)
    for row in range(rows):
        canvas.text(2, top + row * TEXT.height, phrase(first + row, canvas)[:18], font=TEXT)
    canvas.rect(0, top + (frame - first) * TEXT.height, canvas.width, TEXT.height, fill=True,
                ink=Ink.XOR)


def log(canvas: Canvas, frame: int) -> None:
    """Lines move up by one a frame."""
    for row in range(canvas.height // SMALL.height):
        canvas.text(0, row * SMALL.height, f"{frame + row:03} {phrase(frame + row, canvas)}",
                    font=SMALL)


def credits(canvas: Canvas, frame: int) -> None:
    """Lines move up by one dot a frame."""
    for line in range((canvas.height + FRAMES) // TEXT.height + 1):
        canvas.text(canvas.width // 2, line * TEXT.height - frame, phrase(line, canvas), font=TEXT,
                    align=Align.CENTER)


def chart(canvas: Canvas, frame: int) -> None:
    """A noisy trace moves left by one dot a frame, under its latest value."""
    levels = [0.5 + 0.35 * math.sin(time / 17) + random.Random(time).uniform(-0.06, 0.06)
              for time in range(frame, frame + canvas.width - 2)]
    canvas.text(0, 0, f"Load {levels[-1] * 100:.1f} kg", font=TEXT)
    height = canvas.height - TEXT.height
    canvas.rect(0, TEXT.height, canvas.width, height)
    canvas.polyline((x + 1, canvas.height - int(level * height)) for x, level in enumerate(levels))


def bounce(step: int, room: int) -> int:
    return room - abs(step % (2 * room) - room)


def sprite(canvas: Canvas, frame: int) -> None:
    """A disc bounces over a grid."""
    for y in range(0, canvas.height, 8):
        canvas.line(0, y, canvas.width - 1, y, dash=1, gap=7)
    radius = canvas.height // 10
    canvas.circle(radius + bounce(3 * frame, canvas.width - 2 * radius),
                  radius + bounce(2 * frame, canvas.height - 2 * radius), radius, fill=True)


def pages(canvas: Canvas, frame: int) -> None:
    """Every frame is another page of text."""
    for row in range(canvas.height // TEXT.height + 1):
        canvas.text(0, row * TEXT.height, phrase(100 * frame + row, canvas), font=TEXT)


def noise(canvas: Canvas, frame: int) -> None:
    """Every dot is random."""
    dots = random.Random(frame).randbytes((canvas.width + 7) // 8 * canvas.height)
    canvas.blit(0, 0, Canvas.frombytes(*canvas.size, dots))


def gauges(canvas: Canvas, frame: int) -> None:
    """A slowly moving bar on each row of characters."""
    for row in range(canvas.height // 8):
        level = 0.5 + 0.45 * math.sin(frame / (9 + row) + 2 * row)
        canvas.rect(0, row * 8, int(level * canvas.width), 7, fill=True)


def spectrum(canvas: Canvas, frame: int) -> None:
    """An upright bar of random height in each column of characters."""
    dice = random.Random(frame)
    for x in range(0, canvas.width, 5):
        height = dice.randrange(canvas.height)
        canvas.rect(x, canvas.height - height, 5, height, fill=True)


def ball(canvas: Canvas, frame: int) -> None:
    """A small ring bounces across the cells."""
    canvas.circle(3 + bounce(2 * frame, canvas.width - 7), 3 + bounce(frame, canvas.height - 7), 3)


def digits(canvas: Canvas, frame: int) -> None:
    """A counter as tall as the glass, which needs far more than 8 patterns."""
    canvas.text(canvas.width // 2, 4, str(1870 + frame), font=Font("digits24"), align=Align.CENTER)


def wave(canvas: Canvas, frame: int) -> None:
    """A sine wave travels left."""
    middle = (canvas.height - 1) / 2
    canvas.polyline((x, round(middle + (middle - 2) * math.sin((x + 2 * frame) / 9)))
                    for x in range(canvas.width))


UI_SCENES = (clock, menu, log, credits, chart, sprite, pages)
GRAPHIC_SCENES = (*UI_SCENES, noise)
CHARACTER_SCENES = (gauges, spectrum, ball, digits, wave)


def write_scene(folder: Path, size: str, scene: Scene) -> Path:
    """Writes the frames as one PBM file, WxH-NAME.pbm, and returns its path."""
    width, height = map(int, size.split("x"))
    path = folder / f"{size}-{scene.__name__}.pbm"
    with path.open("wb") as file:
        for frame in range(FRAMES):
            canvas = Canvas(width, height)
            scene(canvas, frame)
            file.write(b"P4\n%d %d\n" % (width, height) + canvas.tobytes())
    return path
