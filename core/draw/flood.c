/* Flood fill. While it spreads, a dot and its mark in the work memory say together how far it is:
 *
 *                  unmarked         marked
 *     start value  not reached yet  a seed: reached, but not yet spread from
 *     other value  a wall           done, and inverted for the time being
 *
 * So a seed that finds the small stack full is not lost: a search of the marks finds it again. */
#include "core/draw/path.h"

enum { STACK_SEEDS = 32 };

typedef struct seed {
    int16_t x, y;
} seed;

typedef struct flood {
    dg_canvas picture, marks; /* Unclipped. */
    unsigned open;            /* A byte of dots with the start's value. */
    size_t search;            /* No seed that missed the stack lies before this byte. */
    int depth;
    seed stack[STACK_SEEDS];
} flood;

/* From `x`, going `way`, the first column whose dot differs from those of `byte`; or else `end`. */
static int skip_dots(const uint8_t *row, int x, int end, int way, unsigned byte)
{
    while (way * x < way * end) {
        unsigned different = row[x >> 3] ^ byte;
        if (different & dg_dot_mask(x)) {
            return x;
        }
        x = different ? x + way : way > 0 ? dg_min(x | 7, end - 1) + 1 : (x & ~7) - 1;
    }
    return end;
}

/* Makes a seed of each run of open dots that row `y` has from `left` up to `end`. */
static void add_seeds(flood *fill, int left, int end, int y)
{
    if (y < 0 || y >= fill->picture.height) {
        return;
    }
    const uint8_t *row = dg_row(&fill->picture, y);
    for (int x = left; (x = skip_dots(row, x, end, 1, fill->open ^ 0xFF)) < end;) {
        uint8_t *mark = dg_row(&fill->marks, y) + (x >> 3);
        size_t index = (size_t)(mark - fill->marks.dots);
        dg_ink_byte(mark, dg_dot_mask(x), DG_INK_SET);
        if (fill->depth < STACK_SEEDS) {
            fill->stack[fill->depth++] = (seed){(int16_t)x, (int16_t)y};
        } else if (index < fill->search) {
            fill->search = index;
        }
        x = skip_dots(row, x, end, 1, fill->open);
    }
}

static void spread(flood *fill, seed from)
{
    const uint8_t *row = dg_row(&fill->picture, from.y);
    int end = skip_dots(row, from.x, fill->picture.width, 1, fill->open);
    if (end == from.x) {
        return;
    }
    int left = skip_dots(row, from.x, -1, -1, fill->open) + 1;
    dg_paint_box(&fill->picture, left, from.y, end, from.y + 1, DG_INK_XOR);
    dg_paint_box(&fill->marks, left, from.y, end, from.y + 1, DG_INK_SET);
    add_seeds(fill, left, end, from.y - 1);
    add_seeds(fill, left, end, from.y + 1);
}

static bool next_seed(flood *fill, seed *next)
{
    if (fill->depth > 0) {
        *next = fill->stack[--fill->depth];
        return true;
    }
    size_t stride = (size_t)fill->picture.stride;
    size_t end = DG_CANVAS_BYTES(fill->picture.width, fill->picture.height);
    for (; fill->search < end; fill->search++) {
        uint8_t seeds = (uint8_t)(fill->marks.dots[fill->search] &
                                  ~(fill->picture.dots[fill->search] ^ fill->open));
        if (seeds) {
            const int x = (int)(fill->search % stride) * 8 + skip_dots(&seeds, 0, 8, 1, 0);
            *next = (seed){(int16_t)x, (int16_t)(fill->search / stride)};
            return true;
        }
    }
    return false;
}

dg_status dg_fill_flood(dg_canvas *canvas, int x, int y, void *work, size_t size, dg_ink ink)
{
    if (!canvas || !work) {
        return DG_FAIL(DG_ERR_ARG, "dg_fill_flood: the canvas or the work memory is NULL");
    }
    if (canvas->rows != canvas->height) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "a flood fill needs the whole picture, not a strip");
    }
    size_t bytes = DG_CANVAS_BYTES(canvas->width, canvas->height);
    if (size < bytes) {
        return DG_FAIL(DG_ERR_MEMORY,
                       "a flood fill of a %dx%d canvas needs %zu bytes of work memory, not %zu",
                       canvas->width, canvas->height, bytes, size);
    }
    seed next = {(int16_t)dg_place(canvas->origin.x, x, 0),
                 (int16_t)dg_place(canvas->origin.y, y, 0)};
    if (next.x < 0 || next.x >= canvas->width || next.y < 0 || next.y >= canvas->height) {
        return DG_OK;
    }
    flood fill = {.open = dg_canvas_get_dot(canvas, x, y) ? 0xFF : 0, .search = bytes};
    (void)dg_canvas_init(&fill.picture, canvas->width, canvas->height, canvas->dots, bytes);
    (void)dg_canvas_init(&fill.marks, canvas->width, canvas->height, work, bytes);
    memset(work, 0, bytes);
    do {
        spread(&fill, next);
    } while (next_seed(&fill, &next));
    /* The marked dots are turned back, and then inked as any fill would. */
    dg_paint_stencil(&fill.picture, &fill.marks, (dg_point){0}, DG_INK_XOR);
    dg_paint_stencil(canvas, &fill.marks, (dg_point){0}, dg_fill_brush(canvas, ink));
    return DG_OK;
}
