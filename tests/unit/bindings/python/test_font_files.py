import unittest
from pathlib import Path

from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageFont, features

from common import dg
from harness import BUILD, DEJAVU, ScratchCase

FONTS = Path("/usr/share/fonts")
INTER = FONTS / "truetype/inter-vf/Inter-roman.var.ttf"
SHAPES = all(f"DOTGLASS_{name}_LIBRARY:FILEPATH=/" in (BUILD / "CMakeCache.txt").read_text()
             for name in ("HARFBUZZ", "FRIBIDI"))


def noto(name):
    return FONTS / f"truetype/noto/Noto{name}-Regular.ttf"


class Options(ScratchCase):
    def test_each_reaches_the_library(self):
        def width(text, *source, **options):
            return dg.Font(*source, **options).measure(text).advance

        self.assertGreater(width("l", INTER, 60, weight=900), width("l", INTER, 60))
        self.assertEqual(*(width(time, INTER, 24, tabular_digits=True)
                           for time in ("11:11", "00:00")))
        self.assertEqual(width("H", FONTS / "opentype/unifont/unifont.otf", design_size=True), 8)
        helvetica = dg.Font(FONTS / "X11/75dpi/helvR08.pcf.gz", declared_height=True)
        self.assertEqual(helvetica.height, 10)
        self.assertRaisesRegex(dg.Error, "no face 1", dg.Font, DEJAVU, face=1)

    def test_export_keeps_the_characters_of_a_text(self):
        dg.Font("5x7").export("used.c", symbol="ui", chars="0x37", text="Wi-Fi")
        dg.Font("5x7").export("listed.c", symbol="ui", chars="7WiF-")
        self.assertEqual(Path("used.c").read_text(), Path("listed.c").read_text())


@unittest.skipUnless(SHAPES and features.check("raqm"), "needs HarfBuzz, FriBidi and Raqm")
class Shaping(unittest.TestCase):
    def strays(self, path, text, direction):
        """The dots of ours or of Pillow's that have none of the other's within two."""
        size, area, pen = 40, (480, 110), (10, 70)
        canvas = dg.Canvas(*area)
        font = dg.Font(path, size, hinting=dg.Hinting.NONE, direction=direction)
        canvas.text(*pen, text, font=font, anchor=dg.Anchor.BASELINE)
        ours = ImageChops.invert(canvas.to_pillow().convert("L"))
        theirs = Image.new("L", area)
        ImageDraw.Draw(theirs).text(pen, text, 255, ImageFont.truetype(str(path), size), "ls")
        theirs = theirs.point(lambda grey: 255 * (grey > 127))
        return sum(ImageChops.subtract(one, other.filter(ImageFilter.MaxFilter(5))).histogram()[255]
                   for one, other in [(ours, theirs), (theirs, ours)])

    def test_it_agrees_with_raqm(self):
        for path, text in [(DEJAVU, "שלום (ab 12)!"), (DEJAVU, "T: سلام ١٢"),
                           (noto("SansHebrew"), "בְּרֵאשִׁית"), (noto("NaskhArabic"), "بِسْمِ لا"),
                           (noto("SansThai"), "น้ำที่ป่า ญู"),
                           (noto("SansDevanagari"), "हिन्दी"),
                           (noto("SansDevanagari"), "क्षत्रिय"), (noto("SansDevanagari"), "र्कि")]:
            with self.subTest(text):
                self.assertEqual(self.strays(path, text, dg.TextDirection.AUTO), 0)
                self.assertGreater(self.strays(path, text, dg.TextDirection.STORED), 0)
