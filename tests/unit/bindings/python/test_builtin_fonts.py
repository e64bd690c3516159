import unittest

from common import dg


class BuiltinFonts(unittest.TestCase):
    def test_each_listed_font_opens(self):
        heights = {name: dg.Font(name).height for name in dg.fonts()}
        self.assertEqual([heights[name] for name in ("sans7", "3x5", "icons16")], [11, 6, 16])

    def test_each_named_icon_is_in_both_sizes(self):
        icons = [icon for name, icon in vars(dg.Icon).items() if name.isupper()]
        self.assertGreaterEqual(len(set(icons)), 60)
        self.assertEqual(dg.Icon.WARNING, "⚠")
        for font in map(dg.Font, ("icons8", "icons16")):
            self.assertEqual([icon for icon in icons if icon not in font], [])
