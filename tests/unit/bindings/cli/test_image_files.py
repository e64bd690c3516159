"""Image files that other programs wrote, and the source code that we write."""
import io
import os
import random
from pathlib import Path

from command_case import CommandCase
from harness import BUILD, DEJAVU, SOURCE, read_pbm, run
from PIL import Image, ImageOps

BLITTER = """#include "icon.%s"
#include <stdio.h>
int main(void)
{
    static uint8_t dots[DG_CANVAS_BYTES(icon_width, icon_height)];
    dg_canvas canvas;
    dg_canvas_init(&canvas, icon_width, icon_height, dots, sizeof dots);
    dg_blit(&canvas, 0, 0, &icon, DG_BLIT_COPY);
    printf("P4\\n%%d %%d\\n", icon_width, icon_height);
    return fwrite(dots, sizeof dots, 1, stdout) != 1;
}
"""


def blocks(columns, rows, side=1, seed=1):
    """Random black and white squares."""
    picture = Image.frombytes("1", (columns, rows), random.Random(seed).randbytes(columns * rows))
    return picture.resize((columns * side, rows * side), Image.NEAREST).convert("L")


def rows_of(picture):
    dots = "".join("#" if grey < 128 else "." for grey in picture.convert("L").tobytes())
    return [dots[y * picture.width:][:picture.width] for y in range(picture.height)]


class Reading(CommandCase):
    def assert_reads(self, name, picture):
        glass = self.glass("image", name, "--fit", "none", "--dither", "none")
        self.assertEqual([row[:picture.width] for row in glass[:picture.height]], rows_of(picture))

    def test_every_kind_of_file_gives_the_same_dots(self):
        picture = blocks(9, 7, 5)
        for name, mode, options in [
            *(("a.bmp", mode, {}) for mode in ("1", "L", "P", "RGB", "RGBA")),
            ("a.gif", "P", {"interlace": True}), ("a.gif", "L", {"interlace": False}),
            *(("a.jpg", mode, {"quality": 95}) for mode in ("L", "RGB", "CMYK")),
            ("a.jpg", "RGB", {"quality": 95, "progressive": True}),
        ]:
            with self.subTest(f"{name} {mode} {options}"):
                picture.convert(mode).save(name, **options)
                self.assert_reads(name, picture)
                Path("cut").write_bytes(Path(name).read_bytes()[:-20])
                self.refused(1, "truncated", "image", "cut")

    def test_a_photo_is_stood_upright(self):
        for orientation in range(1, 9):
            exif = Image.Exif()
            exif[0x0112] = orientation
            blocks(5, 3, 8).save("a.jpg", exif=exif, quality=95)
            upright = ImageOps.exif_transpose(Image.open("a.jpg"))
            self.assert_reads("a.jpg", upright)
            upright.save("upright.png")
            self.assertEqual(*(self.glass("image", name, "--fit", "contain", "--dither", "none")
                               for name in ("a.jpg", "upright.png")))

    def test_a_code_that_fits_scans(self):
        for panel, length, size in [("g1216", 5, 3), ("g1216", 25, 3), ("g1216", 90, 5),
                                    ("g1216", 250, 3), ("g324e", 60, 3), ("g1213", 25, 4)]:
            text = ("https://example.org/" + "path" * 70)[:length]
            run("qrencode", "-s", str(size), "-o", "code.png", text)
            self.glass("image", "code.png", "--panel", panel, "--scale", "2")
            scanned = run("zbarimg", "-q", "--raw", "--nodbus", "glass.pbm").stdout.decode()
            self.assertEqual(scanned, text + "\n")

    def test_the_options_reach_the_library(self):
        icon = Image.new("LA", (128, 64), (255, 0))
        icon.paste((255, 255), (0, 0, 3, 1))
        icon.save("icon.png")
        self.assertEqual(self.glass("image", "icon.png")[0][:4], "###.")
        self.assertEqual(self.glass("image", "icon.png", "--over-white")[0][:4], "....")
        words = "image", "-", "--fit", "none"
        pale = self.glass(*words, "--dither", "none", "--threshold", "auto",
                          input=b"P2 3 1 255 210 250 200 ")
        self.assertEqual(pale[0][:3], "#.#")
        array = b"#define a_width 8\n#define a_height 1\nchar a[] = {0xC0};"
        self.assertEqual(self.glass(*words, "--bit-order", "msb", input=array)[0][:3], "##.")
        self.refused(0, "--bit-order", *words, input=array)


class Exporting(CommandCase):
    def blitted(self, extension):
        Path("main.c").write_text(BLITTER % extension)
        run(os.environ.get("CC", "cc"), "-std=c11", "-Wall", "-Wextra", "-Wconversion", "-Werror",
            "-DDG_FREESTANDING", f"-I{SOURCE / 'include'}", f"-I{SOURCE}", "-c", "main.c")
        run(os.environ.get("CC", "cc"), *os.environ.get("CFLAGS", "").split(), "main.o",
            BUILD / "libdotglass.so", f"-Wl,-rpath,{BUILD}")
        return rows_of(Image.open(io.BytesIO(run("./a.out").stdout)))

    def test_an_image_keeps_its_size_and_its_dots(self):
        picture = blocks(141, 11)
        picture.save("a.png")
        for extension in "c", "h", "xbm":
            self.output("image", "a.png", "-o", "icon." + extension)
            self.output("image", "icon." + extension, "-o", "again.xbm")
            self.assertEqual(rows_of(ImageOps.invert(Image.open("again.xbm").convert("L"))),
                             rows_of(picture))
        self.assertEqual(self.blitted("c"), rows_of(picture))
        self.assertEqual(self.blitted("h"), rows_of(picture))

    def test_with_a_panel_it_is_the_glass(self):
        self.output("text", "Pump", "--panel", "g1213", "--name", "icon", "-o", "icon.c")
        self.output("text", "Pump", "--panel", "g1213", "-o", "glass.pbm")
        self.assertEqual(self.blitted("c"), read_pbm(Path("glass.pbm")))

    def test_a_label_holds_its_lines_and_all_their_ink(self):
        self.output("text", "L\nT-", "--align", "right", "-o", "icon.h")
        glass = self.glass("text", "L\nT-", "--align", "right")
        self.assertEqual(self.blitted("h"), [row[-12:] for row in glass[:16]])
        font = "--font", DEJAVU, "--size", "30"
        self.output("text", "Jf", *font, "-o", "icon.h")
        self.assertEqual("".join(self.blitted("h")).count("#"),
                         "".join(self.glass("text", "Jf", *font, "--align", "center")).count("#"))

    def test_names_stay_names(self):
        self.output("text", "*/", "-o", "3 way.h")
        self.assertIn("dg_bitmap image_3_way =", Path("3 way.h").read_text())
        self.refused(1, "not a C identifier", "text", "a", "-o", "a.c", "--name", "a;b")
        self.refused(2, "--name is for source", "text", "a", "-o", "a.png", "--name", "b")
        self.refused(2, "--rotate needs --panel", "text", "a", "-o", "a.c", "--rotate", "90")
        self.refused(1, "a label's sides", "text", "", "-o", "a.c")
        self.assertEqual(os.listdir(), ["3 way.h"])
