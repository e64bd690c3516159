/* Lines that fit a box. Each is walked a few times, and never further than the box is wide. */
#include "core/text/layout.h"

#include <string.h>

#define ELLIPSIS 0x2026u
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

static bool takes_room(const dg_layout *layout, uint32_t code)
{
    return layout->kind_of(code) <= DG_CHAR_SPACE;
}

static bool is_blank(const dg_layout *layout, const char *text)
{
    uint32_t code = dg_utf8_next(&text);
    while (code != 0 && (is_gap(code) || !takes_room(layout, code))) {
        code = dg_utf8_next(&text);
    }
    return code == 0;
}

/* Places all the glyphs of the next character, since a line cannot end between them. */
static bool next_character(dg_layout *layout, dg_run *run)
{
    bool placed = layout->step(layout, run);
    while (placed && run->piece) {
        placed = layout->step(layout, run);
    }
    return placed;
}

/* Ends the line at the last place that suits, or in a word if there is none. Returns false if its
 * indent alone pushes the first glyph out, after moving its start up to that glyph. */
static bool try_wrap(dg_layout *layout, dg_line *line)
{
    dg_run run = {.start = line->start, .at = line->start};
    const char *solid_end = line->start; /* After the last character that is no gap. */
    bool has_glyph = false, in_word = false, may_break = false;
    line->end = NULL;
    for (const char *at = run.at; next_character(layout, &run); at = run.at) {
        if (is_gap(run.code)) {
            may_break = true;
            in_word = false;
        } else if (takes_room(layout, run.code)) {
            const bool overflows = run.pen > layout->box_width;
            may_break |= layout->wraps_anywhere || is_cjk_letter(run.code);
            if (has_glyph && (may_break || (overflows && !line->end))) {
                line->end = solid_end;
                line->next = at;
            }
            if (overflows && has_glyph) {
                return true;
            }
            if (overflows && run.origin > 0 && at != line->start) {
                line->start = at;
                return false;
            }
            may_break = in_word && is_dash(run.code); /* A minus sign stays with its number. */
            has_glyph = in_word = true;
            solid_end = run.at;
        } else if (solid_end == at) {
            solid_end = run.at;
        }
    }
    dg_break_at_line_end(layout, line);
    line->end = solid_end;
    return true;
}

/* Ends the line after the last character that fits in `room`. Returns whether that is all of it. */
static bool fill(dg_layout *layout, dg_line *line, dg_coord room)
{
    dg_run run = {.start = line->start, .at = line->start};
    line->end = line->start;
    while (next_character(layout, &run)) {
        if (!is_gap(run.code) && run.pen > room && takes_room(layout, run.code)) {
            return false;
        }
        if (!is_gap(run.code) && run.pen <= room) {
            line->end = run.at;
        }
    }
    return true;
}

static void end_with_ellipsis(dg_layout *layout, dg_line *line)
{
    line->ellipsis = dg_layout_find(layout, ELLIPSIS) ? "\xE2\x80\xA6" : "...";
    line->end = line->start;
    const dg_coord width = dg_line_width(layout, line, NULL);
    fill(layout, line, layout->box_width - width - dg_max(layout->letter_spacing, 0));
}

static void align(dg_layout *layout, dg_line *line)
{
    dg_extent glyphs = {0};
    const dg_coord room = layout->box_width, width = dg_line_width(layout, line, &glyphs);
    dg_coord x = layout->style->align == DG_ALIGN_RIGHT    ? room - width
                 : layout->style->align == DG_ALIGN_CENTER ? room / 2 - width / 2
                                                           : 0;
    /* The hook of a J or an f reaches beyond the pen: move it inside, as far as there is room. */
    x = dg_coord_min(dg_coord_max(x, -glyphs.left), room - glyphs.right);
    line->x = dg_whole_cells(dg_coord_max(x, 0), layout->grid.across);
    line->cut |= glyphs.right > room;
}

static void break_to_fit(dg_layout *layout, dg_line *line)
{
    const dg_text_style *style = layout->style;
    if (style->no_wrap) {
        dg_break_at_line_end(layout, line);
        line->cut = !fill(layout, line, layout->box_width);
    } else if (!try_wrap(layout, line)) {
        try_wrap(layout, line);
    }
    if (line->y + layout->pitch > layout->last_y) {
        if (is_blank(layout, line->next)) {
            line->next += strlen(line->next);
        }
        line->cut |= *line->next != '\0';
    }
    if (line->cut && style->ellipsis) {
        end_with_ellipsis(layout, line);
        if (!style->no_wrap && !dg_ends_line(*line->end) && line->end > line->start) {
            line->next = line->end;
        }
    }
    align(layout, line);
}

/* The part of a box's side that whole cells fill, with the last one's gap; all if none fits. */
static dg_coord room_in_cells(int dots, int pitch, int gap)
{
    const dg_coord side = dg_coord_sum(dots, 0);
    return side + gap < pitch ? side : dg_whole_cells(side + gap, pitch);
}

bool dg_layout_in_box(dg_layout *layout, int width, int height)
{
    const bool sideways = layout->turns % 2;
    const dg_grid grid = layout->grid;
    const dg_coord room = room_in_cells(sideways ? width : height, grid.down, grid.gap);
    const dg_coord spare = dg_coord_max(room - layout->line_height, 0);
    layout->box_width = room_in_cells(sideways ? height : width, grid.across, grid.gap);
    layout->break_line = break_to_fit;
    layout->last_y = width > 0 && height > 0 ? spare : -1;
    dg_line first = {0};
    if (!dg_next_line(layout, &first)) {
        return false;
    }

    /* Stacked accents, as in Vietnamese, can rise above the line: make room for the first's. */
    dg_extent glyphs = {0};
    dg_line_width(layout, &first, &glyphs);
    const dg_coord headroom =
        dg_whole_cells(dg_coord_min(dg_coord_max(-glyphs.top, 0), spare), grid.down);
    layout->last_y -= headroom;

    const dg_anchor anchor = layout->style->anchor;
    if (anchor == DG_ANCHOR_MIDDLE || anchor == DG_ANCHOR_BOTTOM) {
        const dg_coord used = dg_layout_height(layout);
        layout->y = dg_whole_cells(anchor == DG_ANCHOR_MIDDLE ? room / 2 - used / 2 : room - used,
                                   grid.down);
    }
    if (headroom > 0) {
        layout->y = dg_coord_max(layout->y, headroom);
    }
    return layout->line_height > room;
}
