/* Printing, bars and codes as dots on the canvas.
 *
 * A code is drawn as its own dots if those identify it, so that inverting or drawing over it works
 * as on any picture. Otherwise a tag stands in its place. */
#include "core/arithmetic.h"
#include "core/draw/bitmap.h"
#include "drivers/cells/pictures/pictures.h"

#include <dotglass/draw.h>
#include <limits.h>

/* Far outside any canvas, yet safe to turn into dots. */
enum { FAR_CELLS = INT_MAX / 16 };

static void draw_at(const dg_panel *panel, dg_canvas *canvas, dg_point corner, dg_cell dots)
{
    uint8_t rows[TALL_ROWS];
    for (int y = 0; y < TALL_ROWS; y++) {
        rows[y] = (uint8_t)(pattern_row(dots, y) << (8 - CELL_WIDTH));
    }
    dg_bitmap cell = {.width = CELL_WIDTH, .height = panel->cell_height};
    dg_bitmap_use_ram(&cell, rows);
    dg_blit(canvas, corner.x, corner.y, &cell, DG_BLIT_COPY);
}

static void draw_cell(dg_display *display, int column, int row, dg_cell dots)
{
    const dg_panel *panel = display->device.panel;
    const dg_point corner = {dg_clamp(column, -FAR_CELLS, FAR_CELLS) * column_pitch(panel),
                             dg_clamp(row, -FAR_CELLS, FAR_CELLS) * row_pitch(panel)};
    draw_at(panel, &display->canvas, corner, dots);
}

dg_cell dg_pictures_symbol_dots(const dg_panel *panel, const DG_FLASH dg_letters *letters,
                                int symbol)
{
    if (symbol < FIRST_GLYPH) {
        return pattern_of_code(panel->rom, (uint8_t)symbol, panel->cell_height);
    }
    uint8_t rows[TALL_ROWS];
    letters->pattern(panel, symbol, rows);
    return pattern_of_bytes(rows, SHORT_ROWS);
}

static void put_character(dg_display *display, int column, int row, uint8_t code)
{
    const dg_panel *panel = display->device.panel;
    draw_cell(display, column, row, pattern_of_code(panel->rom, code, panel->cell_height));
}

static bool put_letter(dg_display *display, int column, int row, const uint8_t *rows)
{
    draw_cell(display, column, row, pattern_of_bytes(rows, display->device.panel->cell_height));
    return true;
}

bool dg_pictures_is_tile(const dg_pictures *pictures, dg_cell dots)
{
    for (int index = 0; index < pictures->tile_count; index++) {
        if (pictures->tiles[index] == dots) {
            return true;
        }
    }
    return false;
}

static void put_tile(dg_display *display, int column, int row, const uint8_t *rows)
{
    dg_pictures *pictures = dg_pictures_of(&display->device);
    dg_cell dots = pattern_of_bytes(rows, display->device.panel->cell_height);
    if (dots && !dg_pictures_is_tile(pictures, dots) && pictures->tile_count < MOST_TILES) {
        pictures->tiles[pictures->tile_count++] = dots;
    }
    draw_cell(display, column, row, dots);
}

/* Whether `dots`, as the pattern of `slot`, are those of no ROM code and no other reserved slot. */
static bool identifies_slot(const dg_display *display, int slot, dg_cell dots)
{
    const dg_panel *panel = display->device.panel;
    const dg_cells *cells = dg_cells_of(display);
    for (int other = 0; other < slot_count(panel); other++) {
        if (other != slot && (cells->reserved >> other & 1) &&
            dg_pictures_slot_pattern(panel, cells->chips, other) == dots) {
            return false;
        }
    }
    return dg_pictures_character(panel, dots) < 0;
}

/* What to draw for the code of `slot` while its pattern is `dots`. A tag would not survive a
 * rotation, so there the dots have to do. */
