/* Each dot gets the same whole number of pixels, so there is no moire. A gap thinner than a pixel
 * shows as a paler last pixel. Shares of anything are in 256ths. */
#include "drivers/preview/render_preview.h"

#include "core/arithmetic.h"
#include "core/image/write.h"
#include "core/os/config.h"

#include <stdlib.h>

enum {
    WHOLE = 256,
    USUAL_WIDTH = 900, /* Pixels of glass that the automatic scale aims for. */
    HALF_TONE_SHARE = 128,
    SHADOW_SHARE = 30,
    MIN_SHADOW_SCALE = 4,
    BEZEL_RGB = 0x22262B,
    RIM_RGB = 0x4A515A
};

/* The palette is four ramps, each given by its first entry and its steps. */
enum {
    CORNER_STEPS = 8,
    RIM_STEPS = 8,
    WINDOW_STEPS = 32,
    INK_STEPS = 64,
    CORNER_RAMP = 0,                           /* Transparent to the rim. */
    RIM_RAMP = CORNER_RAMP + CORNER_STEPS + 1, /* The rim to the bezel. */
    WINDOW_RAMP = RIM_RAMP + RIM_STEPS + 1,    /* The bezel to the paper. */
    INK_RAMP = WINDOW_RAMP + WINDOW_STEPS + 1, /* The paper to the ink. */
    COLORS = INK_RAMP + INK_STEPS + 1
};

/* What one column or row of pixels crosses. */
typedef struct slice {
    int dot;   /* In the canvas, or -1. */
    int cover; /* The share of the pixel that the dot covers. */
} slice;

typedef struct module_picture {
    dg_raster raster; /* First, so that freeing it frees all. */
    uint32_t palette[COLORS];
    const dg_canvas *glass, *half_tone;
    int width, height;
    int bezel, margin; /* Pixels. The margin is the bare paper around the dots. */
    int shadow;        /* How many pixels down and right the dots' shadows fall. */
    int lit_share;
    slice *rows; /* They follow the columns. */
    slice columns[];
} module_picture;

static uint8_t ramp_entry(int first, int steps, int share)
{
    return (uint8_t)(first + (dg_clamp(share, 0, WHOLE) * steps + WHOLE / 2) / WHOLE);
}

static void fill_ramp(uint32_t *ramp, int steps, uint32_t from, uint32_t to)
{
    for (int step = 0; step <= steps; step++) {
        ramp[step] = dg_mix_colors(from, to, step * WHOLE / steps);
    }
}

static void fill_palette(uint32_t *palette, const dg_appearance *appearance)
{
    for (uint32_t step = 0; step <= CORNER_STEPS; step++) {
        palette[CORNER_RAMP + step] = (0xFF - 0xFF * step / CORNER_STEPS) << 24 | RIM_RGB;
    }
    fill_ramp(palette + RIM_RAMP, RIM_STEPS, RIM_RGB, BEZEL_RGB);
    fill_ramp(palette + WINDOW_RAMP, WINDOW_STEPS, BEZEL_RGB, appearance->paper);
    fill_ramp(palette + INK_RAMP, INK_STEPS, appearance->paper, appearance->ink);
}

static dg_ruler ruler_at(const dg_axis *axis, int pitch)
{
    return dg_ruler_of(axis, pitch, (axis->cell_gap * pitch + WHOLE / 2) / WHOLE);
}

static void fill_slices(slice *slices, const dg_ruler *ruler, int border)
{
    /* A lone pixel is all dot. Elsewhere a gap is at least visible. */
    const int most = ruler->pitch * WHOLE - (ruler->axis->fill < WHOLE ? WHOLE / 4 : 0);
    const int dot_length = dg_clamp(ruler->axis->fill * ruler->pitch, WHOLE, most);
    for (int pixel = -border; pixel < ruler->length + border; pixel++) {
        const int dot = dg_ruler_dot(ruler, pixel);
        const int into_dot = pixel % ruler->cell_pitch % ruler->pitch * WHOLE;
        const int cover = ruler->pitch == 1 ? WHOLE : dg_clamp(dot_length - into_dot, 0, WHOLE);
        slices[pixel + border] = (slice){dot, dot < 0 ? 0 : cover};
    }
}

