/* Saves what a model's glass shows. */
#include <dotglass/preview.h>
#include <stdlib.h>

#include "core/image/write.h"
#include "drivers/preview/render_preview.h"

static dg_status write_preview(dg_model *model, dg_destination to, const dg_preview_config *given)
{
    dg_preview_config config;
    dg_snapshot snapshot = {0};
    dg_raster *raster = NULL;
    dg_status status = dg_settle_preview_config(&config, given);
    if (status == DG_OK) {
        status = dg_snapshot_take(&snapshot, model, config.at_ms, config.rotate);
    }
    status = status == DG_OK ? dg_choose_format(to.path, &config.format) : status;
    if (status == DG_OK) {
        const bool exact = config.exact || config.format != DG_FORMAT_PNG;
        status = dg_render_preview(&raster, &snapshot, config.scale, exact);
    }
    status = status == DG_OK ? dg_write_raster(raster, to, config.format) : status;
    free(raster);
    dg_snapshot_free(&snapshot);
    return status;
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
