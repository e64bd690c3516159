/* Measuring walks the same lines as drawing, and trims each glyph to its set dots. */
#include "core/text/layout.h"

static int saturate(dg_coord value)
{
    return (int)dg_coord_min(dg_coord_max(value, INT_MIN), INT_MAX);
}

static bool has_dot(const dg_glyph *glyph, int left, int top, int right, int bottom)
{
    for (int y = top; y < bottom; y++) {
        for (int x = left; x < right; x++) {
            if (dg_glyph_dot(glyph, x, y)) {
                return true;
            }
        }
    }
    return false;
}

/* Grows `ink` over `rows` of a glyph's dots, at (x, y), as far as they lie inside `limit`. Shaves
 * off the columns and rows that are outside it, or blank. */
static void add_ink(dg_extent *ink, const dg_glyph *glyph, int rows, dg_coord x, dg_coord y,
                    dg_coord scale, const dg_extent *limit)
{
    int left = 0, top = 0, right = glyph->width, bottom = rows;
    while (left < right && x + (left + 1) * scale <= limit->left) {
        left++;
    }
    while (left < right && x + (right - 1) * scale >= limit->right) {
        right--;
    }
    while (top < bottom &&
           (y + (top + 1) * scale <= limit->top || !has_dot(glyph, left, top, right, top + 1))) {
        top++;
    }
    while (top < bottom && (y + (bottom - 1) * scale >= limit->bottom ||
                            !has_dot(glyph, left, bottom - 1, right, bottom))) {
        bottom--;
    }
    if (top == bottom) {
        return;
    }
    while (!has_dot(glyph, left, top, left + 1, bottom)) {
        left++;
    }
    while (!has_dot(glyph, right - 1, top, right, bottom)) {
        right--;
    }
    dg_extent dots = {x + left * scale, y + top * scale, x + right * scale, y + bottom * scale};
    if (dg_extent_clip(&dots, limit)) {
        dg_extent_add(ink, &dots);
    }
}

/* Returns the line's width. */
static dg_coord measure_line(dg_layout *layout, const dg_line *line, const dg_extent *limit,
                             dg_extent *ink)
{
    dg_run run = dg_run_along(line);
    for (dg_extent glyph; layout->step(layout, &run);) {
        if (!dg_glyph_extent(layout, line, &run, &glyph)) {
            continue;
        }
        for (int row = 0, rows; glyph.top < glyph.bottom; row += rows) {
            rows = dg_read_rows(&layout->reader, row);
            add_ink(ink, &layout->reader.glyph, rows, glyph.left, glyph.top, layout->scale, limit);
            glyph.top += (dg_coord)rows * layout->scale;
        }
    }
    return run.width;
}

static dg_status measure(dg_layout *layout, const dg_extent *limit, bool cut,
                         dg_text_metrics *metrics)
{
    dg_line line = {.next = layout->text};
    dg_extent ink = {0};
    dg_coord advance = 0, height = 0, lines = 0;
    for (; dg_next_line(layout, &line); lines++) {
        advance = dg_coord_max(advance, measure_line(layout, &line, limit, &ink));
        height = line.y - layout->y + layout->line_height;
        cut |= line.cut;
    }
    dg_extent_rotate(&ink, layout->turns);
    if (layout->status == DG_OK) {
        *metrics = (dg_text_metrics){.advance = saturate(advance),
                                     .height = saturate(height),
                                     .ink = {saturate(ink.left), saturate(ink.top),
                                             saturate(ink.right - ink.left),
                                             saturate(ink.bottom - ink.top)},
                                     .lines = saturate(lines),
                                     .cut = cut || *line.next != '\0',
                                     .bytes = (size_t)(line.next - layout->text)};
    }
    return layout->status;
}

static dg_status begin(dg_layout *layout, const dg_font *font, const char *text,
                       const dg_text_style *style, dg_text_metrics *metrics)
{
    if (!metrics) {
        return DG_FAIL(DG_ERR_ARG, "the place for the text's metrics is NULL");
    }
    *metrics = (dg_text_metrics){0};
    return dg_layout_styled(layout, font, text, style);
}

dg_status dg_measure_text(const dg_font *font, const char *text, const dg_text_style *style,
                          dg_text_metrics *metrics)
{
    dg_layout layout;
    const dg_status status = begin(&layout, font, text, style, metrics);
    if (status != DG_OK) {
        return status;
    }
    dg_layout_align(&layout, layout.style->align, layout.style->anchor);
    const dg_extent anywhere = {LONG_MIN, LONG_MIN, LONG_MAX, LONG_MAX};
    return measure(&layout, &anywhere, false, metrics);
}

dg_status dg_measure_text_box(int width, int height, const dg_font *font, const char *text,
                              const dg_text_style *style, dg_text_metrics *metrics)
{
    dg_layout layout;
    const dg_status status = begin(&layout, font, text, style, metrics);
    if (status != DG_OK) {
        return status;
    }
    const bool too_tall = dg_layout_in_box(&layout, width, height);
    const dg_extent box =
        dg_layout_move_into(&layout, (dg_point){0}, &(dg_rect){0, 0, width, height});
    return measure(&layout, &box, too_tall, metrics);
}
