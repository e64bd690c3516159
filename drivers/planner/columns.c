/* The layout whose bytes are columns of dots. A page is compared as it lies in the picture: the
 * differences of its 8 rows, ORed together, are the marks. Only what is sent is transposed. */
#include "core/display/transpose.h"
#include "drivers/planner/plan.h"
#include "drivers/planner/tiles.h"

#include <string.h>

/* The steps below are written once and compiled twice: with `shadowed` false, all that serves a
 * shadow and its scrolling drops out, for the small drivers. */

/* ORs the differences in the first `count` bytes of `rows` rows into `marks`. */
DG_ALWAYS_INLINE void add_differences(const dg_plan *plan, const uint8_t *now, const uint8_t *old,
                                      int rows, int count, uint8_t *marks)
{
    size_t now_stride = plan->frame->stride, old_stride = plan->stride;
    int done = 0;
    if (DG_FAST && count >= 8) {
        uint64_t differences = 0, words[2];
        memcpy(&differences, marks, 8);
        DG_UNROLLED
        for (size_t row = 0; row < (size_t)rows; row++) {
            memcpy(&words[0], now + row * now_stride, 8);
            memcpy(&words[1], old + row * old_stride, 8);
            differences |= words[0] ^ words[1];
        }
        memcpy(marks, &differences, 8);
        done = 8;
    }
    for (int i = done; i < count; i++) {
        size_t in_now = (size_t)i, in_old = (size_t)i;
        unsigned differences = marks[i];
        for (int left = rows; left > 0; left--, in_now += now_stride, in_old += old_stride) {
            differences |= now[in_now] ^ old[in_old];
        }
        marks[i] = (uint8_t)differences;
    }
}

/* Copies the bytes of `rows` rows, from dot `left` up to `right`, each to its block, from `blocks`
 * backwards. Those dots also go to the shadow, unless `old` is NULL. */
DG_ALWAYS_INLINE void gather(const dg_plan *plan, const uint8_t *now, uint8_t *old, int rows,
                             int left, int right, uint8_t *blocks)
{
    size_t now_stride = plan->frame->stride, old_stride = plan->stride;
    unsigned mask = 0xFFU >> (left & 7);
    for (size_t i = 0, last = (size_t)((right - 1) >> 3) - (size_t)(left >> 3); i <= last;
         i++, mask = UINT8_MAX) {
        mask &= i == last ? 0xFFU << (-right & 7) : UINT8_MAX;
        uint8_t *out = blocks + 8 * i;
        size_t in_now = i, in_old = i;
        DG_UNROLLED
        for (int row = 0; row < rows; row++, in_now += now_stride, in_old += old_stride) {
            uint8_t dots = out[-row] = now[in_now];
            if (old && DG_FAST && mask == UINT8_MAX) {
                old[in_old] = dots;
            } else if (old) {
                old[in_old] = (uint8_t)(old[in_old] ^ ((old[in_old] ^ dots) & mask));
            }
        }
    }
}

/* Goes down the rows of the page that the tile shows, from dot `left` up to `right`. It either
 * compares those in `limit`, into marks at `out`, or gathers them there in blocks of 8 by 8. A byte
 * may reach out of the limit, and the rest of it then comes from the shadow. */
DG_ALWAYS_INLINE void visit_rows(const dg_plan *plan, const dg_rect *limit, int left, int right,
                                 uint8_t *out, bool comparing, bool shadowed)
{
    const dg_frame *frame = plan->frame;
    const DG_FLASH dg_tile *tile = plan->tile;
    int height = plan->tile_height, count = ((right - 1) >> 3) - (left >> 3) + 1;
    int end_y = dg_min(limit->y + limit->height, plan->height);
    for (int bit = 0, rows = 1; bit < 8; bit += rows) {
        int row = 8 * plan->run.line + bit - (shadowed ? plan->start_line : 0);
        row += (shadowed && row < 0 ? 8 * plan->end_line : 0) - tile->first_line;
        int y = dg_tile_y(tile, height, row), kept = row + plan->shadow_top;
        if ((unsigned)row >= (unsigned)height || y >= plan->height) {
            continue;
        }
        kept -= kept < height ? 0 : height;
        bool inside = y >= limit->y && y < end_y;
        if (comparing && !inside) {
            continue;
        }
        if (comparing && (!shadowed || plan->rewrite ||
                          (unsigned)(row + plan->rows_unsent) >= (unsigned)height)) {
            memset(out, UINT8_MAX, (size_t)count);
            return;
        }
        /* Mostly all 8 rows lie one below the other, in the frame and in the shadow. */
        if (shadowed && inside && y + 8 <= end_y && dg_max(row, kept) + 8 <= height &&
            !(bit | plan->rows_unsent | (tile->flags & DG_TILE_MIRROR_Y))) {
            rows = 8;
        }
        uint8_t *old =
            shadowed && plan->shadow
                ? plan->shadow + (size_t)dg_tile_y(tile, height, kept) * plan->stride + (left >> 3)
                : NULL;
        const uint8_t *now = inside ? frame->dots + (size_t)(y - frame->held.y) * frame->stride +
                                          ((left - frame->held.x) >> 3)
                                    : old;
        if (DG_FAST && comparing && rows == 8) {
            add_differences(plan, now, old, 8, count, out);
        } else if (comparing) {
            add_differences(plan, now, old, rows, count, out);
        } else if (DG_FAST && rows == 8 && old) {
            gather(plan, now, old, 8, left, right, out + 7);
        } else if (now) {
            gather(plan, now, old, rows, left, right, out + 7 - bit);
        } else {
            dg_plan_refuse_strip(plan);
        }
    }
}

static void visit_with_shadow(const dg_plan *plan, const dg_rect *limit, int left, int right,
                              uint8_t *out, bool comparing)
{
    if (DG_FAST && comparing) {
        visit_rows(plan, limit, left, right, out, true, true);
    } else {
        visit_rows(plan, limit, left, right, out, !DG_FAST && comparing, true);
    }
}

static void visit_without_shadow(const dg_plan *plan, const dg_rect *limit, int left, int right,
                                 uint8_t *out, bool comparing)
{
    if (plan->shadow) {
        dg_device_note(plan->device,
                       DG_FAIL(DG_ERR_ARG, "a small driver takes no shadow; use the full one"));
    }
    visit_rows(plan, limit, left, right, out, comparing, false);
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
    plan->visit_rows(plan, area, left, right, first, true);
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
        plan->visit_rows(plan, limit, left, right, blocks, false);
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

static void lay_out(dg_plan *plan)
{
    plan->end_line = (dg_max((int)plan->chip->ring_rows, plan->tile_height) + 7) >> 3;
    plan->columns = plan->tile_width;
    plan->compare = dg_compare_page;
    plan->load = load;
}

void dg_bytes_are_columns(dg_plan *plan)
{
    lay_out(plan);
    plan->visit_rows = visit_with_shadow;
}

void dg_bytes_are_columns_without_shadow(dg_plan *plan)
{
    lay_out(plan);
    plan->visit_rows = visit_without_shadow;
}
