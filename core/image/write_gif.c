/* A frame is the rectangle that changed, with its unchanged pixels transparent. */
#include "core/image/write_gif.h"

#ifdef DG_HAVE_GIF
#include <gif_lib.h>
#include <stdlib.h>

#include "core/arithmetic.h"
#include "core/os/out_of_memory.h"
#include "core/os/output.h"

/* Delays are in hundredths of a second. Browsers stretch any below 2 to 10. */
enum { SHORTEST_DELAY = 2, MOST_COLORS = 256 };

struct dg_gif_writer {
    dg_output *output;
    GifFileType *file;
    int width, height;
    uint8_t transparent;
    uint8_t *shown, *next, *row; /* One block, which is NULL until the first frame. */
    bool failed;
    char name[];
};

static int write_bytes(GifFileType *file, const GifByteType *bytes, int count)
{
    dg_output_write(file->UserData, bytes, (size_t)count);
    return count;
}

dg_status dg_gif_writer_open(dg_gif_writer **writer, const char *path)
{
    dg_gif_writer *self = calloc(1, sizeof *self + strlen(path) + 1);
    if (!self) {
        return dg_out_of_memory(path);
    }
    memcpy(self->name, path, strlen(path) + 1);
    dg_status status = dg_output_open(&self->output, path);
    if (status == DG_OK) {
        self->file = EGifOpen(self->output, write_bytes, NULL);
        status = self->file ? DG_OK : dg_out_of_memory(path);
    }
    if (status != DG_OK) {
        dg_output_discard(self->output);
        free(self);
        return status;
    }
    *writer = self;
    return DG_OK;
}

