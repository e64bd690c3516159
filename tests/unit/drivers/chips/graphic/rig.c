#include "rig.h"

#include <stdlib.h>

const rig_module rig_modules[] = {
    {"ssd1306-128x64", 0},
    {"ssd1306-128x32", DG_BUS_I2C},
    {"ssd1306-72x40", 0},
    {"ssd1306-64x48", 0},
    {"ssd1309-128x64", 0},
    {"ssd1315-128x64", DG_BUS_I2C},
    {"sh1106-128x64", 0},
    {"sh1107-128x128", 0},
    {"sh1107-64x128", 0},
    {"st7565-128x64", 0},
    {"st7567-128x64", 0},
    {"uc1701-128x64", 0},
    {"pcd8544-84x48", 0},
    {"st7920-128x64", 0},
    {"t6963c-240x128", 0},
    {"t6963c-240x64", DG_BUS_READS},
    {"sharp-144x168", 0},
    {"sharp-400x240", 0},

    {"ssd1306-128x32,width=96,height=16,first_column=5,first_line=8,reverse_x=no", 0},
    {"ssd1306-72x40,reverse_y=no,first_line=60,external_supply", 0},
    {"sh1106-128x64,first_column=0,reverse_x=no,reverse_y=no,external_supply", 0},
    {"sh1107-128x128,first_column=96,reverse_y", 0},
    {"sh1107-64x128,reverse_x,first_line=32", 0},
    {"st7565-128x64,first_column=1,first_line=32,external_supply", 0},
    {"st7567-128x64,height=32", 0},
    {"uc1701-128x64,width=102,reverse_x,reverse_y=no", 0},
    {"st7920-128x64", DG_BUS_READS | DG_BUS_4BIT},
    {"st7920-128x64,width=192,height=32", DG_BUS_READS},
    {"t6963c-240x64,width=100,height=20", 0},
    {"sharp-144x168,width=160,height=68", 0},
    {NULL, 0},
};

void rig_power_on(rig *r, const rig_module *module, rig_memory memory, bool strips)
{
    *r = (rig){.module = module, .memory = memory, .strips = strips, .seed = 2463534242U};
    dg_panel panel;
    CHECK_OK(dg_panel_find(&panel, module->panel));
    CHECK_OK(dg_model_new(&r->model, &panel, &(dg_model_config){.bus_flags = module->bus_flags}));
    flaky_bus_init(&r->flaky, dg_model_bus(r->model));
    CHECK_OK(dg_canvas_new(&r->scene, panel.width, panel.height));
}

dg_status rig_start(rig *r)
{
    const dg_panel *panel = dg_model_panel(r->model);
    dg_status status = dg_display_open(&r->display, NULL,
                                       &(dg_open_config){.own_panel = panel,
                                                         .own_bus = &r->flaky.bus,
                                                         .no_shadow = r->memory != RIG_SHADOW,
                                                         .strip_rows = r->strips ? 8 : 0});
    if (status == DG_OK && r->memory == RIG_CHECKSUMS) {
        size_t size = DG_CHECKSUM_BYTES(panel->width, panel->height);
        r->checksums = malloc(size);
        CHECK_OK(dg_display_use_checksums(r->display, r->checksums, size));
    }
    return status;
}

void rig_open(rig *r, const rig_module *module, rig_memory memory, bool strips)
{
    rig_power_on(r, module, memory, strips);
    CHECK_OK(rig_start(r));
}

void rig_close(rig *r)
{
    CHECK_OK(dg_display_close(r->display));
    dg_model_free(r->model);
    dg_canvas_free(r->scene);
    free(r->checksums);
}

void rig_rotate(rig *r, int degrees, bool mirror)
{
    CHECK_OK(dg_display_set_orientation(r->display, degrees, mirror));
    r->degrees = degrees;
    r->mirror = mirror;
    const dg_canvas *canvas = dg_display_canvas(r->display);
    dg_canvas_free(r->scene);
    CHECK_OK(dg_canvas_new(&r->scene, canvas->width, canvas->height));
}

static void run_on_each(rig_memory memory, bool strips, void (*scenario)(rig *))
{
    for (const rig_module *module = rig_modules; module->panel; module++) {
        rig r;
        rig_open(&r, module, memory, strips);
        scenario(&r);
        rig_close(&r);
    }
}

void rig_in_every_mode(bool strips, void (*scenario)(rig *))
{
    for (int memory = 0; memory < RIG_MEMORIES; memory++) {
        run_on_each((rig_memory)memory, strips, scenario);
    }
}

void rig_with_shadow(void (*scenario)(rig *))
{
    run_on_each(RIG_SHADOW, false, scenario);
}

void rig_draw(dg_canvas *canvas, void *context)
{
    const rig *r = context;
    dg_bitmap bitmap = dg_canvas_bitmap(r->scene);
    dg_blit(canvas, 0, 0, &bitmap, DG_BLIT_COPY);
}

int rig_show(rig *r)
{
    dg_status status = dg_display_paint(r->display, rig_draw, r);
    if (status != DG_OK) {
        cr_assert_fail("%s, memory %d, %d degrees, fault at %ld: %s", r->module->panel, r->memory,
                       r->degrees, r->flaky.fail_at, dg_error_message(status));
    }
    rig_expect_scene(r);
    return rig_writes(r);
}

int rig_writes(const rig *r)
{
    const dg_flush_report *report = dg_display_report(r->display);
    return (int)(report->commands + report->data);
}

static int wrong_turned_dots(const rig *r, const dg_canvas *glass)
{
    int wrong = 0, right = glass->width - 1, bottom = glass->height - 1;
    for (int y = 0; y < r->scene->height; y++) {
        for (int x = 0; x < r->scene->width; x++) {
            int u = r->mirror ? r->scene->width - 1 - x : x;
            const int places[4][2] = {
                {u, y}, {right - y, u}, {right - u, bottom - y}, {y, bottom - u}};
            const int *place = places[r->degrees / 90];
            wrong +=
                test_dot(glass, place[0], place[1]) != (test_dot(r->scene, x, y) != r->inverse);
        }
    }
    return wrong;
}

void rig_expect_scene(rig *r)
{
    const dg_canvas *glass = dg_model_glass(r->model, 0);
    int wrong = r->degrees || r->mirror || r->inverse ? wrong_turned_dots(r, glass)
                                                      : test_wrong_dots(glass, r->scene);
    if (wrong) {
        cr_assert_fail("%s, memory %d%s, %d degrees%s, fault at %ld: %d wrong dots",
                       r->module->panel, r->memory, r->strips ? " in strips" : "", r->degrees,
                       r->mirror ? " mirrored" : "", r->flaky.fail_at, wrong);
    }
}

dg_rect rig_everything(const rig *r)
{
    return (dg_rect){0, 0, r->scene->width, r->scene->height};
}

dg_rect rig_random_area(rig *r)
{
    int x = test_random(&r->seed, r->scene->width), y = test_random(&r->seed, r->scene->height);
    return (dg_rect){x, y, 1 + test_random(&r->seed, 40), 1 + test_random(&r->seed, 20)};
}

void rig_noise(rig *r, dg_rect area)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            dg_draw_dot(r->scene, x, y, test_random(&r->seed, 2) ? DG_INK_SET : DG_INK_CLEAR);
        }
    }
}

void rig_scroll(rig *r, int rows)
{
    dg_scroll(r->scene, rig_everything(r), 0, -rows);
    rig_noise(r, (dg_rect){0, rows > 0 ? r->scene->height - rows : 0, r->scene->width, abs(rows)});
}
