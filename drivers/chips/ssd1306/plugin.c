/* The SSD1306, SSD1309 and SSD1315 panels by name, with their sheets. */
#include "core/arithmetic.h"
#include "drivers/chips/models.h"

#include <dotglass/graphic_drivers.h>
#include <dotglass/plugin.h>

#define PUMP "Made by the chip's charge pump"
#define SHEET(row, summary, voltage, notes)                                                        \
    {                                                                                              \
        &dg_panel_##row, summary, DG_OLED_PINS, voltage, notes " " DG_OLED_NOTES                   \
    }

static const dg_panel_sheet sheets[] = {
    SHEET(ssd1306_128x64, "0.96-inch OLED", PUMP,
          "A 1.3-inch module is mostly an sh1106-128x64. If rows are interleaved, add "
          "sequential_commons."),
    SHEET(ssd1306_128x32, "0.91-inch OLED", PUMP,
          "If rows are interleaved, add sequential_commons=no."),
    SHEET(ssd1306_72x40, "0.42-inch OLED", PUMP,
          "The board has no reference resistor, so the chip's own is used."),
    SHEET(ssd1306_64x48, "0.66-inch OLED", PUMP, "For the 0.49-inch glass, add height=32."),
    SHEET(ssd1309_128x64, "2.42-inch OLED", "Made on the board: the chip has no charge pump",
          "Most boards need a reset pulse."),
    SHEET(ssd1315_128x64, "0.96-inch OLED, often sold as an SSD1306", PUMP,
          "It is driven as an SSD1306."),
};

const dg_plugin dg_plugin_ssd1306 = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &dg_driver_ssd1306,
    .model = &dg_ssd1306_model,
    .sheets = sheets,
    .sheet_count = DG_COUNT(sheets),
};
