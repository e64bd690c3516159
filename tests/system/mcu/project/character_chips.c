/* Text and a bar on each character controller, whole and in strips. */
#include "console.h"
#include "core/arithmetic.h"
#include "player.h"

void draw_frame(dg_display *display, dg_canvas *canvas, int frame)
{
    dg_canvas_clear(canvas);
    expect_ok(dg_hd44780_print(display, 0, 0, frame ? "Łódź 21°C" : "Жук 9"));
    expect_ok(dg_hd44780_hbar(display, (dg_rect){0, 1, 16, 1}, 37 + frame, 0, 100));
}

int main(void)
{
    static const dg_panel characters = DG_HD44780_PANEL(20, 4, &dg_rom_a00);
    static const module modules[] = {
        {&characters, &dg_driver_hd44780, true},
        {&dg_panel_aip31068_16x2, &dg_driver_hd44780, false},
        {&dg_panel_st7032_16x2, &dg_driver_hd44780, false},
        {&dg_panel_st7036_16x3, &dg_driver_hd44780, false},
        {&dg_panel_us2066_20x4, &dg_driver_hd44780, false},
        {&dg_panel_ws0010_16x2, &dg_driver_hd44780, false},
        {&dg_panel_ks0073_20x4, &dg_driver_hd44780, false},
    };
    for (size_t i = 0; i < DG_COUNT(modules); i++) {
        play(&modules[i], SHADOW);
        play(&modules[i], STRIPS);
    }
    console_exit(0);
}
