import signal
import time
from unittest import mock

from common import Recorder, dg, prepare_for_alarms
from harness import ScratchCase


class FourBits(Recorder):
    four_bit = True

    def nibble(self, chips, digit):
        self.lines.append(f"nibble {chips:x} {digit:x}")


class Reader(Recorder):
    reads = True
    answer = b"\0"

    def read(self, chips, register, count):
        return self.answer * count


class Buses(ScratchCase):
    def test_the_traffic_draws_the_picture(self):
        for panel, bus in (("g1216", Recorder()), ("g324e", Recorder()), ("wh2004g1", FourBits())):
            with dg.Display(panel, bus) as lcd:
                lcd.canvas.text(0, 0, "Hello")
                lcd.flush()
                self.assertEqual(bus.replayed(panel), lcd.canvas)
                self.assertEqual("nibble 1 3" in bus.lines, bus.four_bit)

    def test_any_exception_reaches_the_caller_and_the_next_flush_repairs(self):
        for kind in (OSError, KeyboardInterrupt, SystemExit, StopIteration, GeneratorExit,
                     dg.FormatError):
            bus, failure = Recorder(), kind("unplugged")
            with dg.Display("g1216", bus) as lcd:
                lcd.canvas.circle(60, 30, 25)

                def hook():
                    if len(bus.lines) > limit:
                        raise failure
                bus.hook, limit = hook, len(bus.lines) + 20
                with self.assertRaises(kind) as caught:
                    lcd.flush()
                self.assertIs(caught.exception, failure)
                self.assertIsNone(failure.__context__)
                del bus.hook
                lcd.flush()
                self.assertEqual(bus.replayed("g1216"), lcd.canvas)

    def test_a_failure_while_starting(self):
        bus = Recorder()
        bus.hook = lambda: 1 / 0
        self.assertRaises(ZeroDivisionError, dg.Display, "g1216", bus)
        bus.reads = True
        self.assertRaisesRegex(dg.ArgumentError, "read", dg.Display, "g1216", bus)

    def test_a_signal_that_arrives_while_c_runs_is_not_lost(self):
        class Quiet(dg.Bus):
            write = wait = staticmethod(slice)  # A built-in, so the bus has no Python frame.

        prepare_for_alarms(self)
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        with dg.Display("g1216", Quiet()) as lcd:
            for attempt in range(200):
                with self.assertRaises(KeyboardInterrupt):
                    signal.setitimer(signal.ITIMER_REAL, (50 + attempt) / 1e6)
                    for _ in range(1000):
                        lcd.refresh()

    def test_reads(self):
        bus = Reader()
        self.assertRaisesRegex(dg.BusError, "does not answer", dg.Display, "g1216", bus)
        bus.answer = b"\x20"  # The status of a chip that is switched off.
        with dg.Display("g1216", bus) as lcd:
            bus.answer = b"\0"
            self.assertGreater(lcd.refresh().reads, 0)
            for bus.answer, kind in ((b"\x80", dg.BusTimeoutError), (b"", dg.BusError),
                                     (b"\0" * 99, dg.BusError), ("a", TypeError)):
                self.assertRaises(kind, lcd.refresh)

    def test_optional_methods(self):
        bus = Recorder()
        self.assertRaises(dg.UnsupportedError, dg.Display("g1216", bus).backlight, True)
        bus.backlight, bus.commit = mock.Mock(), mock.Mock()
        with dg.Display("g1216", bus) as lcd:
            lcd.backlight(False)
            bus.backlight.assert_called_once_with(False)
            bus.commit.assert_called_with(False)
            lcd.flush()
            bus.commit.assert_called_with(True)

    def test_the_usual_wait_sleeps(self):
        with mock.patch.object(time, "sleep") as sleep:
            dg.Bus.wait(Recorder(), 2_000_000)
        sleep.assert_called_once_with(0.002)
