/* Moves dots between pictures of the glass and a chip's lines, following the tiles. A line is a
 * word with column 0 in its top bit, so a page's changed columns cost 8 XORs and no transposing. */
#ifndef DG_PAGED_LINES_H
#define DG_PAGED_LINES_H

#include "drivers/planner/paged.h"

/* Builds for size drop the fast paths. DG_PAGED_UNROLL goes before a hot loop of 8 turns. */
#if defined(__GNUC__) && !defined(__OPTIMIZE_SIZE__)
#define DG_PAGED_FAST true
#define DG_PAGED_UNROLL _Pragma("GCC unroll 8")
#else
#define DG_PAGED_FAST false
#define DG_PAGED_UNROLL
#endif

/* The columns from `column`, 0 to 64, on. */
static inline uint64_t dg_paged_columns_from(int column)
{
    return column < DG_PAGED_MAX_COLUMNS ? UINT64_MAX >> column : 0;
}

/* The shadow, as a frame whose area is all of it. */
static inline dg_frame dg_paged_shadow(const dg_device *device)
{
    dg_rect glass = {0, 0, device->panel->width, device->panel->height};
    return (dg_frame){.dots = device->shadow,
                      .stride = DG_CANVAS_BYTES(glass.width, 1),
                      .held = glass,
                      .area = glass};
}

/* Lays the dots inside `frame->area` over `lines`, which are the chip's 8 scan rows from `row`,
 * modulo its lines. Returns the columns in which there were any. */
uint64_t dg_paged_gather(const dg_device *device, int chip, int row, const dg_frame *frame,
                         uint64_t lines[8]);

/* The reverse, into a picture of the whole glass. */
void dg_paged_scatter(const dg_device *device, int chip, int row, uint8_t *glass,
                      const uint64_t lines[8]);

/* A page's RAM bytes. Column c is at[c % 8][c / 8], the order in which they are quickest to make.
 */
typedef struct dg_paged_bytes {
    uint8_t at[8][8];
} dg_paged_bytes;

void dg_paged_transpose(const uint64_t lines[8], dg_paged_bytes *bytes);

static inline uint64_t dg_paged_differences(const uint64_t a[8], const uint64_t b[8])
{
    uint64_t columns = 0;
    DG_PAGED_UNROLL
    for (int i = 0; i < 8; i++) {
        columns |= a[i] ^ b[i];
    }
    return columns;
}

#endif
