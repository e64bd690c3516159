"""The window, on an X server of our own, with real key presses."""
import ctypes
import os
import subprocess

from harness import BUILD, run
from live_case import PROGRAM, LiveCase
from PIL import Image, ImageGrab

DESKTOP = "DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "SDL_VIDEODRIVER"
# The X11 and D-Bus libraries under SDL keep some memory for good.
PLAIN = {**{name: value for name, value in os.environ.items() if name not in DESKTOP},
         "ASAN_OPTIONS": "detect_leaks=0", "DBUS_SESSION_BUS_ADDRESS": "disabled:"}


class Window(LiveCase):
    def spawn(self, *words, **options):
        process = subprocess.Popen(words, stdout=subprocess.PIPE, **options)
        self.addCleanup(process.communicate)
        self.addCleanup(process.terminate)
        return process

    def start(self, *words):
        server = self.spawn("Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24", "-noreset",
                            "-nolisten", "tcp", stderr=subprocess.DEVNULL)
        self.environment = {**PLAIN, "DISPLAY": ":" + server.stdout.readline().decode().strip()}
        process = self.spawn(*words, env=self.environment)
        self.window = self.wait_for(
            lambda: self.xdotool("search", "--onlyvisible", "--name", "dotglass"))
        self.xdotool("windowmove", self.window, "0", "0", "windowfocus", "--sync", self.window)
        return process

    def xdotool(self, *words):
        return run("xdotool", *words, env=self.environment, status=None).stdout.decode().strip()

    def screen(self):
        return ImageGrab.grab(xdisplay=self.environment["DISPLAY"])

    def test_keys_and_blinking(self):
        process = self.start(PROGRAM, "window", "close")
        # The caption is beneath the glass, and so is left out.
        self.wait_for(lambda: len(self.screen().crop((0, 0, 400, 150)).getcolors()) > 10)
        seen = set()
        self.wait_for(
            lambda: seen.add(self.screen().crop((0, 0, 400, 150)).tobytes()) or len(seen) > 1)
        self.xdotool("key", "Up", "Down", "Left", "Right", "x", "Return", "Escape", "q")
        self.assertEqual(process.stdout.read(), b"key1 key2 key3 key4 key5 key6 key7 ")
        self.assertEqual(process.wait(), 0)

    def test_it_shows_the_preview_at_the_scale_that_fits(self):
        words = BUILD / "dotglass", "text", "Pump 2"
        process = self.start(*words, "--bus", "window,scale=3")
        for scale in "3", "8":
            run(*words, "--scale", scale, "-o", "want.png")
            with Image.open("want.png") as picture:
                want = picture.convert("RGBA").convert("RGB")
            self.xdotool("windowsize", self.window, str(want.width + 24), str(want.height + 40))
            left, top, right, bottom = box = 0, 30, want.width, want.height - 30
            self.wait_for(lambda: want.crop(box).tobytes() == self.screen().crop(
                (left + 12, top + 12, right + 12, bottom + 12)).tobytes())
        self.xdotool("key", "q")
        self.assertEqual(process.wait(), 0)

    def test_a_large_panel_starts_within_the_desktop(self):
        self.start(BUILD / "dotglass", "text", "Hi", "--panel", "g324e", "--bus", "window")
        geometry = dict(line.split("=") for line in
                        self.xdotool("getwindowgeometry", "--shell", self.window).split())
        self.assertIn(int(geometry["HEIGHT"]), range(400, 800))

    def test_the_close_button(self):
        process = self.start(PROGRAM, "window", "close")
        x11 = ctypes.CDLL("libX11.so.6")
        x11.XOpenDisplay.restype = ctypes.c_void_p
        server = ctypes.c_void_p(x11.XOpenDisplay(self.environment["DISPLAY"].encode()))
        protocols, delete = (x11.XInternAtom(server, name, 0)
                             for name in (b"WM_PROTOCOLS", b"WM_DELETE_WINDOW"))
        # What a window manager sends: an XClientMessageEvent, whose fields each take a long.
        window = int(self.window)
        event = (ctypes.c_long * 24)(33, 0, 1, 0, window, protocols, 32, delete)
        x11.XSendEvent(server, ctypes.c_long(window), 0, ctypes.c_long(0), event)
        x11.XCloseDisplay(server)
        self.assertEqual(process.stdout.read(), b"key7 ")

    def test_without_a_desktop_it_says_so(self):
        done = run(PROGRAM, "window", "close", env=PLAIN, status=1)
        self.assertIn("cannot open a window", done.stderr.decode())
