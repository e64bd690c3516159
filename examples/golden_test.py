#!/usr/bin/env python3
"""A golden-image test of your own screen, with no hardware.

Run it to compare the glass with the pictures in golden/. After a change that you meant, run it
with UPDATE_GOLDEN=1, look at the new pictures, and commit them.
"""

import os
import unittest
from pathlib import Path

import dotglass
from dotglass import Align, Anchor, Blit, Font, Icon, Ink

GOLDEN = Path(__file__).with_name("golden")


def draw_charger(canvas: dotglass.Canvas, percent: int, volts: float) -> None:
    """The screen under test. It takes its data as arguments, so it draws the same each time."""
    canvas.clear()
    title = f"{Icon.BOLT} Charging" if percent < 100 else f"{Icon.TICK} Ready"
    canvas.text(64, -1, title, align=Align.CENTER,
                font=Font("sans9-bold").with_fallback(Font("icons8")))
    canvas.progress(14, 17, 96, 29, percent)
    canvas.rect(110, 26, 4, 11, fill=True)
    canvas.text(63, 38, f"{percent}%", align=Align.CENTER, anchor=Anchor.BASELINE,
                font=Font("sans13"), ink=Ink.XOR)
    canvas.text(64, 51, f"{volts:.2f} V", align=Align.CENTER, font=Font("sans7"))


class ChargerScreen(unittest.TestCase):
    def setUp(self) -> None:
        self.lcd = dotglass.Display("g1216")
        self.addCleanup(self.lcd.close)

    def assert_glass(self, name: str) -> None:
        """The glass is read from the controller's model, so this tests all the way down."""
        self.lcd.flush()
        path = GOLDEN / f"{name}.png"
        if os.environ.get("UPDATE_GOLDEN") == "1":
            GOLDEN.mkdir(exist_ok=True)
            self.lcd.glass().save(path)
        difference = dotglass.load_image(path)
        if difference != self.lcd.glass():
            difference.blit(0, 0, self.lcd.glass(), op=Blit.XOR)
            self.lcd.save(f"{name}-actual.png")
            self.fail(f"{name}-actual.png differs from {path} in these dots:\n{difference}")

    def test_charging(self) -> None:
        draw_charger(self.lcd.canvas, 42, 3.81)
        self.assert_glass("charging")

    def test_ready(self) -> None:
        draw_charger(self.lcd.canvas, 100, 4.2)
        self.assert_glass("ready")

    def test_a_small_change_is_cheap_on_the_bus(self) -> None:
        draw_charger(self.lcd.canvas, 42, 3.81)
        self.lcd.flush()
        draw_charger(self.lcd.canvas, 42, 3.82)
        self.assertLess(self.lcd.flush().writes, 30)


if __name__ == "__main__":
    unittest.main()
