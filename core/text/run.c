/* Stepping along a line: choosing each character's glyph, and placing it. */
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

/* Puts in the reader whatever is drawn for the run's `code`, and returns its code point. */
static uint32_t choose_glyph(dg_layout *layout, dg_run *run, dg_char_kind kind)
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

/* Where a glyph would start. Spacing and kerning may be negative, but the pen never goes back. */
static dg_coord next_origin(const dg_layout *layout, const dg_run *run, dg_coord kerning)
{
    const dg_coord origin = run->pen + kerning + (run->spaced ? layout->letter_spacing : 0);
    return dg_coord_min(dg_coord_max(origin, run->origin), DG_FAR);
}

void dg_run_advance(const dg_layout *layout, dg_run *run, int kerning)
{
    const dg_coord scale = layout->scale;
    run->origin = next_origin(layout, run, kerning * scale);
    run->left = run->origin + layout->reader.glyph.left * scale;
    run->pen = run->origin + layout->reader.glyph.advance * scale;
    run->spaced = true;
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

static void move_to_tab_stop(dg_layout *layout, dg_run *run)
{
    dg_coord stop = layout->tab_width;
    if (stop == 0) {
        run->code = ' ';
        choose_glyph(layout, run, DG_CHAR_SPACE);
        layout->reader.glyph.width = 0;
        const dg_coord space = (dg_coord)layout->reader.glyph.advance * layout->scale;
        stop = dg_coord_max(DG_SPACES_A_TAB * (space + layout->letter_spacing), 1);
    }
    run->origin = run->pen = dg_whole_cells(next_origin(layout, run, 0), stop) + stop;
    run->previous = 0;
    run->spaced = false;
}

bool dg_run_step(dg_layout *layout, dg_run *run)
{
    if (run->at == run->end) {
        if (!run->ellipsis) {
            return false;
        }
        run->at = run->ellipsis;
        run->previous = 0;
        run->end = run->ellipsis = NULL;
    }
    dg_char_kind kind = DG_CHAR_VISIBLE;
    run->code = (uint8_t)*run->at;
    if (run->code >= ' ' && run->code <= '~') {
        run->at++;
    } else if (dg_ends_line(*run->at)) {
        return false;
    } else {
        run->code = dg_utf8_next(&run->at);
        kind = layout->kind_of(run->code);
    }
    layout->reader.glyph.width = 0;
    if (kind != DG_CHAR_HIDDEN) {
        const uint32_t code = choose_glyph(layout, run, kind);
        if (kind == DG_CHAR_MARK) {
            place_mark(layout, run);
        } else {
            dg_run_advance(layout, run, layout->kerns ? kerning_before(layout, run, code) : 0);
        }
    } else if (run->code == '\t') {
        move_to_tab_stop(layout, run);
    }
    run->width = dg_coord_max(run->width, run->pen);
    return layout->status == DG_OK;
}

bool dg_glyph_extent(const dg_layout *layout, const dg_line *line, const dg_run *run,
                     dg_extent *extent)
{
    const dg_glyph *glyph = &layout->reader.glyph;
    const dg_coord scale = layout->scale;
    if (glyph->width <= 0 || glyph->height <= 0) {
        return false;
    }
    extent->left = line->x + run->left;
    extent->right = extent->left + glyph->width * scale;
    extent->top = line->y + layout->ascent - glyph->top * scale;
    extent->bottom = extent->top + glyph->height * scale;
    return true;
}

dg_coord dg_line_width(dg_layout *layout, const dg_line *line, dg_extent *glyphs)
{
    dg_run run = dg_run_along(line);
    for (dg_extent glyph; layout->step(layout, &run);) {
        if (glyphs && dg_glyph_extent(layout, line, &run, &glyph)) {
            dg_extent_add(glyphs, &glyph);
        }
    }
    return run.width;
}
