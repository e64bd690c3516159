/* The bring-up screens of a graphic module, each with advice on what its faults mean. */
#include "screens.h"

#include <stdio.h>
#include <string.h>

static dg_status label(dg_canvas *canvas, int x, int y, const char *text, dg_align align,
                       dg_anchor anchor)
{
    dg_text_style style = {.align = align, .anchor = anchor, .opaque = true};
    return dg_draw_text_styled(canvas, x, y, &dg_font_5x7, text, &style, DG_INK_SET);
}

static dg_status draw_fill(dg_display *display)
{
    dg_canvas *canvas = dg_display_canvas(display);
    static const dg_pattern chessboard = {{0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55}};
    dg_fill_rect(canvas, (dg_rect){0, 0, canvas->width, canvas->height / 2}, DG_INK_SET);
    dg_canvas_set_pattern(canvas, &chessboard);
    dg_fill_rect(canvas, (dg_rect){0, 0, canvas->width, canvas->height}, DG_INK_SET);
    dg_canvas_set_pattern(canvas, NULL);
    return DG_OK;
}

/* A stair for each data line, made of bytes in which that line alone is high. */
static dg_status draw_bits(dg_display *display)
{
    dg_canvas *canvas = dg_display_canvas(display);
    bool bytes_are_columns = dg_display_panel(display)->tile_count != 0;
    int step = (bytes_are_columns ? canvas->width : canvas->height) / 8;
    dg_status status = DG_OK;
    for (int bit = 0; status == DG_OK && bit < 8; bit++) {
        const char name[] = {'D', (char)('0' + bit), '\0'};
        int at = bit * step;
        if (bytes_are_columns) {
            dg_draw_line(canvas, at, 16 + bit, at + step - 2, 16 + bit, DG_INK_SET);
            status = label(canvas, at, 4, name + (step < 16), DG_ALIGN_LEFT, DG_ANCHOR_TOP);
        } else {
            dg_draw_line(canvas, 23 - bit, at, 23 - bit, at + step - 2, DG_INK_SET);
            status = label(canvas, 0, at + step / 2, name, DG_ALIGN_LEFT, DG_ANCHOR_MIDDLE);
        }
    }
    return status;
}

static dg_status draw_rows(dg_display *display)
{
    dg_canvas *canvas = dg_display_canvas(display);
    dg_draw_line(canvas, 32, 0, canvas->width - 1, canvas->height - 1, DG_INK_SET);
    dg_status status = DG_OK;
    for (int y = 0; status == DG_OK && y < canvas->height; y += 8) {
        char number[16];
        (void)snprintf(number, sizeof number, "%d", y / 8 + 1);
        status = label(canvas, 0, y, number, DG_ALIGN_LEFT, DG_ANCHOR_TOP);
    }
    return status;
}

/* Stroke n stands n columns in from each edge, so the first that shows counts the lost columns. */
static dg_status draw_edges(dg_display *display)
{
    enum { STROKES = 5, STROKE_ROWS = 5, NUMBER_X = 8 };
    dg_canvas *canvas = dg_display_canvas(display);
    int right = canvas->width - 1, pitch = canvas->height / STROKES;
    for (int n = 0; n < STROKES; n++) {
        const char number[] = {(char)('0' + n), '\0'};
        int y = n * pitch + (pitch - STROKE_ROWS + 1) / 2;
        dg_draw_line(canvas, n, y, n, y + STROKE_ROWS - 1, DG_INK_SET);
        dg_draw_line(canvas, right - n, y, right - n, y + STROKE_ROWS - 1, DG_INK_SET);
        dg_draw_text(canvas, NUMBER_X, y, &dg_font_3x5, number, DG_INK_SET);
        dg_draw_text(canvas, right - NUMBER_X - 2, y, &dg_font_3x5, number, DG_INK_SET);
    }
    return DG_OK;
}

