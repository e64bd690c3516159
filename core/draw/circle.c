/* Circles and rounded rectangles. With a the larger of a dot's distances from the centre and b the
 * smaller, it is inside if a * (a - 1) + b * b < radius * radius. On a host, a circle that
 * needs no clipping is walked an eighth at a time by the midpoint algorithm, which agrees. */
#include "core/draw/oval.h"
#include "core/draw/view.h"
#include "core/draw/word.h"

static bool is_inside(uint32_t radius, uint32_t x, uint32_t y)
{
    uint32_t larger = x > y ? x : y;
    if (INT_MAX == INT16_MAX || radius <= INT16_MAX) {
        return x * x + y * y - larger < radius * radius;
    }
    /* The same, as a * (a - 1) / (radius + b) < radius - b. */
    uint32_t smaller = x + y - larger;
    return dg_scale((unsigned)larger, (unsigned)larger - 1, (unsigned)(radius + smaller), 0).whole <
           radius - smaller;
}

int dg_circle_reach(int radius, unsigned away)
{
    unsigned most = (unsigned)radius;
    if (away > most) {
        return -1;
    }
    unsigned least = most - away;
    while (least < most) {
        unsigned reach = (least + most + 1) / 2;
        if (is_inside((unsigned)radius, reach, away)) {
            least = reach;
        } else {
            most = reach - 1;
        }
    }
    return (int)least;
}

static int corner_reach(const dg_oval *oval, int inset, unsigned away)
{
    return dg_circle_reach(oval->radius.x - inset, away);
}

DG_NEVER_INLINE void paint_circle(dg_canvas *canvas, int x, int y, int radius, int thickness,
                                  dg_brush brush)
{
    if (radius >= 0) {
        dg_oval oval = {.anchor = {x, y}, .radius = {radius, radius}};
        dg_paint_oval(canvas, &oval, corner_reach, thickness, brush);
    }
}

/* True, with the centre in the picture, for a circle that needs no clipping. */
DG_INLINE bool claim_circle(dg_canvas *canvas, int x, int y, int radius, dg_point *centre)
{
    const int64_t side = 2 * (int64_t)radius + 1;
    if (radius <= 0 ||
        !dg_claim_whole(canvas, (int64_t)x - radius, (int64_t)y - radius, side, side, centre)) {
        return false;
    }
    *centre = (dg_point){centre->x + radius, centre->y + radius};
    return true;
}

/* Inks four dots: `across` to either side of column `x`, `down` bytes above and below `row`. */
DG_INLINE void ink_four(uint8_t *row, ptrdiff_t x, ptrdiff_t across, ptrdiff_t down, dg_ink ink)
{
    uint8_t *left = row + ((x - across) >> 3), *right = row + ((x + across) >> 3);
    const unsigned left_mask = dg_dot_mask(x - across), right_mask = dg_dot_mask(x + across);
    dg_ink_byte(left - down, left_mask, ink);
    dg_ink_byte(left + down, left_mask, ink);
    dg_ink_byte(right - down, right_mask, ink);
    dg_ink_byte(right + down, right_mask, ink);
}

/* For hosts. */
DG_INLINE void ink_outline(const dg_canvas *canvas, dg_point at, ptrdiff_t radius, dg_ink ink)
{
    uint8_t *row = dg_row(canvas, at.y);
    const ptrdiff_t stride = canvas->stride;
    for (ptrdiff_t way = -radius; way <= radius; way += 2 * radius) {
        dg_ink_dot(row, at.x + way, ink);
        dg_ink_dot(row + way * stride, at.x, ink);
    }
    for (ptrdiff_t near = 1, far = radius, excess = 1 - radius;; near++) {
        if (excess >= 0) {
            excess -= 2 * --far;
        }
        excess += 2 * near + 1;
        if (near > far) {
            break;
        }
        ink_four(row, at.x, near, far * stride, ink);
        if (near < far) {
            ink_four(row, at.x, far, near * stride, ink);
        }
    }
}

