/* What a style adds to a layout: scale, spacing, alignment and the anchor. */
#include "core/status.h"
#include "core/text/layout.h"

static bool is_spacing(int dots)
{
    return dots >= -DG_TEXT_MAX_SPACING && dots <= DG_TEXT_MAX_SPACING;
}

static dg_status check_style(const dg_text_style *style)
{
    const bool of_first_release = style->struct_size == offsetof(dg_text_style, angle);
    const dg_status status = of_first_release ? DG_OK : DG_CHECK_SIZE(style);
    if (status != DG_OK) {
        return status;
    }
    if (style->scale < 0 || style->scale > DG_TEXT_MAX_SCALE) {
        return DG_FAIL(DG_ERR_ARG, "text scale %d is not from 1 to %d", style->scale,
                       DG_TEXT_MAX_SCALE);
    }
    if (!is_spacing(style->letter_spacing) || !is_spacing(style->line_spacing) ||
        !is_spacing(style->tab_width) || style->tab_width < 0) {
        return DG_FAIL(DG_ERR_ARG,
                       "letter and line spacing must be within %d either way, and the tab width "
                       "from 0 to that",
                       DG_TEXT_MAX_SPACING);
    }
    return dg_check_alignment(style->align, style->anchor);
}

static dg_status set_angle(dg_layout *layout, int angle)
{
    long rest = angle - dg_whole_cells(angle / 2, 180) * 2;
    for (rest += 360; rest >= 90; rest -= 90) {
        layout->turns = (layout->turns + 1) % 4;
    }
    return rest == 0 ? DG_OK : DG_FAIL(DG_ERR_ARG, "text angle %d is no multiple of 90", angle);
}

/* Rounds as centring in a box does. */
static dg_coord half_in_cells(dg_coord length, int pitch)
{
    return pitch > 1 ? dg_whole_cells((length >> 1) + pitch - 1, pitch) : length >> 1;
}

static void break_and_align(dg_layout *layout, dg_line *line)
{
    dg_break_at_line_end(layout, line);
    const dg_coord width = dg_line_width(layout, line, NULL);
    line->x =
        layout->align == DG_ALIGN_CENTER ? -half_in_cells(width, layout->grid.across) : -width;
}

dg_status dg_layout_styled(dg_layout *layout, const dg_font *font, const char *text,
                           const dg_text_style *style)
{
    static const dg_text_style usual = {0};
    style = style ? style : &usual;
    dg_status status = dg_check_text(font, text);
    if (status == DG_OK) {
        status = check_style(style);
    }
    if (status != DG_OK) {
        return status;
    }
    dg_layout_init(layout, font, text);
    layout->style = style;
    layout->scale = dg_max(style->scale, 1);
    layout->ascent *= layout->scale;
    layout->line_height *= layout->scale;
    layout->pitch = dg_coord_max(layout->line_height + style->line_spacing, 1);
    layout->letter_spacing = style->letter_spacing;
    layout->tab_width = style->tab_width;
    layout->kerns = layout->kerns && !style->no_kerning;
    if (style->struct_size != sizeof *style) {
        return DG_OK;
    }
    layout->wraps_anywhere = style->wrap_anywhere;
    return set_angle(layout, style->angle);
}

dg_coord dg_layout_height(dg_layout *layout)
{
    dg_line line = {0};
    while (dg_next_line(layout, &line)) {
    }
    return line.start ? line.y - layout->y + layout->line_height : 0;
}

void dg_layout_align(dg_layout *layout, dg_align align, dg_anchor anchor)
{
    if (anchor == DG_ANCHOR_BASELINE) {
        layout->y = -layout->ascent;
    } else if (anchor != DG_ANCHOR_TOP) {
        const dg_coord height = dg_layout_height(layout);
        layout->y =
            anchor == DG_ANCHOR_MIDDLE ? -half_in_cells(height, layout->grid.down) : -height;
    }
    if (align != DG_ALIGN_LEFT) {
        layout->align = align;
        layout->break_line = break_and_align;
    }
}

dg_extent dg_layout_move_into(dg_layout *layout, dg_point origin, const dg_rect *area)
{
    const dg_coord left = dg_coord_sum(origin.x, area->x), top = dg_coord_sum(origin.y, area->y);
    dg_extent place = {left, top, left + dg_coord_sum(area->width, 0),
                       top + dg_coord_sum(area->height, 0)};
    dg_extent_rotate(&place, -layout->turns);
    layout->x += place.left;
    layout->y += place.top;
    return place;
}