/* A tile's middle, moved a little towards the glass's so that its label clears the ellipse. */
static int inner_middle(int start, int size, int glass_size)
{
    int middle = start + size / 2;
    return middle + ((middle < glass_size / 2) - (middle > glass_size / 2)) * size / 8;
}

static dg_status draw_layout(dg_display *display)
{
    dg_canvas *canvas = dg_display_canvas(display);
    const dg_panel *panel = dg_display_panel(display);
    dg_rect glass = {0, 0, canvas->width, canvas->height};
    dg_draw_ellipse(canvas, glass, DG_INK_SET);
    dg_draw_rect(canvas, glass, DG_INK_SET);
    dg_status status = label(canvas, 2, 2, "TOP", DG_ALIGN_LEFT, DG_ANCHOR_TOP);
    if (status == DG_OK) {
        status = label(canvas, glass.width - 1, glass.height - 1, "END", DG_ALIGN_RIGHT,
                       DG_ANCHOR_BOTTOM);
    }
    bool name_fits = dg_text_width(&dg_font_5x7, panel->name) <= glass.width - 4;
    if (status == DG_OK && !panel->tile_count && name_fits) {
        status = label(canvas, glass.width / 2, glass.height / 2, panel->name, DG_ALIGN_CENTER,
                       DG_ANCHOR_MIDDLE);
    }
    return status;
}

/* Each label stays on its own tile, wherever that lies in the turned canvas. */
static dg_status label_tiles(dg_display *display, int rotate)
{
    const dg_panel *panel = dg_display_panel(display);
    dg_status status = DG_OK;
    for (int i = 0; status == DG_OK && i < panel->tile_count; i++) {
        char name[16];
        (void)snprintf(name, sizeof name, "tile%d", i + 1);
        dg_point at = {inner_middle(panel->tiles[i].x, panel->tile_width, panel->width),
                       inner_middle(panel->tiles[i].y, panel->tile_height, panel->height)};
        for (int turn = 0; turn < (rotate + 360) / 90; turn++) {
            at = (dg_point){at.y, (turn % 2 ? panel->height : panel->width) - at.x};
        }
        status =
            label(dg_display_canvas(display), at.x, at.y, name, DG_ALIGN_CENTER, DG_ANCHOR_MIDDLE);
    }
    return status;
}

dg_status draw_screen(const screen *shown, dg_display *display, int rotate)
{
    if (dg_display_panel(display)->columns && rotate % 360) {
        dg_warn("--rotate is ignored, as a character module cannot turn its own characters");
        rotate = 0;
    }
    dg_status status = dg_display_set_orientation(
        display, shown->draw == draw_bits || shown->draw == draw_edges ? 0 : rotate, false);
    dg_canvas_clear(dg_display_canvas(display));
    status = status == DG_OK ? shown->draw(display) : status;
    return status == DG_OK && shown->draw == draw_layout ? label_tiles(display, rotate) : status;
}

#define FILL "The top half is solid, and the bottom half a fine chessboard.\n"
#define BITS                                                                                       \
    "One thin stroke by each of D0 to D7, as even stairs with steps of one dot.\n"                 \
    "A missing stroke is a data line stuck low; one that repeats everywhere is stuck high;\n"      \
    "two out of step are swapped. Such faults spoil addresses too, so parts may be misplaced."
#define ROWS                                                                                       \
    "The numbers count down the left edge, beside one straight diagonal.\n"                        \
    "A broken diagonal or jumbled numbers: the rows are in another order than the panel says."
#define LAYOUT                                                                                     \
    "A frame round one whole ellipse, with TOP at the top left and END at the bottom right.\n"
#define PARALLEL_FILL                                                                              \
    FILL "Blank or all dark: adjust the contrast voltage, then check reset, E, RS and the data "   \
         "lines;\n"                                                                                \
         "one that is stuck can spoil the instruction that switches the dots on."

