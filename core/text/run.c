/* Stepping along a line, from characters to placed glyphs. */
#include "core/text/layout.h"

void dg_run_from(dg_run *run, const char *start)
{
    run->spaced = false;
    run->at = start;
    run->end = run->ellipsis = NULL;
    run->origin = run->pen = run->width = 0;
    run->previous = 0;
    run->piece = 0;
#ifndef DG_FREESTANDING
    run->start = start;
    run->leftwards = false;
#endif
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
        dg_choose_glyph(layout, run, DG_CHAR_SPACE);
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
        const uint32_t code = dg_choose_glyph(layout, run, kind);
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
    extent->left = layout->x + line->x + run->left;
    extent->right = extent->left + glyph->width * scale;
    extent->top = layout->y + line->y + layout->ascent - glyph->top * scale;
    extent->bottom = extent->top + glyph->height * scale;
    return true;
}

dg_coord dg_line_width(dg_layout *layout, const dg_line *line)
{
    dg_run run;
    dg_run_along(&run, line);
    while (dg_run_next(layout, &run)) {
    }
    return run.width;
}
