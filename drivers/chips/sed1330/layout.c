/* Lays layers out in the controller's RAM and in the caller's, and flushes all but layer 0. */
#include "drivers/chips/sed1330/layout.h"

#include "core/display/flush_pass.h"
#include "core/draw/canvas.h"
#include "core/status.h"
#include "drivers/chips/sed1330/driver.h"

#include <string.h>

#define CHARACTER_BYTES (sizeof(uint32_t) * DG_SED1330_MAX_GLYPHS)

dg_status dg_sed1330_find_device(dg_display *display, dg_device **device)
{
    return dg_display_device(display, &dg_driver_sed1330, device);
}

dg_status dg_sed1330_find_layer(dg_display *display, int layer, dg_device **device, int *index)
{
    dg_status status = dg_sed1330_find_device(display, device);
    if (status != DG_OK) {
        return status;
    }
    const ram_plan *plan = plan_of(*device);
    *index = layer == DG_SED1330_TEXT ? CELL_SCREEN : layer;
    if (layer == DG_SED1330_TEXT) {
        return plan->text.cell_height
                   ? DG_OK
                   : DG_FAIL(DG_ERR_ARG, "there is no text layer; set a layout that has one");
    }
    if (layer < 0 || layer >= (plan->text.cell_height ? 1 : plan->screen_count)) {
        return DG_FAIL(DG_ERR_ARG, "the layout has no graphics layer %d", layer);
    }
    return DG_OK;
}

dg_status dg_sed1330_check_range(const char *what, int value, int least, int most)
{
    (void)what; /* firmware builds have no messages */
    return value >= least && value <= most
               ? DG_OK
               : DG_FAIL(DG_ERR_ARG, "%s must be %d to %d, not %d", what, least, most, value);
}

static bool send_layer(dg_device *device, int index, bool fresh)
{
    ram_screen *screen = &plan_of(device)->screens[index];
    dg_canvas *canvas = &screen->canvas;
    if (fresh) {
        bool whole = screen->shadow || screen->untrusted;
        dg_canvas_mark_dirty(canvas, whole ? (dg_rect){0, 0, canvas->width, canvas->height}
                                           : screen->unsent);
        screen->unsent = dg_canvas_get_dirty(canvas);
        dg_canvas_forget_dirty(canvas);
    }
    dg_frame frame = {
        .dots = canvas->dots,
        .stride = (size_t)canvas->stride,
        .held = {0, 0, canvas->width, canvas->height},
        .area = screen->unsent,
        .rewrite = !screen->shadow || screen->untrusted,
    };
    if (!dg_sed1330_send_screen(device, index, &frame, fresh)) {
        return false;
    }
    screen->unsent = (dg_rect){0};
    screen->untrusted = false;
    return true;
}

/* Goes from the last screen to the first, so that glyphs arrive before the cells that show them.
 * `resume` counts two steps for each: begun, and done. */
static dg_status send_layers(dg_device *device)
{
    ram_plan *plan = plan_of(device);
    for (int index = plan->screen_count - 1 - (int)(device->resume / 2); index > 0; index--) {
        bool fresh = device->resume % 2 == 0;
        device->resume |= 1;
        if (!send_layer(device, index, fresh)) {
            return DG_PENDING;
        }
        device->resume++;
    }
    return DG_OK;
}

static dg_status size_screen(ram_screen *screen, const char *what, int rows, int least)
{
    rows = rows ? rows : least;
    screen->rows = (uint16_t)rows;
    return dg_sed1330_check_range(what, rows, least, DG_CANVAS_MAX_SIDE);
}

static dg_status size_text(ram_plan *plan, const dg_sed1330_layout *layout, int glass_height)
{
    int cell_height = layout->mode == DG_SED1330_TEXT_8X16 ? 16 : 8;
    plan->text.cell_height = (uint8_t)cell_height;
    plan->text.form[1] |= (uint8_t)(cell_height - 1);
    plan->screen_count = SCREENS;
    plan->screens[GLYPH_SCREEN].rows =
        (uint16_t)((DG_SED1330_MAX_GLYPHS * cell_height + plan->pitch - 1) / plan->pitch);
    return size_screen(&plan->screens[CELL_SCREEN], "the layout's text_rows", layout->text_rows,
                       (glass_height + cell_height - 1) / cell_height);
}

static dg_status size_screens(ram_plan *plan, const dg_sed1330_layout *layout,
                              const dg_panel *panel)
{
    int width = layout->width ? layout->width : (int)panel->width;
    dg_status status = DG_CHECK_SIZE(layout);
    if (status != DG_OK) {
        return status;
    }
    if (dg_sed1330_check_range("the layout's mode", (int)layout->mode, 0, DG_SED1330_TEXT_8X16) ||
        dg_sed1330_check_range("the layout's width", width, panel->width, DG_SED1330_MAX_WIDTH)) {
        return DG_ERR_ARG;
    }
    bool text = layout->mode >= DG_SED1330_TEXT_8X8;
    plan->width = (uint16_t)width;
    plan->pitch = (uint16_t)DG_CANVAS_BYTES(width, 1);
    plan->screen_count = (uint8_t)(text ? 1 : layout->mode + 1);
    for (int i = 0; i < SCREENS && status == DG_OK; i++) {
        if (i < plan->screen_count) {
            status = size_screen(&plan->screens[i], "a layer's height", layout->heights[i],
                                 panel->height);
        } else if (layout->heights[i]) {
            status = DG_FAIL(DG_ERR_ARG,
                             "the layout has a height for layer %d, which its mode lacks", i);
        }
    }
    if (status == DG_OK && !text && layout->text_rows) {
        status = DG_FAIL(DG_ERR_ARG, "the layout has text_rows, but its mode has no text");
    }
    return status == DG_OK && text ? size_text(plan, layout, panel->height) : status;
}

