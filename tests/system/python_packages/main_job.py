"""TTF text and a PNG on each kind of panel: main_job.py FONT PHOTO."""

import sys

import dotglass

font = dotglass.Font(sys.argv[1], 16)
for name in ("g1216", "g324e", "wh2004g1"):
    with dotglass.Display(name) as lcd:
        lcd.canvas.text(0, 0, "Grüße 21°C", font=font)
        lcd.flush()
        lcd.save(f"{name}-text.pbm")
        lcd.canvas.blit(0, 0, dotglass.load_image(sys.argv[2], lcd.size))
        lcd.flush()
        lcd.save(f"{name}-photo.pbm")
        lcd.save(f"{name}.png")
with open("/proc/self/maps") as maps:
    print(*{line.split(maxsplit=5)[5].strip() for line in maps if "libdotglass" in line})
