"""The C types and constants, under their C names. test_drift.py checks each one."""

from __future__ import annotations

from ctypes import (CFUNCTYPE, POINTER, Structure, c_bool, c_char, c_char_p, c_int, c_int8, c_int16,
                    c_int32, c_size_t, c_uint, c_uint8, c_uint16, c_uint32, c_uint64, c_void_p,
                    sizeof)
from typing import Any

DG_OK = 0
DG_PENDING = 1
DG_ERR_BUS = 4
DG_BUS_READS = 1
DG_BUS_4BIT = 2
DG_GLYPH_SCRATCH_BYTES = 32
DG_CANVAS_MAX_SIDE = 32767
DG_SED1330_TEXT = 3
DG_MENU_MAX_DEPTH = 6
DG_MENU_MAX_TEXT = 16
DG_MENU_MAX_BYTES = 47
(DG_MENU_KIND_PAGE, DG_MENU_KIND_ACTION, DG_MENU_KIND_SWITCH, DG_MENU_KIND_READING,
 DG_MENU_KIND_TEXT_READING, DG_MENU_KIND_NUMBER, DG_MENU_KIND_CHOICE, DG_MENU_KIND_TEXT) = range(8)
DG_SETUP_CONTRAST = 1
DG_SETUP_BIAS = 2
DG_SETUP_RATIO = 4
DG_SETUP_LAYOUT = 8
DG_SETUP_COMMONS = 16
DG_SETUP_SUPPLY = 32
DG_SETUP_CURRENT = 64
DG_SETUP_ADDRESS = 128
DG_PANEL_FLAGS = dict(encoded_selects=1, enable_per_chip=2, command_high=4, gaps=8, one_line=16,
                      split_row=32, full_address=64, status_high=128)


def _fields(**kinds: Any) -> list[tuple[str, Any]]:
    return list(kinds.items())


class Options(Structure):
    """A struct that starts with its own size."""

    def __init__(self, **values: Any) -> None:
        super().__init__(struct_size=sizeof(self), **values)


class dg_display(Structure):
    """Opaque."""


class dg_recording(Structure):
    """Opaque."""


class dg_image(Structure):
    """Opaque."""


class dg_model(Structure):
    """Opaque."""


class dg_rom(Structure):
    """Opaque."""


class dg_rect(Structure):
    _fields_ = _fields(x=c_int, y=c_int, width=c_int, height=c_int)


class dg_point(Structure):
    _fields_ = _fields(x=c_int, y=c_int)


class dg_pattern(Structure):
    _fields_ = _fields(rows=c_uint8 * 8)


class dg_box(Structure):
    _fields_ = _fields(left=c_int16, top=c_int16, right=c_int16, bottom=c_int16)


class dg_canvas(Structure):
    _fields_ = _fields(dots=c_void_p, width=c_int16, height=c_int16, stride=c_int16, top=c_int16,
                       rows=c_int16, clip=dg_box, dirty=dg_box, origin=dg_point, gaps=c_uint8 * 8)


class dg_stroke(Options):
    _fields_ = _fields(struct_size=c_uint16, thickness=c_uint16, dash=c_uint16, gap=c_uint16)


class dg_bitmap(Structure):
    _fields_ = _fields(dots=c_char_p, width=c_int, height=c_int, stride=c_int, skip=c_int,
                       order=c_int, mask=c_char_p)


class dg_glyph(Structure):
    _fields_ = _fields(dots=c_void_p, width=c_int16, height=c_int16, left=c_int16, top=c_int16,
                       advance=c_int16)


class dg_font(Structure):
    _fields_ = _fields(format=c_uint16, ascent=c_int16, descent=c_int16, typeset=c_void_p,
                       table=c_void_p, glyph=c_void_p, kerning=c_void_p)


class dg_font_chain(Structure):
    _fields_ = _fields(font=dg_font, first=c_void_p, fallback=c_void_p)


class dg_rom_font(Structure):
    _fields_ = _fields(font=dg_font, rom=c_void_p)


