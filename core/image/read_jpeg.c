/* JPEG through libjpeg, a row at a time. libjpeg carries on through damaged data with a warning and
 * paints the rest grey, so here a warning that means lost pixels is an error. */
#include "core/image/read.h"

#ifdef DG_HAVE_JPEG
#include <setjmp.h>
#include <stdio.h>
#include <string.h>

#include <jpeglib.h>

#include <jerror.h>

#include "core/image/exif.h"

/* Each scan of a progressive JPEG is a pass over the whole image, and may take only a few bytes of
 * the file. Encoders write about ten. */
enum { MOST_SCANS = 200, EXIF_MARKER = JPEG_APP0 + 1, MPF_MARKER = JPEG_APP0 + 2, WHITE = 255 };

typedef struct reader {
    struct jpeg_decompress_struct jpeg;
    struct jpeg_error_mgr errors;
    struct jpeg_source_mgr source;
    struct jpeg_progress_mgr progress;
    jmp_buf escape;
    dg_status failure;
    dg_input *input;
    dg_fitter *fitter;
    size_t lent; /* Bytes that libjpeg was shown, which the input still holds. */
    uint8_t *segment;
    bool oriented, has_extras;
} reader;

static _Noreturn void give_up(reader *file, dg_status failure)
{
    file->failure = failure;
    longjmp(file->escape, 1);
}

static void on_error(j_common_ptr jpeg)
{
    reader *file = jpeg->client_data;
    const int code = jpeg->err->msg_code;
    char cause[JMSG_LENGTH_MAX];
    jpeg->err->format_message(jpeg, cause);
    if (code == JERR_OUT_OF_MEMORY || code == JERR_NO_BACKING_STORE) {
        give_up(file, dg_fitter_fail_memory(file->fitter));
    }
    if (code == JERR_BAD_PRECISION || code == JERR_SOF_UNSUPPORTED) {
        give_up(file, DG_FAIL(DG_ERR_FORMAT, "%s: cannot read this kind of JPEG image: %s",
                              file->fitter->name, cause));
    }
    give_up(file, dg_fail_damaged(file->input, "JPEG", cause));
}

static void on_message(j_common_ptr jpeg, int level)
{
    const reader *file = jpeg->client_data;
    const int code = jpeg->err->msg_code;
    /* Stray bytes between headers lose nothing. After a scan, they mean that it lost its place. */
    const bool harmless = code == JWRN_JFIF_MAJOR || code == JWRN_ADOBE_XFORM ||
                          code == JWRN_NOT_SEQUENTIAL ||
                          (code == JWRN_EXTRANEOUS_DATA && file->jpeg.input_scan_number == 0);
    if (level < 0 && !harmless) {
        on_error(jpeg);
    }
}

static void on_progress(j_common_ptr jpeg)
{
    reader *file = jpeg->client_data;
    if (file->jpeg.input_scan_number > MOST_SCANS) {
        give_up(file, DG_FAIL(DG_ERR_LIMIT, "%s: the JPEG image passes the limit of %d scans",
                              file->fitter->name, MOST_SCANS));
    }
}

/* Takes from the input just what libjpeg has used, so that the next image of a stream is whole. */
static void take_used_bytes(j_decompress_ptr jpeg)
{
    reader *file = jpeg->client_data;
    uint8_t used[DG_INPUT_PEEK_MAX];
    dg_input_read(file->input, used, file->lent - file->source.bytes_in_buffer);
    file->lent = file->source.bytes_in_buffer = 0;
}

/* Waits for one byte, and never for more: the image may end with it. */
static boolean lend_bytes(j_decompress_ptr jpeg)
{
    reader *file = jpeg->client_data;
    file->source.bytes_in_buffer = 0;
    take_used_bytes(jpeg);
    file->lent = dg_input_peek_arrived(file->input, &file->source.next_input_byte);
    file->source.bytes_in_buffer = file->lent;
    if (file->lent == 0) {
        give_up(file, dg_fail_truncated(file->input, "JPEG"));
    }
    return TRUE;
}

static uint8_t next_byte(j_decompress_ptr jpeg)
{
    if (jpeg->src->bytes_in_buffer == 0) {
        lend_bytes(jpeg);
    }
    jpeg->src->bytes_in_buffer--;
    return *jpeg->src->next_input_byte++;
}

static void skip_bytes(j_decompress_ptr jpeg, long count)
{
    for (; count > 0; count--) {
        next_byte(jpeg);
    }
}

