"""The items of a menu. Each owns its row of the C table, and the variable for that row."""

from __future__ import annotations

from ctypes import addressof, c_bool, c_int, create_string_buffer
from decimal import Decimal
from typing import Any, Callable, Iterable

from . import _structs as c
from ._convert import to_fixed, to_int, to_text
from ._errors import ArgumentError

OnChange = Callable[[Any], object]


def _line(text: str) -> bytes:
    if b"\n" in to_text(text):
        raise ArgumentError(f"a menu shows single lines, not {text!r}")
    return to_text(text)


def _decimals_of(*numbers: float) -> int:
    """The most decimals that any of them is written with, if noise in the last bits is ignored."""
    exponents = [Decimal(f"{number:.12g}").as_tuple().exponent for number in numbers]
    return max([0, *(-exponent for exponent in exponents if isinstance(exponent, int))])


class Item:
    """A row of a menu."""

    def __init__(self, kind: int, label: str, variable: Any = None, words: bytes = b"",
                 **fields: Any) -> None:
        self._label = label
        self._variable = variable
        self._row = c.dg_menu_item(kind=kind, label=_line(label), words=words, **fields,
                                   value=None if variable is None else addressof(variable))

    @property
    def label(self) -> str:
        """What the row says on its left."""
        return self._label

    def _chosen(self) -> None:
        """The user has stored its value, or called it."""

    def __repr__(self) -> str:
        return f"<Menu.{type(self).__name__} {self._label!r}>"


class Page(Item):
    """A page of 1 to 255 `items`, which may be pages, up to six deep."""

    def __init__(self, label: str, items: Iterable[Item]) -> None:
        self._items = tuple(items)
        for item in self._items:
            if not isinstance(item, Item):
                raise TypeError(f"a page holds items such as Menu.Action, not {item!r}")
        self._rows = (c.dg_menu_item * len(self._items))(*(item._row for item in self._items))
        super().__init__(c.DG_MENU_KIND_PAGE, label, high=len(self._items),
                         items=addressof(self._rows))

    def __getitem__(self, label: str) -> Any:
        """The first item on this page that has that label."""
        for item in self._items:
            if item.label == label:
                return item
        raise KeyError(label)


class Action(Item):
    """Select calls `action()`, if there is one."""

    def __init__(self, label: str, action: Callable[[], object] | None = None) -> None:
        super().__init__(c.DG_MENU_KIND_ACTION, label)
        self._action = action

    def _chosen(self) -> None:
        if self._action:
            self._action()


class Reading(Item):
    """Shows `value`, then `unit`. A function is called for the value each time its page is drawn.

    With `decimals` a number is rounded to that many, and otherwise shown as by str().
    """

    def __init__(self, label: str, value: object = "", *, decimals: int | None = None,
                 unit: str = "") -> None:
        # A byte more than is shown tells the library to mark a cut.
        super().__init__(c.DG_MENU_KIND_TEXT_READING, label,
                         create_string_buffer(c.DG_MENU_MAX_BYTES + 2),
                         high=c.DG_MENU_MAX_BYTES + 1)
        self.value = value  #: May be set at any time.
        self._format = "" if decimals is None else f".{to_int(decimals, 'decimals', 0, 9)}f"
        self._unit = _line(unit)

    def _refresh(self) -> None:
        value = self.value() if callable(self.value) else self.value
        text = to_text(format(value, self._format)) + self._unit
        self._variable.value = text[:c.DG_MENU_MAX_BYTES + 1]


class Setting(Item):
    """An item that the user edits. `on_change(value)` is called each time that it is stored."""

    value: Any
    on_change: OnChange | None = None

    def _chosen(self) -> None:
        if self.on_change:
            self.on_change(self.value)


