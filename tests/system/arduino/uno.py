"""Builds sketches on the packed library with arduino-builder, and runs them in simulate_uno."""
import json
import re
import shutil
import subprocess
import zipfile
from dataclasses import dataclass, field
from pathlib import Path

HERE = Path(__file__).resolve().parent
LINKS = ["6800", "8080", "4bit", "mapped", "spi", "i2c", "pcf8574", "mcp23008", "spi_sync",
         "spi_plain", "spi_9bit"]
FIRST_BIT = {"data": 0, "nibble": 4, "rs": 8, "wr": 10, "reset": 12, "e": 13, "cs": 21}
# The linker may remark on the type of a panel row, since C++ cannot say that it is in flash.
OUR_WARNING = re.compile(r"/(Dotglass\w*|dotglass/arduino/\w+|sketch)\.\w+:.*warning: (?!type of)")


@dataclass
class Module:
    """What is wired to the Uno: `pins` has its pin numbers for each of FIRST_BIT's signals."""
    panel: str
    link: str
    address: int = 0
    pins: dict[str, list[int]] = field(default_factory=dict)


@dataclass
class Frame:
    cycles: int  # Without those spent waiting for I2C or SPI.
    bus_bytes: int
    writes: int
    free_ram: int
    led: int
    backlight: int
    glass: bytes  # A PBM file.


def output(*words: object, cwd: Path | None = None) -> tuple[str, str]:
    done = subprocess.run(list(map(str, words)), cwd=cwd, capture_output=True, text=True)
    if done.returncode != 0:
        raise SystemExit(f"{words[0]} failed:\n{done.stdout[-2000:]}{done.stderr[-6000:]}")
    return done.stdout, done.stderr


class Uno:
    """Each sketch is built at the same path, so that the library is compiled only once."""

    def __init__(self, library: Path, simulator: Path) -> None:
        self.folder = library.parent / "uno"
        self.simulator = simulator
        self.examples = self.folder / "libraries/dotglass/examples"
        self.elf = self.folder / "build/sketch.ino.elf"
        shutil.rmtree(self.folder, ignore_errors=True)
        with zipfile.ZipFile(library) as archive:
            archive.extractall(self.folder / "libraries")
        (self.folder / "build").mkdir()

    def build(self, source: str, *more: Path) -> tuple[int, int]:
        """Returns the bytes of flash and of static RAM. A warning in the C++ layer fails."""
        sketch = self.folder / "sketch"
        for folder in [sketch, self.folder / "build/sketch"]:
            shutil.rmtree(folder, ignore_errors=True)
        sketch.mkdir()
        (sketch / "sketch.ino").write_text(source, encoding="utf-8")
        for path in [HERE / "probe.cpp", *more]:
            shutil.copy(path, sketch)
        _, warnings = output(
            "arduino-builder", "-hardware", "/usr/share/arduino/hardware", "-hardware",
            "/usr/share/arduino-builder", "-tools", "/usr/bin", "-fqbn", "arduino:avr:uno",
            "-libraries", self.folder / "libraries", "-build-path", self.folder / "build",
            "-prefs", "compiler.cpp.extra_flags=-DDECIMAL_DIG=9", "-warnings", "all",
            sketch / "sketch.ino")
        ours = list(filter(OUR_WARNING.search, warnings.splitlines()))
        if ours:
            raise SystemExit("\n".join(ours))
        text, data, bss = map(int, output("avr-size", self.elf)[0].splitlines()[1].split()[:3])
        return text + data, data + bss

    def run(self, module: Module, frames: int) -> list[Frame]:
        """Runs the latest build. It fails if the module's datasheet is broken in any way."""
        wires = [f"{pin}={bit}" for signal, pins in module.pins.items()
                 for bit, pin in enumerate(pins, FIRST_BIT[signal])]
        lines, _ = output(self.simulator, self.elf, frames, module.panel, LINKS.index(module.link),
                          module.address, *wires, cwd=self.folder)
        reports = [json.loads(line) for line in lines.splitlines() if line.startswith("{")]
        return [Frame(**report, glass=(self.folder / f"frame-{number}.pbm").read_bytes())
                for number, report in enumerate(reports)]
