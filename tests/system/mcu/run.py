"""run.py COMMAND ARM-BUILD AVR-BUILD HOST-BUILD: checks the portable tier on small processors.

COMMAND is the dotglass command, whose models judge what the firmware put on its pins.
"""
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Union

from size_targets import judge

# The most flash and static RAM for the smallest program.
TARGETS = {"full": (7000, 1172), "strip": (7000, 276)}
MENU_FLASH = 3072
MOST_AVR_RAM_CONSTANT = 64
LIBRARY = "firmware/dotglass/libdotglass.a"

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


def check_constants_in_flash(library: Path) -> list[str]:
    """An AVR copies every other constant to RAM, which only small tables of pointers may cost."""
    sections = re.findall(r"^\.rodata\.(?!str|phrases)(\S+) +(\d+)",
                          output("avr-size", "-A", library), re.M)
    return [f"{name} takes {size} bytes of an AVR's RAM" for name, size in sections
            if int(size) > MOST_AVR_RAM_CONSTANT]


def run_on_arm(program: Path) -> str:
    return output("qemu-system-arm", "-machine", "microbit", "-display", "none", "-monitor", "none",
                  "-serial", "none", "-chardev", "stdio,id=console", "-semihosting-config",
                  "enable=on,target=native,chardev=console", "-kernel", program)


def replay(command: Path, trace: str) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "trace").write_text(trace)
        output(command, "replay", Path(folder, "trace"), "-o", Path(folder, "glass.pbm"))
        return Path(folder, "glass.pbm").read_bytes().split(b"\n", 2)[2]


def run_on_avr(program: Path, host: Path) -> str:
    return output(host / "run_avr", program).partition("# console\n")[2]


def split_results(printed: str) -> list[str]:
    """A program prints either traces or lines."""
    return re.split(r"(?=dotglass-trace )", printed)[1:] or printed.splitlines()


def check_equal(label: str, printed: str, on_host: str) -> list[str]:
    ours, theirs = split_results(printed), split_results(on_host)
    if not ours or len(ours) != len(theirs):
        return [f"{label} printed {len(ours)} results, and {len(theirs)} on the host"]
    print(f"mcu {label}: {sum(map(str.__eq__, ours, theirs))} of {len(ours)} equal the host's")
    return [f"{label} differs from the host in {one.splitlines()[0]}"
            for one, other in zip(ours, theirs) if one != other]


def check_glass(command: Path, printed: str) -> list[str]:
    """Each trace's glass must equal any canvas that was printed for its panel."""
    faults = []
    canvases: dict[str, bytes] = {}
    for trace in split_results(printed):
        panel = trace.split()[2]
        glass = replay(command, trace)
        canvas = canvases.setdefault(panel, bytes.fromhex(trace.partition("# canvas")[2]))
        if not any(glass) or canvas not in (b"", glass):
            faults.append(f"the picture on {panel} is wrong")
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
        faults += judge(f"{name} flash", flash, most_flash) + judge(f"{name} RAM", ram, most_ram)
    menus = footprint(build / "menu")[0] - footprint(build / "full")[0]
    print("mcu menus", menus)
    return faults + judge("menus' flash", menus, MENU_FLASH)


def main() -> int:
    command, arm, avr, host = map(Path, sys.argv[1:])
    faults = check_self_contained(arm / LIBRARY) + check_constants_in_flash(avr / LIBRARY)
    for program in ("primitives", "graphic_chips", "character_chips", "meter"):
        on_host = output(host / program)
        if program != "primitives":
            faults += check_glass(command, on_host)
        faults += check_equal(f"qemu {program}", run_on_arm(arm / program), on_host)
        faults += check_equal(f"simavr {program}", run_on_avr(avr / program, host), on_host)
    faults += check_footprint(arm)
    for fault in faults:
        print("FAILED:", fault)
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
