"""Finds and loads the shared library."""

from __future__ import annotations

import ctypes
import os
import sys
from pathlib import Path

VERSION = "1.1.0"
FILE_NAME = "libdotglass.1.dylib" if sys.platform == "darwin" else "libdotglass.so.1"


def _location() -> str:
    named = os.environ.get("DOTGLASS_LIBRARY")
    if named:
        return os.path.abspath(named)
    bundled = Path(__file__).with_name(FILE_NAME)
    return str(bundled) if bundled.exists() else FILE_NAME


def _serves(version: str) -> bool:
    major, minor = map(int, version.split(".")[:2])
    our_major, our_minor = map(int, VERSION.split(".")[:2])
    return major == our_major and minor >= our_minor


def load() -> ctypes.CDLL:
    """The library that DOTGLASS_LIBRARY names, else the bundled one, else the system's."""
    location = _location()
    try:
        # Global, so that a plugin finds the dg_ symbols in this copy of the library.
        library = ctypes.CDLL(location, mode=ctypes.RTLD_GLOBAL)
        get_version = library.dg_version
    except (OSError, AttributeError) as failure:
        raise ImportError(
            f"cannot load the dotglass library: {failure}. Install the package with pip, which "
            f"bundles it, or set DOTGLASS_LIBRARY to the path of {FILE_NAME}") from None
    get_version.argtypes, get_version.restype = [], ctypes.c_char_p
    version = get_version().decode()
    if not _serves(version):
        raise ImportError(f"{location} is dotglass {version}, but this package needs {VERSION} "
                          "or a later release of the same major version")
    return library
