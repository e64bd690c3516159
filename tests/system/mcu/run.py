"""run.py COMMAND ARM-BUILD HOST-BUILD: checks the portable tier as built for a Cortex-M0+.

COMMAND is the dotglass command, whose models judge what the firmware put on its pins.
"""
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Union

# The most flash and static RAM for the smallest program.
TARGETS = {"full": (7000, 1172), "strip": (7000, 276)}

# Memory and string functions, and the compiler's integer helpers.
ALLOWED_IMPORTS = re.compile(
    r"mem(cpy|move|set|cmp|chr)|str(len|n?cmp|chr|cspn)|__gnu_thumb1_case_\w+"
    r"|__aeabi_(u?idiv(mod)?|u?ldivmod|lmul|l[al]s[lr])|__(clz|ctz|popcount|bswap)[sd]i2")


def output(*words: Union[str, Path]) -> str:
    done = subprocess.run(words, stdin=subprocess.DEVNULL, capture_output=True, text=True,
                          timeout=600)
    if done.returncode:
        sys.exit(f"{words[0]} failed:\n{done.stdout[-500:]}{done.stderr}")
    return done.stdout


def check_self_contained(library: Path) -> list[str]:
    symbols = re.findall(r"^[0-9a-f ]{8} (\w) (\S+)$", output("arm-none-eabi-nm", library), re.M)
    defined = {name for kind, name in symbols if kind != "U"}
    imports = sorted({name for _, name in symbols} - defined)
    print("mcu imports", *imports)
    return ([f"the portable tier calls {name}" for name in imports
             if not ALLOWED_IMPORTS.fullmatch(name)]
            + [f"{name} is a mutable global" for kind, name in symbols if kind in "bBdDC"])


def emulate(program: Path) -> str:
    return output("qemu-system-arm", "-machine", "microbit", "-display", "none", "-monitor", "none",
                  "-serial", "none", "-chardev", "stdio,id=console", "-semihosting-config",
                  "enable=on,target=native,chardev=console", "-kernel", program)


def replay(command: Path, trace: str) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "trace").write_text(trace)
        output(command, "replay", Path(folder, "trace"), "-o", Path(folder, "glass.pbm"))
        return Path(folder, "glass.pbm").read_bytes().split(b"\n", 2)[2]


def check_program(command: Path, on_arm: Path, on_host: Path) -> list[str]:
    """Each glass must equal the host build's, and any canvas printed for that panel."""
    faults = []
    canvases: dict[str, bytes] = {}
    ours, theirs = (re.split(r"(?=dotglass-trace )", text)[1:]
                    for text in (emulate(on_arm), output(on_host)))
    if not ours or len(ours) != len(theirs):
        return [f"{on_arm.name} printed {len(ours)} traces, and {len(theirs)} on the host"]
    for trace, twin in zip(ours, theirs):
        panel = trace.split()[2]
        glass = replay(command, trace)
        canvas = canvases.setdefault(panel, bytes.fromhex(trace.partition("# canvas")[2]))
        good = any(glass) and glass == replay(command, twin) and canvas in (b"", glass)
        print("mcu qemu", on_arm.name, panel, "ok" if good else "WRONG")
        if not good:
            faults.append(f"{on_arm.name} shows a wrong picture on {panel}")
    return faults


def footprint(program: Path) -> tuple[int, int]:
    text, data, bss = map(int, output("arm-none-eabi-size", program).splitlines()[1].split()[:3])
    return text + data, data + bss


def check_footprint(build: Path) -> list[str]:
    faults = []
    for name, (most_flash, most_ram) in TARGETS.items():
        flash, ram = (size - empty for size, empty
                      in zip(footprint(build / name), footprint(build / "empty")))
        print("mcu", name, flash, ram)
        if flash > most_flash or ram > most_ram:
            faults.append(f"{name} is over {most_flash} of flash or {most_ram} of RAM")
    return faults


def main() -> int:
    command, arm, host = map(Path, sys.argv[1:])
    faults = check_self_contained(arm / "firmware/dotglass/libdotglass.a")
    for program in ("scenes", "meter"):
        faults += check_program(command, arm / program, host / program)
    faults += check_footprint(arm)
    for fault in faults:
        print("FAILED:", fault)
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
