"""Panels, their overrides, and the plugins that add more."""

from __future__ import annotations

import itertools
import os
from ctypes import Array, Structure
from operator import index
from types import MappingProxyType
from typing import Any, Iterator, Mapping, Sequence, Union

from . import _structs as c
from ._convert import FilePath, to_name
from ._errors import ArgumentError
from ._raw import lib

Override = Union[int, str, Sequence[int]]
_NOT_NUMBERS = {"struct_size", "flags", "rom", "tiles", "controller", "name", "extension"}
_SETUP_FIELDS = dict(  # The bit of dg_setup_field that says whether the controller obeys each key.
    contrast=1, bias=2, ratio=4, first_column=8, first_line=8, reverse_x=8, reverse_y=8,
    sequential_commons=16, external_supply=32, internal_reference=64, short_address=128)


def _option(key: str, value: Override) -> str:
    if not isinstance(value, str):
        numbers: Any = [value] if hasattr(value, "__int__") else value
        value = ":".join(f"{index(number):d}" for number in numbers)
    if "," in key + value:
        raise ArgumentError(f"the override {key}={value!r} cannot hold a comma")
    return f"{key}={value}"


def _numbers(struct: Structure) -> Iterator[tuple[str, Override]]:
    for name, *_ in struct._fields_:
        value = getattr(struct, name)
        if isinstance(value, Structure):
            yield from _numbers(value)
        elif name not in _NOT_NUMBERS:
            yield name, tuple(value) if isinstance(value, Array) else value


def _decode(text: bytes | None) -> str:
    return (text or b"").decode(errors="replace")


class Panel:
    """A module's description: a listed one by `name`, in any letter case, with any overrides.

    Panel("g1216", busy_ns=20000, select=(1, 2)) is the panel of the string
    "g1216,busy_ns=20000,select=1:2". The keys are those of `fields`.
    """

    name: str
    controller: str  #: Such as "hd61202".
    width: int  #: In dots.
    height: int
    columns: int  #: Character cells; 0 on a graphic panel.
    rows: int
    pitch: tuple[int, int]  #: Micrometres from dot to dot, across and down.
    summary: str  #: The maker and kind.
    pins: str
    voltage: str  #: The drive voltage by temperature.
    notes: str  #: What is unverified, and other cautions.
    fields: Mapping[str, Override]  #: The value of each key that can be overridden.
    _spec: str

    def __init__(self, name: str, /, **overrides: Override) -> None:
        spec, row = ",".join([name, *itertools.starmap(_option, overrides.items())]), c.dg_panel()
        lib.dg_panel_find(row, to_name(spec))
        self._describe(row, spec)

    @classmethod
    def _of(cls, row: c.dg_panel, spec: str | None) -> Panel:
        panel = cls.__new__(cls)
        panel._describe(row, spec)
        return panel

    def _describe(self, row: c.dg_panel, spec: str | None) -> None:
        found = lib.dg_panel_get_sheet(row)
        sheet = found.contents if found else c.dg_panel_sheet()
        fields = dict(_numbers(row), name=_decode(row.name))
        fields.update((key, bool(row.flags & bit)) for key, bit in c.DG_PANEL_FLAGS.items())
        for number, tile in enumerate(row.tiles[:row.tile_count], start=1):
            fields[f"tile{number}"] = tile.x, tile.y, tile.chip, tile.first_line, tile.flags
        if not row.tile_count:
            setup = c.dg_panel_setup.from_buffer_copy(row.tiles)
            fields.update((key, getattr(setup, key)) for key, bit in _SETUP_FIELDS.items()
                          if setup.fields & bit)
        if row.rom:
            fields["rom"] = os.fsdecode(lib.dg_rom_name(row.rom))
        vars(self).update(
            name=fields["name"], controller=_decode(row.controller), width=row.width,
            height=row.height, columns=row.columns, rows=row.rows,
            pitch=(row.look.pitch_x_um, row.look.pitch_y_um), summary=_decode(sheet.summary),
            pins=_decode(sheet.pins), voltage=_decode(sheet.voltage), notes=_decode(sheet.notes),
            fields=MappingProxyType(fields), _spec=spec or _spec_of(row, fields))

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"a Panel never changes; make another: Panel(NAME, {name}=...)")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Panel):
            return NotImplemented
        return self.fields == other.fields

    def __hash__(self) -> int:
        return hash(tuple(self.fields.items()))

    def __reduce__(self) -> tuple[Any, ...]:
        return Panel, (self._spec,)

    def __str__(self) -> str:
        """Its panel string, as the command takes it."""
        return self._spec

    def __repr__(self) -> str:
        return f"Panel({self._spec!r})"


def _spec_of(row: c.dg_panel, fields: Mapping[str, Override]) -> str:
    """A panel string for a row of unknown origin: changes to a listed one of its controller."""
    kin = [panel for panel in panels() if panel.controller == _decode(row.controller)]
    base = min(kin, key=lambda panel: panel.name != fields["name"], default=None)
    if base is None:
        return _decode(row.name)
    changes = [_option(*item) for item in fields.items() if item not in base.fields.items()]
    return ",".join([base.name, *changes])


def panels() -> list[Panel]:
    """The listed panels, those of plugins included."""
    sheets = itertools.takewhile(bool, map(lib.dg_panel_list, itertools.count()))
    rows = [sheet.contents.panel.contents for sheet in sheets]
    return [Panel._of(row, _decode(row.name)) for row in rows]


def load_plugin(path: FilePath) -> None:
    """Loads a controller's plugin for good, which adds its panels. This runs the file's code."""
    lib.dg_plugin_load(to_name(path))
