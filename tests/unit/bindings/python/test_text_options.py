import warnings
from pathlib import Path

from common import dg
from harness import DEJAVU, ScratchCase


def written(text, x=0, y=0, **options):
    canvas = dg.Canvas(40, 40)
    canvas.text(x, y, text, **options)
    return canvas


class TextOptions(ScratchCase):
    def test_folds_are_the_default(self):
        font = dg.Font("5x7-ascii")
        self.assertEqual(written("ễ™", font=font), written("eTM", font=font))
        self.assertEqual(font.measure("ễ™").advance, 18)
        self.assertEqual(font.measure("ễ™", fold=False).advance, 12)
        self.assertEqual(font.missing("ễ水™水火"), "水火")
        self.assertEqual(font.missing("ễ水™", fold=False), "ễ水™")
        self.assertEqual(font.missing(""), "")

    def test_missing_glyphs_warn(self):
        with self.assertWarnsRegex(UserWarning, r"no glyph for ™ \(U\+2122\)"):
            written("™", font=dg.Font("5x7-ascii"), fold=False)
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            written("™", font=dg.Font("5x7-ascii"))

    def test_angle(self):
        upright = str(written("Up!")).split()
        self.assertEqual(str(written("Up!", 40, 0, angle=90)).split(),
                         ["".join(column) for column in zip(*reversed(upright))])
        self.assertEqual(dg.Font("5x7").measure("L", angle=270).ink, (0, -5, 7, 5))
        with self.assertRaisesRegex(dg.ArgumentError, "multiple of 90"):
            written("a", angle=30)

    def test_wrap_anywhere(self):
        self.assertEqual(written("ab cdefg", box=(40, 40), wrap_anywhere=True),
                         written("ab cde\nfg"))

    def test_plain_export(self):
        dg.Font(DEJAVU).export("a.c", chars="AVü", plain=True)
        self.assertIn("= dg_font_typeset_plain,", Path("a.c").read_text())

    def test_packed_export(self):
        dg.Font(DEJAVU).export("a.c", chars="0-9", pack=True)
        self.assertIn(".decoder = &dg_font_packed", Path("a.c").read_text())
