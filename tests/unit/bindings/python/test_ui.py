"""Menus, input, the chart, the console and strips."""

import gc

from common import count, dg
from harness import ScratchCase

Menu = dg.Menu
KEYS = dict(zip("udlrsb", list(dg.Event)[1:]))


def press(menu, keys):
    return [menu.handle(KEYS[key]) for key in keys][-1]


def drawn(widget, **options):
    canvas = dg.Canvas(96, 40)
    widget.draw(canvas, **options)
    return canvas


class Menus(ScratchCase):
    def assert_cells(self, menu, text):
        with dg.Display("hd44780-16x2") as ours, dg.Display("hd44780-16x2") as printed:
            ours.paint(menu.draw)
            printed.cells.print(0, 0, text)
            printed.flush()
            self.assertEqual(ours.glass(), printed.glass())

    def test_each_item_tells_of_its_value_in_pythons_terms(self):
        seen = []
        menu = Menu("Set", [
            Menu.Number("Gain", 0.1 + 0.2, 0, 1, step=0.05, unit="x", on_change=seen.append),
            Menu.Page("More", [
                Menu.Switch("Beep", names=("Aus", "Ein"), on_change=seen.append),
                Menu.Choice("Baud", [9600, 115200], on_change=seen.append),
                Menu.Text("Id", "7", length=2, characters="789", on_change=seen.append),
                Menu.Action("Go", lambda: seen.append("go"))])])
        gc.collect()
        press(menu, "su")
        self.assertEqual((menu.editing, menu["Gain"].value, seen), (True, 0.3, []))
        self.assert_cells(menu, " < Set\n Gain    [0.35x]")
        self.assertIs(press(menu, "sdssdsus"), dg.MenuResult.STORED)
        self.assert_cells(menu, " Beep        Ein\n>Baud     115200")
        self.assertIs(press(menu, "dsususs" "ds"), dg.MenuResult.ACTED)
        self.assertEqual(seen, [0.35, True, 115200, "87", "go"])
        self.assertIs(menu.selected, menu["More"]["Go"])
        self.assertIs(press(menu, "bb"), dg.MenuResult.CLOSED)

    def test_only_the_readings_on_show_are_read(self):
        volts = iter([3.296, 12])
        menu = Menu("Set", [Menu.Reading("Cell", lambda: next(volts), decimals=2, unit=" V"),
                            Menu.Page("Hidden", [Menu.Reading("", self.fail)])])
        self.assert_cells(menu, " < Set\n>Cell     3.30 V")
        self.assert_cells(menu, " < Set\n>Cell    12.00 V")
        menu["Cell"].value = 1e60
        self.assert_cells(menu, " < Set\n>99999999999999.")

    def test_a_knob_and_whole_numbers(self):
        menu = Menu("", [Menu.Number("A", 10, 0, 100, step=10), Menu.Switch("B")], knob=True)
        press(menu, "susus")
        self.assertEqual((repr(menu["A"].value), menu["B"].value), ("20", True))

    def test_mistakes_are_named(self):
        for phrase, make in {
                "from 0.0 to 1.0, not 2": lambda: Menu.Number("N", 2, 0, 1, step=0.1),
                "must be a number": lambda: Menu.Number("N", float("nan"), 0, 1),
                "'N' needs a step": lambda: Menu("", [Menu.Number("N", 0, 0, 1, step=0)]),
                "not among the choices": lambda: Menu.Choice("C", ["a"], "b"),
                "1 to 255 names": lambda: Menu("", [Menu.Choice("C", range(256))]),
                "single lines": lambda: Menu.Choice("C", ["a\nb"]),
                "printable ASCII": lambda: Menu.Text("T", "é"),
                "up to 2": lambda: Menu.Text("T", "abc", length=2),
                "1 to 255 items": lambda: Menu("Empty", [])}.items():
            with self.assertRaisesRegex(dg.ArgumentError, phrase):
                make()
        self.assertRaises(TypeError, Menu, "", ["Start"])


class Input(ScratchCase):
    def test_a_button_takes_any_count_of_milliseconds(self):
        button = dg.Button(dg.Event.UP, repeat_ms=3, hold_ms=5, debounce_ms=2)
        start = 2**64 - 4
        times = [now for now in range(12) if button.update(True, start + now) is dg.Event.UP]
        self.assertEqual(times, [2, 7, 10])
        self.assertIs(dg.Button(dg.Event.BACK, debounce_ms=0).update(True), dg.Event.BACK)

    def test_an_encoder(self):
        knob = dg.Encoder(steps_per_click=2)
        events = [knob.update(*levels).name for levels in [(0, 1), (0, 0), (0, 1), (1, 1)]]
        self.assertEqual(events, ["NONE", "UP", "NONE", "DOWN"])


class Widgets(ScratchCase):
    def test_a_chart_shows_its_last_samples_whatever_their_decimals(self):
        fine, coarse = dg.Chart(3, decimals=4), dg.Chart(3, decimals=1)
        fine.add(1000)
        for value in (20.1, 23.7, 21):
            fine.add(value)
            coarse.add(value)
        self.assertEqual(drawn(fine), drawn(coarse))
        self.assertNotEqual(drawn(fine), drawn(dg.Chart(3, low=20, high=24)))
        self.assertRaises(dg.ArgumentError, fine.add, float("inf"))
        self.assertRaises(dg.ArgumentError, dg.Chart, low=1)

    def test_print_writes_to_a_console(self):
        console, wanted = dg.Console(), dg.Canvas(96, 40)
        for number in range(2000):
            print("line", number, file=console, flush=True)
        wanted.text(8, 4, "line 1998\nline 1999")
        self.assertEqual(drawn(console, area=(8, 4, 80, 20)), wanted)


class Strips(ScratchCase):
    def test_paint_draws_each_strip(self):
        tops = []

        def draw(canvas):
            tops.append(canvas.clip[1])
            canvas.circle(lcd.width // 2, 30, 25, fill=True)
            canvas.text(30, 28, "strips", ink=dg.Ink.XOR)

        with dg.Display("g1216", strip_rows=16) as lcd:
            self.assertGreater(lcd.paint(draw).writes, 0)
            self.assertEqual(tops, [0, 16, 32, 48])
            whole = dg.Canvas(128, 64)
            draw(whole)
            self.assertEqual(lcd.glass(), whole)
            self.assertRaises(dg.UnsupportedError, lcd.flush)
            self.assertRaisesRegex(dg.UnsupportedError, "strip", lcd.canvas.tobytes)

    def test_a_failure_in_the_drawing_comes_out_and_does_no_harm(self):
        with dg.Display("g1216", strip_rows=8) as lcd:
            self.assertRaises(ZeroDivisionError, lcd.paint, lambda canvas: 1 / 0)
            self.assertRaises(dg.StateError, lcd.paint, lambda canvas: lcd.close())
            lcd.paint(lambda canvas: canvas.rect(0, 0, 2, 64, fill=True))
            self.assertEqual(count(lcd.glass()), 128)
