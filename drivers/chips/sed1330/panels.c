/* The SED1330 panels' rows, and what makes one valid. */
#include "drivers/chips/panel_name.h"
#include "drivers/chips/sed1330/driver.h"
#include "drivers/chips/sed1330/registers.h"

#include <dotglass/rom.h>

enum { MAX_WIDTH = 640, MAX_HEIGHT = 256 };

#define LEAST_CLOCK_HZ UINT32_C(100000)
#define SMALL_RAM UINT32_C(8192)
#define LARGE_RAM UINT32_C(32768)
#define MAX_RAM UINT32_C(65536)

#define MODULE(label, across, down)                                                                \
    .struct_size = sizeof(dg_panel), .controller = "sed1330", .name = {label},                     \
    .width = (uint16_t)(across), .height = (uint16_t)(down), .flags = DG_PANEL_COMMAND_HIGH,       \
    .interfaces = DG_INTERFACE_8080 | DG_INTERFACE_6800, .chips = 1, .select_lines = 1,            \
    .select_idle = 1, .rom = &dg_rom_sed1330, .setup = {.fields = DG_SETUP_ADDRESS},               \
    .timing = {.cycle_ns = 1000,                                                                   \
               .pulse_ns = 220,                                                                    \
               .setup_ns = 30,                                                                     \
               .hold_ns = 10,                                                                      \
               .reset_ns = 1000000,                                                                \
               .reset_wait_ns = 4000000}

#define BUILT_IN(time, ram) .clock_hz = 6000000, .line_time = (time), .ram_bytes = (ram)
#define ON_BOARD(time) .clock_hz = 10000000, .line_time = (time), .ram_bytes = LARGE_RAM

/* The sheets name each kind of glass but do not measure its colours. */
#define FSTN .ink_rgb = 0x161A22, .paper_rgb = 0xDCE2DE
#define STN .ink_rgb = 0x1C2A5E, .paper_rgb = 0xBCC4BA

#define G121C(label) MODULE(label, 128, 128), .look = {460, 460, 490, 490, STN}
#define G2446(label) MODULE(label, 240, 64), .look = {490, 490, 530, 530, FSTN}
#define G242C(label) MODULE(label, 240, 128), .look = {470, 470, 510, 510, FSTN}
#define G321D(label) MODULE(label, 320, 200), .look = {340, 480, 380, 520, FSTN}
#define G324E(label) MODULE(label, 320, 240), .look = {320, 390, 360, 430, FSTN}

const dg_panel dg_panel_g121c = {G121C("g121c"), BUILT_IN(0x4A, SMALL_RAM)};
const dg_panel dg_panel_g2446 = {G2446("g2446"), BUILT_IN(0x94, SMALL_RAM)};
const dg_panel dg_panel_g242c = {G242C("g242c"), BUILT_IN(0x4A, SMALL_RAM)};
const dg_panel dg_panel_g321d = {G321D("g321d"), BUILT_IN(0x2F, LARGE_RAM)};
const dg_panel dg_panel_g324e = {G324E("g324e"), BUILT_IN(0x2B, LARGE_RAM)};

const dg_panel dg_panel_g121c_lcdc = {G121C("g121c-lcdc"), ON_BOARD(0x7C)};
const dg_panel dg_panel_g2446_lcdc = {G2446("g2446-lcdc"), ON_BOARD(0xF8)};
const dg_panel dg_panel_g242c_lcdc = {G242C("g242c-lcdc"), ON_BOARD(0x7C)};
const dg_panel dg_panel_g321d_lcdc = {G321D("g321d-lcdc"), ON_BOARD(0x4F)};
const dg_panel dg_panel_g324e_lcdc = {G324E("g324e-lcdc"), ON_BOARD(0x42)};

const dg_panel dg_panel_g191c = {MODULE("g191c", 192, 128), ON_BOARD(0x7C),
                                 .look = {330, 330, 370, 370, FSTN}};
const dg_panel dg_panel_g191d = {MODULE("g191d", 192, 192), ON_BOARD(0x53),
                                 .look = {300, 300, 330, 330, STN}};
const dg_panel dg_panel_g2436 = {MODULE("g2436", 240, 64), ON_BOARD(0xF8),
                                 .look = {490, 490, 530, 530, STN}};
const dg_panel dg_panel_g321e = {MODULE("g321e", 320, 240), ON_BOARD(0x42),
                                 .look = {270, 270, 300, 300, FSTN}};
const dg_panel dg_panel_g648d = {MODULE("g648d", 640, 200), ON_BOARD(0x53),
                                 .look = {320, 460, 350, 490, FSTN}};
const dg_panel dg_panel_g649d = {MODULE("g649d", 640, 200), ON_BOARD(0x53),
                                 .look = {300, 360, 330, 390, FSTN}};

static dg_status check_size(int width, int height)
{
    if (width < 1 || width > MAX_WIDTH || height < 1 || height > MAX_HEIGHT) {
        return DG_FAIL(DG_ERR_ARG, "an SED1330 drives 1x1 to %dx%d dots, not %dx%d", MAX_WIDTH,
                       MAX_HEIGHT, width, height);
    }
    return DG_OK;
}

#ifndef __AVR__
dg_status dg_sed1330_make_panel(dg_panel *panel, int width, int height)
{
    dg_status status = panel ? check_size(width, height)
                             : DG_FAIL(DG_ERR_ARG, "dg_sed1330_make_panel needs a panel");
    if (status != DG_OK) {
        return status;
    }
    *panel = (dg_panel){MODULE("sed1330-", width, height), ON_BOARD(0),
                        .look = {330, 330, 360, 360, FSTN}};
    if (DG_CANVAS_BYTES(width, height) <= SMALL_RAM) {
        panel->ram_bytes = SMALL_RAM;
    }
    (void)dg_append_size(panel->name, width, height);
    return DG_OK;
}
#endif

dg_status dg_sed1330_check(const dg_panel *panel)
{
    dg_status status = check_size(panel->width, panel->height);
    if (status != DG_OK) {
        return status;
    }
    size_t screen = DG_CANVAS_BYTES(panel->width, panel->height);
    if (panel->ram_bytes < screen || panel->ram_bytes > MAX_RAM) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s: ram_bytes must be %zu to 65536 for %dx%d dots",
                       panel->name, screen, panel->width, panel->height);
    }
    int least = glass_bytes(panel) - 1 + LEAST_RETRACE;
    if (panel->line_time && (panel->line_time > UINT8_MAX || (int)panel->line_time < least)) {
        return DG_FAIL(DG_ERR_ARG,
                       "panel %.23s: line_time must be %d to 255 at this width, or 0 to compute it",
                       panel->name, least);
    }
    if (panel->chips != 1 || panel->columns || panel->rows || panel->clock_hz < LEAST_CLOCK_HZ) {
        return DG_FAIL(DG_ERR_ARG,
                       "panel %.23s: an SED1330 module has 1 chip, no columns or rows, and a "
                       "clock_hz of at least %ld",
                       panel->name, (long)LEAST_CLOCK_HZ);
    }
    return DG_OK;
}
