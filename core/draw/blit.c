/* Blits. The visible box is cut into narrow columns, each done from end to end with its shift and
 * its mask made once. A column is a byte of the canvas wide, or on a host a word. When a canvas is
 * drawn onto itself, rows and columns go in the order that reads each dot before writing it. */
#include "core/draw/bitmap.h"
#include "core/draw/word.h"

/* So many dots fit in a word wherever in a byte they start. */
enum { WORD_COLUMN_DOTS = 56 };

#if DG_FAST
typedef uint64_t dot_group;
#else
typedef unsigned dot_group;
#endif

typedef struct column {
    const dg_bitmap *bitmap;
    size_t stride;           /* The bitmap's. */
    int x, y;                /* The first row's left end, in the picture. */
    unsigned from_x, from_y; /* The same in the bitmap. */
    int width, rows;
    int way; /* 1 to go down, -1 to go up. */
} column;

DG_INLINE dot_group combine(dot_group old, dot_group source, dot_group mask, dg_blit_op op)
{
    switch (op) {
    case DG_BLIT_SET:
        return old | (source & mask);
    case DG_BLIT_CLEAR:
        return old & ~(source & mask);
    case DG_BLIT_XOR:
        return old ^ (source & mask);
    case DG_BLIT_COPY:
        return old ^ ((old ^ source) & mask);
    case DG_BLIT_COPY_INVERSE:
        return old ^ ((old ^ ~source) & mask);
    default:
        return old & (source | ~mask);
    }
}

/* Gives `count` dots, at most 8, from the top of a byte on; the rest of it is undefined. They start
 * `skip` dots into the byte `at`. In firmware, nothing else reads a bitmap's bytes. */
static unsigned read_dots(const dg_bitmap *bitmap, const DG_FLASH uint8_t *at, unsigned skip,
                          unsigned count)
{
    unsigned dots = 0;
    if (bitmap->order == DG_COLUMN_BYTES) {
        while (count > 0) {
            dots = dots >> 1 | (dg_bitmap_byte(bitmap, at + --count) >> skip & 1) << 7;
        }
        return dots;
    }
    const unsigned next = skip + count > 8 ? dg_bitmap_byte(bitmap, at + 1) : 0;
    dots = dg_bitmap_byte(bitmap, at) << 8 | next;
    if (bitmap->order == DG_LSB_FIRST) {
        dots = dg_reverse_bits((uint8_t)(dots >> 8)) * 256U | dg_reverse_bits((uint8_t)next);
    }
    return dots >> (8 - skip) & 0xFF;
}

static void blit_bytes(const dg_canvas *canvas, const column *part, dg_blit_op op)
{
    const dg_bitmap *bitmap = part->bitmap;
    const unsigned shift = (unsigned)part->x % 8, count = (unsigned)part->width;
    uint8_t *to = dg_row(canvas, part->y) + part->x / 8;
    for (int row = 0; row != part->way * part->rows; row += part->way) {
        unsigned skip = 0, mask = ~(0xFFU >> count) & 0xFF;
        size_t from =
            dg_bitmap_find(bitmap, part->stride, part->from_x, part->from_y + (unsigned)row, &skip);
        if (bitmap->mask) {
            mask &= read_dots(bitmap, bitmap->mask + from, skip, count);
        }
        unsigned dots = read_dots(bitmap, bitmap->dots + from, skip, count);
        uint8_t *byte = to + (ptrdiff_t)row * canvas->stride;
        *byte = (uint8_t)combine(*byte, dots >> shift, mask >> shift, op);
    }
}

/* For hosts, and bitmaps laid out like a canvas. Near the bitmap's end, where a whole word cannot
 * be loaded, the one that ends there is loaded instead. */
