/* Lines that fit a box. Each is walked a few times, and never further than the box is wide. */
#include "core/text/layout.h"

#define ZERO_WIDTH_SPACE 0x200Bu

/* Spaces that a line may end at. They vanish there. */
static bool is_gap(uint32_t code)
{
    return code == ' ' || code == '\t' || code == 0x2028 || code == 0x2029 || code == 0x3000 ||
           (code >= 0x2000 && code <= ZERO_WIDTH_SPACE && code != 0x2007);
}

static bool is_dash(uint32_t code)
{
    return code == '-' || code == 0x2010 || code == 0x2013 || code == 0x2014;
}

/* Kana and ideographs, without the punctuation that must stay with the character before it. */
static bool is_cjk_letter(uint32_t code)
{
    return (code >= 0x3041 && code <= 0x30FA) || (code >= 0x3400 && code <= 0x9FFF) ||
           (code >= 0xF900 && code <= 0xFAFF) || (code >= 0x20000 && code <= 0x3FFFF);
}

static bool takes_room(uint32_t code)
{
    return dg_char_kind_of(code) <= DG_CHAR_SPACE;
}

static bool is_blank(const char *text)
{
    uint32_t code = dg_utf8_next(&text);
    while (code != 0 && (is_gap(code) || !takes_room(code))) {
        code = dg_utf8_next(&text);
    }
    return code == 0;
}

/* Ends the line at the last place that suits, or in a word if there is none. Returns false if its
 * indent alone pushes the first glyph out, after moving its start up to that glyph. */
static bool try_wrap(dg_block *block, dg_line *line)
{
    dg_run run = {.at = line->start};
    dg_placed placed;
    const char *solid_end = line->start; /* After the last character that is no gap. */
    bool has_glyph = false, in_word = false, may_break = false;
    line->end = NULL;
    for (const char *at = run.at; !dg_ends_line(*at) && dg_run_next(block, &run, &placed);
         at = run.at) {
        if (is_gap(placed.code)) {
            may_break = true;
            in_word = false;
        } else if (takes_room(placed.code)) {
            bool overflows = run.pen > block->box_width;
            if (has_glyph &&
                (may_break || is_cjk_letter(placed.code) || (overflows && !line->end))) {
                line->end = solid_end;
                line->next = at;
            }
            if (overflows && has_glyph) {
                return true;
            }
            if (overflows && run.origin > 0) {
                line->start = at;
                return false;
            }
            may_break = in_word && is_dash(placed.code); /* A minus sign stays with its number. */
            has_glyph = in_word = true;
            solid_end = run.at;
        } else if (solid_end == at) {
            solid_end = run.at;
        }
    }
    line->end = solid_end;
    line->next = dg_after_line_end(run.at);
    return true;
}

static const char *choose_ellipsis(dg_block *block)
{
    dg_glyph glyph;
    dg_status status = dg_font_find(block->font, 0x2026, &glyph, block->scratch);
    if (status != DG_OK && status != DG_ERR_NOT_FOUND) {
        block->status = status;
    }
    return status == DG_OK ? "\xE2\x80\xA6" : "...";
}

/* Ends the line after the last character that fits in `room`. Returns whether that is all of it. */
static bool fill(dg_block *block, dg_line *line, int64_t room)
{
    dg_run run = {.at = line->start};
    dg_placed placed;
    line->end = line->start;
    while (!dg_ends_line(*run.at) && dg_run_next(block, &run, &placed)) {
        if (!is_gap(placed.code) && run.pen > room && takes_room(placed.code)) {
            return false;
        }
        if (!is_gap(placed.code) && run.pen <= room) {
            line->end = run.at;
        }
    }
    return true;
}

static void end_with_ellipsis(dg_block *block, dg_line *line)
{
    line->ellipsis = choose_ellipsis(block);
    dg_span glyphs;
    int64_t width = dg_run_measure(block, (dg_run){.at = line->ellipsis}, &glyphs);
    fill(block, line, block->box_width - width - dg_max64(block->style->letter_spacing, 0));
}

static void align(dg_block *block, dg_line *line)
{
    dg_span glyphs;
    int64_t room = block->box_width;
    int64_t width = dg_run_measure(block, dg_run_of(line), &glyphs);
    int64_t x = block->style->align == DG_ALIGN_RIGHT    ? room - width
                : block->style->align == DG_ALIGN_CENTER ? room / 2 - width / 2
                                                         : 0;
    x = dg_whole_cells(x, dg_grid_of(block->font).across);
    /* The hook of a J or an f reaches beyond the pen: move it inside, as far as there is room. */
    x = dg_min64(dg_max64(x, -glyphs.left), room - glyphs.right);
    line->x = block->x + dg_max64(x, 0);
    line->cut |= glyphs.right > room;
}

static void break_to_fit(dg_block *block, dg_line *line)
{
    const dg_text_style *style = block->style;
    line->ellipsis = NULL;
    line->cut = false;
    if (style->no_wrap) {
        line->cut = !fill(block, line, block->box_width);
        line->next = dg_after_line_end(dg_line_end_from(line->end));
    } else if (!try_wrap(block, line)) {
        try_wrap(block, line);
    }
    if (line->number == block->most_lines && is_blank(line->next)) {
        while (*line->next) {
            line->next++;
        }
    }
    line->cut |= line->number == block->most_lines && *line->next != '\0';
    if (line->cut && style->ellipsis) {
        end_with_ellipsis(block, line);
        if (!style->no_wrap && !dg_ends_line(*line->end)) {
            line->next = line->end > line->start ? line->end : line->next;
        }
    }
    align(block, line);
}

static int64_t lines_within(const dg_block *block, int64_t height)
{
    return 1 + dg_max64(height - block->line_height, 0) / block->pitch;
}

bool dg_block_confine(dg_block *block, dg_span box)
{
    int64_t ascent = block->font->ascent * block->scale;
    dg_grid grid = dg_grid_of(block->font);
    int64_t height = dg_room_in_cells(box.bottom - box.top, grid.down, grid.gap);
    block->x = box.left;
    block->box_width = dg_room_in_cells(box.right - box.left, grid.across, grid.gap);
    block->break_line = break_to_fit;
    block->most_lines = dg_span_is_empty(box) ? 0 : lines_within(block, height);

    /* Stacked accents, as in Vietnamese, can rise above the line: make room for the first's. */
    dg_line first = {0};
    dg_span glyphs = {0};
    if (dg_line_next(block, &first)) {
        dg_run_measure(block, dg_run_of(&first), &glyphs);
    }
    int64_t headroom = dg_max64(dg_min64(-glyphs.top - ascent, height - block->line_height), 0);
    block->most_lines = dg_min64(block->most_lines, lines_within(block, height - headroom));

    int64_t top = 0;
    dg_anchor anchor = block->style->anchor;
    if (anchor == DG_ANCHOR_MIDDLE || anchor == DG_ANCHOR_BOTTOM) {
        int64_t used = dg_block_height(block, dg_block_count_lines(block));
        top = anchor == DG_ANCHOR_MIDDLE ? height / 2 - used / 2 : height - used;
        top = dg_whole_cells(top, grid.down);
    }
    top = headroom > 0 ? dg_max64(top, headroom) : top;
    block->baseline = box.top + top + ascent;
    return first.number > 0 && block->line_height > height;
}
