/* The ideal ellipse runs through the centres of the area's outermost dots. A dot is inside if the
 * middle of one of its sides is, which for a square of odd size gives the circle's dots.
 * Lengths here are in half dots from the centre, so that even sizes stay whole numbers. */
#include "core/draw/oval.h"

/* The upper half of a 128-bit product; the lower goes to `low`. */
static uint64_t multiply(uint64_t a, uint64_t b, uint64_t *low)
{
    uint64_t least = dg_product((uint32_t)a, (uint32_t)b);
    uint64_t middle = dg_product((uint32_t)(a >> 32), (uint32_t)b) + (least >> 32);
    uint64_t other = dg_product((uint32_t)a, (uint32_t)(b >> 32)) + (uint32_t)middle;
    *low = other << 32 | (uint32_t)least;
    return dg_product((uint32_t)(a >> 32), (uint32_t)(b >> 32)) + (middle >> 32) + (other >> 32);
}

/* Whether (x, y), within the half axes a and b, is on or in their ellipse. */
static bool is_inside(uint32_t a, uint32_t b, uint32_t x, uint32_t y)
{
    if ((a | b) <= UINT16_MAX && a * b <= UINT16_MAX) {
        return x * b * x * b <= a * (b - y) * a * (b + y);
    }
    uint64_t used_low = 0, room_low = 0;
    uint64_t used = multiply(dg_product(x, b), dg_product(x, b), &used_low);
    uint64_t room = multiply(dg_product(a, b - y), dg_product(a, b + y), &room_low);
    return used != room ? used < room : used_low <= room_low;
}

int dg_ellipse_reach(const dg_oval *oval, int inset, unsigned away)
{
    int least = 0, most = oval->radius.x - inset;
    const unsigned rows = (unsigned)(oval->radius.y - inset);
    if (away > rows) {
        return -1;
    }
    const unsigned a = 2 * (unsigned)most + (unsigned)oval->core.x;
    const unsigned b = 2 * rows + (unsigned)oval->core.y;
    const unsigned y = 2 * away + b % 2;
    while (least < most) {
        int reach = most - (most - least) / 2;
        unsigned x = 2 * (unsigned)reach + a % 2;
        if (y == 0 || is_inside(a, b, x - 1, y) || is_inside(a, b, x, y - 1)) {
            least = reach;
        } else {
            most = reach - 1;
        }
    }
    return least;
}

static void paint_ellipse(dg_canvas *canvas, dg_rect area, int thickness, dg_brush brush)
{
    if (area.width > 0 && area.height > 0) {
        const dg_point last = {area.width - 1, area.height - 1};
        dg_oval oval = {{area.x, area.y}, 0, {last.x % 2, last.y % 2}, {last.x / 2, last.y / 2}};
        dg_paint_oval(canvas, &oval, dg_ellipse_reach, thickness, brush);
    }
}

void dg_draw_ellipse(dg_canvas *canvas, dg_rect area, dg_ink ink)
{
    paint_ellipse(canvas, area, 1, ink);
}

void dg_draw_thick_ellipse(dg_canvas *canvas, dg_rect area, int thickness, dg_ink ink)
{
    if (thickness > 0) {
        paint_ellipse(canvas, area, thickness, ink);
    }
}

void dg_fill_ellipse(dg_canvas *canvas, dg_rect area, dg_ink ink)
{
    paint_ellipse(canvas, area, DG_FILLED, dg_fill_brush(canvas, ink));
}
