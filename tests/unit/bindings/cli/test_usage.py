import re

from command_case import CommandCase
from harness import SOURCE

COMMANDS = ["panels", "text", "image", "replay", "check", "font", "fonts"]
FIXED_NAMES = """g1213 g1216 ew13b10 ks0108-192x64 f1016 g121c g2446 g242c g321d g324e
    sed1330-160x80 g191c g191d g2436 g321e g648d g649d g121c-lcdc g2446-lcdc g242c-lcdc g321d-lcdc
    g324e-lcdc wh2004g1 sed1278-16x2 hd44780-40x4""".split()


class Usage(CommandCase):
    def test_version(self):
        self.assertRegex(self.output("--version"), r"^dotglass \d+\.\d+\.\d+\n$")

    def test_the_manuals_name_every_option(self):
        man = (SOURCE / "bindings/cli/dotglass.1").read_text().replace("\\-", "-")
        page = (SOURCE / "docs/command.md").read_text()
        for command in COMMANDS:
            self.assertIn(command, self.output("--help"))
            for option in re.findall(r"^  (--?[a-z-]+)", self.output(command, "--help"), re.M):
                self.assertIn(option, man)
                self.assertIn(option, page)

    def test_help_fits_80_columns(self):
        for command in [[], *([name] for name in COMMANDS)]:
            self.assertLessEqual(max(map(len, self.output(*command, "--help").split("\n"))), 80)

    def test_wrong_usage_exits_with_2(self):
        for phrase, *words in [
            ("no command",), ("unknown command 'draw'", "draw"),
            ("unknown option '--colour'", "text", "a", "--colour"),
            ("text needs", "text"), ("put the text in quotes", "text", "a", "b"),
            ("image has no option --font", "image", "a.png", "--font", "5x7"),
            ("--size takes a whole number", "text", "a", "--font", "5x7", "--size", "12pt"),
            ("left|center|right", "text", "a", "--align", "middle"),
            ("0, 90, 180 or 270", "text", "a", "--rotate", "45"),
            ("--encoding is for --file", "text", "a", "--encoding", "cp1252"),
            ("not both", "text", "a", "--file", "b"), ("need -o", "text", "a", "--scale", "2"),
            (".png or .pbm", "text", "a", "-o", "a.jpg"), ("needs NAME", "text", "a", "--panel"),
        ]:
            self.refused(2, phrase, *words)

    def test_unknown_names_list_the_near_ones(self):
        self.refused(1, "g1216", "text", "a", "--panel", "g1261")
        self.refused(1, "in dots, as in sed1330-", "panels", "SED1330")
        self.refused(1, "in characters, as in hd44780-20x4", "panels", "hd44780-CxR")
        self.refused(1, "hd44780-16x2", "panels", "hd44780-16*2")
        self.refused(1, "seiko8x8", "text", "a", "--font", "seiko8")
        self.refused(1, "a02", "text", "a", "--panel", "wh2004g1", "--rom", "a022")
        self.refused(1, "busy_ns", "panels", "g1216,busy_n=1")

    def test_control_characters_in_messages_stay_text(self):
        self.refused(1, "31m", "text", "a", "--panel", "\x1b[31m\n")
        self.refused(1, ".png", "image", b"\x9b\xff\r\x07.png")
        self.refused(2, "unknown command", "\x1b]0;title\x07")

    def test_every_fixed_panel_name_has_a_sheet_and_draws(self):
        for name in FIXED_NAMES:
            with self.subTest(name):
                sheet = self.output("panels", name.upper())
                generic = re.match("sed1|hd44780|ks0108", name)
                for label in ["Size", "Dots", "Timing"] + ([] if generic else ["Pins", "Voltage"]):
                    self.assertRegex(sheet, f"(?m)^{label} ")
                rows = self.glass("text", "T", "--panel", name)
                self.assertIn(f"{len(rows[0])}x{len(rows)} dots", sheet)
                self.assertEqual([row[:5] for row in rows[:2]], ["#####", "..#.."])

    def test_the_list_names_each_controller(self):
        listing = self.output("panels")
        for word in ["hd61202", "hd44102", "sed1330", "hd44780", "g324e", "320x240"]:
            self.assertIn(word, listing)
