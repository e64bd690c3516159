"""Signals and fork() at the worst moments. Each script runs apart, as a failure is a hang."""

import sys

from common import dg
from harness import ScratchCase, run

PRELUDE = """
import ctypes, faulthandler, os, signal, threading, time, warnings
import dotglass
faulthandler.dump_traceback_later(60, exit=True)
warnings.simplefilter("ignore", DeprecationWarning)

def keep_doing(job):
    def loop():
        while True:
            job()
    threading.Thread(target=loop, daemon=True).start()

def in_child(job):
    child = os.fork()
    if child == 0:
        signal.alarm(20)
        job()
        os._exit(0)
    assert os.waitpid(child, 0)[1] == 0
"""


def output_of(script):
    done = run(sys.executable, "-B", "-u", "-c", f"{PRELUDE}\nif True:{script}\nos._exit(0)")
    return (done.stdout + done.stderr).decode().split()


class Signals(ScratchCase):
    def test_signals_that_make_a_bus_fail_reach_the_caller_and_the_next_flush_repairs(self):
        for numbers in ["signal.SIGINT,", "signal.SIGINT, signal.SIGTERM"]:
            self.assertEqual(output_of(f"""
            signal.signal(signal.SIGINT, signal.default_int_handler)
            signal.signal(signal.SIGTERM, signal.default_int_handler)
            class Bus(dotglass.Bus):
                doomed, data = False, 0
                def write(self, chips, register, data):
                    self.data += len(data)
                    if self.doomed:
                        self.doomed = False
                        # Built-ins alone: the call fails before any signal handler has run.
                        list(map(divmod, map(ctypes.CDLL(None)["raise"], [{numbers}]), divisors))
            divisors = [1] * (len([{numbers}]) - 1) + [0]
            bus = Bus()
            lcd = dotglass.Display("g1213", bus)
            for _ in range(5):
                lcd.canvas.dot(3, 3, ink=dotglass.Ink.XOR)
                bus.doomed = True
                try:
                    lcd.flush()
                except KeyboardInterrupt:
                    bus.data = 0
                    lcd.flush()
                    print(bus.data >= 128 * 32 // 8)"""), ["True"] * 5)

    def test_a_handler_inside_a_font_call_never_waits_for_a_thread_that_needs_the_font(self):
        self.assertEqual(output_of("""
            font, canvas = dotglass.Font("seiko8x8"), dotglass.Canvas(8, 8)
            other = threading.Thread(target=lambda: canvas.text(0, 0, "A", font=font))
            def handler(_):
                canvas.dot(7, 7)
                other.start()
                try:
                    while True:
                        canvas.dot(7, 7)
                        time.sleep(0.001)
                except dotglass.StateError:
                    print("refused")
            font._face.use(handler)
            other.join()
            print(str(canvas).count("#") > 1)"""), ["refused", "True"])


class Forks(ScratchCase):
    def test_the_child_can_draw_with_what_other_threads_were_using(self):
        canvas = dg.Canvas(16, 8)
        canvas.text(0, 0, "ok")
        self.assertEqual(output_of("""
            font, canvas = dotglass.Font("5x7"), dotglass.Canvas(16, 8)
            keep_doing(lambda: font.measure("wide " * 20000))
            keep_doing(lambda: canvas.text(0, 0, "o" * 20000, font=font))
            def draw():
                canvas.clear()
                canvas.text(0, 0, "ok", font=font)
                print(str(canvas).count("#"))
            for _ in range(5):
                in_child(draw)"""), [str(str(canvas).count("#"))] * 5)

    def test_a_display_that_is_stuck_in_a_flush_is_refused_in_the_child(self):
        self.assertEqual(output_of("""
            class Bus(dotglass.Bus):
                entered = None
                def write(self, *_):
                    if self.entered:
                        self.entered.set()
                        time.sleep(60)
            bus = Bus()
            lcd = dotglass.Display("g1213", bus)
            bus.entered = threading.Event()
            keep_doing(lcd.refresh)
            bus.entered.wait()
            def use():
                try:
                    lcd.flush()
                except dotglass.StateError:
                    print("refused")
            in_child(use)"""), ["refused"])
