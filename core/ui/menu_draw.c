/* A menu on a canvas. Every size comes from the font's line. Firmware has little flash for this, so
 * it uses plain text and filled rectangles alone. */
#include "core/text/grid.h"
#include "core/text/lookup.h"
#include "core/ui/menu_layout.h"
#include "core/ui/widget_frame.h"

typedef struct canvas_painter {
    dg_menu_painter pen;
    dg_canvas *canvas;
    const dg_font *font;
    int text_top;
    dg_ink ink;
} canvas_painter;

/* Most rows lie outside a strip, and need no measuring or drawing. */
static bool row_shows(const canvas_painter *painter)
{
    const dg_canvas *canvas = painter->canvas;
    const int top = canvas->origin.y + painter->pen.top;
    return top < canvas->clip.bottom && top >= canvas->clip.top - painter->pen.pitch;
}

static int measure(const dg_menu_painter *pen)
{
    const canvas_painter *painter = (const canvas_painter *)pen;
    return row_shows(painter) ? dg_widget_text_width(painter->font, pen->text) : 0;
}

static dg_status write_text(const dg_menu_painter *pen, int x)
{
    const canvas_painter *painter = (const canvas_painter *)pen;
    return dg_draw_text(painter->canvas, x, pen->top + painter->text_top, painter->font, pen->text,
                        painter->ink);
}

/* `top` counts from the row's. The corners lose `cut` dots of the outer lines, and half as many of
 * each line further in. */
static void invert(const dg_menu_painter *pen, int left, int right, int top, int height, int cut)
{
    for (int y = 0; y < height; y++) {
        const int inset = cut >> dg_min(dg_min(y, height - 1 - y), 15);
        const dg_rect line = {left + inset, pen->top + top + y, right - left - 2 * inset, 1};
        dg_fill_rect(((const canvas_painter *)pen)->canvas, line, DG_INK_XOR);
    }
}

static void draw_page(canvas_painter *painter, int width, int height)
{
    dg_menu_painter *pen = &painter->pen;
    const dg_grid grid = dg_grid_of(painter->font);
    if (grid.across > 1) {
        pen->margin = grid.across;
        pen->pitch = grid.down;
        pen->right = dg_menu_quotient((long)width + grid.gap, pen->margin) * pen->margin;
        height -= pen->pitch - grid.gap;
    } else {
        /* Rows are further apart in a taller area. A large font has room enough in its lines. */
        const unsigned rows = (unsigned)painter->font->ascent + (unsigned)painter->font->descent;
        const int line = rows < DG_WIDGET_WIDEST_TEXT ? (int)rows : DG_WIDGET_WIDEST_TEXT;
        pen->margin = (line >> 2) + 1;
        const int padding =
            dg_min(dg_max((dg_max(height, 32) >> 3) + 9 - line, 0) >> 2, pen->margin);
        pen->pitch = line + padding;
        pen->right = width;
        pen->invert = invert;
        painter->text_top = (padding + 1) >> 1;
        height -= pen->pitch + DG_MENU_RULE_ROWS + 1;
    }
    dg_menu_lay_out(pen, 1 + dg_menu_quotient(height, pen->pitch));
}

dg_status dg_menu_draw(const dg_menu *menu, dg_canvas *canvas, dg_rect area, const dg_font *font,
                       dg_ink ink)
{
    if (!menu || !canvas) {
        return DG_FAIL(DG_ERR_ARG, "cannot draw a menu: a pointer is NULL");
    }
    dg_widget_frame frame;
    canvas_painter painter = {
        {.menu = menu, .measure = measure, .write = write_text}, canvas, font, 0, ink};
    painter.pen.status = dg_font_check(font);
    if (painter.pen.status == DG_OK && dg_widget_begin(&frame, canvas, area)) {
        draw_page(&painter, frame.width, frame.height);
        dg_widget_end(&frame, canvas);
    }
    return painter.pen.status;
}
