/* The text layer: printing, user glyphs and the cursor. */
#include "core/text/unicode.h"
#include "drivers/chips/sed1330/layout.h"
#include "fonts/rom/contents.h"

#include <string.h>

enum { LOW_GLYPH_CODES = 0x80, HIGH_GLYPH_CODES = 0xE0, LOW_GLYPHS = 32, FORM_BLOCK = 0x80 };

/* Where printing has come to. 64 bits, because it may start anywhere and run on. */
typedef struct {
    ram_plan *plan;
    const dg_rom *rom;
    int64_t column, row;
} pen;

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

/* The cell code that shows `character`, or -1. */
static int code_for(const pen *at, uint32_t character)
{
    int slot = (int)find_glyph(&at->plan->text, character);
    if (slot == at->plan->text.glyph_count) {
        return dg_rom_code(at->rom, character);
    }
    return slot < LOW_GLYPHS ? LOW_GLYPH_CODES + slot : HIGH_GLYPH_CODES + slot - LOW_GLYPHS;
}

static void put_code(pen *at, int code)
{
    ram_screen *cells = &at->plan->screens[CELL_SCREEN];
    if (at->column >= 0 && at->column < at->plan->pitch && at->row >= 0 && at->row < cells->rows) {
        store(cells, (unsigned)at->row * at->plan->pitch + (unsigned)at->column,
              (uint8_t)(code < 0 ? '?' : code));
    }
    unsigned direction = at->plan->text.direction;
    at->column += (direction == DG_SED1330_RIGHT) - (direction == DG_SED1330_LEFT);
    at->row += (direction == DG_SED1330_DOWN) - (direction == DG_SED1330_UP);
}

static void put_character(pen *at, uint32_t character)
{
    int code = code_for(at, character);
    uint32_t mark = 0, kana = code < 0 ? dg_split_kana(character, &mark) : 0;
    dg_char_kind kind = character == '\t' ? DG_CHAR_SPACE : dg_char_kind_of(character);
    if (code >= 0) {
        put_code(at, code);
    } else if (kana && code_for(at, kana) >= 0) {
        put_code(at, code_for(at, kana));
        put_code(at, code_for(at, mark));
    } else if (kind == DG_CHAR_VISIBLE || kind == DG_CHAR_SPACE) {
        put_code(at, code_for(at, kind == DG_CHAR_SPACE ? ' ' : dg_base_letter(character)));
    }
}

/* A letter and a combining accent count as the accented letter. */
static uint32_t next_character(const char **text)
{
    uint32_t character = dg_utf8_next(text);
    const char *after = *text;
    uint32_t composed = dg_compose(character, dg_utf8_next(&after));
    *text = composed ? after : *text;
    return composed ? composed : character;
}

dg_status dg_sed1330_print(dg_display *display, int column, int row, const char *text)
{
    pen line = {.column = column, .row = row};
    dg_status status = find_text(display, &line.plan);
    if (status != DG_OK || !text) {
        return status != DG_OK ? status : DG_FAIL(DG_ERR_ARG, "the text to print is NULL");
    }
    const dg_rom *rom = dg_display_panel(display)->rom;
    line.rom = rom ? rom : &dg_rom_sed1330;
    bool upright = line.plan->text.direction >= DG_SED1330_UP;
    for (pen at = line; *text;) {
        uint32_t character = next_character(&text);
        if (character == '\n') {
            ++*(upright ? &line.column : &line.row);
            at = line;
        } else {
            put_character(&at, character);
        }
    }
    return DG_OK;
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
    if (code_point < ' ' || code_point > DG_LAST_CODE) {
        return DG_FAIL(DG_ERR_ARG, "a glyph needs a character from U+0020 to U+10FFFF, not U+%04lX",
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
