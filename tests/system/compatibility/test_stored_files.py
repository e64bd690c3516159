"""Files written by each release must give the pictures kept beside them. Never regenerate them."""
import gzip
from pathlib import Path

from harness import BUILD, ScratchCase, read_pbm, run

HERE = Path(__file__).parent


class StoredFiles(ScratchCase):
    def test_traces(self):
        traces = sorted(HERE.glob("*/*.trace*"))
        self.assertGreaterEqual(len(traces), 4)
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
