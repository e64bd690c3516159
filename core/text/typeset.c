/* The values for a font's `typeset`, from the one that links least to the one that links most. */
#include "core/text/job.h"

/* What is left for a `typeset` that has no job to do, and has set the layout up if there is one. */
static dg_status draw_unless_set_up(dg_canvas *canvas, int x, int y, const dg_font *font,
                                    const char *text, dg_ink ink)
{
    return dg_layout_to_set_up(canvas, text, ink) ? DG_OK
                                                  : dg_draw_text(canvas, x, y, font, text, ink);
}

dg_status dg_font_typeset_plain(dg_canvas *canvas, int x, int y, const dg_font *font,
                                const char *text, dg_ink ink)
{
    dg_text_job *job = dg_job_to_do(canvas, text, ink);
    if (job && (!font->table || !font->table->entries)) {
        return DG_FAIL(DG_ERR_ARG, "dg_font_typeset_plain is for a table of entries");
    }
    return job ? dg_do_plain_job(job, dg_open_entry)
               : draw_unless_set_up(canvas, x, y, font, text, ink);
}

dg_status dg_font_typeset_basic(dg_canvas *canvas, int x, int y, const dg_font *font,
                                const char *text, dg_ink ink)
{
    dg_text_job *job = dg_job_to_do(canvas, text, ink);
    return job ? dg_lay_out_job(job) : draw_unless_set_up(canvas, x, y, font, text, ink);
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
