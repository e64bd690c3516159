/* The layout whose bytes are columns of dots. A page is compared as it lies in the picture, 8 rows
 * by a byte at a time, and only the blocks that are sent are transposed. */
#include "core/display/transpose.h"
#include "drivers/planner/plan.h"
#include "drivers/planner/tiles.h"

#include <string.h>

/* The part of a span that one tile shows. */
typedef struct patch {
    const uint8_t *now[8]; /* each bit's row in the frame, or NULL if it has none to give */
    uint8_t *old[8];       /* and in the shadow, or NULL */
    int left, right;       /* on the glass */
    int origin, step;      /* dot x is in column origin + step * x */
    bool shown, in_area, unheld, unknown;
} patch;

static bool holds_row(const dg_rect *rect, int y)
{
    return (unsigned)(y - rect->y) < (unsigned)rect->height;
}

static void find_patch(const dg_plan *plan, const dg_tile *tile, int from, int to, patch *found)
{
    const dg_frame *frame = plan->frame;
    const dg_panel *panel = plan->device->panel;
    int width = dg_tile_width(panel), height = dg_tile_height(panel), ring = 8 * plan->end_line;
    bool mirrored = tile->flags & DG_TILE_MIRROR_X;
    found->step = mirrored ? -1 : 1;
    found->origin = mirrored ? tile->x + width - 1 : -tile->x;
    found->left = tile->x + (mirrored ? width - to : from);
    found->right = dg_min(found->left + to - from, plan->width);
    found->shown = found->in_area = found->unheld = found->unknown = false;
    for (int bit = 0; bit < 8; bit++) {
        int row = dg_ring_row(8 * plan->run.line + bit - plan->start_line, ring) - tile->first_line;
        int y = dg_tile_y(tile, height, row);
        found->now[bit] = found->old[bit] = NULL;
        if ((unsigned)row >= (unsigned)height || y >= plan->height) {
            continue;
        }
        bool in_area = holds_row(&frame->area, y);
        found->shown = true;
        found->in_area |= in_area;
        found->unknown |= (unsigned)(row + plan->rows_unsent) >= (unsigned)height;
        if (plan->shadow) {
            int kept = dg_tile_y(tile, height, dg_ring_row(row + plan->shadow_top, height));
            found->old[bit] = plan->shadow + (size_t)kept * plan->stride;
        }
        /* A byte may reach out of the area. The rest comes from the shadow, or else the frame. */
        if (!holds_row(&frame->held, y)) {
            found->unheld = true;
        } else if (in_area || !plan->shadow) {
            found->now[bit] = frame->dots + (size_t)(y - frame->held.y) * frame->stride;
        }
    }
}

static void compare_patch(dg_plan *plan, const patch *part)
{
    const dg_frame *frame = plan->frame;
    int x = dg_max(part->left, frame->area.x), skipped = frame->held.x >> 3;
    int right = part->in_area ? dg_min(part->right, frame->area.x + frame->area.width) : 0;
    for (int end = 0; x < right; x = end) {
        int index = x >> 3;
        unsigned changes = plan->rewrite || part->unknown ? UINT8_MAX : 0;
        for (int bit = changes ? 8 : 0; bit < 8; bit++) {
            if (part->now[bit]) {
                changes |= part->now[bit][index - skipped] ^ part->old[bit][index];
            }
        }
        end = dg_min(8 * index + 8, right);
        changes = (changes & 0xFF00U >> (end - 8 * index)) << (x & 7);
        for (int column = part->origin + part->step * x; (uint8_t)changes; changes <<= 1) {
            if (changes & 0x80) {
                dg_plan_mark(plan, column);
                dg_plan_note_marks(plan, column, column + 1);
            }
            column += part->step;
        }
    }
}

/* The dots from `left` up to `right` among the 8 from `x` on. */
static unsigned dots_between(int left, int right, int x)
{
    return 0xFFU >> dg_clamp(left - x, 0, 8) & 0xFF00U >> dg_clamp(right - x, 0, 8);
}

static void load_patch(dg_plan *plan, const patch *part)
{
    const dg_frame *frame = plan->frame;
    const dg_rect *source = plan->shadow ? &frame->area : &frame->held;
    int left = dg_max(part->left, source->x), skipped = frame->held.x >> 3;
    int right = dg_min(part->right, source->x + source->width);
    if (!plan->shadow && frame->dots && part->unheld) {
        dg_plan_refuse_strip(plan);
    }
    for (int x = part->left; x < part->right;) {
        int index = x >> 3;
        unsigned taken = dots_between(left, right, 8 * index);
        uint8_t block[8];
        for (int bit = 0; bit < 8; bit++) {
            uint8_t *old = part->old[bit];
            unsigned dots = old ? old[index] : 0;
            if (taken && part->now[bit]) {
                dots ^= (dots ^ part->now[bit][index - skipped]) & taken;
            }
            if (old) {
                old[index] = (uint8_t)dots;
            }
            block[7 - bit] = (uint8_t)dots;
        }
        dg_transpose_tile(block);
        for (int end = dg_min(8 * index + 8, part->right); x < end; x++) {
            plan->bytes[dg_span_index(part->origin + part->step * x)] |= block[x & 7];
        }
    }
}

static void visit_tiles(dg_plan *plan, int from, int to, void (*visit)(dg_plan *, const patch *))
{
    const dg_panel *panel = plan->device->panel;
    int index = 0;
    do {
        dg_tile tile = {0};
        if (panel->tile_count) {
            tile = panel->tiles[index];
        }
        if (tile.chip == plan->run.chip) {
            patch part;
            find_patch(plan, &tile, from, to, &part);
            if (part.shown) {
                visit(plan, &part);
            }
        }
    } while (++index < panel->tile_count);
}

static void compare(dg_plan *plan, int from, int to)
{
    visit_tiles(plan, from, to, compare_patch);
}

static const uint8_t *load(dg_plan *plan, int from, int to)
{
    uint8_t *bytes = plan->bytes + dg_span_index(from);
    memset(bytes, 0, (size_t)(to - from));
    visit_tiles(plan, from, to, load_patch);
    return bytes;
}

void dg_bytes_are_columns(dg_plan *plan)
{
    plan->end_line = plan->chip->ring_rows ? plan->chip->ring_rows / 8 : (plan->height + 7) >> 3;
    plan->columns = dg_tile_width(plan->device->panel);
    plan->compare = compare;
    plan->load = load;
}
