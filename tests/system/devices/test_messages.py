import errno
from pathlib import Path

from stand_in_case import BACKPACK, G1216, G2446, I2C, NIBBLES, SPI, Bench, StandInCase


def elsewhere(bench, old, new):
    return Bench(bench.panel, bench.link, bench.bus.replace(old, new))


class Messages(StandInCase):
    def test_a_missing_device(self):
        self.refused(elsewhere(BACKPACK, "i2c-1", "i2c-7"), "/dev/i2c-7: no such", "enable I2C")
        self.refused(elsewhere(SPI, "0.0", "1.0"), "/dev/spidev1.0: no such", "enable SPI")
        self.refused(elsewhere(G1216, "chip4", "chip9"), "/dev/gpiochip9: no such", "gpiodetect")
        self.refused(G2446, "no /dev/gpiochip* device", open_errno=errno.ENOENT)

    def test_a_chip_that_is_not_found_lists_the_others(self):
        chips = "/dev/gpiochip0 (gpio-brcmstb), /dev/gpiochip4 (sunxi)"
        self.refused(NIBBLES, "no GPIO chip is labelled 'pinctrl-rp1'", chips, label="sunxi")
        self.refused(SPI, "no Raspberry Pi header", "gpio=CHIP", chips, label="sunxi")

    def test_a_path_of_another_kind(self):
        Path("notes.txt").write_text("kept")
        for bench, device, noun in [(BACKPACK, "/dev/i2c-1", "an I2C adapter"),
                                    (SPI, "/dev/spidev0.0", "an spidev device"),
                                    (G1216, "/dev/gpiochip4", "a GPIO chip")]:
            for path in ["./notes.txt", ".", "/dev/gpiochip0" if bench != G1216 else "/dev/i2c-1"]:
                self.refused(elsewhere(bench, device, path), f"{path}: not {noun}")
        self.assertEqual(Path("notes.txt").read_text(), "kept")

    def test_no_permission(self):
        for bench, group in [(G1216, "gpio"), (NIBBLES, "gpio"), (SPI, "spi"), (I2C, "i2c")]:
            self.refused(bench, "permission denied", f"usermod -aG {group}",
                         open_errno=errno.EACCES)

    def test_any_other_failure_to_open_names_its_cause(self):
        self.refused(SPI, "/dev/spidev0.0: opening failed: Too many", open_errno=errno.EMFILE)

    def test_a_busy_line_or_address(self):
        self.refused(G1216, "/dev/gpiochip4: line 24 is in use by 'w1-gpio'", busy_line=24)
        self.refused(BACKPACK, "a kernel driver owns address 0x27", owned=0x27)

    def test_a_line_that_the_chip_lacks_and_an_old_kernel(self):
        self.refused(G1216.plus("backlight=54"), "has 54 lines and so no line 54")
        self.refused(G1216, "Linux 5.10", old_kernel=1)

    def test_no_acknowledge_however_the_adapter_says_it(self):
        for error in [errno.ENXIO, errno.EREMOTEIO, errno.EIO]:
            self.refused(BACKPACK, "no acknowledge from address 0x27", "i2cdetect",
                         address=0x3F, errno=error)

    def test_other_i2c_faults(self):
        for error, phrase in [(errno.ETIMEDOUT, "holds SDA or SCL low"),
                              (errno.EAGAIN, "lost arbitration"),
                              (errno.ENODEV, "No such device")]:
            self.refused(I2C, phrase, fail_at=30, errno=error)
        self.refused(I2C, "cannot write messages of 2 bytes", functions=0x40000)
        self.refused(I2C, "sent only 1 of", short=1)
        self.refused(BACKPACK, "sent only 0 of", short=0)

    def test_spi_faults(self):
        self.refused(SPI, "cannot do 8-bit SPI in mode 3", mode_bits=0)
        self.refused(SPI, "sent only 3 of", short=3)

    def test_a_bus_that_does_not_suit_the_panel(self):
        self.refused(Bench("g1216", "6800", BACKPACK.bus), "g1216 has no I2C", "wire it by 6800")
        self.refused(Bench("hd44780-16x2", "4bit", SPI.bus), "has no SPI", "with a backpack")
        self.refused(Bench("g1216", "6800", NIBBLES.bus), "has no 4-bit")

    def test_a_failure_leaves_the_output_file_alone(self):
        Path("glass.pbm").write_text("kept")
        last = self.command(BACKPACK, "text", "Hello").counts["accesses"]
        outcome = self.command(BACKPACK, "text", "Hello", "-o", "glass.pbm", fail_at=last - 9,
                               status=1)
        self.assertIn("no acknowledge", outcome.errors)
        self.assertEqual(Path("glass.pbm").read_text(), "kept")
