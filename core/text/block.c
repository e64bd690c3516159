/* Lines that end only where the text says so, around an anchor. */
#include "core/status.h"
#include "core/text/layout.h"

static bool is_spacing(int dots)
{
    return dots >= -DG_TEXT_MAX_SPACING && dots <= DG_TEXT_MAX_SPACING;
}

static dg_status check_style(const dg_text_style *style)
{
    dg_status status = DG_CHECK_SIZE(style);
    if (status != DG_OK) {
        return status;
    }
    if ((unsigned)style->align > DG_ALIGN_RIGHT || (unsigned)style->anchor > DG_ANCHOR_BOTTOM) {
        return DG_FAIL(DG_ERR_ARG, "the text's alignment %d or anchor %d is unknown",
                       (int)style->align, (int)style->anchor);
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
    return DG_OK;
}

/* Rounds as centring in a box does. */
static int64_t half_in_cells(int64_t length, int pitch)
{
    return dg_whole_cells(length / 2 + pitch - 1, pitch);
}

static void break_at_line_end(dg_block *block, dg_line *line)
{
    line->end = dg_line_end_from(line->start);
    line->next = dg_after_line_end(line->end);
    line->x = block->x;
    if (block->style->align != DG_ALIGN_LEFT) {
        dg_span glyphs;
        int64_t width = dg_run_measure(block, dg_run_of(line), &glyphs);
        line->x -= block->style->align == DG_ALIGN_CENTER
                       ? half_in_cells(width, dg_grid_of(block->font).across)
                       : width;
    }
}

dg_status dg_block_init(dg_block *block, const dg_font *font, const char *text,
                        const dg_text_style *style)
{
    static const dg_text_style usual = {0};
    dg_status status = text ? dg_font_check(font) : DG_FAIL(DG_ERR_ARG, "the text is NULL");
    if (status == DG_OK && style) {
        status = check_style(style);
    }
    if (status != DG_OK) {
        return status;
    }
    block->font = font;
    block->style = style ? style : &usual;
    block->text = text;
    block->scale = block->style->scale ? block->style->scale : 1;
    block->line_height = dg_max64(font->ascent + font->descent, 0) * block->scale;
    block->pitch = dg_max64(block->line_height + block->style->line_spacing, 1);
    block->x = block->baseline = block->box_width = 0;
    block->most_lines = INT64_MAX;
    block->break_line = break_at_line_end;
    block->status = DG_OK;
    return DG_OK;
}

void dg_block_anchor(dg_block *block, int64_t x, int64_t y)
{
    dg_anchor anchor = block->style->anchor;
    if (anchor == DG_ANCHOR_MIDDLE || anchor == DG_ANCHOR_BOTTOM) {
        int64_t height = dg_block_height(block, dg_block_count_lines(block));
        y -= anchor == DG_ANCHOR_MIDDLE ? half_in_cells(height, dg_grid_of(block->font).down)
                                        : height;
    }
    block->x = x;
    block->baseline = y + (anchor == DG_ANCHOR_BASELINE ? 0 : block->font->ascent * block->scale);
}

bool dg_line_next(dg_block *block, dg_line *line)
{
    const char *start = line->number ? line->next : block->text;
    if (*start == '\0' || line->number >= block->most_lines) {
        return false;
    }
    line->start = start;
    line->baseline = block->baseline + line->number++ * block->pitch;
    block->break_line(block, line);
    return block->status == DG_OK;
}

int64_t dg_block_count_lines(dg_block *block)
{
    dg_line line = {0};
    while (dg_line_next(block, &line)) {
    }
    return line.number;
}
