#include "fonts/file/freetype/face.h"
#include "core/os/out_of_memory.h"

#include <stdlib.h>

#include FT_MODULE_H

enum { LARGEST_GLYPH = 4 * DG_FONT_MAX_SIZE };

static dg_status start_freetype(void *job)
{
    dg_face *face = job;
    FT_Error error = FT_New_Library(&face->arena->callbacks, &face->library);
    if (error) {
        return dg_freetype_status(face->name, error, "the font");
    }
    FT_Add_Default_Modules(face->library);
    return dg_face_select(face);
}

static void stop_freetype(dg_face *face)
{
    if (face->library && !face->arena->out_of_memory) {
        FT_Done_Library(face->library);
    }
    dg_arena_free(face->arena);
}

/* Also replaces a face that ran out of memory. Until that works, the old one gives the kerning. */
static dg_status restart(dg_face *face)
{
    dg_face fresh = *face;
    fresh.library = NULL;
    fresh.ft = NULL;
    fresh.arena = dg_arena_new();
    dg_status status = fresh.arena ? dg_arena_run(fresh.arena, start_freetype, &fresh, face->name)
                                   : dg_out_of_memory(face->name);
    stop_freetype(status == DG_OK ? face : &fresh);
    if (status == DG_OK) {
        *face = fresh;
    }
    return status;
}

dg_status dg_face_open(dg_face *face, dg_input *input, const char *name,
                       const dg_font_config *config)
{
    face->name = name;
    face->config = *config;
    dg_status status = dg_font_bytes_read(&face->file, &face->bdf_line, input);
    if (status == DG_OK) {
        status = restart(face);
    }
    if (status == DG_OK) {
        status = dg_face_map_codes(face);
    }
    return status == DG_OK ? dg_face_find_kerning(face) : status;
}

void dg_face_close(dg_face *face)
{
    stop_freetype(face);
    free(face->file.bytes);
    free(face->recoded);
    free(face->gpos.bytes);
    free(face->pair_tables);
    free(face->starts_pair);
}

static int bits_a_dot(const FT_Bitmap *bitmap)
{
    switch (bitmap->pixel_mode) {
    case FT_PIXEL_MODE_MONO:
        return 1;
    case FT_PIXEL_MODE_GRAY2:
        return 2;
    case FT_PIXEL_MODE_GRAY4:
        return 4;
    default:
        return 8;
    }
}

/* A grey dot's top bit says whether it is at least half dark. */
static bool is_dark(const FT_Bitmap *bitmap, int x, int y)
{
    int row = bitmap->pitch < 0 ? y + 1 - (int)bitmap->rows : y;
    int bit = x * bits_a_dot(bitmap);
    return bitmap->buffer[(ptrdiff_t)row * bitmap->pitch + bit / 8] & 0x80 >> bit % 8;
}

static dg_rect dark_area(const FT_Bitmap *bitmap)
{
    int left = LARGEST_GLYPH, top = LARGEST_GLYPH, right = 0, bottom = 0;
    for (int y = 0; bitmap->buffer && y < (int)bitmap->rows; y++) {
        for (int x = 0; x < (int)bitmap->width; x++) {
            if (is_dark(bitmap, x, y)) {
                left = x < left ? x : left;
                right = x >= right ? x + 1 : right;
                top = y < top ? y : top;
                bottom = y + 1;
            }
        }
    }
    return bottom ? (dg_rect){left, top, right - left, bottom - top} : (dg_rect){0};
}

static dg_status copy_glyph(const dg_face *face, dg_glyph *glyph, uint8_t **dots)
{
    FT_GlyphSlot slot = face->ft->glyph;
    dg_rect area = dark_area(&slot->bitmap);
    size_t stride = DG_CANVAS_BYTES(area.width, 1);
    *dots = calloc(stride * (size_t)area.height + 1, 1);
    if (!*dots) {
        return dg_out_of_memory(face->name);
    }
    for (int y = 0; y < area.height; y++) {
        uint8_t *row = *dots + (size_t)y * stride;
        for (int x = 0; x < area.width; x++) {
            row[x / 8] |=
                (uint8_t)(is_dark(&slot->bitmap, area.x + x, area.y + y) ? 0x80 >> x % 8 : 0);
        }
    }
    *glyph =
        (dg_glyph){.dots = *dots,
                   .width = (int16_t)area.width,
                   .height = (int16_t)area.height,
                   .left = (int16_t)(area.width ? slot->bitmap_left + area.x : 0),
                   .top = (int16_t)(area.width ? slot->bitmap_top - area.y : 0),
                   .advance = (int16_t)(slot->advance.x > 0 ? (slot->advance.x + 32) / 64 : 0)};
    return DG_OK;
}

static bool is_too_large(FT_GlyphSlot slot)
{
    return slot->bitmap.width > LARGEST_GLYPH || slot->bitmap.rows > LARGEST_GLYPH ||
           labs(slot->bitmap_left) > LARGEST_GLYPH || labs(slot->bitmap_top) > LARGEST_GLYPH ||
           slot->advance.x / 64 > LARGEST_GLYPH;
}

typedef struct {
    const dg_face *face;
    unsigned index;
} glyph_job;

static dg_status render_in_slot(void *job)
{
    static const FT_Int32 flags[] = {
        [DG_HINTING_MONO] = FT_LOAD_TARGET_MONO,
        [DG_HINTING_AUTO] = FT_LOAD_TARGET_MONO | FT_LOAD_FORCE_AUTOHINT,
        [DG_HINTING_NONE] = FT_LOAD_TARGET_MONO | FT_LOAD_NO_HINTING,
    };
    const glyph_job *wanted = job;
    const dg_face *face = wanted->face;
    FT_Error error = FT_Load_Glyph(face->ft, wanted->index, flags[face->config.hinting]);
    if (FT_ERROR_BASE(error) == FT_Err_Missing_Bitmap) {
        return DG_ERR_NOT_FOUND; /* The font has it only at its other sizes. */
    }
    /* Loading already gives the size that rendering would allocate. */
    if (!error && is_too_large(face->ft->glyph)) {
        return DG_FAIL(DG_ERR_LIMIT, "%s: a glyph reaches further than the limit of %d dots",
                       face->name, LARGEST_GLYPH);
    }
    if (!error) {
        error = FT_Render_Glyph(face->ft->glyph, FT_RENDER_MODE_MONO);
    }
    return dg_freetype_status(face->name, error, "a glyph");
}

dg_status dg_face_render(dg_face *face, unsigned index, dg_glyph *glyph, uint8_t **dots)
{
    dg_status status = face->arena->out_of_memory ? restart(face) : DG_OK;
    if (status == DG_OK) {
        status = dg_arena_run(face->arena, render_in_slot, &(glyph_job){face, index}, face->name);
    }
    return status == DG_OK ? copy_glyph(face, glyph, dots) : status;
}

dg_status dg_face_measure(dg_face *face, unsigned index, dg_glyph *glyph)
{
    uint8_t *dots = NULL;
    *glyph = (dg_glyph){0};
    dg_status status = dg_face_render(face, index, glyph, &dots);
    free(dots);
    glyph->dots = NULL;
    return status == DG_ERR_NOT_FOUND ? DG_OK : status;
}
