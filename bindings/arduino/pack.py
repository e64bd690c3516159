#!/usr/bin/env python3
"""usage: pack.py ZIP

Packs this folder and the portable tier as a library for the Arduino IDE and PlatformIO. They
compile all of src/ with no flags of ours, and put it on every sketch's include path. So the sources
go under src/dotglass/, where their names cannot clash, and status.h itself says that this is
firmware.
"""
import re
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
INNER_INCLUDE = re.compile(r'#include "((?:core|fonts|drivers)/[^"]+)"')


def portable_sources() -> set[Path]:
    """The files that cmake/sources.cmake counts as portable, and the headers that they include."""
    cmake = (ROOT / "cmake/sources.cmake").read_text()
    folders = re.findall(r"set\(dotglass_portable_folders([^)]*)\)", cmake)[0].split()
    hosted = re.findall(r'EXCLUDE REGEX "(.*)"', cmake)[0].replace("\\\\", "\\")
    waiting = [path for folder in folders for path in ROOT.glob(f"{folder}/*.c")
               if not re.search(hosted, path.as_posix())]
    found = set(waiting)
    while waiting:
        included = {ROOT / name for name in INNER_INCLUDE.findall(read(waiting.pop()))}
        waiting += included - found
        found |= included
    return found


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def version() -> str:
    header = read(ROOT / "include/dotglass/status.h")
    return ".".join(re.findall(r"#define DG_VERSION_(?:MAJOR|MINOR|PATCH) (\d+)", header))


def keywords() -> str:
    """The IDE colours these: the types and the public calls of the C++ headers."""
    headers = "".join(map(read, sorted(HERE.glob("src/**/*.h"))))
    headers = re.sub(r"(?s)namespace detail\s*\{.*?// namespace detail", "", headers)
    types = re.findall(r"^(?:template <.*> )?(?:class|using) (\w+)", headers, re.M)
    public = "".join(re.findall(r"^  public:$(.*?)^(?:  protected:|  private:|};)", headers,
                                re.M | re.S))
    calls = re.findall(r"^    [a-z][\w ]+ \*?([a-z]\w+)\(", public, re.M)
    return "".join(f"{word}\tKEYWORD{kind}\n"
                   for kind, words in [(1, types), (2, calls)] for word in sorted(set(words)))


def contents() -> Iterator[tuple[str, str]]:
    yield "library.properties", read(HERE / "library.properties").replace("@VERSION@", version())
    yield "keywords.txt", keywords()
    yield "LICENSE", read(ROOT / "LICENSE")
    yield "README.md", read(ROOT / "docs/arduino.md")
    for path in [*HERE.glob("src/**/*.*"), *HERE.glob("examples/**/*.*")]:
        yield path.relative_to(HERE).as_posix(), read(path)
    for path in ROOT.glob("examples/thermostat/thermostat.[ch]"):
        yield f"examples/Thermostat/{path.name}", read(path)
    for path in ROOT.glob("include/dotglass/*.h"):
        text = read(path)
        if path.name == "status.h":
            text = text.replace("#include", "#define DG_FREESTANDING 1\n\n#include", 1)
        yield f"src/dotglass/{path.name}", text
    for path in portable_sources():
        yield (f"src/dotglass/{path.relative_to(ROOT).as_posix()}",
               INNER_INCLUDE.sub(r'#include "dotglass/\1"', read(path)))


def pack(path: Path) -> None:
    files = sorted(contents())
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in files:
            entry = zipfile.ZipInfo(f"dotglass/{name}")  # Undated, so that packing is repeatable.
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, text, zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    pack(Path(sys.argv[1]))