class Switch(Setting):
    """Select flips `value`. A character module shows one of the two `names`."""

    def __init__(self, label: str, value: bool = False, *, names: tuple[str, str] = ("Off", "On"),
                 on_change: OnChange | None = None) -> None:
        off, on = map(_line, names)
        super().__init__(c.DG_MENU_KIND_SWITCH, label, c_bool(bool(value)), off + b"\n" + on)
        self.on_change = on_change

    @property
    def value(self) -> bool:
        """Whether it is on."""
        return bool(self._variable.value)

    @value.setter
    def value(self, value: bool) -> None:
        self._variable.value = bool(value)


class Number(Setting):
    """A `value` that moves by `step` and stops at `low` and `high`, shown with its `unit`.

    It has as many `decimals` as `step` and the ends need, unless they are given.
    """

    def __init__(self, label: str, value: float, low: float, high: float, *, step: float = 1,
                 decimals: int | None = None, unit: str = "",
                 on_change: OnChange | None = None) -> None:
        places = _decimals_of(low, high, step) if decimals is None else decimals
        places = to_int(places, "decimals", 0, 9)
        super().__init__(c.DG_MENU_KIND_NUMBER, label, c_int(), _line(unit), decimals=places,
                         low=to_fixed(low, places, "low"), high=to_fixed(high, places, "high"),
                         step=to_fixed(step, places, "step"))
        self.value, self.on_change = value, on_change

    @property
    def value(self) -> float:
        """An int if it has no decimals. What is set is rounded to them, and must be in range."""
        whole: int = self._variable.value
        places: int = self._row.decimals
        return float(whole / 10**places) if places else whole

    @value.setter
    def value(self, value: float) -> None:
        row = self._row
        whole = to_fixed(value, row.decimals, "the value")
        if not row.low <= whole <= row.high:
            low, high = (Decimal(end).scaleb(-row.decimals) for end in (row.low, row.high))
            raise ArgumentError(f"{self._label!r} must be from {low} to {high}, not {value}")
        self._variable.value = whole


class Choice(Setting):
    """One of 1 to 255 `choices`, each shown as by str(). `value` is the first unless given."""

    def __init__(self, label: str, choices: Iterable[Any], value: Any = None, *,
                 on_change: OnChange | None = None) -> None:
        if isinstance(choices, str):
            raise TypeError("choices must be a list, not one str")
        self._choices = list(choices)
        names = b"\n".join(_line(str(choice)) for choice in self._choices)
        super().__init__(c.DG_MENU_KIND_CHOICE, label, c_int(), names)
        self.on_change = on_change
        if value is not None:
            self.value = value

    @property
    def value(self) -> Any:
        """The choice itself, not its index."""
        return self._choices[self._variable.value]

    @value.setter
    def value(self, value: Any) -> None:
        if value not in self._choices:
            raise ArgumentError(f"{value!r} is not among the choices of {self._label!r}")
        self._variable.value = self._choices.index(value)


class Text(Setting):
    """An ASCII `value` of up to `length` characters, at most 16.

    Up and down pick each from `characters` (letters, digits and a few signs unless given) or the
    end mark, and select goes on to the next. Select on the end mark stores the text.
    """

    def __init__(self, label: str, value: str = "", *, length: int = c.DG_MENU_MAX_TEXT,
                 characters: str = "", on_change: OnChange | None = None) -> None:
        length = to_int(length, "length", 1, c.DG_MENU_MAX_TEXT)
        super().__init__(c.DG_MENU_KIND_TEXT, label, create_string_buffer(length + 1),
                         _line(characters), high=length)
        self.value, self.on_change = value, on_change

    @property
    def value(self) -> str:
        """The text."""
        return str(self._variable.value.decode())

    @value.setter
    def value(self, value: str) -> None:
        text = to_text(value)
        if len(text) > self._row.high or not (value.isascii() and value.isprintable()):
            raise ArgumentError(f"{self._label!r} takes up to {self._row.high} printable ASCII "
                                f"characters, not {value!r}")
        self._variable.value = text
