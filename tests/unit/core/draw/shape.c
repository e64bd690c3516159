#include "shape.h"

#include "support/check.h"

#include <math.h>
#include <stdlib.h>

__extension__ typedef __int128 big;

static void fill(dg_canvas *canvas, const shape *figure, dg_rect area, dg_ink ink)
{
    const dg_point *at = figure->points;
    switch (figure->kind) {
    case POLYGON:
        CHECK_OK(dg_fill_polygon(canvas, at, figure->count, ink));
        break;
    case TRIANGLE:
        dg_fill_triangle(canvas, at[0].x, at[0].y, at[1].x, at[1].y, at[2].x, at[2].y, ink);
        break;
    case RECT:
        dg_fill_rect(canvas, area, ink);
        break;
    case ROUND_RECT:
        dg_fill_round_rect(canvas, area, figure->radius, ink);
        break;
    case CIRCLE:
        dg_fill_circle(canvas, at->x, at->y, figure->radius, ink);
        break;
    case ELLIPSE:
        dg_fill_ellipse(canvas, area, ink);
        break;
    case ARC:
        dg_fill_arc(canvas, at->x, at->y, figure->radius, figure->thickness, figure->start,
                    figure->sweep, ink);
        break;
    default:
        dg_fill_pie(canvas, at->x, at->y, figure->radius, figure->start, figure->sweep, ink);
    }
}

static void outline(dg_canvas *canvas, const shape *figure, dg_rect area, dg_ink ink)
{
    const dg_point *at = figure->points;
    switch (figure->kind) {
    case DOT:
        dg_draw_dot(canvas, at->x, at->y, ink);
        break;
    case LINE:
        dg_draw_line(canvas, at[0].x, at[0].y, at[1].x, at[1].y, ink);
        break;
    case POLYLINE:
        CHECK_OK(dg_draw_polyline(canvas, at, figure->count, &figure->stroke, ink));
        break;
    case POLYGON:
        CHECK_OK(dg_draw_polygon(canvas, at, figure->count, &figure->stroke, ink));
        break;
    case TRIANGLE:
        dg_draw_triangle(canvas, at[0].x, at[0].y, at[1].x, at[1].y, at[2].x, at[2].y, ink);
        break;
    case RECT:
        dg_draw_rect(canvas, area, ink);
        break;
    case ROUND_RECT:
        dg_draw_round_rect(canvas, area, figure->radius, ink);
        break;
    case CIRCLE:
        dg_draw_circle(canvas, at->x, at->y, figure->radius, ink);
        break;
    case ELLIPSE:
        dg_draw_ellipse(canvas, area, ink);
        break;
    case ARC:
        dg_draw_arc(canvas, at->x, at->y, figure->radius, figure->start, figure->sweep, ink);
        break;
    default:
        dg_draw_pie(canvas, at->x, at->y, figure->radius, figure->start, figure->sweep, ink);
    }
}

void shape_draw(dg_canvas *canvas, const shape *figure, dg_ink ink)
{
    dg_rect area = {figure->points[0].x, figure->points[0].y, figure->width, figure->height};
    (figure->filled ? fill : outline)(canvas, figure, area, ink);
}

