/* Records a model's glass as an animated GIF. */
#include <stdlib.h>
#include <string.h>

#include "core/arithmetic.h"
#include "core/image/write_gif.h"
#include "core/os/names.h"
#include "core/os/out_of_memory.h"
#include "drivers/linux/linux.h"
#include "drivers/preview/render_preview.h"

enum { NS_PER_MS = 1000000, LAST_FRAME_MS = 1000 };

/* A frame is written when the next one comes, as only then may its duration be known. */
struct dg_recording {
    dg_preview_config config;
    dg_gif_writer *gif;
    uint32_t latest_ms; /* The latest frame's duration. 0: as long as it really stays. */
    uint64_t latest_at_ns;
};

dg_status dg_recording_open(dg_recording **recording, const char *path,
                            const dg_preview_config *config)
{
    if (recording) {
        *recording = NULL;
    }
    if (!recording || !path) {
        return DG_FAIL(DG_ERR_ARG, "cannot start a recording: a pointer is NULL");
    }
    const char *extension = strrchr(path, '.');
    if (strcmp(path, "-") != 0 && !(extension && dg_same_name(extension, ".gif"))) {
        return DG_FAIL(DG_ERR_ARG, "%s: a recording's name must end in .gif", path);
    }
    dg_recording *self = calloc(1, sizeof *self);
    if (!self) {
        return dg_out_of_memory(path);
    }
    dg_status status = dg_settle_preview_config(&self->config, config);
    status = status == DG_OK ? dg_gif_writer_open(&self->gif, path) : status;
    if (status != DG_OK) {
        free(self);
        return status;
    }
    *recording = self;
    return DG_OK;
}

static uint32_t latest_duration_ms(const dg_recording *self, int64_t least_ms)
{
    const int64_t stayed_ms = (int64_t)(dg_clock_now_ns() - self->latest_at_ns) / NS_PER_MS;
    return self->latest_ms != 0 ? self->latest_ms
                                : (uint32_t)dg_clamp64(stayed_ms, least_ms, UINT32_MAX);
}

dg_status dg_recording_add(dg_recording *recording, dg_model *model, uint32_t duration_ms)
{
    if (!recording) {
        return DG_FAIL(DG_ERR_ARG, "cannot record a frame: the recording is NULL");
    }
    const dg_preview_config *config = &recording->config;
    const uint32_t previous_ms = latest_duration_ms(recording, 0);
    const uint64_t now_ns = dg_clock_now_ns();
    dg_snapshot snapshot;
    dg_raster *raster = NULL;
    dg_status status = dg_snapshot_take(&snapshot, model, config->at_ms, config->rotate);
    if (status == DG_OK) {
        status = dg_render_preview(&raster, &snapshot, config->scale, config->exact);
    }
    status = status == DG_OK ? dg_gif_writer_add(recording->gif, raster, previous_ms) : status;
    if (status == DG_OK) {
        recording->latest_ms = duration_ms;
        recording->latest_at_ns = now_ns;
    }
    free(raster);
    dg_snapshot_free(&snapshot);
    return status;
}

dg_status dg_recording_close(dg_recording *recording)
{
    if (!recording) {
        return DG_OK;
    }
    const dg_status status =
        dg_gif_writer_finish(recording->gif, latest_duration_ms(recording, LAST_FRAME_MS));
    free(recording);
    return status;
}

void dg_recording_abandon(dg_recording *recording)
{
    if (recording) {
        dg_gif_writer_discard(recording->gif);
        free(recording);
    }
}
