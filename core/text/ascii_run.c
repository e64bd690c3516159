/* A host's fast path, for the commonest glyphs: ASCII from a font's own table, upright and
 * unscaled, at most 16 dots wide and wholly inside the clip. It places them as dg_run_step() would,
 * without the steps that they cannot need, and inks each row with one word. */
#include "core/draw/word.h"
#include "core/text/layout.h"

#if DG_FAST

enum { WIDEST = 16 };

/* `row` is the canvas's row for the glyph's first. */
DG_INLINE void ink_glyph(uint8_t *row, ptrdiff_t stride, ptrdiff_t x, const uint8_t *from,
                         ptrdiff_t pitch, size_t height, dg_ink ink)
{
    const ptrdiff_t byte = (ptrdiff_t)dg_min64(x >> 3, stride - DG_WORD_BYTES);
    /* A row goes to the top of a word, and then right to its place; one rotation does both. */
    const unsigned right = (unsigned)(x - 8 * byte + 8 * pitch);
#pragma GCC unroll 4
    for (ptrdiff_t at = 0; height > 0; height--, at += stride, from += pitch) {
        const uint64_t dots = pitch == 1 ? from[0] : (uint16_t)(from[0] << 8 | from[1]);
        dg_ink_word(row + byte + at, dg_word_swap(dots >> right % 64 | dots << -right % 64), ink);
    }
}

/* `cell_pitch` is the bytes in a row of a cell, or 0 for a table of entries. It is a constant, so
 * that cells get a loop of their own, in which most of this is worked out once. */
DG_INLINE dg_font_entry entry_at(const dg_font_table *table, size_t index, int16_t ascent,
                                 ptrdiff_t cell_pitch)
{
    const dg_font_entry cell = {.offset =
                                    (uint32_t)(index * (size_t)cell_pitch * table->cell_height),
                                .width = table->cell_width,
                                .height = table->cell_height,
                                .advance = table->cell_advance,
                                .top = ascent};
    return cell_pitch ? cell : table->entries[index];
}

DG_INLINE void render(const dg_layout *layout, const dg_line *line, dg_run *run,
                      ptrdiff_t cell_pitch, dg_ink ink)
{
    /* These are copies, which no write to the canvas's dots can change. */
    const dg_font_table table = *layout->font->table;
    const dg_font_range range = table.ranges[0];
    const dg_canvas canvas = *layout->canvas;
    const int16_t ascent = layout->font->ascent;
    const dg_coord spacing = layout->letter_spacing, baseline = line->y + ascent;
    const uint32_t count = (uint32_t)dg_min(range.count, '~' + 1 - (int)range.first);
    const bool kerns = !cell_pitch && layout->kerns;
    const char *at = run->at, *end = run->end;
    dg_coord origin = line->x + run->origin, pen = line->x + run->pen + (run->spaced ? spacing : 0);
    dg_extent inked = {LONG_MAX, LONG_MAX, 0, 0};
    for (; at != end && (uint8_t)*at - range.first < count && !dg_may_start_accent(at[1]); at++) {
        const size_t index = range.index + (uint8_t)*at - range.first;
        const dg_font_entry entry = entry_at(&table, index, ascent, cell_pitch);
        dg_coord next = pen;
        if (kerns && run->previous) {
            next += dg_table_kern(&table, run->previous_kern_row, entry.kern_column);
        }
        next = dg_coord_max(next, origin);
        const dg_coord left = next + entry.left, right = left + entry.width;
        const dg_coord top = baseline - entry.top, bottom = top + entry.height;
        if (cell_pitch || (entry.width > 0 && entry.height > 0)) {
            if (left < canvas.clip.left || right > canvas.clip.right || top < canvas.clip.top ||
                bottom > canvas.clip.bottom || entry.width > WIDEST) {
                break;
            }
            inked =
                (dg_extent){dg_coord_min(inked.left, left), dg_coord_min(inked.top, top),
                            dg_coord_max(inked.right, right), dg_coord_max(inked.bottom, bottom)};
            ink_glyph(dg_row(&canvas, top), canvas.stride, left, table.dots + entry.offset,
                      cell_pitch ? cell_pitch : (entry.width + 7) / 8, entry.height, ink);
        } else if (next > canvas.clip.right) {
            break; /* Or enough blanks would overflow a 32-bit pen. */
        }
        origin = next;
        pen = origin + entry.advance + spacing;
        if (kerns) {
            run->previous = (uint8_t)*at;
            run->previous_kern_row = entry.kern_row;
        }
    }
    run->spaced |= at != run->at;
    run->at = at;
    run->origin = origin - line->x;
    run->pen = pen - line->x - (run->spaced ? spacing : 0);
    if (inked.right > 0) {
        dg_box_grow(&layout->canvas->dirty, (int)inked.left, (int)inked.top, (int)inked.right,
                    (int)inked.bottom);
    }
}

static bool suits(const dg_layout *layout)
{
    const dg_font_table *table = layout->font->table;
    return !layout->shaper && layout->scale == 1 && layout->turns == 0 &&
           layout->grid.across == 1 && dg_takes_words(layout->canvas) &&
           layout->font->format == DG_FONT_FORMAT && table && table->range_count > 0 &&
           table->ranges->first >= ' ' && table->ranges->first <= '~' &&
           (table->entries || (!layout->kerns && !table->cell_columns && table->cell_height > 0 &&
                               table->cell_width > 0));
}

void dg_render_ascii_run(const dg_layout *layout, const dg_line *line, dg_run *run)
{
    if ((uint8_t)*run->at > '~' || !suits(layout) ||
        (run->previous && run->previous_kern_row < 0)) {
        return;
    }
    if (layout->font->table->entries) {
        DG_FOR_INK(layout->ink, render, layout, line, run, 0);
    } else if (layout->font->table->cell_width <= 8) {
        DG_FOR_INK(layout->ink, render, layout, line, run, 1);
    } else {
        DG_FOR_INK(layout->ink, render, layout, line, run, 2);
    }
}

#endif
