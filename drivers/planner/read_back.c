/* Reading the picture back. The page controllers' part is here rather than in their drivers'
 * tables, so that firmware which never reads does not link it. */
#include "core/draw/canvas.h"
#include "drivers/planner/columns.h"
#include "drivers/planner/paged.h"

/* Sets the dots of `glass` that `tile` shows of a page. */
static void read_page(dg_device *device, const dg_paged_kind *kind, const DG_FLASH dg_tile *tile,
                      int page, dg_canvas *glass)
{
    const dg_paged_state *state = device->state;
    int width = device->panel->tile_width, height = device->panel->tile_height;
    if (kind->set_page) {
        dg_paged_put(device, 1U << tile->chip, (unsigned)(kind->set_page + page));
    }
    dg_paged_put(device, 1U << tile->chip, (unsigned)(kind->set_column + page * kind->page_weight));
    (void)dg_paged_get(device, tile->chip, DG_REGISTER_DATA); /* the latch holds an older byte */
    for (int column = 0; column < width; column++) {
        int x = tile->x + (tile->flags & DG_TILE_MIRROR_X ? width - 1 - column : column);
        unsigned dots = dg_paged_get(device, tile->chip, DG_REGISTER_DATA);
        for (int line = 8 * page - (int)state->planner.start_line; dots; dots >>= 1, line++) {
            int row = (line & ((int)kind->chip.ring_rows - 1)) - tile->first_line;
            int y = dg_tile_y(tile, height, row);
            if (dots & 1 && (unsigned)row < (unsigned)height && x < glass->width &&
                y < glass->height) {
                glass->dots[y * glass->stride + (x >> 3)] |= (uint8_t)(0x80 >> (x & 7));
            }
        }
    }
}

static dg_status read_pages(dg_device *device, const dg_paged_kind *kind, dg_canvas *glass)
{
    for (int i = 0; i < device->panel->tile_count; i++) {
        for (int page = 0; page < (int)kind->chip.ring_rows / 8; page++) {
            read_page(device, kind, &device->panel->tiles[i], page, glass);
        }
    }
    return DG_OK;
}

/* NULL for another kind of controller. */
static const dg_paged_kind *paged_kind(const dg_driver *driver)
{
    const dg_driver_extension *extension = driver->extension;
    return extension && extension->describe == dg_paged_describe ? driver->extension : NULL;
}

dg_status dg_display_read(dg_display *display, dg_canvas *glass)
{
    if (!display) {
        return DG_FAIL_NO_DISPLAY();
    }
    dg_device *device = &display->device;
    const dg_panel *panel = device->panel;
    if (!glass || glass->dots == display->canvas.dots || glass->width != (int)panel->width ||
        glass->height != (int)panel->height || glass->rows != glass->height) {
        return DG_FAIL(DG_ERR_ARG, "reading back needs a separate canvas of %dx%d dots",
                       panel->width, panel->height);
    }
    const dg_driver *driver = display->driver;
    const dg_paged_kind *kind = paged_kind(driver);
    if (!(device->bus->flags & DG_BUS_READS) || (!driver->read && !kind)) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "cannot read back: the %s is write-only",
                       driver->read || kind ? "bus" : "driver");
    }
    if (device->stale) {
        return DG_FAIL(DG_ERR_BUS, "cannot read back until a flush has repaired the glass");
    }
    dg_flush_report report = device->report;
    dg_canvas_hold(glass, 0, glass->height);
    dg_canvas_clear(glass);
    dg_device_begin(device);
    dg_device_note(device,
                   driver->read ? driver->read(device, glass) : read_pages(device, kind, glass));
    device->report = report;
    return dg_device_end(device, false);
}
