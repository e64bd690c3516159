import os
import signal
import subprocess
from pathlib import Path

from command_case import CommandCase
from harness import BUILD, read_pbm


class Follow(CommandCase):
    def start(self, panel):
        process = subprocess.Popen(
            [BUILD / "dotglass", "text", "--follow", "--panel", panel, "--stats", "-o", "last.pbm",
             "--trace", "all.trace"], stdin=subprocess.PIPE, stderr=subprocess.PIPE, bufsize=0)
        self.addCleanup(process.__exit__, None, None, None)
        return process

    def send(self, process, data):
        """The writes of the frame that follows."""
        process.stdin.write(data)
        words = process.stderr.readline().split()
        return int(words[1]) + int(words[3])

    def assert_shows(self, data, text, *options):
        self.assertEqual(self.glass("text", "--follow", *options, input=data),
                         self.glass("text", text, *options))

    def test_lines_wrap_and_scroll_up(self):
        lines = [f"line {number}\n" for number in range(30000)]
        for panel, rows in ("hd44780-20x4", 4), ("g1216", 8):
            self.assert_shows("".join(lines).encode(), "".join(lines[-rows:]), "--panel", panel)
        self.assert_shows(b"old\nfirst of the two wrapped\nend", "wrapped\nend",
                          "--panel", "hd44780-16x2")
        self.assert_shows(b"x" * 16 * 9000 + b"abc", "x" * 16 + "abc", "--panel", "hd44780-16x2")

    def test_control_characters(self):
        self.assert_shows(b"old\nlines\fnew", "new")
        self.assert_shows(b"a\r\n99 %\r100\r", "a\n100", "--invert", "--align", "right")
        self.assert_shows(b"\xef\xbb\xbf\x1b[1;32mOK\x1b(B\x1b]0;title\x07 \0pump", "OK pump")

    def test_a_clock_tick_costs_its_digit(self):
        for panel, most in ("hd44780-20x4", 4), ("g1216", 12), ("g324e", 24):
            process = self.start(panel)
            self.send(process, b"\f12:34:50\n")
            for second in range(1, 10):
                self.assertLessEqual(self.send(process, b"\f12:34:5%d\n" % second), most)
            process.stdin.close()
            self.assertEqual(process.wait(), 0)
            self.assertEqual(Path("all.trace").read_text().count("\nframe\n"), 10)

    def test_half_a_character_waits_and_ctrl_c_keeps_the_files(self):
        process = self.start("g1216")
        self.send(process, b"21")
        self.assertEqual(self.send(process, b"\xc2"), 0)
        self.send(process, b"\xb0C")
        process.send_signal(signal.SIGTERM if signal.getsignal(signal.SIGINT) == signal.SIG_IGN
                            else signal.SIGINT)
        self.assertLess(process.wait(), 0)
        self.assertEqual(read_pbm(Path("last.pbm")), self.glass("text", "21°C"))
        self.assertTrue(os.path.exists("all.trace"))

    def test_refusals(self):
        self.refused(2, "--follow reads", "text", "--follow", "words")
        self.refused(1, "iconv", "text", "--follow", input="log".encode("utf-16"))
        self.refused(1, "none.log", "text", "--follow", "--file", "none.log")
