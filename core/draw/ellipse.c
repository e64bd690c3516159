/* The ideal ellipse runs through the centres of the area's outermost dots. A dot is inside if the
 * middle of one of its sides is, which for a square of odd size gives the circle's dots.
 * Lengths here are in half dots from the centre, so that even sizes stay whole numbers. */
#include "core/draw/oval.h"

/* The upper half of a 128-bit product. */
static uint64_t upper_product(uint64_t a, uint64_t b)
{
    const uint64_t middle = (a >> 32) * (uint32_t)b + ((a & UINT32_MAX) * (uint32_t)b >> 32);
    const uint64_t other = (uint32_t)a * (b >> 32) + (uint32_t)middle;
    return (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32);
}

/* Whether (x, y), within the half axes a and b, is on or in their ellipse. */
static bool is_inside(uint32_t a, uint32_t b, uint32_t x, uint32_t y)
{
    if ((a | b) <= UINT16_MAX && a * b <= UINT16_MAX) {
        return x * b * x * b <= a * (b - y) * a * (b + y);
    }
    const uint64_t out = (uint64_t)x * b, near = (uint64_t)a * (b - y), far = (uint64_t)a * (b + y);
    const uint64_t used = upper_product(out, out), room = upper_product(near, far);
    return used != room ? used < room : out * out <= near * far;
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

static void paint_ellipse(dg_canvas *canvas, dg_rect area, dg_wide thickness, dg_brush brush)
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
    paint_ellipse(canvas, area, thickness, ink);
}

void dg_fill_ellipse(dg_canvas *canvas, dg_rect area, dg_ink ink)
{
    paint_ellipse(canvas, area, DG_FILLED, dg_fill_brush(canvas, ink));
}