/* The share of ink that the dot at a pixel gives it, where an unlit dot gives `unlit`. */
static int ink_at(const module_picture *picture, int x, int y, int unlit)
{
    const slice column = picture->columns[x];
    const slice row = picture->rows[y];
    if (column.dot < 0 || row.dot < 0) {
        return 0;
    }
    int share = dg_raster_dot(picture->glass, column.dot, row.dot) ? picture->lit_share : unlit;
    if (dg_raster_dot(picture->half_tone, column.dot, row.dot)) {
        share = HALF_TONE_SHARE;
    }
    return share * column.cover * row.cover / (WHOLE * WHOLE);
}

static uint8_t glass_pixel(const module_picture *picture, int x, int y)
{
    int share = ink_at(picture, x, y, DG_UNLIT_SHARE);
    if (picture->shadow > 0) {
        const int caster = ink_at(picture, x - picture->shadow, y - picture->shadow, 0);
        share += (WHOLE - share) * caster * SHADOW_SHARE / (WHOLE * WHOLE);
    }
    return ramp_entry(INK_RAMP, INK_STEPS, share);
}

static int square_root(int64_t square)
{
    int root = 0;
    for (int bit = 1 << 20; bit > 0; bit >>= 1) {
        root += (int64_t)(root + bit) * (root + bit) <= square ? bit : 0;
    }
    return root;
}

/* How far a pixel's far side lies inside a rounded rectangle that is `inset` from the picture's
 * edges, in 256ths of a pixel. Up to WHOLE, that is the share of the pixel inside. */
static int depth_at(const module_picture *picture, int x, int y, int inset, int radius)
{
    const int from_side = (x < picture->width / 2 ? x : picture->width - 1 - x) - inset;
    const int from_end = (y < picture->height / 2 ? y : picture->height - 1 - y) - inset;
    if (from_side >= radius || from_end >= radius) {
        return (dg_min(from_side, from_end) + 1) * WHOLE;
    }
    const int64_t across = (radius - from_side) * WHOLE - WHOLE / 2;
    const int64_t down = (radius - from_end) * WHOLE - WHOLE / 2;
    return radius * WHOLE + WHOLE / 2 - square_root(across * across + down * down);
}

static uint8_t border_pixel(const module_picture *picture, int x, int y)
{
    const int in_window = depth_at(picture, x, y, picture->bezel, picture->margin / 2);
    if (in_window > 0) {
        /* The bezel shades the paper beside it. */
        const int light = dg_clamp(in_window * 3 / (picture->margin * 2), 0, WHOLE);
        const int shade = (WHOLE - light) * (WHOLE - light) / (3 * WHOLE);
        return ramp_entry(WINDOW_RAMP, WINDOW_STEPS,
                          dg_clamp(in_window, 0, WHOLE) * (WHOLE - shade) / WHOLE);
    }
    const int in_bezel = depth_at(picture, x, y, 0, picture->bezel);
    return in_bezel < WHOLE ? ramp_entry(CORNER_RAMP, CORNER_STEPS, in_bezel)
                            : ramp_entry(RIM_RAMP, RIM_STEPS, (in_bezel - WHOLE) / 3);
}

static void draw_row(const dg_raster *raster, int y, uint8_t *row)
{
    const module_picture *picture = raster->context;
    const int start = picture->bezel + picture->margin;
    const int end = start - picture->shadow;
    const bool crosses_dots = y >= start && y < picture->height - end;
    for (int x = 0; x < picture->width; x++) {
        const bool in_dots = crosses_dots && x >= start && x < picture->width - end;
        row[x] = in_dots ? glass_pixel(picture, x, y) : border_pixel(picture, x, y);
    }
}

static int down_pitch(const dg_appearance *appearance, int scale)
{
    const int pitch = (scale * appearance->down.pitch_um + appearance->across.pitch_um / 2);
    return pitch < appearance->across.pitch_um ? 1 : pitch / appearance->across.pitch_um;
}

static int usual_scale(const dg_appearance *appearance)
{
    const int across = ruler_at(&appearance->across, 1).length;
    const int down = ruler_at(&appearance->down, 1).length;
    const int longer = dg_max(across, down);
    const int least = longer <= 480 ? 4 : longer <= 1024 ? 3 : 1;
    return dg_clamp((USUAL_WIDTH + longer / 2) / longer, least, 8);
}

