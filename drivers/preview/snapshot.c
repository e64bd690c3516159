#include "drivers/preview/snapshot.h"

#include <dotglass/draw.h>
#include <string.h>

#include "core/image/raster.h"
#include "drivers/preview/model_control.h"

/* Half-tone is a 16 Hz blink, so a second has 32 halves of its period. */
enum { HALVES_PER_SECOND = 32 };

static size_t bytes_of(const dg_canvas *canvas)
{
    return DG_CANVAS_BYTES(canvas->width, canvas->height);
}

static const dg_canvas *glass_amid_half(dg_model *model, uint64_t half)
{
    return dg_model_glass(model, (uint32_t)((half * 1000 + 500) / HALVES_PER_SECOND));
}

/* Sets the dots that differ between the two halves of a period. */
static void find_flicker(dg_model *model, uint64_t period, dg_canvas *flicker)
{
    memcpy(flicker->dots, glass_amid_half(model, period * 2)->dots, bytes_of(flicker));
    const uint8_t *later = glass_amid_half(model, period * 2 + 1)->dots;
    for (size_t byte = 0; byte < bytes_of(flicker); byte++) {
        flicker->dots[byte] ^= later[byte];
    }
}

/* A slow blink can turn over within one period too, but not within its neighbour as well. */
static void find_half_tone(dg_model *model, uint32_t at_ms, dg_canvas *half_tone, dg_canvas *spare)
{
    const uint64_t period = (uint64_t)at_ms * HALVES_PER_SECOND / 2000;
    find_flicker(model, period, half_tone);
    find_flicker(model, period ^ 1, spare);
    for (size_t byte = 0; byte < bytes_of(spare); byte++) {
        half_tone->dots[byte] &= spare->dots[byte];
    }
}

/* Replaces `*canvas` with one that is a quarter turn clockwise. */
static dg_status rotate_canvas(dg_canvas **canvas)
{
    const dg_canvas *from = *canvas;
    dg_canvas *rotated = NULL;
    const dg_status status = dg_canvas_new(&rotated, from->height, from->width);
    for (int y = 0; status == DG_OK && y < from->height; y++) {
        for (int x = 0; x < from->width; x++) {
            if (dg_raster_dot(from, x, y)) {
                dg_draw_dot(rotated, from->height - 1 - y, x, DG_INK_SET);
            }
        }
    }
    dg_canvas_free(*canvas);
    *canvas = rotated;
    return status;
}

dg_status dg_snapshot_take(dg_snapshot *snapshot, dg_model *model, uint32_t at_ms, int rotate)
{
    *snapshot = (dg_snapshot){0};
    if (!model) {
        return DG_FAIL(DG_ERR_ARG, "there is no model to preview; a display on a bus has one only "
                                   "if it was opened with the preview option");
    }
    if (rotate % 90 != 0) {
        return DG_FAIL(DG_ERR_ARG, "rotate is %d; use 0, 90, 180 or 270", rotate);
    }
    const dg_panel *panel = dg_model_panel(model);
    snapshot->appearance = dg_appearance_of(panel);
    snapshot->lit_share = 256 - dg_model_dimming(model);
    dg_status status = dg_canvas_new(&snapshot->glass, panel->width, panel->height);
    if (status == DG_OK) {
        status = dg_canvas_new(&snapshot->half_tone, panel->width, panel->height);
    }
    if (status != DG_OK) {
        return status;
    }
    find_half_tone(model, at_ms, snapshot->half_tone, snapshot->glass);
    memcpy(snapshot->glass->dots, dg_model_glass(model, at_ms)->dots, bytes_of(snapshot->glass));
    for (int turns = (rotate / 90 % 4 + 4) % 4; status == DG_OK && turns > 0; turns--) {
        snapshot->appearance = dg_appearance_rotated(&snapshot->appearance);
        status = rotate_canvas(&snapshot->glass);
        status = status == DG_OK ? rotate_canvas(&snapshot->half_tone) : status;
    }
    return status;
}

void dg_snapshot_free(dg_snapshot *snapshot)
{
    dg_canvas_free(snapshot->glass);
    dg_canvas_free(snapshot->half_tone);
    *snapshot = (dg_snapshot){0};
}

bool dg_snapshots_match(const dg_snapshot *one, const dg_snapshot *other)
{
    bool match = one->glass && other->glass && one->lit_share == other->lit_share;
    for (size_t byte = 0; match && byte < bytes_of(one->glass); byte++) {
        const uint8_t grey = one->half_tone->dots[byte];
        match = grey == other->half_tone->dots[byte] &&
                (one->glass->dots[byte] | grey) == (other->glass->dots[byte] | grey);
    }
    return match;
}
