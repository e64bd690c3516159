"""Misuse ends in an exception, never in a crash."""

import copy
import gc
import inspect
import random
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from common import Recorder, count, dg, prepare_for_alarms
from harness import DEJAVU, ScratchCase, run

GREEK = "".join(map(chr, range(0x391, 0x3C9)))


def in_threads(*jobs):
    with ThreadPoolExecutor(len(jobs)) as pool:
        return [future.result() for future in [pool.submit(job) for job in jobs]]


def written(font, text=GREEK):
    canvas = dg.Canvas(600, 20)
    canvas.text(0, 0, text, font=font)
    return canvas


class Lifetimes(ScratchCase):
    def test_use_after_close(self):
        with dg.Display("wh2004g1") as lcd, dg.Display("g324e") as large:
            canvas, font = lcd.canvas, lcd.cells.font
            chain = dg.Font("5x7").with_fallback(font)
            large.layers.set_layout(dg.Layout.TWO_LAYERS)
            layer = large.layers[1]
        lcd.close()
        for use in (lcd.flush, lcd.glass, lcd.png, lcd.read, lcd.__enter__, canvas.clear,
                    canvas.tobytes, layer.canvas.clear, layer.read, lambda: canvas.size,
                    lambda: lcd.cells.print(0, 0, "a"), lambda: font.height, lambda: written(font),
                    lambda: written(chain), lambda: chain.with_fallback(font),
                    lambda: dg.Canvas(1, 1).blit(0, 0, canvas)):
            self.assertRaisesRegex(dg.StateError, "display is closed", use)
        self.assertIn("closed", repr(lcd))
        self.assertIn("closed", repr(canvas))

    def test_parts_keep_their_owners_alive(self):
        canvas = dg.Display("g1216").canvas
        fonts = [dg.Display("wh2004g1").cells.font, dg.Rom("a02").font,
                 dg.Font("5x7-ascii").with_fallback(dg.Font(DEJAVU)).with_fallback(dg.Font("5x7"))]
        lcd = dg.Display("g1216", Recorder())
        before = [written(font) for font in fonts]
        gc.collect()
        litter = [bytearray(b"\xff" * size) for size in range(8, 9000, 8)]
        canvas.rect(0, 0, 999, 999, fill=True)
        self.assertEqual(count(canvas), 128 * 64)
        self.assertEqual([written(font) for font in fonts], before)
        self.assertGreater(lcd.refresh().writes, 0)
        self.assertEqual(set(b"".join(litter)), {0xFF})

    def test_a_finalizer_may_reach_what_was_collected_with_it(self):
        survivors = []

        class Owner:
            def __del__(self):
                survivors.append(self)

        owner = Owner()
        owner.cycle, owner.lcd, owner.font = owner, dg.Display("g1216"), dg.Font(DEJAVU)
        del owner
        gc.collect()
        self.assertRaises(dg.StateError, survivors[0].lcd.flush)
        self.assertRaises(dg.StateError, written, survivors[0].font)

    def test_copies_never_free_twice(self):
        lcd = dg.Display("g1216")
        copy.copy(lcd).close()
        self.assertTrue(lcd.closed)
        self.assertRaises(TypeError, copy.deepcopy, lcd)
        self.assertRaises((TypeError, ValueError), copy.deepcopy, dg.Font(DEJAVU))

    def test_exit_with_an_open_display_and_a_busy_thread(self):
        script = f"""if True:
            import dotglass, threading
            traced = dotglass.Display("g1216", trace="a.trace")
            def work(lcd=dotglass.Display("g1216"), font=dotglass.Font({str(DEJAVU)!r})):
                while True:
                    lcd.canvas.text(0, 0, "Ωmega", font=font)
                    lcd.refresh()
            threading.Thread(target=work, daemon=True).start()"""
        self.assertEqual(run(sys.executable, "-B", "-c", script).stderr, b"")

    def test_a_forgotten_display_completes_its_trace_at_exit(self):
        run(sys.executable, "-B", "-c", "import dotglass; d = dotglass.Display('g1216', trace='a')")
        self.assertEqual(list(Path().iterdir()), [Path("a")])


class Reentry(ScratchCase):
    def test_a_bus_cannot_use_its_display(self):
        bus = Recorder()
        with dg.Display("g1216", bus) as lcd:
            for bus.hook in (lcd.close, lcd.flush, lcd.canvas.clear, lcd.hide,
                             lambda: lcd.set_orientation(90)):
                self.assertRaisesRegex(dg.StateError, "middle of a call", lcd.refresh)
            del bus.hook
            self.assertGreater(lcd.flush().writes, 0)

    def test_a_bus_can_use_another_display(self):
        bus = Recorder()
        with dg.Display("g1216", bus) as lcd, dg.Display("wh2004g1") as other:
            bus.hook = lambda: (other.canvas.text(0, 0, "L"), other.flush())
            lcd.hide()
            self.assertEqual(count(other.glass()), 11)

    def test_a_signal_handler_may_close_the_display_at_any_moment(self):
        prepare_for_alarms(self)
        for attempt in range(200):
            lcd = dg.Display("wh2004g1")
            font = lcd.cells.font
            signal.signal(signal.SIGALRM, lambda *_: lcd.close())
            with self.assertRaises(dg.StateError):
                signal.setitimer(signal.ITIMER_REAL, (20 + attempt) / 1e6)
                while True:
                    font.measure("a")
                    lcd.canvas.text(0, 0, "a")
                    lcd.flush()
            lcd.close()

    def test_an_argument_may_close_the_display(self):
        lcd = dg.Display("g1216")

        class Closer:
            def __index__(self):
                lcd.close()
                return 0

        self.assertRaises(dg.StateError, lcd.canvas.dot, Closer(), 0)


