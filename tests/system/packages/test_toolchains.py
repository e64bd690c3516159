"""Other targets than glibc on a 64-bit machine."""
import json
import os
import re
import shlex
from pathlib import Path

from harness import BUILD, SOURCE, ScratchCase, read_pbm, run


def build(source, *options):
    run("cmake", "-S", source, "-B", "build", "-G", "Ninja", "-DDOTGLASS_WERROR=ON", *options)
    run("cmake", "--build", "build")


class Toolchains(ScratchCase):
    def test_the_firmware_example_in_a_stand_in_for_the_pico_sdk(self):
        build(SOURCE / "examples/firmware",
              f"-DPICO_SDK_PATH={SOURCE / 'tests/system/packages/pico_sdk'}")
        self.assertIn("DOTGLASS_HOSTED:BOOL=OFF", Path("build/CMakeCache.txt").read_text())
        self.assertTrue(Path("build/firmware.uf2").exists())
        Path("pins.trace").write_bytes(run("build/firmware").stdout)
        run(BUILD / "dotglass", "replay", "pins.trace", "-o", "glass.pbm")
        glass = read_pbm(Path("glass.pbm"))
        self.assertEqual((glass[0][5:123], glass[63][5:123]), ("#" * 118, "#" * 118))
        self.assertEqual(glass[14][9:19], ".########.")  # The top of the T in "Tank".

    def test_musl_with_no_optional_library(self):
        # musl-gcc hides /usr/include, and with it the kernel's headers.
        Path("kernel").mkdir()
        machine = run("cc", "-print-multiarch").stdout.decode().strip()
        for folder in ["linux", "asm-generic", f"{machine}/asm"]:
            Path("kernel", Path(folder).name).symlink_to(Path("/usr/include", folder))
        optional = re.findall(r"^DOTGLASS_(\w+):STRING=AUTO$",
                              (BUILD / "CMakeCache.txt").read_text(), re.M)
        build(SOURCE, "-DCMAKE_C_COMPILER=musl-gcc", "-DCMAKE_BUILD_TYPE=Debug",
              f"-DCMAKE_C_FLAGS=-isystem {Path('kernel').resolve()}", "-DDOTGLASS_SHARED=OFF",
              *(f"-DDOTGLASS_{name}=OFF" for name in ["FREETYPE", "PNG", *optional]))
        run("build/dotglass", "text", "T", "--bus", "gpio:none", "-o", "a.pbm")
        self.assertEqual(read_pbm(Path("a.pbm"))[0][:6], "#####.")

    def test_no_warnings_on_32_bit_arm(self):
        run("cmake", "-S", SOURCE, "-B", "build", "-G", "Ninja", "-DDOTGLASS_WERROR=ON",
            "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON")
        machine = run("cc", "-print-multiarch").stdout.decode().strip()
        complaints = ""
        for entry in json.loads(Path("build/compile_commands.json").read_text()):
            options = [word for word in shlex.split(entry["command"])[1:] if word != "-c"]
            # This machine's headers stand in for those of the optional libraries.
            complaints += run("arm-linux-gnueabihf-gcc", "-fsyntax-only", *options, "-idirafter",
                              "/usr/include", "-idirafter", f"/usr/include/{machine}", status=None,
                              cwd=entry["directory"], env={**os.environ, "LC_ALL": "C"}
                              ).stderr.decode()
        self.assertEqual(complaints, "")
