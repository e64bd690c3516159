#include "core/draw/canvas.h"

#include "core/draw/raster.h"

dg_status dg_canvas_init(dg_canvas *canvas, int width, int height, void *dots, size_t size)
{
    if (!canvas || !dots) {
        return DG_FAIL(DG_ERR_ARG, "dg_canvas_init: the canvas or its dots are NULL");
    }
    dg_status status = dg_canvas_check_size(width, height);
    if (status != DG_OK) {
        return status;
    }
    if (size < DG_CANVAS_BYTES(width, height)) {
        return DG_FAIL(DG_ERR_MEMORY, "a %dx%d canvas needs %zu bytes, but its buffer has %zu",
                       width, height, DG_CANVAS_BYTES(width, height), size);
    }
    canvas->dots = dots;
    canvas->width = (int16_t)width;
    canvas->height = (int16_t)height;
    canvas->stride = (int16_t)DG_CANVAS_BYTES(width, 1);
    dg_canvas_hold(canvas, 0, height);
    return DG_OK;
}

DG_BY_POINTER void dg_canvas_hold(dg_canvas *canvas, int top, int rows)
{
    memset((char *)canvas + offsetof(dg_canvas, clip), 0,
           sizeof *canvas - offsetof(dg_canvas, clip));
    canvas->top = canvas->clip.top = (int16_t)top;
    canvas->rows = (int16_t)rows;
    canvas->clip.right = canvas->width;
    canvas->clip.bottom = (int16_t)(top + rows);
}

void dg_canvas_forget_dirty(dg_canvas *canvas)
{
    canvas->dirty = (dg_box){0};
}

void dg_canvas_clear(dg_canvas *canvas)
{
    memset(canvas->dots, 0, (size_t)canvas->stride * (size_t)canvas->rows);
    canvas->dirty = dg_canvas_held_box(canvas);
}

bool dg_canvas_get_dot(const dg_canvas *canvas, int x, int y)
{
    x = dg_place(canvas->origin.x, x, 0);
    y = dg_place(canvas->origin.y, y, 0);
    return x >= 0 && x < canvas->width && y >= canvas->top && y < canvas->top + canvas->rows &&
           (dg_row(canvas, y)[x >> 3] & dg_dot_mask(x));
}

void dg_canvas_set_origin(dg_canvas *canvas, int x, int y)
{
    canvas->origin = (dg_point){x, y};
}

dg_point dg_canvas_get_origin(const dg_canvas *canvas)
{
    return canvas->origin;
}

static void clip_to(dg_canvas *canvas, dg_point origin, const dg_rect *area, dg_box limit)
{
    if (!dg_box_place(&canvas->clip, origin, area, &limit)) {
        canvas->clip = dg_box_from(0, canvas->top, 0, canvas->top);
    }
}

void dg_canvas_set_clip(dg_canvas *canvas, dg_rect area)
{
    clip_to(canvas, (dg_point){0}, &area, dg_canvas_held_box(canvas));
}

dg_rect dg_canvas_get_clip(const dg_canvas *canvas)
{
    return dg_box_rect(&canvas->clip);
}

dg_rect dg_canvas_narrow_clip(dg_canvas *canvas, dg_rect area)
{
    dg_rect before = dg_box_rect(&canvas->clip);
    clip_to(canvas, canvas->origin, &area, canvas->clip);
    return before;
}

void dg_canvas_set_pattern(dg_canvas *canvas, const dg_pattern *pattern)
{
    for (size_t y = 0; y < sizeof canvas->gaps; y++) {
        canvas->gaps[y] = (uint8_t)(pattern ? ~pattern->rows[y] : 0);
    }
}

dg_pattern dg_canvas_get_pattern(const dg_canvas *canvas)
{
    dg_pattern pattern;
    for (size_t y = 0; y < sizeof canvas->gaps; y++) {
        pattern.rows[y] = (uint8_t)~canvas->gaps[y];
    }
    return pattern;
}

dg_rect dg_canvas_get_dirty(const dg_canvas *canvas)
{
    return dg_box_rect(&canvas->dirty);
}

void dg_canvas_mark_dirty(dg_canvas *canvas, dg_rect area)
{
    dg_box part, held = dg_canvas_held_box(canvas);
    if (dg_box_place(&part, (dg_point){0}, &area, &held)) {
        dg_box_add(&canvas->dirty, &part);
    }
}
