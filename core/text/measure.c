#include "core/text/layout.h"

#include <limits.h>

static int saturate(int64_t value)
{
    return (int)dg_min64(dg_max64(value, INT_MIN), INT_MAX);
}

static bool has_dot(const dg_glyph *glyph, dg_rect cells)
{
    for (int y = cells.y; y < cells.y + cells.height; y++) {
        for (int x = cells.x; x < cells.x + cells.width; x++) {
            if (dg_glyph_dot(glyph, x, y)) {
                return true;
            }
        }
    }
    return false;
}

/* Shaves blank rows and columns off `cells`. False if all are blank. */
static bool trim(const dg_glyph *glyph, dg_rect *cells)
{
    while (cells->height > 0 && !has_dot(glyph, (dg_rect){cells->x, cells->y, cells->width, 1})) {
        cells->y++;
        cells->height--;
    }
    if (cells->height == 0) {
        return false;
    }
    while (!has_dot(glyph, (dg_rect){cells->x, cells->y + cells->height - 1, cells->width, 1})) {
        cells->height--;
    }
    while (!has_dot(glyph, (dg_rect){cells->x, cells->y, 1, cells->height})) {
        cells->x++;
        cells->width--;
    }
    while (!has_dot(glyph, (dg_rect){cells->x + cells->width - 1, cells->y, 1, cells->height})) {
        cells->width--;
    }
    return true;
}

static void add_ink(dg_span *ink, const dg_glyph *glyph, dg_span whole, dg_span limit, int scale)
{
    dg_span part = dg_span_cut(whole, limit);
    if (dg_span_is_empty(part)) {
        return;
    }
    dg_rect cells = dg_unscale(whole, part, scale);
    if (trim(glyph, &cells)) {
        int64_t left = whole.left + cells.x * scale;
        int64_t top = whole.top + cells.y * scale;
        dg_span dots = {left, top, left + cells.width * scale, top + cells.height * scale};
        dg_span_add(ink, dg_span_cut(dots, limit));
    }
}

static dg_status measure(dg_block *block, dg_span limit, bool too_tall, dg_text_metrics *metrics)
{
    dg_line line = {.next = block->text};
    dg_span ink = {0};
    int64_t advance = 0;
    bool cut = too_tall;
    while (dg_line_next(block, &line)) {
        dg_run run = dg_run_of(&line);
        dg_placed placed;
        while (dg_run_next(block, &run, &placed)) {
            dg_span whole = dg_placed_span(block, &placed, line.x, line.baseline);
            add_ink(&ink, &placed.glyph, whole, limit, block->scale);
        }
        advance = dg_max64(advance, run.width);
        cut |= line.cut;
    }
    if (block->status == DG_OK) {
        *metrics = (dg_text_metrics){.advance = saturate(advance),
                                     .height = saturate(dg_block_height(block, line.number)),
                                     .ink = {saturate(ink.left), saturate(ink.top),
                                             saturate(ink.right - ink.left),
                                             saturate(ink.bottom - ink.top)},
                                     .lines = saturate(line.number),
                                     .cut = cut || *line.next != '\0',
                                     .bytes = (size_t)(line.next - block->text)};
    }
    return block->status;
}

static dg_status begin(dg_block *block, const dg_font *font, const char *text,
                       const dg_text_style *style, dg_text_metrics *metrics)
{
    if (!metrics) {
        return DG_FAIL(DG_ERR_ARG, "the place for the text's metrics is NULL");
    }
    *metrics = (dg_text_metrics){0};
    return dg_block_init(block, font, text, style);
}

dg_status dg_measure_text(const dg_font *font, const char *text, const dg_text_style *style,
                          dg_text_metrics *metrics)
{
    dg_block block;
    dg_status status = begin(&block, font, text, style, metrics);
    if (status != DG_OK) {
        return status;
    }
    dg_block_anchor(&block, 0, 0);
    return measure(&block, (dg_span){INT64_MIN, INT64_MIN, INT64_MAX, INT64_MAX}, false, metrics);
}

dg_status dg_measure_text_box(int width, int height, const dg_font *font, const char *text,
                              const dg_text_style *style, dg_text_metrics *metrics)
{
    dg_block block;
    dg_status status = begin(&block, font, text, style, metrics);
    if (status != DG_OK) {
        return status;
    }
    dg_span box = {0, 0, width, height};
    bool too_tall = dg_block_confine(&block, box);
    return measure(&block, box, too_tall, metrics);
}
