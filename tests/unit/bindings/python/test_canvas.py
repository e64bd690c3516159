import copy
import pickle
import unittest
from pathlib import Path

from common import count, dg, picture
from harness import ScratchCase, read_pbm


def drawn(width, height, method, *arguments, **options):
    canvas = dg.Canvas(width, height)
    getattr(canvas, method)(*arguments, **options)
    return canvas


class Shapes(unittest.TestCase):
    def check(self, rows, *call, **options):
        rows = rows.split()
        self.assertEqual(str(drawn(len(rows[0]), len(rows), *call, **options)), "\n".join(rows))

    def test_lines(self):
        self.check("... ..#", "dot", 2, 1)
        self.check(".#.. ..#. ...#", "line", 1, 0, 3, 2)
        self.check("##.##.##", "line", 0, 0, 7, 0, dash=2, gap=1)
        self.check("..... ##### ##### ##### .....", "line", 0, 2, 4, 2, thickness=3)
        self.check("### ..# ..#", "polyline", iter([(0, 0), (2, 0), (2, 2)]))
        self.check("...", "polyline", [])

    def test_outlines_and_fills(self):
        corners = [(0, 0), (3, 0), (3, 2), (0, 2)]
        self.check("#### #..# ####", "polygon", corners)
        self.check("#### #### ####", "polygon", corners, fill=True)
        self.check(".#### .#..# .####", "rect", 1, 0, 4, 3)
        self.check(".#### .#### .####", "rect", 1, 0, 4, 3, fill=True)
        self.check(".####. #....# #....# #....# .####.", "rect", 0, 0, 6, 5, radius=2)
        self.check(".####. ###### ###### ###### .####.", "rect", 0, 0, 6, 5, radius=2, fill=True)
        self.check(".###. #...# #...# #...# .###.", "circle", 2, 2, 2)
        self.check(".###. ##### ##### ##### .###.", "circle", 2, 2, 2, fill=True)
        self.check("#### #.#. ##.. #...", "triangle", 0, 0, 3, 0, 0, 3)
        self.check("#### ###. ##.. #...", "triangle", 0, 0, 3, 0, 0, 3, fill=True)
        with self.assertRaises(dg.ArgumentError):
            drawn(4, 4, "polygon", corners, fill=True, dash=2)

    def test_round_shapes_agree_with_the_circle(self):
        for fill in (False, True):
            self.assertEqual(drawn(30, 30, "ellipse", 2, 4, 21, 21, fill=fill),
                             drawn(30, 30, "circle", 12, 14, 10, fill=fill))
        ring, disc = dg.Canvas(30, 30), dg.Canvas(30, 30)
        for start in range(0, 360, 90):
            ring.arc(12, 14, 10, start, 90, ink=dg.Ink.XOR)
            disc.pie(12, 14, 10, start, 90, fill=True, ink=dg.Ink.XOR)
        self.assertEqual(ring, drawn(30, 30, "circle", 12, 14, 10))
        self.assertEqual(disc, drawn(30, 30, "circle", 12, 14, 10, fill=True))
        band = drawn(30, 30, "arc", 12, 14, 10, 45, 90, thickness=3)
        self.assertEqual([y for y in range(30) if band.get_dot(12, y)], [22, 23, 24])
        self.assertFalse(drawn(30, 30, "pie", 12, 14, 10, 45, 90).get_dot(12, 20))

    def test_ink_flood_and_scroll(self):
        canvas = picture("..#..", "..#..")
        canvas.flood(0, 0)
        self.assertEqual(canvas, picture("###..", "###.."))
        canvas.rect(1, 0, 3, 1, ink=dg.Ink.XOR)
        canvas.dot(0, 1, ink=dg.Ink.CLEAR)
        canvas.scroll(0, 0, 5, 2, dx=1)
        self.assertEqual(canvas, picture(".#..#", "..##."))

    def test_ink_must_be_an_ink(self):
        for ink in (1, True, "xor", dg.Blit.XOR):
            with self.assertRaisesRegex(TypeError, "Ink.SET, Ink.CLEAR, Ink.XOR"):
                drawn(1, 1, "dot", 0, 0, ink=ink)


class Settings(unittest.TestCase):
    def test_windows_nest_and_restore(self):
        canvas = dg.Canvas(6, 3)
        with self.assertRaises(KeyError), canvas.window(1, 1, 4, 2), canvas.window(2, 0, 9, 1):
            self.assertEqual((canvas.origin, canvas.clip), ((3, 1), (3, 1, 2, 1)))
            canvas.rect(-9, -9, 99, 99, fill=True)
            raise KeyError
        self.assertEqual(canvas, picture("......", "...##.", "......"))
        self.assertEqual((canvas.origin, canvas.clip), ((0, 0), (0, 0, 6, 3)))
        self.assertEqual(canvas.dirty, dg.Rect(3, 1, 2, 1))

    def test_pattern(self):
        canvas = dg.Canvas(4, 2)
        canvas.pattern = b"\xaa\x55" * 4
        canvas.rect(0, 0, 4, 2, fill=True)
        self.assertEqual((canvas, canvas.pattern), (picture("#.#.", ".#.#"), b"\xaa\x55" * 4))
        canvas.pattern = None
        self.assertIsNone(canvas.pattern)
        with self.assertRaises(dg.ArgumentError):
            canvas.pattern = b"\xaa"