static int brightness(uint32_t rgb)
{
    return (int)((rgb >> 16) * 3 + (rgb >> 8 & 0xFF) * 6 + (rgb & 0xFF));
}

/* Where the dots and the bezel go, in pixels. */
typedef struct layout {
    int scale, bezel, margin;
    dg_ruler across, down;
    dg_point size;
} layout;

static layout lay_out(const dg_appearance *appearance, int scale)
{
    scale = scale != 0 ? scale : usual_scale(appearance);
    layout plan = {.scale = scale,
                   .bezel = 2 * scale + 8,
                   .margin = 3 * scale + 4,
                   .across = ruler_at(&appearance->across, scale),
                   .down = ruler_at(&appearance->down, down_pitch(appearance, scale))};
    const int borders = 2 * (plan.bezel + plan.margin);
    plan.size = (dg_point){plan.across.length + borders, plan.down.length + borders};
    return plan;
}

dg_point dg_module_picture_size(const dg_appearance *appearance, int scale)
{
    return lay_out(appearance, scale).size;
}

static dg_raster *new_module_raster(const dg_snapshot *snapshot, const layout *plan)
{
    const dg_appearance *appearance = &snapshot->appearance;
    const dg_point size = plan->size;
    module_picture *picture = malloc(sizeof *picture + (size_t)(size.x + size.y) * sizeof(slice));
    if (!picture) {
        return NULL;
    }
    /* Dark dots float above a reflector and shade it; light dots are lit from behind. */
    const bool shaded = plan->scale >= MIN_SHADOW_SCALE &&
                        brightness(appearance->ink) < brightness(appearance->paper);
    *picture =
        (module_picture){.raster = {size.x, size.y, picture->palette, COLORS, draw_row, picture},
                         .glass = snapshot->glass,
                         .half_tone = snapshot->half_tone,
                         .lit_share = snapshot->lit_share,
                         .width = size.x,
                         .height = size.y,
                         .bezel = plan->bezel,
                         .margin = plan->margin,
                         .shadow = shaded ? plan->scale / MIN_SHADOW_SCALE + 1 : 0,
                         .rows = picture->columns + size.x};
    fill_palette(picture->palette, appearance);
    fill_slices(picture->columns, &plan->across, plan->bezel + plan->margin);
    fill_slices(picture->rows, &plan->down, plan->bezel + plan->margin);
    return &picture->raster;
}

static dg_raster *new_exact_raster(const dg_canvas *glass, int scale)
{
    dg_raster *raster = malloc(sizeof *raster);
    if (raster) {
        *raster = dg_canvas_raster(glass, scale);
    }
    return raster;
}

dg_status dg_render_preview(dg_raster **raster, const dg_snapshot *snapshot, int scale, bool exact)
{
    const dg_canvas *glass = snapshot->glass;
    const layout plan = lay_out(&snapshot->appearance, exact && scale == 0 ? 1 : scale);
    const dg_point size =
        exact ? (dg_point){glass->width * plan.scale, glass->height * plan.scale} : plan.size;
    *raster = NULL;
    if (dg_max(size.x, size.y) > DG_IMAGE_MAX_SIDE ||
        (int64_t)size.x * size.y > DG_IMAGE_MAX_PIXELS) {
        return DG_FAIL(
            DG_ERR_LIMIT,
            "at scale %d the preview would be %dx%d pixels, which is too large; lower the scale",
            plan.scale, size.x, size.y);
    }
    *raster = exact ? new_exact_raster(glass, plan.scale) : new_module_raster(snapshot, &plan);
    return *raster ? DG_OK : DG_FAIL(DG_ERR_MEMORY, "out of memory for the preview");
}

dg_status dg_settle_preview_config(dg_preview_config *settled, const dg_preview_config *given)
{
    const dg_status status =
        dg_copy_config(settled, sizeof *settled, given, offsetof(dg_preview_config, rotate));
    if (status == DG_OK && (settled->scale < 0 || settled->scale > DG_PREVIEW_MAX_SCALE)) {
        return DG_FAIL(DG_ERR_ARG, "scale is %d; use 1 to %d", settled->scale,
                       DG_PREVIEW_MAX_SCALE);
    }
    return status;
}
