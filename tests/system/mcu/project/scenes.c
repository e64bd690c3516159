/* Draws on each controller, whole and in strips, and prints the traces and the canvases. */
#include "console.h"
#include "tracing_board.h"

#include <dotglass/dotglass.h>

/* At an odd address, because this processor faults on an unaligned word. */
static _Alignas(4) uint8_t memory[1 + 2 * DG_CANVAS_BYTES(128, 128)];
static union {
    dg_hd61202_state hd61202;
    dg_hd44102_state hd44102;
    dg_sed1330_state sed1330;
    dg_hd44780_state hd44780;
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
        expect_ok(dg_hd44780_print(&lcd, 0, 1, "Łódź 21°C"));
        expect_ok(dg_hd44780_hbar(&lcd, (dg_rect){0, 2, 20, 1}, 37 + *(int *)frame, 0, 100));
        return;
    }
    expect_ok(dg_draw_text(canvas, 3, 1, &dg_font_seiko8x8, "Grüße 21°C", DG_INK_SET));
    expect_ok(dg_draw_text_box(
        canvas, (dg_rect){61, 11, 60, 16}, &dg_font_5x7, "Wrapped, then cut short →",
        &(dg_text_style){.align = DG_ALIGN_RIGHT, .ellipsis = true}, DG_INK_XOR));
    dg_draw_line(canvas, -2000000000, -1000000000, 2000000000, 1000000020, DG_INK_XOR);
    expect_ok(dg_fill_polygon(canvas, star, 5, DG_INK_XOR));
    expect_ok(
        dg_draw_polyline(canvas, star, 3, &(dg_stroke){.thickness = 3, .dash = 5}, DG_INK_XOR));
    dg_fill_pie(canvas, 62, 48, 14, 30, 250, DG_INK_XOR);
    dg_draw_gauge(canvas, (dg_rect){80, 30, 44, 33}, 7, 0, 10, DG_INK_SET);
    dg_blit(canvas, 45, 13, &(dg_bitmap){.dots = checks.rows, .width = 13, .height = 4},
            DG_BLIT_COPY);
    dg_canvas_set_pattern(canvas, &checks);
    dg_fill_ellipse(canvas, (dg_rect){5, 60, 111, 30}, DG_INK_XOR);
}

static void play(const dg_panel *panel, const dg_driver *driver, bool strips)
{
    size_t size = DG_CANVAS_BYTES(panel->width, strips ? 8 : panel->height);
    dg_display_config config = {
        .panel = panel,
        .driver = driver,
        .bus = &wires.bus,
        .dots = memory + 1,
        .dots_size = size,
        .shadow = strips ? NULL : memory + 1 + size,
        .shadow_size = size,
        .state = &state,
        .state_size = sizeof state,
    };
    trace_panel(panel);
    expect_ok(dg_parallel_bus_init_6800(&wires, panel, &board, NULL));
    expect_ok(dg_display_init(&lcd, &config));
    for (int frame = 0; frame < 2; frame++) {
        expect_ok(dg_display_paint(&lcd, draw, &frame));
    }
    console_print("# canvas");
    for (size_t i = 0; !strips && i < size; i++) {
        trace_hex(memory[1 + i]);
    }
    console_print("\n");
}

int main(void)
{
    static dg_panel characters;
    expect_ok(dg_hd44780_make_panel(&characters, 20, 4, 0));
    for (int strips = 0; strips < 2; strips++) {
        play(&dg_panel_g1216, strips ? &dg_driver_hd61202_small : &dg_driver_hd61202, strips);
        play(&dg_panel_f1016, &dg_driver_hd44102, strips);
        play(&dg_panel_g121c, &dg_driver_sed1330, strips);
        play(&characters, &dg_driver_hd44780, strips);
    }
    return 0;
}
