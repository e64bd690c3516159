/* The SH1106 and SH1107. Like the SSD1306 they may have no reset line, so start-up sets every
 * register. */
#include "drivers/planner/page_mode.h"

enum { SH1106_COLUMNS = 132, SH1107_SIDE = 128, WARM_START_WRITES = 24 };
enum { CONVERTER = 0xAD, SH1107_PAGE_MODE = 0x20, SH1107_START_LINE = 0xDC };

#define SUPPLY_SETTLES_NS UINT32_C(100000000)

/* clang-format off */
static const DG_FLASH uint8_t sh1106_start_up[] = {
    DG_OLED_CLOCK,          0x80,
    DG_OLED_PRECHARGE,      0x22, /* The reset value. */
    DG_OLED_DESELECT_LEVEL, 0x35, /* The reset value. */
    DG_SHOW_RAM,
};

/* Sources disagree on the SH1107's converter, so it stays as reset leaves it. */
static const DG_FLASH uint8_t sh1107_start_up[] = {
    SH1107_PAGE_MODE,
    SH1107_START_LINE,      0x00, /* It would scroll sideways, so it stays here. */
    DG_OLED_CLOCK,          0x51,
    DG_OLED_PRECHARGE,      0x22, /* The reset value. */
    DG_OLED_DESELECT_LEVEL, 0x35, /* The reset value. */
    DG_SHOW_RAM,
};
/* clang-format on */

static dg_status end_start(dg_device *device, bool cold)
{
    if (cold) {
        dg_page_mode_blank(device);
        dg_device_wait(device, SUPPLY_SETTLES_NS);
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

static dg_status check_sh1106(const dg_panel *panel)
{
    return dg_page_mode_check(panel, SH1106_COLUMNS);
}

static dg_status start_sh1106(dg_device *device, bool cold)
{
    dg_page_mode_begin(device, cold);
    dg_page_mode_commands(device, sh1106_start_up, sizeof sh1106_start_up);
    dg_page_mode_set(device, CONVERTER, device->panel->setup.external_supply ? 0x8A : 0x8B);
    dg_page_mode_oled_rows(device);
    dg_page_mode_orient(device, SH1106_COLUMNS);
    return end_start(device, cold);
}

#define SH1106                                                                                     \
    DG_GRAPHIC_DRIVER("sh1106", extension), .check = DG_HOSTED_CHECK(check_sh1106),                \
                                            .start = start_sh1106, .show = dg_page_mode_show

const dg_driver dg_driver_sh1106 = {SH1106, .send = dg_page_mode_scroll};
const dg_driver dg_driver_sh1106_small = {SH1106, .send = dg_page_mode_send_small};

static dg_status check_sh1107(const dg_panel *panel)
{
    if (panel->height != SH1107_SIDE) {
        return DG_FAIL(DG_ERR_ARG,
                       "panel %.23s: an SH1107's glass must be %d dots high; rotate the display",
                       panel->name, SH1107_SIDE);
    }
    return dg_check_glass_fits(panel, SH1107_SIDE, SH1107_SIDE);
}

/* The SH1107 scans across the glass, so its commons are the columns and its segments the rows. The
 * offset brings RAM column 0 to the glass's edge, which spares runs from wrapping round. */
static dg_status start_sh1107(dg_device *device, bool cold)
{
    const dg_panel *panel = device->panel;
    const dg_settings *settings = dg_device_settings(device);
    int offset = panel->setup.first_line - panel->setup.first_column;
    offset = settings->flip_x ? -offset : offset;
    dg_page_mode_begin(device, cold);
    dg_page_mode_commands(device, sh1107_start_up, sizeof sh1107_start_up);
    dg_page_mode_set(device, DG_OLED_ROWS, (uint8_t)(panel->width - 1));
    dg_page_mode_set(device, DG_OLED_OFFSET, offset & (SH1107_SIDE - 1));
    dg_page_mode_command(device,
                         DG_COMMON_ORDER + 8 * (panel->setup.reverse_x != settings->flip_x));
    dg_page_mode_command(device, DG_SEGMENT_ORDER + (panel->setup.reverse_y != settings->flip_y));
    return end_start(device, cold);
}

const dg_driver dg_driver_sh1107 = {
    DG_GRAPHIC_DRIVER("sh1107", extension),
    .check = DG_HOSTED_CHECK(check_sh1107),
    .start = start_sh1107,
    .send = dg_page_mode_send,
    .show = dg_page_mode_show,
};
