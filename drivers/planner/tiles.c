/* What tiles add to the layout whose bytes are columns: a tile's columns may run leftwards, and on
 * a folded chip a page can lie in two tiles. */
#include "drivers/planner/tiles.h"

static bool is_mirrored(const dg_plan *plan)
{
    return plan->tile->flags & DG_TILE_MIRROR_X;
}

static bool compare(dg_plan *plan, int from, int to)
{
    if (!is_mirrored(plan)) {
        return dg_compare_page(plan, from, to);
    }
    int shift = plan->tile_width - to - from;
    bool any = dg_compare_page(plan, from + shift, to + shift);
    plan->mark_origin += shift;
    for (to--; any && from < to; from++, to--) {
        if (dg_is_marked(plan, from) != dg_is_marked(plan, to)) {
            dg_toggle_mark(plan, from);
            dg_toggle_mark(plan, to);
        }
    }
    return any;
}

static uint8_t *transpose(const dg_plan *plan, const dg_rect *limit, int from, int to,
                          uint8_t *blocks)
{
    int shift = is_mirrored(plan) ? plan->tile_width - to - from : 0;
    uint8_t *bytes = dg_transpose_page(plan, limit, from + shift, to + shift, blocks);
    for (int low = 0, high = to - from - 1; is_mirrored(plan) && low < high; low++, high--) {
        uint8_t byte = bytes[low];
        bytes[low] = bytes[high];
        bytes[high] = byte;
    }
    return bytes;
}

/* The other tile's dots go as the glass has them, if the shadow knows: its changes get their own
 * turn. Not inlined, so that only folded chips need its stack. */
DG_NEVER_INLINE void add_other_tile(dg_plan *plan, const DG_FLASH dg_tile *other, int from, int to,
                                    uint8_t *bytes)
{
    const DG_FLASH dg_tile *own = plan->tile;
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
    uint8_t *bytes = transpose(plan, dg_plan_source(plan), from, to, plan->bytes);
    for (int i = 0; i < panel->tile_count; i++) {
        const DG_FLASH dg_tile *other = &panel->tiles[i];
        if (other != plan->tile && other->chip == plan->run.chip) {
            add_other_tile(plan, other, from, to, bytes);
        }
    }
    return bytes;
}

void dg_add_tiles(dg_plan *plan)
{
    plan->compare = compare;
    plan->load = load;
}

void dg_bytes_are_columns_in_tiles(dg_plan *plan)
{
    dg_bytes_are_columns(plan);
    dg_add_tiles(plan);
}
