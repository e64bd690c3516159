/* A scrolling picture on each graphic controller, whole and in strips. */
#include "console.h"
#include "core/arithmetic.h"
#include "player.h"

void draw_frame(dg_display *display, dg_canvas *canvas, int frame)
{
    static const dg_point star[] = {{20, 22}, {32, 58}, {2, 36}, {38, 36}, {8, 58}};
    static const dg_pattern checks = {{0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55}};
    (void)display;
    dg_canvas_set_origin(canvas, 0, -8 * frame);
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

int main(void)
{
    static const module modules[] = {
        {&dg_panel_g1216, &dg_driver_hd61202, true},
        {&dg_panel_f1016, &dg_driver_hd44102, true},
        {&dg_panel_g121c, &dg_driver_sed1330, true},
        {&dg_panel_ssd1306_128x64, &dg_driver_ssd1306, false},
        {&dg_panel_ssd1306_72x40, &dg_driver_ssd1306, false},
        {&dg_panel_sh1106_128x64, &dg_driver_sh1106, false},
        {&dg_panel_sh1107_64x128, &dg_driver_sh1107, false},
        {&dg_panel_st7567_128x64, &dg_driver_st7565, false},
        {&dg_panel_pcd8544_84x48, &dg_driver_pcd8544, false},
        {&dg_panel_st7920_128x64, &dg_driver_st7920, false},
        {&dg_panel_t6963c_240x64, &dg_driver_t6963c, false},
        {&dg_panel_sharp_144x168, &dg_driver_sharp, false},
    };
    for (size_t i = 0; i < DG_COUNT(modules); i++) {
        play(&modules[i], SHADOW);
        play(&modules[i], STRIPS_WITH_CHECKSUMS);
    }
    play(&(module){&dg_panel_g1216, &dg_driver_hd61202_small, true}, STRIPS);
    play(&(module){&dg_panel_ssd1306_128x64, &dg_driver_ssd1306_small, false}, STRIPS);
    console_exit(0);
}
