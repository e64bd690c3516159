/* The rules that a plugin's dg_chip must keep. */
#include "drivers/planner/plan.h"

#ifndef DG_FREESTANDING
/* Else the planner would look for a row in the wrong line of RAM, or never come to it. */
static dg_status check_ring(const dg_panel *panel, const dg_chip *chip, bool scrolls)
{
    const int shown = panel->tile_count ? panel->tile_height : panel->height;
    const int ring = dg_max(chip->ring_rows, shown);
    if (scrolls &&
        (chip->layout == dg_bytes_are_rows ? ring != shown || chip->fold_rows : ring % 8 != 0)) {
        return DG_FAIL(DG_ERR_ARG, "to scroll, a dg_chip's ring_rows must be whole pages, or "
                                   "where bytes are rows 0, with no fold_rows");
    }
    for (int i = 0; i < dg_min(panel->tile_count, DG_PANEL_MAX_TILES); i++) {
        if (panel->tiles[i].first_line + shown > ring) {
            return DG_FAIL(DG_ERR_ARG, "panel %.23s needs a dg_chip with ring_rows of at least %d",
                           panel->name, panel->tiles[i].first_line + shown);
        }
    }
    return DG_OK;
}

static dg_status check_chip(const dg_device *device, const dg_chip *chip, bool scrolls)
{
    if (!chip || chip->struct_size != sizeof *chip) {
        return DG_FAIL(
            DG_ERR_VERSION,
            "set the dg_chip's struct_size to sizeof(dg_chip), which is %zu in this release",
            sizeof *chip);
    }
    if (!chip->layout || !chip->write) {
        return DG_FAIL(DG_ERR_ARG, "a dg_chip needs a layout and a write function");
    }
    if (chip->word_bytes & (chip->word_bytes - 1) || chip->word_bytes > DG_WHOLE_LINE ||
        chip->line_seek_cost < chip->seek_cost) {
        return DG_FAIL(DG_ERR_ARG, "a dg_chip's word_bytes must be a power of two up to 64, and "
                                   "its line_seek_cost at least its seek_cost");
    }
    if (chip->layout == dg_bytes_are_columns && (chip->word_bytes > 1 || chip->fold_rows)) {
        return DG_FAIL(DG_ERR_ARG, "a dg_chip's word_bytes and fold_rows need dg_bytes_are_rows");
    }
    if (scrolls && (!device->state || !chip->send_start_line)) {
        return DG_FAIL(DG_ERR_ARG, "dg_planner_scroll needs a dg_planner_state and the dg_chip's "
                                   "send_start_line");
    }
    return check_ring(device->panel, chip, scrolls);
}

bool dg_chip_is_sound(dg_device *device, const dg_chip *chip, bool scrolls)
{
    if (device->status == DG_OK) {
        dg_device_note(device, check_chip(device, chip, scrolls));
    }
    return device->status == DG_OK;
}
#endif
