/* Draws on each controller, whole and in strips, and prints the traces and the canvases. */
#include "console.h"
#include "core/arithmetic.h"
#include "tracing_board.h"
#include "tracing_bus.h"

#include <dotglass/dotglass.h>

/* At an odd address, because this processor faults on an unaligned word. */
static _Alignas(4) uint8_t memory[1 + 2 * DG_CANVAS_BYTES(144, 168)];
static uint16_t checksums[DG_CHECKSUM_BYTES(144, 168) / sizeof(uint16_t)];
static union {
    dg_hd61202_state hd61202;
    dg_hd44102_state hd44102;
    dg_sed1330_state sed1330;
    dg_hd44780_state hd44780;
    dg_graphic_state others;
} state;
static dg_parallel_bus wires;
static dg_display lcd;

static void expect_ok(dg_status status)
{
    if (status != DG_OK) {
        console_print(dg_error_message(status));
        console_exit(1);
    }
}

static void draw(dg_canvas *canvas, void *frame)
{
    static const dg_point star[] = {{20, 22}, {32, 58}, {2, 36}, {38, 36}, {8, 58}};
    static const dg_pattern checks = {{0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55}};
    dg_canvas_set_origin(canvas, 0, -8 * *(int *)frame);
    if (dg_display_panel(&lcd)->columns) {
        expect_ok(dg_hd44780_print(&lcd, 0, 0, "Łódź 21°C"));
        expect_ok(dg_hd44780_hbar(&lcd, (dg_rect){0, 1, 16, 1}, 37 + *(int *)frame, 0, 100));
        return;
    }
    expect_ok(dg_draw_text(canvas, 3, 1, &dg_font_seiko8x8, "Grüße 21°C", DG_INK_SET));
    expect_ok(dg_draw_text_box(
        canvas, (dg_rect){61, 11, 60, 16}, &dg_font_5x7, "Wrapped, then cut short →",
        &(dg_text_style){.align = DG_ALIGN_RIGHT, .ellipsis = true}, DG_INK_XOR));
    dg_draw_line(canvas, -30000, -15000, 30000, 15020, DG_INK_XOR);
    expect_ok(dg_fill_polygon(canvas, star, 5, DG_INK_XOR));
    expect_ok(
        dg_draw_polyline(canvas, star, 3, &(dg_stroke){.thickness = 3, .dash = 5}, DG_INK_XOR));
    dg_fill_pie(canvas, 62, 48, 14, 30, 250, DG_INK_XOR);
    dg_draw_gauge(canvas, (dg_rect){80, 30, 44, 33}, 7, 0, 10, DG_INK_SET);
    dg_canvas_set_pattern(canvas, &checks);
    dg_fill_ellipse(canvas, (dg_rect){5, 60, 111, 30}, DG_INK_XOR);
}

typedef enum { SHADOW, STRIPS, STRIPS_WITH_CHECKSUMS } memory_choice;

static void play(const dg_panel *panel, const dg_driver *driver, dg_bus *bus, memory_choice choice)
{
    size_t size = DG_CANVAS_BYTES(panel->width, choice == SHADOW ? panel->height : 8);
    dg_display_config config = {
        .panel = panel,
        .driver = driver,
        .bus = bus,
        .dots = memory + 1,
        .dots_size = size,
        .shadow = choice == SHADOW ? memory + 1 + size : NULL,
        .shadow_size = size,
        .state = &state,
        .state_size = sizeof state,
    };
    trace_panel(panel);
    if (bus == &wires.bus) {
        expect_ok(dg_parallel_bus_init_6800(&wires, panel, &board, NULL));
    }
    expect_ok(dg_display_init(&lcd, &config));
    if (choice == STRIPS_WITH_CHECKSUMS) {
        expect_ok(dg_display_use_checksums(&lcd, checksums, sizeof checksums));
    }
    for (int frame = 0; frame < 2; frame++) {
        expect_ok(dg_display_paint(&lcd, draw, &frame));
    }
    console_print("# canvas");
    for (size_t i = 0; choice == SHADOW && i < size; i++) {
        trace_hex(memory[1 + i]);
    }
    console_print("\n");
}

int main(void)
{
    static const dg_panel characters = DG_HD44780_PANEL(20, 4, &dg_rom_a00);
    static const struct {
        const dg_panel *panel;
        const dg_driver *driver;
        dg_bus *bus;
    } modules[] = {
        {&dg_panel_g1216, &dg_driver_hd61202, &wires.bus},
        {&dg_panel_f1016, &dg_driver_hd44102, &wires.bus},
        {&dg_panel_g121c, &dg_driver_sed1330, &wires.bus},
        {&dg_panel_ssd1306_128x64, &dg_driver_ssd1306, &tracing_bus},
        {&dg_panel_ssd1306_72x40, &dg_driver_ssd1306, &tracing_bus},
        {&dg_panel_sh1106_128x64, &dg_driver_sh1106, &tracing_bus},
        {&dg_panel_sh1107_64x128, &dg_driver_sh1107, &tracing_bus},
        {&dg_panel_st7567_128x64, &dg_driver_st7565, &tracing_bus},
        {&dg_panel_pcd8544_84x48, &dg_driver_pcd8544, &tracing_bus},
        {&dg_panel_st7920_128x64, &dg_driver_st7920, &tracing_bus},
        {&dg_panel_t6963c_240x64, &dg_driver_t6963c, &tracing_bus},
        {&dg_panel_sharp_144x168, &dg_driver_sharp, &tracing_bus},
        {&characters, &dg_driver_hd44780, &wires.bus},
        {&dg_panel_aip31068_16x2, &dg_driver_hd44780, &tracing_bus},
        {&dg_panel_st7032_16x2, &dg_driver_hd44780, &tracing_bus},
        {&dg_panel_st7036_16x3, &dg_driver_hd44780, &tracing_bus},
        {&dg_panel_us2066_20x4, &dg_driver_hd44780, &tracing_bus},
        {&dg_panel_ws0010_16x2, &dg_driver_hd44780, &tracing_bus},
        {&dg_panel_ks0073_20x4, &dg_driver_hd44780, &tracing_bus},
    };
    for (size_t i = 0; i < DG_COUNT(modules); i++) {
        const dg_panel *panel = modules[i].panel;
        play(panel, modules[i].driver, modules[i].bus, SHADOW);
        play(panel, modules[i].driver, modules[i].bus,
             panel->columns ? STRIPS : STRIPS_WITH_CHECKSUMS);
    }
    play(&dg_panel_g1216, &dg_driver_hd61202_small, &wires.bus, STRIPS);
    play(&dg_panel_ssd1306_128x64, &dg_driver_ssd1306_small, &tracing_bus, STRIPS);
    console_exit(0);
}