static uint32_t screen_bytes(const ram_plan *plan, int index)
{
    return (uint32_t)plan->screens[index].rows * plan->pitch;
}

static dg_status place_screens(ram_plan *plan, const dg_panel *panel)
{
    uint32_t end = 0;
    for (int i = 0; i < plan->screen_count; i++) {
        plan->screens[i].address = (uint16_t)end;
        end += screen_bytes(plan, i);
    }
    if (end > panel->ram_bytes) {
        return DG_FAIL(DG_ERR_LIMIT,
                       "the layers do not fit: they need %lu bytes of display RAM, and %.23s has "
                       "%lu (its ram_bytes)",
                       (unsigned long)end, panel->name, (unsigned long)panel->ram_bytes);
    }
    return DG_OK;
}

/* A screen 0 of the glass's size stays in the display's own canvas and shadow. */
static int first_new_screen(const dg_device *device, const ram_plan *plan)
{
    return fits_glass(plan, device->panel);
}

static uint32_t memory_needed(const dg_device *device, const ram_plan *plan)
{
    uint32_t size = 0;
    for (int i = first_new_screen(device, plan); i < plan->screen_count; i++) {
        size += screen_bytes(plan, i) * (device->shadow ? 2 : 1);
    }
    return size + (uint32_t)(plan->text.cell_height ? CHARACTER_BYTES : 0);
}

/* Gives `size` bytes in `*memory`, and frees those of the layout before. */
static dg_status obtain_memory(dg_display *display, const dg_sed1330_layout *layout, uint32_t size,
                               void **memory)
{
    *memory = layout->memory;
#ifdef DG_FREESTANDING
    (void)display;
    return size > (*memory ? layout->memory_size : 0) ? DG_ERR_MEMORY : DG_OK;
#else
    if (*memory && layout->memory_size < size) {
        return DG_FAIL(DG_ERR_MEMORY, "the layers need %lu bytes of memory, but memory_size is %zu",
                       (unsigned long)size, layout->memory_size);
    }
    dg_status status = !*memory && size ? dg_display_allocate(display, size, memory) : DG_OK;
    if (status == DG_OK) {
        driver_state *state = state_of(&display->device);
        dg_display_release(display, state->allocation);
        state->allocation = layout->memory ? NULL : *memory;
    }
    return status;
#endif
}

static void restore_canvases(dg_display *display)
{
    const dg_panel *panel = display->device.panel;
    driver_state *state = state_of(&display->device);
    state->own_dots = state->own_dots ? state->own_dots : display->canvas.dots;
    display->canvas.dots = state->own_dots;
    dg_display_shape_canvas(display, panel->width, panel->height,
                            dg_rows_held(panel->width, panel->height, display->dots_size));
    for (int i = 0; i < SCREENS; i++) {
        (void)dg_canvas_init(&state->plan.screens[i].canvas, 1, 1, &state->spare_dots, 1);
    }
}

static void share_memory(dg_display *display, uint8_t *memory)
{
    const dg_device *device = &display->device;
    ram_plan *plan = plan_of(device);
    for (int i = first_new_screen(device, plan); i < plan->screen_count; i++) {
        ram_screen *screen = &plan->screens[i];
        size_t size = (size_t)screen_bytes(plan, i);
        bool bytewise = i && plan->text.cell_height;
        (void)dg_canvas_init(i ? &screen->canvas : &display->canvas,
                             bytewise ? plan->pitch * 8 : plan->width, screen->rows, memory, size);
        memset(memory, bytewise && i == CELL_SCREEN ? ' ' : 0, size);
        screen->shadow = device->shadow ? memory + size : NULL;
        memory += device->shadow ? 2 * size : size;
    }
    plan->text.characters = memory;
}

dg_status dg_sed1330_set_layout(dg_display *display, const dg_sed1330_layout *layout)
{
    static const dg_sed1330_layout plain = {0};
    dg_device *device = NULL;
    dg_status status = dg_sed1330_find_device(display, &device);
    if (status != DG_OK) {
        return status;
    }
    if (display->orientation || state_of(device)->planner.checksum_count) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "a turned or mirrored display cannot have layers, nor "
                                           "can an inverted one, or one that keeps checksums");
    }
    layout = layout ? layout : &plain;
    ram_plan plan;
    dg_sed1330_plain_plan(device, &plan);
    void *memory = NULL;
    status = size_screens(&plan, layout, device->panel);
    status = status == DG_OK ? place_screens(&plan, device->panel) : status;
    uint32_t size = status == DG_OK ? memory_needed(device, &plan) : 0;
    status = status == DG_OK ? obtain_memory(display, layout, size, &memory) : status;
    if (status != DG_OK) {
        return status;
    }
    driver_state *state = state_of(device);
    state->plan = plan;
    unwind_ring(device);
    state->plan.unfilled = true;
    state->send_layers = send_layers;
    restore_canvases(display);
    display->flags &= (uint8_t)~DG_DISPLAY_HAS_LAYERS;
    if (size) {
        share_memory(display, memory);
        display->flags |= DG_DISPLAY_HAS_LAYERS;
    }
    dg_display_invalidate(display);
    return DG_OK;
}

dg_canvas *dg_sed1330_canvas(dg_display *display, int layer)
{
    dg_device *device = NULL;
    int index = 0;
    if (dg_sed1330_find_layer(display, layer, &device, &index) != DG_OK) {
        return NULL;
    }
    if (layer == DG_SED1330_TEXT) {
        (void)DG_FAIL(DG_ERR_ARG, "the text layer has no canvas; print on it instead");
        return NULL;
    }
    return index ? &plan_of(device)->screens[index].canvas : &display->canvas;
}
