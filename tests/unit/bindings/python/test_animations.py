import io
import os

from common import dg
from harness import ScratchCase
from PIL import Image


def gif_frame(x, y, dots, disposal):
    """A patch of one row, shown for 70 ms: '#' is black, '.' white and ' ' transparent."""
    # A clear code before each pixel keeps every code four bits wide.
    data = bytes(8 | "#. ".index(dot) << 4 for dot in dots) + b"\x09"
    return (bytes([0x21, 0xF9, 4, disposal << 2 | 1, 7, 0, 2, 0])
            + bytes([0x2C, x, 0, y, 0, len(dots), 0, 1, 0, 0, 3, len(data)]) + data + b"\0")


def gif(*frames):
    return b"GIF89a\4\0\1\0\x82\1\0" + b"\0\0\0" + b"\xff" * 21 + b"".join(frames) + b";"


class Reading(ScratchCase):
    def test_frames_are_composed_as_the_file_says(self):
        keep, clear, undo = 1, 2, 3
        data = gif(gif_frame(0, 0, "##..", keep), gif_frame(0, 0, ". #", undo),
                   gif_frame(1, 0, "# #", clear), gif_frame(2, 0, "#", keep))
        frames = list(dg.load_frames(data))
        self.assertEqual([str(frame).strip() for frame in frames], ["##..", ".##.", "##.#", "#.#."])
        self.assertEqual({frame.duration_ms for frame in frames}, {70})

    def test_a_pillow_image_gives_all_its_frames_or_its_current_one(self):
        data = gif(gif_frame(0, 0, "#...", 1), gif_frame(1, 0, "#", 1), gif_frame(2, 0, "#", 1))
        image = Image.open(io.BytesIO(data))
        image.seek(1)
        frames = list(dg.load_frames(image))
        self.assertEqual(frames, list(dg.load_frames(data)))
        self.assertEqual([frame.duration_ms for frame in frames], [70] * 3)
        self.assertEqual(dg.load_image(image), frames[1])

    def test_options(self):
        pale = dg.load_image(b"P2 3 1 255 210 250 200 ", dither=dg.Dither.NONE, threshold="auto")
        self.assertEqual(str(pale).strip(), "#.#")
        array = b"#define a_width 8\n#define a_height 1\nchar a[] = {0xC0};"
        with self.assertWarnsRegex(dg.DotglassWarning, "bit_order"):
            dg.load_image(array)
        bitmap = dg.load_image(array, bit_order=dg.BitOrder.MSB_FIRST)
        self.assertEqual(bitmap.tobytes(), b"\xC0")
        bitmap.save("a.c", name="logo")
        self.assertEqual(dg.load_image("a.c"), bitmap)


class Recording(ScratchCase):
    def test_a_display_records_every_flush(self):
        with dg.Display("g1213", "null", record="a.gif") as lcd:
            for x in range(3):
                lcd.canvas.dot(x, 0)
                lcd.flush()
            self.assertRaisesRegex(dg.ArgumentError, "record", lcd.save, "b.gif")
            last = dg.load_image(lcd.png(), dither=dg.Dither.NONE)
        frames = list(dg.load_frames("a.gif", dither=dg.Dither.NONE))
        self.assertEqual(len({frame.tobytes() for frame in frames}), 3)
        self.assertEqual(str(frames[-1]).split()[30:-30], str(last).split()[30:-30])
        self.assertGreaterEqual(frames[-1].duration_ms, 1000)

    def test_a_recording_takes_frames_and_durations(self):
        lcd, shown = dg.Display("g1213"), []
        with dg.Recording("a.gif", exact=True) as recording:
            for duration_ms in 1, 44, 45, 700000:
                lcd.canvas.dot(127, len(shown))
                lcd.flush()
                recording.add(lcd, duration_ms)
                shown.append(lcd.glass())
            self.assertRaisesRegex(dg.ArgumentError, "128x32", recording.add, dg.Display("g1216"))
        frames = list(dg.load_frames("a.gif"))
        self.assertEqual(frames, shown)
        self.assertEqual([frame.duration_ms for frame in frames], [20, 40, 50, 655350])

    def test_refusals_leave_no_file(self):
        self.assertRaisesRegex(dg.ArgumentError, "end in .gif", dg.Recording, "a.png")
        self.assertRaisesRegex(dg.ArgumentError, "no frame", dg.Recording("a.gif").close)
        with self.assertRaises(KeyError), dg.Display("g1213", record="a.gif") as lcd:
            lcd.flush()
            raise KeyError
        self.assertEqual(os.listdir(), [])
