#include "tracing_board.h"

#include "console.h"

#include <dotglass/hd61202.h>

/* The example, which alone calls board_start(), loops for ever: its third pause ends it. */
enum { FRAME_PAUSE_NS = 100000000, MOST_FRAMES = 3 };

static const dg_panel *panel;
static uint32_t pins, waited_ns;
static int frames_left;

void trace_panel(const dg_panel *wired)
{
    panel = wired;
    pins = DG_PIN_WR | DG_PIN_RESET;
    console_print("dotglass-trace 1 ");
    for (size_t i = 0; panel->name[i]; i++) {
        console_print((char[]){panel->name[i], '\0'});
    }
    console_print("\n");
}

void trace_hex(unsigned byte)
{
    const char *digits = "0123456789abcdef";
    console_print((char[]){' ', digits[byte >> 4 & 15], digits[byte & 15], '\0'});
}

void trace_event(const char *name)
{
    char digits[12] = "";
    char *first = digits + sizeof digits - 1;
    *--first = '\n';
    do {
        *--first = (char)('0' + waited_ns % 10);
        waited_ns /= 10;
    } while (waited_ns);
    console_print("wait ");
    console_print(first);
    console_print(name);
}

static void trace_strobe(void)
{
    unsigned chips = 0, selects = (unsigned)(pins / DG_PIN_SELECT);
    for (unsigned chip = 0; chip < panel->chips; chip++) {
        unsigned own_lines = panel->select[chip] ^ panel->select_idle;
        chips |= (unsigned)(((selects ^ panel->select[chip]) & own_lines) == 0) << chip;
    }
    bool command = !(pins & DG_PIN_RS) == !(panel->flags & DG_PANEL_COMMAND_HIGH);
    trace_event(command ? "cmd" : "data");
    trace_hex(chips);
    trace_hex((uint8_t)pins);
    console_print("\n");
}

static dg_status set_pins(void *context, uint32_t mask, uint32_t levels)
{
    (void)context;
    if (!panel) {
        trace_panel(&dg_panel_g1216);
    }
    if (pins & mask & ~levels & DG_PIN_ENABLE) {
        trace_strobe();
    }
    if (~pins & mask & levels & DG_PIN_RESET) {
        trace_event("reset\n");
    }
    pins = (pins & ~mask) | (levels & mask);
    return DG_OK;
}

static void delay(void *context, uint32_t ns)
{
    (void)context;
    waited_ns += ns;
    if (ns == FRAME_PAUSE_NS && frames_left && --frames_left == 0) {
        console_exit(0);
    }
}

void board_start(void)
{
    frames_left = MOST_FRAMES;
}

const dg_board board = {.set_pins = set_pins, .delay = delay};
