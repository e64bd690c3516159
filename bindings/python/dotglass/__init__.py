"""User interfaces on monochrome displays.

    import dotglass

    with dotglass.Display("g1216") as lcd:    # No bus is given, so this is a preview.
        lcd.canvas.text(0, 0, "HELLO", font=dotglass.Font("seiko8x8"))
        lcd.canvas.circle(64, 40, 20, fill=True)
        lcd.flush()
        lcd.save("hello.png")

Failures raise dotglass.Error or a subclass. What is legal but suspect is a DotglassWarning.
"""

from ._bus import Bus
from ._canvas import Canvas
from ._cells import Cells
from ._convert import Rect
from ._display import Display, FlushReport
from ._enums import (Align, Anchor, Blit, ChipStatus, Cursor, Direction, Dither, Event, Fit,
                     Hinting, Ink, Layout, Look, MenuResult, Overlay, Register, TextCursor,
                     TextDirection)
from ._enums import BitOrder
from ._errors import (ArgumentError, BusError, BusTimeoutError, DotglassWarning, Error, FileError,
                      FormatError, LimitError, NotFoundError, OutOfMemoryError, ProtocolError,
                      StateError, UnsupportedError, VersionError)
from ._font import Font, Rom, TextMetrics, fonts, load_text, roms
from ._icons import Icon
from ._image import load_frames, load_image
from ._input import Button, Encoder
from ._layers import Layer, Layers, TextLayer
from ._library import VERSION as _VERSION
from ._menu import Menu
from ._panel import Panel, load_plugin, panels
from ._preview import Preview, Recording, replay
from ._widgets import Chart, Console

__version__ = _VERSION

__all__ = [
    "Align", "Anchor", "ArgumentError", "Blit", "Bus", "BusError", "BusTimeoutError", "Canvas",
    "Cells", "ChipStatus", "Cursor", "Direction", "Display", "Dither", "Error", "FileError", "Fit",
    "FlushReport", "Font", "FormatError", "Hinting", "Ink", "Layer", "Layers", "Layout",
    "LimitError", "Look", "NotFoundError", "OutOfMemoryError", "Overlay", "Panel", "Preview",
    "ProtocolError", "Rect", "Register", "Rom", "StateError", "TextCursor", "TextDirection",
    "TextLayer", "TextMetrics", "UnsupportedError", "VersionError", "load_frames", "load_image",
    "load_plugin", "load_text", "panels", "replay", "roms", "DotglassWarning", "Event", "Icon",
    "fonts", "BitOrder", "Recording",
    "Button", "Chart", "Console", "Encoder", "Menu", "MenuResult",
]
