"""Contrast, inverse, sleep and checksums, as the command gives them."""
from pathlib import Path

from command_case import CommandCase


class Settings(CommandCase):
    def test_contrast_spans_the_controllers_range(self):
        for panel, sent in (("ssd1306-128x64", "81 c8"), ("st7567-128x64", "81 32")):
            self.glass("text", "Hi", "--panel", panel, "--contrast", "200", "--trace", "t")
            lines = [line[6:] for line in Path("t").read_text().lower().splitlines()
                     if line.startswith("cmd 1 ")]
            self.assertIn(sent, " ".join(lines))
        self.refused(1, "no contrast", "text", "Hi", "--contrast", "0")
        self.refused(2, "0 to 255", "text", "Hi", "--contrast", "256")

    def test_inverse_sleep_and_checksums_on_every_kind_of_chip(self):
        for panel in ("g1216", "g2446", "ssd1306-72x40", "st7920-128x64", "sharp-144x168"):
            words = ("text", "Hi", "--panel", panel)
            plain = self.glass(*words)
            swap = str.maketrans("#.", ".#")
            self.assertEqual(self.glass(*words, "--inverse"), [r.translate(swap) for r in plain])
            self.assertEqual(self.glass(*words, "--checksums"), plain)
        self.assertNotIn("#", "".join(self.glass("text", "Hi", "--sleep")))
        self.refused(1, "cannot use checksums", "text", "Hi", "--panel", "1602", "--checksums")
