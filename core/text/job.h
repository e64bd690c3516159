/* Firmware should link the layout only if one of its fonts needs it. So a call that draws or
 * measures text with no style packs its arguments into a job, and hands that to the font's
 * `typeset`, which chooses the layout or, for a plain font, the small loops in plain.c. */
#ifndef DG_TEXT_JOB_H
#define DG_TEXT_JOB_H

#include "core/text/layout.h"

typedef struct dg_text_job {
    dg_canvas *canvas; /* NULL draws nothing. */
    const dg_font *font;
    const char *text;
    dg_ink ink;
    dg_align align;
    dg_anchor anchor;
    bool measures;
    void (*plain_task)(struct dg_text_job *job); /* As much of plain.c as the call needs. */
    dg_coord x, y;                               /* In the picture. */
    dg_coord width;        /* Measuring raises it from 0 to the widest line's, unless it fails. */
    dg_table_opener *open; /* Finds a plain font's glyphs. */
} dg_text_job;

/* Called with no canvas and this ink, a `typeset` gets a job in place of the text. */
#define DG_INK_JOB ((dg_ink)(DG_INK_SET_UP + 1))

static inline dg_text_job *dg_job_to_do(const dg_canvas *canvas, const char *text, dg_ink ink)
{
    return !canvas && ink == DG_INK_JOB ? (dg_text_job *)(uintptr_t)text : NULL;
}

/* Each does a job whose fields are checked already, and may use up its `text` and `y`. */
typedef void dg_plain_task(dg_text_job *job);
dg_plain_task dg_plain_character, dg_plain_measure, dg_plain_draw, dg_plain_draw_anchored;
dg_status dg_lay_out_job(dg_text_job *job);

static inline dg_status dg_do_plain_job(dg_text_job *job, dg_table_opener *open)
{
    job->open = open;
    job->plain_task(job);
    return DG_OK;
}

#endif
