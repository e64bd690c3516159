/* Finds a page in the picture. Scan row r shows RAM row `start_line` + r, round the ring, and tiles
 * put scan rows on the glass, perhaps mirrored. On a folded chip a page can lie in two tiles. */
#include "drivers/planner/columns.h"

static const DG_FLASH dg_tile whole_glass = {0};

static void enter_tile(dg_plan *plan, const DG_FLASH dg_tile *tile)
{
    plan->tile = tile;
    plan->run.chip = tile->chip;
    plan->pointer_line = DG_NOWHERE;
    if (plan->frame) {
        const dg_rect *area = &plan->frame->area;
        int first = area->x - tile->x;
        plan->first_column =
            tile->flags & DG_TILE_MIRROR_X ? plan->columns - first - area->width : first;
        plan->end_column = plan->first_column + area->width;
    }
}

static bool next_tile(dg_plan *plan)
{
    const bool more = plan->tile + 1 < plan->tiles + plan->tile_count;
    enter_tile(plan, more ? plan->tile + 1 : plan->tiles);
    return more;
}

void dg_lay_out_tiles(dg_plan *plan)
{
    const dg_panel *panel = plan->device->panel;
    plan->tiles = &whole_glass;
    plan->tile_count = 1;
    if (panel->tile_count) {
        plan->columns = panel->tile_width;
        plan->tile_height = panel->tile_height;
        plan->tiles = &panel->tiles[0];
        plan->tile_count = panel->tile_count;
        plan->next_tile = next_tile;
    }
    enter_tile(plan, plan->tiles);
    plan->end_line = (dg_max((int)plan->chip->ring_rows, plan->tile_height) + 7) >> 3;
}

/* Places the band's first row, and returns its scan row in its tile; -1 if it does not show. */
static int place_row(const dg_plan *plan, dg_band *band)
{
    int row = 8 * plan->run.line + (band->at & 7) - plan->start_line;
    row += (row < 0 ? 8 * plan->end_line : 0) - band->tile->first_line;
    band->y = dg_tile_y(band->tile, plan->tile_height, row);
    band->rows = 1;
    return row < plan->tile_height && band->y < plan->height ? row : -1;
}

/* Goes through the 8 bits of each tile in turn, passing over other chips and rows that do not show.
 */
bool dg_next_band(const dg_plan *plan, dg_band *band)
{
    int row = -1;
    while (row < 0) {
        band->at += band->rows;
        if (band->at >= 8 * plan->tile_count) {
            return false;
        }
        band->tile = &plan->tiles[band->at >> 3];
        band->rows = 8;
        row = band->tile->chip == plan->run.chip ? place_row(plan, band) : -1;
    }
    const DG_FLASH dg_tile *tile = band->tile;
    const dg_rect *area = &plan->frame->area;
    const int area_end = area->y + area->height;
    /* A band ends where the area begins or ends, so that all of it is due or none. */
    const int edge = band->y < area->y ? area->y : band->y < area_end ? area_end : plan->height;
    band->due = tile == plan->tile && edge == area_end;
    /* The loops over a band's rows step down by the shadow's stride. */
    if (plan->frame->stride == plan->stride && !(tile->flags & DG_TILE_MIRROR_Y)) {
        band->rows = dg_min(dg_min(8 - (band->at & 7), edge - band->y), plan->tile_height - row);
    }
    band->mirrored = tile->flags & DG_TILE_MIRROR_X;
    band->left = tile->x + (band->mirrored ? plan->columns - band->to : band->from);
    band->right = dg_min(band->left + band->to - band->from, plan->width);
    return true;
}

void dg_load_band_from_frame(dg_plan *plan, const dg_band *band)
{
    /* Another tile's columns lie outside a strip that runs down the glass. */
    const dg_rect *held = &plan->frame->held;
    if (band->y < held->y || band->y + band->rows > held->y + held->height ||
        (!band->due && held->width < plan->width)) {
        dg_plan_refuse_strip(plan);
    } else {
        dg_transpose_band(plan, band, dg_frame_byte(plan->frame, band));
    }
}
