"""What a controller's model shows, and replaying bus traces into one."""

from __future__ import annotations

from ctypes import c_char_p, c_size_t, c_void_p, string_at
from types import TracebackType
from typing import Any, Callable

from . import _structs as c
from ._callback import set_callback
from ._canvas import Canvas
from ._convert import UINT32_MAX, FilePath, to_int, to_name, to_optional_name
from ._dots import Dots
from ._errors import UnsupportedError
from ._font import Rom, to_rom_name
from ._handle import Handle
from ._panel import Panel
from ._raw import MODEL, RECORDING, lib


def _time(at_ms: int) -> int:
    return to_int(at_ms, "at_ms", 0, UINT32_MAX)


def _picture(scale: int | None, exact: bool, at_ms: int, rotate: int) -> c.dg_preview_config:
    return c.dg_preview_config(scale=0 if scale is None else to_int(scale, "scale", 1),
                               exact=bool(exact), at_ms=_time(at_ms),
                               rotate=to_int(rotate, "rotate"))


def _glass(model: Any, at_ms: int = 0) -> Canvas:
    return Canvas.frombytes(*Dots.of(lib.dg_model_glass(model, at_ms)))


class Preview:
    """What the glass shows, read from a model of the controller. It shows itself in Jupyter.

    replay() returns one, and a Display is one. `at_ms` is the time into any blinking; at 0, all
    that blinks is lit.
    """

    _model: Handle
    _panel: Panel

    def _ask(self, function: Callable[..., Any], *arguments: object) -> Any:
        if not self._model.pointer:
            self._model.check()
            raise UnsupportedError("a display on a bus has no preview, unless it is opened with "
                                   "preview=True")
        return self._model.call(function, *arguments)

    @property
    def panel(self) -> Panel:
        """The module."""
        return self._panel

    @property
    def clock_ns(self) -> int:
        """The model's clock: nanoseconds of bus accesses and waits since power-on."""
        return int(self._ask(lib.dg_model_clock_ns))

    def glass(self, *, at_ms: int = 0) -> Canvas:
        """A copy of the dots on the glass, the way up that the panel has them."""
        canvas: Canvas = self._ask(_glass, _time(at_ms))
        return canvas

    def save(self, path: FilePath, *, scale: int | None = None, exact: bool = False,
             at_ms: int = 0, rotate: int = 0) -> None:
        """Saves a .png that looks like the module, or a .pbm of its dots.

        `scale` is pixels from dot to dot. An `exact` PNG has the bare dots, black on white.
        `rotate` turns the picture clockwise.
        After a failure, a file that was at `path` is as it was.
        """
        self._ask(lib.dg_preview_save, to_name(path), _picture(scale, exact, at_ms, rotate))

    def png(self, *, scale: int | None = None, exact: bool = False, at_ms: int = 0,
            rotate: int = 0) -> bytes:
        """The bytes of the PNG file that save() would write."""
        data, size = c_void_p(), c_size_t()
        try:
            self._ask(lib.dg_preview_save_memory, data, size, _picture(scale, exact, at_ms, rotate))
            return string_at(data, size.value)
        finally:
            lib.dg_preview_free(data)

    def terminal(self, *, columns: int | None = None, color: bool = False, at_ms: int = 0,
                 rotate: int = 0) -> str:
        """The glass as lines of block characters that fit `columns`, in ANSI colour if asked."""
        text = c_char_p()
        config = c.dg_terminal_config(
            columns=0 if columns is None else to_int(columns, "columns", 1), color=bool(color),
            at_ms=_time(at_ms), rotate=to_int(rotate, "rotate"))
        try:
            self._ask(lib.dg_preview_terminal, text, config)
            return (text.value or b"").decode(errors="replace")
        finally:
            lib.dg_preview_free(text)

    def _repr_png_(self) -> bytes | None:
        return self.png()


class Recording:
    """A looping GIF with the frames and timing that you choose. It appears on closing.

    The options are those of Preview.save(). To record every flush as it happens, open the Display
    with `record` instead.
    """

    def __init__(self, path: FilePath, *, scale: int | None = None, exact: bool = False,
                 rotate: int = 0) -> None:
        self._handle = Handle("recording", RECORDING(), lib.dg_recording_abandon)
        self._handle.call(lib.dg_recording_open, to_name(path), _picture(scale, exact, 0, rotate))

    def add(self, preview: Preview, duration_ms: int = 0) -> None:
        """Adds the glass as a frame. With no duration, it stays for the real time to the next."""
        duration_ms = to_int(duration_ms, "duration_ms", 0, UINT32_MAX)
        if not isinstance(preview, Preview):
            raise TypeError(f"a frame is of a Display or Preview, not {type(preview).__name__}")
        preview._ask(lambda model: self._handle.call(lib.dg_recording_add, model, duration_ms))

    def close(self) -> None:
        """Completes the file. Twice is harmless."""
        self._handle.close(lib.dg_recording_close)

    def __enter__(self) -> Recording:
        return self

    def __exit__(self, kind: type[BaseException] | None, failure: BaseException | None,
                 traceback: TracebackType | None) -> None:
        """Closes. After an error the recording is dropped, so a file at its path survives."""
        self._handle.close(None if isinstance(failure, Exception) else lib.dg_recording_close)


def replay(path: FilePath, *, panel: str | Panel | None = None,
           rom: Rom | FilePath | None = None, check_timing: bool = True,
           on_frame: Callable[[Canvas], object] | None = None,
           on_words: Callable[[int, str], object] | None = None) -> Preview:
    """Plays a bus trace into a model, and returns what it leaves on the glass.

    `panel` and `rom` replace those that the trace names. Switch `check_timing` off for a trace
    that records no waits. `on_frame` gets the glass after each flush; `on_words` gets a line
    number and what happens there, such as "AF: display on". What either raises ends the replay
    and reaches the caller. The usual mistakes in a trace become warnings.
    """
    model = Handle("preview", MODEL(), lib.dg_model_free)
    spec = str(panel) if isinstance(panel, Panel) else panel
    config = c.dg_replay_config(ignore_timing=not check_timing, panel=to_optional_name(spec),
                                rom=to_rom_name(rom))
    if on_frame is not None:
        show = on_frame
        set_callback(config, "on_frame", lambda pointer, _: show(_glass(pointer)),
                     model.guard.failures)
    if on_words is not None:
        tell = on_words
        set_callback(config, "on_words", lambda line, words, _: tell(line, words.decode()),
                     model.guard.failures)
    model.call(lib.dg_trace_replay, to_name(path), config)
    preview = Preview()
    preview._model = model
    preview._panel = model.call(lambda pointer: Panel._of(lib.dg_model_panel(pointer)[0], spec))
    return preview
