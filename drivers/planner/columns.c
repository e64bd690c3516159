/* The layout whose bytes are columns of dots. A page is compared as it lies in the picture: the
 * differences of its 8 rows, ORed together, are the marks. Only what is sent is transposed. */
#include "core/display/transpose.h"
#include "core/draw/raster.h"
#include "drivers/planner/plan.h"

#include <string.h>

/* The leftmost dot on the glass of the columns from `from` up to `to`. */
static int leftmost(const dg_plan *plan, int from, int to)
{
    return plan->tile->x + (plan->tile->flags & DG_TILE_MIRROR_X ? plan->tile_width - to : from);
}

static void add_differences(uint8_t *marks, const uint8_t *now, const uint8_t *old, int count)
{
    int done = 0;
    if (DG_FAST && count >= 8) {
        uint64_t words[3];
        memcpy(&words[0], marks, 8);
        memcpy(&words[1], now, 8);
        memcpy(&words[2], old, 8);
        words[0] |= words[1] ^ words[2];
        memcpy(marks, &words[0], 8);
        done = 8;
    }
    while (count-- > done) {
        marks[count] |= now[count] ^ old[count];
    }
}

/* Copies the dots from `left` up to `right`, in rows that begin with the byte of `left`. */
static void copy_dots(uint8_t *old, const uint8_t *now, int left, int right)
{
    int last = ((right - 1) >> 3) - (left >> 3);
    unsigned first_kept = (old[0] ^ now[0]) & 0xFF00U >> (left & 7);
    unsigned last_kept = (old[last] ^ now[last]) & ~(0xFFU << (-right & 7));
    memcpy(old, now, (size_t)last + 1);
    old[0] ^= (uint8_t)first_kept;
    old[last] ^= (uint8_t)last_kept;
}

/* Goes down the rows of the page that the tile shows, from dot `left` up to `right`. It either
 * compares those in `limit`, into marks at `out`, or gathers them there in blocks of 8 by 8 dots.
 * A byte may reach out of the limit, and the rest of it then comes from the shadow. */
DG_INLINE void visit_rows(const dg_plan *plan, const dg_rect *limit, int left, int right,
                          uint8_t *restrict out, bool comparing)
{
    const dg_frame *frame = plan->frame;
    const uint8_t *now = frame->dots ? frame->dots + ((left - frame->held.x) >> 3) : NULL;
    uint8_t *shadow = plan->shadow ? plan->shadow + (left >> 3) : NULL;
    int height = plan->tile_height, count = ((right - 1) >> 3) - (left >> 3) + 1;
    /* Scan row r, counted from the tile's first, is glass row origin + step * r. */
    int top = plan->tile->y, bottom = dg_min(top + height, plan->height), origin = top, step = 1;
    if (plan->tile->flags & DG_TILE_MIRROR_Y) {
        origin += height - 1;
        step = -1;
    }
    int limit_top = dg_max(top, limit->y), limit_bottom = dg_min(bottom, limit->y + limit->height);
    int ring = 8 * plan->end_line, wrap = ring - plan->tile->first_line;
    int row = dg_ring_row(8 * plan->run.line - plan->start_line, ring) - plan->tile->first_line;
    for (int bit = 7; bit >= 0; bit--, row = row + 1 == wrap ? wrap - ring : row + 1) {
        int y = origin + step * row, kept = row + plan->shadow_top;
        const uint8_t *dots = NULL;
        if (y >= limit_top && y < limit_bottom) {
            if (comparing && (plan->rewrite || (unsigned)(row + plan->rows_unsent) >= (unsigned)height)) {
                memset(out, UINT8_MAX, (size_t)count);
                return;
            }
            dots = now ? now + (size_t)(y - frame->held.y) * frame->stride : NULL;
        } else if (comparing || y < top || y >= bottom) {
            continue;
        }
        if (shadow) {
            kept = origin + step * (kept < height ? kept : kept - height);
            uint8_t *old = shadow + (size_t)kept * plan->stride;
            if (dots && comparing) {
                add_differences(out, dots, old, count);
            } else if (dots) {
                copy_dots(old, dots, left, right);
            }
            dots = old;
        }
        if (!comparing && dots) {
            for (int i = 0; i < count; i++) {
                out[8 * i + bit] = dots[i];
            }
        } else if (!comparing && now) {
            dg_plan_refuse_strip(plan);
        }
    }
}

static bool compare(dg_plan *plan, int from, int to)
{
    const dg_rect *area = &plan->frame->area;
    int x = leftmost(plan, from, to), left = dg_max(x, area->x);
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
    if (plan->tile->flags & DG_TILE_MIRROR_X) {
        for (to--; from < to; from++, to--) {
            if (dg_is_marked(plan, from) != dg_is_marked(plan, to)) {
                dg_toggle_mark(plan, from);
                dg_toggle_mark(plan, to);
            }
        }
    }
    return true;
}

/* Makes the tile's bytes in `blocks`, and returns where those of `from` begin. */
static uint8_t *transpose(const dg_plan *plan, const dg_rect *limit, int from, int to, uint8_t *blocks)
{
    int left = leftmost(plan, from, to), right = dg_min(left + to - from, plan->width);
    memset(blocks, 0, sizeof plan->bytes);
    if (left < right) {
        visit_rows(plan, limit, left, right, blocks, false);
    }
    for (int x = 0; x < right - (left & ~7); x += 8) {
        dg_transpose_tile(blocks + x);
    }
    uint8_t *bytes = blocks + (left & 7);
    if (plan->tile->flags & DG_TILE_MIRROR_X) {
        for (uint8_t *low = bytes, *high = bytes + (to - from - 1); low < high; low++, high--) {
            uint8_t byte = *low;
            *low = *high;
            *high = byte;
        }
    }
    return bytes;
}

/* On a folded chip a page can lie in two tiles. The other one's dots go as the glass has them, if
 * the shadow knows: its changes get their own turn. */
DG_APART void add_other_tile(dg_plan *plan, const dg_tile *other, int from, int to, uint8_t *bytes)
{
    const dg_tile *own = plan->tile;
    dg_rect limit = plan->frame->held;
    uint8_t blocks[sizeof plan->bytes];
    limit.height = plan->shadow || limit.width < plan->width ? 0 : limit.height;
    plan->tile = other;
    const uint8_t *more = transpose(plan, &limit, from, to, blocks);
    plan->tile = own;
    for (int i = 0; i < to - from; i++) {
        bytes[i] |= more[i];
    }
}

static const uint8_t *load(dg_plan *plan, int from, int to)
{
    const dg_panel *panel = plan->device->panel;
    const dg_rect *limit = plan->shadow ? &plan->frame->area : &plan->frame->held;
    uint8_t *bytes = transpose(plan, limit, from, to, plan->bytes);
    for (int i = 0; i < panel->tile_count; i++) {
        const dg_tile *other = &panel->tiles[i];
        if (other != plan->tile && other->chip == plan->run.chip) {
            add_other_tile(plan, other, from, to, bytes);
        }
    }
    return bytes;
}

void dg_bytes_are_columns(dg_plan *plan)
{
    plan->end_line = ((plan->chip->ring_rows ? plan->chip->ring_rows : plan->height) + 7) >> 3;
    plan->columns = plan->tile_width;
    plan->compare = compare;
    plan->load = load;
}
