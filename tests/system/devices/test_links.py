import errno
import re
from pathlib import Path

from harness import BUILD, SOURCE, read_pbm
from stand_in_case import (BACKPACK, DATA, G1216, G2446, I2C, NIBBLES, SPI, Bench, StandInCase,
                           preview)

SEND_BYTE, WRITE_BYTE_DATA, WRITE_I2C_BLOCK = 0x40000, 0x100000, 0x8000000
EVERY_KIND = [G1216, G1216.plus("read"), G2446, NIBBLES, NIBBLES.plus("read"), SPI, I2C, BACKPACK]


class Gpio(StandInCase):
    def test_every_controller_with_and_without_reads(self):
        for bench in [
            G1216, G2446, NIBBLES,
            Bench("ew13b10", "6800", G1216.bus),
            Bench("ks0108-192x64", "6800", G1216.bus),
            Bench("g1213", "6800", f"gpio:{DATA},rs=25,e=24,rw=17"),
            Bench("f1016", "6800", f"gpio:{DATA},rs=25,e=24,rw=17,cs=2:3:4:7,reset=27"),
            Bench("g2436", "6800", f"gpio:{DATA},rs=25,e=24,rw=17,cs=22,reset=27"),
            Bench("sed1278-20x2", "6800", f"gpio:{DATA},rs=25,e=24,rw=17"),
            Bench("hd44780-40x4", "4bit", "gpio:rs=25,e=24:8,rw=4,data=23:17:18:22"),
        ]:
            self.assertEqual(self.shows_text(bench).counts["reads"], 0)
            outcome = self.shows_text(bench.plus("read"))
            self.assertEqual(outcome.counts["resets"], "reset=" in bench.bus)

    def test_the_header_is_found_on_each_raspberry_pi(self):
        for label in ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"]:
            self.shows_text(G2446, label=label)

    def test_a_chip_is_found_by_label_or_name(self):
        for chip in ["300b000.pinctrl", "gpiochip4"]:
            bench = Bench("g1216", "6800", G1216.bus.replace("/dev/gpiochip4", chip))
            self.shows_text(bench, label="300b000.pinctrl")

    def test_the_stand_in_notices_waits_that_are_too_short(self):
        for row, phrase in [("pulse_ns=200", "the pulse is"), ("busy_ns=2000", "busy")]:
            outcome = self.command(G1216, "text", "Hello", "--panel", f"g1216,{row}")
            self.assertIn(phrase, outcome.violation)


class Serial(StandInCase):
    def test_spi_streams_at_the_usual_clock_and_pauses_at_a_fast_one(self):
        streamed = self.shows_text(SPI).counts
        self.assertLess(streamed["messages"], streamed["message_bytes"] / 4)
        paused = self.shows_text(SPI.plus("hz=2000000,gpio=/dev/gpiochip4")).counts
        self.assertEqual(paused["messages"], paused["message_bytes"])

    def test_spi_keeps_within_a_small_kernel_buffer(self):
        self.shows_text(SPI, bufsiz=8, alignment=8)

    def test_the_controllers_own_i2c_is_safe_at_any_clock(self):
        for hz in [100000, 400000]:
            self.shows_text(I2C, hz=hz)
        self.shows_text(Bench("wh2004g1", "i2c", "i2c:/dev/i2c-1"))

    def test_every_backpack(self):
        for number, name in enumerate(["ywrobot", "lcm1602", "mjkdz", "lcdxio"]):
            counts = self.shows_text(BACKPACK.plus(f"backpack={name}"), backpack=number).counts
            self.assertEqual(counts["backlight"], 1)
        self.shows_text(BACKPACK.plus("hz=400000"), hz=400000)
        self.shows_text(Bench("wh2004g1", "pcf8574", "i2c:/dev/i2c-1,addr=0x3f,backpack"),
                        address=0x3F)

    def test_an_st7036_on_spi(self):
        self.shows_text(Bench("st7036-16x3", "spi", SPI.bus))

    def test_character_chips_without_an_rs_line(self):
        for panel, link in [("aip31068-16x2", "spi_9bit"), ("us2066-20x4", "spi_sync")]:
            self.shows_text(Bench(panel, link, "spi:/dev/spidev0.0"))
        self.shows_text(Bench("st7032-16x2", "i2c", "i2c:/dev/i2c-1"), address=0x3E, hz=400000)

    def test_mcp23008_backpacks_in_short_messages(self):
        for number, name in enumerate(["adafruit", "widehk", "jeelabs"], 4):
            bench = Bench("hd44780-16x2", "mcp23008", f"i2c:/dev/i2c-1,backpack={name},max_write=7")
            counts = self.shows_text(bench, backpack=number).counts
            self.assertEqual((counts["backlight"], counts["longest_message"]), (1, 7))

    def test_any_pin_map_on_either_chip_and_a_40x4(self):
        pins = "rs=7,data=6:5:4:3,backlight=2,backlight_low"
        for panel, chip, enables in [("hd44780-16x2", "pcf8574", "0"),
                                     ("hd44780-40x4", "mcp23008", "0:1")]:
            bench = Bench(panel, chip, f"i2c:/dev/i2c-1,backpack={chip},{pins},e={enables}")
            self.assertEqual(self.shows_text(bench, backpack=7).counts["backlight"], 1)
        self.shows_text(Bench("hd44780-40x4", "pcf8574", BACKPACK.bus))

    def test_short_writes_adapter_limits_and_smbus_adapters(self):
        for bench in [BACKPACK, I2C, I2C.plus("hz=100000")]:
            for settings in [{"short": 2}, {"short": 3}, {"short": 17}, {"adapter_limit": 2},
                             {"adapter_limit": 31}, {"functions": WRITE_BYTE_DATA},
                             {"functions": WRITE_I2C_BLOCK}]:
                with self.subTest(settings):
                    self.shows_text(bench, **settings)
        self.shows_text(BACKPACK, functions=SEND_BYTE)
        self.shows_text(BACKPACK, short=1)


