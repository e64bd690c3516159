/* A strip chart: an axis with round labels, and the samples as a sparkline beside it. */
#include <dotglass/text.h>
#include <string.h>

#include "core/draw/slope.h"
#include "core/text/grid.h"
#include "core/text/lookup.h"
#include "core/ui/widget_frame.h"

enum { MOST_DECIMALS = 9, TICK_LENGTH = 2, RULE_PITCH = 4 };

/* Labels stand at the multiples of `step` from `low` to `high`. */
typedef struct axis {
    int low, high, step;
    int decimals, divisor; /* Labels leave out the zeros that they would all end in. */
} axis;

dg_status dg_chart_init(dg_chart *chart, int *samples, size_t capacity)
{
    if (!chart || !samples || capacity < 2 || capacity > DG_CANVAS_MAX_SIDE) {
        return DG_FAIL(DG_ERR_ARG, "a chart needs room for 2 to %d samples", DG_CANVAS_MAX_SIDE);
    }
    *chart = (dg_chart){.capacity = capacity};
    chart->samples = samples;
    return DG_OK;
}

void dg_chart_add(dg_chart *chart, int value)
{
    if (chart->count == chart->capacity) {
        chart->count--;
        memmove(chart->samples, chart->samples + 1, chart->count * sizeof *chart->samples);
    }
    chart->samples[chart->count++] = value;
}

/* How far `value` lies above a multiple of `step`. */
static int excess(int value, int step)
{
    const int rest = value % step;
    return rest < 0 ? rest + step : rest;
}

/* Moves the ends out to multiples of the step, as far as an int goes. */
static void round_ends(axis *scale)
{
    const int below = excess(scale->low, scale->step);
    const int above = (scale->step - excess(scale->high, scale->step)) % scale->step;
    scale->low -= scale->low >= INT_MIN + below ? below : 0;
    scale->high += scale->high <= INT_MAX - above ? above : 0;
}

/* Takes the least step of 1, 2, 5, 10, 20 and so on that gives at most `most_steps`. */
static axis choose_axis(const dg_chart *chart, unsigned most_steps)
{
    const bool follows = chart->low == chart->high;
    axis exact = {chart->low, chart->high, 1, chart->decimals, 1};
    if (follows) {
        if (chart->count > 0) {
            dg_widget_range(chart->samples, chart->count, &exact.low, &exact.high);
        }
        if (exact.low == exact.high) {
            exact.low -= exact.low > INT_MIN;
            exact.high += exact.high < INT_MAX;
        }
    }
    for (int turn = 0;; turn++) {
        axis scale = exact;
        if (follows) {
            round_ends(&scale);
        }
        if ((dg_distance(scale.low, scale.high) - 1) / (unsigned)scale.step < most_steps ||
            scale.step > INT_MAX / 3) {
            return scale;
        }
        exact.step = turn % 3 == 1 ? exact.step / 2 * 5 : exact.step * 2;
        if (turn % 3 == 2 && exact.decimals > 0) {
            exact.decimals--;
            exact.divisor *= 10;
        }
    }
}

/* Steps `value` to the next label; start with `first` true. False past the last. */
static bool next_label(const axis *scale, bool first, int *value)
{
    const int from = first ? dg_min(scale->low, scale->high) : *value;
    const int distance =
        first ? (scale->step - excess(from, scale->step)) % scale->step : scale->step;
    if ((unsigned)distance > dg_distance(from, dg_max(scale->low, scale->high))) {
        return false;
    }
    *value = from + distance;
    return true;
}

/* The rows of the font's zero above the baseline. */
static dg_status find_digit_height(const dg_font *font, int *height)
{
    dg_status status = dg_font_check(font);
    if (status == DG_OK) {
        uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
        dg_glyph_reader zero;
        zero.scratch = scratch;
        status = dg_open_glyph(font, '0', &zero);
        *height = status == DG_OK ? zero.glyph.top : font->ascent;
    }
    return status == DG_ERR_NOT_FOUND ? DG_OK : status;
}

