import itertools
import re

from stand_in_case import BACKPACK, G1216, G2446, NIBBLES, Bench, StandInCase, preview, solder

F1016 = Bench("f1016", "6800", G1216.bus.replace("cs=22:23", "cs=2:3:4:7"))
SWAPPED_SELECTS = solder(G1216.bus.replace("cs=22:23", "cs=23:22"))
SWAPPED_DATA = solder(G1216.bus.replace(":19:26:", ":26:19:"))
NO_ANSWER = "does not answer.* stuck data line .* 'bits'"


class Check(StandInCase):
    def test_a_sound_module_passes_and_ends_on_the_last_screen(self):
        for bench in [G1216, F1016, G2446, NIBBLES]:
            outcome = self.command(bench.plus("read"), "check")
            self.assertIn("RAM: two patterns read back as written.", outcome.output)
            self.assertEqual(outcome.output.count("Screen '"), 4)
            self.assertEqual(outcome.violation, "")
            self.assertEqual(outcome.glass, preview(bench.panel, "check"))

    def test_a_write_only_bus_says_that_ram_is_not_checked(self):
        for bench in [G1216, BACKPACK]:
            outcome = self.command(bench, "check")
            self.assertIn("RAM: not checked (cannot read back: the bus is write-", outcome.output)
            self.assertEqual(outcome.counts["reads"], 0)

    def test_swapped_chips_show_in_the_layout_and_the_advice_corrects_them(self):
        words = ["check", "--screen", "layout"]
        wanted = preview("g1216", *words)
        outcome = self.command(G1216, *words, **SWAPPED_SELECTS)
        self.assertEqual(outcome.glass, [row[64:] + row[:64] for row in wanted])
        self.assertNotEqual(outcome.glass, wanted)
        self.assertIn("swapped selects", outcome.output)
        corrected = self.command(G1216, *words, "--panel", "g1216,tile1=0:0:1:0:0,tile2=64:0:0:0:0",
                                 **SWAPPED_SELECTS)
        self.assertEqual(corrected.glass, wanted)

    def test_each_tile_of_the_layout_differs_from_its_mirror_images_and_the_others(self):
        glass = preview("f1016", "check", "--screen", "layout")
        tiles = [[row[x:x + 50] for row in glass[y:y + 32]] for y in (0, 32) for x in (0, 50)]
        views = {tuple(row[::across] for row in tile[::down])
                 for tile in tiles for across in (1, -1) for down in (1, -1)}
        self.assertEqual(len(views), 16)

    def stuck(self, bench, line, level):
        return self.command(bench.plus("read"), "check", status=1, **{f"stuck_{level}": 1 << line})

    def test_the_ram_check_names_a_stuck_data_line(self):
        busy_flags = [(4, "high"), (7, "high")]
        spoil_start_up = [(0, "high"), (5, "low")]
        for line, level in itertools.product(range(8), ["low", "high"]):
            message = self.stuck(G1216, line, level).errors
            if (line, level) in busy_flags:
                self.assertIn("no data line is stuck high", message)
            elif (line, level) in spoil_start_up:
                self.assertRegex(message, NO_ANSWER)
            else:
                self.assertEqual(re.findall(r"DB(.) always reads (\w+)", message),
                                 [(str(line), level)])

    def test_the_screens_follow_a_failed_ram_check(self):
        outcome = self.stuck(G2446, 1, "high")
        self.assertRegex(outcome.output, "(?s)RAM: .* DB1 always reads high.*Screen 'layout'")

    def test_stuck_lines_fail_where_they_spoil_the_instruction_to_read(self):
        for bench, line, level in [(G2446, 0, "low"), (G2446, 5, "high"), (NIBBLES, 4, "low"),
                                   (NIBBLES, 6, "high"), (NIBBLES, 7, "low")]:
            message = self.stuck(bench, line, level).errors
            self.assertRegex(message, NO_ANSWER + "|RAM check: .* check the data lines")
            self.assertNotIn("always", message)

    def test_a_select_that_is_not_connected_is_named(self):
        outcome = self.command(F1016.plus("read"), "check", status=1, line4=0)
        self.assertIn("chip 2 does not answer", outcome.errors)
        self.assertNotIn("always", outcome.errors)

    def test_swapped_data_lines_put_two_strokes_of_the_bits_screen_out_of_step(self):
        glass = self.command(G1216, "check", "--screen", "bits", **SWAPPED_DATA).glass
        strokes = [(y % 8, row.index("#" * 15) // 16) for y, row in enumerate(glass)
                   if "#" * 15 in row]
        self.assertEqual(sorted(strokes), list(enumerate([0, 1, 2, 4, 3, 5, 6, 7])))

    def test_without_reads_a_line_stuck_high_stripes_the_bits_screen(self):
        glass = self.command(G1216, "check", "--screen", "bits", stuck_high=1 << 4).glass
        self.assertEqual(glass[4::8], ["#" * 128] * 8)
