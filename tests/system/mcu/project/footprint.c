/* The program whose size is measured: whole-canvas, with -DSTRIP in 8 rows, with -DMENU with all
 * the code of menus but no table, and with -DEMPTY not at all. */
#include "examples/firmware/board.h"

#include <dotglass/dotglass.h>

#ifdef EMPTY
int main(void)
{
    return 0;
}
#else

#ifdef STRIP
static uint8_t dots[DG_CANVAS_BYTES(128, 8)];
#else
static uint8_t dots[DG_CANVAS_BYTES(128, 64)];
#endif
static dg_parallel_bus wires;
static dg_display lcd;

static void draw(dg_canvas *canvas, void *context)
{
    (void)context;
    dg_draw_text(canvas, 0, 0, &dg_font_5x7_ascii, "Hello, world", DG_INK_SET);
    dg_draw_line(canvas, 0, 10, 127, 30, DG_INK_SET);
    dg_fill_rect(canvas, (dg_rect){4, 36, 40, 20}, DG_INK_SET);
    dg_draw_circle(canvas, 96, 44, 15, DG_INK_SET);
#ifdef MENU
    dg_menu menu;
    dg_menu_init(&menu, context);
    dg_menu_handle(&menu, DG_EVENT_SELECT);
    dg_menu_draw(&menu, canvas, (dg_rect){0, 0, 128, 64}, &dg_font_5x7_ascii, DG_INK_SET);
#endif
}

int main(void)
{
    static const dg_display_config config = {
        .panel = &dg_panel_g1216,
        .driver = &dg_driver_hd61202_small,
        .bus = &wires.bus,
        .dots = dots,
        .dots_size = sizeof dots,
    };
    if (dg_parallel_bus_init_6800(&wires, config.panel, &board, NULL) ||
        dg_display_init(&lcd, &config)) {
        return 1;
    }
#ifdef STRIP
    return (int)dg_display_paint(&lcd, draw, NULL);
#else
    draw(dg_display_canvas(&lcd), NULL);
    return (int)dg_display_flush(&lcd);
#endif
}
#endif
