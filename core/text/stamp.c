/* The fast way to draw small unclipped glyphs: one load, shift and store for each row. */
#include "core/draw/word.h"
#include "core/text/render.h"

#if DG_FAST

enum { WIDEST = 24, WINDOW_BYTES = 4, FAR_AWAY = 1 << 20 };
enum { GROUP = 4 };

/* The word that holds the bytes of `dots` from the most significant on. */
DG_INLINE uint32_t in_memory_order(uint32_t dots)
{
    uint8_t bytes[] = {(uint8_t)(dots >> 24), (uint8_t)(dots >> 16), (uint8_t)(dots >> 8),
                       (uint8_t)dots};
    memcpy(&dots, bytes, sizeof dots);
    return dots;
}

/* The two bytes that a byte covers once it is `shift` dots to the right. */
DG_INLINE uint16_t spread(uint16_t byte, unsigned shift)
{
    bool little_endian = in_memory_order(1) != 1;
    return (uint16_t)(little_endian ? byte >> shift | byte << (-shift & 15) : byte << 8 >> shift);
}

DG_INLINE uint32_t inked(uint32_t old, uint32_t mask, dg_ink ink)
{
    return ink == DG_INK_SET ? old | mask : ink == DG_INK_CLEAR ? old & ~mask : old ^ mask;
}

DG_INLINE void stamp_wide(uint8_t *to, ptrdiff_t stride, unsigned shift, const uint8_t *from,
                          ptrdiff_t bytes, ptrdiff_t height, dg_ink ink)
{
    from += bytes * height;
    for (ptrdiff_t at = -bytes * height, offset = 0; at != 0; at += bytes, offset += stride) {
        uint16_t pair;
        uint32_t old;
        memcpy(&pair, from + at, sizeof pair);
        memcpy(&old, to + offset, sizeof old);
        uint32_t row = in_memory_order(1) != 1 ? in_memory_order(pair) : (uint32_t)pair << 16;
        row |= bytes == 3 ? (uint32_t)from[at + 2] << 8 : 0;
        old = inked(old, in_memory_order(row >> shift), ink);
        memcpy(to + offset, &old, sizeof old);
    }
}

/* Rewrites up to WINDOW_BYTES of each row, those beyond the glyph with their own values. Returns
 * false if the glyph is too wide for that. */
DG_INLINE bool stamp(uint8_t *to, ptrdiff_t stride, unsigned shift, const uint8_t *from,
                     size_t width, ptrdiff_t height, dg_ink ink)
{
    if (width - 1 < 8) {
        from += height;
        for (ptrdiff_t at = -height, offset = 0; at != 0; at++, offset += stride) {
            uint16_t old;
            memcpy(&old, to + offset, sizeof old);
            old = (uint16_t)inked(old, spread(from[at], shift), ink);
            memcpy(to + offset, &old, sizeof old);
        }
    } else if (width - 1 < 16) {
        stamp_wide(to, stride, shift, from, 2, height, ink);
    } else if (width - 1 < WIDEST) {
        stamp_wide(to, stride, shift, from, 3, height, ink);
    } else {
        return width == 0;
    }
    return true;
}

/* How far right a glyph may start, if it ends above row `bottom`, for the windows of its rows to
 * stay in the buffer. */
DG_INLINE int safe_right(const dg_canvas *canvas, int bottom)
{
    return ((canvas->top + canvas->rows - bottom + 1) * canvas->stride - WINDOW_BYTES + 1) * 8;
}

bool dg_stamp_glyph(dg_canvas *canvas, int x, int y, const dg_glyph *glyph, dg_ink ink)
{
    if (glyph->width > WIDEST || x >= safe_right(canvas, y + glyph->height)) {
        return false;
    }
    DG_FOR_INK(ink, stamp, dg_row(canvas, y) + x / 8, canvas->stride, (unsigned)x % 8, glyph->dots,
               (size_t)glyph->width, glyph->height);
    dg_touch(canvas, (dg_bounds){x, y, x + glyph->width - 1, y + glyph->height - 1});
    return true;
}

typedef enum { CELLS, ENTRIES, KERNED_ENTRIES } table_form;

/* A stretch of one line. Glyphs are drawn while they lie within `room`, in picture coordinates. */
typedef struct {
    const dg_font *font;
    const dg_font_entry *previous;
    dg_bounds room; /* Excludes its right side. */
    int baseline, spacing;
    int origin, next; /* The pen at the last glyph, and for the next one before kerning. */
    int right;        /* Of what was drawn. */
} stretch;

