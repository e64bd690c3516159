#include "core/ui/widget_frame.h"

/* The line is one run of dots in each column, drawn as the pen leaves that column. */
typedef struct pen {
    dg_canvas *canvas;
    dg_ink ink;
    int x, y;
    int top, bottom; /* The run in column x so far. */
} pen;

static void stretch_run(pen *line, int y)
{
    line->top = dg_min(line->top, y);
    line->bottom = dg_max(line->bottom, y);
    line->y = y;
}

static void draw_run(const pen *line)
{
    dg_fill_rect(line->canvas, (dg_rect){line->x, line->top, 1, line->bottom - line->top + 1},
                 line->ink);
}

/* Moves one column on. The two columns share the rows in between. */
static void step_to(pen *line, int y)
{
    const int rise = y - line->y;
    const int direction = (rise > 0) - (rise < 0);
    stretch_run(line, line->y + (rise - direction) / 2);
    draw_run(line);
    line->x++;
    line->top = line->bottom = line->y + direction;
    stretch_run(line, y);
}

static void line_to(pen *line, int x, int y)
{
    const dg_point from = {line->x, line->y};
    const int span = y > from.y ? y - from.y : from.y - y;
    while (line->x < x) {
        const int moved = dg_widget_scale(line->x + 1, from.x, x, span);
        step_to(line, y > from.y ? from.y + moved : from.y - moved);
    }
    stretch_run(line, y);
}

static int row_of(int value, int low, int high, int height)
{
    return low == high ? height / 2 : height - 1 - dg_widget_scale(value, low, high, height - 1);
}

dg_status dg_draw_sparkline(dg_canvas *canvas, dg_rect area, const int *values, size_t count,
                            int low, int high, dg_ink ink)
{
    if (!canvas || (!values && count > 0)) {
        return DG_FAIL(DG_ERR_ARG, "cannot draw a sparkline: a pointer is NULL");
    }
    dg_widget_frame frame;
    if (count == 0 || !dg_widget_begin(&frame, canvas, area)) {
        return DG_OK;
    }
    if (low == high) {
        dg_widget_range(values, count, &low, &high);
    }
    const int first = row_of(values[0], low, high, frame.height);
    pen line = {canvas, ink, 0, first, first, first};
    /* The column is index * (width - 1) / (count - 1), rounded, and is kept as a running sum. */
    size_t rest = (count - 1) / 2;
    for (size_t index = 1; index < count; index++) {
        rest += (size_t)frame.width - 1;
        line_to(&line, line.x + (int)(rest / (count - 1)),
                row_of(values[index], low, high, frame.height));
        rest %= count - 1;
    }
    /* A lone value makes a level line. */
    line_to(&line, frame.width - 1, line.y);
    draw_run(&line);
    dg_widget_end(&frame, canvas);
    return DG_OK;
}
