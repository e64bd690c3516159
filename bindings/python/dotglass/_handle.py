"""The rules for C pointers: one call at a time, no call inside a call, and none after the end."""

from __future__ import annotations

import os
import threading
import time
import weakref
from typing import Any, Callable

from ._errors import Error, StateError

_FORK_PATIENCE_SECONDS = 1.0
_guards: set[weakref.ref[Guard]] = set()


class Guard:
    """Lets one call at a time at some C state. Other threads wait; the same thread is refused."""

    def __init__(self) -> None:
        self.lock: Any = threading.RLock()
        self.failures: list[BaseException] = []  #: Raised in callbacks during the current call.
        self.busy = False
        _guards.add(weakref.ref(self, _guards.discard))

    def run(self, function: Callable[..., Any], *arguments: Any) -> Any:
        if FONTS.lock._is_owned() and not self.lock._is_owned():
            return self._run_without_waiting(function, arguments)
        # No context manager of ours: KeyboardInterrupt could strike inside it and leave it held.
        with self.lock:
            if self.busy:
                raise StateError("this object is in the middle of a call, so a bus, a signal "
                                 "handler or a forked child cannot use it")
            result = None
            try:
                self.busy = True
                self.failures.clear()
                result = function(*arguments)
            except Error:
                if not self.failures:
                    raise
            finally:
                self.busy = False
            if self.failures:
                raise self._take_failure()
            return result

    def _run_without_waiting(self, function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
        """For a signal handler inside a font call: whoever has this guard may wait for FONTS."""
        try:
            if not self.lock.acquire(blocking=False):
                raise StateError("another thread is using this object, and a signal handler "
                                 "cannot wait for it in the middle of a font call")
            return self.run(function, *arguments)
        finally:
            if self.lock._is_owned():
                self.lock.release()

    def _take_failure(self) -> BaseException:
        """The latest, but KeyboardInterrupt and SystemExit before any error."""
        chosen = min(reversed(self.failures), key=lambda failure: isinstance(failure, Exception))
        self.failures.clear()
        return chosen


#: Fonts share glyph caches through fallbacks, so all take turns. No guard is awaited inside it.
FONTS = Guard()

_forking = threading.local()


def _live_guards() -> list[Guard]:
    return [guard for guard in (reference() for reference in _guards.copy()) if guard]


def _before_fork() -> None:
    """Lets other threads finish their calls, so that the child gets whole objects."""
    _forking.held = held = []
    deadline = time.monotonic() + _FORK_PATIENCE_SECONDS
    for guard in _live_guards():
        if guard is not FONTS and guard.lock.acquire(timeout=max(0, deadline - time.monotonic())):
            held.append(guard.lock)
    FONTS.lock.acquire()
    held.append(FONTS.lock)


def _after_fork() -> None:
    while _forking.held:
        _forking.held.pop().release()


def _after_fork_in_child() -> None:
    """An object whose call outlasted the wait stays busy, so using it raises StateError."""
    _after_fork()
    for guard in _live_guards():
        if guard.lock.acquire(blocking=False):
            guard.lock.release()
        else:
            guard.lock = threading.RLock()


os.register_at_fork(before=_before_fork, after_in_parent=_after_fork,
                    after_in_child=_after_fork_in_child)


class Handle:
    """A C pointer, the memory that it `keeps` alive, and the function that frees it."""

    def __init__(self, name: str, pointer: Any, free: Callable[[Any], object] | None = None, *,
                 keeps: object = None, owner: Handle | None = None) -> None:
        self.pointer = pointer
        self.keeps = keeps
        self.closed = False
        self.guard: Guard = owner.guard if owner else Guard()
        self._name = name
        self._free = free
        self._owner = owner
        self._fonts = FONTS  # Globals may be gone by the time of __del__.

    def check(self) -> None:
        if self._owner:
            self._owner.check()
        if self.closed:
            raise StateError(f"the {self._name} is closed")

    def call(self, function: Callable[..., Any], *arguments: Any) -> Any:
        """Calls `function(pointer, *arguments)`, during which the pointer stays good."""
        return self.guard.run(self._call, function, arguments)

    def _call(self, function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
        self.check()
        return function(self.pointer, *arguments)

    def close(self, free: Callable[[Any], object] | None = None) -> None:
        """Frees the pointer once, with `free` if the usual function will not do."""
        self.guard.run(self._close, free or self._free)

    def _close(self, free: Callable[[Any], object] | None) -> None:
        # A font may point into this memory, and be in use with another canvas.
        if self._fonts.run(self._mark_closed) and free:
            free(self.pointer)

    def _mark_closed(self) -> bool:
        was_open, self.closed = not self.closed, True
        return was_open

    def __del__(self) -> None:
        # Marked as well as freed: another object's __del__ may still reach this one.
        free = getattr(self, "_free", None)
        if free:
            with self.guard.lock, self._fonts.lock:
                was_open = self._mark_closed()
            if was_open and not self.guard.busy:
                free(self.pointer)

    def __reduce__(self) -> Any:
        raise TypeError(f"a {self._name} cannot be pickled or deep-copied")
