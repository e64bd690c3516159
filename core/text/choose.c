/* From a character to its glyph: accents, and stand-ins for what the font lacks. */
#include "core/text/layout.h"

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

uint32_t dg_choose_glyph(dg_layout *layout, dg_run *run, dg_char_kind kind)
{
    take_accents(layout, run);
    const bool found = dg_layout_find(layout, run->code);
    if (kind == DG_CHAR_MARK) {
        const bool folds_away = layout->fold && dg_char_kind_of(run->code) == DG_CHAR_MARK;
        if (!found && !folds_away) {
            dg_list_as_missing(layout->missing, run->code);
        }
        return run->code;
    }
    const uint32_t code = found ? run->code : find_stand_in(layout, run, kind);
    const int cell = layout->grid.across;
    if (cell > 1) { /* A fallback's glyph takes whole cells too. */
        dg_glyph *glyph = &layout->reader.glyph;
        glyph->advance = (int16_t)dg_whole_cells((dg_coord)glyph->advance + cell - 1, cell);
    }
    return code;
}
