import os
import pickle
import shutil
import sys
from pathlib import Path

from common import count, dg
from harness import BUILD, ScratchCase, read_pbm, run


class Flushing(ScratchCase):
    def test_every_panel_shows_its_canvas(self):
        self.assertLessEqual({"g1216", "f1016", "g324e", "wh2004g1"}, set(map(str, dg.panels())))
        for panel in dg.panels():
            with self.subTest(panel), dg.Display(panel) as lcd:
                lcd.canvas.text(0, 0, "Hello")
                report = lcd.flush()
                self.assertEqual((lcd.glass(), lcd.panel), (lcd.canvas, panel))
                self.assertTrue(report.data and count(lcd.canvas) and not report.wrong_dots)
                vcom_writes = 2 if panel.controller == "sharp" else 0
                self.assertEqual(lcd.flush().writes, vcom_writes)

    def test_area_budget_and_refresh(self):
        with dg.Display("g1216") as lcd:
            lcd.canvas.circle(64, 32, 30, fill=True)
            lcd.flush(area=(0, 0, 64, 64))
            self.assertEqual([lcd.glass().get_dot(x, 32) for x in (60, 70)], [True, False])
            while (report := lcd.flush(max_writes=20)).pending:
                self.assertLessEqual(report.writes, 20)
            self.assertEqual(lcd.glass(), lcd.canvas)
            rewrite = lcd.refresh()
            lcd.invalidate()
            self.assertGreater(min(rewrite.data, lcd.flush().data), 500)
            self.assertRaises(dg.ArgumentError, lcd.flush, max_writes=3)
            self.assertRaises(dg.ArgumentError, lcd.flush, max_writes=30, area=(0, 0, 1, 1))

    def test_reset(self):
        with dg.Display("g1216") as lcd:
            lcd.canvas.circle(64, 32, 30, fill=True)
            lcd.flush()
            lcd.reset()
            self.assertFalse(lcd.glass().get_dot(64, 32))
            lcd.flush()
            self.assertEqual(lcd.glass(), lcd.canvas)

    def test_scroll_and_shadow_options(self):
        for options, scrolled in (({}, 8), ({"scroll": False}, 0), ({"shadow": False}, 0)):
            with dg.Display("g1216", **options) as lcd:
                lcd.canvas.text(0, 0, "\n".join(f"{7 ** n} {3 ** n}" for n in range(9, 17)))
                lcd.flush()
                lcd.canvas.scroll(0, 0, 128, 64, dy=-8)
                self.assertEqual(lcd.flush().scrolled, scrolled)

    def test_orientation(self):
        with dg.Display("g1216", rotate=90) as lcd:
            self.assertEqual((lcd.width, lcd.height), (64, 128))
            for x in (127, 0):
                lcd.canvas.dot(0, 0)
                lcd.flush()
                self.assertTrue(lcd.glass().get_dot(x, 0 if x else 63))
                lcd.set_orientation(180, mirror=True)
        self.assertRaisesRegex(dg.ArgumentError, "90", dg.Display, "g1216", rotate=4, trace="a")
        self.assertEqual(list(Path().iterdir()), [])

    def test_page_controllers(self):
        for name, last_row in (("g1216", 63), ("f1016", 31)):
            with dg.Display(name, "preview,read") as lcd:
                lcd.canvas.dot(0, 7)
                lcd.flush()
                self.assertEqual(lcd.read(), lcd.canvas)
                lcd.hide()
                self.assertIn(dg.ChipStatus.OFF, lcd.read_status(1))
                self.assertEqual(count(lcd.glass()), 0)
                lcd.show()
                lcd.set_start_line(8)
                lcd.flush()
                self.assertTrue(lcd.glass().get_dot(0, last_row))
                self.assertRaises(dg.ArgumentError, lcd.set_start_line, 65)
        self.assertRaises(dg.UnsupportedError, dg.Display("wh2004g1").read_status)


