from pathlib import Path

from common import count, dg, picture
from harness import DEJAVU, ScratchCase


def written(x, y, text, **options):
    canvas = dg.Canvas(128, 64)
    canvas.text(x, y, text, **options)
    return canvas


class Text(ScratchCase):
    def test_usual_font(self):
        canvas = dg.Canvas(5, 7)
        canvas.text(0, 0, "L")
        self.assertEqual(canvas, picture(*["#...."] * 6, "#####"))
        canvas.font = seiko = dg.Font("SEIKO8x8")
        self.assertIs(canvas.font, seiko)
        self.assertEqual((seiko.ascent, seiko.descent, seiko.height), (7, 1, 8))
        with self.assertRaisesRegex(TypeError, "dotglass.Font"):
            canvas.font = "5x7"

    def test_measuring_agrees_with_drawing(self):
        font, text = dg.Font(DEJAVU, 12), "AV\tGrüße\n21 °C to go"
        styles = [{}, dict(align=dg.Align.CENTER), dict(anchor=dg.Anchor.BASELINE), dict(scale=2),
                  dict(letter_spacing=2), dict(line_spacing=3), dict(tab_width=40),
                  dict(box=(40, 50)), dict(box=(40, 50), wrap=False, ellipsis=True)]
        pictures = set()
        for style in styles:
            canvas = dg.Canvas(300, 150)
            canvas.text(100, 50, text, font=font, **style)
            dots = [(x - 100, y - 50) for y, row in enumerate(str(canvas).split())
                    for x, dot in enumerate(row) if dot == "#"]
            xs, ys = zip(*dots)
            self.assertEqual(font.measure(text, **style).ink,
                             (min(xs), min(ys), max(xs) - min(xs) + 1, max(ys) - min(ys) + 1))
            pictures.add(canvas.tobytes())
        self.assertEqual(len(pictures), len(styles))

    def test_kerning_hinting_and_opaque(self):
        font = dg.Font(DEJAVU, 32)
        self.assertLess(font.measure("AV").advance, font.measure("AV", kerning=False).advance)
        self.assertNotEqual(*(written(0, 0, "Hamburg", font=dg.Font(DEJAVU, hinting=hinting))
                              for hinting in (dg.Hinting.MONO, dg.Hinting.NONE)))
        self.assertEqual(count(written(0, 0, "L", opaque=True, ink=dg.Ink.CLEAR)), 6 * 8 - 11)

    def test_the_rest_is_the_next_page(self):
        font = dg.Font("5x7")
        page = font.measure("äöü \0\udc80é next page", box=(40, 8))
        self.assertEqual((page.cut, page.lines, page.rest), (True, 1, "next page"))
        whole = font.measure("one two three", box=(30, None))
        self.assertEqual((whole.cut, whole.height, whole.rest), (False, 24, ""))

    def test_nul_draws_nothing_and_a_surrogate_is_a_placeholder(self):
        self.assertEqual(written(0, 0, "a\0b"), written(0, 0, "ab"))
        self.assertEqual(written(0, 0, "a\ud800b"), written(0, 0, "a\ufffdb"))
        self.assertRaisesRegex(TypeError, "not bytes", written, 0, 0, b"ab")

    def test_fonts_from_memory_are_copied(self):
        data = bytearray(DEJAVU.read_bytes())
        font = dg.Font(data, 16, cache_bytes=4096)
        data.clear()
        self.assertEqual(written(0, 0, "Ωmega", font=font),
                         written(0, 0, "Ωmega", font=dg.Font(str(DEJAVU), size=16)))

    def test_fallback(self):
        font = dg.Font("5x7-ascii")
        chain = font.with_fallback(dg.Font("5x7"))
        self.assertEqual(("é" in font, "é" in chain, "\ud800" in chain), (False, True, False))
        self.assertEqual(written(0, 0, "café", font=chain), written(0, 0, "café"))
        with self.assertRaises(dg.LimitError):
            for _ in range(64):
                chain = chain.with_fallback(chain)

    def test_errors_carry_the_message(self):
        Path("bad.ttf").write_bytes(DEJAVU.read_bytes()[:100])
        self.assertRaisesRegex(dg.NotFoundError, "seiko8x8", dg.Font, "seiko8x9")
        self.assertRaisesRegex(dg.NotFoundError, "5x7", dg.Font, Path("5x7"))
        self.assertRaisesRegex(dg.FormatError, "bad.ttf", dg.Font, "bad.ttf")
        self.assertRaisesRegex(dg.LimitError, "2048", dg.Font, DEJAVU, 5000)

    def test_export(self):
        dg.Font(DEJAVU, 16).export(Path("a.c"), symbol="digits", chars="0-9°")
        self.assertIn("const dg_font digits", Path("a.c").read_text())

    def test_roms(self):
        rom = dg.Rom("A00")
        self.assertEqual((rom.name, rom.code("°"), rom.code("€")), ("a00", 0xDF, None))
        self.assertIn("Rom('a02')", map(repr, dg.roms()))
        self.assertEqual(written(0, 0, "→", font=rom.font), written(0, 0, "→", font=dg.Font("a00")))

    def test_load_text(self):
        Path("a.txt").write_bytes("ä\r\nb\r\n".encode("utf-16"))
        Path("b.txt").write_bytes("Grüße".encode("cp1252"))
        self.assertEqual(dg.load_text("a.txt"), "ä\nb")
        self.assertEqual(dg.load_text("b.txt", "cp1252"), "Grüße")
        self.assertRaisesRegex(dg.FormatError, "b.txt", dg.load_text, "b.txt")
