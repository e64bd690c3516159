#include "screen.h"

extern const dg_font font_6x10, font_clock;

enum { MENU_ROWS = 4, MENU_Y = 24, MENU_WIDTH = 54, ROW_HEIGHT = 10 };
enum { BAR_X = 58, BAR_Y = 25, BAR_WIDTH = 70, BAR_HEIGHT = 9 };
enum { DIAL_X = 92, DIAL_Y = 49, DIAL_RADIUS = 13 };

void tick(readings *now)
{
    now->frame++;
    for (int at = 7; at >= 0; at--) {
        if (now->time[at] != ':') {
            if (now->time[at]++ < "29:59:59"[at]) {
                return;
            }
            now->time[at] = '0';
        }
    }
}

void draw_screen(dg_canvas *canvas, const readings *now)
{
    static const dg_text_style centred = {.align = DG_ALIGN_CENTER};
    dg_draw_text(canvas, 1, 0, &font_6x10, "Boiler 2: running", DG_INK_SET);
    dg_draw_text_styled(canvas, 64, 7, &font_clock, now->time, &centred, DG_INK_SET);

    int length = 1 + (int)(now->frame * 3 / 2);
    dg_draw_rect(canvas, (dg_rect){BAR_X, BAR_Y, BAR_WIDTH, BAR_HEIGHT}, DG_INK_SET);
    dg_fill_rect(canvas, (dg_rect){BAR_X + 2, BAR_Y + 2, length, BAR_HEIGHT - 4}, DG_INK_SET);

    static const char *const menu[MENU_ROWS] = {"Setpoint", "Schedule", "Alarms", "Service"};
    for (int row = 0; row < MENU_ROWS; row++) {
        dg_draw_text(canvas, 2, MENU_Y + row * ROW_HEIGHT, &font_6x10, menu[row], DG_INK_SET);
    }
    int selected_y = MENU_Y + (int)(now->frame / 4 % MENU_ROWS) * ROW_HEIGHT;
    dg_fill_rect(canvas, (dg_rect){0, selected_y, MENU_WIDTH, ROW_HEIGHT}, DG_INK_XOR);

    static const int8_t tips[8][2] = {{-11, 4}, {-11, -2}, {-7, -9}, {-2, -11},
                                      {4, -11}, {9, -7},   {11, -2}, {11, 4}};
    const int8_t *tip = tips[now->frame / 2 % 8];
    dg_draw_circle(canvas, DIAL_X, DIAL_Y, DIAL_RADIUS, DG_INK_SET);
    dg_draw_line(canvas, DIAL_X, DIAL_Y, DIAL_X + tip[0], DIAL_Y + tip[1], DG_INK_SET);
}
