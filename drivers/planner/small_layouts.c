/* Layouts of columns for the small drivers. They have no shadow, so they link no search for changes
 * and send all of the area. */
#include "drivers/planner/columns.h"

static void refuse_shadow(const dg_plan *plan)
{
    if (plan->shadow && !plan->frame) { /* Checksums take its place only after the start. */
        dg_device_note(plan->device,
                       DG_FAIL(DG_ERR_ARG, "a small driver takes no shadow; use the full one"));
    }
}

static int send_span(dg_plan *plan, int from, int to)
{
    to = dg_plan_load(plan, from, to);
    if (from < to) {
        dg_plan_put(plan, plan->run.bytes, from, to);
    }
    return to;
}

/* Strips begin at multiples of 8 rows, so the page is one band, which the frame holds. */
static const uint8_t *load_page(dg_plan *plan, int from, int to)
{
    dg_band band = {.left = from, .right = to, .y = 8 * plan->run.line};
    band.rows = dg_min(plan->height - band.y, 8);
    const uint8_t *bytes = dg_clear_columns(plan);
    dg_transpose_band(plan, &band, dg_frame_byte(plan->frame, &band));
    return bytes;
}

void dg_bytes_are_plain_pages(dg_plan *plan)
{
    const dg_frame *frame = plan->frame;
    int bottom = plan->height;
    if (frame) {
        plan->stride = frame->stride;
        plan->first_line = frame->area.y >> 3;
        bottom = frame->area.y + frame->area.height;
    }
    plan->end_line = (bottom + 7) >> 3;
    plan->visit = send_span;
    plan->load = load_page;
    refuse_shadow(plan);
}

static const uint8_t *load_bands(dg_plan *plan, int from, int to)
{
    const uint8_t *bytes = dg_clear_columns(plan);
    for (dg_band band = {.from = from, .to = to}; dg_next_band(plan, &band);) {
        dg_load_band_from_frame(plan, &band);
    }
    return bytes;
}

static int send_if_due(dg_plan *plan, int from, int to)
{
    for (dg_band band = {.from = from, .to = to}; dg_next_band(plan, &band);) {
        if (band.due) {
            return send_span(plan, from, to);
        }
    }
    return to;
}

void dg_bytes_are_tiled_pages(dg_plan *plan)
{
    dg_lay_out_tiles(plan);
    plan->visit = send_if_due;
    plan->load = load_bands;
    refuse_shadow(plan);
}
