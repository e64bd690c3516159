"""Python functions that C can call without an exception getting lost.

ctypes prints and drops what a callback raises. A `try` in the callback is not enough: Ctrl-C is
nearly always raised on entry to the first Python function that C calls, before its `try`. So no
Python function is entered. Built-ins alone carry the arguments to a generator that is already
waiting inside its `try`.

A signal can also be raised in that generator's `except`, as when it made the bus's own call fail.
That ends the generator, so it runs inside copies of itself, each of which can start it again.
"""

from __future__ import annotations

from ctypes import Structure
from functools import partial
from typing import Any, Callable, Generator

from ._structs import DG_ERR_BUS, DG_OK

_SPARE_SERVERS = 3  # How many signals may strike at once.


def _serve(function: Callable[..., object], failures: list[BaseException], status: int = DG_OK,
           spares: int = _SPARE_SERVERS) -> Generator[int, BaseException, None]:
    while True:
        try:
            if spares:
                yield from _serve(function, failures, status, spares - 1)
            while True:
                function(*(yield status).args)
                status = DG_OK
        except BaseException as failure:
            inner = failure.__traceback__.tb_next if failure.__traceback__ else None
            if isinstance(failure, GeneratorExit) and not inner:
                return
            # Without this frame: whoever clears a traceback's frames would end the generator.
            failures.append(failure.with_traceback(inner))
            status = DG_ERR_BUS


def set_callback(struct: Structure, field: str, function: Callable[..., object],
                 failures: list[BaseException]) -> None:
    """Points `field` at `function`. What that raises goes to `failures`, and C sees an error."""
    server = _serve(function, failures)
    next(server)
    # BaseException is the built-in that keeps any arguments. ctypes then asks the new object for
    # its integer value, which is server.send(the object).
    as_status = property(partial(partial, server.send))
    call: Any = type("Call", (BaseException,), {"__index__": as_status})
    setattr(struct, field, type(getattr(struct, field))(call))
