"""The command in a window of a given size."""
import fcntl
import os
import pty
import select
import struct
import subprocess
import termios

from command_case import CommandCase
from harness import BUILD

BLANK, DARK = (b"P4\n128 64\n" + byte * 1024 for byte in [b"\x00", b"\xff"])


class Terminal(CommandCase):
    def start(self, rows):
        self.screen, window = pty.openpty()
        self.addCleanup(os.close, self.screen)
        fcntl.ioctl(window, termios.TIOCSWINSZ, struct.pack("4H", rows, 200, 0, 0))
        self.addCleanup(os.close, window)
        player = subprocess.Popen([BUILD / "dotglass", "image", "-"], stdin=subprocess.PIPE,
                                  stdout=window, bufsize=0,
                                  env={**os.environ, "TERM": "xterm", "NO_COLOR": "1"})
        self.addCleanup(player.wait)
        self.addCleanup(player.kill)
        return player

    def read_lines(self, count):
        seen = b""
        while seen.count(b"\n") < count:
            self.assertTrue(select.select([self.screen], [], [], 60)[0], seen)
            seen += os.read(self.screen, 65536)
        return seen.decode().splitlines()

    def test_blanks_before_the_bus_change_nothing(self):
        self.assertEqual(self.output("text", "Hi", "--bus", " preview"), self.output("text", "Hi"))

    def test_frames_show_as_they_arrive_and_the_last_is_completed(self):
        blank, dark = (self.output("image", "-", input=frame).splitlines()
                       for frame in [BLANK, DARK])
        for rows, room in [(50, len(dark)), (11, 10)]:
            player = self.start(rows)
            player.stdin.write(BLANK)
            self.assertEqual(self.read_lines(room), blank[:room])
            player.stdin.write(DARK)
            self.assertEqual(self.read_lines(room), [f"\033[{room}A{dark[0]}", *dark[1:room]])
            player.stdin.close()
            self.assertEqual(self.read_lines(len(dark) - room), dark[room:])
            self.assertEqual(player.wait(), 0)
            self.assertFalse(select.select([self.screen], [], [], 0)[0])
