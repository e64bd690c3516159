"""The command at and past each limit, in 256 MB of address space, and on a full disk."""
import gzip
import os
import resource
import struct
import zlib
from pathlib import Path

from harness import BUILD, DEJAVU, SOURCE, ScratchCase, read_pbm, run
from PIL import Image

MEMORY = 256_000_000
# Processor seconds, which a busy machine does not use up. A refusal takes a small part of them.
REFUSAL_SECONDS = 3
MIB = 1 << 20
PHOTO = 8192, 6144
ADAM7_STEPS = (8, 8), (8, 8), (4, 8), (4, 4), (2, 4), (2, 2), (1, 2)


def command(*words, seconds=120, file_bytes=None, **options):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
        if file_bytes is not None:
            resource.setrlimit(resource.RLIMIT_FSIZE, (file_bytes, file_bytes))
    return run(BUILD / "dotglass", *words, preexec_fn=cap, **options)


def padded(name, start, size=0):
    """Writes `start`, then zeros that take no disk up to `size` bytes."""
    Path(name).write_bytes(start)
    os.truncate(name, max(size, len(start)))
    return name


def png(width, height, interlaced=False, data=b""):
    def chunk(kind, body):
        return struct.pack(f">I4s{len(body)}sI", len(body), kind, body, zlib.crc32(kind + body))
    header = struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, interlaced)
    chunks = chunk(b"IHDR", header) + chunk(b"IDAT", data) + chunk(b"IEND", b"")
    return b"\x89PNG\r\n\x1a\n" + chunks


