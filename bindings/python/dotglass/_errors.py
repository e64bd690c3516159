"""The exceptions and the warning. Those that come from the library carry its message."""

import sys
import warnings


class Error(Exception):
    """The base of all dotglass errors. An argument of the wrong type is a plain TypeError."""


class ArgumentError(Error, ValueError):
    """An argument or option is out of range or malformed."""


class OutOfMemoryError(Error):
    """An allocation failed."""


class BusError(Error):
    """The bus failed. The next flush repairs the glass."""


class BusTimeoutError(BusError):
    """The controller stayed busy."""


class ProtocolError(Error):
    """A model saw something that its controller does not allow."""


class UnsupportedError(Error):
    """This panel, bus or build cannot do that."""


class NotFoundError(Error):
    """There is no such panel, font, ROM, file or device."""


class FileError(Error, OSError):
    """Reading or writing a file failed."""


class FormatError(Error):
    """A file is damaged or of another type."""


class LimitError(Error):
    """The input is past one of the stated limits."""


class VersionError(Error):
    """A plugin or file needs another release."""


class StateError(Error):
    """The object is closed, or was used from a bus or signal handler in the middle of a call."""


class DotglassWarning(UserWarning):
    """Something legal but suspect, such as a missing glyph. The call still did its work."""


def warn(message: str) -> None:
    """Issues a DotglassWarning at the line that called into this package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, DotglassWarning, stacklevel=level)


for _kind in (DotglassWarning, Error, BusTimeoutError, *Error.__subclasses__()):
    _kind.__module__ = "dotglass"  # Tracebacks then show the name to catch.
