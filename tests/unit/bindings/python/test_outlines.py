"""Thick outlines, and bitmaps whose bytes are columns."""

import unittest

from common import dg


class Outlines(unittest.TestCase):
    def test_a_thick_outline_is_the_fill_less_a_smaller_one(self):
        for draw in (lambda canvas, by, **how: canvas.rect(by, by, 21 - 2 * by, 15 - 2 * by, **how),
                     lambda canvas, by, **how: canvas.rect(by, by, 21 - 2 * by, 15 - 2 * by,
                                                           radius=5 - by, **how),
                     lambda canvas, by, **how: canvas.circle(10, 7, 7 - by, **how),
                     lambda canvas, by, **how: canvas.ellipse(by, by, 21 - 2 * by, 15 - 2 * by,
                                                              **how)):
            want, got = dg.Canvas(21, 15), dg.Canvas(21, 15)
            draw(want, 0, fill=True)
            draw(want, 3, fill=True, ink=dg.Ink.CLEAR)
            draw(got, 0, thickness=3, ink=dg.Ink.XOR)
            self.assertEqual(str(got), str(want))
            self.assertRaisesRegex(dg.ArgumentError, "filled", draw, got, 0, fill=True,
                                   thickness=2)
            self.assertRaisesRegex(dg.ArgumentError, "thickness", draw, got, 0, thickness=0)

    def test_column_bytes_have_bit_0_on_top(self):
        canvas = dg.Canvas.frombytes(3, 2, b"\x01\x02\x03", columns=True)
        self.assertEqual(str(canvas), "#.#\n.##")
        self.assertRaisesRegex(dg.ArgumentError, "6 bytes", dg.Canvas.frombytes, 3, 9, b"123",
                               columns=True)