static int64_t larger(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static big divide_down(big value, big divisor)
{
    return value / divisor - (value % divisor < 0);
}

static bool disc_has(int64_t radius, int64_t x, int64_t y)
{
    big far = larger(llabs(x), llabs(y));
    return radius >= 0 && (far == 0 || (big)x * x + (big)y * y - far < (big)radius * radius);
}

/* (x, y) is counted from the top left of the ellipse's area. */
static bool ellipse_has(int64_t width, int64_t height, int64_t x, int64_t y)
{
    if (x < 0 || x >= width || y < 0 || y >= height) {
        return false;
    }
    big a = width - 1;
    big b = height - 1;
    big across = llabs(2 * x - (width - 1));
    big down = llabs(2 * y - (height - 1));
    big side = across ? across - 1 : 0;
    big end = down ? down - 1 : 0;
    return side * side * b * b + down * down * a * a <= a * a * b * b ||
           across * across * b * b + end * end * a * a <= a * a * b * b;
}

static bool round_rect_has(const shape *figure, int64_t radius, int64_t x, int64_t y)
{
    if (x < 0 || x >= figure->width || y < 0 || y >= figure->height) {
        return false;
    }
    int64_t shorter = figure->width < figure->height ? figure->width : figure->height;
    radius = 2 * radius < shorter ? radius : (shorter - 1) / 2;
    return disc_has(radius, larger(0, larger(radius - x, x - (figure->width - 1 - radius))),
                    larger(0, larger(radius - y, y - (figure->height - 1 - radius))));
}

/* Whether the dot, nudged down and ever so slightly right, is at `degrees` (0 to 360) or more. */
static bool at_or_past(int degrees, int64_t x, int64_t y)
{
    if (degrees % 180 == 0 || (degrees > 180) != (y < 0)) {
        return degrees == 0 || (degrees <= 180 && y < 0);
    }
    int64_t sine = lround(32768 * sin(degrees * M_PI / 180));
    int64_t cosine = lround(32768 * cos(degrees * M_PI / 180));
    int64_t turn = cosine * y - sine * x;
    return (turn ? turn : cosine ? cosine : -sine) > 0;
}

static bool sector_has(const shape *figure, int64_t x, int64_t y)
{
    int64_t sweep = llabs(figure->sweep);
    int64_t from = figure->sweep < 0 ? figure->start - sweep : figure->start;
    int start = (int)((from % 360 + 360) % 360);
    if (sweep >= 360) {
        return true;
    }
    int end = start + (int)sweep;
    return end <= 360 ? at_or_past(start, x, y) && !at_or_past(end, x, y)
                      : at_or_past(start, x, y) || !at_or_past(end - 360, x, y);
}

/* For the shapes that have an area, with (x, y) counted from their first point. */
static bool body_has(const shape *figure, int64_t x, int64_t y)
{
    switch (figure->kind) {
    case RECT:
        return round_rect_has(figure, 0, x, y);
    case ROUND_RECT:
        return round_rect_has(figure, figure->radius, x, y);
    case ELLIPSE:
        return ellipse_has(figure->width, figure->height, x, y);
    case PIE:
        return disc_has(figure->radius, x, y) && sector_has(figure, x, y);
    default:
        return disc_has(figure->radius, x, y);
    }
}

static bool rim_has(const shape *figure, int64_t x, int64_t y)
{
    return body_has(figure, x, y) && !(body_has(figure, x - 1, y) && body_has(figure, x + 1, y) &&
                                       body_has(figure, x, y - 1) && body_has(figure, x, y + 1));
}

static bool in_dash(const dg_stroke *stroke, int64_t steps)
{
    return !stroke->dash ||
           steps % (stroke->dash + (stroke->gap ? stroke->gap : stroke->dash)) < stroke->dash;
}

/* The segment runs (dx, dy) from (0, 0), where the path has come `steps` steps. */
static bool segment_has(const dg_stroke *stroke, int64_t steps, int64_t dx, int64_t dy, int64_t x,
                        int64_t y)
{
    bool steep = llabs(dy) > llabs(dx);
    int64_t length = steep ? dy : dx;
    int64_t rise = steep ? dx : dy;
    int64_t along = (steep ? y : x) - (length < 0 ? length : 0);
    int64_t across = (steep ? x : y) - (length < 0 ? rise : 0);
    bool reversed = length < 0;
    int64_t sign = (rise < 0) != reversed ? -1 : 1;
    length = llabs(length);
    rise = llabs(rise);
    if (along < -stroke->thickness || along > length + stroke->thickness) {
        return false;
    }
    int64_t aside =
        across - sign * (int64_t)divide_down((big)2 * along * rise + length, (big)2 * length);
    if (llabs(aside) > stroke->thickness) {
        return false;
    }
    int64_t slope = rise * 32768 / length;
    int64_t secant_squared = (1 << 30) + slope * slope;
    int64_t thickness =
        (larger(stroke->thickness, 1) * (int64_t)sqrt((double)secant_squared) + 16384) / 32768;
    along += (int64_t)divide_down(aside * sign * ((slope << 30) / secant_squared) + 16384, 32768);
    return aside >= -((thickness - 1) / 2) && aside <= thickness / 2 && along >= 0 &&
           along <= length && in_dash(stroke, steps + (reversed ? length - along : along));
}

static bool starts_at_last_point(const shape *figure)
{
    for (size_t i = 0; figure->kind == POLYLINE && i < figure->count; i++) {
        dg_point a = figure->points[i];
        dg_point b = figure->points[figure->count - 1 - i];
        if (a.x != b.x || a.y != b.y) {
            return b.x < a.x || (b.x == a.x && b.y < a.y);
        }
    }
    return false;
}

static bool path_has(const shape *figure, int64_t x, int64_t y)
{
    size_t count = figure->count;
    bool closed = figure->kind == POLYGON || figure->kind == TRIANGLE || count == 1;
    bool backwards = starts_at_last_point(figure);
    int64_t pen = larger(figure->stroke.thickness, 1);
    int64_t steps = 0;
    for (size_t i = 0; i + !closed < count; i++) {
        dg_point from = figure->points[backwards ? count - 1 - i : i];
        dg_point to = figure->points[backwards ? count - 2 - i : (i + 1) % count];
        int64_t dx = (int64_t)to.x - from.x;
        int64_t dy = (int64_t)to.y - from.y;
        if ((closed || i > 0 || (!dx && !dy)) && in_dash(&figure->stroke, steps) &&
            ellipse_has(pen, pen, x - from.x + (pen - 1) / 2, y - from.y + (pen - 1) / 2)) {
            return true;
        }
        if ((dx || dy) && segment_has(&figure->stroke, steps, dx, dy, x - from.x, y - from.y)) {
            return true;
        }
        steps += larger(llabs(dx), llabs(dy));
    }
    return false;
}

static bool polygon_encloses(const shape *figure, int64_t x, int64_t y)
{
    bool inside = false;
    for (size_t i = 0; i < figure->count; i++) {
        dg_point a = figure->points[i];
        dg_point b = figure->points[(i + 1) % figure->count];
        if ((a.y > y) != (b.y > y)) {
            big turn = ((big)b.x - a.x) * (y - a.y) - ((big)b.y - a.y) * (x - a.x);
            inside ^= (turn > 0) == (b.y > a.y);
        }
    }
    return inside;
}

bool shape_has(const shape *figure, int64_t x, int64_t y)
{
    if (figure->kind <= TRIANGLE) {
        return (figure->filled && polygon_encloses(figure, x, y)) || path_has(figure, x, y);
    }
    x -= figure->points[0].x;
    y -= figure->points[0].y;
    bool has = figure->filled ? body_has(figure, x, y) : rim_has(figure, x, y);
    if (has && figure->kind == ARC) {
        return sector_has(figure, x, y) &&
               !(figure->filled && disc_has((int64_t)figure->radius - figure->thickness, x, y));
    }
    return has;
}
