"""Runs the real programs with stand_in.so preloaded in place of Linux's device nodes.

Its settings, given to StandInCase.run_on() in lower case:

    fail_at, errno   the access (a call on GPIO lines, or a serial byte) that fails, and how
    signals          every call is interrupted once
    short            the most bytes that a transfer takes
    open_errno       opening any device fails so
    label, busy_line, old_kernel, stuck_low, stuck_high    GPIO; the last two are pin masks
    bufsiz, alignment, mode_bits                           SPI
    adapter          the I2C adapter's name, which picks a USB one; `unnamed` hides it
    address, owned, hz, functions, adapter_limit, backpack I2C
"""
import functools
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

from harness import BUILD, ScratchCase, Word, read_pbm, run

LINKS = ["6800", "8080", "4bit", "mapped", "spi", "i2c", "pcf8574", "mcp23008", "spi_sync",
         "spi_plain", "spi_9bit"]
FIRST_PIN = {"data": 0, "rs": 8, "dc": 8, "rw": 9, "wr": 10, "rd": 11, "reset": 12, "e": 13,
             "cs": 21, "backlight": 29}
DATA = "data=5:6:13:19:26:16:20:21"


@dataclass(frozen=True)
class Bench:
    """A module, the link that it is wired by, and the bus string that says so."""
    panel: str
    link: str
    bus: str

    def plus(self, options: str) -> "Bench":
        return Bench(self.panel, self.link, f"{self.bus},{options}")


G1216 = Bench("g1216", "6800", f"gpio:/dev/gpiochip4,{DATA},rs=25,e=24,cs=22:23,reset=27,rw=17")
G2446 = Bench("g2446", "8080", f"gpio:{DATA},rs=25,wr=24,rd=17,cs=22,reset=27")
NIBBLES = Bench("hd44780-16x2", "4bit", "gpio:pinctrl-rp1,rs=25,e=24,data=23:17:18:22,rw=4")
SPI = Bench("wh2004g1", "spi", "spi:/dev/spidev0.0,rs=25")
I2C = Bench("wh2004g1", "i2c", "i2c:/dev/i2c-1,addr=0x3c")
BACKPACK = Bench("hd44780-20x4", "pcf8574", "i2c:/dev/i2c-1,addr=0x27")


@dataclass
class Outcome:
    output: str
    errors: str
    violation: str
    counts: dict[str, int]
    glass: list[str]


def solder(bus: str) -> dict[str, int]:
    """The module's pin on each GPIO line that `bus` names."""
    wires = {}
    for option in bus.partition(":")[2].split(","):
        key, _, value = option.partition("=")
        if key in FIRST_PIN:
            lines = value.split(":")
            first = 8 - len(lines) if key == "data" else FIRST_PIN[key]
            wires.update({f"line{line}": 1 << pin for pin, line in enumerate(lines, first)})
    return wires


def stand_in_variables(bench: Bench, **settings: Any) -> dict[str, str]:
    """What to add to a program's environment, so that it finds `bench` behind the device nodes."""
    settings = {"panel": bench.panel, "link": LINKS.index(bench.link),
                "address": {"i2c": 0x3C, "mcp23008": 0x20}.get(bench.link, 0x27),
                **solder(bench.bus), **settings}
    return {"LD_PRELOAD": str(BUILD / "tests/system/devices/stand_in.so"),
            "ASAN_OPTIONS": os.environ.get("ASAN_OPTIONS", "") + ":verify_asan_link_order=0",
            **{f"STAND_IN_{key.upper()}": str(value) for key, value in settings.items()}}


@functools.cache
def preview(panel: str, *words: str) -> list[str]:
    """The dots that the command puts on a sound module."""
    run(BUILD / "dotglass", *words, "--panel", panel, "-o", "preview.pbm")
    return read_pbm(Path("preview.pbm"))


class StandInCase(ScratchCase):
    probed = False

    def setUp(self) -> None:
        """The loader carries on without a library that it cannot preload, so no test names a
        device until a path that only the stand-in knows has worked."""
        super().setUp()
        if not StandInCase.probed:
            self.command(Bench("hd44780-8x1", "pcf8574", "i2c:stand-in-probe"), "text", "a")
            StandInCase.probed = True

    def run_on(self, bench: Bench, *words: Word, status: Optional[int] = 0,
               **settings: Any) -> Outcome:
        environment = {**os.environ, **stand_in_variables(bench, **settings)}
        Path("stand-in.txt").unlink(missing_ok=True)
        done = run(*words, status=status, env=environment)
        violation, *lines = Path("stand-in.txt").read_text().splitlines()
        counts = {name: int(count) for name, count in map(str.split, lines)}
        self.assertEqual(counts["open_nodes"], 0)
        return Outcome(done.stdout.decode(), done.stderr.decode(), violation, counts,
                       read_pbm(Path("stand-in.pbm")))

    def command(self, bench: Bench, *words: Word, **settings: Any) -> Outcome:
        """An option in `words` overrides the bench's."""
        return self.run_on(bench, BUILD / "dotglass", words[0], "--panel", bench.panel,
                           "--bus", bench.bus, *words[1:], **settings)

    def shows_text(self, bench: Bench, **settings: Any) -> Outcome:
        """The module must end up with the preview's dots, having seen no violation."""
        words = ["text", "Grüße: 21 °C, and the quick brown fox jumps over the lazy dog"]
        outcome = self.command(bench, *words, **settings)
        self.assertEqual(outcome.violation, "", bench)
        self.assertEqual(outcome.glass, preview(bench.panel, *words), bench)
        return outcome

    def refused(self, bench: Bench, *phrases: str, **settings: Any) -> None:
        """The command must fail with one line that holds every phrase."""
        message = self.command(bench, "text", "Hello", status=1, **settings).errors
        self.assertEqual(message.count("\n"), 1, message)
        for phrase in phrases:
            self.assertIn(phrase, message)
