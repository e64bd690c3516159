from pathlib import Path

from command_case import CommandCase
from harness import BUILD, DEJAVU, run

FONTS = Path("/usr/share/fonts")
INTER = FONTS / "truetype/inter-vf/Inter-roman.var.ttf"


def source(*words, **options):
    return run(BUILD / "dotglass", "font", *words, **options)


class FontFiles(CommandCase):
    def test_characters_come_from_files_in_any_encoding(self):
        Path("a.txt").write_text("Wi-Fi\n", "utf-16")
        Path("b.txt").write_text("é", "cp1252")
        used = source("5x7", "--chars-from", "a.txt", "--chars-from", "b.txt", "--chars", "48-49",
                      "--encoding", "cp1252")
        self.assertEqual(used.stdout, source("5x7", "--chars", "01WiFé-").stdout)
        refused = source("5x7", "--chars-from", "a.txt", "-o", "a.txt", status=2)
        self.assertIn(b"would replace", refused.stderr)

    def test_each_option_reaches_the_generated_font(self):
        for path, *option in [(INTER, "--weight", "800"), (INTER, "--tabular-digits"),
                              (FONTS / "X11/75dpi/helvR08.pcf.gz", "--declared-height"),
                              (FONTS / "opentype/unifont/unifont.otf", "--design-size")]:
            chosen = source(path, "--chars", "0-9", *option)
            self.assertNotEqual(chosen.stdout, source(path, "--chars", "0-9").stdout, option)
            self.assertEqual(chosen.stderr, b"")
        self.assertIn(b"no face 1", source(DEJAVU, "--face", "1", status=1).stderr)

    def test_stored_order_is_left_to_right(self):
        words = ["--font", DEJAVU, "--direction", "stored"]
        both, first = (self.glass("text", text, *words) for text in ("\u05D0\u05D1", "\u05D0"))
        self.assertEqual([row[:8] for row in both], [row[:8] for row in first])