class Previews(ScratchCase):
    def test_files_and_terminal(self):
        with dg.Display("g1216", "null", preview=True) as lcd:
            lcd.canvas.circle(9, 9, 9, fill=True)
            lcd.flush()
            lcd.save(Path("a.pbm"))
            lcd.save("a.png", scale=3)
            self.assertEqual(read_pbm(Path("a.pbm")), str(lcd.canvas).split())
            self.assertEqual(Path("a.png").read_bytes(), lcd.png(scale=3))
            self.assertEqual(dg.load_image(lcd.png(exact=True, scale=2)).size, (256, 128))
            self.assertIn("█", lcd.terminal())
            self.assertIn("\x1b[", lcd.terminal(color=True))
            self.assertLessEqual(max(map(len, lcd.terminal(columns=70).splitlines())), 70)
            self.assertGreater(lcd.clock_ns, 0)
        with self.assertRaisesRegex(dg.UnsupportedError, "preview=True"):
            dg.Display("g1216", "null").save("b.png")

    def test_a_replay_in_words(self):
        Path("t").write_text("dotglass-trace 1 ssd1306-128x64\ncmd 1 a1 c8\ncmd 1 af\n")
        told = []
        with self.assertWarnsRegex(dg.DotglassWarning, "charge pump is off"):
            preview = dg.replay("t", panel=dg.Panel("ssd1306-128x64", contrast=9),
                                on_words=lambda *words: told.append(words))
        self.assertEqual(told[2:], [(3, "AF: display on")])
        self.assertEqual(preview.panel.fields["contrast"], 9)
        self.assertRaises(ZeroDivisionError, dg.replay, "t", on_words=lambda *_: 1 / 0)

    def test_trace_and_replay(self):
        panel, frames, seen = dg.Panel("g1216", busy_ns=20000), [], []
        with dg.Display(panel, trace=Path("a.trace")) as lcd:
            for radius in (5, 9):
                lcd.canvas.circle(20, 20, radius)
                lcd.flush()
                frames.append(lcd.glass())
        preview = dg.replay("a.trace", on_frame=seen.append)
        self.assertEqual((seen, preview.glass(), preview.panel), (frames, frames[-1], panel))
        self.assertEqual(str(preview.panel), "g1216,busy_ns=20000")
        self.assertEqual(dg.replay("a.trace", panel=dg.Panel("ew13b10"),
                                   check_timing=False).panel.name, "ew13b10")
        self.assertRaises(ZeroDivisionError, dg.replay, "a.trace", on_frame=lambda glass: 1 / 0)

    def test_a_bad_trace_names_its_line(self):
        Path("a.trace").write_text("dotglass-trace 1 g1216\ncmd 4 3f\n")
        self.assertRaisesRegex(dg.ProtocolError, "a.trace:2", dg.replay, "a.trace")

    def test_an_error_keeps_the_old_trace_but_ctrl_c_completes_the_new(self):
        for failure, start in ((ValueError, "old"), (KeyboardInterrupt, "dot")):
            Path("a.trace").write_text("old")
            with self.assertRaises(failure), dg.Display("g1216", trace="a.trace") as lcd:
                raise failure
            self.assertEqual((lcd.closed, Path("a.trace").read_text()[:3]), (True, start))


class Panels(ScratchCase):
    def test_facts_and_overrides(self):
        panel = dg.Panel("WH2004G1", gaps=True, row_address=[0, 0x14, 0x40, 0x54], rom="a02")
        self.assertEqual((panel.name, panel.controller, panel.columns, panel.rows, panel.width),
                         ("wh2004g1", "hd44780", 20, 4, 119))
        self.assertEqual(panel.fields["row_address"], (0, 20, 64, 84))
        self.assertTrue(panel.summary and panel.pins and all(panel.pitch))
        self.assertEqual({pickle.loads(pickle.dumps(panel)), dg.Panel(str(panel))}, {panel})
        for rom in ("a02", dg.Rom("a02")):
            self.assertEqual(dg.Display("wh2004g1", rom=rom).panel.fields["rom"], "a02")
        with self.assertRaises(AttributeError):
            panel.width = 1

    def test_every_field_is_an_override(self):
        for panel in dg.panels():
            self.assertEqual(dg.Panel(panel.name, **panel.fields), panel)

    def test_errors(self):
        self.assertRaisesRegex(dg.NotFoundError, "g1216", dg.Display, "g1261")
        self.assertRaisesRegex(dg.ArgumentError, "busy_ns", dg.Panel, "g1216", busy_us=1)
        self.assertRaisesRegex(dg.ArgumentError, "busy_ns", dg.Panel, "g1216", busy_ns=2**32)
        self.assertRaisesRegex(dg.ArgumentError, "comma", dg.Panel, "g1216", name="a,chips=1")
        self.assertRaises(TypeError, dg.Panel, "g1216", busy_ns=1.5)
        self.assertRaisesRegex(dg.Error, "no-device", dg.Display, "wh2004g1", "i2c:./no-device")
        self.assertRaisesRegex(TypeError, "dotglass.Bus", dg.Display, "g1216", object())

    def test_plugin(self):
        Path("junk.so").write_text("junk")
        self.assertRaisesRegex(dg.FormatError, "junk.so", dg.load_plugin, "junk.so")
        dg.load_plugin(BUILD / "examples/sed1520/sed1520.so")
        with dg.Display(next(p for p in dg.panels() if p.controller == "sed1520")) as lcd:
            lcd.canvas.circle(9, 9, 9)
            lcd.flush()
            self.assertEqual(lcd.glass(), lcd.canvas)


class Library(ScratchCase):
    def load(self, **variables):
        script = "import dotglass._raw as raw; print(raw.lib._name)"
        variables = {**os.environ, "DOTGLASS_LIBRARY": "", **variables}
        done = run(sys.executable, "-B", "-c", script, env=variables, status=None)
        return (done.stdout + done.stderr).decode().splitlines()[-1]

    def test_search_order(self):
        shutil.copytree(Path(dg.__file__).parent, "dotglass",
                        ignore=shutil.ignore_patterns("libdotglass.*"))
        built = str(BUILD / "libdotglass.so")
        self.assertEqual(self.load(LD_LIBRARY_PATH=str(BUILD)), "libdotglass.so.1")
        shutil.copy(built, "dotglass/libdotglass.so.1")
        self.assertRegex(self.load(LD_LIBRARY_PATH=str(BUILD)), "/dotglass/libdotglass.so.1$")
        self.assertEqual(self.load(DOTGLASS_LIBRARY=built), built)
        self.assertRegex(self.load(DOTGLASS_LIBRARY="none.so"),
                         "^ImportError: .*none.so.*DOTGLASS_LIBRARY")

    def test_another_major_version_is_refused(self):
        Path("two.c").write_text('const char *dg_version(void) { return "2.0.0"; }')
        run("cc", "-shared", "-fPIC", "two.c", "-o", "two.so")
        self.assertRegex(self.load(DOTGLASS_LIBRARY="two.so"),
                         "^ImportError: .*two.so is dotglass 2.0.0")
