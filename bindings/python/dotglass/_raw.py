"""The C functions. One that returns a dg_status raises the matching Error instead of failing."""

from __future__ import annotations

from ctypes import (POINTER, c_bool, c_char_p, c_int, c_size_t, c_uint8, c_uint16, c_uint32,
                    c_uint64, c_void_p)
from typing import Any

from . import _errors, _library
from . import _structs as c

STATUS = "dg_status"
ERRORS: dict[int, type[_errors.Error]] = dict(enumerate((
    _errors.ArgumentError, _errors.OutOfMemoryError, _errors.BusError, _errors.BusTimeoutError,
    _errors.ProtocolError, _errors.UnsupportedError, _errors.NotFoundError, _errors.FileError,
    _errors.FormatError, _errors.LimitError, _errors.VersionError), start=2))

CANVAS = POINTER(c.dg_canvas)
DISPLAY = POINTER(c.dg_display)
FONT = POINTER(c.dg_font)
IMAGE = POINTER(c.dg_image)
MODEL = POINTER(c.dg_model)
PANEL = POINTER(c.dg_panel)
RECORDING = POINTER(c.dg_recording)
ROM = POINTER(c.dg_rom)
_BITMAP = POINTER(c.dg_bitmap)
_FONT_CONFIG = POINTER(c.dg_font_config)
_IMAGE_CONFIG = POINTER(c.dg_image_config)
_METRICS = POINTER(c.dg_text_metrics)
_POINTS = POINTER(c.dg_point)
_PREVIEW_CONFIG = POINTER(c.dg_preview_config)
_SHEET = POINTER(c.dg_panel_sheet)
_STROKE = POINTER(c.dg_stroke)
_STYLE = POINTER(c.dg_text_style)
_RECT = c.dg_rect

