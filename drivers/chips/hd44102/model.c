/* The HD44102's model, and its module's sheet. */
#include <dotglass/hd44102.h>
#include <dotglass/plugin.h>

#include "core/arithmetic.h"
#include "drivers/preview/page_module.h"

static bool execute(dg_paged_chip *chip, const dg_strobe *strobe)
{
    uint8_t instruction = strobe->byte;
    uint8_t high = instruction >> 6, low = instruction & 0x3F;
    if (low < 50) {
        chip->page = high;
        chip->column = low;
        dg_model_explain(strobe, "page %d, column %d", chip->page, chip->column);
    } else if (low == 0x3E) {
        chip->start_line = (uint8_t)(8 * high);
        dg_model_explain(strobe, "start page %d", high);
    } else if (instruction == 0x38 || instruction == 0x39) {
        chip->on = instruction == 0x39;
        dg_model_explain(strobe, "display %s", dg_on_off(chip->on));
    } else if (instruction == 0x3A || instruction == 0x3B) {
        chip->counts_down = instruction == 0x3A;
        dg_model_explain(strobe, "count %s", chip->counts_down ? "down" : "up");
    } else {
        return false;
    }
    return true;
}

static const dg_paged_design design = {.pages = 4,
                                       .columns = 50,
                                       .busy_clocks = 2,
                                       .counting_up_bit = 0x40,
                                       .display_on = "39h to each chip",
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

static const dg_panel_sheet sheets[] = {{
    .panel = &dg_panel_f1016,
    .summary = "Seiko F1016, four HD44102",
    .pins = "1-8 DB7-DB0, 9 E, 10 R/W, 11 D/I, 12 NC, 13 /RST, 14 CS11, 15 CS21, 16 CS12, 17 CS22, "
            "18 CS13, 19 CS23, 20 CS14, 21 CS24, 22-23 NC, 24 VLC, 25 VDD, 26 VSS",
    .voltage = "VDD - VLC: 0 C 9.5 V, 25 C 8.8 V, 50 C 7.5 V",
    .notes = "Tie CS11-CS14 low; CS21-CS24 are the four selects. Unverified: that screens 1-4 lie "
             "row by row from the top left, that none is mirrored, and the clock.",
}};

const dg_plugin dg_plugin_hd44102 = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &dg_driver_hd44102,
    .model = &model,
    .sheets = sheets,
    .sheet_count = DG_COUNT(sheets),
};
