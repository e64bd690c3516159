/* PNG of every type, a row at a time. */
#include "core/image/png_guard.h"
#include "core/image/read.h"

#ifdef DG_HAVE_PNG
#include <stdlib.h>

enum { EVEN_ROW_PASSES = 6 };

typedef struct reader {
    dg_input *input;
    dg_fitter *fitter;
    png_structp png;
    png_infop info;
    dg_png_guard guard;
    bool truncated;
    uint8_t *even_rows;
} reader;

static void read_bytes(png_structp png, png_bytep bytes, size_t count)
{
    reader *file = png_get_io_ptr(png);
    if (dg_input_read(file->input, bytes, count) < count) {
        file->truncated = true;
        png_error(png, "truncated");
    }
}

static void read_and_push_row(reader *file, int channels)
{
    png_read_row(file->png, file->fitter->pixels, NULL);
    dg_fitter_push(file->fitter, file->fitter->pixels, channels);
}

/* Adam7's first six passes make up the even rows and its last brings the odd rows whole, so only
 * half of the image is held, and only as greys. */
static dg_status read_interlaced(reader *file, int channels)
{
    dg_fitter *fitter = file->fitter;
    const int kept = dg_fitter_kept_channels(channels);
    const size_t stride = (size_t)fitter->width * (size_t)kept;
    file->even_rows = malloc(stride * (((size_t)fitter->height + 1) / 2));
    if (!file->even_rows) {
        return dg_fitter_fail_memory(fitter);
    }
    for (int pass = 0; pass < EVEN_ROW_PASSES; pass++) {
        const int columns = PNG_PASS_COLS(fitter->width, pass);
        const int rows = columns > 0 ? PNG_PASS_ROWS(fitter->height, pass) : 0;
        for (int row = 0; row < rows; row++) {
            const int y = PNG_ROW_FROM_PASS_ROW(row, pass);
            uint8_t *to = file->even_rows + (size_t)(y / 2) * stride;
            png_read_row(file->png, fitter->pixels, NULL);
            dg_fitter_reduce(fitter, to + PNG_PASS_START_COL(pass) * kept,
                             PNG_PASS_COL_OFFSET(pass), fitter->pixels, channels, columns);
        }
    }
    for (int y = 0; y < fitter->height; y++) {
        if (y % 2 == 0) {
            dg_fitter_push(fitter, file->even_rows + (size_t)(y / 2) * stride, kept);
        } else {
            read_and_push_row(file, channels);
        }
    }
    return DG_OK;
}

static dg_status read_image(reader *file)
{
    png_structp png = file->png;
    png_set_read_fn(png, file, read_bytes);
    /* The fitter has the limits, and a better message. */
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    /* Text and profiles could inflate to any size; of the optional chunks only tRNS matters. */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    /* They are skipped, not stored, but some releases would still refuse one over 8 MB. */
    png_set_chunk_malloc_max(png, 0);
    /* By default a damaged tRNS is dropped, which would give another picture without a word. */
    png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
    png_read_info(png, file->info);
    dg_status status = dg_fitter_begin(file->fitter, png_get_image_width(png, file->info),
                                       png_get_image_height(png, file->info));
    if (status != DG_OK) {
        return status;
    }

    png_set_expand(png);
    png_set_scale_16(png);
    png_read_update_info(png, file->info);
    const int channels = png_get_channels(png, file->info);
    if (png_get_interlace_type(png, file->info) == PNG_INTERLACE_ADAM7) {
        status = read_interlaced(file, channels);
    } else {
        for (int y = 0; y < file->fitter->height; y++) {
            read_and_push_row(file, channels);
        }
    }
    if (status == DG_OK) {
        png_read_end(png, NULL);
    }
    return status;
}

static dg_status read_guarded(reader *file)
{
    if (setjmp(png_jmpbuf(file->png)) == 0) {
        return read_image(file);
    }
    if (file->guard.out_of_memory) {
        return dg_fitter_fail_memory(file->fitter);
    }
    return file->truncated ? dg_fail_truncated(file->input, "PNG")
                           : dg_fail_damaged(file->input, "PNG", file->guard.cause);
}

dg_status dg_read_png(dg_input *input, dg_fitter *fitter)
{
    reader file = {.input = input, .fitter = fitter};
    file.png = dg_png_create_reader(&file.guard);
    file.info = png_create_info_struct(file.png);
    const dg_status status = file.info ? read_guarded(&file) : dg_fitter_fail_memory(fitter);
    png_destroy_read_struct(&file.png, &file.info, NULL);
    free(file.even_rows);
    return status;
}

#else

dg_status dg_read_png(dg_input *input, dg_fitter *fitter)
{
    (void)fitter;
    return DG_FAIL(DG_ERR_UNSUPPORTED,
                   "%s: this build has no libpng; convert it to PNM, or build with DOTGLASS_PNG",
                   dg_input_name(input));
}

#endif