DG_INLINE void blit_words(const dg_canvas *canvas, const column *part, size_t last_word,
                          dg_blit_op op)
{
    const uint8_t *dots = (const uint8_t *)(uintptr_t)part->bitmap->dots;
    const int byte = dg_min(part->x / 8, canvas->stride - DG_WORD_BYTES);
    const unsigned shift = (unsigned)(part->x - 8 * byte);
    const uint64_t mask = dg_word_swap(~(UINT64_MAX >> part->width) >> shift);
    unsigned skip = 0;
    size_t from = dg_bitmap_find(part->bitmap, part->stride, part->from_x, part->from_y, &skip);
    const size_t from_step = (size_t)part->way * part->stride;
    const unsigned right = (shift - skip) % 64;
    uint8_t *first = dg_row(canvas, part->y) + byte;
    const ptrdiff_t step = (ptrdiff_t)part->way * canvas->stride, end = part->rows * step;
    for (ptrdiff_t to = 0; to != end; to += step, from += from_step) {
        uint64_t word = from <= last_word ? dg_word_swap(dg_word_load(dots + from))
                                          : dg_word_swap(dg_word_load(dots + last_word))
                                                << 8 * (from - last_word);
        word = dg_word_swap(word >> right | word << (-right % 64));
        dg_word_store(first + to, combine((dot_group)dg_word_load(first + to), (dot_group)word,
                                          (dot_group)mask, op));
    }
}

void dg_blit(dg_canvas *canvas, int x, int y, const dg_bitmap *bitmap, dg_blit_op op)
{
    dg_view view;
    if (!dg_bitmap_has_dots(bitmap) || (unsigned)op > DG_BLIT_AND ||
        !dg_claim_rect(&view, canvas, &(dg_rect){x, y, bitmap->width, bitmap->height},
                       DG_INK_SET)) {
        return;
    }
    const size_t stride = dg_bitmap_stride(bitmap);
    const unsigned left = view.x.skipped, top = view.y.skipped;
    const int width = view.x.to - view.x.from, height = view.y.to - view.y.from;

    unsigned skip = 0;
    const unsigned right = left + (unsigned)width - 1, bottom = top + (unsigned)height - 1;
    const size_t size = dg_bitmap_find(bitmap, stride, right, bottom, &skip) + 1;
    const size_t own =
        (uintptr_t)(bitmap->dots + dg_bitmap_find(bitmap, stride, left, top, &skip)) -
        (uintptr_t)canvas->dots;
    const size_t own_stride = (size_t)canvas->stride;
    const bool overlaps =
        dg_bitmap_may_be_in_ram(bitmap) && own < own_stride * (size_t)(uint16_t)canvas->rows;
    const bool upwards = overlaps && own < (size_t)(view.y.from - canvas->top) * own_stride;
    const bool leftwards = overlaps && own % own_stride * 8 + skip < (size_t)view.x.from;

    const bool by_words = dg_takes_words(canvas) && bitmap->order == DG_MSB_FIRST &&
                          !bitmap->mask && size >= DG_WORD_BYTES;
    const int span = by_words ? WORD_COLUMN_DOTS : 8, start = view.x.from / 8 * 8;
    const int last = (view.x.to - 1 - start) / span;
    column part = {.bitmap = bitmap, .stride = stride, .way = upwards ? -1 : 1};
    for (int done = 0; done < height; done += part.rows) {
        part.rows = dg_min(height - done, DG_BAND_ROWS);
        part.y = upwards ? view.y.to - 1 - done : view.y.from + done;
        part.from_y = top + (unsigned)(part.y - view.y.from);
        for (int i = 0; i <= last; i++) {
            int edge = start + (leftwards ? last - i : i) * span;
            part.x = dg_max(edge, view.x.from);
            part.from_x = left + (unsigned)(part.x - view.x.from);
            part.width = dg_min(view.x.to - edge, span) - (part.x - edge);
            if (!by_words) {
                blit_bytes(canvas, &part, op);
            } else if (op == DG_BLIT_COPY) {
                blit_words(canvas, &part, size - DG_WORD_BYTES, DG_BLIT_COPY);
            } else {
                blit_words(canvas, &part, size - DG_WORD_BYTES, op);
            }
        }
    }
}