class Threads(ScratchCase):
    def test_one_display(self):
        with dg.Display("g1216") as lcd:
            def draw():
                for step in range(150):
                    lcd.canvas.circle(step, 30, 25, fill=True, ink=dg.Ink.XOR)
                    lcd.flush(max_writes=100)
                    lcd.glass()
            in_threads(draw, draw, draw, draw)
            lcd.flush()
            self.assertEqual(count(lcd.glass()), 0)

    def test_one_font_whose_cache_overflows(self):
        font = dg.Font(DEJAVU, 14, cache_bytes=1024)
        chain, expected = font.with_fallback(font), written(font)
        jobs = [lambda each=each: all(written(each) == expected for _ in range(15))
                for each in (font, font, chain, chain)]
        self.assertEqual(in_threads(*jobs), [True] * 4)

    def test_closing_under_other_threads(self):
        for _ in range(20):
            lcd, start = dg.Display("wh2004g1"), threading.Barrier(3)
            font = lcd.cells.font

            def until_closed(use):
                start.wait()
                with self.assertRaises(dg.StateError):
                    while True:
                        use()
            in_threads(lambda: until_closed(lcd.refresh), lambda: (start.wait(), lcd.close()),
                       lambda: until_closed(lambda: written(font)))

    def test_blitting_both_ways_cannot_deadlock(self):
        one, two = dg.Canvas(64, 64), dg.Canvas(64, 64)
        in_threads(lambda: [one.blit(0, 0, two) for _ in range(300)],
                   lambda: [two.blit(0, 0, one) for _ in range(300)])
        self.assertEqual(one, two)


class Arguments(ScratchCase):
    def test_integers_never_wrap(self):
        canvas = dg.Canvas(8, 8)
        for number in (2**31, 2**32, -2**31 - 1, 10**5000):
            for call in (lambda: canvas.dot(number, 0), lambda: canvas.rect(0, 0, number, 1),
                         lambda: canvas.polygon([(0, number)]), lambda: dg.Canvas(number, 1),
                         lambda: canvas.text(0, 0, "a", scale=number)):
                self.assertRaises(dg.ArgumentError, call)
        self.assertRaises(dg.ArgumentError, canvas.line, 0, 0, 1, 1, thickness=2**16 + 1)
        self.assertRaises(TypeError, canvas.dot, 1.5, 0)
        self.assertEqual(count(canvas), 0)

    def test_names_are_never_cut_short(self):
        for name in ("g1216\0", "a.png\0b", "a\ud800.png"):
            for call in (dg.Display, dg.Panel, dg.Font, dg.Rom, dg.load_image, dg.load_text,
                         dg.load_plugin, dg.replay, dg.Canvas(1, 1).save):
                self.assertRaises(dg.ArgumentError, call, name)
        self.assertEqual(list(Path().iterdir()), [])

    def test_a_file_name_need_not_be_utf8(self):
        dg.Canvas(3, 2).save("\udcff.png")
        self.assertEqual(dg.load_image("\udcff.png").size, (3, 2))

    def test_every_method_with_extreme_arguments(self):
        chance = random.Random(1)
        numbers = [0, 1, 2, 3, 8, 16, -1, 90, 255, 32767, 2**31 - 1, -2**31, 2**31]
        strings = ["", "a", "12:3", "\0\ud800\U0010ffff\n\t"]
        oddities = [None, 1.5, float("nan"), b"", "a", (), [(1, 2), (3,)], dg.Ink.XOR]

        def argument(hint):
            kind = getattr(dg, hint.split()[0].replace("Surface", "Canvas"), None)
            if chance.random() < 0.03:
                return chance.choice(oddities)
            if kind in (dg.Canvas, dg.Font):
                return dg.Canvas(9, 9) if kind is dg.Canvas else font
            if kind:
                return chance.choice(list(kind))
            if hint.startswith(("Iterable", "Sequence")):
                return [argument(hint[9:-1]) for _ in range(chance.choice([0, 1, 3, 8]))]
            if hint.startswith("tuple"):
                return tuple(chance.choices(numbers, k=hint.count(",") + 1))
            return chance.choice(strings if hint == "str" else numbers)

        font, outcomes = dg.Font(DEJAVU), set()
        small, cells, large = (dg.Display(name, "preview,read")
                               for name in ("g1216", "wh2004g1", "sed1330-64x32"))
        large.layers.set_layout(dg.Layout.TEXT_8X8)
        things = (small, small.canvas, cells, cells.cells, large.layers.text, large.layers[0],
                  large.layers, large, font)
        left_out = ("_", "close", "cleanup", "save", "export", "frombytes", "to_", "wait_event")
        for method in (method for thing in things
                       for name, method in inspect.getmembers(thing, inspect.ismethod)
                       if not name.startswith(left_out)):
            parameters = inspect.signature(method).parameters.values()
            for _ in range(40 if parameters and method.__name__ != "png" else 3):
                try:
                    method(**{each.name: argument(each.annotation) for each in parameters
                              if each.default is each.empty or chance.random() < 0.3})
                    outcomes.add(None)
                except (dg.Error, TypeError, ValueError) as failure:
                    outcomes.add(type(failure))
        self.assertLessEqual({None, dg.ArgumentError, TypeError}, outcomes)
        small.set_orientation(0)
        small.show()
        small.wake()
        small.inverse(False)
        small.flush()
        self.assertEqual(small.glass(), small.canvas)
