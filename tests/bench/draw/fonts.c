#include "bench.h"

#include <string.h>

enum { FIRST_CODE = 32, CODES = 95, MOST_CELL_BYTES = DG_CANVAS_BYTES(10, 20) };

static const dg_font *open_file(const char *path, int size)
{
    const dg_font *font = NULL;
    check(dg_font_open(&font, path, &(dg_font_config){.size = size}));
    return font;
}

const dg_font *file_5x7(void)
{
    return open_file("/usr/share/fonts/X11/misc/5x7.pcf.gz", 0);
}

const dg_font *file_10x20(void)
{
    return open_file("/usr/share/fonts/X11/misc/10x20.pcf.gz", 0);
}

/* Proportional and kerned, at the size whose letters are as large as those of 10x20. */
const dg_font *file_outlines(void)
{
    return open_file("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", 17);
}

/* Copies the ASCII glyphs of `source`, which it closes. The copy is good until the next call. */
static const dg_font *copy_to_cells(const dg_font *source, uint8_t width, uint8_t height,
                                    uint8_t advance)
{
    static const dg_font_range ascii = {FIRST_CODE, CODES, 0};
    static uint8_t dots[CODES * MOST_CELL_BYTES];
    static dg_font_table table;
    static dg_font font;
    size_t size = DG_CANVAS_BYTES(width, height);
    memset(dots, 0, sizeof dots);
    for (size_t i = 0; i < CODES; i++) {
        dg_canvas cell;
        const char letter[] = {(char)(FIRST_CODE + i), '\0'};
        check(dg_canvas_init(&cell, width, height, dots + i * size, size));
        check(dg_draw_text_styled(&cell, 0, height, source, letter,
                                  &(dg_text_style){.anchor = DG_ANCHOR_BOTTOM}, DG_INK_SET));
    }
    table = (dg_font_table){.ranges = &ascii,
                            .range_count = 1,
                            .dots = dots,
                            .cell_width = width,
                            .cell_height = height,
                            .cell_advance = advance};
    font = (dg_font){.format = DG_FONT_FORMAT,
                     .ascent = (int16_t)(height - source->descent),
                     .descent = source->descent,
                     .typeset = dg_font_typeset,
                     .table = &table};
    dg_font_close(source);
    return &font;
}

const dg_font *table_5x7(void)
{
    return copy_to_cells(file_5x7(), 5, 7, 6);
}

const dg_font *table_10x20(void)
{
    return copy_to_cells(file_10x20(), 10, 20, 10);
}
