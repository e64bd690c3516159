#include "drivers/preview/appearance.h"

#include "core/arithmetic.h"

enum {
    WHOLE = 256,
    USUAL_PITCH_UM = 500,
    USUAL_FILL = 232,
    MAX_DOT_ASPECT = 4,
    MAX_CELL_GAP = 8 * WHOLE,
    USUAL_INK = 0x1C2A22,
    USUAL_PAPER = 0xB4C89A,
    RGB = 0xFFFFFF
};

static dg_axis axis_of(int canvas_dots, int cells, int cell_dots, bool canvas_has_gaps)
{
    if (cells == 0 || cell_dots == 0) {
        cells = 1;
        cell_dots = canvas_dots;
    }
    return (dg_axis){.cells = cells,
                     .cell_dots = cell_dots,
                     .canvas_step = cell_dots + canvas_has_gaps,
                     .canvas_dots = canvas_dots};
}

static void measure(dg_axis *axis, int dot_um, int pitch_um, int cell_um)
{
    axis->pitch_um = pitch_um != 0 ? pitch_um : dot_um;
    axis->fill = USUAL_FILL;
    axis->cell_gap = WHOLE;
    if (pitch_um == 0) {
        return;
    }
    if (dot_um != 0 && dot_um <= pitch_um) {
        axis->fill = dg_clamp(dot_um * WHOLE / pitch_um, WHOLE / 2, WHOLE);
    }
    const int gap = cell_um * WHOLE / pitch_um - axis->cell_dots * WHOLE;
    if (gap >= 0) {
        axis->cell_gap = dg_clamp(gap, 0, MAX_CELL_GAP);
    }
}

dg_appearance dg_appearance_of(const dg_panel *panel)
{
    const dg_panel_look *given = &panel->look;
    const bool gaps = (panel->flags & DG_PANEL_CELL_GAPS) != 0;
    dg_appearance appearance = {
        .across = axis_of(panel->width, panel->columns, panel->cell_width, gaps),
        .down = axis_of(panel->height, panel->rows, panel->cell_height, gaps),
        .ink = given->ink_rgb & RGB,
        .paper = given->paper_rgb & RGB};
    measure(&appearance.across, given->dot_width_um, given->pitch_x_um, given->cell_x_um);
    measure(&appearance.down, given->dot_height_um, given->pitch_y_um, given->cell_y_um);

    const int pitch_x = appearance.across.pitch_um;
    const int pitch_y = appearance.down.pitch_um;
    if (pitch_x == 0 || pitch_x > pitch_y * MAX_DOT_ASPECT || pitch_y > pitch_x * MAX_DOT_ASPECT) {
        appearance.across.pitch_um = appearance.down.pitch_um = USUAL_PITCH_UM;
    }
    if (appearance.ink == appearance.paper) {
        appearance.ink = USUAL_INK;
        appearance.paper = USUAL_PAPER;
    }
    return appearance;
}

dg_appearance dg_appearance_rotated(const dg_appearance *appearance)
{
    dg_appearance rotated = {appearance->down, appearance->across, appearance->ink,
                             appearance->paper};
    dg_axis *reversed = &rotated.across;
    const int cells_span = (reversed->cells - 1) * reversed->canvas_step + reversed->cell_dots;
    reversed->first_dot = reversed->canvas_dots - cells_span - reversed->first_dot;
    return rotated;
}

dg_ruler dg_ruler_of(const dg_axis *axis, int pitch, int cell_gap)
{
    const int cell_pitch = axis->cell_dots * pitch + cell_gap;
    return (dg_ruler){axis, pitch, cell_pitch, axis->cells * cell_pitch - cell_gap};
}

int dg_ruler_dot(const dg_ruler *ruler, int pixel)
{
    if (pixel < 0 || pixel >= ruler->length) {
        return -1;
    }
    const dg_axis *axis = ruler->axis;
    const int in_cell = pixel % ruler->cell_pitch / ruler->pitch;
    const int dot = axis->first_dot + pixel / ruler->cell_pitch * axis->canvas_step + in_cell;
    return in_cell < axis->cell_dots && dot >= 0 && dot < axis->canvas_dots ? dot : -1;
}

uint32_t dg_mix_colors(uint32_t from, uint32_t to, int share)
{
    uint32_t mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        const uint32_t sum = (from >> shift & 0xFF) * (uint32_t)(WHOLE - share) +
                             (to >> shift & 0xFF) * (uint32_t)share;
        mixed |= (sum + WHOLE / 2) / WHOLE << shift;
    }
    return mixed;
}
