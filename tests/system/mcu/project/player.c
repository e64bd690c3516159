#include "player.h"

#include "console.h"
#include "tracing_board.h"
#include "tracing_bus.h"

/* At an odd address, because this processor faults on an unaligned word. */
static _Alignas(4) uint8_t memory[1 + 2 * DG_CANVAS_BYTES(144, 168)];
static uint16_t checksums[DG_CHECKSUM_BYTES(144, 168) / sizeof(uint16_t)];
static union {
    dg_hd61202_state hd61202;
    dg_hd44102_state hd44102;
    dg_sed1330_state sed1330;
    dg_hd44780_state hd44780;
    dg_graphic_state others;
} state;
static dg_parallel_bus wires;
static dg_display lcd;

void expect_ok(dg_status status)
{
    if (status != DG_OK) {
        console_print(dg_error_message(status));
        console_exit(1);
    }
}

static void draw(dg_canvas *canvas, void *frame)
{
    draw_frame(&lcd, canvas, *(int *)frame);
}

void play(const module *shown_on, memory_choice choice)
{
    const dg_panel *panel = shown_on->panel;
    size_t size = DG_CANVAS_BYTES(panel->width, choice == SHADOW ? panel->height : 8);
    dg_display_config config = {
        .panel = panel,
        .driver = shown_on->driver,
        .bus = shown_on->on_pins ? &wires.bus : &tracing_bus,
        .dots = memory + 1,
        .dots_size = size,
        .shadow = choice == SHADOW ? memory + 1 + size : NULL,
        .shadow_size = size,
        .state = &state,
        .state_size = sizeof state,
    };
    trace_panel(panel);
    if (shown_on->on_pins) {
        expect_ok(dg_parallel_bus_init_6800(&wires, panel, &board, NULL));
    }
    expect_ok(dg_display_init(&lcd, &config));
    if (choice == STRIPS_WITH_CHECKSUMS) {
        expect_ok(dg_display_use_checksums(&lcd, checksums, sizeof checksums));
    }
    for (int frame = 0; frame < 2; frame++) {
        expect_ok(dg_display_paint(&lcd, draw, &frame));
    }
    console_print("# canvas");
    for (size_t i = 0; choice == SHADOW && i < size; i++) {
        trace_hex(memory[1 + i]);
    }
    console_print("\n");
}
