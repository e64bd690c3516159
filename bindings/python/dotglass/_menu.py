"""Menus that edit."""

from __future__ import annotations

from ctypes import pointer
from typing import Any, Iterable

from . import _menu_items
from . import _structs as c
from ._canvas import Canvas
from ._convert import to_choice
from ._enums import Event, Ink, MenuResult
from ._font import Font
from ._handle import Handle
from ._raw import lib
from ._widgets import Area, draw_widget


class Menu:
    """Pages of items that the user moves through and edits.

        target = Menu.Number("Target", 21.5, 5, 30, step=0.5, unit="°C", on_change=print)
        menu = Menu("Settings", [target, Menu.Page("Sound", [Menu.Switch("Beep")])])

    Give each event to handle(), and call draw() for each frame. Up and down move, select opens an
    item or confirms it, and back cancels or leaves the page, as select on its title does. With
    `knob`, up is an encoder's clockwise click: it moves down a page, and makes a number greater.
    """

    Page = _menu_items.Page
    Action = _menu_items.Action
    Switch = _menu_items.Switch
    Number = _menu_items.Number
    Choice = _menu_items.Choice
    Text = _menu_items.Text
    Reading = _menu_items.Reading

    def __init__(self, title: str, items: Iterable[_menu_items.Item], *,
                 knob: bool = False) -> None:
        self._root = _menu_items.Page(title, items)
        self._handle = Handle("menu", c.dg_menu())
        self._handle.call(lib.dg_menu_init, pointer(self._root._row))
        self._handle.pointer.knob = bool(knob)

    def __getitem__(self, label: str) -> Any:
        """The item with that label on the first page: menu["Sound"]["Beep"].value."""
        return self._root[label]

    def _state(self) -> Any:
        """A copy, which another thread's events cannot change."""
        return self._handle.call(c.dg_menu.from_buffer_copy)

    def _page(self, state: Any) -> _menu_items.Page:
        page: Any = self._root
        for row in state.rows[:state.depth]:
            page = page._items[row - 1]
        assert isinstance(page, _menu_items.Page)
        return page

    def _selected(self, state: Any) -> _menu_items.Item:
        page = self._page(state)
        rows: list[_menu_items.Item] = [page, *page._items]
        return rows[int(state.rows[state.depth])]

    @property
    def selected(self) -> _menu_items.Item:
        """The selected item, or the page itself while its title is selected."""
        return self._selected(self._state())

    @property
    def editing(self) -> bool:
        """Whether a value is being edited."""
        return bool(self._state().editing)

    def handle(self, event: Event) -> MenuResult:
        """Acts on one event, and calls the item's `on_change` or action if it comes to that."""
        code = to_choice(event, Event)
        outcome, item = self._handle.call(
            lambda state: (lib.dg_menu_handle(state, code), self._selected(state)))
        result = MenuResult(outcome)
        if result in (MenuResult.STORED, MenuResult.ACTED):
            item._chosen()
        return result

    def draw(self, canvas: Canvas, area: Area | None = None, *, font: Font | None = None,
             ink: Ink = Ink.SET) -> None:
        """Draws the page in `area`, or on the whole canvas, which it does not clear first."""
        state = self._state()
        for item in self._page(state)._items:
            if isinstance(item, _menu_items.Reading):
                item._refresh()
        draw_widget(lib.dg_menu_draw, state, canvas, area, font, ink)
