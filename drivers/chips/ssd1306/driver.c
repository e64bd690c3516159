/* The SSD1306, SSD1309 and SSD1315, in page mode. Four-pin boards have no reset line, and the chips
 * no reset instruction, so start-up sets even what a reset would. It keeps to instructions that an
 * SH1106 tolerates, so that one sold as an SSD1306 shows a picture to tell it by. */
#include "drivers/planner/page_mode.h"

enum { COLUMNS = 128, FEWEST_ROWS = 16, WARM_START_WRITES = 28 };

enum { ADDRESSING = 0x20, STOP_SCROLL = 0x2E, CHARGE_PUMP = 0x8D, CURRENT_REFERENCE = 0xAD };

/* clang-format off */
static const DG_FLASH uint8_t start_up[] = {
    STOP_SCROLL,                  /* RAM may not be written while it runs. */
    ADDRESSING,             0x02, /* Page mode. */
    DG_OLED_DESELECT_LEVEL, 0x20, /* The reset value. */
    DG_SHOW_RAM,
};

static const DG_FLASH uint8_t pump_on[] = {
    DG_OLED_CLOCK,     0x80,
    CHARGE_PUMP,       0x14,
    DG_OLED_PRECHARGE, 0xF1, /* The pump's low voltage needs the longest. */
};

static const DG_FLASH uint8_t pump_off[sizeof pump_on] = {
    DG_OLED_CLOCK,     0x80,
    CHARGE_PUMP,       0x10,
    DG_OLED_PRECHARGE, 0x22,
};

/* An SSD1309 has none. */
static const DG_FLASH uint8_t no_pump[] = {
    DG_OLED_CLOCK,     0xA0,
    DG_OLED_PRECHARGE, 0x22,
};
/* clang-format on */

static dg_status check(const dg_panel *panel)
{
    if (panel->height < FEWEST_ROWS) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s: an SSD1306 scans at least %d rows", panel->name,
                       FEWEST_ROWS);
    }
    return dg_page_mode_check(panel, COLUMNS);
}

static void send_supply(dg_device *device)
{
    const dg_panel_setup *setup = &device->panel->setup;
    if (!(setup->fields & DG_SETUP_SUPPLY)) {
        dg_page_mode_commands(device, no_pump, sizeof no_pump);
    } else {
        dg_page_mode_commands(device, setup->external_supply ? pump_off : pump_on, sizeof pump_on);
    }
    if (setup->internal_reference) {
        dg_page_mode_set(device, CURRENT_REFERENCE, 0x30);
    }
}

static dg_status start(dg_device *device, bool cold)
{
    dg_page_mode_begin(device, cold);
    dg_page_mode_commands(device, start_up, sizeof start_up);
    send_supply(device);
    dg_page_mode_oled_rows(device);
    dg_page_mode_orient(device, COLUMNS);
    if (cold) {
        dg_page_mode_blank(device);
    }
    return dg_page_mode_show(device);
}

static void describe(const dg_panel *panel, dg_abilities *abilities)
{
    dg_page_mode_describe(panel, abilities);
    abilities->least_budget = WARM_START_WRITES;
}

static const dg_driver_extension extension = {.struct_size = sizeof extension,
                                              .describe = describe};

#define SSD1306                                                                                    \
    DG_GRAPHIC_DRIVER("ssd1306", extension), .check = DG_HOSTED_CHECK(check), .start = start,      \
                                             .show = dg_page_mode_show

const dg_driver dg_driver_ssd1306 = {SSD1306, .send = dg_page_mode_scroll};
const dg_driver dg_driver_ssd1306_small = {SSD1306, .send = dg_page_mode_send_small};
