"""Recording every frame, and turning what check and replay show."""
from pathlib import Path

from command_case import CommandCase
from PIL import Image, ImageSequence


def frames_of(name):
    with Image.open(name) as gif:
        return [(frame.convert("RGBA"), frame.info["duration"])
                for frame in ImageSequence.Iterator(gif)]


def turned(rows):
    return ["".join(column) for column in zip(*reversed(rows))]


class Gif(CommandCase):
    def test_each_frame_is_its_preview(self):
        for name, dots in ("a", "10 01"), ("b", "11 01"):
            Path(name).write_text("P1 2 2 " + dots)
        for options in [], ["--exact"]:
            self.output("image", *"abba", "--delay", "70", "-o", "all.gif", *options)
            frames = frames_of("all.gif")
            self.assertEqual([duration for _, duration in frames], [70] * 4)
            for name, (frame, _) in zip("abba", frames):
                self.output("image", name, "-o", "one.png", *options)
                with Image.open("one.png") as still:
                    box = 0, 30, still.width, still.height - 30  # A GIF's corners are not soft.
                    self.assertEqual(frame.crop(box).tobytes(),
                                     still.convert("RGBA").crop(box).tobytes())

    def test_replay_and_check_record_too(self):
        self.output("check", "--exact", "-o", "check.gif", "--trace", "check.trace")
        self.output("replay", "check.trace", "--exact", "-o", "replay.gif")
        screens = [frame.tobytes() for frame, _ in frames_of("check.gif")]
        self.assertEqual(len(set(screens)), 4)
        self.assertEqual([frame.tobytes() for frame, _ in frames_of("replay.gif")][-4:], screens)

    def test_a_failure_keeps_the_old_file(self):
        Path("a").write_text("P1 1 1 1")
        Path("old.gif").write_text("old")
        self.refused(1, "none", "image", "a", "a", "none", "-o", "old.gif")
        self.assertEqual(sorted(map(str, Path().iterdir())), ["a", "old.gif"])
        self.assertEqual(Path("old.gif").read_text(), "old")


class Rotate(CommandCase):
    def test_replay_turns_its_picture_clockwise(self):
        glass = self.glass("text", "F1", "--panel", "wh2004g1", "--trace", "a.trace")
        for degrees in "90", "180", "270", "360":
            glass = turned(glass)
            self.assertEqual(self.glass("replay", "a.trace", "--rotate", degrees), glass)

    def test_the_cells_of_a_turned_picture_stay_whole(self):
        for panel in "wh2004g1", "wh2004g1,gaps":
            self.output("text", "F1", "--panel", panel, "--trace", "a.trace")
            upright, upside_down = (
                [line[1:-1] for line in self.output("replay", "a.trace", *words).splitlines()[1:-1]]
                for words in ([], ["--rotate", "180"]))
            columns = [[x for x, cells in enumerate(zip(*view)) if set(cells) != {" "}]
                       for view in (upright, upside_down)]
            self.assertEqual(columns[1], [len(upright[0]) - 1 - x for x in reversed(columns[0])])

    def test_check_turns_its_screens_but_names_the_true_lines_and_tiles(self):
        def screen(name, *words):
            return self.glass("check", "--screen", name, *words)
        half_turn = "--rotate", "180"
        self.assertEqual(screen("rows", *half_turn), turned(turned(screen("rows"))))
        self.assertEqual(screen("bits", *half_turn), screen("bits"))
        cells = "layout", "--panel", "wh2004g1"
        self.assertEqual(screen(*cells, *half_turn), screen(*cells))
        left_label = [[row[24:56] for row in glass[27:37]]
                      for glass in (screen("layout"), screen("layout", *half_turn))]
        self.assertEqual(left_label[1], turned(turned(left_label[0])))
        self.assertIn("read back as written", self.output(
            "check", "--rotate", "90", "--bus", "preview,read", "-o", "a.png"))