class dg_font_config(Options):
    _fields_ = _fields(struct_size=c_uint16, size=c_int, hinting=c_int, cache_bytes=c_size_t,
                       face=c_int, weight=c_int, design_size=c_bool, declared_height=c_bool,
                       tabular_digits=c_bool, direction=c_int)


class dg_font_export_config(Options):
    _fields_ = _fields(struct_size=c_uint16, symbol=c_char_p, chars=c_char_p, text=c_char_p,
                       pack=c_bool, plain=c_bool, bytes=POINTER(c_size_t))


class dg_text_style(Options):
    _fields_ = _fields(struct_size=c_uint16, align=c_int, anchor=c_int, scale=c_int,
                       letter_spacing=c_int, line_spacing=c_int, tab_width=c_int, opaque=c_bool,
                       no_kerning=c_bool, no_wrap=c_bool, ellipsis=c_bool, angle=c_int,
                       wrap_anywhere=c_bool)


class dg_text_metrics(Structure):
    _fields_ = _fields(advance=c_int, height=c_int, ink=dg_rect, lines=c_int, cut=c_bool,
                       bytes=c_size_t)


class dg_image_config(Options):
    _fields_ = _fields(struct_size=c_uint16, invert=c_bool, mask=c_bool, width=c_int, height=c_int,
                       fit=c_int, dither=c_int, threshold=c_int, pitch_x=c_int, pitch_y=c_int,
                       bit_order=c_int, auto_threshold=c_bool, over_white=c_bool)


class dg_pixels(Structure):
    _fields_ = _fields(bytes=c_char_p, width=c_int, height=c_int, channels=c_int, stride=c_size_t)


class dg_preview_config(Options):
    _fields_ = _fields(struct_size=c_uint16, exact=c_bool, format=c_int, scale=c_int,
                       at_ms=c_uint32, rotate=c_int)


class dg_terminal_config(Options):
    _fields_ = _fields(struct_size=c_uint16, color=c_bool, columns=c_int, at_ms=c_uint32,
                       rotate=c_int)


class dg_tile(Structure):
    _fields_ = _fields(x=c_uint16, y=c_uint16, chip=c_uint8, first_line=c_uint8, flags=c_uint8)


class dg_panel_timing(Structure):
    _fields_ = _fields(cycle_ns=c_uint16, pulse_ns=c_uint16, setup_ns=c_uint16, hold_ns=c_uint16,
                       busy_ns=c_uint32, clear_ns=c_uint32, reset_ns=c_uint32,
                       reset_wait_ns=c_uint32)


class dg_panel_look(Structure):
    _fields_ = _fields(dot_width_um=c_uint16, dot_height_um=c_uint16, pitch_x_um=c_uint16,
                       pitch_y_um=c_uint16, cell_x_um=c_uint16, cell_y_um=c_uint16,
                       ink_rgb=c_uint32, paper_rgb=c_uint32)


class dg_panel_setup(Structure):
    """It lies over dg_panel.tiles."""

    _fields_ = _fields(
        fields=c_uint8, first_column=c_uint8, first_line=c_uint8, reverse_x=c_bool,
        reverse_y=c_bool, contrast=c_uint8, bias=c_uint8, ratio=c_uint8, sequential_commons=c_bool,
        external_supply=c_bool, internal_reference=c_bool, short_address=c_bool)


class dg_panel(Options):
    _fields_ = _fields(
        struct_size=c_uint16, width=c_uint16, height=c_uint16, flags=c_uint8, interfaces=c_uint8,
        chips=c_uint8, select_lines=c_uint8, select_idle=c_uint8, select=c_uint8 * 8,
        tile_count=c_uint8, tile_width=c_uint8, tile_height=c_uint8, columns=c_uint8, rows=c_uint8,
        cell_width=c_uint8, cell_height=c_uint8, row_address=c_uint8 * 4, spi_mode=c_uint8,
        i2c_address=c_uint8, timing=dg_panel_timing, clock_hz=c_uint32, spi_hz=c_uint32,
        ram_bytes=c_uint32, line_time=c_uint16, rom=POINTER(dg_rom), tiles=dg_tile * 8,
        look=dg_panel_look, controller=c_char * 12, name=c_char * 24, extension=c_void_p)