static dg_cell picture_of_slot(dg_display *display, int slot, dg_cell dots)
{
    dg_pictures *pictures = dg_pictures_of(&display->device);
    if (identifies_slot(display, slot, dots)) {
        pictures->slots_as_dots |= (uint8_t)(1U << slot);
    } else if (!display->orientation) {
        pictures->tags = true;
        return tag_of_code(code_of_slot(display->device.panel, slot));
    }
    return dots;
}

static dg_status put_code(dg_display *display, int column, int row, uint8_t code)
{
    const dg_panel *panel = display->device.panel;
    int slot = slot_of_code(panel, code);
    dg_cell dots = pattern_of_code(panel->rom, code, panel->cell_height);
    if (slot >= 0) {
        dots = picture_of_slot(display, slot,
                               dg_pictures_slot_pattern(panel, dg_cells_of(display)->chips, slot));
    } else if (dg_pictures_match(panel, dots) != code) {
        if (display->orientation) {
            return DG_FAIL(DG_ERR_UNSUPPORTED,
                           "character code %d cannot be shown on a rotated or mirrored display",
                           code);
        }
        dots = tag_of_code(code);
        dg_pictures_of(&display->device)->tags = true;
    }
    draw_cell(display, column, row, dots);
    return DG_OK;
}

static bool is_drawn_at(const dg_panel *panel, const dg_canvas *canvas, dg_point corner,
                        dg_cell dots)
{
    for (int y = 0; y < panel->cell_height; y++) {
        for (int x = 0; x < CELL_WIDTH; x++) {
            bool wanted = pattern_row(dots, y) >> (CELL_WIDTH - 1 - x) & 1;
            if (dg_canvas_get_dot(canvas, corner.x + x, corner.y + y) != wanted) {
                return false;
            }
        }
    }
    return true;
}

/* Redraws the cells that have the dots `old` as the code of `slot` with the pattern `dots`. */
static void redraw_slot(dg_display *display, int slot, dg_cell old, dg_cell dots)
{
    const dg_panel *panel = display->device.panel;
    dg_canvas *canvas = &display->canvas;
    dg_canvas unclipped;
    /* A strip is drawn afresh for each frame. */
    if (canvas->rows != canvas->height || dg_canvas_init(&unclipped, canvas->width, canvas->height,
                                                         canvas->dots, SIZE_MAX) != DG_OK) {
        return;
    }
    for (dg_point at = {0}; at.y + panel->cell_height <= canvas->height; at.y += row_pitch(panel)) {
        for (at.x = 0; at.x + CELL_WIDTH <= canvas->width; at.x += column_pitch(panel)) {
            if (is_drawn_at(panel, &unclipped, at, old)) {
                draw_at(panel, &unclipped, at, picture_of_slot(display, slot, dots));
            }
        }
    }
    dg_canvas_mark_dirty(canvas, dg_canvas_get_dirty(&unclipped));
}

/* The cells that show the slot's code follow its pattern, and go blank when it is given back. */
static void reserve(dg_display *display, int slot, bool was_reserved, const uint8_t *rows)
{
    const dg_panel *panel = display->device.panel;
    dg_pictures *pictures = dg_pictures_of(&display->device);
    dg_cell old = dg_pictures_slot_pattern(panel, pictures->cells->chips, slot);
    dg_cell dots = rows ? pattern_of_bytes(rows, panel->cell_height) : 0;
    if (was_reserved && rows && dots == old) {
        return;
    }
    dg_pictures_remap(pictures, panel);
    if (pictures->slots_as_dots >> slot & 1) {
        pictures->slots_as_dots &= (uint8_t) ~(1U << slot);
        redraw_slot(display, slot, old, dots);
    }
    if (pictures->tags) {
        redraw_slot(display, slot, tag_of_code(code_of_slot(panel, slot)), dots);
    }
}

static void clear(dg_display *display)
{
    dg_canvas_clear(&display->canvas);
}

const DG_FLASH dg_cell_layer dg_canvas_layer = {put_character, put_code, put_letter,
                                                put_tile,      reserve,  clear};