DG_INLINE size_t ascii_count(const dg_font_table *table)
{
    return (size_t)dg_min(table->ranges->count, 0x7F - (int)table->ranges->first);
}

/* Whether `size` dots from `start` on are among the first `room`. A negative start is not. */
DG_INLINE bool fits(int start, size_t size, uint64_t room)
{
    return (uint64_t)(uint32_t)start + size <= room;
}

DG_INLINE const char *stamp_text(const dg_canvas *canvas, stretch *line, const char *at,
                                 const char *end, table_form form, dg_ink ink)
{
    const dg_font_table table = *line->font->table;
    const size_t first = table.ranges->first;
    const size_t count = ascii_count(&table);
    const ptrdiff_t stride = canvas->stride;
    const dg_bounds room = line->room;
    const uint64_t columns = (uint64_t)(room.right - room.left);
    const uint64_t rows = (uint64_t)(room.bottom - room.top) + 1;
    const int spacing = line->spacing, highest = line->baseline - room.top;
    uint8_t *const top_row = dg_row(canvas, room.top);
    dg_font_entry cell = {.width = table.cell_width,
                          .height = table.cell_height,
                          .advance = table.cell_advance,
                          .top = line->font->ascent};
    const size_t cell_bytes = DG_CANVAS_BYTES(cell.width, cell.height);
    const dg_font_entry *previous = line->previous;
    int origin = line->origin, next = line->next, right = line->right;
    for (; at != end; at++) {
        size_t index = (uint8_t)*at - first;
        if (index >= count || dg_may_start_mark(at[1])) {
            break;
        }
        const dg_font_entry *entry = form == CELLS ? &cell : &table.entries[index];
        int pen = next;
        if (form == KERNED_ENTRIES && previous) {
            pen += table.kerning[previous->kern_row * table.kern_columns + entry->kern_column];
        }
        const int x = pen + entry->left, row = highest - entry->top;
        const int after = pen + entry->advance + spacing;
        const size_t width = entry->width, height = entry->height;
        if ((form == KERNED_ENTRIES && pen < origin) || !fits(x - room.left, width, columns) ||
            !fits(row, height, rows) ||
            !stamp(top_row + (uint32_t)row * stride + (uint32_t)x / 8, stride, (unsigned)x % 8,
                   table.dots + (form == CELLS ? index * cell_bytes : entry->offset), width,
                   (ptrdiff_t)height, ink)) {
            break;
        }
        right = dg_max(right, x + (int)width);
        previous = form == KERNED_ENTRIES ? entry : NULL;
        origin = pen;
        next = after;
    }
    line->origin = origin;
    line->next = next;
    line->right = right;
    return at;
}

DG_INLINE uint64_t cell_row(const uint8_t *from, ptrdiff_t bytes)
{
    if (bytes == 1) {
        return *from;
    }
    uint16_t pair;
    memcpy(&pair, from, sizeof pair);
    return in_memory_order(1) != 1 ? (uint16_t)(pair << 8 | pair >> 8) : pair;
}

/* Cells share their rows, so a row of GROUP of them goes to the canvas as one word. */
DG_INLINE const char *stamp_groups(const dg_canvas *canvas, stretch *line, const char *at,
                                   const char *end, ptrdiff_t bytes, dg_ink ink)
{
    const dg_font_table *table = line->font->table;
    const size_t first = table->ranges->first, count = ascii_count(table);
    const ptrdiff_t stride = canvas->stride, cell_bytes = bytes * table->cell_height;
    const int pitch = table->cell_advance + line->spacing;
    const int spare = 64 - 8 * (int)bytes - (GROUP - 1) * pitch;
    const int reach = (GROUP - 1) * pitch + table->cell_width;
    const int safe = safe_right(canvas, line->room.bottom + 1);
    const int last =
        dg_min(line->room.right - reach, safe - 8 * (DG_WORD_BYTES - WINDOW_BYTES) - 1);
    uint8_t *const top_row = dg_row(canvas, line->room.top);
    int x = line->next;
    for (; spare >= 7 && end - at >= GROUP && x <= last; at += GROUP, x += GROUP * pitch) {
        const size_t a = (uint8_t)at[0] - first, b = (uint8_t)at[1] - first;
        const size_t c = (uint8_t)at[2] - first, d = (uint8_t)at[3] - first;
        if (a >= count || b >= count || c >= count || d >= count || dg_may_start_mark(at[GROUP])) {
            break;
        }
        const uint8_t *ends = table->dots + cell_bytes;
        const uint8_t *from[GROUP] = {ends + a * (size_t)cell_bytes, ends + b * (size_t)cell_bytes,
                                      ends + c * (size_t)cell_bytes, ends + d * (size_t)cell_bytes};
        const uint64_t lift = (uint64_t)1 << (spare - (x & 7));
        uint8_t *to = top_row + (x >> 3);
        for (ptrdiff_t row = -cell_bytes; row != 0; row += bytes, to += stride) {
            uint64_t dots = cell_row(from[0] + row, bytes);
            dots = dots << pitch | cell_row(from[1] + row, bytes);
            dots = dots << pitch | cell_row(from[2] + row, bytes);
            dots = dots << pitch | cell_row(from[3] + row, bytes);
            dg_ink_word(to, dg_word_turn(dots * lift), ink);
        }
    }
    if (x != line->next) {
        line->origin = x - pitch;
        line->right = line->origin + table->cell_width;
        line->next = x;
    }
    return at;
}