void dg_draw_circle(dg_canvas *canvas, int x, int y, int radius, dg_ink ink)
{
    dg_point at;
    if (claim_circle(canvas, x, y, radius, &at)) {
        DG_FOR_INK(ink, ink_outline, canvas, at, radius);
        return;
    }
    const int centre[] = {x, y};
    dg_view view;
    view.ink = ink;
    if (radius < 0 || !dg_claim_view(&view, canvas, centre, centre, radius)) {
        return;
    }
    /* Two quarters run along each axis, for at most 3/4 of the radius either way. The dots on the
     * diagonals belong to the first two. */
    for (int axis = 0; axis < 2; axis++) {
        for (unsigned along = 0; along < view.size[axis]; along++) {
            const int offset = (int)(view.start[axis] + along - (unsigned)centre[axis]);
            const int near = offset < 0 ? -offset : offset;
            const int far =
                near > radius - radius / 4 ? -1 : dg_circle_reach(radius, (unsigned)near);
            for (int side = -far; far - axis >= near; side = far) {
                dg_ink_in_view(&view, axis, along, (unsigned)centre[1 - axis] + (unsigned)side);
                if (side == far) {
                    break;
                }
            }
        }
    }
}

void dg_draw_thick_circle(dg_canvas *canvas, int x, int y, int radius, int thickness, dg_ink ink)
{
    if (thickness > 0) {
        paint_circle(canvas, x, y, radius, thickness, ink);
    }
}

/* For hosts. */
DG_INLINE void ink_disc(const dg_canvas *canvas, dg_point at, ptrdiff_t radius, dg_ink ink)
{
    uint8_t *row = dg_row(canvas, at.y);
    const ptrdiff_t stride = canvas->stride, x = at.x;
    dg_ink_spans(row, x - radius, x + radius, 0, 1, ink);
    for (ptrdiff_t near = 1, far = radius, excess = 1 - radius; near <= far; near++) {
        if (excess >= 0) {
            dg_ink_spans(row - far * stride, x - near + 1, x + near - 1, 2 * far * stride, 2, ink);
            excess -= 2 * --far;
        }
        excess += 2 * near + 1;
        if (near <= far) {
            dg_ink_spans(row - near * stride, x - far, x + far, 2 * near * stride, 2, ink);
        }
    }
}

void dg_fill_circle(dg_canvas *canvas, int x, int y, int radius, dg_ink ink)
{
    dg_point centre;
    dg_brush brush = dg_fill_brush(canvas, ink);
    if (dg_takes_words(canvas) && !(brush & DG_PATTERNED) &&
        claim_circle(canvas, x, y, radius, &centre)) {
        DG_FOR_INK(ink, ink_disc, canvas, centre, radius);
    } else {
        paint_circle(canvas, x, y, radius, DG_FILLED, brush);
    }
}

static void paint_round_rect(dg_canvas *canvas, dg_rect area, int radius, int thickness,
                             dg_brush brush)
{
    if (area.width > 0 && area.height > 0 && radius >= 0) {
        radius = dg_min(radius, (dg_min(area.width, area.height) - 1) / 2);
        dg_oval oval = {.anchor = {area.x, area.y},
                        .first = {radius, radius},
                        .last = {area.width - 1 - radius, area.height - 1 - radius},
                        .radius = {radius, radius}};
        dg_paint_oval(canvas, &oval, corner_reach, thickness, brush);
    }
}

void dg_draw_round_rect(dg_canvas *canvas, dg_rect area, int radius, dg_ink ink)
{
    paint_round_rect(canvas, area, radius, 1, ink);
}

void dg_draw_thick_round_rect(dg_canvas *canvas, dg_rect area, int radius, int thickness,
                              dg_ink ink)
{
    if (thickness > 0) {
        paint_round_rect(canvas, area, radius, thickness, ink);
    }
}

void dg_fill_round_rect(dg_canvas *canvas, dg_rect area, int radius, dg_ink ink)
{
    paint_round_rect(canvas, area, radius, DG_FILLED, dg_fill_brush(canvas, ink));
}
