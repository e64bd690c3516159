#include <dotglass/graphic_panels.h>

#include "drivers/chips/glass_colors.h"

/* No safe wait is known for a bus that cannot read the status, so busy_ns is an estimate. */
#define T6963C_ROW                                                                                 \
    .struct_size = sizeof(dg_panel), .controller = "t6963c", .width = 240, .chips = 1,             \
    .interfaces = DG_INTERFACE_8080, .flags = DG_PANEL_COMMAND_HIGH | DG_PANEL_STATUS_HIGH,        \
    .select_lines = 1, .select_idle = 1, .ram_bytes = 8192,                                        \
    .timing = {.cycle_ns = 400,                                                                    \
               .pulse_ns = 150,                                                                    \
               .setup_ns = 110,                                                                    \
               .hold_ns = 40,                                                                      \
               .busy_ns = 10000,                                                                   \
               .reset_ns = 1000000,                                                                \
               .reset_wait_ns = 1000000}

const dg_panel dg_panel_t6963c_240x128 = {
    T6963C_ROW,
    .name = "t6963c-240x128",
    .height = 128,
    .look = {400, 400, 450, 450, DG_WHITE_ON_BLUE},
};

const dg_panel dg_panel_t6963c_240x64 = {
    T6963C_ROW,
    .name = "t6963c-240x64",
    .height = 64,
    .look = {490, 490, 530, 530, DG_DARK_ON_YELLOW_GREEN},
};
