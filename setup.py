"""Builds the library and the command with CMake, for the package. pyproject.toml has the rest."""

from __future__ import annotations

import os
import runpy
import shutil
import subprocess
from importlib import import_module
from pathlib import Path
from typing import Any

SOURCE = Path(__file__).resolve().parent
LIBRARY = runpy.run_path(str(SOURCE / "bindings/python/dotglass/_library.py"))["FILE_NAME"]
#: By the last word of an extension's name: its CMake target, the file built, and the file bundled.
PARTS = {"libdotglass": ("dotglass_shared", LIBRARY, LIBRARY),
         "command": ("dotglass_cli", "dotglass", "dotglass-command")}
NEEDS = ("Building dotglass needs CMake, a C compiler, FreeType and libpng. On Debian or Ubuntu: "
         "apt install cmake make gcc libfreetype-dev libpng-dev. For JPEG and GIF, add "
         "libjpeg-dev and libgif-dev; for installed fonts and shaping, libfontconfig-dev, "
         "libharfbuzz-dev and libfribidi-dev.")

setuptools = import_module("setuptools")
build_ext: Any = import_module("setuptools.command.build_ext").build_ext
try:
    bdist_wheel: Any = import_module("setuptools.command.bdist_wheel").bdist_wheel
except ImportError:  # Before setuptools 70.1.
    bdist_wheel = import_module("wheel.bdist_wheel").bdist_wheel


class BuildLibrary(build_ext):  # type: ignore[misc]
    def get_ext_filename(self, name: str) -> str:
        *folders, part = name.split(".")
        return os.path.join(*folders, PARTS[part][2])

    def build_extension(self, extension: Any) -> None:
        build = Path(self.build_temp).resolve()
        target, built, _ = PARTS[extension.name.split(".")[-1]]
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
        try:
            subprocess.check_call([
                "cmake", "-S", str(SOURCE), "-B", str(build), "-DCMAKE_BUILD_TYPE=Release",
                "-DCMAKE_C_FLAGS_RELEASE=-O2", "-DDOTGLASS_EXAMPLES=OFF", "-DDOTGLASS_INSTALL=OFF",
                "-DCMAKE_BUILD_WITH_INSTALL_RPATH=ON", "-DCMAKE_INSTALL_RPATH=$ORIGIN"])
            subprocess.check_call(
                ["cmake", "--build", str(build), "--target", target, "--parallel", jobs])
        except (OSError, subprocess.CalledProcessError) as failure:
            raise SystemExit(f"{failure}\n{NEEDS}") from None
        bundled = Path(self.get_ext_fullpath(extension.name))
        bundled.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(build / built, bundled)


class AnyPythonWheel(bdist_wheel):  # type: ignore[misc]
    """The library is for one platform, but ctypes makes it serve every Python."""

    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


setuptools.setup(ext_modules=[setuptools.Extension(f"dotglass.{part}", sources=[])
                              for part in PARTS],
                 cmdclass={"build_ext": BuildLibrary, "bdist_wheel": AnyPythonWheel})
