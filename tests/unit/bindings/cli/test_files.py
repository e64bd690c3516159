"""Slips and odd redirections lose nothing."""
import os
import shutil
from pathlib import Path

from command_case import CommandCase
from harness import BUILD, DEJAVU, run, write_photo


def shell(script, **options):
    return run("sh", "-c", script, BUILD / "dotglass", **options)


class Files(CommandCase):
    def test_an_output_never_replaces_an_input(self):
        write_photo(Path("photo.png"))
        shutil.copy(DEJAVU, "font.ttf")
        Path("notes").write_text("notes")
        Path("link.png").symlink_to("photo.png")
        before = {path: path.read_bytes() for path in Path().iterdir()}
        for words in [("image", "photo.png", "-o", "photo.png"),
                      ("image", "photo.png", "-o", "link.png"),
                      ("image", "photo.png", "--trace", "./photo.png"),
                      ("text", "--file", "notes", "--trace", "notes"),
                      ("text", "a", "--font", "font.ttf", "--trace", "font.ttf"),
                      ("font", "font.ttf", "-o", "font.ttf")]:
            self.refused(2, "would replace", *words)
        with open("photo.png", "rb") as photo:
            self.refused(2, "would replace", "image", "-", "-o", "photo.png", stdin=photo)
        for output, trace in [("-", "-"), ("new.pbm", "./new.pbm"), ("link.png", "photo.png")]:
            self.refused(2, "both name", "text", "a", "-o", output, "--trace", trace)
        oled = ["--panel", "ssd1306-128x64", "--bus"]
        for bus in ["i2c:none,vcd=photo.png", "i2c:none, VCD = link.png ,addr=0x3c"]:
            self.refused(2, "would replace", "image", "photo.png", *oled, bus)
        for option in ["-o", "--trace"]:
            self.refused(2, "both name", "text", "a", option, "a.pbm", *oled, "i2c:none,vcd=a.pbm")
        self.assertEqual({path: path.read_bytes() for path in Path().iterdir()}, before)
        self.output("text", "notes", "--trace", "notes")
        self.output("image", "photo.png", *oled, "i2c:none,vcd=photo.vcd")
        self.assertIn("SCL", Path("photo.vcd").read_text())

    def test_a_trace_to_a_stream_adds_to_the_log_behind_it(self):
        for number, name in [(1, "/dev/stdout"), (2, "/dev/stderr"), (3, "/dev/fd/3"),
                             (4, "/proc/self/fd/4")]:
            Path("log").write_text("earlier\n")
            shell(f'"$0" text a -o a.pbm --trace {name} {number}>>log')
            self.assertEqual(Path("log").read_text().splitlines()[:2],
                             ["earlier", "dotglass-trace 1 g1216"])

    def test_what_is_printed_to_a_closed_stream_stays_out_of_files(self):
        shell('"$0" text a --stats --trace t -o sent.pbm 2>&-')
        self.assertEqual(self.glass("replay", "t"), self.glass("text", "a"))
        shell('"$0" text a --trace lost >&-', status=1)
        self.assertNotIn("lost", os.listdir())
