"""The named choices. Their values are those of the C headers."""

from enum import Enum, Flag


class Ink(Enum):
    """What drawing does to the dots that it touches. A set dot is a driven, dark one."""

    SET = 0
    CLEAR = 1
    XOR = 2


class Blit(Enum):
    """How Canvas.blit() combines its source with the canvas."""

    SET = 0  #: The source's set dots set dots.
    CLEAR = 1  #: They clear dots.
    XOR = 2  #: They invert dots.
    COPY = 3  #: The source replaces the dots.
    COPY_INVERSE = 4  #: Its inverse replaces them.
    AND = 5  #: Its clear dots clear dots.


class Align(Enum):
    """Which part of each line of text stands at x; in a box, which side the lines keep to."""

    LEFT = 0
    CENTER = 1
    RIGHT = 2


class Anchor(Enum):
    """Which part of the text stands at y; in a box, where the lines gather."""

    TOP = 0
    BASELINE = 1
    MIDDLE = 2
    BOTTOM = 3


class Hinting(Enum):
    """How a font's outlines are fitted to the dots."""

    MONO = 0  #: The font's own hints, aimed at 1-bit dots.
    AUTO = 1  #: FreeType's hints.
    NONE = 2  #: The shapes as designed: best at large sizes.


class TextDirection(Enum):
    """How a font from a file orders text. None of them changes the alignment."""

    AUTO = 0  #: A paragraph runs as its first letter does.
    LTR = 1  #: Paragraphs run from the left. Hebrew and Arabic words in them still do not.
    RTL = 2
    STORED = 3  #: A glyph a character, from the left: for text that is reversed already.


class Dither(Enum):
    """How greys become dots. Each way keeps pure black and pure white as they are."""

    NONE = 0  #: A threshold: for text, icons and line art.
    ORDERED = 1  #: A pattern that holds still in an animation.
    FLOYD = 2  #: Error diffusion: for photos.
    AUTO = 3  #: NONE for an image of just two colours, and otherwise FLOYD.


class Fit(Enum):
    """How an image is placed in a frame of another size."""

    NONE = 0  #: A dot for each pixel, from the top left, cropped.
    CONTAIN = 1  #: Scaled until it just fits, and centred.
    AUTO = 2  #: The same, but by a whole factor for an image of two colours, such as a QR code.


class BitOrder(Enum):
    """Which bit holds the leftmost dot, in an image that is a C array."""

    AUTO = 0  #: As in XBM, with a warning unless the array is named NAME_bits.
    LSB_FIRST = 1  #: Bit 0, as in XBM.
    MSB_FIRST = 2  #: The top bit, as Adafruit's drawBitmap() takes.


class Event(Enum):
    """A press, from a live view's keys or the program's own buttons."""

    NONE = 0  #: Nothing happened. It alone is false.
    UP = 1
    DOWN = 2
    LEFT = 3
    RIGHT = 4
    SELECT = 5  #: Enter, or confirm.
    BACK = 6  #: Leave, or cancel.
    CLOSE = 7  #: A live view was closed, so the program should end.

    def __bool__(self) -> bool:
        return self is not Event.NONE


class MenuResult(Enum):
    """What an event did to a Menu."""

    OPEN = 0  #: Nothing that concerns the program.
    STORED = 1  #: The selected item has its value.
    ACTED = 2  #: The selected item is an action, and was called.
    CLOSED = 3  #: The user left the first page.


class Register(Enum):
    """What a bus access is for, whichever level the register-select pin needs for that."""

    CONTROL = 0  #: Instructions when written, the status when read.
    DATA = 1  #: RAM, and the SED1330's parameters.


class Cursor(Enum):
    """The look of a character module's cursor."""

    OFF = 0
    BLINK = 1  #: A blinking block.
    LINE = 2  #: A steady line.
    BOTH = 3


class ChipStatus(Flag):
    """The status of an HD61202 or HD44102."""

    IN_RESET = 0x10
    OFF = 0x20
    COUNTING_UP = 0x40  #: HD44102 only.
    BUSY = 0x80


class Layout(Enum):
    """An SED1330's layers, from front to back."""

    ONE_LAYER = 0
    TWO_LAYERS = 1
    THREE_LAYERS = 2
    TEXT_8X8 = 3  #: Text in cells of 8 by 8 dots, over layer 0.
    TEXT_8X16 = 4


class Overlay(Enum):
    """How an SED1330's front two layers combine. A third is added to the result."""

    OR = 0
    XOR = 1
    AND = 2
    PRIORITY = 3  #: Like OR, but a layer's dots hide those behind even as they blink.


class Look(Enum):
    """How an SED1330 layer shows."""

    STEADY = 0
    BLINK = 1  #: At about 2 Hz.
    HALF_TONE = 2  #: At about 16 Hz, which the glass blurs to grey.
    HIDDEN = 3


class TextCursor(Enum):
    """How the cursor of an SED1330's text layer shows."""

    OFF = 0
    STEADY = 1
    BLINK = 2  #: At about 2 Hz.
    SLOW_BLINK = 3  #: At about 1 Hz.


class Direction(Enum):
    """The way that printing steps from cell to cell in an SED1330's text layer."""

    RIGHT = 0
    LEFT = 1
    UP = 2
    DOWN = 3
