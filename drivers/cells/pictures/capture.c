/* Cuts a frame's dots into cells. */
#include "core/arithmetic.h"
#include "drivers/cells/pictures/pictures.h"

/* The part of a cell's side that a frame holds, from `first` up to but excluding `end`. */
typedef struct {
    int first, end;
} extent;

static extent held_part(int origin, int size, int held_start, int held_size)
{
    int first = held_start - origin;
    int end = first + held_size;
    return (extent){dg_max(first, 0), dg_min(end, size)};
}

/* The rows `down` of a cell. `at` is the byte with its first held dot, which is bit 7 - `bit`. */
static dg_cell read_cell(const uint8_t *at, size_t stride, int bit, extent across, extent down)
{
    int second = bit + across.end - across.first > 8; /* The next byte may not exist. */
    int drop = 16 - CELL_WIDTH - bit + across.first;
    dg_cell tall = 0;
    int row = down.end - 1;
    for (; row >= SHORT_ROWS && row >= down.first; row--) {
        const uint8_t *bytes = at + (size_t)(row - down.first) * stride;
        tall |= pattern_of_row(row, ((unsigned)bytes[0] << 8 | bytes[second]) >> drop & FULL_ROW);
    }
    dg_cell dots = 0;
    for (; row >= down.first; row--) {
        const uint8_t *bytes = at + (size_t)(row - down.first) * stride;
        dots = dots << 8 | (uint8_t)(((unsigned)bytes[0] << 8 | bytes[second]) >> drop);
    }
    return tall | (dots & EACH_BYTE(FULL_ROW)) << 8 * (down.first % SHORT_ROWS);
}

static void capture_row(dg_pictures *pictures, const dg_panel *panel, const dg_frame *frame,
                        int row)
{
    int top = row * row_pitch(panel);
    extent down = held_part(top, panel->cell_height, frame->held.y, frame->held.height);
    if (down.first >= down.end) {
        return;
    }
    const uint8_t *line = frame->dots + (size_t)(top + down.first - frame->held.y) * frame->stride;
    dg_cell held_rows = pattern_of_rows(down.first, down.end, FULL_ROW);
    bool lower_half = row * panel->columns >= chip_cells(panel);
    int first_cell = row * panel->columns - (lower_half ? chip_cells(panel) : 0);
    int pitch = column_pitch(panel);
    int last = (frame->area.x + frame->area.width - 1) / pitch;
    for (int column = (frame->area.x + gap_dots(panel)) / pitch; column <= last; column++) {
        extent across = held_part(column * pitch, CELL_WIDTH, frame->held.x, frame->held.width);
        dg_cell held = held_rows;
        if (across.end - across.first < CELL_WIDTH) {
            unsigned dots = (FULL_ROW >> across.first) & ~(FULL_ROW >> across.end) & FULL_ROW;
            held = pattern_of_rows(down.first, down.end, dots);
        }
        unsigned x = (unsigned)(column * pitch + across.first - frame->held.x);
        dg_cell dots = read_cell(line + x / 8, frame->stride, (int)(x % 8), across, down);
        dg_picture_chip *chip = &pictures->chips[lower_half];
        dg_cell change = (chip->dots[first_cell + column] ^ dots) & held;
        if (change) {
            chip->dots[first_cell + column] ^= change;
            chip->flags[first_cell + column] |= CELL_CHANGED;
            chip->changed = true;
        }
    }
}

void dg_pictures_capture(dg_pictures *pictures, const dg_panel *panel, const dg_frame *frame)
{
    int last = (frame->area.y + frame->area.height - 1) / row_pitch(panel);
    for (int row = (frame->area.y + gap_dots(panel)) / row_pitch(panel); row <= last; row++) {
        capture_row(pictures, panel, frame, row);
    }
}
