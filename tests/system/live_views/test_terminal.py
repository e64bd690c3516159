"""The terminal view, in a tmux server of our own."""
import os
import shlex
import signal
from pathlib import Path

from harness import BUILD, run
from live_case import PROGRAM, LiveCase


class Terminal(LiveCase):
    def tmux(self, *words):
        return run("tmux", "-u", "-f", "/dev/null", "-S", "socket", *words).stdout.decode()

    def describe(self):
        return self.tmux("capture-pane", "-p")

    def start(self, *words, columns=120, before=""):
        command = shlex.join(["sh", "-c", 'echo $$ > pid; exec "$@"', "sh", *map(str, words)])
        self.tmux("new-session", "-d", "-x", str(columns), "-y", "24", "sh", "-c",
                  f"trap : INT; ulimit -c 0; export NO_COLOR=1; stty -g > before; {before} "
                  f"{command}; s=$?; stty -g > after; echo ended $s; cat")
        self.addCleanup(self.tmux, "kill-server")
        self.sees(" ms")

    def sees(self, text):
        self.wait_for(lambda: text in self.describe())

    def assert_restored(self, status):
        self.sees(f"ended {status}")
        self.assertEqual(Path("after").read_text(), Path("before").read_text())
        self.assertEqual(self.tmux("display", "-p", "#{scroll_region_upper}"), "0\n")

    def test_keys_blinking_and_resizing(self):
        self.start(PROGRAM, "terminal", "close")
        self.sees("▀▀█▀▀")
        self.sees("█████")
        self.wait_for(lambda: "█████" not in self.describe())
        self.tmux("send-keys", "Up", "Down", "Left", "Right", "F1", "x", "Enter", "BSpace",
                  "Escape")
        self.sees("key1 key2 key3 key4 key5 key6 key6\n")
        self.tmux("resize-window", "-x", "60")
        self.sees("⠉⡏⠁")
        self.tmux("send-keys", "q")
        self.assert_restored(0)
        self.sees("key7")

    def test_the_thermostat_is_set_with_keys(self):
        panel = "hd44780-16x2"
        want = run(BUILD / "dotglass", "text", " < Settings\n>Target   21.5°C", "--panel", panel)
        rows = [row.rstrip() for row in want.stdout.decode().splitlines()[1:-1]]
        self.assertGreater(len(rows), 4)
        self.start(BUILD / "examples/thermostat", "terminal", panel)
        self.tmux("send-keys", "Up", "Enter", "Enter", "Up", "Enter")
        for row in rows:
            self.sees(row)
        self.tmux("send-keys", "q")
        self.assert_restored(0)

    def test_exit(self):
        self.start(PROGRAM, "terminal", "exit")
        self.tmux("send-keys", "Enter")
        self.assert_restored(0)

    def test_abort(self):
        self.start(PROGRAM, "terminal", "abort")
        self.tmux("send-keys", "Enter")
        self.assert_restored(128 + signal.SIGABRT)

    def test_ctrl_c(self):
        self.start(PROGRAM, "terminal", "close")
        self.tmux("send-keys", "C-c")
        self.assert_restored(128 + signal.SIGINT)

    def test_a_signal(self):
        self.start(PROGRAM, "terminal", "close")
        os.kill(int(Path("pid").read_text()), signal.SIGTERM)
        self.assert_restored(128 + signal.SIGTERM)

    def test_ctrl_z_gives_the_terminal_back_for_a_while(self):
        self.tmux("new-session", "-d", "-x", "120", "-y", "24", "env", "NO_COLOR=1", "sh", "-i")
        self.addCleanup(self.tmux, "kill-server")
        self.tmux("send-keys", f"{shlex.quote(str(PROGRAM))} terminal close", "Enter")
        self.sees(" ms")
        self.tmux("send-keys", "C-z")
        self.sees("Stopped")
        self.assertEqual(self.tmux("display", "-p", "#{scroll_region_upper}"), "0\n")
        self.tmux("send-keys", "fg", "Enter")
        self.wait_for(lambda: "Stopped" not in self.describe())
        self.sees("▀▀█▀▀")
        self.tmux("send-keys", "Up")
        self.sees("key1")

    def test_a_program_that_reads_no_keys_learns_of_the_closing(self):
        self.start(PROGRAM, "terminal", "deaf")
        self.tmux("send-keys", "q")
        self.assert_restored(1)
        self.sees("the terminal view was closed")

    def test_the_command_follows_a_pipe_and_shows_the_frame_s_cost(self):
        words = BUILD / "dotglass", "text", "--follow", "--panel", "g1216"
        stats = run(*words, "--stats", input=b"Hi\n").stderr.split()
        writes = int(stats[1]) + int(stats[3])
        self.start(*words, "--bus", "terminal,realtime,byte_us=1000", columns=80,
                   before="echo Hi |")
        self.sees(f" {writes} writes, {writes}.")
        self.tmux("send-keys", "q")
        self.assert_restored(0)

    def test_refusals(self):
        for bus, phrase in [("terminal", "needs a terminal"), ("terminal,scale=2", "not 'scale'"),
                            ("window,rotate=45", "0, 90"), ("windw", "window")]:
            done = run(PROGRAM, bus, "close", status=1, start_new_session=True)
            self.assertIn(phrase, done.stderr.decode())