class InAndOut(ScratchCase):
    def test_bytes(self):
        canvas = picture("#........#", ".#........")
        self.assertEqual(canvas.tobytes(), b"\x80\x40\x40\x00")
        self.assertEqual(dg.Canvas.frombytes(10, 2, b"\x80\x7f\x40\x00").tobytes(),
                         canvas.tobytes())
        self.assertEqual(dg.Canvas.frombytes(10, 2, bytearray([1, 2, 2, 0]), lsb_first=True),
                         canvas)
        with self.assertRaisesRegex(dg.ArgumentError, "take 4 bytes, not 3"):
            dg.Canvas.frombytes(10, 2, b"abc")

    def test_blit(self):
        source = picture("#.#.")
        results = dict(SET="###.", CLEAR=".#..", XOR=".##.", COPY="#.#.", COPY_INVERSE=".#.#",
                       AND="#...")
        for op, result in results.items():
            canvas = picture("##..")
            canvas.blit(0, 0, source, op=dg.Blit[op])
            self.assertEqual(str(canvas), result)
        canvas, source.mask = picture("####"), picture("..##")
        canvas.blit(0, 0, source, area=(1, 0, 3, 1))
        self.assertEqual(str(canvas), "##.#")
        canvas.blit(1, 0, canvas)
        self.assertEqual(str(canvas), "###.")
        source.mask = picture("#")
        self.assertRaisesRegex(dg.ArgumentError, "mask", canvas.blit, 0, 0, source)
        self.assertRaisesRegex(TypeError, "load_image", canvas.blit, 0, 0, "photo.png")

    def test_copies_are_apart(self):
        for make in (dg.Canvas.copy, copy.copy, copy.deepcopy,
                     lambda canvas: pickle.loads(pickle.dumps(canvas))):
            canvas = picture("#.")
            canvas.mask = picture(".#")
            twin = make(canvas)
            canvas.clear()
            self.assertEqual((str(twin), str(twin.mask)), ("#.", ".#"))
        self.assertNotEqual(dg.Canvas(7, 1), dg.Canvas(8, 1))
        self.assertNotEqual(dg.Canvas(1, 1), ".")

    def test_files(self):
        canvas = picture("#..", ".##")
        canvas.save(Path("a.pbm"))
        canvas.save("a.png")
        self.assertEqual(read_pbm(Path("a.pbm")), ["#..", ".##"])
        self.assertEqual(dg.load_image("a.png"), canvas)
        self.assertEqual(dg.load_image(canvas._repr_png_(), canvas.size), canvas)
        self.assertRaisesRegex(dg.ArgumentError, "a.gif", canvas.save, "a.gif")
        self.assertRaisesRegex(OSError, "nowhere/a.png", canvas.save, "nowhere/a.png")


class Widgets(unittest.TestCase):
    def test_real_values_draw_as_whole_ones_do(self):
        for widget in ("progress", "gauge"):
            def show(value, **limits):
                return drawn(64, 48, widget, 0, 0, 64, 48, value, **limits)
            self.assertEqual(show(0.25, high=1), show(25))
            self.assertEqual(show(2**38, high=2**40), show(25))
            self.assertEqual(show(-0.5, low=0, high=-2), show(25))
            self.assertEqual(show(float("inf")), show(100))
            self.assertNotEqual(show(25), show(75))
            self.assertRaises(dg.ArgumentError, show, float("nan"))
            self.assertRaises(dg.ArgumentError, show, 10**400)
            self.assertRaises(TypeError, show, "25")

    def test_progress_is_empty_only_at_low(self):
        empty, begun = (count(drawn(40, 8, "progress", 0, 0, 40, 8, value)) for value in (0, 1e-30))
        self.assertGreater(begun, empty)

    def test_sparkline(self):
        for values in ([5, 6, 7], iter([0.1, 0.2, 0.3])):
            self.assertEqual(drawn(3, 3, "sparkline", 0, 0, 3, 3, values),
                             picture("..#", ".#.", "#.."))
        self.assertEqual(drawn(3, 3, "sparkline", 0, 0, 3, 3, [1.0, 1.0], low=0),
                         picture("###", "...", "..."))
        self.assertEqual(count(drawn(3, 3, "sparkline", 0, 0, 3, 3, [0.5, 0.5])), 3)
        self.assertEqual(count(drawn(3, 3, "sparkline", 0, 0, 3, 3, [])), 0)

    def test_menu_inverts_the_selected_row(self):
        plain, chosen = (drawn(60, 30, "menu", 0, 0, 60, 30, ["One", "Two", "Six"], selected=index)
                         for index in (None, 1))
        changed = [y for y in range(30) if plain.get_dot(50, y) != chosen.get_dot(50, y)]
        self.assertEqual(changed, list(range(10, 20)))

    def test_marquee_moves_left(self):
        self.assertEqual(drawn(30, 8, "marquee", 0, 0, 30, 8, "A long line", offset=4),
                         drawn(30, 8, "text", -4, 0, "A long line"))
