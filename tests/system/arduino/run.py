"""usage: run.py ZIP SIMULATOR COMMAND [CHECK...]

Builds each example of the packed library for an Uno and runs it. The module's glass must equal what
the Python package draws on this machine, and the sizes must meet their targets.
"""
import runpy
import shlex
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import mean

import dotglass
from dotglass import Display, Font, Ink
from manual_pages import PAGES, blocks
from uno import HERE, Frame, Module, Uno, output

OLED = Module("ssd1306-128x64", "i2c", 0x3C)
TARGETS, LEAST_FREE_RAM = (12288, 666), 400
PLUGGED_IN_LATE = 0x100
SMALL = Font("5x7-ascii")
X11 = "/usr/share/fonts/X11/misc/{}.pcf.gz"

uno = Uno(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
misses: list[str] = []


def require(holds: object, what: str) -> None:
    if not holds:
        misses.append(what)


def example(name: str) -> str:
    return (uno.examples / name / f"{name}.ino").read_text(encoding="utf-8")


def build(name: str, source: str, *more: Path, most: tuple[int, int] | None = None) -> None:
    """`most` is the flash and RAM that it may take."""
    flash, ram = uno.build(source, *more)
    print(f"{name:32} {flash:6} bytes of flash, {ram:5} of static RAM", flush=True)
    if most:
        require(flash <= most[0] and ram <= most[1], f"{name}: it is over the targets of {most}")


def expect(name: str, module: Module, count: int,
           draw: Callable[[Display, int], object]) -> list[Frame]:
    """Runs the latest build for `count` frames, each of which `draw` repeats here."""
    frames = uno.run(module, count)
    wanted = uno.folder / "wanted.pbm"
    with Display(module.panel) as display:
        for number, frame in enumerate(frames):
            display.canvas.clear()
            draw(display, number)
            display.flush()
            display.save(wanted)
            require(frame.glass == wanted.read_bytes(), f"{name}: the glass in frame {number}")
    require(frames[-1].free_ram > 64, f"{name}: the stack nearly fills the RAM")
    return frames


def expect_answers(name: str, module: Module, display: str, first_glass: bytes) -> None:
    """The LED shows what begin() returned, and a module that is plugged in later still works."""
    uno.build(example(name).replace(f"while (!{display}.begin())",
                                    f"pinMode(13, OUTPUT); digitalWrite(13, {display}.begin());"))
    late = uno.run(Module(module.panel, module.link, module.address | PLUGGED_IN_LATE), 2)
    require(uno.run(module, 1)[0].led and not late[0].led, f"{name}: begin()'s answer")
    require(late[1].glass == first_glass, f"{name}: the glass of a module plugged in late")


def hello_oled() -> None:
    def draw(oled: Display, frame: int) -> None:
        oled.canvas.text(0, 0, f"Hello, OLED!\n{frame}", font=SMALL)
        oled.canvas.line(0, 20, 127, 20)
        oled.canvas.rect(8, 30, 48, 26, fill=True)
        oled.canvas.circle(96, 42, 18)

    build("HelloOled", example("HelloOled"), most=TARGETS)
    print(f"{'  u8g2, as recorded':32} {10462:6} bytes of flash, {666:5} of static RAM")
    expect_answers("HelloOled", OLED, "oled", expect("HelloOled", OLED, 11, draw)[0].glass)


def draw_hello_lcd(lcd: Display, frame: int) -> None:
    lcd.cells.print(0, 0, f"21.5°C  {frame}")
    lcd.cells.hbar(0, 1, 16, 1, frame, high=80)


def hello_lcd() -> None:
    module = Module("hd44780-16x2", "pcf8574", 0x27)
    build("HelloLcd", example("HelloLcd"), most=TARGETS)
    frames = expect("HelloLcd", module, 12, draw_hello_lcd)
    require(frames[-1].backlight, "HelloLcd: the backlight")
    expect_answers("HelloLcd", module, "lcd", frames[0].glass)


def hello_ks0108() -> None:
    def draw(lcd: Display, frame: int) -> None:
        lcd.canvas.rect(0, 0, 128, 64, radius=6)
        lcd.canvas.text(8, 4, "Hello, KS0108!", font=Font("sans9-ascii"))
        lcd.canvas.arc(64, 41, 16, 30 * frame, 90)

    pins = {"data": [*range(2, 10)], "rs": [14], "e": [15], "cs": [16, 17], "reset": [18]}
    build("HelloKs0108", example("HelloKs0108"), uno.examples / "HelloKs0108/sans9.c")
    expect("HelloKs0108", Module("ks0108-128x64", "6800", pins=pins), 4, draw)


def draw_hello_spi(lcd: Display, frame: int) -> None:
    lcd.canvas.text(0, 0, f"Frame {frame}", font=SMALL)


def hello_spi() -> None:
    module = Module("pcd8544-84x48", "spi", pins={"cs": [10], "rs": [9], "reset": [8]})
    build("HelloSpi", example("HelloSpi"))
    expect("HelloSpi", module, 2, draw_hello_spi)


def run_instrument(name: str, small: Font, large: Font, clock_y: int) -> list[Frame]:
    def draw(oled: Display, frame: int) -> None:
        canvas = oled.canvas
        clock = "12:{:02}:{:02}".format(*divmod((59 * 60 + 41 + frame) % 3600, 60))
        canvas.text(64 - large.measure(clock).advance // 2, clock_y, clock, font=large)
        canvas.text(1, 0, "Boiler 2: running", font=small)
        canvas.rect(58, 25, 70, 9)
        canvas.rect(60, 27, 1 + frame * 3 // 2, 5, fill=True)
        for row, item in enumerate(["Setpoint", "Schedule", "Alarms", "Service"]):
            canvas.text(2, 24 + 10 * row, item, font=small)
        canvas.rect(0, 24 + frame // 4 % 4 * 10, 54, 10, fill=True, ink=Ink.XOR)
        x, y = [(-11, 4), (-11, -2), (-7, -9), (-2, -11),
                (4, -11), (9, -7), (11, -2), (11, 4)][frame // 2 % 8]
        canvas.circle(92, 49, 13)
        canvas.line(92, 49, 92 + x, 49 + y)

    frames = expect(name, OLED, 40, draw)[1:]
    print(f"  {frames[-1].free_ram} bytes of RAM stay free (at least {LEAST_FREE_RAM}). A frame: "
          f"{mean(frame.cycles for frame in frames):.0f} cycles, "
          f"{mean(frame.writes for frame in frames):.1f} writes, "
          f"{mean(frame.bus_bytes for frame in frames):.1f} bytes on I2C")
    require(frames[-1].free_ram >= LEAST_FREE_RAM, f"{name}: free RAM")
    return frames


def instrument() -> None:
    source = example("Instrument")
    build("Instrument", source, uno.examples / "Instrument/clock_font.c")
    run_instrument("Instrument", SMALL, Font("sans13-ascii"), 5)

    # u8g2 was measured with these fonts.
    files = [uno.folder / "font_6x10.c", uno.folder / "clock_font.c"]
    for path, size, chars in zip(files, ["6x10", "10x20"], [" -~", "0-9:"]):
        output(sys.argv[3], "font", X11.format(size), "--chars", chars, "-o", path)
    source = source.replace("dg_font_5x7_ascii", "font_6x10").replace(", 5, clock", ", 7, clock")
    build("Instrument in 6x10 and 10x20",
          source.replace("dg_font clock_font;", "dg_font clock_font, font_6x10;"), *files)
    run_instrument("Instrument in 6x10", Font(X11.format("6x10")), Font(X11.format("10x20")), 7)
    print("  u8g2, as recorded: 590000 cycles with a whole buffer and 1400000 with a page, "
          "1056 writes, 1184 bytes on I2C")


def thermostat() -> None:
    root, library = HERE.parents[2], Path(sys.argv[3]).resolve().parent
    output("cc", f"-I{root}", f"-I{root / 'include'}", HERE / "thermostat_screens.c",
           root / "examples/thermostat/thermostat.c", f"-L{library}", f"-Wl,-rpath,{library}",
           "-ldotglass", "-o", uno.folder / "screens")
    output("./screens", cwd=uno.folder)

    # The button is held from the start, so it has been debounced by the second frame.
    source = example("Thermostat").replace("digitalRead(PUSH_PIN) == LOW", "true")
    build("Thermostat", source, *uno.examples.glob("Thermostat/*.[ch]"))
    frames = uno.run(OLED, 2)
    for name, frame in [("home", frames[0]), ("menu", frames[-1])]:
        require(frame.glass == (uno.folder / f"{name}.pbm").read_bytes(), f"Thermostat: {name}")
    print(f"  {frames[-1].free_ram} bytes of RAM stay free")
    require(frames[-1].free_ram > 0, "Thermostat: the stack reached the static RAM")


def liquid_crystal() -> None:
    screens: list[list[str]] = [
        ["I \1 café ż", "d1.5°C μｱ!", "                 abc", "   321"],
        ["is line is longer th", "", "an 20             Th"],
        ["  ab"], ["one", "two"], ["one", "too"], []]

    def draw(lcd: Display, frame: int) -> None:
        lcd.cells.reserve(1, [0, 10, 31, 31, 14, 4, 0, 0])
        lcd.cells.set_cursor(4, 0, dotglass.Cursor.LINE if frame == 2 else dotglass.Cursor.OFF)
        lcd.cells.print(0, 0, "\n".join(screens[frame]))

    pins = {"rs": [12], "e": [11], "nibble": [5, 4, 3, 2]}
    build("LiquidCrystal's calls", (HERE / "sketches/LiquidCrystalCalls.ino").read_text("utf-8"))
    frames = expect("LiquidCrystal", Module("hd44780-20x4", "4bit", pins=pins), len(screens), draw)
    # An address and a character, in nibbles.
    require(frames[4].writes <= 4, "LiquidCrystal: a held redraw sends more than its one change")


def liquid_crystal_i2c() -> None:
    def draw(lcd: Display, frame: int) -> None:
        lcd.cells.reserve(1, [4, 14, 14, 14, 31, 0, 4, 0])
        lcd.cells.print(0, 0, "\n\n  \1A5°C")

    build("LiquidCrystal_I2C, ROM letters", """#include <DotglassWire.h>
dg::rom::LiquidCrystal_I2C lcd(0x27, 20, 4);
byte bell[8] = {4, 14, 14, 14, 31, 0, 4};
void setup() { lcd.init(); lcd.createChar(0, bell); }
void loop() { lcd.setCursor(2, 2); lcd.write(0); lcd.write(65u); lcd.print("5°C"); delay(1); }
""")
    expect("LiquidCrystal_I2C", Module("hd44780-20x4", "pcf8574", 0x27), 1, draw)


def plain_font() -> None:
    """Accented letters must not bring in the layout, which takes a third of an Uno."""
    def draw(oled: Display, frame: int) -> None:
        oled.set_orientation(180)
        oled.canvas.text(0, 0, "Grüße", font=Font("5x7"))

    font = uno.folder / "german.c"
    output(sys.argv[3], "font", "5x7", "--chars", " -~üß", "--pack", "--plain", "-o", font)
    build("A plain font with accents", """#include <DotglassWire.h>
extern "C" const dg_font german;
dg::Display<dg::Sh1106_128x64, dg::I2c> oled;
void setup() { oled.begin(); oled.setRotation(180); oled.setFont(german); }
void loop() { oled.paint([] { oled.print("Grüße"); }); delay(1); }
""", font)
    require("dg_font_typeset" not in output("avr-nm", uno.elf)[0], "A plain font links the layout")
    expect("A plain font", Module("sh1106-128x64", "i2c", 0x3C), 1, draw)


def declare(source: str, declaration: str) -> str:
    """An example with another display."""
    return "\n".join(declaration if line.startswith("dg::") else line
                     for line in source.splitlines())


def turned_bitmap() -> None:
    def draw(oled: Display, frame: int) -> None:
        oled.set_orientation(90)
        oled.canvas.text(0, 0, "Up\ufffd", font=SMALL)
        for y, row in enumerate(["#.......#", ".##....#.", "...####.."]):
            for x in (x for x, dot in enumerate(row) if dot == "#"):
                oled.canvas.dot(20 + x, 30 + y)

    build("A turned bitmap", (HERE / "sketches/TurnedBitmap.ino").read_text("utf-8"))
    expect("A turned bitmap", OLED, 1, draw)


def exported_label() -> None:
    header = uno.folder / "label.h"
    output(sys.argv[3], "text", "Frame 0", "-o", header)
    build("An exported header", """#include <DotglassWire.h>
#include "label.h"
dg::Display<dg::Ssd1306_128x64, dg::I2c> oled;
void setup() { oled.begin(); }
void loop() { oled.paint([] { oled.drawBitmap(0, 0, label); }); delay(1); }
""", header)
    expect("An exported header", OLED, 1, draw_hello_spi)


def other_links() -> None:
    data = [*range(2, 10)]
    for module, declaration in [
        (Module("st7920-128x64", "spi_sync", pins={"cs": [10]}),
         "dg::Display<dg::St7920_128x64, dg::SpiSync> lcd(10);"),
        (Module("sharp-144x168", "spi_plain", pins={"cs": [10]}),
         "dg::Display<dg::Sharp_144x168, dg::SpiPlain> lcd(10);"),
        (Module("t6963c-240x64", "8080", pins={"data": data, "rs": [14], "wr": [15], "cs": [16],
                                               "reset": [17]}),
         "dg::Display<dg::T6963c_240x64, dg::Pins8080, dg::Checksums<>> "
         "lcd({2, 3, 4, 5, 6, 7, 8, 9}, A0, A1, A2, A3);"),
    ]:
        source = declare((HERE / "sketches/Painted.ino").read_text("utf-8"), declaration)
        build(f"{module.panel} on {module.link}", source)
        expect(module.panel, module, 2, draw_hello_spi)
    for module, declaration in [
        (Module("hd44780-16x2", "mcp23008", 0x20),
         "dg::Lcd<dg::Hd44780_16x2, dg::Mcp23008Backpack> lcd;"),
        (Module("st7032-16x2", "i2c", 0x3E), "dg::Lcd<dg::St7032_16x2, dg::I2c> lcd;"),
    ]:
        build(f"{module.panel} on {module.link}", declare(example("HelloLcd"), declaration))
        expect(module.panel, module, 3, draw_hello_lcd)


def manual() -> None:
    """Each sketch in the manual, beside the C files that its page has made by then."""
    for page in PAGES:
        folder = uno.folder / "manual" / page.stem
        folder.mkdir(parents=True)
        for block in blocks(page) if any(each.language == "cpp" for each in blocks(page)) else []:
            if block.file:
                (folder / block.file).write_text(block.code, encoding="utf-8")
            elif block.code.startswith("dotglass font "):
                for line in block.code.splitlines():
                    output(Path(sys.argv[3]).resolve(), *shlex.split(line)[1:], cwd=folder)
            elif block.language == "cpp":
                rest = "" if "setup()" in block.code else "void setup() {}\nvoid loop() {}\n"
                build(page.name, block.code + rest, *folder.glob("*.c"))
        if page.stem == "tutorial":
            draw_weather = runpy.run_path(str(folder / "weather.py"))["draw_weather"]
            expect(page.name, OLED, 1, lambda oled, _: draw_weather(oled.canvas, 21.5))


def other_cores() -> None:
    output("g++", "-std=gnu++11", "-fsyntax-only", "-Wall", "-Wextra", "-Wshadow", "-Werror",
           f"-I{HERE / 'other_core'}", f"-I{uno.examples.parent / 'src'}", "-x", "c++",
           *uno.examples.glob("*/*.ino"))
    print("The examples also compile for this machine, against a stand-in for the core.")


for check in [hello_oled, hello_lcd, hello_ks0108, hello_spi, instrument, thermostat,
              liquid_crystal, liquid_crystal_i2c, plain_font, turned_bitmap, exported_label,
              other_links, manual, other_cores]:
    if check.__name__ in sys.argv[4:] or not sys.argv[4:]:
        check()
sys.exit("".join(f"FAILED {miss}\n" for miss in misses) or None)
