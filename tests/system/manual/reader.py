"""Follows the manual as a reader would, in the current folder.

The reader has dotglass installed, and nothing else. A block that names a device finds a stand-in
for it, with a model of its panel behind. One that opens a window gets an X server and key presses.
"""
import os
import re
import shlex
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from harness import BUILD, SOURCE, run
from manual_pages import Block
from stand_in_case import Bench, stand_in_variables

DESK = Path(__file__).resolve().parent / "desk"
PATIENCE_SECONDS = 30
ENVIRONMENT = {
    **{name: value for name, value in os.environ.items()
       if name not in ("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "SDL_VIDEODRIVER")},
    "DBUS_SESSION_BUS_ADDRESS": "disabled:", "PYTHONDONTWRITEBYTECODE": "1",
    "LIBRARY_PATH": str(BUILD), "LD_LIBRARY_PATH": str(BUILD), "PKG_CONFIG_PATH": str(DESK),
    "PYTHONPATH": f"{SOURCE / 'bindings/python'}:{DESK}",
    "DOTGLASS_LIBRARY": str(BUILD / "libdotglass.so")}
CC = "cc -std=c11 -Wall -Wextra -Wconversion -Werror $(pkg-config --cflags dotglass)"

DEVICE = re.compile(r"\b(?:i2c|spi|gpio):(?!none)[^\s\"]+")
WINDOW = re.compile(r'(--bus |bus ?= ?")window')
CHECKOUT = re.compile(r"\./dev |\bsudo |\bcmake |\bpip3? install|\bgit clone")


def needs_checkout(block: Block) -> bool:
    """Such a block builds or installs dotglass, which is the work of the package tests."""
    return block.language == "sh" and bool(CHECKOUT.search(block.code))


def shell(script: str, stand_in: str = "") -> list[str]:
    """Only our programs get the stand-in, as each process that has it writes a report."""
    programs = {"dotglass": BUILD / "dotglass", "python3": sys.executable}
    functions = "".join(f'{name}() {{ {stand_in} {shlex.quote(str(path))} "$@"; }}\n'
                        for name, path in programs.items())
    return ["bash", "-ec", functions + script]


def link_of(panel: str, bus: str) -> str:
    if bus.startswith("i2c:"):
        return "pcf8574" if re.match(r"hd44780|sed1278|\d", panel) else "i2c"
    if bus.startswith("spi:"):
        without_dc = "spi_plain" if "sharp" in panel else "spi_sync"
        return "spi" if re.search("dc=|rs=", bus) else without_dc
    return "8080" if "wr=" in bus else "6800" if re.search(r"data=(\d+:){7}", bus) else "4bit"


def run_on_module(script: str, code: str) -> None:
    """The module that `code` names must see no violation, and be left with a picture."""
    panel = re.findall(r'(?:--panel |Display\(")([^\s"]+)', code)[0]
    bus = DEVICE.findall(code)[0]
    variables = stand_in_variables(Bench(panel, link_of(panel, bus), bus))
    stand_in = " ".join(f"{name}={shlex.quote(value)}" for name, value in variables.items())
    # The loader carries on without a library that it cannot preload: never reach a real device.
    probe = "dotglass text a --panel hd44780-8x1 --bus i2c:stand-in-probe"
    run(*shell(probe, f"{stand_in} STAND_IN_ADDRESS=0x27"), env=ENVIRONMENT)
    run(*shell(script, stand_in), env=ENVIRONMENT)
    report, glass = Path("stand-in.txt"), Path("stand-in.pbm")
    violation = report.read_text().splitlines()[0]
    assert not violation, violation
    assert any(glass.read_bytes().split(b"\n", 2)[2]), "the glass is blank"
    report.unlink()
    glass.unlink()


def run_in_window(script: str, keys: list[str], key_ms: int) -> None:
    with ExitStack() as stack:
        def spawn(words: list[str], **options: Any) -> "subprocess.Popen[bytes]":
            process = subprocess.Popen(words, stdout=subprocess.PIPE, **options)
            stack.enter_context(process)
            stack.callback(process.terminate)
            return process

        def xdotool(*words: str) -> str:
            return run("xdotool", *words, env=environment, status=None).stdout.decode().strip()

        server = spawn(["Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24", "-noreset",
                        "-nolisten", "tcp"], stderr=subprocess.DEVNULL)
        assert server.stdout
        environment = {**ENVIRONMENT, "DISPLAY": ":" + server.stdout.readline().decode().strip()}
        program = spawn(shell(script), env=environment, stdin=subprocess.DEVNULL)
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (window := xdotool("search", "--onlyvisible", "--class", ".")):
            assert program.poll() is None and time.monotonic() < deadline, "no window opened"
            time.sleep(0.05)
        xdotool("windowfocus", "--sync", window)
        for key in [*keys, "q"]:
            time.sleep(key_ms / 1000)
            xdotool("key", key)
        program.communicate(timeout=PATIENCE_SECONDS)
        assert program.returncode == 0, f"it exited with {program.returncode}"


def script_for(block: Block) -> str:
    """Saves the block if it is a program, and gives the commands that try it."""
    if block.language == "sh":
        return block.code
    file = Path(block.file or {"c": "block.c", "python": "block.py"}[block.language])
    file.write_text(block.code, encoding="utf-8")
    if block.language == "python":
        return f"python3 {file}"
    if "fragment" in block.marks:
        file.write_text(f"void fragment(void) {{\n{block.code}}}\n", encoding="utf-8")
        return f"{CC} -Wno-unused -include {shlex.quote(str(DESK / 'fragment.h'))} -c {file}"
    if "int main(" not in block.code:
        return f"{CC} -c {file}"
    return f"{CC} {file} $(pkg-config --libs dotglass) -o {file.stem}\n./{file.stem}"


def follow(block: Block, key_ms: int = 0, devices: bool = True) -> None:
    """Runs a block of C, Python or shell, and fails if it does."""
    script = script_for(block)
    if block.language == "sh" and DEVICE.search(script):
        parts = [(line, line) for line in script.replace("\\\n", "").splitlines()]
    else:
        parts = [(script, re.sub(r"  # .*", "", block.code))]
    for commands, code in parts:
        if DEVICE.search(code):
            if devices:
                run_on_module(commands, code)
        elif WINDOW.search(code):
            run_in_window(commands, block.keys, key_ms)
        else:
            run(*shell(commands), env=ENVIRONMENT)
