/* The text layer: printing, user glyphs and the cursor. */
#include "core/text/unicode.h"
#include "drivers/cells/printer.h"
#include "drivers/chips/sed1330/layout.h"
#include "fonts/rom/contents.h"

#include <string.h>

enum { LOW_GLYPH_CODES = 0x80, HIGH_GLYPH_CODES = 0xE0, LOW_GLYPHS = 32, FORM_BLOCK = 0x80 };

static dg_status find_text(dg_display *display, ram_plan **plan)
{
    dg_device *device = NULL;
    int index = 0;
    dg_status status = dg_sed1330_find_layer(display, DG_SED1330_TEXT, &device, &index);
    *plan = status == DG_OK ? plan_of(device) : NULL;
    return status;
}

/* Changes byte `offset` of a screen, if it differs. */
static void store(ram_screen *screen, unsigned offset, uint8_t byte)
{
    dg_canvas *canvas = &screen->canvas;
    if (canvas->dots[offset] != byte) {
        canvas->dots[offset] = byte;
        unsigned pitch = (unsigned)canvas->stride;
        dg_canvas_mark_dirty(canvas,
                             (dg_rect){(int)(offset % pitch) * 8, (int)(offset / pitch), 8, 1});
    }
}

/* The user glyph for `character`, or else `glyph_count`. */
static unsigned find_glyph(const text_layer *text, uint32_t character)
{
    unsigned slot = 0;
    while (slot < text->glyph_count &&
           memcmp(text->characters + slot * sizeof character, &character, sizeof character) != 0) {
        slot++;
    }
    return slot;
}

/* For the cell printer, whose symbols are the cells' codes. */
static int find_code(const dg_printer *printer, uint32_t character)
{
    const dg_device *device = &printer->display->device;
    const text_layer *text = &plan_of(device)->text;
    int slot = (int)find_glyph(text, character);
    if (slot == text->glyph_count) {
        return dg_rom_code(device->panel->rom ? device->panel->rom : &dg_rom_sed1330, character);
    }
    return slot < LOW_GLYPHS ? LOW_GLYPH_CODES + slot : HIGH_GLYPH_CODES + slot - LOW_GLYPHS;
}

static void put_code(const dg_printer *printer, int code)
{
    ram_plan *plan = plan_of(&printer->display->device);
    ram_screen *cells = &plan->screens[CELL_SCREEN];
    unsigned column = (unsigned)printer->column;
    unsigned row = (unsigned)printer->row;
    if (column < plan->pitch && row < cells->rows) {
        store(cells, row * plan->pitch + column, (uint8_t)code);
    }
}

static dg_status print(dg_display *display, int column, int row, const char *text, dg_speller *fold)
{
    ram_plan *plan = NULL;
    dg_status status = find_text(display, &plan);
    if (status != DG_OK) {
        return status;
    }
    unsigned direction = plan->text.direction;
    dg_printer printer = {
        .display = display,
        .find = find_code,
        .put = put_code,
        .next = dg_next_accented,
        .spell = dg_spell_nearest,
        .fold = fold,
        .column = column,
        .row = row,
        .across = (int8_t)((direction == DG_SED1330_RIGHT) - (direction == DG_SED1330_LEFT)),
        .down = (int8_t)((direction == DG_SED1330_DOWN) - (direction == DG_SED1330_UP)),
    };
    return dg_print_cells(&printer, text);
}

dg_status dg_sed1330_print(dg_display *display, int column, int row, const char *text)
{
    return print(display, column, row, text, NULL);
}

dg_status dg_sed1330_print_folded(dg_display *display, int column, int row, const char *text)
{
    return print(display, column, row, text, dg_spell_folded);
}

dg_status dg_sed1330_clear_text(dg_display *display)
{
    ram_plan *plan = NULL;
    dg_status status = find_text(display, &plan);
    if (status == DG_OK) {
        ram_screen *cells = &plan->screens[CELL_SCREEN];
        for (unsigned i = 0; i < (unsigned)cells->rows * plan->pitch; i++) {
            store(cells, i, ' ');
        }
    }
    return status;
}

dg_status dg_sed1330_set_glyph(dg_display *display, uint32_t code_point, const uint8_t *rows,
                               size_t count)
{
    ram_plan *plan = NULL;
    dg_status status = find_text(display, &plan);
    if (status != DG_OK) {
        return status;
    }
    text_layer *text = &plan->text;
    if (!rows || count != text->cell_height) {
        return DG_FAIL(DG_ERR_ARG, "a glyph of this text layer needs %d rows", text->cell_height);
    }
    if (code_point == 0 || (code_point > DG_LAST_CUSTOM && code_point < ' ') ||
        code_point > DG_LAST_CODE) {
        return DG_FAIL(
            DG_ERR_ARG,
            "a glyph needs a character from U+0001 to U+0008 or U+0020 to U+10FFFF, not U+%04lX",
            (unsigned long)code_point);
    }
    unsigned slot = find_glyph(text, code_point);
    if (slot == DG_SED1330_MAX_GLYPHS) {
        return DG_FAIL(DG_ERR_LIMIT, "no room for U+%04lX: the text layer holds %d user glyphs",
                       (unsigned long)code_point, DG_SED1330_MAX_GLYPHS);
    }
    text->glyph_count = (uint8_t)(text->glyph_count + (slot == text->glyph_count));
    memcpy(text->characters + slot * sizeof code_point, &code_point, sizeof code_point);
    for (unsigned y = 0; y < count; y++) {
        store(&plan->screens[GLYPH_SCREEN], slot * text->cell_height + y, rows[y]);
    }
    return DG_OK;
}

dg_status dg_sed1330_set_cursor(dg_display *display, int column, int row, dg_sed1330_cursor style)
{
    ram_plan *plan = NULL;
    dg_status status = find_text(display, &plan);
    if (status != DG_OK) {
        return status;
    }
    int last_row = plan->screens[CELL_SCREEN].rows - 1;
    if (style != DG_SED1330_CURSOR_OFF) {
        if (dg_sed1330_check_range("the cursor's style", (int)style, 0,
                                   DG_SED1330_CURSOR_SLOW_BLINK) ||
            dg_sed1330_check_range("the cursor's column", column, 0, plan->pitch - 1) ||
            dg_sed1330_check_range("the cursor's row", row, 0, last_row)) {
            return DG_ERR_ARG;
        }
        plan->text.cursor = (uint16_t)((unsigned)row * plan->pitch + (unsigned)column);
    }
    plan->text.cursor_style = (uint8_t)style;
    return DG_OK;
}

dg_status dg_sed1330_set_cursor_form(dg_display *display, int width, int height, bool block)
{
    ram_plan *plan = NULL;
    dg_status status = find_text(display, &plan);
    if (status != DG_OK) {
        return status;
    }
    if (dg_sed1330_check_range("the cursor's width", width, 1, 16) ||
        dg_sed1330_check_range("the cursor's height", height, 2, plan->text.cell_height)) {
        return DG_ERR_ARG;
    }
    plan->text.form[0] = (uint8_t)(width - 1);
    plan->text.form[1] = (uint8_t)((height - 1) | (block ? FORM_BLOCK : 0));
    return DG_OK;
}

dg_status dg_sed1330_set_direction(dg_display *display, dg_sed1330_direction direction)
{
    ram_plan *plan = NULL;
    dg_status status = find_text(display, &plan);
    if (status == DG_OK) {
        status = dg_sed1330_check_range("the direction", (int)direction, 0, DG_SED1330_DOWN);
    }
    if (status == DG_OK) {
        plan->text.direction = (uint8_t)direction;
    }
    return status;
}
