"""Buttons and rotary encoders: from pin levels to events."""

from __future__ import annotations

import time

from . import _structs as c
from ._convert import UINT16_MAX, UINT32_MAX, to_choice, to_int
from ._enums import Event
from ._handle import Handle
from ._raw import lib


class Button:
    """A push button that gives `event` when it is pressed.

    A level counts once it has lasted `debounce_ms`. With `repeat_ms`, a button held for `hold_ms`
    gives its event again that often.
    """

    def __init__(self, event: Event, *, repeat_ms: int = 0, hold_ms: int = 400,
                 debounce_ms: int = 20) -> None:
        state = c.dg_button()
        lib.dg_button_init(state, to_choice(event, Event),
                           to_int(repeat_ms, "repeat_ms", 0, UINT16_MAX))
        state.hold_ms = to_int(hold_ms, "hold_ms", 0, UINT16_MAX)
        state.debounce_ms = to_int(debounce_ms, "debounce_ms", 0, UINT16_MAX)
        self._handle = Handle("button", state)

    def update(self, pressed: bool, now_ms: int | None = None) -> Event:
        """The button's event or Event.NONE. Call it every few milliseconds with the pin's level."""
        now = time.monotonic_ns() // 1_000_000 if now_ms is None else now_ms
        return Event(self._handle.call(lib.dg_button_update, bool(pressed), now & UINT32_MAX))


class Encoder:
    """A rotary encoder whose pins rest at the levels `a` and `b`.

    They change `steps_per_click` times from one detent to the next: 4, 2 or 1.
    """

    def __init__(self, a: bool = True, b: bool = True, *, steps_per_click: int = 4) -> None:
        self._handle = Handle("encoder", c.dg_encoder())
        self._handle.call(lib.dg_encoder_init, to_int(steps_per_click, "steps_per_click"), bool(a),
                          bool(b))

    def update(self, a: bool, b: bool) -> Event:
        """Event.UP for a click clockwise, where `a` changes first; Event.DOWN; or Event.NONE.

        Call it whenever a pin changes, or every millisecond.
        """
        return Event(self._handle.call(lib.dg_encoder_update, bool(a), bool(b)))
