/* Circles and rounded rectangles. With a the larger of a dot's distances from the centre and b the
 * smaller, it is inside if a * (a - 1) + b * b < radius * radius. Fills and thick outlines search
 * each row for its last such dot. Thin circles use the midpoint algorithm, which agrees. */
#include "core/draw/oval.h"
#include "core/draw/word.h"

static bool is_inside(unsigned radius, unsigned x, unsigned y)
{
    const unsigned a = x > y ? x : y, b = x > y ? y : x;
    if (radius <= INT16_MAX) {
        return (uint32_t)a * (a - 1) < (uint32_t)(radius + b) * (radius - b);
    }
    return dg_scale(a, a - 1, radius + b, 0).whole < radius - b;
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

DG_NEVER_INLINE void paint_circle(dg_canvas *canvas, int x, int y, int radius, dg_wide thickness,
                                  dg_brush brush)
{
    if (radius >= 0) {
        dg_oval oval = {.anchor = {x, y}, .offset = -radius, .radius = {radius, radius}};
        dg_paint_oval(canvas, &oval, corner_reach, thickness, brush);
    }
}

/* A dot on an eighth of the outline, which ends where `near` passes `far`. */
typedef struct eighth {
    ptrdiff_t near, far; /* Its smaller and larger distance from the centre. */
    unsigned slack; /* By how much it is inside: at most 2 * far, though the squares may wrap. */
} eighth;

DG_ALWAYS_INLINE void advance(eighth *dot)
{
    const unsigned step = 2 * (unsigned)dot->near++ + 1;
    if (dot->slack <= step) {
        dot->slack += 2 * (unsigned)--dot->far;
    }
    dot->slack -= step;
}

/* Plots the dots that lie `x` to either side of the centre and `y` above and below it. */
DG_SHARED void plot_mirrored(const dg_view *view, ptrdiff_t x, ptrdiff_t y)
{
    do {
        do {
            dg_plot(view, (unsigned)x, (unsigned)y);
            x = -x;
        } while (x < 0);
        y = -y;
    } while (y < 0);
}

/* For hosts: the same for distances that are not 0, round column `centre` of `row`. */
DG_INLINE void ink_mirrored(uint8_t *row, ptrdiff_t centre, ptrdiff_t x, ptrdiff_t down, dg_ink ink)
{
    uint8_t *left = row + ((centre - x) >> 3), *right = row + ((centre + x) >> 3);
    const unsigned left_mask = dg_dot_mask(centre - x), right_mask = dg_dot_mask(centre + x);
    dg_ink_byte(left - down, left_mask, ink);
    dg_ink_byte(left + down, left_mask, ink);
    dg_ink_byte(right - down, right_mask, ink);
    dg_ink_byte(right + down, right_mask, ink);
}

/* For hosts: a circle or a disc that shows whole, and has more than one dot. */
DG_INLINE void ink_whole(const dg_canvas *canvas, dg_point at, ptrdiff_t radius, bool filled,
                         dg_ink ink)
{
    const ptrdiff_t stride = canvas->stride, x = at.x + radius;
    uint8_t *row = dg_row(canvas, at.y + radius);
    if (filled) {
        dg_ink_spans(row, x - radius, x + radius, 0, 1, ink);
    }
    for (ptrdiff_t way = -radius; !filled && way <= radius; way += 2 * radius) {
        dg_ink_dot(row, x + way, ink);
        dg_ink_dot(row + way * stride, x, ink);
    }
    for (eighth dot = {0, radius, (unsigned)radius}; dot.near < dot.far;) {
        const ptrdiff_t before = dot.far;
        advance(&dot);
        const ptrdiff_t near = dot.near, far = dot.far;
        if (filled && far < before) {
            dg_ink_spans(row - before * stride, x - near + 1, x + near - 1, 2 * before * stride, 2,
                         ink);
        }
        if (filled && near <= far) {
            dg_ink_spans(row - near * stride, x - far, x + far, 2 * near * stride, 2, ink);
        } else if (near <= far) {
            ink_mirrored(row, x, near, far * stride, ink);
            if (near < far) {
                ink_mirrored(row, x, far, near * stride, ink);
            }
        }
    }
}

DG_INLINE bool claim_whole(dg_canvas *canvas, int x, int y, int64_t radius, dg_point *at)
{
    return radius > 0 &&
           dg_claim_whole(canvas, x - radius, y - radius, 2 * radius + 1, 2 * radius + 1, at);
}

static void plot_circle(dg_canvas *canvas, int x, int y, int radius, dg_ink ink)
{
    dg_view view;
    dg_place_span(&view.x, canvas->origin.x, x, -radius, 2 * (unsigned)radius);
    dg_place_span(&view.y, canvas->origin.y, y, -radius, 2 * (unsigned)radius);
    if (!dg_claim(&view, canvas, ink)) {
        return;
    }
    /* From here on, dots are numbered from the centre. */
    view.x.skipped -= (unsigned)radius;
    view.y.skipped -= (unsigned)radius;
    eighth dot = {0, radius, (unsigned)radius};
    unsigned end = UINT_MAX;
    if (DG_SKIPS_HIDDEN) {
        /* What shows is within `around` dots of the view's corner, which bounds its `near`. */
        const unsigned around = (unsigned)(view.x.to + view.y.to);
        const unsigned corner = dg_min_unsigned(dg_distance((int)view.x.skipped, 0),
                                                dg_distance((int)view.y.skipped, 0));
        const unsigned near = corner > around ? corner - around : 0;
        const unsigned far = (unsigned)dg_circle_reach(radius, near);
        const unsigned slack = (unsigned)radius * (unsigned)radius - near * near - far * (far - 1);
        dot = (eighth){(ptrdiff_t)near, (ptrdiff_t)far, slack};
        end = corner + around;
    }
    for (; dot.near <= dot.far && (unsigned)dot.near <= end; advance(&dot)) {
        plot_mirrored(&view, dot.near, dot.far);
        if (dot.near < dot.far) {
            plot_mirrored(&view, dot.far, dot.near);
        }
    }
}

void dg_draw_circle(dg_canvas *canvas, int x, int y, int radius, dg_ink ink)
{
    dg_point at;
    if (claim_whole(canvas, x, y, radius, &at)) {
        DG_FOR_INK(ink, ink_whole, canvas, at, radius, false);
    } else if (radius >= 0) {
        plot_circle(canvas, x, y, radius, ink);
    }
}

void dg_draw_thick_circle(dg_canvas *canvas, int x, int y, int radius, int thickness, dg_ink ink)
{
    paint_circle(canvas, x, y, radius, thickness, ink);
}

void dg_fill_circle(dg_canvas *canvas, int x, int y, int radius, dg_ink ink)
{
    dg_point at;
    const dg_brush brush = dg_fill_brush(canvas, ink);
    if (dg_takes_words(canvas) && brush == ink && claim_whole(canvas, x, y, radius, &at)) {
        DG_FOR_INK(ink, ink_whole, canvas, at, radius, true);
    } else {
        paint_circle(canvas, x, y, radius, DG_FILLED, brush);
    }
}

static void paint_round_rect(dg_canvas *canvas, dg_rect area, int radius, dg_wide thickness,
                             dg_brush brush)
{
    if (area.width > 0 && area.height > 0 && radius >= 0) {
        radius = dg_min(radius, (dg_min(area.width, area.height) - 1) / 2);
        dg_oval oval = {.anchor = {area.x, area.y},
                        .core = {area.width - 1 - 2 * radius, area.height - 1 - 2 * radius},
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
    paint_round_rect(canvas, area, radius, thickness, ink);
}

void dg_fill_round_rect(dg_canvas *canvas, dg_rect area, int radius, dg_ink ink)
{
    paint_round_rect(canvas, area, radius, DG_FILLED, dg_fill_brush(canvas, ink));
}