# Each function's result, then its arguments.
SIGNATURES: dict[str, tuple[Any, ...]] = dict(
    dg_version=(c_char_p,),
    dg_error_message=(c_char_p, c_int),
    dg_next_warning=(c_char_p,),

    dg_canvas_init=(STATUS, CANVAS, c_int, c_int, c_void_p, c_size_t),
    dg_canvas_clear=(None, CANVAS),
    dg_canvas_get_dot=(c_bool, CANVAS, c_int, c_int),
    dg_canvas_set_origin=(None, CANVAS, c_int, c_int),
    dg_canvas_get_origin=(c.dg_point, CANVAS),
    dg_canvas_set_clip=(None, CANVAS, _RECT),
    dg_canvas_get_clip=(_RECT, CANVAS),
    dg_canvas_narrow_clip=(_RECT, CANVAS, _RECT),
    dg_canvas_set_pattern=(None, CANVAS, POINTER(c.dg_pattern)),
    dg_canvas_get_pattern=(c.dg_pattern, CANVAS),
    dg_canvas_get_dirty=(_RECT, CANVAS),
    dg_canvas_export=(STATUS, CANVAS, c_char_p, c_int, c_char_p),

    dg_draw_dot=(None, CANVAS, *[c_int] * 3),
    dg_draw_line=(None, CANVAS, *[c_int] * 5),
    dg_draw_polyline=(STATUS, CANVAS, _POINTS, c_size_t, _STROKE, c_int),
    dg_draw_polygon=(STATUS, CANVAS, _POINTS, c_size_t, _STROKE, c_int),
    dg_fill_polygon=(STATUS, CANVAS, _POINTS, c_size_t, c_int),
    dg_draw_triangle=(None, CANVAS, *[c_int] * 7),
    dg_fill_triangle=(None, CANVAS, *[c_int] * 7),
    dg_draw_rect=(None, CANVAS, _RECT, c_int),
    dg_fill_rect=(None, CANVAS, _RECT, c_int),
    dg_draw_round_rect=(None, CANVAS, _RECT, c_int, c_int),
    dg_fill_round_rect=(None, CANVAS, _RECT, c_int, c_int),
    dg_draw_circle=(None, CANVAS, *[c_int] * 4),
    dg_fill_circle=(None, CANVAS, *[c_int] * 4),
    dg_draw_ellipse=(None, CANVAS, _RECT, c_int),
    dg_fill_ellipse=(None, CANVAS, _RECT, c_int),
    dg_draw_thick_rect=(None, CANVAS, _RECT, c_int, c_int),
    dg_draw_thick_round_rect=(None, CANVAS, _RECT, *[c_int] * 3),
    dg_draw_thick_circle=(None, CANVAS, *[c_int] * 5),
    dg_draw_thick_ellipse=(None, CANVAS, _RECT, c_int, c_int),
    dg_draw_arc=(None, CANVAS, *[c_int] * 6),
    dg_fill_arc=(None, CANVAS, *[c_int] * 7),
    dg_draw_pie=(None, CANVAS, *[c_int] * 6),
    dg_fill_pie=(None, CANVAS, *[c_int] * 6),
    dg_fill_flood=(STATUS, CANVAS, c_int, c_int, c_void_p, c_size_t, c_int),
    dg_bitmap_crop=(c.dg_bitmap, _BITMAP, _RECT),
    dg_blit=(None, CANVAS, c_int, c_int, _BITMAP, c_int),
    dg_scroll=(None, CANVAS, _RECT, c_int, c_int),

    dg_draw_progress=(None, CANVAS, _RECT, *[c_int] * 4),
    dg_draw_gauge=(None, CANVAS, _RECT, *[c_int] * 4),
    dg_draw_sparkline=(STATUS, CANVAS, _RECT, POINTER(c_int), c_size_t, *[c_int] * 3),
    dg_draw_menu=(STATUS, CANVAS, _RECT, FONT, POINTER(c_char_p), c_size_t, c_int, c_int),
    dg_draw_marquee=(STATUS, CANVAS, _RECT, FONT, c_char_p, c_int, c_int),

    dg_chart_init=(STATUS, POINTER(c.dg_chart), c_void_p, c_size_t),
    dg_chart_add=(None, POINTER(c.dg_chart), c_int),
    dg_chart_draw=(STATUS, POINTER(c.dg_chart), CANVAS, _RECT, FONT, c_int),
    dg_console_init=(STATUS, POINTER(c.dg_console), c_void_p, c_size_t),
    dg_console_write=(None, POINTER(c.dg_console), c_char_p),
    dg_console_draw=(STATUS, POINTER(c.dg_console), CANVAS, _RECT, FONT, c_int),
    dg_menu_init=(STATUS, POINTER(c.dg_menu), POINTER(c.dg_menu_item)),
    dg_menu_handle=(c_int, POINTER(c.dg_menu), c_int),
    dg_menu_draw=(STATUS, POINTER(c.dg_menu), CANVAS, _RECT, FONT, c_int),
    dg_button_init=(None, POINTER(c.dg_button), c_int, c_uint16),
    dg_button_update=(c_int, POINTER(c.dg_button), c_bool, c_uint32),
    dg_encoder_init=(STATUS, POINTER(c.dg_encoder), c_int, c_bool, c_bool),
    dg_encoder_update=(c_int, POINTER(c.dg_encoder), c_bool, c_bool),

    dg_font_open=(STATUS, POINTER(FONT), c_char_p, _FONT_CONFIG),
    dg_font_open_memory=(STATUS, POINTER(FONT), c_void_p, c_size_t, _FONT_CONFIG),
    dg_font_list=(c_char_p, c_size_t),
    dg_font_close=(None, FONT),
    dg_font_glyph=(STATUS, FONT, c_uint32, POINTER(c.dg_glyph), c_void_p),
    dg_font_chain_init=(STATUS, POINTER(c.dg_font_chain), FONT, FONT),
    dg_font_export_with=(STATUS, FONT, c_char_p, POINTER(c.dg_font_export_config)),
    dg_font_fold_init=(STATUS, POINTER(c.dg_font_chain), FONT),
    dg_text_missing=(STATUS, FONT, c_char_p, POINTER(c_uint32), POINTER(c_size_t)),
    dg_draw_text_styled=(STATUS, CANVAS, c_int, c_int, FONT, c_char_p, _STYLE, c_int),
    dg_draw_text_box=(STATUS, CANVAS, _RECT, FONT, c_char_p, _STYLE, c_int),
    dg_measure_text=(STATUS, FONT, c_char_p, _STYLE, _METRICS),
    dg_measure_text_box=(STATUS, c_int, c_int, FONT, c_char_p, _STYLE, _METRICS),
    dg_text_load=(STATUS, POINTER(c_char_p), c_char_p, c_char_p),
    dg_text_free=(None, c_char_p),

    dg_rom_open=(STATUS, POINTER(ROM), c_char_p),
    dg_rom_close=(None, ROM),
    dg_rom_list=(ROM, c_size_t),
    dg_rom_name=(c_char_p, ROM),
    dg_rom_code=(c_int, ROM, c_uint32),
    dg_rom_font_init=(STATUS, POINTER(c.dg_rom_font), ROM),

    dg_image_open=(STATUS, POINTER(IMAGE), c_char_p, _IMAGE_CONFIG),
    dg_image_open_memory=(STATUS, POINTER(IMAGE), c_void_p, c_size_t, _IMAGE_CONFIG),
    dg_image_open_pixels=(STATUS, POINTER(IMAGE), POINTER(c.dg_pixels), _IMAGE_CONFIG),
    dg_image_next=(STATUS, IMAGE, POINTER(CANVAS)),
    dg_image_mask=(CANVAS, IMAGE),
    dg_image_duration_ms=(c_uint32, IMAGE),
    dg_image_close=(None, IMAGE),

    dg_panel_find=(STATUS, PANEL, c_char_p),
    dg_panel_list=(_SHEET, c_size_t),
    dg_panel_get_sheet=(_SHEET, PANEL),
    dg_plugin_load=(STATUS, c_char_p),

    dg_display_open=(STATUS, POINTER(DISPLAY), c_char_p, POINTER(c.dg_open_config)),
    dg_display_close=(STATUS, DISPLAY),
    dg_display_abandon=(None, DISPLAY),
    dg_display_canvas=(CANVAS, DISPLAY),
    dg_display_panel=(PANEL, DISPLAY),
    dg_display_model=(MODEL, DISPLAY),
    dg_display_wait_event=(c_int, DISPLAY, c_uint32),
    dg_display_flush=(STATUS, DISPLAY),
    dg_display_flush_area=(STATUS, DISPLAY, _RECT),
    dg_display_flush_budget=(STATUS, DISPLAY, c_uint32),
    dg_display_paint=(STATUS, DISPLAY, c_void_p, c_void_p),
    dg_display_invalidate=(None, DISPLAY),
    dg_display_refresh=(STATUS, DISPLAY),
    dg_display_reset=(STATUS, DISPLAY),
    dg_display_report=(POINTER(c.dg_flush_report), DISPLAY),
    dg_display_set_orientation=(STATUS, DISPLAY, c_int, c_bool),
    dg_display_set_on=(STATUS, DISPLAY, c_bool),
    dg_display_set_asleep=(STATUS, DISPLAY, c_bool),
    dg_display_set_contrast=(STATUS, DISPLAY, c_int),
    dg_display_set_inverse=(STATUS, DISPLAY, c_bool),
    dg_display_least_budget=(c_uint32, DISPLAY),
    dg_display_set_backlight=(STATUS, DISPLAY, c_bool),
    dg_display_read=(STATUS, DISPLAY, CANVAS),

    dg_trace_replay=(STATUS, POINTER(MODEL), c_char_p, POINTER(c.dg_replay_config)),
    dg_model_free=(None, MODEL),
    dg_model_panel=(PANEL, MODEL),
    dg_model_clock_ns=(c_uint64, MODEL),
    dg_model_glass=(CANVAS, MODEL, c_uint32),
    dg_preview_save=(STATUS, MODEL, c_char_p, _PREVIEW_CONFIG),
    dg_preview_save_memory=(STATUS, MODEL, POINTER(c_void_p), POINTER(c_size_t), _PREVIEW_CONFIG),
    dg_preview_terminal=(STATUS, MODEL, POINTER(c_char_p), POINTER(c.dg_terminal_config)),
    dg_preview_free=(None, c_void_p),
    dg_recording_open=(STATUS, POINTER(RECORDING), c_char_p, _PREVIEW_CONFIG),
    dg_recording_add=(STATUS, RECORDING, MODEL, c_uint32),
    dg_recording_close=(STATUS, RECORDING),
    dg_recording_abandon=(None, RECORDING),

    dg_hd61202_set_start_line=(STATUS, DISPLAY, c_int),
    dg_hd61202_read_status=(STATUS, DISPLAY, c_int, POINTER(c_uint8)),
    dg_hd44102_set_start_page=(STATUS, DISPLAY, c_int),
    dg_hd44102_read_status=(STATUS, DISPLAY, c_int, POINTER(c_uint8)),

    dg_hd44780_print=(STATUS, DISPLAY, c_int, c_int, c_char_p),
    dg_hd44780_print_folded=(STATUS, DISPLAY, c_int, c_int, c_char_p),
    dg_hd44780_clear=(STATUS, DISPLAY),
    dg_hd44780_next_column=(c_int, DISPLAY),
    dg_hd44780_put_code=(STATUS, DISPLAY, *[c_int] * 3),
    dg_hd44780_hbar=(STATUS, DISPLAY, _RECT, *[c_int] * 3),
    dg_hd44780_vbar=(STATUS, DISPLAY, _RECT, *[c_int] * 3),
    dg_hd44780_big_digits=(STATUS, DISPLAY, c_int, c_int, c_char_p, c_int),
    dg_hd44780_font=(FONT, DISPLAY),
    dg_hd44780_reserve=(STATUS, DISPLAY, c_int, c_void_p, c_size_t),
    dg_hd44780_set_cursor=(STATUS, DISPLAY, *[c_int] * 3),
    dg_hd44780_set_shift=(STATUS, DISPLAY, c_int),

    dg_sed1330_set_layout=(STATUS, DISPLAY, POINTER(c.dg_sed1330_layout)),
    dg_sed1330_canvas=(CANVAS, DISPLAY, c_int),
    dg_sed1330_set_overlay=(STATUS, DISPLAY, c_int),
    dg_sed1330_set_look=(STATUS, DISPLAY, c_int, c_int),
    dg_sed1330_set_view=(STATUS, DISPLAY, *[c_int] * 3),
    dg_sed1330_set_split=(STATUS, DISPLAY, *[c_int] * 4),
    dg_sed1330_print=(STATUS, DISPLAY, c_int, c_int, c_char_p),
    dg_sed1330_print_folded=(STATUS, DISPLAY, c_int, c_int, c_char_p),
    dg_sed1330_clear_text=(STATUS, DISPLAY),
    dg_sed1330_set_glyph=(STATUS, DISPLAY, c_uint32, c_void_p, c_size_t),
    dg_sed1330_set_cursor=(STATUS, DISPLAY, *[c_int] * 3),
    dg_sed1330_set_cursor_form=(STATUS, DISPLAY, c_int, c_int, c_bool),
    dg_sed1330_set_direction=(STATUS, DISPLAY, c_int),
    dg_sed1330_read=(STATUS, DISPLAY, c_int, c_void_p, c_size_t),
    dg_sed1330_set_flicker_free=(STATUS, DISPLAY, c_bool),
)


def _check(status: int, _function: object, _arguments: object) -> int:
    failed = status not in (c.DG_OK, c.DG_PENDING)
    message = lib.dg_error_message(status).decode(errors="replace") if failed else ""
    warnings: list[bytes] = list(iter(lib.dg_next_warning, None))
    for warning in warnings:
        _errors.warn(warning.decode(errors="replace"))
    if not failed:
        return status
    raise ERRORS.get(status, _errors.Error)(message)


def _declare(library: Any) -> Any:
    for name, (result, *arguments) in SIGNATURES.items():
        function = getattr(library, name)
        function.argtypes = arguments
        function.restype = c_int if result is STATUS else result
        if result is STATUS:
            function.errcheck = _check
    return library


lib = _declare(_library.load())
