"""`dotglass check` on modules that are not what their panel string says."""
from harness import BUILD, run
from stand_in_case import Bench, StandInCase, preview

I2C = "i2c:/dev/i2c-1"
SPI = "spi:/dev/spidev0.0,rs=24,reset=25"
EDGES = ["check", "--screen", "edges"]


def left_strokes(glass):
    """The numbers of the strokes that show."""
    return sorted({y // (len(glass) // 5) for y, row in enumerate(glass) if "#" in row[:3]})


class CheckSerial(StandInCase):
    def test_each_kind_of_chip_has_its_own_screens_and_advice(self):
        for panel, screens, phrase in [
            ("ssd1306-64x48", "fill layout rows edges", "sequential_commons"),
            ("sh1107-64x128", "fill layout rows edges", "reverse_y"),
            ("uc1701-128x64", "fill layout rows edges", "ratio"),
            ("nokia5110", "fill rows layout", "reset"),
            ("sharp-144x168", "fill rows layout", "DISP"),
            ("st7920-128x64", "fill bits rows layout", "PSB"),
            ("t6963c-240x64", "fill bits rows layout", "FS low"),
            ("g324e", "fill bits rows layout", "width and height"),
        ]:
            done = run(BUILD / "dotglass", "check", "--panel", panel, "-o", "glass.pbm")
            output = done.stdout.decode()
            shown = [line[8:-1] for line in output.splitlines() if line.startswith("Screen '")]
            self.assertEqual(shown, screens.split())
            self.assertIn(phrase, output)
            self.assertNotIn("tile", output)

    def test_an_sh1106_taken_for_an_ssd1306_loses_two_strokes(self):
        outcome = self.command(Bench("sh1106-128x64", "i2c", I2C), *EDGES,
                               "--panel", "ssd1306-128x64")
        self.assertEqual(outcome.violation, "")
        self.assertEqual(left_strokes(outcome.glass), [2, 3, 4])
        self.assertEqual([row[:126] for row in outcome.glass],
                         [row[2:] for row in preview("ssd1306-128x64", *EDGES)])
        self.assertIn("this is an SH1106", outcome.output)

    def test_an_ssd1306_taken_for_an_sh1106_stays_dark(self):
        outcome = self.command(Bench("ssd1306-128x64", "i2c", I2C), "check", "--screen", "fill",
                               "--panel", "sh1106-128x64")
        self.assertNotIn("#", "".join(outcome.glass))
        self.assertIn("An SSD1306 stays dark", outcome.output)

    def test_the_advice_leads_from_one_lcds_row_to_anothers_glass(self):
        def glass(keys):
            return self.command(Bench("st7567-128x64", "spi", SPI), *EDGES,
                                "--panel", f"st7565-128x64,{keys}").glass
        self.assertEqual(left_strokes(glass("reverse_x,reverse_y=no")), [4])
        self.assertEqual(glass("reverse_x,reverse_y=no,first_column=4"),
                         preview("st7567-128x64", *EDGES))

    def test_the_edges_are_those_of_the_upright_glass(self):
        self.assertEqual(preview("sh1106-128x64", *EDGES, "--rotate", "90"),
                         preview("sh1106-128x64", *EDGES))