def half_black_png(width, height, interlaced):
    packer = zlib.compressobj(1)
    pieces = []
    for across, down in ADAM7_STEPS if interlaced else [(1, 1)]:
        half = 3 * width // across // 2
        row = b"\0" + bytes(half) + b"\xff" * half
        pieces += [packer.compress(row) for _ in range(height // down)]
    return png(width, height, interlaced, b"".join(pieces) + packer.flush())


class CappedCase(ScratchCase):
    def refused(self, phrase, *words, status=1, **options):
        message = command(*words, seconds=REFUSAL_SECONDS, status=status, **options).stderr.decode()
        self.assertIn(phrase, message)
        self.assertEqual(message.count("\n"), 1, message)

    def glass(self, *words, **options):
        command(*words, "-o", "glass.pbm", **options)
        return read_pbm(Path("glass.pbm"))


class Past(CappedCase):
    def test_images(self):
        for width, height in (65536, 1), (1, 65536), (20000, 10001), (2**31 - 1, 2**31 - 1):
            xbm = f"#define a_width {width}\n#define a_height {height}\nstatic char a_bits[] = {{0"
            for start in png(width, height), f"P6 {width} {height} 255\n".encode(), xbm.encode():
                self.refused(f"big: {width}x{height} pixels is too large: the limit is 65535",
                             "image", padded("big", start, 1000 * MIB))

    def test_text_files(self):
        for name in padded("big.txt", b"text", 16 * MIB + 1), "/dev/zero":
            self.refused(f"{name}: longer than the limit of 16777216", "text", "--file", name)

    def test_font_files(self):
        for name in padded("big.ttf", DEJAVU.read_bytes(), 128 * MIB + 1), "/dev/zero":
            self.refused(f"{name}: longer than the limit of 134217728", "font", name)

    def test_a_font_that_unpacks_past_the_limit(self):
        Path("big.pcf.gz").write_bytes(gzip.compress(bytes(129 * MIB), 1))
        self.refused("unpacks to over 134217728", "font", "big.pcf.gz")

    def test_font_sizes(self):
        self.refused("1 to 2048", "text", "A", "--font", DEJAVU, "--size", "2049", status=2)
        self.refused("limit is 255 dots", "font", DEJAVU, "--size", "1000")

    def test_rom_files(self):
        Path("big.bdf").write_text("STARTFONT 2.1\n" + "COMMENT padding\n" * MIB)
        self.refused("16 MiB", "text", "A", "--panel", "wh2004g1", "--rom", "big.bdf")

    def test_panels(self):
        for panel, phrase in (("sed1330-641x256", "640x256"), ("sed1330-640x257", "640x256"),
                              ("g324e,width=32767,height=32767", "640x256"),
                              ("hd44780-81x1", "up to 80"), ("hd44780-41x4", "up to 40"),
                              ("g1216,chips=9", "1 to 8 chips"),
                              ("g1216,width=32767,height=32767", "uncovered"),
                              ("g1216" + ",chips=2" * 300, "limit of 2047 bytes")):
            self.refused(phrase, "text", "A", "--panel", panel)

    def test_previews(self):
        self.refused("1 to 32", "text", "A", "--scale", "33", "-o", "a.png", status=2)
        self.refused("scale", "text", "A", "--scale", "32", "-o", "a.png",
                     "--panel", "sed1330-640x256,pitch_x_um=100,pitch_y_um=400")

    def test_a_trace_word_without_end(self):
        self.refused("not a bus trace", "replay", "/dev/zero")
        self.refused("big.trace:2:", "replay",
                     padded("big.trace", b"dotglass-trace 1 g1216\ncmd 1 ", 1000 * MIB))


class Within(CappedCase):
    def test_a_photo_of_50_megapixels(self):
        for interlaced in False, True:
            Path("photo.png").write_bytes(half_black_png(*PHOTO, interlaced))
            self.assertEqual(self.glass("image", "photo.png", "--panel", "g324e")[120],
                             "#" * 160 + "." * 160)

    def test_a_jpeg_of_50_megapixels(self):
        photo = Image.new("RGB", PHOTO, "white")
        photo.paste("black", (0, 0, PHOTO[0] // 2, PHOTO[1]))
        exif = Image.Exif()
        exif[0x0112] = 3  # Upside down.
        photo.save("photo.jpg", exif=exif)
        self.assertEqual(self.glass("image", "photo.jpg", "--panel", "g324e")[120],
                         "." * 160 + "#" * 160)

    def test_a_stream_longer_than_memory(self):
        self.assertEqual(self.glass("text", "--follow", "--file", padded("log", b"up", 300 * MIB)),
                         self.glass("text", "up"))

    def test_a_text_file_of_one_line(self):
        Path("line.txt").write_text("m" * 16 * MIB)
        self.assertEqual(self.glass("text", "--file", "line.txt", "--font", DEJAVU),
                         self.glass("text", "m" * 500, "--font", DEJAVU))

    def test_the_largest_font_file(self):
        largest = padded("big.ttf", DEJAVU.read_bytes(), 128 * MIB)
        self.assertEqual(self.glass("text", "Hi", "--font", largest),
                         self.glass("text", "Hi", "--font", DEJAVU))

    def test_the_largest_font_size_on_the_largest_panel(self):
        glass = self.glass("text", "█", "--font", DEJAVU, "--size", "2048",
                           "--panel", "sed1330-640x256")
        self.assertEqual(glass[-1], "#" * 640)

    def test_a_trace_line_longer_than_memory(self):
        want = self.glass("text", "Hi", "--trace", "hi.trace")
        padded("long.trace", Path("hi.trace").read_bytes() + b"# ", MEMORY + MIB)
        self.assertEqual(self.glass("replay", "long.trace"), want)


class Writing(CappedCase):
    def test_a_full_disk_keeps_the_old_file(self):
        for name, *words in (("a.png", "text", "Hi", "-o", "a.png"),
                             ("a.pbm", "text", "Hi", "-o", "a.pbm"),
                             ("a.trace", "text", "Hi", "--trace", "a.trace"),
                             ("a.vcd", "text", "Hi", "--bus", "gpio:none,vcd=a.vcd"),
                             ("a.c", "font", SOURCE / "tests/unit/fonts/file/small.bdf",
                              "-o", "a.c")):
            Path(name).write_text("old")
            self.refused(f"{name}: cannot write: File too large", *words, file_bytes=200)
            self.assertEqual({path.name: path.read_text() for path in Path().iterdir()},
                             {name: "old"})
            os.remove(name)

    def test_a_trace_that_fails_keeps_the_old_picture(self):
        Path("a.png").write_text("old")
        self.refused("No space left", "text", "Hi", "--panel", "hd44780-8x1",
                     "--trace", "/dev/full", "-o", "a.png")
        self.assertEqual(Path("a.png").read_text(), "old")

    def test_a_damaged_image_keeps_the_old_records(self):
        for name in "a.trace", "a.vcd":
            Path(name).write_text("old")
        self.refused("truncated", "image", padded("cut.pbm", b"P4 8 8\n\0"),
                     "--trace", "a.trace", "--bus", "gpio:none,vcd=a.vcd")
        self.assertEqual([Path("a.trace").read_text(), Path("a.vcd").read_text()], ["old"] * 2)

    def test_standard_output_that_is_full_or_closed(self):
        for words in (["panels"], ["text", "Hi"], ["text", "Hi", "-o", "-"],
                      ["text", "Hi", "--trace", "-"], ["font", "5x7"]):
            with open("out", "wb") as file:
                self.refused("standard output: cannot write", *words, stdout=file, file_bytes=200)
            reader, writer = os.pipe()
            os.close(reader)
            self.refused("standard output: cannot write: Broken pipe", *words, stdout=writer)
            os.close(writer)