static const char *stamp_cells(const dg_canvas *canvas, stretch *line, const char *at,
                               const char *end, dg_ink ink)
{
    const dg_font_table *table = line->font->table;
    bool whole = line->room.top == line->baseline - line->font->ascent &&
                 line->room.top + table->cell_height <= line->room.bottom + 1 &&
                 line->next >= line->room.left && table->cell_width > 0;
    if (whole && table->cell_width <= 8) {
        at = DG_FOR_INK(ink, stamp_groups, canvas, line, at, end, 1);
    } else if (whole && table->cell_width <= 16) {
        at = DG_FOR_INK(ink, stamp_groups, canvas, line, at, end, 2);
    }
    return at == end ? at : DG_FOR_INK(ink, stamp_text, canvas, line, at, end, CELLS);
}

static bool starts_with_ascii(const dg_font_table *table)
{
    return table && !table->cell_columns && table->range_count > 0 && table->ranges->index == 0 &&
           table->ranges->first >= ' ' && table->ranges->first <= '~';
}

void dg_stamp_ascii(dg_canvas *canvas, const dg_block *block, dg_run *run, int64_t x,
                    int64_t baseline, dg_ink ink)
{
    const dg_font *font = block->font;
    int spacing = block->style->letter_spacing;
    int64_t next = x + run->pen + (run->spaced ? spacing : 0);
    bool kerns = dg_block_kerns(block);
    if (!starts_with_ascii(font->table) || spacing < 0 || next < 0 || next > FAR_AWAY ||
        baseline < -FAR_AWAY || baseline > FAR_AWAY ||
        (kerns && (!font->table->entries || (run->previous && !run->previous_entry)))) {
        return;
    }
    stretch line = {.font = font,
                    .previous = run->previous ? run->previous_entry : NULL,
                    .room = {(int)next - font->ascent / 8, (int)baseline - font->ascent, FAR_AWAY,
                             (int)baseline + font->descent - 1},
                    .baseline = (int)baseline,
                    .spacing = spacing,
                    .origin = (int)(x + run->origin),
                    .next = (int)next};
    if (!dg_cut(&line.room, &canvas->clip)) {
        return;
    }
    int safe = safe_right(canvas, line.room.bottom + 1) - 1;
    line.room.right = dg_min(line.room.right + 1, safe);
    if (line.room.right <= line.room.left) {
        return;
    }
    const char *at = run->at;
    if (!font->table->entries) {
        at = stamp_cells(canvas, &line, at, run->end, ink);
    } else if (kerns && font->table->kerning) {
        at = DG_FOR_INK(ink, stamp_text, canvas, &line, at, run->end, KERNED_ENTRIES);
    } else {
        at = DG_FOR_INK(ink, stamp_text, canvas, &line, at, run->end, ENTRIES);
    }
    if (line.right > line.room.left) {
        dg_touch(canvas,
                 (dg_bounds){line.room.left, line.room.top, line.right - 1, line.room.bottom});
    }
    if (at != run->at) {
        run->at = at;
        run->origin = line.origin - x;
        run->pen = line.next - spacing - x;
        run->spaced = true;
        run->previous = (uint8_t)at[-1];
        run->previous_entry = kerns ? dg_font_entry_of(font, run->previous) : NULL;
    }
}

#endif