/* libjpeg could save these segments, but would keep any number of them. */
static boolean read_segment(j_decompress_ptr jpeg)
{
    reader *file = jpeg->client_data;
    size_t length = (size_t)next_byte(jpeg) << 8;
    length |= next_byte(jpeg);
    if (!file->segment) {
        file->segment = jpeg->mem->alloc_large((j_common_ptr)jpeg, JPOOL_PERMANENT, UINT16_MAX);
    }
    size_t size = 0;
    while (size + 2 < length) {
        file->segment[size++] = next_byte(jpeg);
    }
    file->has_extras |= size >= sizeof "MPF" && memcmp(file->segment, "MPF", sizeof "MPF") == 0;
    if (!file->oriented && jpeg->input_scan_number == 0) {
        file->oriented = dg_exif_orientation(file->segment, size, &file->fitter->orientation);
    }
    return TRUE;
}

/* Adobe's programs, and so nearly all CMYK files, store each ink inverted. */
static void inks_to_light(uint8_t *pixels, int count, bool inverted)
{
    const int flip = inverted ? 0 : WHITE;
    for (int x = 0; x < count; x++) {
        const int black = pixels[4 * x + 3] ^ flip;
        for (int channel = 0; channel < 3; channel++) {
            pixels[3 * x + channel] = (uint8_t)((pixels[4 * x + channel] ^ flip) * black / WHITE);
        }
    }
}

static dg_status read_image(reader *file)
{
    j_decompress_ptr jpeg = &file->jpeg;
    dg_fitter *fitter = file->fitter;
    jpeg_create_decompress(jpeg);
    jpeg->src = &file->source;
    jpeg->progress = &file->progress;
    jpeg_set_marker_processor(jpeg, EXIF_MARKER, read_segment);
    jpeg_set_marker_processor(jpeg, MPF_MARKER, read_segment);
    jpeg_read_header(jpeg, TRUE);
    const dg_status status = dg_fitter_begin(fitter, jpeg->image_width, jpeg->image_height);
    if (status != DG_OK) {
        return status;
    }
    if (jpeg->out_color_space == JCS_UNKNOWN) {
        return dg_fail_damaged(file->input, "JPEG", "its channels are no grey, RGB or CMYK");
    }
    if (jpeg->jpeg_color_space == JCS_YCbCr) {
        jpeg->out_color_space = JCS_GRAYSCALE; /* Y is the luma that we want. */
    }
    jpeg_start_decompress(jpeg);
    const bool cmyk = jpeg->out_color_space == JCS_CMYK;
    while (jpeg->output_scanline < jpeg->output_height) {
        jpeg_read_scanlines(jpeg, &fitter->pixels, 1);
        if (cmyk) {
            inks_to_light(fitter->pixels, fitter->width, jpeg->saw_Adobe_marker);
        }
        dg_fitter_push(fitter, fitter->pixels, cmyk ? 3 : jpeg->output_components);
    }
    jpeg_finish_decompress(jpeg);
    return DG_OK;
}

static dg_status read_guarded(reader *file)
{
    if (setjmp(file->escape) != 0) {
        return file->failure;
    }
    return read_image(file);
}

dg_status dg_read_jpeg(dg_input *input, dg_fitter *fitter, bool *is_last)
{
    reader file = {
        .source = {.init_source = take_used_bytes,
                   .fill_input_buffer = lend_bytes,
                   .skip_input_data = skip_bytes,
                   .resync_to_restart = jpeg_resync_to_restart,
                   .term_source = take_used_bytes},
        .progress = {.progress_monitor = on_progress},
        .input = input,
        .fitter = fitter,
    };
    file.jpeg.err = jpeg_std_error(&file.errors);
    file.jpeg.client_data = &file;
    file.errors.error_exit = on_error;
    file.errors.emit_message = on_message;
    const dg_status status = read_guarded(&file);
    jpeg_destroy_decompress(&file.jpeg);
    *is_last = file.has_extras;
    return status;
}

#else

dg_status dg_read_jpeg(dg_input *input, dg_fitter *fitter, bool *is_last)
{
    (void)fitter;
    *is_last = true;
    return DG_FAIL(DG_ERR_UNSUPPORTED,
                   "%s: this build has no libjpeg; convert it to PNG, or install libjpeg-dev and "
                   "build with DOTGLASS_JPEG",
                   dg_input_name(input));
}

#endif
