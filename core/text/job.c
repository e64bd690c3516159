/* The calls that take no style. */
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

static dg_status draw(dg_canvas *canvas, int x, int y, dg_text_job *job)
{
    const dg_status status = dg_check_canvas(canvas, job->ink);
    if (status != DG_OK) {
        return status;
    }
    job->canvas = canvas;
    job->x = dg_coord_sum(canvas->origin.x, x);
    job->y = dg_coord_sum(canvas->origin.y, y);
    return do_job(job);
}

/* An initialiser would cost each call a memset(). */
DG_ALWAYS_INLINE void start_job(dg_text_job *job, dg_plain_task *task, const dg_font *font,
                                const char *text, dg_align align, dg_anchor anchor, dg_ink ink)
{
    job->plain_task = task;
    job->font = font;
    job->text = text;
    job->align = align;
    job->anchor = anchor;
    job->ink = ink;
    job->measures = false;
}

dg_status dg_draw_text(dg_canvas *canvas, int x, int y, const dg_font *font, const char *text,
                       dg_ink ink)
{
    dg_text_job job;
    start_job(&job, dg_plain_draw, font, text, DG_ALIGN_LEFT, DG_ANCHOR_TOP, ink);
    return draw(canvas, x, y, &job);
}

dg_status dg_draw_text_below_(dg_canvas *canvas, int x, int y, const dg_font *font,
                              const char *text, dg_align align, dg_ink ink)
{
    dg_text_job job;
    start_job(&job, dg_plain_draw, font, text, align, DG_ANCHOR_TOP, ink);
    return draw(canvas, x, y, &job);
}

dg_status dg_draw_text_aligned(dg_canvas *canvas, int x, int y, const dg_font *font,
                               const char *text, dg_align align, dg_anchor anchor, dg_ink ink)
{
    dg_text_job job;
    start_job(&job, dg_plain_draw_anchored, font, text, align, anchor, ink);
    const dg_status status = dg_check_alignment(align, anchor);
    return status == DG_OK ? draw(canvas, x, y, &job) : status;
}

int dg_draw_character_(dg_canvas *canvas, int x, int y, const dg_font *font, const char *character,
                       dg_ink ink)
{
    dg_text_job job;
    start_job(&job, dg_plain_character, font, character, DG_ALIGN_LEFT, DG_ANCHOR_TOP, ink);
    job.measures = true;
    job.width = 0;
    draw(canvas, x, y, &job);
    return (int)job.width;
}

int dg_text_width(const dg_font *font, const char *text)
{
    dg_text_job job = {
        .font = font, .text = text, .measures = true, .plain_task = dg_plain_measure};
    do_job(&job);
    return (int)dg_coord_min(job.width, INT_MAX);
}
