"""Runs a Cortex-M0+ program under Unicorn, and counts its instructions, bus writes and stack."""

import ctypes
import ctypes.util
import functools
import subprocess
import sys
import tempfile
from collections import Counter
from importlib import import_module
from pathlib import Path
from typing import Any, Callable, NamedTuple

unicorn = import_module("unicorn")
arm = import_module("unicorn.arm_const")

MEMORY, IMAGE_START, STACK_BYTES, RETURN_ADDRESS = 1 << 20, 0x8000, 0x4000, 0x100
MOST_SECONDS = 600
UNTOUCHED = b"\xa5"
PHASES = ("done", "draw", "flush")  # As in project/board.h.
# In C, because a Python call for each instruction would take an hour.
COUNTER = """#include <stdint.h>
void count(void *emulator, uint64_t address, uint32_t size, uint64_t *total) { ++*total; }"""


class Run(NamedTuple):
    frames: list[Counter[str]]  #: Each one's instructions by phase, and its "writes".
    trace: list[str]  #: The lines of a bus trace, without the first.
    stack: int  #: Bytes, down to the deepest that was written.


def binutils(tool: str, *words: Any) -> str:
    return subprocess.check_output([f"arm-none-eabi-{tool}", *words], text=True)


def footprint(program: Path) -> tuple[int, int]:
    """Bytes of flash and of static RAM, less those of the program `empty` beside it."""
    rows = binutils("size", program, program.parent / "empty").splitlines()[1:]
    ours, empty = (map(int, row.split()[:3]) for row in rows)
    text, data, bss = (size - less for size, less in zip(ours, empty))
    return text + data, data + bss


@functools.cache
def instruction_counter() -> Any:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["cc", "-O2", "-shared", "-fPIC", "-xc", "-", "-o", f"{folder}/count.so"],
                       input=COUNTER, text=True, check=True)
        return ctypes.CDLL(f"{folder}/count.so").count


class Machine:
    """A Cortex-M0, which has the M0+'s instructions, with a program loaded."""

    def __init__(self, program: Path) -> None:
        rows = map(str.split, binutils("nm", "--defined-only", program).splitlines())
        self.address = {name: int(at, 16) for at, _, name in rows}
        image = program.with_suffix(".bin")
        binutils("objcopy", "-O", "binary", program, image)
        self.cpu = unicorn.Uc(unicorn.UC_ARCH_ARM, unicorn.UC_MODE_THUMB | unicorn.UC_MODE_MCLASS)
        self.cpu.ctl_set_cpu_model(arm.UC_CPU_ARM_CORTEX_M0)
        self.cpu.mem_map(0, MEMORY)
        self.cpu.mem_write(IMAGE_START, image.read_bytes())
        self.cpu.mem_write(MEMORY - STACK_BYTES, UNTOUCHED * STACK_BYTES)
        self.instructions = ctypes.c_uint64()
        ctypes.CDLL(ctypes.util.find_library("unicorn")).uc_hook_add(
            self.cpu._uch, ctypes.byref(ctypes.c_size_t()), unicorn.UC_HOOK_CODE,
            instruction_counter(), ctypes.byref(self.instructions), ctypes.c_uint64(1),
            ctypes.c_uint64(0))

    def watch(self, function: str, call: Callable[..., None]) -> None:
        """Calls `call` with the four argument registers whenever `function` is entered."""
        registers = arm.UC_ARM_REG_R0, arm.UC_ARM_REG_R1, arm.UC_ARM_REG_R2, arm.UC_ARM_REG_R3
        if at := self.address.get(function):
            self.cpu.hook_add(unicorn.UC_HOOK_CODE,
                              lambda *_: call(*map(self.cpu.reg_read, registers)), begin=at, end=at)

    def call_main(self) -> int:
        """Returns the peak stack in bytes."""
        self.cpu.reg_write(arm.UC_ARM_REG_SP, MEMORY)
        self.cpu.reg_write(arm.UC_ARM_REG_LR, RETURN_ADDRESS | 1)
        self.cpu.emu_start(self.address["main"] | 1, RETURN_ADDRESS,
                           timeout=MOST_SECONDS * unicorn.UC_SECOND_SCALE)
        returned = self.cpu.reg_read(arm.UC_ARM_REG_PC) == RETURN_ADDRESS
        if not returned or self.cpu.reg_read(arm.UC_ARM_REG_R0):
            sys.exit("main() did not return 0")
        return len(self.cpu.mem_read(MEMORY - STACK_BYTES, STACK_BYTES).lstrip(UNTOUCHED))


def run(program: Path) -> Run:
    machine = Machine(program)
    frames: list[Counter[str]] = [Counter()]
    trace: list[str] = []
    phase, since = "done", 0

    def enter(new_phase: int, *_: int) -> None:
        nonlocal phase, since
        frames[-1][phase] += machine.instructions.value - since
        phase, since = PHASES[new_phase], machine.instructions.value
        if phase == "done":
            frames.append(Counter())
            trace.append("frame")

    def write(chips: int, is_data: int, at: int, count: int) -> None:
        frames[-1]["writes"] += count
        values = machine.cpu.mem_read(at, count).hex(" ")
        trace.append(f"{'data' if is_data else 'cmd'} {chips:x} {values}")

    machine.watch("board_phase", enter)
    machine.watch("board_write", write)
    stack = machine.call_main()
    return Run(frames[:-1], trace, stack)
