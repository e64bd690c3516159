"""gallery.py COMMAND OUTPUT.png: previews of the panels, in groups that are each to scale."""
import re
import subprocess
import sys
from io import BytesIO
from typing import NamedTuple

from PIL import Image, ImageDraw, ImageFont  # type: ignore[import]

FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
BOLD_FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf"
CHARACTER_MODULES = ["hd44780-16x2", "sed1278-24x2", "hd44780-40x4"]
SHEET_WIDTH, GAP, CAPTION, HEADING, PREVIEW_SCALE = 1500, 18, 22, 44, 6
SMALL_MM = 40
PAPER, INK = "#f6f6f2", "#222"


class Panel(NamedTuple):
    name: str
    width: int
    height: int
    pitch_mm: float
    has_cells: bool


def list_panels(command: str) -> list[Panel]:
    """Every listed panel, less the other sizes and boards of those that it shows."""
    panels = []
    listing = subprocess.check_output([command, "panels"], text=True)
    for name, width, height, driver in re.findall(r"^(\S+) +(\d+)x(\d+) +(\w+)", listing, re.M):
        if name in CHARACTER_MODULES or not re.search("^hd44780|^sed1278|-lcdc$", name):
            sheet = subprocess.check_output([command, "panels", name], text=True)
            pitch_mm = float(re.findall(r"pitch of ([\d.]+)", sheet)[0])
            panels.append(Panel(name, int(width), int(height), pitch_mm, driver == "hd44780"))
    return panels


def draw_dots(panel: Panel) -> bytes:
    """A PBM of the panel's size in dots and a reading, centred in a frame."""
    picture = Image.new("1", (panel.width, panel.height), "white")
    draw = ImageDraw.Draw(picture)
    size = max(min(panel.width * 2 // 11, panel.height * 2 // 7), 10)
    draw.rounded_rectangle((0, 0, panel.width - 1, panel.height - 1), size // 3, outline="black",
                           width=1 + size // 30)
    lines = [(f"{panel.width}×{panel.height}", FONT, -1), ("21.5 °C", BOLD_FONT, 1)]
    for text, font, shift in lines:
        draw.text((panel.width // 2, panel.height // 2 + shift * (size * 3 // 5)), text, "black",
                  ImageFont.truetype(font, size), anchor="mm")
    file = BytesIO()
    picture.save(file, "PPM")
    return file.getvalue()


def preview(command: str, panel: Panel, pixels_a_mm: float) -> Image.Image:
    words = ["text", f"{panel.name}\nGrüße 21°C"] if panel.has_cells else ["image", "-"]
    picture = Image.open(BytesIO(subprocess.check_output(
        [command, *words, "--panel", panel.name, "--scale", str(PREVIEW_SCALE), "-o", "-"],
        input=b"" if panel.has_cells else draw_dots(panel))))
    shrink = panel.pitch_mm * pixels_a_mm / PREVIEW_SCALE
    return picture.convert("RGBA").resize(
        (round(picture.width * shrink), round(picture.height * shrink)), Image.LANCZOS)


def paste_rows(sheet: Image.Image, top: int, pictures: dict[str, Image.Image]) -> int:
    """Lays out captioned pictures from `top` down, and returns where they end."""
    font = ImageFont.truetype(FONT, 15)
    x, bottom = GAP, top
    for name, picture in sorted(pictures.items(), key=lambda item: int(item[1].height)):
        width = max(picture.width, round(font.getlength(name)))
        if x + width + GAP > SHEET_WIDTH:
            x, top = GAP, bottom
        ImageDraw.Draw(sheet).text((x, top), name, INK, font)
        sheet.paste(picture, (x, top + CAPTION), picture)
        x += width + GAP
        bottom = max(bottom, top + CAPTION + picture.height + GAP)
    return bottom


def main(command: str, output: str) -> None:
    panels = list_panels(command)
    graphic = [panel for panel in panels if not panel.has_cells]
    small = [panel for panel in graphic if panel.width * panel.pitch_mm < SMALL_MM]
    groups = [("Small OLEDs and LCDs, enlarged", 8.0, small),
              ("Character modules", 3.2, [panel for panel in panels if panel.has_cells]),
              ("Larger graphic modules", 3.2, [panel for panel in graphic if panel not in small])]
    sheet = Image.new("RGB", (SHEET_WIDTH, 4 * SHEET_WIDTH), PAPER)
    bottom = GAP
    for heading, pixels_a_mm, group in groups:
        ImageDraw.Draw(sheet).text((GAP, bottom + 8), heading, INK,
                                   ImageFont.truetype(BOLD_FONT, 20))
        bottom = paste_rows(sheet, bottom + HEADING,
                            {panel.name: preview(command, panel, pixels_a_mm) for panel in group})
    sheet = sheet.crop((0, 0, SHEET_WIDTH, bottom))
    sheet.quantize(256, Image.MAXCOVERAGE, kmeans=20000).save(output, optimize=True)
    print("Saved", output)


if __name__ == "__main__":
    main(*sys.argv[1:])
