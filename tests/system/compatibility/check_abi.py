"""check_abi.py RELEASED.abi NEW.abi: passes additions, and growth where the manual allows it.

abidiff's own way to allow growth would also hide a field that moves, so this reads its report.
"""
import re
import subprocess
import sys

MAY_GROW = (r"dg_(\w+_config|text_style|stroke|sed1330_layout|board|bus_ops|model_ops|plugin"
            r"|font_table|frame|strobe|chip|run|driver_extension)")
GROWTH = re.compile(rf"'struct {MAY_GROW}' changed:\n"
                    r"  type size changed from \d+ to \d+ \(in bits\)\n"
                    r"  \d+ data member insertions?:"
                    r"(\n    '[^\n]*', at offset \d+ \(in bits\))+")


def main(released: str, new: str) -> int:
    done = subprocess.run(["abidiff", "--leaf-changes-only", "--no-added-syms", released, new],
                          stdout=subprocess.PIPE, text=True)
    _summary, *changes = done.stdout.strip().split("\n\n")
    breaks = [change for change in changes if not GROWTH.fullmatch(change)]
    print(*breaks, sep="\n\n", end="\n" * bool(breaks))
    only_reports_changes = done.returncode in (0, 4)
    return 0 if only_reports_changes and not breaks else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
