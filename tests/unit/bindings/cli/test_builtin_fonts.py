import os
import pty
import subprocess

from command_case import CommandCase
from harness import BUILD


class BuiltinFonts(CommandCase):
    def test_the_list_starts_each_line_with_a_name_that_draws(self):
        names = [line.split()[0] for line in self.output("fonts").splitlines()]
        self.assertLessEqual({"sans7", "sans9", "sans9-bold", "sans13", "3x5", "digits24", "icons8",
                              "icons16", "5x7", "seiko8x8"}, set(names))
        for name in names:
            glass = self.glass("text", "✓" if "icons" in name else "7", "--font", name)
            self.assertIn("#", "".join(glass), name)

    def test_a_name_lists_its_characters(self):
        self.assertIn("0123456789:", self.output("fonts", "digits24"))
        self.assertIn("🔋", self.output("fonts", "ICONS8"))
        self.refused(1, "no built-in font is named 'sans8'", "fonts", "sans8")

    def test_a_character_rom_is_a_font_too(self):
        self.assertIn("Ж", self.output("fonts", "a02"))
        self.assertNotIn("Ж", self.output("fonts", "A00"))
        self.assertNotEqual(self.glass("fonts", "a02"), self.glass("fonts", "a00"))

    def test_a_sheet_is_no_animation(self):
        self.refused(2, "must end in .png or .pbm, or in .c", "fonts", "-o", "sheet.gif")

    def test_a_sheet_is_not_written_to_a_terminal(self):
        screen, window = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, window)
        ended = subprocess.run([BUILD / "dotglass", "fonts", "3x5", "-o", "-"], stdout=window,
                               stderr=subprocess.PIPE, timeout=60)
        self.assertEqual(ended.returncode, 1)
        self.assertIn(b"a PNG is not written to a terminal; name a file", ended.stderr)

    def test_the_sheet_grows_with_its_scale(self):
        small, large = (self.glass("fonts", "sans7", "--scale", scale) for scale in "13")
        self.assertIn("#", "".join(small))
        self.assertEqual([row[::3] for row in large[::3]], small)
