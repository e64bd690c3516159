/* A panel's dg_panel_look, made safe to draw from: where its dots lie, and its colours. */
#ifndef DG_PREVIEW_APPEARANCE_H
#define DG_PREVIEW_APPEARANCE_H

#include <dotglass/model.h>

/* The glass across or down. A graphic panel is one cell. */
typedef struct dg_axis {
    int cells, cell_dots;
    int canvas_step; /* Canvas dots from cell to cell. */
    int canvas_dots;
    int first_dot; /* Where the first cell starts in the canvas. */
    int pitch_um;
    int fill;     /* How much of the pitch a dot covers, in 256ths. */
    int cell_gap; /* The extra room between cells, in 256ths of the pitch. */
} dg_axis;

typedef struct dg_appearance {
    dg_axis across, down;
    uint32_t ink, paper;
} dg_appearance;

/* Zero and absurd values in `panel->look` give way to plausible ones. */
dg_appearance dg_appearance_of(const dg_panel *panel);

/* A quarter turn clockwise. */
dg_appearance dg_appearance_rotated(const dg_appearance *appearance);

/* An axis laid out in whole pixels, so that every dot comes out alike. */
typedef struct dg_ruler {
    const dg_axis *axis;
    int pitch, cell_pitch, length;
} dg_ruler;

dg_ruler dg_ruler_of(const dg_axis *axis, int pitch, int cell_gap);

/* The canvas dot whose pitch holds `pixel`, or -1 between cells and off the ruler. */
int dg_ruler_dot(const dg_ruler *ruler, int pixel);

/* From `from` at 0 to `to` at 256, in 0xRRGGBB. */
uint32_t dg_mix_colors(uint32_t from, uint32_t to, int share);

/* How far an unlit dot is from the paper towards the ink, in 256ths. */
#define DG_UNLIT_SHARE 18

#endif