static const screen parallel_screens[] = {
    {"fill", draw_fill, PARALLEL_FILL},
    {"bits", draw_bits, BITS},
    {"rows", draw_rows, ROWS},
    {"layout", draw_layout, LAYOUT "Cut off or slanted: check the keys width and height."},
    {0},
};

static const screen tiled_screens[] = {
    {"fill", draw_fill, PARALLEL_FILL "\nOne part dead: check that chip's select."},
    {"bits", draw_bits, BITS},
    {"rows", draw_rows, ROWS},
    {"layout", draw_layout,
     LAYOUT
     "Tiles out of order are swapped selects, and backward text is a mirrored tile. Correct both\n"
     "with --panel NAME,tile1=X:Y:CHIP:FIRST_LINE:MIRROR; dotglass panels NAME shows the values."},
    {0},
};

static const screen t6963c_screens[] = {
    {"fill", draw_fill,
     FILL "Blank or all dark: adjust the negative contrast voltage, then check reset and C/D.\n"
          "Junk: tie /RD high if it is not wired, and raise busy_ns."},
    {"bits", draw_bits, BITS},
    {"rows", draw_rows, ROWS},
    {"layout", draw_layout, LAYOUT "Squeezed, with an echo at the right: tie FS low."},
    {0},
};

static const screen st7920_screens[] = {
    {"fill", draw_fill,
     FILL "Blank: turn the contrast trimmer. PSB must be low for the serial link, whose select is\n"
          "active high, and high for a parallel one."},
    {"bits", draw_bits, BITS},
    {"rows", draw_rows, ROWS},
    {"layout", draw_layout,
     LAYOUT "Stray dots or shifted rows: raise busy_ns, shorten the cable, and share neither the\n"
            "clock nor the data line."},
    {0},
};

/* The chips whose glass can be bonded in many ways. */
static const screen adjustable_screens[] = {
    {"fill", draw_fill,
     FILL
     "Blank: check reset and D/C. An SSD1306 stays dark under another chip's name, so try it.\n"
     "On an LCD that is blank or all dark, change the keys contrast, ratio and bias."},
    {"layout", draw_layout,
     LAYOUT "Mirrored left to right: change reverse_x. Top to bottom: reverse_y. Turned: both.\n"
            "Wrapped round: first_line. Add them as in --panel NAME,reverse_x=no;\n"
            "dotglass panels NAME shows the values."},
    {"rows", draw_rows,
     ROWS "\nInterleaved or missing rows on an OLED: change sequential_commons."},
    {"edges", draw_edges,
     "At each side, five strokes step inwards, beside the numbers 0 to 4.\n"
     "Strokes 0 and 1 lost on the left, and junk on the right: this is an SH1106, not an SSD1306.\n"
     "On other modules, once the picture is upright, raise first_column by the strokes lost "
     "on the\nleft, or lower it by those lost on the right."},
    {0},
};

static const screen serial_screens[] = {
    {"fill", draw_fill,
     FILL "Blank: check the select. A Sharp panel's is active high, and its DISP must be high.\n"
          "A PCD8544 needs its reset wired; if it is faint or dark, change contrast and bias."},
    {"rows", draw_rows, ROWS},
    {"layout", draw_layout,
     LAYOUT "Stray dots: lower hz= in the bus string, or shorten the wires."},
    {0},
};

const screen *graphic_screens(const dg_panel *panel)
{
    if (strcmp(panel->controller, dg_driver_t6963c.controller) == 0) {
        return t6963c_screens;
    }
    if (strcmp(panel->controller, dg_driver_st7920.controller) == 0) {
        return st7920_screens;
    }
    if (panel->tile_count) {
        return tiled_screens;
    }
    if (panel->interfaces & (DG_INTERFACE_6800 | DG_INTERFACE_8080)) {
        return parallel_screens;
    }
    return panel->setup.fields & DG_SETUP_LAYOUT ? adjustable_screens : serial_screens;
}