static int label_width(const axis *scale, int value, const dg_font *font, char *text)
{
    return dg_widget_text_width(font,
                                dg_format_fixed(text, value / scale->divisor, scale->decimals));
}

static bool is_last_label(const axis *scale, int value)
{
    return !next_label(scale, false, &value);
}

/* A tick left of the axis, and dots across the plot. */
static void draw_rule(dg_canvas *canvas, int plot, int width, int y, dg_ink ink)
{
    dg_fill_rect(canvas, (dg_rect){plot - 1 - TICK_LENGTH, y, TICK_LENGTH, 1}, ink);
    for (int dot = width - 1; dot > plot; dot -= RULE_PITCH) {
        dg_draw_dot(canvas, dot, y, ink);
    }
}

static dg_status draw_chart(const dg_chart *chart, dg_canvas *canvas, const dg_widget_frame *frame,
                            const dg_font *font, dg_ink ink)
{
    int tall = 1;
    dg_status status = find_digit_height(font, &tall);
    tall = dg_clamp(tall, 1, frame->height);
    /* Half of the top and bottom labels lies beyond the plot. */
    const int top = tall / 2, rows = frame->height - tall;
    const axis scale = choose_axis(chart, (unsigned)dg_max(rows / tall / 2, 2));

    char text[DG_FIXED_BYTES];
    int left = 0, value = 0;
    for (bool first = true; next_label(&scale, first, &value); first = false) {
        left = dg_max(left, label_width(&scale, value, font, text));
    }
    /* A character module has few patterns, and the line needs them all. So only the ends get a
     * label, each in a row of cells, and there are no rules. */
    const dg_grid grid = dg_grid_of(font);
    const bool on_cells = dg_has_grid(font);
    const int plot = left + (on_cells ? grid.gap : TICK_LENGTH + 2);
    for (bool first = true; status == DG_OK && next_label(&scale, first, &value); first = false) {
        const int y = top + rows - dg_widget_scale(value, scale.low, scale.high, rows);
        const int x = left - label_width(&scale, value, font, text);
        if (!on_cells) {
            status = dg_draw_text(canvas, x, y - top + tall - font->ascent, font, text, ink);
            draw_rule(canvas, plot, frame->width, y, ink);
        } else if (first || is_last_label(&scale, value)) {
            status = dg_draw_text(canvas, x, y - y % grid.down, font, text, ink);
        }
    }
    if (!on_cells) {
        dg_fill_rect(canvas, (dg_rect){plot - 1, top, 1, rows + 1}, ink);
    }
    if (status != DG_OK || chart->count == 0 || plot >= frame->width) {
        return status;
    }
    const int span = dg_widget_scale((int)chart->count - 1, 0, (int)chart->capacity - 1,
                                     frame->width - plot - 1);
    return dg_draw_sparkline(canvas, (dg_rect){frame->width - 1 - span, top, span + 1, rows + 1},
                             chart->samples, chart->count, scale.low, scale.high, ink);
}

dg_status dg_chart_draw(const dg_chart *chart, dg_canvas *canvas, dg_rect area, const dg_font *font,
                        dg_ink ink)
{
    if (!chart || !canvas || !font) {
        return DG_FAIL(DG_ERR_ARG, "cannot draw a chart: a pointer is NULL");
    }
    if (chart->decimals < 0 || chart->decimals > MOST_DECIMALS) {
        return DG_FAIL(DG_ERR_ARG, "a chart has 0 to 9 decimals, not %d", chart->decimals);
    }
    dg_widget_frame frame;
    if (!dg_widget_begin(&frame, canvas, area)) {
        return DG_OK;
    }
    const dg_status status = draw_chart(chart, canvas, &frame, font, ink);
    dg_widget_end(&frame, canvas);
    return status;
}
