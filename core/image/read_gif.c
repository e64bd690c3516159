/* GIF through giflib. A frame is a patch that is painted over what the frames before it left, so
 * the whole screen is kept, as a grey and an alpha for each pixel. */
#include "core/image/read.h"

#ifdef DG_HAVE_GIF
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "core/arithmetic.h"

enum { CHANNELS = 2, OPAQUE = 255 };

struct dg_gif {
    GifFileType *file;
    dg_input *input;
    bool truncated;
    int width, height;
    uint8_t *screen;  /* Grey and alpha. NULL until the first frame. */
    uint8_t *beneath; /* The screen before the latest frame, if that is to be undone. */
    dg_rect patch;    /* The latest frame's, cut to the screen. */
    GraphicsControlBlock control;
    bool shows_color;
};

static int read_bytes(GifFileType *file, GifByteType *bytes, int count)
{
    dg_gif *gif = file->UserData;
    const int got = (int)dg_input_read(gif->input, bytes, (size_t)count);
    gif->truncated |= got < count;
    return got;
}

static dg_status fail(const dg_gif *gif, const dg_fitter *fitter, int error)
{
    if (gif->truncated) {
        return dg_fail_truncated(gif->input, "GIF");
    }
    const char *cause = GifErrorString(error);
    return error == D_GIF_ERR_NOT_ENOUGH_MEM
               ? dg_fitter_fail_memory(fitter)
               : dg_fail_damaged(gif->input, "GIF", cause ? cause : "its blocks make no sense");
}

static size_t screen_bytes(const dg_gif *gif)
{
    return (size_t)gif->width * (size_t)gif->height * CHANNELS;
}

static uint8_t *pixel_at(const dg_gif *gif, int x, int y)
{
    return gif->screen + ((size_t)y * (size_t)gif->width + (size_t)x) * CHANNELS;
}

/* As in browsers, "the background" is transparent, whatever colour the file names for it. */
static void dispose_of_frame(dg_gif *gif)
{
    if (gif->beneath) {
        free(gif->screen);
        gif->screen = gif->beneath;
        gif->beneath = NULL;
    } else if (gif->control.DisposalMode == DISPOSE_BACKGROUND && gif->patch.width > 0) {
        for (int y = 0; y < gif->patch.height; y++) {
            memset(pixel_at(gif, gif->patch.x, gif->patch.y + y), 0,
                   (size_t)gif->patch.width * CHANNELS);
        }
    }
    gif->control = (GraphicsControlBlock){.TransparentColor = NO_TRANSPARENT_COLOR};
}

static bool read_extension(dg_gif *gif)
{
    int code;
    GifByteType *block;
    if (DGifGetExtension(gif->file, &code, &block) != GIF_OK ||
        (code == GRAPHICS_EXT_FUNC_CODE && block &&
         DGifExtensionToGCB(block[0], block + 1, &gif->control) != GIF_OK)) {
        return false;
    }
    while (block) {
        if (DGifGetExtensionNext(gif->file, &block) != GIF_OK) {
            return false;
        }
    }
    return true;
}

/* Some writers leave the screen smaller than the first frame, or 0 by 0. */
static dg_status begin_frame(dg_gif *gif, dg_fitter *fitter, const GifImageDesc *frame)
{
    if (!gif->screen) {
        gif->width = dg_max(gif->file->SWidth, frame->Left + frame->Width);
        gif->height = dg_max(gif->file->SHeight, frame->Top + frame->Height);
    }
    dg_status status =
        dg_fitter_check_size(fitter, (uint32_t)frame->Width, (uint32_t)frame->Height);
    if (status == DG_OK) {
        status = dg_fitter_begin(fitter, (uint32_t)gif->width, (uint32_t)gif->height);
    }
    if (status != DG_OK) {
        return status;
    }
    gif->patch = (dg_rect){frame->Left, frame->Top, dg_min(frame->Width, gif->width - frame->Left),
                           dg_min(frame->Height, gif->height - frame->Top)};
    gif->screen = gif->screen ? gif->screen : calloc(screen_bytes(gif), 1);
    if (gif->screen && gif->control.DisposalMode == DISPOSE_PREVIOUS) {
        gif->beneath = malloc(screen_bytes(gif));
        if (!gif->beneath) {
            return dg_fitter_fail_memory(fitter);
        }
        memcpy(gif->beneath, gif->screen, screen_bytes(gif));
    }
    return gif->screen ? DG_OK : dg_fitter_fail_memory(fitter);
}

/* Where the `index`th row of an interlaced frame goes: every eighth row comes first, then those
 * halfway between, and so on. */
static int interlaced_row(int index, int height)
{
    static const int first[] = {0, 4, 2, 1};
    static const int step[] = {8, 8, 4, 2};
    size_t pass = 0;
    for (; pass + 1 < DG_COUNT(first) && first[pass] + index * step[pass] >= height; pass++) {
        index -= (height - first[pass] + step[pass] - 1) / step[pass];
    }
    return first[pass] + index * step[pass];
}

