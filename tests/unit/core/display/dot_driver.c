#include "dot_driver.h"

static dg_status count_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    (void)chips, (void)to, (void)bytes, (void)count;
    rig *self = (rig *)bus;
    return ++self->writes == self->fail_at ? DG_ERR_BUS : DG_OK;
}

static dg_status skip_wait(dg_bus *bus, uint32_t ns)
{
    (void)bus, (void)ns;
    return DG_OK;
}

static dg_status count_frame(dg_bus *bus, bool frame_done)
{
    ((rig *)bus)->frames += frame_done;
    return DG_OK;
}

static dg_status start(dg_device *device, bool cold)
{
    ((rig *)device->bus)->warm_starts += !cold;
    return DG_OK;
}

static dg_status send_dots(dg_device *device, const dg_frame *frame)
{
    dg_rect area = frame->area;
    dg_rect held = frame->held;
    if (held.x % 8 || held.y % 8) {
        cr_assert_fail("the strip at %d,%d is off the grid", held.x, held.y);
    }
    if (area.width <= 0 || area.height <= 0) {
        cr_assert_fail("the area is empty");
    }
    for (; (int)device->resume < area.width * area.height; device->resume++) {
        if (!dg_device_room(device)) {
            return DG_PENDING;
        }
        int x = area.x + (int)device->resume % area.width;
        int y = area.y + (int)device->resume / area.width;
        uint8_t dot = frame->dots[(size_t)(y - held.y) * frame->stride + (size_t)(x - held.x) / 8] &
                      0x80 >> x % 8;
        dg_device_write(device, 1, DG_REGISTER_DATA, &dot, 1);
        if (device->status == DG_OK) {
            dg_draw_dot(&((rig *)device->bus)->glass, x, y, dot ? DG_INK_SET : DG_INK_CLEAR);
        }
    }
    return DG_OK;
}

void rig_start(rig *self, size_t dots_size)
{
    static const dg_bus_ops bus = {
        .struct_size = sizeof bus, .write = count_write, .wait = skip_wait, .commit = count_frame};
    static const dg_driver driver = {.struct_size = sizeof driver,
                                     .abi_version = DG_ABI_VERSION,
                                     .controller = "dots",
                                     .start = start,
                                     .send = send_dots};
    static const dg_panel panel = {.width = GLASS_WIDTH,
                                   .height = GLASS_HEIGHT,
                                   .chips = 1,
                                   .controller = "dots",
                                   .name = "rig"};
    *self = (rig){.bus = {.ops = &bus}};
    self->config = (dg_display_config){.panel = &panel,
                                       .driver = &driver,
                                       .bus = &self->bus,
                                       .dots = self->dots,
                                       .dots_size = dots_size,
                                       .turn_buffer = self->turned};
    CHECK_OK(dg_canvas_init(&self->glass, GLASS_WIDTH, GLASS_HEIGHT, self->glass_dots, RIG_BYTES));
    CHECK_OK(dg_display_init(&self->display, &self->config));
    self->canvas = dg_display_canvas(&self->display);
}
