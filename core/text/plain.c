/* Text in a plain font, whose glyphs simply follow each other. It gives the layout's dots. */
#include "core/draw/raster.h"
#include "core/text/job.h"

static void paint(const dg_text_job *job, dg_glyph_reader *reader, dg_coord x, dg_coord y)
{
    const dg_glyph *glyph = &reader->glyph;
    x += glyph->left;
    y -= glyph->top;
    if (glyph->width == 0 || x <= -glyph->width || x >= job->canvas->width) {
        return;
    }
    dg_glyph band;
    for (int row = 0; row < glyph->height && y + row < job->canvas->height; row += band.height) {
        dg_read_band(reader, row, &band);
        dg_paint_glyph(job->canvas, (int)x, (int)(y + row), band.dots, band.width, band.height,
                       job->ink);
    }
}

/* Returns the width of the line at `text`. Draws it too, unless `start` is NULL. */
static dg_coord walk(const dg_text_job *job, dg_table_opener *open, const char *text,
                     const dg_coord start[2])
{
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    dg_glyph_reader reader;
    reader.scratch = scratch;
    dg_coord pen = 0, tab_stop = 0;
    while (!dg_ends_line(*text) && pen < DG_FAR) {
        const uint32_t code = dg_utf8_next(&text);
        const dg_char_kind kind = code - ' ' <= '~' - ' ' ? DG_CHAR_VISIBLE : dg_char_kind_of(code);
        if (code == '\t' && open(job->font, ' ', &reader)) {
            while (tab_stop <= pen) {
                tab_stop += dg_max(DG_SPACES_A_TAB * reader.glyph.advance, 1);
            }
            pen = tab_stop;
        } else if (kind <= DG_CHAR_SPACE &&
                   (open(job->font, code, &reader) ||
                    open(job->font, kind == DG_CHAR_SPACE ? ' ' : DG_REPLACEMENT, &reader))) {
            if (start) {
                paint(job, &reader, start[0] + pen, start[1]);
            }
            pen += reader.glyph.advance;
        }
    }
    return pen;
}

static const char *next_line(const char *text)
{
    return dg_past_line_end(dg_line_end(text));
}

dg_status dg_do_plain_job(dg_text_job *job, dg_table_opener *open)
{
    const dg_canvas *canvas = job->canvas;
    const int ascent = job->font->ascent, pitch = dg_max(ascent + job->font->descent, 1);
    dg_coord height = 0;
    for (const char *line = job->text; *line && height < DG_FAR; line = next_line(line)) {
        height += pitch;
        if (!canvas) {
            job->width = dg_coord_max(job->width, walk(job, open, line, NULL));
        }
    }
    if (!canvas) {
        return DG_OK;
    }
    dg_coord top = dg_coord_sum(canvas->origin.y, job->y);
    top -= job->anchor == DG_ANCHOR_TOP        ? 0
           : job->anchor == DG_ANCHOR_BASELINE ? ascent
                                               : height >> (job->anchor == DG_ANCHOR_MIDDLE);
    for (const char *line = job->text; *line && top < canvas->clip.bottom;
         line = next_line(line), top += pitch) {
        if (top + pitch > canvas->clip.top) {
            dg_coord start[2] = {dg_coord_sum(canvas->origin.x, job->x), top + ascent};
            if (job->align != DG_ALIGN_LEFT) {
                start[0] -= walk(job, open, line, NULL) >> (job->align == DG_ALIGN_CENTER);
            }
            walk(job, open, line, start);
        }
    }
    return DG_OK;
}

dg_status dg_font_typeset_plain(dg_canvas *canvas, int x, int y, const dg_font *font,
                                const char *text, dg_ink ink)
{
    dg_text_job *job = dg_job_to_do(canvas, text, ink);
    if (job) {
        return font->table && font->table->entries
                   ? dg_do_plain_job(job, dg_open_entry)
                   : DG_FAIL(DG_ERR_ARG, "dg_font_typeset_plain is for a table of entries");
    }
    return dg_layout_to_set_up(canvas, text, ink) ? DG_OK
                                                  : dg_draw_text(canvas, x, y, font, text, ink);
}
