/* Firmware should link the layout only if one of its fonts needs it. So a call that draws or
 * measures text with no style packs its arguments into a job, and hands that to the font's
 * `typeset`, which chooses the layout or, for a plain font, the small loop in plain.c. */
#ifndef DG_TEXT_JOB_H
#define DG_TEXT_JOB_H

#include "core/text/layout.h"

typedef struct dg_text_job {
    dg_canvas *canvas; /* NULL only measures. */
    dg_ink ink;
    dg_align align;
    dg_anchor anchor;
    const dg_font *font;
    const char *text;
    int x, y;
    dg_coord width; /* Measuring sets it to that of the widest line. */
} dg_text_job;

/* Called with no canvas and this ink, a `typeset` gets a job in place of the text. */
#define DG_INK_JOB ((dg_ink)(DG_INK_SET_UP + 1))

static inline dg_text_job *dg_job_to_do(const dg_canvas *canvas, const char *text, dg_ink ink)
{
    return !canvas && ink == DG_INK_JOB ? (dg_text_job *)(uintptr_t)text : NULL;
}

/* Each does a job whose fields are checked already. */
dg_status dg_do_plain_job(dg_text_job *job, dg_table_opener *open);
dg_status dg_lay_out_job(dg_text_job *job);

#endif
