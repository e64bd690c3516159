"""Files written by each release must give the pictures kept beside them. Never regenerate them."""
import gzip
import os
import re
from pathlib import Path

from harness import BUILD, SOURCE, ScratchCase, read_pbm, run

HERE = Path(__file__).parent

PRINT_LOGO = r"""
#include <stdio.h>
int main(void)
{
    printf("P4\n%d %d\n", logo.width, logo.height);
    fwrite(logo.dots, (logo_width + 7) / 8, logo_height, stdout);
    return logo.order != DG_MSB_FIRST || logo.stride || logo.skip || logo.mask;
}
"""


class StoredFiles(ScratchCase):
    def test_traces(self):
        traces = sorted(HERE.glob("*/*.trace*"))
        self.assertGreaterEqual(len(traces), 20)
        for path in traces:
            trace = path.read_bytes()
            trace = gzip.decompress(trace) if path.suffix == ".gz" else trace
            rom = ["--rom", path.parent / "rom.bdf"] if b"rom=own" in trace else []
            run(BUILD / "dotglass", "replay", "-", *rom, "-o", "glass.pbm", input=trace)
            kept = path.with_name(path.name.split(".")[0] + ".pbm")
            self.assertEqual(read_pbm(Path("glass.pbm")), read_pbm(kept), path)

    def test_the_rom_file_still_names_its_characters(self):
        run(BUILD / "dotglass", "text", "°Cł", "--panel", "hd44780-8x1,gaps", "--rom",
            HERE / "1.0.0/rom.bdf", "-o", "glass.pbm")
        self.assertEqual([row[:11] for row in read_pbm(Path("glass.pbm"))[:3]],
                         ["..#...#####", ".#.#..#....", "..#...#...."])

    def test_an_image_as_c_source_compiles_and_opens(self):
        kept = read_pbm(HERE / "1.1.0/logo.pbm")
        for name in "logo.c", "logo.h":
            Path(name).write_bytes(gzip.decompress((HERE / f"1.1.0/{name}.gz").read_bytes()))
            Path("main.c").write_text(f'#include "{name}"' + PRINT_LOGO)
            run(os.environ.get("CC", "cc"), "-std=c11", "-Wall", "-Werror", f"-I{SOURCE}/include",
                "main.c", "-o", "main")
            Path("compiled.pbm").write_bytes(run("./main").stdout)
            self.assertEqual(read_pbm(Path("compiled.pbm")), kept, name)
            run(BUILD / "dotglass", "image", name, "--panel", "sed1330-21x12", "-o", "glass.pbm")
            self.assertEqual(read_pbm(Path("glass.pbm")), kept, name)

    def test_bus_strings_drive_the_same_wires(self):
        _, *lines = (HERE / "1.1.0/buses.txt").read_text().splitlines()
        self.assertEqual(len(lines), 11)
        for line in lines:
            panel, bus, wires = line.split(" | ")
            run(BUILD / "dotglass", "text", "Hi", "--panel", panel, "--bus", bus + ",vcd=pins.vcd")
            recorded = re.findall(r"^\$var \S+ 1 \S+ (\S+)", Path("pins.vcd").read_text(), re.M)
            self.assertEqual(recorded, wires.split(), line)
