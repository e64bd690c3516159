#include "drivers/planner/lines.h"

/* Scan rows that follow each other in one tile, cut to an area of the glass. */
typedef struct span {
    int count;
    int y, step;  /* the first one's glass row, and 1 or -1 to the next one's */
    int x, width; /* on the glass; nothing is left unless the width is positive */
    int column;   /* the lowest that they cover */
    bool mirrored;
} span;

static const dg_tile *find_tile(const dg_panel *panel, int chip, int row)
{
    for (const dg_tile *tile = panel->tiles; tile < panel->tiles + panel->tile_count; tile++) {
        if (tile->chip == chip && (unsigned)(row - tile->first_line) < panel->tile_height) {
            return tile;
        }
    }
    return NULL;
}

static inline span find_span(const dg_device *device, int chip, int row, int most,
                             const dg_rect *area)
{
    const dg_panel *panel = device->panel;
    const dg_paged_state *state = device->state;
    row = (int)((unsigned)row & (state->kind.lines - 1U));
    const dg_tile *tile = find_tile(panel, chip, row);
    if (!tile) {
        return (span){.count = 1};
    }
    int before = row - tile->first_line, rest = panel->tile_height - before;
    int edge = tile->x + panel->tile_width;
    int left = tile->x > area->x ? tile->x : area->x;
    int right = edge < area->x + area->width ? edge : area->x + area->width;
    bool mirrored = tile->flags & DG_TILE_MIRROR_X, upwards = tile->flags & DG_TILE_MIRROR_Y;
    return (span){.count = rest < most ? rest : most,
                  .y = tile->y + (upwards ? rest - 1 : before),
                  .step = upwards ? -1 : 1,
                  .x = left,
                  .width = right - left,
                  .column = mirrored ? edge - right : left - tile->x,
                  .mirrored = mirrored};
}

/* The chip's tile if it is 64 by 64 dots in whole bytes, unmirrored and inside `area`. Most are. */
static inline const dg_tile *find_plain_tile(const dg_panel *panel, int chip, const dg_rect *area)
{
    const dg_tile *tile = &panel->tiles[chip];
    bool plain = DG_PAGED_FAST && chip < panel->tile_count && tile->chip == chip && !tile->flags &&
                 panel->tile_width == 64 && panel->tile_height == 64 && tile->x % 8 == 0 &&
                 tile->x >= area->x && tile->x + 64 <= area->x + area->width &&
                 tile->y >= area->y && tile->y + 64 <= area->y + area->height;
    return plain ? tile : NULL;
}

/* Compilers make one instruction or two of each of these where the processor allows. */
static inline uint64_t load_word(const uint8_t *at)
{
    return (uint64_t)at[0] << 56 | (uint64_t)at[1] << 48 | (uint64_t)at[2] << 40 |
           (uint64_t)at[3] << 32 | (uint64_t)at[4] << 24 | (uint64_t)at[5] << 16 |
           (uint64_t)at[6] << 8 | at[7];
}

static inline void store_word(uint8_t *at, uint64_t word)
{
    at[0] = (uint8_t)(word >> 56);
    at[1] = (uint8_t)(word >> 48);
    at[2] = (uint8_t)(word >> 40);
    at[3] = (uint8_t)(word >> 32);
    at[4] = (uint8_t)(word >> 24);
    at[5] = (uint8_t)(word >> 16);
    at[6] = (uint8_t)(word >> 8);
    at[7] = (uint8_t)word;
}

/* Reverses the top `width` bits. Those below them are dropped. */
static uint64_t mirror(uint64_t bits, int width)
{
    uint64_t mask = UINT64_MAX;
    for (int size = 32; size; size >>= 1) {
        mask ^= mask << size;
        bits = (bits >> size & mask) | (bits & mask) << size;
    }
    return bits << (64 - width);
}

/* `width` dots from dot `x` of `row`, in the top bits. Those below them are undefined. */
static uint64_t load_dots(const uint8_t *row, int x, int width)
{
    row += x >> 3;
    uint64_t bits = (uint64_t)*row << (56 + (x & 7));
    for (int loaded = 8 - (x & 7); loaded < width; loaded += 8) {
        bits |= (uint64_t) * ++row << 56 >> loaded;
    }
    return bits;
}

static void store_dots(uint8_t *row, int x, int width, uint64_t bits)
{
    row += x >> 3;
    for (int skip = x & 7; width > 0; skip = 0, row++) {
        int count = 8 - skip < width ? 8 - skip : width;
        unsigned mask = (0xFF00U >> count & 0xFF) >> skip;
        *row = (uint8_t)((*row & ~mask) | ((unsigned)(bits >> 56) >> skip & mask));
        bits <<= count;
        width -= count;
    }
}