static bool write_header(dg_gif_writer *self, const dg_raster *raster)
{
    static const uint32_t white_and_black[] = {0xFFFFFF, 0};
    static const uint8_t for_ever[] = {1, 0, 0};
    static const char looping[] = "NETSCAPE2.0";
    const uint32_t *palette = raster->palette ? raster->palette : white_and_black;
    self->transparent = (uint8_t)(raster->palette ? raster->colors : 2);
    GifColorType colors[MOST_COLORS] = {{0}};
    for (int index = 0; index < self->transparent; index++) {
        const uint32_t rgb = palette[index];
        colors[index] = (GifColorType){(uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb};
    }
    const int bits = GifBitSize(self->transparent + 1);
    const ColorMapObject map = {.ColorCount = 1 << bits, .BitsPerPixel = bits, .Colors = colors};
    EGifSetGifVersion(self->file, true);
    return EGifPutScreenDesc(self->file, self->width, self->height, 8, self->transparent, &map) &&
           EGifPutExtensionLeader(self->file, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(self->file, sizeof looping - 1, looping) &&
           EGifPutExtensionBlock(self->file, sizeof for_ever, for_ever) &&
           EGifPutExtensionTrailer(self->file);
}

static size_t pixel_count(const dg_gif_writer *self)
{
    return (size_t)self->width * (size_t)self->height;
}

static bool begin(dg_gif_writer *self, const dg_raster *raster)
{
    self->width = raster->width;
    self->height = raster->height;
    self->shown = malloc(2 * pixel_count(self) + (size_t)self->width);
    if (!self->shown || !write_header(self, raster)) {
        return false;
    }
    self->next = self->shown + pixel_count(self);
    self->row = self->next + pixel_count(self);
    memset(self->shown, self->transparent, pixel_count(self));
    return true;
}

/* A frame that changes nothing is still a frame, of one pixel. */
static dg_rect changed_area(const dg_gif_writer *self)
{
    dg_point first = {self->width, self->height};
    dg_point last = {0, 0};
    size_t at = 0;
    for (int y = 0; y < self->height; y++) {
        for (int x = 0; x < self->width; x++, at++) {
            if (self->next[at] != self->shown[at]) {
                first = (dg_point){dg_min(first.x, x), dg_min(first.y, y)};
                last = (dg_point){dg_max(last.x, x), y};
            }
        }
    }
    first = (dg_point){dg_min(first.x, last.x), dg_min(first.y, last.y)};
    return (dg_rect){first.x, first.y, last.x - first.x + 1, last.y - first.y + 1};
}

static bool write_frame(dg_gif_writer *self, uint32_t duration_ms)
{
    const GraphicsControlBlock control = {
        .DisposalMode = DISPOSE_DO_NOT,
        .DelayTime = (int)dg_clamp64(((int64_t)duration_ms + 5) / 10, SHORTEST_DELAY, UINT16_MAX),
        .TransparentColor = self->transparent};
    GifByteType block[4];
    const int block_size = (int)EGifGCBToExtension(&control, block);
    const dg_rect area = changed_area(self);
    bool written =
        EGifPutExtension(self->file, GRAPHICS_EXT_FUNC_CODE, block_size, block) &&
        EGifPutImageDesc(self->file, area.x, area.y, area.width, area.height, false, NULL);
    for (int y = area.y; written && y < area.y + area.height; y++) {
        size_t at = (size_t)y * (size_t)self->width + (size_t)area.x;
        for (int x = 0; x < area.width; x++, at++) {
            self->row[x] = self->next[at] == self->shown[at] ? self->transparent : self->next[at];
            self->shown[at] = self->next[at];
        }
        written = EGifPutLine(self->file, self->row, area.width);
    }
    return written;
}

/* GIF has no partial transparency. */
static void hold_frame(dg_gif_writer *self, const dg_raster *raster)
{
    uint8_t *to = self->next;
    for (int y = 0; y < self->height; y++) {
        dg_raster_draw_row(raster, y, self->row);
        for (int x = 0; x < self->width; x++) {
            if (!raster->palette) {
                *to++ = self->row[x / 8] >> (7 - x % 8) & 1;
            } else {
                *to++ = raster->palette[self->row[x]] >> 31 ? self->transparent : self->row[x];
            }
        }
    }
}

dg_status dg_gif_writer_add(dg_gif_writer *writer, const dg_raster *raster, uint32_t previous_ms)
{
    if (writer->shown && (raster->width != writer->width || raster->height != writer->height)) {
        return DG_FAIL(DG_ERR_ARG, "%s: this frame is %dx%d pixels, but the first was %dx%d",
                       writer->name, raster->width, raster->height, writer->width, writer->height);
    }
    writer->failed = writer->failed ||
                     !(writer->shown ? write_frame(writer, previous_ms) : begin(writer, raster));
    if (writer->failed) {
        return dg_out_of_memory(writer->name);
    }
    hold_frame(writer, raster);
    return dg_output_flush(writer->output);
}

/* Closing writes the file's last byte. */
static dg_output *free_writer(dg_gif_writer *writer)
{
    dg_output *output = writer->output;
    EGifCloseFile(writer->file, NULL);
    free(writer->shown);
    free(writer);
    return output;
}

dg_status dg_gif_writer_finish(dg_gif_writer *writer, uint32_t last_ms)
{
    dg_status status = DG_OK;
    if (writer->failed || (writer->shown && !write_frame(writer, last_ms))) {
        status = dg_out_of_memory(writer->name);
    } else if (!writer->shown) {
        status = DG_FAIL(DG_ERR_ARG, "%s: no frame was recorded", writer->name);
    }
    if (status != DG_OK) {
        dg_gif_writer_discard(writer);
        return status;
    }
    return dg_output_finish(free_writer(writer));
}

void dg_gif_writer_discard(dg_gif_writer *writer)
{
    dg_output_discard(free_writer(writer));
}

#else

static dg_status fail(void)
{
    return DG_FAIL(DG_ERR_UNSUPPORTED, "this build has no giflib, so it cannot record a GIF; "
                                       "install libgif-dev and build with DOTGLASS_GIF");
}

dg_status dg_gif_writer_open(dg_gif_writer **writer, const char *path)
{
    (void)writer, (void)path;
    return fail();
}

dg_status dg_gif_writer_add(dg_gif_writer *writer, const dg_raster *raster, uint32_t previous_ms)
{
    (void)writer, (void)raster, (void)previous_ms;
    return fail();
}

dg_status dg_gif_writer_finish(dg_gif_writer *writer, uint32_t last_ms)
{
    (void)writer, (void)last_ms;
    return fail();
}

void dg_gif_writer_discard(dg_gif_writer *writer)
{
    (void)writer;
}

#endif
