/* What menus add to a program that already draws text and boxes, which is this with -DWITHOUT_MENU.
 * The table is the program's own, so it is in both. */
#include <dotglass/dotglass.h>

static int level;
static const dg_menu_item items[] = {DG_MENU_NUMBER("Level", &level, 0, 100, 5, 1, "%")};
static const dg_menu_item root = DG_MENU_PAGE("Settings", items);
static const dg_menu_item *volatile table = &root;

int main(void)
{
    static uint8_t dots[DG_CANVAS_BYTES(128, 64)];
    const dg_rect area = {0, 0, 128, 64};
    dg_canvas canvas;
    dg_canvas_init(&canvas, area.width, area.height, dots, sizeof dots);
    dg_fill_rect(&canvas, area, DG_INK_CLEAR);
    dg_draw_text(&canvas, 0, 0, &dg_font_5x7_ascii, table->label, DG_INK_SET);
#ifndef WITHOUT_MENU
    static volatile dg_event event;
    dg_menu menu;
    dg_menu_init(&menu, table);
    dg_menu_handle(&menu, event);
    dg_menu_draw(&menu, &canvas, area, &dg_font_5x7_ascii, DG_INK_SET);
#endif
    return 0;
}
