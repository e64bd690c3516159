#include "core/text/job.h"

#include "core/draw/raster.h"

static dg_status do_job(dg_text_job *job)
{
    const dg_font *font = job->font;
    const dg_status status = dg_check_text(font, job->text);
    if (status != DG_OK) {
        return status;
    }
    if (DG_FAST) { /* Only the layout warns of missing glyphs, and has the quick paths. */
        return dg_lay_out_job(job);
    }
    if (font->typeset) {
        return font->typeset(NULL, 0, 0, font, (const char *)job, DG_INK_JOB);
    }
    return font->table && !font->table->entries
               ? dg_do_plain_job(job, dg_open_cell)
               : DG_FAIL(DG_ERR_ARG, "the font is not plain, so it needs its typeset field");
}

dg_status dg_draw_text_aligned(dg_canvas *canvas, int x, int y, const dg_font *font,
                               const char *text, dg_align align, dg_anchor anchor, dg_ink ink)
{
    dg_text_job job = {canvas, ink, align, anchor, font, text, x, y, 0};
    dg_status status = dg_check_canvas(canvas, ink);
    status = status == DG_OK ? dg_check_alignment(align, anchor) : status;
    return status == DG_OK ? do_job(&job) : status;
}

dg_status dg_draw_text(dg_canvas *canvas, int x, int y, const dg_font *font, const char *text,
                       dg_ink ink)
{
    return dg_draw_text_aligned(canvas, x, y, font, text, DG_ALIGN_LEFT, DG_ANCHOR_TOP, ink);
}

int dg_text_width(const dg_font *font, const char *text)
{
    dg_text_job job = {.font = font, .text = text};
    return do_job(&job) == DG_OK ? (int)dg_coord_min(job.width, INT_MAX) : 0;
}
