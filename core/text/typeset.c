/* From a character to its glyph: accents, stand-ins for what the font lacks, kerning and marks. */
#include "core/text/job.h"

bool dg_layout_find(dg_layout *layout, uint32_t code)
{
    dg_glyph_reader *reader = &layout->reader;
    const dg_status status = dg_open_glyph(layout->font, code, reader);
    if (status != DG_OK) {
        layout->status = status == DG_ERR_NOT_FOUND ? layout->status : status;
        reader->glyph = (dg_glyph){0};
    } else if (!reader->glyph.dots && !reader->unpack) {
        reader->glyph.width = 0;
    }
    return status == DG_OK;
}

void dg_list_as_missing(dg_missing *missing, uint32_t code)
{
    if (!missing || missing->count == missing->room || code == DG_REPLACEMENT) {
        return;
    }
    size_t at = 0;
    for (missing->codes[missing->count] = code; missing->codes[at] != code; at++) {
    }
    missing->count += at == missing->count;
}

/* Returns the code point that is drawn for one that the font lacks. */
static uint32_t find_stand_in(dg_layout *layout, dg_run *run, dg_char_kind kind)
{
    if (kind == DG_CHAR_SPACE || run->code == ' ') {
        if (!dg_layout_find(layout, ' ')) {
            layout->reader.glyph.advance = (int16_t)(layout->font->ascent / 3 + 1);
        }
        return ' ';
    }
    const uint32_t folded = layout->fold ? layout->fold(layout, run) : 0;
    if (folded) {
        return folded;
    }
    dg_list_as_missing(layout->missing, run->code);
    if (layout->status == DG_OK) {
        layout->status = dg_open_placeholder(layout->font, &layout->reader);
    }
    return DG_REPLACEMENT;
}

static void take_accents(dg_layout *layout, dg_run *run)
{
    while (run->at != run->end && dg_may_start_accent(*run->at) && layout->compose) {
        const char *after = run->at;
        const uint32_t composed = layout->compose(run->code, dg_utf8_next(&after));
        if (!composed || !dg_layout_find(layout, composed)) {
            break;
        }
        run->code = composed;
        run->at = after;
    }
}

static int kerning_before(const dg_layout *layout, dg_run *run, uint32_t code)
{
    const dg_font *font = layout->font;
    const dg_glyph_reader *reader = &layout->reader;
    int dots = 0;
    if (run->previous && reader->kern_row >= 0 && run->previous_kern_row >= 0) {
        dots = dg_table_kern(font->table, run->previous_kern_row, reader->kern_column);
    } else if (run->previous && font->kerning) {
        dots = font->kerning(font, run->previous, code);
    }
    run->previous = code;
    run->previous_kern_row = reader->kern_row;
    return dots;
}

/* A mark lies over the glyph before it. Outline fonts give it no advance and draw it left of the
 * pen; fixed-width fonts give it a cell. */
static void place_mark(const dg_layout *layout, dg_run *run)
{
    const dg_glyph *mark = &layout->reader.glyph;
    const dg_coord scale = layout->scale;
    run->left = dg_coord_max(run->origin, run->pen - mark->advance * scale) + mark->left * scale;
}

void dg_place_glyph(dg_layout *layout, dg_run *run, dg_char_kind kind)
{
    take_accents(layout, run);
    const bool found = dg_layout_find(layout, run->code);
    if (kind == DG_CHAR_MARK) {
        const bool folds_away = layout->fold && dg_char_kind_of(run->code) == DG_CHAR_MARK;
        if (!found && !folds_away) {
            dg_list_as_missing(layout->missing, run->code);
        }
        place_mark(layout, run);
        return;
    }
    const uint32_t code = found ? run->code : find_stand_in(layout, run, kind);
    const int cell = layout->grid.across;
    if (cell > 1) { /* A fallback's glyph takes whole cells too. */
        dg_glyph *glyph = &layout->reader.glyph;
        glyph->advance = (int16_t)dg_whole_cells((dg_coord)glyph->advance + cell - 1, cell);
    }
    dg_run_advance(layout, run, layout->kerns ? kerning_before(layout, run, code) : 0);
}

dg_status dg_font_typeset_basic(dg_canvas *canvas, int x, int y, const dg_font *font,
                                const char *text, dg_ink ink)
{
    dg_text_job *job = dg_job_to_do(canvas, text, ink);
    if (job) {
        return dg_lay_out_job(job);
    }
    return dg_layout_to_set_up(canvas, text, ink) ? DG_OK
                                                  : dg_draw_text(canvas, x, y, font, text, ink);
}

dg_status dg_font_typeset_accents(dg_canvas *canvas, int x, int y, const dg_font *font,
                                  const char *text, dg_ink ink)
{
    dg_layout *layout = dg_layout_to_set_up(canvas, text, ink);
    if (layout) {
        layout->compose = dg_compose;
    }
    return dg_font_typeset_basic(canvas, x, y, font, text, ink);
}

dg_status dg_font_typeset(dg_canvas *canvas, int x, int y, const dg_font *font, const char *text,
                          dg_ink ink)
{
    dg_layout *layout = dg_layout_to_set_up(canvas, text, ink);
    if (layout) {
        layout->kind_of = dg_char_kind_in_any_script;
    }
    return dg_font_typeset_accents(canvas, x, y, font, text, ink);
}
