/* Greys to dots, a row at a time. */
#include <dotglass/image.h>

#include "core/draw/raster.h"
#include "core/status.h"

enum { MID_GREY = 128, WHITE = 255 };

/* Bends the tone curve so that `threshold` becomes mid grey, while black and white stay put. */
static int toned(int grey, int threshold)
{
    if (threshold == MID_GREY || grey == WHITE) {
        return grey;
    }
    if (grey < threshold) {
        return grey * MID_GREY / threshold;
    }
    return MID_GREY + (grey - threshold) * (WHITE - MID_GREY) / (WHITE - threshold);
}

/* The least grey that is toned to `level` or more. */
static int untoned(int level, int threshold)
{
    const int span = WHITE - MID_GREY;
    return level <= MID_GREY
               ? (level * threshold + MID_GREY - 1) / MID_GREY
               : threshold + ((level - MID_GREY) * (WHITE - threshold) + span - 1) / span;
}

/* The Bayer matrix, 0 to 63: the bits of x ^ y and of y, interleaved and reversed. */
static int bayer_rank(int x, int y)
{
    int rank = 0;
    for (int bit = 0; bit < 3; bit++) {
        rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    }
    return rank;
}

/* A plain threshold is an ordered dither whose levels are all mid grey. */
static void ordered_row(uint8_t *dots, int y, const uint8_t *grey, int width, int threshold,
                        const dg_dither_config *config)
{
    uint8_t limits[8];
    for (int x = 0; x < 8; x++) {
        const int level = config->dither == DG_DITHER_NONE ? MID_GREY : bayer_rank(x, y) * 4 + 2;
        limits[x] = (uint8_t)untoned(level, threshold);
    }
    for (int x = 0; x < width; x++) {
        if ((grey[x] < limits[x & 7]) != config->invert) {
            dg_ink_dot(dots, x, DG_INK_SET);
        }
    }
}

/* Odd rows run backwards, which breaks up the diagonal worms of a one-way scan. `errors` holds
 * sixteenths: this row's ahead of x, and the next row's behind it. */
static void floyd_row(uint8_t *dots, int y, const uint8_t *grey, int width, int threshold,
                      const dg_dither_config *config)
{
    int16_t *errors = config->errors;
    const int step = y % 2 != 0 ? -1 : 1;
    int previous = 0;
    for (int done = 0, x = step < 0 ? width - 1 : 0; done < width; done++, x += step) {
        /* Pure black and white take no error, so no specks stray into a logo's background. */
        int value = toned(grey[x], threshold);
        if (grey[x] != 0 && grey[x] != WHITE) {
            const int carried = errors[x] + 7 * previous;
            value += (carried + (carried < 0 ? -8 : 8)) / 16;
        }
        const int error = value < MID_GREY ? value : value - WHITE;
        if ((value < MID_GREY) != config->invert) {
            dg_ink_dot(dots, x, DG_INK_SET);
        }
        if (done > 0) {
            errors[x - step] = (int16_t)(errors[x - step] + 3 * error);
        }
        errors[x] = (int16_t)(5 * error + previous);
        previous = error;
    }
}

static dg_status check_config(const dg_dither_config *config)
{
    const dg_status status = DG_CHECK_SIZE(config);
    if (status != DG_OK) {
        return status;
    }
    if ((unsigned)config->dither > DG_DITHER_AUTO) {
        return DG_FAIL(DG_ERR_ARG, "dither is %d, which is no dg_dither", (int)config->dither);
    }
    if (config->threshold < 0 || config->threshold > WHITE) {
        return DG_FAIL(DG_ERR_ARG, "threshold is %d; use 1 to 255", config->threshold);
    }
    if (config->dither >= DG_DITHER_FLOYD && !config->errors) {
        return DG_FAIL(DG_ERR_ARG, "errors is NULL, but DG_DITHER_FLOYD needs a row of them");
    }
    return DG_OK;
}

dg_status dg_dither_row(uint8_t *dots, int y, const uint8_t *grey, int width,
                        const dg_dither_config *config)
{
    static const dg_dither_config usual = {0};
    config = config ? config : &usual;
    if (!dots || !grey || y < 0 || width < 1) {
        return DG_FAIL(DG_ERR_ARG, "dithering needs dots, greys, a row from 0 and a width from 1");
    }
    const dg_status status = check_config(config);
    if (status != DG_OK) {
        return status;
    }

    const int threshold = config->threshold != 0 ? config->threshold : MID_GREY;
    memset(dots, 0, DG_CANVAS_BYTES(width, 1));
    if (config->dither < DG_DITHER_FLOYD) {
        ordered_row(dots, y, grey, width, threshold, config);
    } else {
        if (y == 0) {
            memset(config->errors, 0, (size_t)width * sizeof *config->errors);
        }
        floyd_row(dots, y, grey, width, threshold, config);
    }
    return DG_OK;
}