class dg_panel_sheet(Structure):
    _fields_ = _fields(panel=POINTER(dg_panel), summary=c_char_p, pins=c_char_p, voltage=c_char_p,
                       notes=c_char_p)


class dg_flush_report(Structure):
    _fields_ = _fields(commands=c_uint32, data=c_uint32, reads=c_uint32, wrong_dots=c_uint32,
                       scrolled=c_int32)


class dg_bus_ops(Options):
    _fields_ = _fields(
        struct_size=c_uint16,
        write=CFUNCTYPE(c_int, c_void_p, c_uint, c_int, c_void_p, c_size_t),
        wait=CFUNCTYPE(c_int, c_void_p, c_uint32),
        read=CFUNCTYPE(c_int, c_void_p, c_uint, c_int, c_void_p, c_size_t),
        nibble=CFUNCTYPE(c_int, c_void_p, c_uint, c_uint8),
        reset=CFUNCTYPE(c_int, c_void_p),
        commit=CFUNCTYPE(c_int, c_void_p, c_bool),
        backlight=CFUNCTYPE(c_int, c_void_p, c_bool))


class dg_bus(Structure):
    _fields_ = _fields(ops=POINTER(dg_bus_ops), flags=c_uint)


class dg_open_config(Options):
    _fields_ = _fields(struct_size=c_uint16, no_scroll=c_bool, no_shadow=c_bool, preview=c_bool,
                       strip_rows=c_int, bus=c_char_p, own_bus=POINTER(dg_bus),
                       own_panel=POINTER(dg_panel), rom=c_char_p, trace=c_char_p,
                       record=c_char_p, checksums=c_bool)


class dg_replay_config(Options):
    _fields_ = _fields(struct_size=c_uint16, ignore_timing=c_bool, panel=c_char_p, rom=c_char_p,
                       on_frame=CFUNCTYPE(c_int, POINTER(dg_model), c_void_p), context=c_void_p,
                       on_words=CFUNCTYPE(c_int, c_uint64, c_char_p, c_void_p))


class dg_sed1330_layout(Options):
    _fields_ = _fields(struct_size=c_uint16, mode=c_int, width=c_int, heights=c_int * 3,
                       text_rows=c_int, memory=c_void_p, memory_size=c_size_t)


class dg_button(Structure):
    _fields_ = _fields(debounce_ms=c_uint16, hold_ms=c_uint16, repeat_ms=c_uint16, event=c_uint8,
                       level=c_bool, down=c_bool, repeating=c_bool, level_since_ms=c_uint32,
                       last_event_ms=c_uint32)


class dg_encoder(Structure):
    _fields_ = _fields(steps_per_click=c_uint8, phase=c_uint8, rest=c_uint8, steps=c_int8)


class dg_chart(Structure):
    _fields_ = _fields(low=c_int, high=c_int, decimals=c_int, samples=c_void_p, capacity=c_size_t,
                       count=c_size_t)


class dg_console(Structure):
    _fields_ = _fields(text=c_void_p, size=c_size_t, length=c_size_t, returned=c_bool)


class dg_menu_item(Structure):
    _fields_ = _fields(label=c_char_p, words=c_char_p, value=c_void_p, items=c_void_p,
                       action=c_void_p, low=c_int, high=c_int, step=c_int, decimals=c_uint8,
                       kind=c_uint8)


class dg_menu(Structure):
    _fields_ = _fields(knob=c_bool, editing=c_bool, depth=c_uint8, rows=c_uint8 * DG_MENU_MAX_DEPTH,
                       draft_text=c_char * (DG_MENU_MAX_TEXT + 1), draft=c_int, root=c_void_p)
