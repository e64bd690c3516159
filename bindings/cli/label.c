/* Text as a ready-made bitmap, for firmware that then needs no font. */
#include "outputs.h"

/* The lines' rectangle from the text's anchor, grown to take in ink that overhangs it. */
static dg_rect label_area(const dg_text_metrics *metrics, const dg_text_style *style)
{
    const dg_align align = style->align;
    int left = align == DG_ALIGN_RIGHT    ? -metrics->advance
               : align == DG_ALIGN_CENTER ? -(metrics->advance / 2)
                                          : 0;
    dg_rect area = {left, 0, metrics->advance, metrics->height};
    for (int turns = (style->angle / 90 + 4) % 4; turns > 0; turns--) {
        area = (dg_rect){-area.y - area.height, area.x, area.height, area.width};
    }
    const dg_rect ink = metrics->ink;
    if (ink.width > 0) {
        int right =
            area.x + area.width > ink.x + ink.width ? area.x + area.width : ink.x + ink.width;
        int bottom =
            area.y + area.height > ink.y + ink.height ? area.y + area.height : ink.y + ink.height;
        area.x = ink.x < area.x ? ink.x : area.x;
        area.y = ink.y < area.y ? ink.y : area.y;
        area.width = right - area.x;
        area.height = bottom - area.y;
    }
    return area;
}

dg_status export_label(const dg_font *font, const char *text, const dg_text_style *style,
                       const arguments *given)
{
    dg_text_metrics metrics;
    dg_status status = dg_measure_text(font, text, style, &metrics);
    if (status != DG_OK) {
        return status;
    }
    if (metrics.advance < 1 || metrics.advance > DG_CANVAS_MAX_SIDE ||
        metrics.height > DG_CANVAS_MAX_SIDE) {
        return DG_FAIL(DG_ERR_ARG, "the text is %dx%d dots, but a label's sides must be 1 to %d",
                       metrics.advance, metrics.height, DG_CANVAS_MAX_SIDE);
    }
    dg_rect area = label_area(&metrics, style);
    dg_canvas *label = NULL;
    status = dg_canvas_new(&label, area.width, area.height);
    if (status == DG_OK && given->number[OPTION_INVERT]) {
        dg_fill_rect(label, (dg_rect){0, 0, area.width, area.height}, DG_INK_SET);
    }
    if (status == DG_OK) {
        status = dg_draw_text_styled(label, -area.x, -area.y, font, text, style, DG_INK_XOR);
    }
    status = status == DG_OK ? export_dots(label, given) : status;
    dg_canvas_free(label);
    return status;
}
