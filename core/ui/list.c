/* dg_draw_menu(): a list of strings with one selected. Menus that edit are in menu.c. */
#include <dotglass/text.h>

#include "core/text/grid.h"
#include "core/ui/widget_frame.h"

enum { ROW_PADDING = 2, TRACK_WIDTH = 3, TRACK_GAP = 2, MIN_THUMB = 3 };

/* The items on show. */
typedef struct window {
    size_t first, shown;
    int row_height, width;
} window;

static window window_on(const dg_widget_frame *frame, const dg_font *font, size_t count,
                        int selected)
{
    const int line = font->ascent + font->descent;
    const int padding = dg_has_grid(font) ? 0 : ROW_PADDING;
    const int height = frame->height + dg_grid_of(font).gap;
    window view = {
        .row_height = dg_clamp(line + padding, 1, height), .width = frame->width, .shown = count};
    const size_t room = (size_t)(height / view.row_height);
    if (count > room) {
        const size_t above = (room - 1) / 2;
        const size_t wanted = selected > (int)above ? (size_t)selected - above : 0;
        view.first = wanted < count - room ? wanted : count - room;
        view.shown = room;
        view.width -= TRACK_WIDTH + TRACK_GAP;
    }
    return view;
}

/* A dotted track, which stops short of the thumb so that no dot is touched twice. */
static void draw_scroll_bar(dg_canvas *canvas, const dg_widget_frame *frame, window view,
                            size_t count, dg_ink ink)
{
    const size_t hidden = count - view.shown;
    if (hidden == 0) {
        return;
    }
    const int height = (int)view.shown * view.row_height;
    const int length = dg_clamp((int)((size_t)height * view.shown / count), MIN_THUMB, height);
    const int top = (int)((uint64_t)(height - length) * view.first / hidden);
    const int x = frame->width - TRACK_WIDTH;
    dg_fill_rect(canvas, (dg_rect){x, top, TRACK_WIDTH, length}, ink);
    for (int y = 0; y < height; y += 2) {
        if (y < top || y >= top + length) {
            dg_draw_dot(canvas, x + TRACK_WIDTH / 2, y, ink);
        }
    }
}

static dg_status draw_item(dg_canvas *canvas, dg_rect row, const dg_font *font, const char *item,
                           bool selected, dg_ink ink)
{
    static const dg_text_style style = {
        .anchor = DG_ANCHOR_MIDDLE, .no_wrap = true, .ellipsis = true};
    if (dg_has_grid(font)) {
        /* A character module has too few patterns to invert a row, so a mark stands before it. */
        const int cell = dg_grid_of(font).across;
        const dg_rect box = {cell, row.y, row.width - cell, row.height};
        dg_status status = selected ? dg_draw_text(canvas, 0, row.y, font, ">", ink) : DG_OK;
        return status == DG_OK ? dg_draw_text_box(canvas, box, font, item, &style, ink) : status;
    }
    if (selected) {
        dg_fill_round_rect(canvas, row, row.height / 6, ink);
        ink = dg_opposite_ink(ink);
    }
    const int indent = row.height / 4;
    const dg_rect box = {indent, row.y, row.width - 2 * indent, row.height};
    return dg_draw_text_box(canvas, box, font, item, &style, ink);
}

dg_status dg_draw_menu(dg_canvas *canvas, dg_rect area, const dg_font *font,
                       const char *const *items, size_t count, int selected, dg_ink ink)
{
    if (!canvas || !font || (!items && count > 0)) {
        return DG_FAIL(DG_ERR_ARG, "cannot draw a menu: a pointer is NULL");
    }
    dg_widget_frame frame;
    if (!dg_widget_begin(&frame, canvas, area)) {
        return DG_OK;
    }
    const window view = window_on(&frame, font, count, selected);
    dg_status status = DG_OK;
    for (size_t index = 0; index < view.shown && status == DG_OK; index++) {
        const dg_rect row = {0, (int)index * view.row_height, view.width, view.row_height};
        const size_t item = view.first + index;
        status = draw_item(canvas, row, font, items[item],
                           selected >= 0 && item == (size_t)selected, ink);
    }
    draw_scroll_bar(canvas, &frame, view, count, ink);
    dg_widget_end(&frame, canvas);
    return status;
}