static bool paint_row(dg_gif *gif, dg_fitter *fitter, int y, const GifPixelType *indexes,
                      const ColorMapObject *map)
{
    for (int x = 0; y < gif->patch.height && x < gif->patch.width; x++) {
        if (indexes[x] == gif->control.TransparentColor) {
            continue;
        }
        if (indexes[x] >= map->ColorCount) {
            return false;
        }
        const GifColorType color = map->Colors[indexes[x]];
        const uint8_t pixel[] = {color.Red, color.Green, color.Blue, OPAQUE};
        dg_fitter_reduce(fitter, pixel_at(gif, gif->patch.x + x, gif->patch.y + y), 1, pixel,
                         sizeof pixel, 1);
    }
    return true;
}

static dg_status paint_frame(dg_gif *gif, dg_fitter *fitter, const GifImageDesc *frame)
{
    const ColorMapObject *map = frame->ColorMap ? frame->ColorMap : gif->file->SColorMap;
    if (!map) {
        return dg_fail_damaged(gif->input, "GIF", "a frame has no palette");
    }
    GifPixelType *indexes = malloc((size_t)frame->Width);
    dg_status status = indexes ? DG_OK : dg_fitter_fail_memory(fitter);
    for (int row = 0; status == DG_OK && row < frame->Height; row++) {
        const int y = frame->Interlace ? interlaced_row(row, frame->Height) : row;
        if (DGifGetLine(gif->file, indexes, frame->Width) != GIF_OK) {
            status = fail(gif, fitter, gif->file->Error);
        } else if (!paint_row(gif, fitter, y, indexes, map)) {
            status = dg_fail_damaged(gif->input, "GIF", "a pixel's colour is not in the palette");
        }
    }
    free(indexes);
    return status;
}

static dg_status read_frame(dg_gif *gif, dg_fitter *fitter)
{
    if (DGifGetImageDesc(gif->file) != GIF_OK) {
        return fail(gif, fitter, gif->file->Error);
    }
    /* giflib would keep a record of every frame of an endless stream. */
    GifFreeSavedImages(gif->file);
    gif->file->ImageCount = 0;

    dg_status status = begin_frame(gif, fitter, &gif->file->Image);
    status = status == DG_OK ? paint_frame(gif, fitter, &gif->file->Image) : status;
    /* A pale colour stays a colour in later frames, though the screen holds only its grey. */
    fitter->shows_color = gif->shows_color = gif->shows_color || fitter->shows_color;
    for (int y = 0; status == DG_OK && y < gif->height; y++) {
        dg_fitter_push(fitter, pixel_at(gif, 0, y), CHANNELS);
    }
    return status;
}

static dg_status open_gif(dg_gif **opened, dg_input *input, const dg_fitter *fitter)
{
    dg_gif *gif = *opened = calloc(1, sizeof *gif);
    if (!gif) {
        return dg_fitter_fail_memory(fitter);
    }
    int error = 0;
    gif->input = input;
    gif->file = DGifOpen(gif, read_bytes, &error);
    return gif->file ? DG_OK : fail(gif, fitter, error);
}

dg_status dg_read_gif(dg_gif **reading, dg_input *input, dg_fitter *fitter, uint32_t *duration_ms)
{
    const dg_status status = *reading ? DG_OK : open_gif(reading, input, fitter);
    if (status != DG_OK) {
        return status;
    }
    dg_gif *gif = *reading;
    dispose_of_frame(gif);
    GifRecordType type = EXTENSION_RECORD_TYPE;
    while (type == EXTENSION_RECORD_TYPE) {
        if (DGifGetRecordType(gif->file, &type) != GIF_OK ||
            (type == EXTENSION_RECORD_TYPE && !read_extension(gif))) {
            return fail(gif, fitter, gif->file->Error);
        }
    }
    if (type == IMAGE_DESC_RECORD_TYPE) {
        *duration_ms = (uint32_t)gif->control.DelayTime * 10;
        return read_frame(gif, fitter);
    }
    const bool had_frames = gif->screen != NULL;
    dg_gif_close(gif);
    *reading = NULL;
    return had_frames ? DG_OK : dg_fail_damaged(input, "GIF", "it holds no frame");
}

void dg_gif_close(dg_gif *gif)
{
    if (gif) {
        if (gif->file) {
            DGifCloseFile(gif->file, NULL);
        }
        free(gif->screen);
        free(gif->beneath);
        free(gif);
    }
}

#else

dg_status dg_read_gif(dg_gif **reading, dg_input *input, dg_fitter *fitter, uint32_t *duration_ms)
{
    (void)reading;
    (void)fitter;
    *duration_ms = 0;
    return DG_FAIL(DG_ERR_UNSUPPORTED,
                   "%s: this build has no giflib; convert it to PNG, or install libgif-dev and "
                   "build with DOTGLASS_GIF",
                   dg_input_name(input));
}

void dg_gif_close(dg_gif *gif)
{
    (void)gif;
}

#endif
