/* dg_draw_text(). A build for size reaches the layout engine only through the font, so a program
 * that uses plain fonts alone links nothing but this file and the UTF-8 decoder. */
#include "core/text/render.h"

#if !DG_FAST
static const uint8_t *find_cell(const dg_font_table *table, uint32_t code)
{
    const dg_font_range *range = table->ranges;
    size_t index = 0;
    for (size_t left = table->range_count; left > 0; left--, range++) {
        index = range->index; /* U+FFFD is last. */
        if (code - range->first < range->count) {
            index += code - range->first;
            break;
        }
    }
    return table->dots + index * dg_cell_bytes(table);
}

static void render_plain(dg_canvas *canvas, int x, int y, const dg_font *font, const char *text,
                         dg_ink ink)
{
    const dg_font_table *table = font->table;
    unsigned column = 0, top = 0;
    for (uint32_t code = 0; (code = dg_utf8_next(&text)) != 0;) {
        dg_char_kind kind = dg_char_kind_of(code);
        if (code == '\n' || (code == '\r' && *text != '\n')) {
            column = 0;
            top += (unsigned)(font->ascent + font->descent);
        } else if (code == '\t') {
            column = (column | (DG_SPACES_A_TAB - 1)) + 1;
        } else if (kind <= DG_CHAR_SPACE) {
            const uint8_t *dots = find_cell(table, kind == DG_CHAR_SPACE ? ' ' : code);
            for (unsigned row = 0; row < table->cell_height; row++) {
                for (unsigned bit = 0, byte = 0; bit < table->cell_width; bit++, byte <<= 1) {
                    if (table->cell_columns) {
                        byte = (unsigned)dots[bit] << 7 >> row;
                    } else if (bit % 8 == 0) {
                        byte = *dots++;
                    }
                    if (byte & 0x80) {
                        int across = dg_place(canvas->origin.x, x,
                                              (int)(column * table->cell_advance + bit));
                        int down = dg_place(canvas->origin.y, y, (int)(top + row));
                        dg_paint(canvas, across, down, across, down, ink);
                    }
                }
            }
            column++;
        }
    }
}
#endif

dg_status dg_draw_text(dg_canvas *canvas, int x, int y, const dg_font *font, const char *text,
                       dg_ink ink)
{
#if DG_FAST
    return dg_draw_text_styled(canvas, x, y, font, text, NULL, ink);
#else
    if (!canvas || !font || !text || (unsigned)ink > DG_INK_XOR) {
        return DG_FAIL(DG_ERR_ARG, "cannot draw text: a pointer is NULL or the ink is unknown");
    }
    if (font->format != DG_FONT_FORMAT) {
        return DG_FAIL(DG_ERR_VERSION, "the font has the unknown format %d", font->format);
    }
    if (font->typeset) {
        return font->typeset(canvas, x, y, font, text, ink);
    }
    if (!font->table || font->table->entries) {
        return DG_FAIL(DG_ERR_ARG, "the font is not plain, so it needs its typeset field");
    }
    render_plain(canvas, x, y, font, text, ink);
    return DG_OK;
#endif
}