static uint64_t gather_span(const span *rows, const dg_frame *frame, uint64_t *lines)
{
    size_t stride = frame->stride;
    int x = rows->x - frame->held.x;
    uint64_t columns = ~dg_paged_columns_from(rows->width) >> rows->column, touched = 0;
    for (int i = 0, y = rows->y; i < rows->count; i++, y += rows->step) {
        if (y >= frame->area.y && y < frame->area.y + frame->area.height) {
            const uint8_t *row = frame->dots + (size_t)(y - frame->held.y) * stride;
            uint64_t bits = rows->width == 64 && x % 8 == 0 ? load_word(row + (x >> 3))
                                                            : load_dots(row, x, rows->width);
            bits = rows->mirrored ? mirror(bits, rows->width) : bits;
            lines[i] = (lines[i] & ~columns) | (bits >> rows->column & columns);
            touched = columns;
        }
    }
    return touched;
}

static uint64_t gather_spans(const dg_device *device, int chip, int row, const dg_frame *frame,
                             uint64_t lines[8])
{
    uint64_t touched = 0;
    for (int done = 0; done < 8;) {
        span rows = find_span(device, chip, row + done, 8 - done, &frame->area);
        if (rows.width > 0) {
            touched |= gather_span(&rows, frame, lines + done);
        }
        done += rows.count;
    }
    return touched;
}

uint64_t dg_paged_gather(const dg_device *device, int chip, int row, const dg_frame *frame,
                         uint64_t lines[8])
{
    const dg_tile *plain = find_plain_tile(device->panel, chip, &frame->area);
    if (plain) {
        size_t stride = frame->stride;
        const uint8_t *top = frame->dots + (size_t)(plain->y - frame->held.y) * stride +
                             ((plain->x - frame->held.x) >> 3);
        DG_PAGED_UNROLL
        for (unsigned i = 0; i < 8; i++) {
            lines[i] = load_word(top + ((unsigned)row + i) % 64 * stride);
        }
        return UINT64_MAX;
    }
    return gather_spans(device, chip, row, frame, lines);
}

void dg_paged_scatter(const dg_device *device, int chip, int row, uint8_t *glass,
                      const uint64_t lines[8])
{
    dg_rect area = {0, 0, device->panel->width, device->panel->height};
    size_t stride = DG_CANVAS_BYTES(area.width, 1);
    const dg_tile *plain = find_plain_tile(device->panel, chip, &area);
    if (plain) {
        uint8_t *top = glass + plain->y * stride + plain->x / 8;
        for (unsigned i = 0; i < 8; i++) {
            store_word(top + ((unsigned)row + i) % 64 * stride, lines[i]);
        }
        return;
    }
    for (int done = 0; done < 8;) {
        span rows = find_span(device, chip, row + done, 8 - done, &area);
        for (int i = 0, y = rows.y; rows.width > 0 && i < rows.count; i++, y += rows.step) {
            if (y < area.height) {
                uint64_t bits = lines[done + i] << rows.column;
                store_dots(glass + (size_t)y * stride, rows.x, rows.width,
                           rows.mirrored ? mirror(bits, rows.width) : bits);
            }
        }
        done += rows.count;
    }
}

/* Trades the off-diagonal squares of `size` dots, in all 8 tiles of a page at once. */
static inline void trade_squares(uint64_t words[8], int size, uint64_t mask)
{
    DG_PAGED_UNROLL
    for (int i = 0; i < 8; i++) {
        if (!(i & size)) {
            uint64_t traded = (words[i] ^ words[i + size] >> size) & mask;
            words[i] ^= traded;
            words[i + size] ^= traded << size;
        }
    }
}

void dg_paged_transpose(const uint64_t lines[8], dg_paged_bytes *bytes)
{
    uint64_t words[8];
    DG_PAGED_UNROLL
    for (int i = 0; i < 8; i++) {
        words[i] = lines[7 - i]; /* the top line ends in bit 0 */
    }
    trade_squares(words, 4, UINT64_C(0x0F0F0F0F0F0F0F0F));
    trade_squares(words, 2, UINT64_C(0x3333333333333333));
    trade_squares(words, 1, UINT64_C(0x5555555555555555));
    for (int i = 0; i < 8; i++) {
        store_word(bytes->at[i], words[i]);
    }
}
