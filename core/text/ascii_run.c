/* A host's fast path, for the commonest glyphs: ASCII from a font's own table, upright and
 * unscaled, at most 16 dots wide and wholly inside the clip. It places them as dg_run_step() would,
 * without the steps that they cannot need, and inks each row with one word. */
#include "core/draw/word.h"
#include "core/text/render.h"

#if DG_FAST

enum { WIDEST = 16 };

/* `row` is the canvas's row for the glyph's first. */
DG_INLINE void ink_glyph(uint8_t *row, ptrdiff_t stride, ptrdiff_t x, const uint8_t *from,
                         ptrdiff_t pitch, size_t height, dg_ink ink)
{
    const ptrdiff_t byte = (ptrdiff_t)dg_min64(x >> 3, stride - DG_WORD_BYTES);
    /* A row goes to the top of a word, and then right to its place; one rotation does both. */
    const unsigned right = (unsigned)(x - 8 * byte + 8 * pitch);
#pragma GCC unroll 2
    for (ptrdiff_t at = 0; height > 0; height--, at += stride, from += pitch) {
        const uint64_t dots = pitch == 1 ? from[0] : (uint16_t)(from[0] << 8 | from[1]);
        dg_ink_word(row + byte + at, dg_word_swap(dots >> right % 64 | dots << -right % 64), ink);
    }
}

/* The printable ASCII at the start of a table, if it starts with any. */
static inline dg_font_range ascii_range(const dg_font_table *table)
{
    dg_font_range range = table->ranges[0];
    range.count = range.first >= ' ' && range.first <= '~'
                      ? (uint16_t)dg_min(range.count, '~' + 1 - (int)range.first)
                      : 0;
    return range;
}

/* Whether the character at `at` is one for this path. */
DG_INLINE bool is_simple(const char *at, const char *end, dg_font_range range)
{
    return at != end && (uint8_t)*at - range.first < range.count && !dg_may_start_accent(at[1]);
}

/* Cells are all alike, so only the right edge is checked for each. */
DG_INLINE void render_cells(const dg_layout *layout, dg_run *run, const dg_target *target,
                            dg_coord x, dg_coord baseline, ptrdiff_t pitch, dg_ink ink)
{
    const dg_font_table table = *layout->font->table;
    const dg_font_range range = ascii_range(&table);
    const dg_coord step = table.cell_advance + layout->letter_spacing;
    const dg_coord first = x + run->pen + (run->spaced ? layout->letter_spacing : 0);
    const dg_coord top = baseline - layout->ascent, last = target->clip.right - table.cell_width;
    if (step < 0 || first < x + run->origin || first < target->clip.left ||
        top < target->clip.top || top + table.cell_height > target->clip.bottom) {
        return;
    }
    uint8_t *row = dg_row(target->canvas, top);
    const ptrdiff_t stride = target->canvas->stride, bytes = pitch * table.cell_height;
    const char *at = run->at, *end = run->end;
    dg_coord left = first;
    for (; left <= last && is_simple(at, end, range); at++, left += step) {
        const uint8_t *dots =
            table.dots + (range.index + (uint8_t)*at - range.first) * (size_t)bytes;
        ink_glyph(row, stride, left, dots, pitch, table.cell_height, ink);
    }
    if (at != run->at) {
        run->at = at;
        run->origin = left - step - x;
        run->pen = run->origin + table.cell_advance;
        run->spaced = true;
        const dg_box inked =
            dg_box_from((int)first, (int)top, (int)(left - step) + table.cell_width,
                        (int)top + table.cell_height);
        dg_box_add(&target->canvas->dirty, &inked);
    }
}

/* Inks an entry's glyph at (left, top); false if it is not for this path. */
DG_NEVER_INLINE bool ink_entry(const dg_target *target, const dg_font_entry *entry,
                               const uint8_t *dots, dg_coord left, dg_coord top)
{
    const dg_extent *clip = &target->clip;
    const dg_coord right = left + entry->width, bottom = top + entry->height;
    if (entry->width == 0 || entry->height == 0) {
        return true;
    }
    if (left < clip->left || right > clip->right || top < clip->top || bottom > clip->bottom ||
        entry->width > WIDEST) {
        return false;
    }
    dg_canvas *canvas = target->canvas;
    const dg_box box = dg_box_from((int)left, (int)top, (int)right, (int)bottom);
    dg_box_add(&canvas->dirty, &box);
    if (entry->width <= 8) {
        DG_FOR_INK(target->ink, ink_glyph, dg_row(canvas, top), canvas->stride, left, dots, 1,
                   entry->height);
    } else {
        DG_FOR_INK(target->ink, ink_glyph, dg_row(canvas, top), canvas->stride, left, dots, 2,
                   entry->height);
    }
    return true;
}

DG_NEVER_INLINE void render_entries(const dg_layout *layout, dg_run *run, const dg_target *target,
                                    dg_coord x, dg_coord baseline)
{
    const dg_font_table *table = layout->font->table;
    const dg_font_range range = ascii_range(table);
    const bool kerns = layout->kerns && table->kerning;
    const char *start = run->at;
    dg_coord spacing = run->spaced ? layout->letter_spacing : 0;
    for (; is_simple(run->at, run->end, range); run->at++) {
        const uint32_t code = (uint8_t)*run->at;
        const dg_font_entry *entry = &table->entries[range.index + code - range.first];
        dg_coord origin = run->pen + spacing;
        if (kerns && (run->previous || run->at != start)) {
            origin += dg_table_kern(table, run->previous_kern_row, entry->kern_column);
        }
        origin = dg_coord_max(origin, run->origin);
        if (!ink_entry(target, entry, table->dots + entry->offset, x + origin + entry->left,
                       baseline - entry->top)) {
            break;
        }
        run->origin = origin;
        run->pen = origin + entry->advance;
        spacing = layout->letter_spacing;
        run->previous_kern_row = entry->kern_row;
    }
    if (run->at != start) {
        run->spaced = true;
        run->previous = layout->kerns ? (uint8_t)run->at[-1] : 0;
    }
}

bool dg_suits_ascii_runs(const dg_layout *layout, const dg_target *target)
{
    const dg_font *font = layout->font;
#ifndef DG_FREESTANDING
    if (layout->shape) {
        return false;
    }
#endif
    const dg_font_table *table = font->table;
    return layout->scale == 1 && target->turns == 0 && layout->grid.across == 1 &&
           dg_takes_words(target->canvas) && font->format == DG_FONT_FORMAT && table &&
           table->range_count > 0 &&
           (table->entries || (!layout->kerns && !table->cell_columns && table->cell_height > 0 &&
                               table->cell_width > 0 && table->cell_width <= WIDEST));
}

void dg_render_ascii_run(const dg_layout *layout, const dg_line *line, dg_run *run,
                         const dg_target *target)
{
    const dg_font_table *table = layout->font->table;
    const dg_coord x = layout->x + line->x, baseline = layout->y + line->y + layout->ascent;
    if (!is_simple(run->at, run->end, ascii_range(table))) {
        return;
    }
    if (table->entries) {
        if (!run->previous || run->previous_kern_row >= 0) {
            render_entries(layout, run, target, x, baseline);
        }
    } else if (table->cell_width <= 8) {
        DG_FOR_INK(target->ink, render_cells, layout, run, target, x, baseline, 1);
    } else {
        DG_FOR_INK(target->ink, render_cells, layout, run, target, x, baseline, 2);
    }
}

#endif
