"""Character cells and SED1330 layers."""

import unittest

from common import count, dg


class Cells(unittest.TestCase):
    def setUp(self):
        self.lcd = dg.Display("wh2004g1")
        self.addCleanup(self.lcd.close)
        self.cells = self.lcd.cells

    def glass(self, **when):
        self.assertEqual(self.lcd.flush().wrong_dots, 0)
        return self.lcd.glass(**when)

    def test_assigning_text_shows_it_alone_at_once(self):
        self.cells.print(0, 0, "21°C\nNo5")
        self.assertEqual(self.cells.next_column, 3)
        wanted = self.glass()
        self.lcd.text = "a longer text\n\nthan that"
        self.lcd.text = "21℃\n№5"
        self.assertEqual((self.lcd.glass(), self.lcd.text), (wanted, "21℃\n№5"))
        self.cells.clear()
        with self.assertWarnsRegex(Warning, "U\\+2103"):
            self.cells.print(0, 0, "℃", fold=False)
        self.assertEqual(self.cells.next_column, 1)

    def test_printing_is_text_in_the_panels_font(self):
        self.cells.print(2, 1, "21°C ł\nnext")
        printed = self.glass()
        self.lcd.canvas.clear()
        self.lcd.canvas.text(10, 8, "21°C ł\nnext")
        self.assertEqual(self.lcd.canvas, printed)
        self.assertEqual(self.cells.font.measure("four").advance, 20)

    def test_bars(self):
        for value, limits in ((25, {}), (0.25, dict(high=1)), (15, dict(low=20, high=0)),
                              (-2**30, dict(low=-2**31, high=2**31 - 1))):
            self.cells.hbar(0, 0, 20, 1, value, **limits)
            self.assertEqual(str(self.glass()).split()[3], "#" * 25 + "." * 75)
        self.cells.vbar(19, 0, 1, 4, 50)
        self.assertEqual("".join(row[99] for row in str(self.glass()).split()), "." * 16 + "#" * 16)
        self.cells.hbar(0, 0, 20, 4, 5, high=0)
        self.assertNotIn("#", str(self.glass()))

    def test_big_digits(self):
        for rows in (2, 4):
            self.cells.big_digits(0, 0, "8", rows=rows)
            inked = [y for y, row in enumerate(str(self.glass()).split()) if "#" in row]
            self.assertEqual(inked[-1] // 8, rows - 1)

    def test_reserved_slot_and_shift(self):
        self.cells.reserve(3, [0b10000] + [0] * 7)
        self.cells.put_code(2, 1, 3)
        self.cells.set_shift(1)
        self.assertEqual((count(self.glass()), self.glass().get_dot(5, 8)), (1, True))
        self.cells.reserve(3, None)
        self.assertRaises(dg.ArgumentError, self.cells.put_code, 0, 0, 3)
        self.assertRaises(dg.ArgumentError, self.cells.reserve, 0, [])

    def test_cursor(self):
        self.cells.set_cursor(1, 2)
        self.assertEqual(str(self.glass()).split()[23][:11], ".....#####.")
        self.cells.set_cursor(1, 2, dg.Cursor.BLINK)
        self.assertEqual({count(self.glass(at_ms=ms)) for ms in range(0, 2000, 100)}, {0, 40})

    def test_other_controllers_refuse(self):
        with dg.Display("g1216") as lcd:
            for call in (lambda: lcd.cells.print(0, 0, "a"), lambda: lcd.cells.font,
                         lambda: lcd.layers[0], lambda: lcd.layers.text,
                         lambda: lcd.layers.set_layout(dg.Layout.TWO_LAYERS)):
                self.assertRaises(dg.UnsupportedError, call)


class Layers(unittest.TestCase):
    def setUp(self):
        self.lcd = dg.Display("g324e", "preview,read")
        self.addCleanup(self.lcd.close)
        self.layers = self.lcd.layers

    def glass(self, **when):
        self.lcd.flush()
        return self.lcd.glass(**when)

    def test_overlay_and_look(self):
        self.layers.set_layout(dg.Layout.TWO_LAYERS)
        front, back = self.layers
        self.assertIs(front.canvas, self.lcd.canvas)
        front.canvas.line(0, 0, 3, 0)
        back.canvas.line(2, 0, 5, 0)
        for overlay, dots in dict(XOR="##..##", AND="..##..", OR="######").items():
            self.layers.set_overlay(dg.Overlay[overlay])
            self.assertEqual(str(self.glass())[:6], dots)
        back.set_look(dg.Look.BLINK)
        self.assertEqual({count(self.glass(at_ms=ms)) for ms in range(0, 1000, 100)}, {4, 6})
        self.assertEqual(back.read(), back.canvas)

    def test_virtual_screen_and_split(self):
        self.layers.set_layout(dg.Layout.ONE_LAYER, width=400, heights=[480])
        self.assertEqual(self.lcd.size, (400, 480))
        self.lcd.canvas.dot(17, 243)
        self.layers[0].set_view(16, 240)
        self.layers.set_split(200, 8, 240)
        glass = self.glass()
        self.assertEqual((count(glass), glass.get_dot(1, 3), glass.get_dot(9, 203)),
                         (2, True, True))
        with self.assertRaises(dg.LimitError):
            self.layers.set_layout(dg.Layout.THREE_LAYERS, heights=[999] * 3)
        self.assertRaises(dg.ArgumentError, self.layers.set_layout, dg.Layout.ONE_LAYER,
                          heights=[240] * 4)

    def test_text(self):
        self.layers.set_layout(dg.Layout.TEXT_8X8)
        text = self.layers.text
        self.assertEqual((text.columns, text.rows, len(self.layers)), (40, 30, 1))
        text.set_direction(dg.Direction.DOWN)
        text.print(1, 0, "Hi")
        self.lcd.flush()
        self.assertEqual([row[:3] for row in text.read()[:2]], [b" H ", b" i "])
        text.clear()
        text.set_glyph("€", [0x80] + [0] * 7)
        text.print(2, 1, "€")
        self.assertEqual((count(self.glass()), self.glass().get_dot(16, 8)), (1, True))
        text.set_cursor(0, 0)
        text.set_cursor_form(4, 7, block=False)
        self.assertEqual(count(self.glass()), 5)

    def test_text_size_on_a_glass_of_part_cells(self):
        with dg.Display("sed1330-100x60", "preview,read") as lcd:
            lcd.layers.set_layout(dg.Layout.TEXT_8X16)
            lcd.flush()
            self.assertEqual(lcd.layers.text.read(), [b" " * 13] * 4)

    def test_a_dropped_layer_refuses(self):
        self.layers.set_layout(dg.Layout.THREE_LAYERS)
        canvas = self.layers[2].canvas
        self.layers.set_layout(dg.Layout.TWO_LAYERS)
        self.assertRaisesRegex(dg.StateError, "layer 2", canvas.clear)
        self.assertRaises(dg.ArgumentError, lambda: self.layers[2])

    def test_sleep_and_flicker_free(self):
        self.lcd.set_flicker_free(True)
        self.lcd.canvas.dot(0, 0)
        self.assertGreater(self.lcd.flush().reads, 0)
        self.lcd.sleep()
        self.assertEqual(count(self.lcd.glass()), 0)
        self.lcd.wake()
        self.assertEqual(count(self.lcd.glass()), 1)
