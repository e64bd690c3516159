/* The layout whose bytes are columns of dots. A page is compared as it lies in the picture: the
 * differences of its 8 rows, ORed together, are the marks. Only what is sent is transposed. */
#include "core/display/transpose.h"
#include "core/draw/raster.h"
#include "drivers/planner/plan.h"
#include "drivers/planner/tiles.h"

#include <string.h>

/* One bit of a page, as a row of the picture. */
typedef struct page_row {
    const uint8_t *now; /* in the frame, or NULL if that has nothing to give */
    uint8_t *old;       /* in the shadow, or NULL */
    bool in_area, unsent;
} page_row;

static bool holds_row(const dg_rect *rect, int y)
{
    return (unsigned)(y - rect->y) < (unsigned)rect->height;
}

/* Points `found` at byte `block` of the row. False if the plan's tile does not show that bit. */
DG_INLINE bool find_row(const dg_plan *plan, int bit, int block, page_row *found)
{
    const dg_frame *frame = plan->frame;
    int height = plan->tile_height, row = 8 * plan->run.line + bit - plan->start_line;
    row += (row < 0 ? 8 * plan->end_line : 0) - plan->tile->first_line;
    int y = dg_tile_y(plan->tile, height, row);
    if ((unsigned)row >= (unsigned)height || y >= plan->height) {
        return false;
    }
    found->in_area = holds_row(&frame->area, y);
    found->unsent = (unsigned)(row + plan->rows_unsent) >= (unsigned)height;
    found->now = found->old = NULL;
    if (holds_row(&frame->held, y) && (found->in_area || !plan->shadow)) {
        found->now = frame->dots + (size_t)(y - frame->held.y) * frame->stride + (block - (frame->held.x >> 3));
    }
    if (plan->shadow) {
        row += plan->shadow_top;
        y = dg_tile_y(plan->tile, height, row < height ? row : row - height);
        found->old = plan->shadow + (size_t)y * plan->stride + block;
    }
    return true;
}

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

static bool compare(dg_plan *plan, int from, int to)
{
    const dg_rect *area = &plan->frame->area;
    int x = leftmost(plan, from, to), left = dg_max(x, area->x);
    int right = dg_min(dg_min(x + to - from, plan->width), area->x + area->width);
    if (left >= right) {
        return false;
    }
    int block = left >> 3, count = ((right - 1) >> 3) + 1 - block;
    uint8_t *marks = plan->marks + (block - (x >> 3));
    bool mirrored = plan->tile->flags & DG_TILE_MIRROR_X;
    plan->mark_step = mirrored ? -1 : 1;
    plan->mark_origin = (x & 7) + (mirrored ? to - 1 : -from);
    for (int bit = 0; bit < 8; bit++) {
        page_row row;
        if (!find_row(plan, bit, block, &row) || !row.in_area) {
            continue;
        }
        if (plan->rewrite || row.unsent) {
            memset(marks, UINT8_MAX, (size_t)count);
            break;
        }
        add_differences(marks, row.now, row.old, count);
    }
    marks[0] &= (uint8_t)(UINT8_MAX >> (left & 7));
    marks[count - 1] &= (uint8_t)(UINT8_MAX << (-right & 7));
    unsigned any = 0;
    while (count-- > 0) {
        any |= marks[count];
    }
    return any;
}

/* Makes the bytes of the plan's tile in `blocks`, and returns where those of `from` begin. A byte
 * may reach out of the area: the rest of it comes from the shadow, or else from the frame. */
static uint8_t *transpose(const dg_plan *plan, int from, int to, uint8_t *blocks)
{
    int left = leftmost(plan, from, to), right = dg_min(left + to - from, plan->width);
    int block = left >> 3, last = ((right - 1) >> 3) - block;
    memset(blocks, 0, sizeof plan->bytes);
    for (int bit = 0; bit < 8 && left < right; bit++) {
        page_row row;
        if (!find_row(plan, bit, block, &row)) {
            continue;
        }
        if (row.old && row.now) {
            unsigned first_kept = row.old[0] ^ row.now[0], last_kept = row.old[last] ^ row.now[last];
            memcpy(row.old, row.now, (size_t)last + 1);
            row.old[0] ^= (uint8_t)(first_kept & 0xFF00U >> (left & 7));
            row.old[last] ^= (uint8_t)(last_kept & ~(0xFFU << (-right & 7)));
        }
        const uint8_t *dots = row.old ? row.old : row.now;
        if (!dots && plan->frame->dots) {
            dg_plan_refuse_strip(plan);
        }
        for (int i = dots ? last : -1; i >= 0; i--) {
            blocks[8 * i + 7 - bit] = dots[i];
        }
    }
    for (int i = 0; i <= last; i++) {
        dg_transpose_tile(&blocks[8 * (size_t)i]);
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
    const dg_frame *frame = plan->frame;
    dg_frame nothing = {.dots = frame->dots};
    uint8_t blocks[sizeof plan->bytes];
    plan->tile = other;
    plan->frame = plan->shadow || frame->held.width < plan->width ? &nothing : frame;
    const uint8_t *more = transpose(plan, from, to, blocks);
    plan->tile = own;
    plan->frame = frame;
    for (int i = 0; i < to - from; i++) {
        bytes[i] |= more[i];
    }
}

static const uint8_t *load(dg_plan *plan, int from, int to)
{
    const dg_panel *panel = plan->device->panel;
    uint8_t *bytes = transpose(plan, from, to, plan->bytes);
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
