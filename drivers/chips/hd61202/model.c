/* The HD61202's model, and its modules' sheets. */
#include <dotglass/hd61202.h>
#include <dotglass/plugin.h>

#include "core/arithmetic.h"
#include "drivers/preview/page_module.h"

static bool execute(dg_paged_chip *chip, const dg_strobe *strobe)
{
    uint8_t instruction = strobe->byte;
    if ((instruction & 0xFE) == 0x3E) {
        chip->on = instruction & 1;
        dg_model_explain(strobe, "display %s", dg_on_off(chip->on));
    } else if ((instruction & 0xC0) == 0x40) {
        chip->column = instruction & 0x3F;
        dg_model_explain(strobe, "column %d", chip->column);
    } else if ((instruction & 0xF8) == 0xB8) {
        chip->page = instruction & 7;
        dg_model_explain(strobe, "page %d", chip->page);
    } else if ((instruction & 0xC0) == 0xC0) {
        chip->start_line = instruction & 0x3F;
        dg_model_explain(strobe, "start line %d", chip->start_line);
    } else {
        return false;
    }
    return true;
}

static const dg_paged_design design = {.pages = 8,
                                       .columns = 64,
                                       .busy_clocks = 3,
                                       .reset_zeroes_start = true,
                                       .display_on = "3Fh to each chip",
                                       .execute = execute};

static void power_on(void *state, const dg_panel *panel, uint32_t seed)
{
    dg_paged_module_power_on(state, &design, panel, seed);
}

static const dg_model_ops model = {
    .struct_size = sizeof(dg_model_ops),
    .state_size = sizeof(dg_paged_module),
    .power_on = power_on,
    .write = dg_paged_module_write,
    .read = dg_paged_module_read,
    .reset = dg_paged_module_reset,
    .render = dg_paged_module_render,
    .review = dg_paged_module_review,
};

#define SEIKO_VOLTAGE                                                                              \
    "VDD - VLC: -20 C 13.5 V, -10 C 13.3 V, 0 C 13.0 V, 25 C 12.5 V, 50 C 11.5 V, 70 C 10.5 V"

static const dg_panel_sheet sheets[] = {
    {
        .panel = &dg_panel_g1213,
        .summary = "Seiko G1213, one HD61202 folded into two halves",
        .pins = "1 VDD, 2 VSS, 3 VLC, 4-11 DB0-DB7, 12 /CS, 13 /RST, 14 R/W, 15 D/I, 16 E, "
                "17 FGND, 18 NC, 19 LED+, 20 LED- (both NC without a backlight)",
        .voltage = SEIKO_VOLTAGE,
        .notes = "Unverified: that neither half is mirrored. If the right one reads backwards, use "
                 "g1213,tile2=64:0:0:32:1. /RST needs 0.7 VDD to be high.",
    },
    {
        .panel = &dg_panel_g1216,
        .summary = "Seiko G1216, two HD61202",
        .pins = "1 VDD, 2 VSS, 3 VLC, 4-11 DB0-DB7, 12 /CS1 (left), 13 /CS2 (right), 14 /RST, "
                "15 R/W, 16 D/I, 17 E, 18 FGND, 19 LED+, 20 LED- (both NC without a backlight)",
        .voltage = SEIKO_VOLTAGE,
        .notes = "Only a typical clock is specified: raise busy_ns if bytes go missing. /RST needs "
                 "0.7 VDD to be high.",
    },
    {
        .panel = &dg_panel_ew13b10,
        .summary = "EDT EW13B10, two HD61202-compatible chips",
        .pins = "1 VSS, 2 VDD, 3 VO, 4 D/I, 5 R/W, 6 E, 7-14 DB0-DB7, 15 CS1, 16 CS2, 17 /RST, "
                "18 VOUT, 19-20 NC",
        .voltage = "VDD - VO: -20 C 9.2 V, 25 C 9.2 V, 70 C 8.4 V, each give or take 1 V",
        .notes = "Unverified: that CS1 is the left half, and the clock, so timed waits allow for "
                 "the slowest. Every input needs 0.7 VDD, which 3.3 V logic does not reach.",
    },
    {
        .panel = &dg_panel_ks0108_128x64,
        .summary = "Generic 12864A module, two KS0108",
        .pins = "Mostly 1 VSS, 2 VDD, 3 V0, 4 D/I, 5 R/W, 6 E, 7-14 DB0-DB7, 15 CS1 (left), 16 "
                "CS2, 17 /RST, 18 VEE, 19 A, 20 K",
        .notes =
            "Pins, drive voltage and dot size differ between makers: see the module's own sheet. "
            "This row's selects are active high; for active low, add select=2:1,select_idle=3.",
    },
    {
        .panel = &dg_panel_ks0108_192x64,
        .summary = "Generic module, three KS0108 on two encoded selects",
        .notes = "Pins, drive voltage, dot size and select codes differ between makers: see the "
                 "module's own sheet. This row takes codes 0, 1 and 2 from left to right, with the "
                 "first select line as bit 0, and 3 for no chip.",
    },
};

const dg_plugin dg_plugin_hd61202 = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &dg_driver_hd61202,
    .model = &model,
    .sheets = sheets,
    .sheet_count = DG_COUNT(sheets),
};