class UsbAdapters(StandInCase):
    LONGEST = {"CP2112 SMBus Bridge on hidraw0": 61, "FT260 usb-i2c bridge": 120,
               "MCP2221 usb-i2c bridge": 60, "i2c-ch341-usb at bus 001 device 004": 26}

    def test_the_usual_string_works_on_each(self):
        for adapter in self.LONGEST:
            for bench in [BACKPACK, I2C]:
                with self.subTest(adapter):
                    self.shows_text(bench, adapter=adapter)
                    self.shows_text(bench, adapter=adapter, unnamed=1, hz=100000)

    def test_messages_are_long_only_where_that_is_known_to_work(self):
        def longest(bench, **settings):
            return self.shows_text(bench, hz=100000, **settings).counts["longest_message"]
        for adapter, limit in self.LONGEST.items():
            self.assertEqual(longest(BACKPACK, adapter=adapter), limit)
        self.assertEqual(longest(BACKPACK, adapter="mv64xxx_i2c adapter"), 26)
        self.assertEqual(longest(BACKPACK.plus("max_write=100"), unnamed=1), 100)
        self.assertGreater(longest(BACKPACK), 200)

    def test_the_stand_in_has_their_limits(self):
        for adapter in self.LONGEST:
            outcome = self.command(BACKPACK.plus("max_write=2048,hz=400000"), "text", "x" * 80,
                                   adapter=adapter, status=None)
            self.assertNotEqual(outcome.glass, preview(BACKPACK.panel, "text", "x" * 80))

    def test_a_given_clock_overrides_the_adapters_usual_one(self):
        def port_bytes(bench):
            return self.shows_text(bench, adapter="MCP2221", hz=100000).counts["message_bytes"]
        self.assertLess(port_bytes(BACKPACK.plus("hz=100000")), port_bytes(BACKPACK))

    def test_a_wrong_address_is_named_though_it_comes_as_a_time_out(self):
        self.refused(BACKPACK, "address 0x27", "i2cdetect", adapter="CP2112", address=0x3F)

    def test_a_signal_after_the_bytes_have_gone_does_not_double_them(self):
        for settings in [{"adapter": "CP2112"}, {"functions": WRITE_I2C_BLOCK}]:
            calm = self.shows_text(I2C, **settings).counts
            struck = self.shows_text(I2C, signals=1, **settings).counts
            self.assertEqual(struck["message_bytes"], calm["message_bytes"])


class Manual(StandInCase):
    def test_each_modules_bus_string_works(self):
        page = (SOURCE / "docs/wiring.md").read_text()
        examples = re.findall(r"^dotglass check --panel (\S+) --bus (\S+)$", page, re.M)
        links = ["pcf8574", "4bit", "4bit", "spi", "i2c", "6800", "6800", "8080", "6800"]
        self.assertEqual(len(examples), len(links))
        for (panel, bus), link in zip(examples, links):
            self.shows_text(Bench(panel, link, bus))


class Faults(StandInCase):
    def persist(self, bench, *words, **settings):
        client = BUILD / "tests/system/devices/persistent_client"
        outcome = self.run_on(bench, client, bench.panel, bench.bus, *words, **settings)
        self.assertEqual(outcome.violation, "", (bench, settings))
        self.assertEqual(outcome.glass, read_pbm(Path("canvas.pbm")), (bench, settings))
        return outcome

    def test_signals_change_nothing(self):
        for bench in EVERY_KIND:
            self.assertGreater(self.shows_text(bench, signals=1).counts["interruptions"], 5)

    def test_a_failure_in_mid_frame_is_reported_and_the_next_flush_repairs_it(self):
        for bench in EVERY_KIND:
            total = self.persist(bench).counts["accesses"]
            for before_the_end in [2, 7, 12, 17]:
                outcome = self.persist(bench, fail_at=total - before_the_end, errno=errno.EREMOTEIO)
                self.assertRegex(outcome.output, r"^/dev/.*(no acknowledge|Remote I/O error).*\n$")

    def test_a_failure_in_start_up_is_repaired_by_opening_again(self):
        for bench in [BACKPACK, I2C, SPI]:
            for access in [1, 8, 21, 40]:
                self.assertIn("/dev/", self.persist(bench, fail_at=access).output)

    def test_idle_time_does_not_count_towards_the_wait_after_power_on(self):
        for bench in EVERY_KIND:
            self.persist(bench, "power-cut")

    def test_a_backlight_line_of_either_polarity(self):
        for bench in [NIBBLES, SPI, I2C]:
            for options, lit in [("backlight=12", 1), ("backlight=12,backlight_low", 0)]:
                self.assertEqual(self.shows_text(bench.plus(options)).counts["backlight"], lit)
                self.assertEqual(self.persist(bench.plus(options)).counts["backlight"], 1 - lit)
