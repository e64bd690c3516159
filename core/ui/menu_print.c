/* A menu in a controller's own characters, with no canvas and no font. */
#include "core/ui/menu_layout.h"
#include "core/ui/widget_frame.h"

typedef struct cell_painter {
    dg_menu_painter pen;
    struct dg_display *display;
    dg_print_fn *print;
} cell_painter;

static int count_characters(const dg_menu_painter *pen)
{
    int count = 0;
    for (const char *at = pen->text; *at; at++) {
        count += !dg_continues_character(*at);
    }
    return count;
}

/* Only a text that is being edited, which is ASCII, can start left of the first column. */
static dg_status write_text(const dg_menu_painter *pen, int column)
{
    const cell_painter *painter = (const cell_painter *)pen;
    const char *text = pen->text;
    for (; column < 0 && *text; column++) {
        text++;
    }
    return *text ? painter->print(painter->display, column, pen->top, text) : DG_OK;
}

dg_status dg_menu_print(const dg_menu *menu, struct dg_display *display, int columns, int rows,
                        dg_print_fn *print)
{
    if (!menu || !print || columns < 1 || rows < 1) {
        return DG_FAIL(DG_ERR_ARG, "cannot print a menu: a pointer is NULL, or it has no cells");
    }
    cell_painter painter = {{.menu = menu,
                             .measure = count_characters,
                             .write = write_text,
                             .pitch = 1,
                             .margin = 1,
                             .right = dg_min(columns, DG_WIDGET_WIDEST_TEXT)},
                            display,
                            print};
    dg_menu_lay_out(&painter.pen, rows);
    return painter.pen.status;
}
