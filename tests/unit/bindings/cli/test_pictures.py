import os
import random
from pathlib import Path

from PIL import Image

from command_case import CommandCase
from harness import BUILD, DEJAVU, read_pbm, run, write_photo

SIZES = {"g1216": (128, 64), "g324e": (320, 240)}


def noise(width, height, seed):
    return b"P4\n%d %d\n" % (width, height) + random.Random(seed).randbytes(width // 8 * height)


def ink(rows):
    return "".join(rows).count("#")


class Pictures(CommandCase):
    def test_truetype_text_is_the_same_on_both_graphic_controllers(self):
        words = ["text", "Grüße 21°C", "--font", DEJAVU, "--size", "16", "--panel"]
        small = self.glass(*words, "g1216")
        self.assertGreater(ink(small[:20]), 150)
        self.assertEqual(small, [row[:128] for row in self.glass(*words, "g324e")[:64]])

    def test_alignment_and_text_that_looks_like_an_option(self):
        left = self.glass("text", "-5 °C")
        right = self.glass("text", "--align", "right", "--", "-5 °C")
        self.assertEqual(ink(row[:32] for row in left), ink(left))
        self.assertEqual(ink(row[96:] for row in right), ink(left))

    def test_text_that_is_not_shown_whole_gets_a_note(self):
        for text, note in [("Łódź", b""), ("a\n" * 5, b"not all"), ("БГДЖЗИЛПФЦЧШ", b"too few")]:
            said = run(BUILD / "dotglass", "text", text, "--panel", "wh2004g1").stderr
            self.assertTrue(note in said if note else not said, said)

    def test_text_from_standard_input(self):
        self.assertEqual(self.glass("text", "--file", "-", input="a\r\nß\r\n".encode("utf-16")),
                         self.glass("text", "a\nß"))

    def test_a_photo_on_each_kind_of_panel(self):
        write_photo(Path("photo.png"))
        for panel in ["g1216", "g324e", "wh2004g1"]:
            rows = self.glass("image", "photo.png", "--panel", panel)
            quarter = len(rows) // 4
            self.assertGreater(ink(rows[:quarter]), 2 * ink(rows[-quarter:]), panel)
            self.output("image", "photo.png", "--panel", panel, "-o", "glass.png")
            with Image.open("glass.png") as picture:
                self.assertGreater(picture.width, 2 * len(rows[0]))

    def test_frames_pass_unchanged_and_their_trace_replays(self):
        for panel, size in SIZES.items():
            Path("two.pbm").write_bytes(noise(*size, 1) + noise(*size, 2))
            Path("last.pbm").write_bytes(noise(*size, 3))
            rows = self.glass("image", "two.pbm", "last.pbm", "--panel", panel, "--trace", "t")
            self.assertEqual(Path("glass.pbm").read_bytes(), noise(*size, 3))
            lines = Path("t").read_text().splitlines()
            self.assertEqual((lines[0], lines.count("frame")), (f"dotglass-trace 1 {panel}", 3))
            self.assertEqual(self.glass("replay", "-", input=Path("t").read_bytes()), rows)

    def test_rotation_mirroring_and_inversion(self):
        Path("in.pbm").write_bytes(noise(128, 64, 4))
        rows = read_pbm(Path("in.pbm"))
        self.assertEqual(self.glass("image", "in.pbm", "--mirror"), [row[::-1] for row in rows])
        self.assertEqual(self.glass("image", "in.pbm", "--rotate", "180", "--mirror"), rows[::-1])
        self.assertEqual(ink(self.glass("image", "in.pbm", "--invert")), 128 * 64 - ink(rows))

    def test_the_terminal_view_is_the_default(self):
        self.assertIn("▀▀█▀▀", self.output("text", "T"))
        self.assertIn("▀▀█▀▀", self.output("text", "T", "--bus", "Preview,read"))
        self.assertEqual(os.listdir(), [])


class Failures(CommandCase):
    def test_bad_input_leaves_existing_files_alone(self):
        write_photo(Path("photo.png"))
        Path("cut.png").write_bytes(Path("photo.png").read_bytes()[:900])
        Path("cut.ttf").write_bytes(DEJAVU.read_bytes()[:50000])
        Image.open("photo.png").save("photo.tiff")
        Path("old.png").write_text("old")
        Path("old.trace").write_text("old")
        before = sorted(os.listdir())
        for phrase, *words in [
            ("none.png", "image", "none.png"), ("cut.png", "image", "photo.png", "cut.png"),
            ("TIFF", "image", "photo.tiff"), ("TrueType", "image", DEJAVU),
            ("none.ttf", "text", "a", "--font", "none.ttf"),
            ("cut.ttf", "text", "a", "--font", "cut.ttf"),
            ("PNG", "text", "a", "--font", "photo.png"),
        ]:
            self.refused(1, phrase, *words, "-o", "old.png", "--trace", "old.trace")
            self.assertEqual(Path("old.png").read_text() + Path("old.trace").read_text(), "oldold")
            self.assertEqual(sorted(os.listdir()), before)

    def test_a_missing_folder_is_named(self):
        self.refused(1, "none/a.png", "text", "a", "-o", "none/a.png", "--trace", "t")
        self.assertEqual(os.listdir(), [])

    def test_a_full_disk_and_a_closed_pipe_are_reported(self):
        for words in [("panels",), ("text", "a"), ("text", "a", "-o", "-"),
                      ("text", "a", "--trace", "-"), ("font", "5x7")]:
            with open("/dev/full", "wb") as full:
                self.refused(1, "No space left", *words, stdout=full)
            reader, writer = os.pipe()
            os.close(reader)
            self.refused(1, "Broken pipe", *words, stdout=writer)
            os.close(writer)
