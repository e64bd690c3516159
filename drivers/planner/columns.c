/* The layout whose bytes are columns of dots. Each bit of a page is a row of the picture, whose set
 * dots are dealt out to the columns. On a folded chip, the rows may lie in two tiles. */
#include "drivers/planner/columns.h"

#include "drivers/planner/column_words.h"

#include <string.h>

/* Places the band's first row, and returns its scan row in its tile; -1 if it does not show. */
static int place_row(const dg_plan *plan, dg_band *band)
{
    int row = 8 * plan->run.line + (band->at & 7) - plan->start_line;
    row += (row < 0 ? 8 * plan->end_line : 0) - band->tile->first_line;
    band->y = dg_tile_y(band->tile, plan->tile_height, row);
    band->rows = 1;
    return row < plan->tile_height && band->y < plan->height ? row : -1;
}

static void find_in_frame(const dg_plan *plan, dg_band *band)
{
    const dg_frame *frame = plan->frame;
    const unsigned row = (unsigned)(band->y - frame->held.y);
    band->dots = NULL;
    /* Another tile's columns lie outside a strip that runs down the glass. */
    if (row < (unsigned)frame->held.height && (band->due || frame->held.width >= plan->width)) {
        band->dots = frame->dots + row * frame->stride + ((band->left - frame->held.x) >> 3);
    }
}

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
    const unsigned rows_due = (unsigned)(area->y + area->height - band->y);
    band->due = tile == plan->tile && rows_due - 1 < (unsigned)area->height;
    /* The loops over a band's rows step down by the shadow's stride. */
    if (band->due && plan->frame->stride == plan->stride && !(tile->flags & DG_TILE_MIRROR_Y)) {
        band->rows = dg_min(dg_min(8 - (band->at & 7), (int)rows_due), plan->tile_height - row);
    }
    band->left = tile->x + (tile->flags & DG_TILE_MIRROR_X ? plan->columns - band->to : band->from);
    band->right = dg_min(band->left + band->to - band->from, plan->width);
    find_in_frame(plan, band);
    return true;
}

/* Sets `bit` in each column for which `dots` has a dot. */
static inline void deal_out(uint8_t dots, uint8_t *column, int step, uint8_t bit)
{
    for (; dots; dots = (uint8_t)(dots << 1), column += step) {
        if (dots & 0x80) {
            *column |= bit;
        }
    }
}

void dg_transpose_band(dg_plan *plan, const dg_band *band)
{
    const uint8_t *dots = band->dots;
    if (!dots) {
        dg_plan_refuse_strip(plan);
        return;
    }
    const size_t stride = plan->stride;
    uint8_t *columns = plan->bytes + DG_LOAD_MARGIN - (band->left & 7);
    int step = 1;
    if (band->tile->flags & DG_TILE_MIRROR_X) {
        columns = plan->bytes + DG_LOAD_MARGIN + band->to - band->from - 1 + (band->left & 7);
        step = -1;
    }
    for (int x = band->left & ~7; x < band->right; x += 8, dots++, columns += 8 * step) {
        if (DG_FAST && step == 1) {
            dg_transpose_word(columns, dots, stride, band);
            continue;
        }
        const uint8_t *row = dots;
        uint8_t bit = (uint8_t)(1 << (band->at & 7));
        for (int rows = band->rows; rows > 0; rows--, row += stride, bit = (uint8_t)(bit << 1)) {
            deal_out(*row, columns, step, bit);
        }
    }
}

static const uint8_t *load(dg_plan *plan, int from, int to)
{
    memset(plan->bytes, 0, sizeof plan->bytes);
    dg_band band;
    for (dg_start_bands(&band, from, to); dg_next_band(plan, &band);) {
        dg_transpose_band(plan, &band);
    }
    return plan->bytes + DG_LOAD_MARGIN;
}

static bool mark_page(dg_plan *plan, int from, int to)
{
    memset(plan->marks, UINT8_MAX, sizeof plan->marks);
    dg_band band;
    for (dg_start_bands(&band, from, to); dg_next_band(plan, &band);) {
        if (band.due) {
            return true;
        }
    }
    return false;
}

static int send_page(dg_plan *plan, int from, int to)
{
    if (!mark_page(plan, from, to)) {
        return to;
    }
    int reached = dg_plan_load(plan, from, to);
    if (from < reached) {
        dg_plan_put(plan, plan->run.bytes, from, reached);
    }
    return reached;
}

void dg_bytes_are_columns_without_shadow(dg_plan *plan)
{
    if (plan->shadow && !plan->frame) { /* Checksums take its place only after the start. */
        dg_device_note(plan->device,
                       DG_FAIL(DG_ERR_ARG, "a small driver takes no shadow; use the full one"));
    }
    plan->end_line = dg_page_count(plan);
    plan->visit = send_page;
    plan->compare = mark_page;
    plan->load = load;
}
