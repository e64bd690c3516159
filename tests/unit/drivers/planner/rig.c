#include "rig.h"

#include <stdlib.h>
#include <string.h>

const char *const rig_panels[] = {
    "g1216",
    "g1213",
    "ew13b10",
    "ks0108-192x64",
    "f1016",
    "g1213,tile2=64:0:0:32:1",
    "g1213,tile1=0:0:0:32:2,tile2=64:0:0:0:3",
    "g1216,tile1=64:0:0:0:3,tile2=0:0:1:0:2",
    "f1016,tile1=50:32:0:0:3,tile2=0:32:1:0:1,tile3=50:0:2:0:2,tile4=0:0:3:0:0",
    "g1216,width=122,height=32,tile_width=61,tile_height=32,tile1=0:0:0:8:0,tile2=61:0:1:32:1",
    "g1216,width=117,height=59,tile2=64:0:1:0:3",
    "g1213,width=63,height=42,tile_width=63,tile_height=21,tile1=0:0:0:3:0,tile2=0:21:0:29:2",
    ("f1016,width=150,chips=6,tile_count=6,select_lines=6,select=1:2:4:8:16:32,"
     "tile5=100:0:4:0:0,tile6=100:32:5:0:3"),
    NULL,
};

static void new_scene(rig *r)
{
    r->canvas = dg_display_canvas(&r->display);
    dg_canvas_free(r->scene);
    CHECK_OK(dg_canvas_new(&r->scene, r->canvas->width, r->canvas->height));
}

/* Each buffer is allocated at its exact size, for the sanitizer. */
void rig_prepare(rig *r, const char *panel, unsigned mode)
{
    *r = (rig){.mode = mode, .seed = 1 + mode + 97 * (uint32_t)strlen(panel)};
    CHECK_OK(dg_panel_find(&r->panel, panel));
    dg_model_config strict = {
        .instant_bus = true, .bus_flags = mode & RIG_READS ? DG_BUS_READS : 0, .seed = r->seed};
    CHECK_OK(dg_model_new(&r->model, &r->panel, &strict));
    flaky_bus_init(&r->flaky, dg_model_bus(r->model));

    int width = r->panel.width, height = r->panel.height;
    dg_display_config *config = &r->config;
    config->panel = &r->panel;
    config->bus = &r->flaky.bus;
    config->no_scroll = mode & RIG_NO_SCROLL;
    config->dots_size =
        mode & RIG_STRIP ? DG_CANVAS_BYTES(width, 8) : DG_TURNED_BYTES(width, height);
    config->dots = malloc(config->dots_size);
    config->turn_buffer = malloc(config->dots_size);
    if (!(mode & RIG_NO_SHADOW)) {
        config->shadow_size = DG_CANVAS_BYTES(width, height);
        config->shadow = malloc(config->shadow_size);
    }
    if (mode & RIG_SMALL) {
        config->driver = &dg_driver_hd61202_small;
    } else {
        bool hd44102 = strcmp(r->panel.controller, "hd44102") == 0;
        config->driver = hd44102 ? &dg_driver_hd44102 : &dg_driver_hd61202;
        config->state_size = hd44102 ? sizeof(dg_hd44102_state) : sizeof(dg_hd61202_state);
        config->state = malloc(config->state_size);
    }
}

void rig_open(rig *r, const char *panel, unsigned mode)
{
    rig_prepare(r, panel, mode);
    CHECK_OK(dg_display_init(&r->display, &r->config));
    if (mode & RIG_CHECKSUMS) {
        /* Tiles that hide rows of their chips need more than DG_CHECKSUM_BYTES(). */
        size_t size = r->panel.chips * DG_CHECKSUM_BYTES(r->panel.tile_width, 64);
        r->checksums = calloc(1, size);
        CHECK_OK(dg_display_use_checksums(&r->display, r->checksums, size));
    }
    new_scene(r);
}

void rig_close(rig *r)
{
    free(r->config.dots);
    free(r->config.turn_buffer);
    free(r->config.shadow);
    free(r->config.state);
    free(r->checksums);
    dg_canvas_free(r->scene);
    dg_model_free(r->model);
}

void rig_turn(rig *r, int degrees, bool mirror)
{
    CHECK_OK(dg_display_set_orientation(&r->display, degrees, mirror));
    r->degrees = degrees;
    r->mirror = mirror;
    new_scene(r);
}

