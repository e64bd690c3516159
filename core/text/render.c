#include "core/text/render.h"

/* The furthest that any glyph can reach to the left of the pen. */
#define ANY_OVERHANG (-(int64_t)INT16_MIN * DG_TEXT_MAX_SCALE)

static void paint(dg_canvas *canvas, dg_span span, dg_ink ink)
{
    span = dg_span_cut(span, dg_clip_span(canvas));
    if (!dg_span_is_empty(span)) {
        dg_paint(canvas, (int)span.left, (int)span.top, (int)span.right - 1, (int)span.bottom - 1,
                 ink);
    }
}

/* Each visible run of dots is one rectangle, so a huge glyph costs what its visible part does. */
static void paint_runs(dg_canvas *canvas, const dg_glyph *glyph, dg_span whole, dg_rect cells,
                       int scale, dg_ink ink)
{
    for (int y = cells.y; y < cells.y + cells.height; y++) {
        int top = (int)whole.top + y * scale;
        for (int x = cells.x; x < cells.x + cells.width; x++) {
            int left = (int)whole.left + x * scale;
            while (x < cells.x + cells.width && dg_glyph_dot(glyph, x, y)) {
                x++;
            }
            paint(canvas, (dg_span){left, top, whole.left + x * scale, top + scale}, ink);
        }
    }
}

static void render_glyph(dg_canvas *canvas, const dg_glyph *glyph, dg_span whole, int scale,
                         dg_ink ink)
{
    dg_span part = dg_span_cut(whole, dg_clip_span(canvas));
    if (dg_span_is_empty(part)) {
        return;
    }
#if DG_FAST
    if (scale == 1 && glyph->dots) {
        if (!dg_box_holds(&canvas->clip, whole.left, whole.top, whole.right - 1,
                          whole.bottom - 1) ||
            !dg_stamp_glyph(canvas, (int)whole.left, (int)whole.top, glyph, ink)) {
            dg_bitmap bitmap = {
                .dots = glyph->dots, .width = glyph->width, .height = glyph->height};
            dg_blit(canvas, (int)whole.left, (int)whole.top, &bitmap, (dg_blit_op)ink);
        }
        return;
    }
#endif
    paint_runs(canvas, glyph, whole, dg_unscale(whole, part, scale), scale, ink);
}

void dg_render_line(dg_canvas *canvas, dg_block *block, const dg_line *line, int64_t x,
                    int64_t baseline, int64_t overhang, dg_ink ink)
{
    dg_run run = dg_run_of(line);
    while (x + run.origin - overhang < canvas->clip.right) {
#if DG_FAST
        if ((uint8_t)*run.at <= '~' && block->scale == 1) {
            dg_stamp_ascii(canvas, block, &run, x, baseline, ink);
        }
#endif
        dg_placed placed;
        if ((run.at == run.end && !run.ellipsis) || !dg_run_next(block, &run, &placed)) {
            break;
        }
        render_glyph(canvas, &placed.glyph, dg_placed_span(block, &placed, x, baseline),
                     block->scale, ink);
    }
}

static dg_status render_block(dg_canvas *canvas, dg_block *block, dg_ink ink)
{
    dg_point origin = canvas->origin;
    canvas->origin = (dg_point){0, 0};
    if (ink != DG_INK_XOR || !dg_invert_overlapping(canvas, block)) {
        dg_line line = {0};
        while (dg_line_next(block, &line)) {
            dg_render_line(canvas, block, &line, line.x, line.baseline, ANY_OVERHANG, ink);
        }
    }
    canvas->origin = origin;
    return block->status;
}

static dg_status begin(dg_block *block, const dg_canvas *canvas, const dg_font *font,
                       const char *text, const dg_text_style *style, dg_ink ink)
{
    if (!canvas || (unsigned)ink > DG_INK_XOR) {
        return DG_FAIL(DG_ERR_ARG, "cannot draw text: the canvas is NULL or the ink is unknown");
    }
    return dg_block_init(block, font, text, style);
}

static bool has_background(const dg_block *block, dg_ink ink)
{
    return block->style->opaque && ink != DG_INK_XOR;
}

static dg_ink opposite(dg_ink ink)
{
    return ink == DG_INK_SET ? DG_INK_CLEAR : DG_INK_SET;
}

DG_APART void paint_background(dg_canvas *canvas, dg_block *block, dg_ink ink)
{
    dg_span area = {block->x, block->baseline - block->font->ascent * block->scale, block->x, 0};
    dg_line line = {0};
    while (dg_line_next(block, &line)) {
        dg_span glyphs;
        area.left = dg_min64(area.left, line.x);
        area.right =
            dg_max64(area.right, line.x + dg_run_measure(block, dg_run_of(&line), &glyphs));
    }
    area.bottom = area.top + dg_block_height(block, line.number);
    paint(canvas, area, ink);
}

dg_status dg_draw_text_styled(dg_canvas *canvas, int x, int y, const dg_font *font,
                              const char *text, const dg_text_style *style, dg_ink ink)
{
    dg_block block;
    dg_status status = begin(&block, canvas, font, text, style, ink);
    if (status != DG_OK) {
        return status;
    }
    dg_block_anchor(&block, (int64_t)canvas->origin.x + x, (int64_t)canvas->origin.y + y);
    if (has_background(&block, ink)) {
        paint_background(canvas, &block, opposite(ink));
    }
    return render_block(canvas, &block, ink);
}

dg_status dg_font_typeset(dg_canvas *canvas, int x, int y, const dg_font *font, const char *text,
                          dg_ink ink)
{
    return dg_draw_text_styled(canvas, x, y, font, text, NULL, ink);
}

dg_status dg_draw_text_box(dg_canvas *canvas, dg_rect box, const dg_font *font, const char *text,
                           const dg_text_style *style, dg_ink ink)
{
    dg_block block;
    dg_status status = begin(&block, canvas, font, text, style, ink);
    if (status != DG_OK) {
        return status;
    }
    int64_t left = (int64_t)canvas->origin.x + box.x;
    int64_t top = (int64_t)canvas->origin.y + box.y;
    dg_span area = {left, top, left + box.width, top + box.height};
    dg_block_confine(&block, area);
    dg_rect clip = dg_canvas_narrow_clip(canvas, box);
    if (has_background(&block, ink)) {
        paint(canvas, area, opposite(ink));
    }
    status = render_block(canvas, &block, ink);
    dg_canvas_set_clip(canvas, clip);
    return status;
}
