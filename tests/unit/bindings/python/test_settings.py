"""Contrast, inverse, sleep and checksums."""

import unittest

from common import count, dg


class Settings(unittest.TestCase):
    def test_inverse_and_sleep_outlast_a_refresh(self):
        for panel in ("g1216", "ssd1306-128x64", "st7565-128x64", "st7920-128x64"):
            with self.subTest(panel), dg.Display(panel) as lcd:
                lcd.canvas.dot(3, 4)
                lcd.inverse()
                lcd.sleep()
                lcd.refresh()
                self.assertEqual(count(lcd.glass()), 0)
                lcd.wake()
                self.assertEqual(count(lcd.glass()), 128 * 64 - 1)
                lcd.inverse(False)
                lcd.flush()
                self.assertEqual(count(lcd.glass()), 1)

    def test_contrast_needs_a_level_and_a_controller_that_has_one(self):
        with dg.Display("ssd1306-128x64") as oled, dg.Display("g1216") as lcd:
            oled.contrast(255)
            self.assertRaisesRegex(dg.ArgumentError, "0 to 255", oled.contrast, 256)
            self.assertRaises(dg.UnsupportedError, lcd.contrast, 1)
            self.assertEqual((oled.least_budget, lcd.least_budget), (28, 16))

    def test_checksums_send_a_changed_group_and_one_more(self):
        with dg.Display("g1216", checksums=True) as lcd:
            lcd.flush()
            lcd.canvas.dot(3, 4)
            self.assertEqual(lcd.flush().data, 16)
            self.assertEqual(count(lcd.glass()), 1)

    def test_checksums_exclude_layers(self):
        with dg.Display("g2446", checksums=True) as lcd:
            self.assertRaises(dg.UnsupportedError, lcd.layers.set_layout, dg.Layout.TWO_LAYERS)
