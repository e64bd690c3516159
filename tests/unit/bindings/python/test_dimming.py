import io

from common import dg
from harness import ScratchCase
from PIL import Image


def lit_green(picture):
    """The green of a dot near the middle of a picture at scale 1."""
    return picture.convert("RGBA").getpixel((picture.width // 2 + 2, picture.height // 2 + 2))[1]


def filled(panel):
    display = dg.Display(panel)
    display.paint(lambda canvas: canvas.rect(0, 0, *display.size, fill=True))
    return display


class Dimming(ScratchCase):
    def test_an_oled_dims_below_its_own_contrast_and_stays_visible(self):
        for panel in "ssd1306-128x64", "sh1106-128x64", "sh1107-128x128", "us2066-20x4":
            with self.subTest(panel), filled(panel) as oled:
                usual, dots, greens = oled.png(), oled.png(exact=True), []
                for level in 0, 40, 255:
                    oled.contrast(level)
                    greens.append(lit_green(Image.open(io.BytesIO(oled.png(scale=1)))))
                    self.assertEqual(oled.png(exact=True), dots)
                self.assertTrue(60 < greens[0] < greens[1] < greens[2], greens)
                self.assertEqual(oled.png(), usual)

    def test_an_lcd_does_not(self):
        for panel in "st7565-128x64", "st7032-16x2":
            with self.subTest(panel), filled(panel) as lcd:
                usual = lcd.png()
                lcd.contrast(20)
                self.assertEqual(lcd.png(), usual)

    def test_gifs_and_terminals_dim_too(self):
        with filled("ssd1306-128x64") as oled, dg.Recording("dusk.gif", scale=1) as gif:
            usual = oled.terminal(color=True)
            gif.add(oled, 100)
            oled.contrast(0)
            gif.add(oled, 100)
            self.assertNotEqual(oled.terminal(color=True), usual)
        with Image.open("dusk.gif") as frames:
            day = lit_green(frames)
            frames.seek(1)
            self.assertLess(lit_green(frames), day / 2)
