/* A level meter on a G1216, with no heap and no operating system. board.c has the pins. */
#include "board.h"

#include <dotglass/dotglass.h>

enum { FRAME_NS = 100000000 };

static uint8_t dots[DG_CANVAS_BYTES(128, 64)], shadow[sizeof dots];
static dg_hd61202_state state;
static dg_parallel_bus wires;
static dg_display lcd;

static dg_status start(void)
{
    dg_display_config config = {
        .panel = &dg_panel_g1216,
        .driver = &dg_driver_hd61202,
        .bus = &wires.bus,
        .dots = dots,
        .dots_size = sizeof dots,
        .shadow = shadow,
        .shadow_size = sizeof shadow,
        .state = &state,
        .state_size = sizeof state,
    };
    dg_status status = dg_parallel_bus_init_6800(&wires, config.panel, &board, NULL);
    return status ? status : dg_display_init(&lcd, &config);
}

static void draw(dg_canvas *canvas, int percent)
{
    const dg_font *font = &dg_font_sans9_bold_ascii;
    char reading[DG_FIXED_BYTES];
    dg_format_fixed(reading, percent, 0);
    dg_canvas_clear(canvas);
    dg_draw_round_rect(canvas, (dg_rect){0, 0, 128, 64}, 5, DG_INK_SET);
    dg_draw_text(canvas, 10, 11, font, "Tank level", DG_INK_SET);
    dg_draw_text(canvas, 106 - dg_text_width(font, reading), 11, font, reading, DG_INK_SET);
    dg_draw_text(canvas, 107, 11, font, "%", DG_INK_SET);
    dg_draw_progress(canvas, (dg_rect){10, 32, 108, 18}, percent, 0, 100, DG_INK_SET);
}

int main(void)
{
    board_start();
    while (start() != DG_OK) {
        board.delay(NULL, FRAME_NS);
    }
    for (int percent = 40;; percent = (percent + 1) % 100) {
        draw(dg_display_canvas(&lcd), percent);
        /* Only what changed is sent. If this flush fails, the next one repairs the glass. */
        (void)dg_display_flush(&lcd);
        board.delay(NULL, FRAME_NS);
    }
}
