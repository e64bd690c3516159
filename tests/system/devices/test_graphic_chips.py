"""The OLEDs and small graphic LCDs on Linux's device nodes."""
import errno
from pathlib import Path

from harness import BUILD, read_pbm
from stand_in_case import DATA, Bench, StandInCase, preview

SPI = "spi:/dev/spidev0.0,rs=24,reset=25"
OLED = Bench("ssd1306-128x64", "i2c", "i2c:/dev/i2c-1")
SHARP = Bench("sharp-144x168", "spi_plain", "spi:/dev/spidev0.0,cs=25")
T6963C = Bench("t6963c-240x64", "8080", f"gpio:{DATA},rs=25,wr=24,rd=17,cs=22,reset=27")
ST7920 = Bench("st7920-128x64", "6800", f"gpio:{DATA},rs=25,e=24,rw=17,reset=27")
ST7920_NIBBLES = Bench("st7920-128x64", "4bit", "gpio:rs=25,e=24,data=23:17:18:22,rw=4")
ST7920_SERIAL = Bench("st7920-128x64", "spi_sync", "spi:/dev/spidev0.0,cs=25")


class GraphicChips(StandInCase):
    def test_each_chip_on_each_of_its_links(self):
        for panel in ["ssd1306-72x40", "ssd1309-128x64", "sh1106-128x64", "sh1107-64x128",
                      "st7565-128x64", "uc1701-128x64", "nokia5110"]:
            self.assertEqual(self.shows_text(Bench(panel, "spi", SPI)).counts["resets"], 1)
        for panel in ["ssd1306-128x32", "ssd1315-128x64", "sh1106-128x64", "sh1107-128x128"]:
            self.shows_text(Bench(panel, "i2c", OLED.bus))
        self.shows_text(Bench("st7567-128x64", "i2c", OLED.bus), address=0x3F)
        for bench in [SHARP, ST7920_SERIAL, ST7920, ST7920_NIBBLES, T6963C]:
            self.shows_text(bench)
        self.shows_text(Bench("sharp-400x240", "spi_plain", SHARP.bus))

    def test_an_oled_behind_a_usb_adapter_with_short_messages(self):
        self.shows_text(OLED, adapter="i2c-ch341-usb at bus 001 device 004")

    def test_check_reads_back_the_parallel_chips(self):
        for bench in [T6963C, ST7920, ST7920_NIBBLES]:
            outcome = self.command(bench.plus("read"), "check")
            self.assertIn("RAM: two patterns read back as written.", outcome.output)
            self.assertEqual(outcome.violation, "")
            self.assertEqual(outcome.glass, preview(bench.panel, "check"))

    def test_the_next_flush_repairs_a_failure(self):
        def persist(bench, **settings):
            client = BUILD / "tests/system/devices/persistent_client"
            outcome = self.run_on(bench, client, bench.panel, bench.bus, **settings)
            self.assertEqual(outcome.violation, "", (bench, settings))
            self.assertEqual(outcome.glass, read_pbm(Path("canvas.pbm")), (bench, settings))
            return outcome
        for bench in [OLED, SHARP, ST7920_SERIAL, T6963C]:
            access = persist(bench).counts["accesses"] - 30
            self.assertIn("/dev/", persist(bench, fail_at=access, errno=errno.EIO).output, bench)
