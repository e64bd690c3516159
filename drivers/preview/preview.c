/* Saves what a model's glass shows. */
#include <dotglass/preview.h>
#include <stdlib.h>
#include <string.h>

#include "core/status.h"
#include "drivers/preview/render_preview.h"

/* Half-tone is a 16 Hz blink, so a second has 32 halves of its period. */
enum { HALVES_PER_SECOND = 32 };

static const dg_canvas *glass_amid_half(dg_model *model, uint64_t half)
{
    return dg_model_glass(model, (uint32_t)((half * 1000 + 500) / HALVES_PER_SECOND));
}

/* Sets the dots that differ between the two halves of a period. */
static void find_flicker(dg_model *model, uint64_t period, dg_canvas *flicker)
{
    const size_t size = DG_CANVAS_BYTES(flicker->width, flicker->height);
    memcpy(flicker->dots, glass_amid_half(model, period * 2)->dots, size);
    const uint8_t *later = glass_amid_half(model, period * 2 + 1)->dots;
    for (size_t byte = 0; byte < size; byte++) {
        flicker->dots[byte] ^= later[byte];
    }
}

/* A slow blink can turn over within one period too, but not within its neighbour as well. */
static void find_half_tone(dg_model *model, uint32_t at_ms, dg_canvas *half_tone, dg_canvas *spare)
{
    const uint64_t period = (uint64_t)at_ms * HALVES_PER_SECOND / 2000;
    find_flicker(model, period, half_tone);
    find_flicker(model, period ^ 1, spare);
    for (size_t byte = 0; byte < DG_CANVAS_BYTES(spare->width, spare->height); byte++) {
        half_tone->dots[byte] &= spare->dots[byte];
    }
}

static dg_status write_portrait(dg_model *model, dg_destination to, const dg_preview_config *config)
{
    const dg_panel *panel = dg_model_panel(model);
    dg_canvas *half_tone = NULL;
    dg_canvas *spare = NULL;
    dg_status status = dg_canvas_new(&half_tone, panel->width, panel->height);
    if (status == DG_OK) {
        status = dg_canvas_new(&spare, panel->width, panel->height);
    }
    if (status == DG_OK) {
        find_half_tone(model, config->at_ms, half_tone, spare);
        status = dg_write_portrait(panel, dg_model_glass(model, config->at_ms), half_tone,
                                   config->scale, to);
    }
    dg_canvas_free(spare);
    dg_canvas_free(half_tone);
    return status;
}

static dg_status write_dots(dg_model *model, dg_destination to, const dg_preview_config *config)
{
    const int scale = config->scale != 0 ? config->scale : 1;
    const dg_raster raster = dg_canvas_raster(dg_model_glass(model, config->at_ms), scale);
    const dg_status status = dg_check_preview_size(&raster, scale);
    return status != DG_OK ? status : dg_write_raster(&raster, to, config->format);
}

static dg_status write_preview(dg_model *model, dg_destination to, const dg_preview_config *config)
{
    dg_status status = dg_check_preview_model(model);
    if (status == DG_OK && config) {
        status = DG_CHECK_SIZE(config);
    }
    if (status != DG_OK) {
        return status;
    }
    dg_preview_config settled = config ? *config : (dg_preview_config){0};
    if (settled.scale < 0 || settled.scale > DG_PREVIEW_MAX_SCALE) {
        return DG_FAIL(DG_ERR_ARG, "scale is %d; use 1 to %d", settled.scale, DG_PREVIEW_MAX_SCALE);
    }
    status = dg_choose_format(to.path, &settled.format);
    if (status != DG_OK) {
        return status;
    }
    const bool exact = settled.exact || settled.format != DG_FORMAT_PNG;
    return exact ? write_dots(model, to, &settled) : write_portrait(model, to, &settled);
}

dg_status dg_preview_save(dg_model *model, const char *path, const dg_preview_config *config)
{
    if (!path) {
        return DG_FAIL(DG_ERR_ARG, "cannot save a preview: the path is NULL");
    }
    return write_preview(model, (dg_destination){.path = path}, config);
}

dg_status dg_preview_save_memory(dg_model *model, uint8_t **bytes, size_t *size,
                                 const dg_preview_config *config)
{
    if (!bytes || !size) {
        return DG_FAIL(DG_ERR_ARG, "cannot save a preview: bytes or size is NULL");
    }
    *bytes = NULL;
    *size = 0;
    return write_preview(model, (dg_destination){.bytes = bytes, .size = size}, config);
}

void dg_preview_free(void *preview)
{
    free(preview);
}
