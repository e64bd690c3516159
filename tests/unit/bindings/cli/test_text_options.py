import re
from pathlib import Path

from command_case import CommandCase
from harness import BUILD, DEJAVU, run

FIXED = "/usr/share/fonts/X11/misc/9x15.pcf.gz"


class TextOptions(CommandCase):
    def notes(self, *words):
        return run(BUILD / "dotglass", *words, "-o", "glass.pbm").stderr.decode()

    def test_what_the_font_lacks_is_folded_unless_refused(self):
        text = "Việt CO₂ 21℃ №5 A™ ﬁ Ｘ"
        self.assertEqual(self.glass("text", text), self.glass("text", "Viet CO2 21°C No5 ATM fi X"))
        self.assertEqual(self.notes("text", text), "")
        self.assertEqual(self.glass("text", "№5", "--no-fold"), self.glass("text", "\ufffd5"))

    def test_missing_characters_are_named_once(self):
        self.assertEqual(self.notes("text", "圧力 3 圧"),
                         "dotglass: warning: the font has no glyph for 圧 (U+5727), 力 (U+529B)\n")

    def test_fallbacks_are_asked_in_order_and_before_folds(self):
        ascii_first = ["--font", "5x7-ascii", "--fallback"]
        self.assertEqual(self.glass("text", "é", *ascii_first, "seiko8x8", "--fallback", "5x7"),
                         self.glass("text", "é", "--font", "seiko8x8"))
        self.assertEqual(self.glass("text", "Ж", *ascii_first, "seiko8x8", "--fallback", "5x7"),
                         self.glass("text", "Ж"))
        self.assertEqual(self.glass("text", "☃", "--fallback", DEJAVU, "--size", "20"),
                         self.glass("text", "☃", "--font", DEJAVU, "--size", "20"))
        self.assertEqual(self.notes("text", "ก", "--font", DEJAVU, "--size", "20",
                                    "--fallback", FIXED), "")
        self.refused(1, "absent.ttf", "text", "a", "--fallback", "absent.ttf")
        Path("font.pbm").write_bytes(DEJAVU.read_bytes())
        self.refused(2, "would replace", "text", "a", "--fallback", "font.pbm", "-o", "font.pbm")

    def test_beside_a_bitmap_font_the_size_is_the_fallbacks(self):
        words = ["text", "☃", "--size", "20", "--font"]
        self.assertEqual(self.glass(*words, "sans7", "--fallback", DEJAVU),
                         self.glass(*words, DEJAVU))
        self.refused(1, "has no size 20", *words, "sans7", "--fallback", "icons8")

    def test_a_fallback_leaves_a_character_module_on_its_cells(self):
        for align in ("left", "center", "right"):
            words = ["text", "Tank 3 low\nValve is closed", "--panel", "hd44780-16x2",
                     "--align", align]
            self.assertEqual(self.glass(*words, "--fallback", DEJAVU), self.glass(*words))

    def test_escape_sequences_are_dropped(self):
        want = self.glass("text", "OK fan é\n[2]")
        for text in ("\x1b[1;38;5;40mOK\x1b[0m fan é\n[2]", "\x1b(B\x1b7OK fan\x1b[?25l é\n[2]\x1b",
                     "\x1b]0;tïtle\aOK \x1b]8;;x\x1b\\fan é\x1b]cut\n[2]\x1b[3",
                     "OK fan \x1b[é\x1b\n[2]"):
            self.assertEqual(self.glass("text", text), want, ascii(text))
            self.assertEqual(self.glass("text", "-", input=text.encode()), want, ascii(text))

    def test_wrapping(self):
        words = ["--panel", "hd44780-16x2", "--wrap"]
        text = "id-0123456789abcdef-x"
        for wrap, lines in (("char", "id-0123456789abc\ndef-x"), ("none", "id-0123456789abc"),
                            ("word", "id-\n0123456789abcdef")):
            self.assertEqual(self.glass("text", text, *words, wrap),
                             self.glass("text", lines, *words, "none"))

    def test_spacing(self):
        self.assertEqual(
            self.glass("text", "ab\ncd", "--letter-spacing", "6", "--line-spacing", "8"),
            self.glass("text", "a b\n\nc d"))

    def test_angles_on_the_glass_and_in_labels(self):
        text = "Flow rate in litres a minute"
        for angle in ("90", "180", "270", "-90"):
            self.assertEqual(self.glass("text", text, "--angle", angle),
                             self.glass("text", text, "--rotate", angle))
        self.refused(2, "--angle takes 0, 90", "text", "a", "--angle", "45")
        labels = []
        for angle in ("0", "90", "180", "270"):
            self.output("text", "Jg\nflow", "--font", DEJAVU, "--align", "center", "--angle", angle,
                        "-o", "label.xbm")
            size = re.findall(r"(?:width|height) (\d+)", Path("label.xbm").read_text())
            dots = self.glass("image", "label.xbm", "--fit", "none")
            labels.append((size, "".join(dots).count("#")))
        (size, dots), turned = labels[0], (labels[0][0][::-1], labels[0][1])
        self.assertGreater(dots, 50)
        self.assertEqual(labels, [(size, dots), turned, (size, dots), turned])

    def test_packing_prints_the_size(self):
        done = run(BUILD / "dotglass", "font", FIXED, "--chars", "0-9", "--pack", "-o", "a.c")
        self.assertEqual(int(re.search(rb"takes (\d+) bytes", done.stderr)[1]),
                         52 + Path("a.c").read_text().count("0x"))
