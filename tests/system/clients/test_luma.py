"""luma's drivers run on real modules every day, so the models must show what it means them to."""
import atexit
import random
from pathlib import Path
from unittest import mock

import luma.core.device
import luma.lcd.device as lcd
import luma.oled.device as oled
from PIL import Image

from harness import BUILD, ScratchCase, read_pbm, run

STROBE_NS = 50000  # luma's pause in each strobe of a parallel bus.


class Recorder:
    """A luma interface that writes a trace. `bits` is the width of a parallel bus."""

    def __init__(self, panel, bits=None):
        self.lines = [f"dotglass-trace 1 {panel}", "reset"]
        self._bitmode = bits

    def sleep(self, seconds):
        self.lines.append(f"wait {round(seconds * 1e9)}")

    def record(self, event, values):
        for value in values:
            self.lines.append(f"{event} 1 {value:x}")
            if self._bitmode:
                self.lines.append(f"wait {STROBE_NS}")

    def command(self, *values):
        self.record("nibble" if self._bitmode == 4 else "cmd", values)

    def data(self, values):
        if self._bitmode == 4:
            values = [high << 4 | low for high, low in zip(values[::2], values[1::2])]
        self.record("data", values)


def rows_of(image):
    dots = "".join("#" if value else "." for value in image.getdata())
    return [dots[y * image.width:][:image.width] for y in range(image.height)]


class Luma(ScratchCase):
    def open(self, kind, panel, bits=None, **options):
        self.bus = Recorder(panel, bits)
        for module in (luma.core.device, lcd, oled):
            patch = mock.patch.object(module, "sleep", self.bus.sleep, create=True)
            patch.start()
            self.addCleanup(patch.stop)
        with mock.patch.object(atexit, "register"):
            return kind(self.bus, **options)

    def glass(self):
        Path("t").write_text("\n".join(self.bus.lines))
        done = run(BUILD / "dotglass", "replay", "t", "-o", "glass.pbm")
        self.warnings = done.stderr.decode()
        return read_pbm(Path("glass.pbm"))

    def expect_pictures(self, device, turned=False):
        noise = random.Random(device.width)
        for _ in range(2):
            image = Image.frombytes("1", device.size, noise.randbytes(2048))
            device.display(image)
        want = rows_of(image.rotate(180) if turned else image)
        self.assertEqual(self.glass(), want)
        device.hide()
        self.assertNotIn("#", "".join(self.glass()))
        self.assertIn("off at the end", self.warnings)
        device.show()
        device.contrast(100)
        self.assertEqual(self.glass(), want)

    def test_oleds(self):
        for kind, panel, width, height in [
            (oled.ssd1306, "ssd1306-128x64", 128, 64), (oled.ssd1306, "ssd1306-128x32", 128, 32),
            (oled.ssd1306, "ssd1306-64x48", 64, 48), (oled.ssd1306, "ssd1315-128x64", 128, 64),
            (oled.ssd1306, "ssd1306-64x48,height=32", 64, 32),
            (oled.ssd1306, "ssd1306-128x32,width=96,height=16,first_column=16", 96, 16),
            (oled.ssd1309, "ssd1309-128x64", 128, 64), (oled.sh1106, "sh1106-128x64", 128, 64),
        ]:
            with self.subTest(panel):
                self.expect_pictures(self.open(kind, panel, width=width, height=height))
                self.assertEqual(self.warnings, "")

    def test_graphic_lcds(self):
        for kind, panel in [(lcd.pcd8544, "nokia5110"), (lcd.st7567, "st7567-128x64"),
                            (lcd.uc1701x, "uc1701-128x64")]:
            with self.subTest(panel):
                device = self.open(kind, panel, gpio=mock.Mock())
                device.contrast = lambda _, set_it=device.contrast: set_it(0xB0)
                self.expect_pictures(device, turned=kind is lcd.uc1701x)

    def test_the_ws0010_in_graphic_mode(self):
        for bits in (4, 8):
            with self.subTest(bits):
                device = self.open(oled.ws0010, "ws0010-20x2", bits, width=100, height=16)
                device.contrast = lambda _: None  # It has none.
                self.expect_pictures(device)

    def test_text_on_an_hd44780(self):
        for bits, columns, rows in [(4, 16, 2), (8, 20, 4)]:
            with self.subTest(bits):
                panel, text = f"hd44780-{columns}x{rows}", "Hello\nworld 42"
                device = self.open(lcd.hd44780, panel, bits, width=columns, height=rows,
                                   gpio=mock.Mock())
                device.text = text
                run(BUILD / "dotglass", "text", text, "--panel", panel, "-o", "ours.pbm")
                self.assertEqual(self.glass(), read_pbm(Path("ours.pbm")))
