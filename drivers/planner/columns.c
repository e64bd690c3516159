/* The layout whose bytes are columns of dots. A page is compared as it lies in the picture: the
 * differences of its 8 rows, ORed together, are the marks. Only what is sent is transposed. */
#include "core/display/transpose.h"
#include "core/draw/raster.h"
#include "drivers/planner/plan.h"
#include "drivers/planner/tiles.h"

#include <string.h>

/* Rows of a page that lie one below the other, in the frame and in the shadow. */
typedef struct band {
    const uint8_t *now; /* NULL if the frame has nothing to give */
    uint8_t *old;       /* NULL without a shadow */
    int rows;
} band;

/* ORs the differences in the first `count` bytes of each row into `marks`. */
DG_INLINE void add_differences(const dg_plan *plan, band part, int count, uint8_t *marks)
{
    size_t now_stride = plan->frame->stride, old_stride = plan->stride, rows = (size_t)part.rows;
    size_t done = 0;
    if (DG_FAST && count >= 8) {
        uint64_t differences = 0, now = 0, old = 0;
        memcpy(&differences, marks, 8);
        for (size_t row = 0; row < rows; row++) {
            memcpy(&now, part.now + row * now_stride, 8);
            memcpy(&old, part.old + row * old_stride, 8);
            differences |= now ^ old;
        }
        memcpy(marks, &differences, 8);
        done = 8;
    }
    for (size_t row = 0; row < rows && done < (size_t)count; row++) {
        const uint8_t *now = part.now + row * now_stride, *old = part.old + row * old_stride;
        for (size_t i = (size_t)count; i-- > done;) {
            marks[i] |= now[i] ^ old[i];
        }
    }
}

/* Copies the dots from `left` up to `right` to the shadow, and each byte of the rows to its block,
 * from `blocks` backwards. Where the frame gives no dots, they come from the shadow. */
DG_INLINE void gather(const dg_plan *plan, band part, int left, int right, uint8_t *blocks)
{
    size_t last = (size_t)(((right - 1) >> 3) - (left >> 3));
    unsigned before = 0xFF00U >> (left & 7), after = ~(0xFFU << (-right & 7));
    for (size_t row = 0; row < (size_t)part.rows; row++, blocks--) {
        const uint8_t *dots = part.now ? part.now + row * plan->frame->stride : NULL;
        if (part.old) {
            uint8_t *old = part.old + row * plan->stride;
            if (dots) {
                unsigned first_kept = (old[0] ^ dots[0]) & before;
                unsigned last_kept = (old[last] ^ dots[last]) & after;
                memcpy(old, dots, last + 1);
                old[0] ^= (uint8_t)first_kept;
                old[last] ^= (uint8_t)last_kept;
            }
            dots = old;
        }
        for (size_t i = dots ? last + 1 : 0; i-- > 0;) {
            blocks[8 * i] = dots[i];
        }
    }
}

/* Goes down the rows of the page that the tile shows, from dot `left` up to `right`. It either
 * compares those in `limit`, into marks at `out`, or gathers them there in blocks of 8 by 8. */
DG_INLINE void visit_rows(const dg_plan *plan, const dg_rect *limit, int left, int right,
                          uint8_t *out, bool comparing)
{
    const dg_frame *frame = plan->frame;
    const DG_FLASH dg_tile *tile = plan->tile;
    int height = plan->tile_height, count = ((right - 1) >> 3) - (left >> 3) + 1;
    int end_y = dg_min(limit->y + limit->height, plan->height);
    band part;
    for (int bit = 0; bit < 8; bit += part.rows) {
        int row = dg_ring_row(8 * plan->run.line + bit - plan->start_line, 8 * plan->end_line) -
                  tile->first_line;
        int y = dg_tile_y(tile, height, row);
        part = (band){.rows = 1};
        if ((unsigned)row >= (unsigned)height || y >= plan->height) {
            continue;
        }
        int kept = dg_ring_row(row + plan->shadow_top, height);
        bool inside = y >= limit->y && y < end_y;
        /* Mostly the whole page is one band. */
        if (!bit && inside && y + 8 <= end_y && dg_max(row, kept) + 8 <= height &&
            !(tile->flags & DG_TILE_MIRROR_Y) && !plan->rows_unsent) {
            part.rows = 8;
        }
        if (inside && frame->dots) {
            part.now = frame->dots + (size_t)(y - frame->held.y) * frame->stride +
                       ((left - frame->held.x) >> 3);
        }
        if (plan->shadow) {
            part.old =
                plan->shadow + (size_t)dg_tile_y(tile, height, kept) * plan->stride + (left >> 3);
        }
        if (!comparing) {
            gather(plan, part, left, right, out + 7 - bit);
            if (!part.now && !part.old && frame->dots) {
                dg_plan_refuse_strip(plan);
            }
        } else if (inside &&
                   (plan->rewrite || (unsigned)(row + plan->rows_unsent) >= (unsigned)height)) {
            memset(out, UINT8_MAX, (size_t)count);
        } else if (inside) {
            add_differences(plan, part, count, out);
        }
    }
}

bool dg_compare_page(dg_plan *plan, int from, int to)
{
    const dg_rect *area = &plan->frame->area;
    int x = plan->tile->x + from, left = dg_max(x, area->x);
    int right = dg_min(dg_min(x + to - from, plan->width), area->x + area->width);
    if (left >= right) {
        return false;
    }
    uint8_t *first = plan->marks + ((left >> 3) - (x >> 3));
    uint8_t *last = plan->marks + (((right - 1) >> 3) - (x >> 3));
    visit_rows(plan, area, left, right, first, true);
    *first &= (uint8_t)(UINT8_MAX >> (left & 7));
    *last &= (uint8_t)(UINT8_MAX << (-right & 7));
    plan->mark_origin = (x & 7) - from;
    return true;
}

uint8_t *dg_transpose_page(const dg_plan *plan, const dg_rect *limit, int from, int to,
                           uint8_t *blocks)
{
    int left = plan->tile->x + from, right = dg_min(left + to - from, plan->width);
    memset(blocks, 0, sizeof plan->bytes);
    if (left < right) {
        visit_rows(plan, limit, left, right, blocks, false);
    }
    for (int x = 0; x < right - (left & ~7); x += 8) {
        dg_transpose_tile(blocks + x);
    }
    return blocks + (left & 7);
}

static const uint8_t *load(dg_plan *plan, int from, int to)
{
    return dg_transpose_page(plan, dg_plan_source(plan), from, to, plan->bytes);
}

void dg_bytes_are_columns(dg_plan *plan)
{
    plan->end_line = ((plan->chip->ring_rows ? plan->chip->ring_rows : plan->height) + 7) >> 3;
    plan->columns = plan->tile_width;
    plan->compare = dg_compare_page;
    plan->load = load;
}
