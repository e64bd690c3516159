"""The dotglass command, which pip bundles as a program beside the library."""

import os
import sys
from pathlib import Path


def main() -> None:
    program = Path(__file__).with_name("dotglass-command")
    try:
        os.execv(program, ["dotglass", *sys.argv[1:]])
    except OSError as failure:
        sys.exit(f"dotglass: cannot run {program}: {failure.strerror}; install it with pip")


if __name__ == "__main__":
    main()