void rig_paint_scene(dg_canvas *canvas, void *context)
{
    dg_bitmap scene = dg_canvas_bitmap(((rig *)context)->scene);
    dg_blit(canvas, 0, 0, &scene, DG_BLIT_COPY);
}

int rig_writes(const rig *r)
{
    const dg_flush_report *report = dg_display_report(&r->display);
    return (int)(report->commands + report->data);
}

int rig_show(rig *r)
{
    CHECK_OK(dg_display_paint(&r->display, rig_paint_scene, r));
    rig_expect_scene(r);
    return rig_writes(r);
}

int rig_wrong_dots(rig *r)
{
    const dg_canvas *glass = dg_model_glass(r->model, 0);
    int width = r->scene->width, height = r->scene->height, wrong = 0;
    if (!r->degrees && !r->mirror) {
        bool same = memcmp(glass->dots, r->scene->dots, DG_CANVAS_BYTES(width, height)) == 0;
        return same ? 0 : test_wrong_dots(glass, r->scene);
    }
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            int u = r->mirror ? width - 1 - x : x;
            dg_point turned[] = {
                {u, y}, {height - 1 - y, u}, {width - 1 - u, height - 1 - y}, {y, width - 1 - u}};
            dg_point at = turned[r->degrees / 90];
            wrong += test_dot(r->scene, x, y) != test_dot(glass, at.x, at.y);
        }
    }
    return wrong;
}

void rig_expect_scene(rig *r)
{
    int wrong = rig_wrong_dots(r);
    if (wrong) {
        cr_assert_fail("%s %dx%d, mode %u, %d degrees, mirror %d, seed now %u: %d wrong dots",
                       r->panel.name, r->panel.width, r->panel.height, r->mode, r->degrees,
                       r->mirror, r->seed, wrong);
    }
}

dg_rect rig_random_area(rig *r)
{
    dg_rect area;
    area.x = test_random(&r->seed, r->scene->width + 8) - 8;
    area.y = test_random(&r->seed, r->scene->height + 8) - 8;
    area.width = 1 + test_random(&r->seed, r->scene->width);
    area.height = 1 + test_random(&r->seed, r->scene->height);
    return area;
}

dg_rect rig_everything(const rig *r)
{
    return (dg_rect){0, 0, r->scene->width, r->scene->height};
}

void rig_noise(rig *r, dg_rect area)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            dg_draw_dot(r->scene, x, y, test_random(&r->seed, 7) < 3 ? DG_INK_SET : DG_INK_CLEAR);
        }
    }
}

void rig_scroll(rig *r, dg_rect area, int rows)
{
    dg_scroll(r->scene, area, 0, -rows);
    int top = rows > 0 ? area.y + area.height - rows : area.y;
    rig_noise(r, (dg_rect){area.x, top, area.width, abs(rows)});
}

void rig_stray(rig *r, unsigned chips, dg_register to, uint8_t byte)
{
    dg_bus *bus = dg_model_bus(r->model);
    CHECK_OK(bus->ops->wait(bus, 100000));
    CHECK_OK(bus->ops->write(bus, chips, to, &byte, 1));
    CHECK_OK(bus->ops->wait(bus, 100000));
}

static bool is_on_grid(const dg_panel *panel)
{
    bool on_grid = panel->tile_height % 8 == 0;
    for (int i = 0; i < panel->tile_count; i++) {
        on_grid &= panel->tiles[i].y % 8 == 0 && panel->tiles[i].first_line % 8 == 0;
    }
    return on_grid;
}

void rig_for_each(unsigned with, unsigned without, void (*scenario)(rig *))
{
    for (const char *const *name = rig_panels; *name; name++) {
        dg_panel panel;
        CHECK_OK(dg_panel_find(&panel, *name));
        for (unsigned mode = 0; mode < RIG_NO_SCROLL; mode++) {
            bool bare = mode & RIG_NO_SHADOW, small = mode & RIG_SMALL;
            bool refused = (small && (!bare || strcmp(panel.controller, "hd61202") != 0)) ||
                           (mode & RIG_CHECKSUMS && (small || !bare)) ||
                           (bare && mode & RIG_STRIP && !is_on_grid(&panel));
            if ((mode & with) == with && !(mode & without) && !refused) {
                rig r;
                rig_open(&r, *name, mode);
                rig_expect_scene(&r);
                scenario(&r);
                rig_close(&r);
            }
        }
    }
}
