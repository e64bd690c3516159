"""One program, run on luma's own OLED driver and on a Display, must show the same."""
import unittest
import warnings
from pathlib import Path

from common import count, dg
from harness import ScratchCase

try:
    import luma.oled.device as oled
    from luma.core.render import canvas
    from luma.core.virtual import viewport
except ImportError:
    raise unittest.SkipTest("luma.oled is missing") from None


class Recorder:
    """A luma interface that keeps a trace."""

    def __init__(self, panel):
        self.trace = f"dotglass-trace 1 {panel}\nreset\n"

    def command(self, *values):
        self.trace += f"cmd 1 {bytes(values).hex(' ')}\n"

    def data(self, values):
        self.trace += f"data 1 {bytes(values).hex(' ')}\n"

    def glass(self):
        Path("luma.trace").write_text(self.trace)
        return replayed("luma.trace")


def program(device):
    """Yields after each step."""
    with canvas(device) as draw:
        draw.rectangle(device.bounding_box, outline="white")
        draw.text((3, 3), f"Turn {device.rotate}", fill="white")
    yield
    device.contrast(40)
    device.hide()
    yield
    device.show()
    yield
    wide = viewport(device, 2 * device.width, device.height)
    with canvas(wide) as draw:
        draw.ellipse(wide.bounding_box, fill="white")
    wide.set_position((9, 0))
    yield
    device.clear()
    yield


def replayed(path):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return dg.replay(path).glass()


class Programs(ScratchCase):
    def test_each_step_shows_what_luma_shows(self):
        for driver, panel, rotate in [(oled.sh1106, "sh1106-128x64", 0),
                                      (oled.ssd1306, "ssd1306-128x64", 1),
                                      (oled.sh1106, "sh1106-128x64", 2),
                                      (oled.ssd1306, "ssd1306-128x64", 3)]:
            link = Recorder(panel)
            with dg.Display(panel, rotate=rotate) as ours:
                for _ in zip(program(driver(link, rotate=rotate)), program(ours)):
                    self.assertEqual(ours.glass(), link.glass(), (panel, rotate))

    def test_cleanup_blanks_the_glass_unless_it_is_to_persist(self):
        for panel in ["ssd1306-128x32", "1602"]:
            for persist in [False, True]:
                device = dg.Display(panel, trace="ours.trace")
                with canvas(device) as draw:
                    draw.point((2, 2), "white")
                device.persist = persist
                device.cleanup()
                device.cleanup()
                self.assertEqual(count(replayed("ours.trace")), persist)
