"""How `dotglass image` places a picture on a panel whose dots are oblong."""
from pathlib import Path

from command_case import CommandCase


class OblongDots(CommandCase):
    def inked_size(self, *options):
        Path("square.pbm").write_text("P1 1 1 1\n")
        rows = [row for row in self.glass("image", "square.pbm", "--panel", "g324e", *options)
                if "#" in row]
        return rows[0].count("#"), len(rows)

    def test_a_square_stays_square_on_the_glass(self):
        # The pitch is 0.36 mm across and 0.43 mm down.
        self.assertEqual(self.inked_size(), (287, 240))
        self.assertEqual(self.inked_size("--fit", "glass", "--rotate", "90"), (287, 240))

    def test_contain_counts_in_dots(self):
        self.assertEqual(self.inked_size("--fit", "contain"), (240, 240))
