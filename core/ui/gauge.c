/* A dial, which gains ticks and a hub as it grows. */
#include "core/ui/widget_frame.h"

/* Degrees, clockwise from three o'clock. */
enum { START = 150, SWEEP = 240 };
enum { HUB_CORNERS = 7 };
/* The radii from which a dial has room for more. */
enum { RADIUS_FOR_TICKS = 14, RADIUS_FOR_HUB = 22, RADIUS_FOR_FINE_TICKS = 36 };

/* length * sin(degrees), by Bhaskara's approximation, which is within 0.2%. */
static int sine_of(int length, int degrees)
{
    const int within = degrees % 180;
    const int32_t parabola = within * (180 - within);
    const int32_t divisor = 40500 - parabola;
    const int size = (int)((4 * parabola * length + divisor / 2) / divisor);
    return degrees % 360 < 180 ? size : -size;
}

static dg_point polar(dg_point centre, int radius, int degrees)
{
    return (dg_point){centre.x + sine_of(radius, degrees + 90),
                      centre.y + sine_of(radius, degrees)};
}

static void draw_spoke(dg_canvas *canvas, dg_point centre, int from, int to, int degrees,
                       dg_ink ink)
{
    const dg_point start = polar(centre, from, degrees);
    const dg_point end = polar(centre, to, degrees);
    dg_draw_line(canvas, start.x, start.y, end.x, end.y, ink);
}

/* Draws the ticks inwards from `outer`, and returns the radius that they leave free. */
static int draw_ticks(dg_canvas *canvas, dg_point centre, int radius, int outer, dg_ink ink)
{
    const bool fine = radius >= RADIUS_FOR_FINE_TICKS;
    const int length = radius / 11;
    const int steps = fine ? 20 : 4;
    for (int step = 0; step <= steps; step++) {
        const bool major = !fine || step % 5 == 0;
        draw_spoke(canvas, centre, outer - (major ? length : length / 3), outer,
                   START + step * SWEEP / steps, ink);
    }
    return outer - length - 2;
}

/* A large needle tapers from a round hub. It is one polygon, so that no dot is touched twice. */
static void draw_needle(dg_canvas *canvas, dg_point centre, int radius, int reach, int degrees,
                        dg_ink ink)
{
    if (radius < RADIUS_FOR_HUB) {
        draw_spoke(canvas, centre, 0, reach, degrees, ink);
        return;
    }
    dg_point outline[HUB_CORNERS + 1];
    for (int corner = 0; corner < HUB_CORNERS; corner++) {
        const int angle = 90 + corner * 180 / (HUB_CORNERS - 1);
        outline[corner] = polar(centre, radius / 20 + 1, degrees + angle);
    }
    outline[HUB_CORNERS] = polar(centre, reach, degrees);
    dg_fill_polygon(canvas, outline, HUB_CORNERS + 1, ink);
}

void dg_draw_gauge(dg_canvas *canvas, dg_rect area, int value, int low, int high, dg_ink ink)
{
    dg_widget_frame frame;
    if (!dg_widget_begin(&frame, canvas, area)) {
        return;
    }
    /* The dial's ends lie half a radius below its centre. */
    const int radius = dg_min((int)((unsigned)(frame.height - 1) * 2 / 3), (frame.width - 1) / 2);
    const int height = radius + (radius + 1) / 2 + 1;
    const dg_point centre = {(frame.width - 1) / 2, (frame.height - height) / 2 + radius};
    const int swept = dg_widget_scale(value, low, high, SWEEP);
    const int band = radius / 10 + 2;

    dg_fill_arc(canvas, centre.x, centre.y, radius, band, START, swept, ink);
    dg_draw_arc(canvas, centre.x, centre.y, radius, START + swept, SWEEP - swept, ink);
    int reach = radius - band - 1;
    if (radius >= RADIUS_FOR_TICKS) {
        reach = draw_ticks(canvas, centre, radius, reach - 1, ink);
    }
    if (reach > 0) {
        draw_needle(canvas, centre, radius, reach, START + swept, ink);
    }
    dg_widget_end(&frame, canvas);
}
