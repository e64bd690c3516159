import importlib.util
import io
import unittest
from pathlib import Path

from common import count, dg, picture
from harness import ScratchCase

try:
    import numpy
    from PIL import Image
except ImportError:
    numpy = Image = None

GREY = b"P5 16 16 255 " + bytes([100]) * 256


class Files(ScratchCase):
    def test_frames_come_in_turn_until_one_is_damaged(self):
        Path("film.pbm").write_bytes(b"P4 2 1 \x80P4 2 1 \x40P4 2 9 \x40")
        frames = dg.load_frames(Path("film.pbm"))
        self.assertEqual([str(next(frames)), str(next(frames))], ["#.", ".#"])
        self.assertRaisesRegex(dg.FormatError, "film.pbm", next, frames)
        self.assertEqual(len(list(dg.load_frames(b"P4 2 1 \x80" * 3))), 3)
        self.assertRaisesRegex(dg.NotFoundError, "none.png", dg.load_frames, "none.png")
        self.assertRaisesRegex(dg.FormatError, "JPEG", dg.load_image, b"\xff\xd8\xff\xe0" * 9)
        self.assertRaises(TypeError, dg.load_image, 7)

    def test_options(self):
        self.assertAlmostEqual(count(dg.load_image(GREY)), 156, delta=6)
        self.assertEqual(count(dg.load_image(GREY, dither=dg.Dither.NONE)), 256)
        self.assertEqual(count(dg.load_image(GREY, dither=dg.Dither.NONE, threshold=90)), 0)
        self.assertEqual(str(dg.load_image(picture("#."), invert=True)), ".#")
        self.assertEqual(dg.load_image(picture("#"), (4, 2)), picture(".##.", ".##."))
        self.assertEqual(dg.load_image(picture("#"), (4, 2), pitch=(1, 2)), picture("####", "####"))
        self.assertEqual(dg.load_image(picture("#"), (2, 2), fit=dg.Fit.NONE), picture("#.", ".."))


@unittest.skipUnless(Image, "Pillow or NumPy is missing")
class PillowAndNumpy(ScratchCase):
    def test_dark_is_ink_both_ways_in_every_mode(self):
        canvas = picture("#........#.", ".##........")
        image = canvas.to_pillow()
        self.assertEqual((image.mode, image.getpixel((0, 0)), image.getpixel((1, 0))),
                         ("1", 0, 255))
        self.assertEqual(dg.load_image(image), canvas)
        for mode in ("L", "LA", "P", "RGB", "RGBA", "CMYK", "F"):
            self.assertEqual(dg.load_image(image.convert("L").convert(mode)), canvas, mode)

    def test_sixteen_bit_greys_are_scaled(self):
        deep = Image.frombytes("I;16", (2, 1), b"\x00\x20\x00\xe0")
        for image in (deep, deep.convert("I")):
            self.assertEqual(str(dg.load_image(image)), "#.")

    def test_transparency(self):
        image = Image.frombytes("LA", (3, 1), bytes([0, 255, 0, 0, 255, 255]))
        self.assertEqual(str(dg.load_image(image)), "#..")
        self.assertIsNone(dg.load_image(image).mask)
        self.assertEqual(str(dg.load_image(image, mask=True).mask), "#.#")
        keyed = Image.frombytes("L", (2, 1), b"\0\1")
        keyed.info["transparency"] = 1
        self.assertEqual(str(dg.load_image(keyed)), "#.")

    def test_arrays(self):
        canvas = picture("#........", ".##.....#")
        array = canvas.to_numpy()
        self.assertEqual((array.shape, array.dtype, array[1, 8], array[0, 8]),
                         ((2, 9), bool, True, False))
        self.assertTrue((numpy.asarray(canvas) == array).all())
        grey = numpy.where(array, 0, 255).astype("uint8")
        for source in (array, grey, numpy.dstack([grey] * 3), numpy.asfortranarray(grey)):
            self.assertEqual(dg.load_image(source), canvas)
        self.assertEqual(dg.load_image(array[::-1, 1:3]), picture("##", ".."))
        for bad in (grey / 255, grey[0], grey[:0], numpy.dstack([grey] * 5)):
            self.assertRaises(dg.Error, dg.load_image, bad)

    def test_numpy_numbers_serve_as_arguments(self):
        canvas = dg.Canvas(numpy.int64(3), numpy.uint8(3))
        canvas.sparkline(0, 0, 3, 3, numpy.arange(3, dtype="float32"))
        canvas.polyline(numpy.array([[0, 0], [1, 0]]))
        self.assertEqual(canvas, picture("###", ".#.", "#.."))

    def test_display_takes_white_as_luma_does(self):
        with dg.Display("g1216") as lcd:
            lcd.canvas.origin, lcd.canvas.clip = (5, 5), (9, 9, 1, 1)
            for mode in ("1", "RGB", "RGBA"):
                image = Image.new(mode, lcd.size)
                image.paste("white", (3, 4, 5, 5))
                lcd.display(image)
                glass = lcd.glass()
                self.assertEqual((count(glass), glass.get_dot(3, 4)), (2, True))
            for same in (glass, glass.to_numpy()):
                self.assertEqual(lcd.display(same).writes, 0)
            self.assertRaisesRegex(dg.ArgumentError, "128x64", lcd.display, Image.new("1", (8, 8)))

    @unittest.skipUnless(importlib.util.find_spec("luma"), "luma is missing")
    def test_luma_draws_on_a_display(self):
        from luma.core.render import canvas
        with dg.Display("g1216") as device:
            with canvas(device) as draw:
                draw.rectangle(device.bounding_box, outline="white", fill="black")
            frame = dg.Canvas(128, 64)
            frame.rect(0, 0, 128, 64)
            self.assertEqual(device.glass(), frame)

    def test_notebooks_get_a_png(self):
        for bus in (None, "null"):
            with dg.Display("g1216", bus) as lcd:
                image = Image.open(io.BytesIO(lcd._repr_png_())).convert("RGBA")
                self.assertGreater(image.width, 128)
            self.assertIsNone(lcd._repr_png_())
