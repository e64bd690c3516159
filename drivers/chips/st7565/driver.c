/* The ST7565, ST7567 and UC1701. */
#include "drivers/planner/page_mode.h"

enum { COLUMNS = 132, MOST_CONTRAST = 63, MOST_RATIO = 7 };
enum { RATIO = 0x20, POWER = 0x28, BIAS = 0xA2, SOFT_RESET = 0xE2, BOOSTER_RATIO = 0xF8 };
enum { BOOSTER = 4, REGULATOR = 2, FOLLOWER = 1 };

#define STAGE_SETTLES_NS UINT32_C(5000000)

static dg_status check(const dg_panel *panel)
{
    if (panel->setup.contrast > MOST_CONTRAST || panel->setup.ratio > MOST_RATIO ||
        panel->setup.bias > 1) {
        return DG_FAIL(DG_ERR_ARG,
                       "panel %.23s: contrast can be at most %d, ratio %d, and bias 1 (for 1/7)",
                       panel->name, MOST_CONTRAST, MOST_RATIO);
    }
    return dg_page_mode_check(panel, COLUMNS);
}

/* Sleep is display off, followed by all dots on. */
static dg_status show(dg_device *device)
{
    bool asleep = dg_device_settings(device)->asleep;
    if (!asleep) {
        dg_page_mode_command(device, DG_SHOW_RAM);
    }
    (void)dg_page_mode_show(device);
    if (asleep) {
        dg_page_mode_command(device, DG_ALL_DOTS_ON);
    }
    return DG_OK;
}

/* From cold, the stages of the supply come on one after another. */
static void power_up(dg_device *device, bool cold)
{
    uint8_t stages = POWER + (device->panel->setup.external_supply ? 0 : BOOSTER);
    if (cold) {
        dg_page_mode_command(device, stages);
        dg_device_wait(device, STAGE_SETTLES_NS);
        dg_page_mode_command(device, stages + REGULATOR);
        dg_device_wait(device, STAGE_SETTLES_NS);
    }
    dg_page_mode_command(device, stages + REGULATOR + FOLLOWER);
}

static dg_status start(dg_device *device, bool cold)
{
    const dg_panel *panel = device->panel;
    dg_page_mode_state *state = device->state;
    int line = panel->setup.first_line;
    state->first_line = (uint8_t)(state->planner.settings.flip_y ? -line : line);
    dg_page_mode_begin(device, cold);
    if (cold) {
        dg_page_mode_command(device, SOFT_RESET);
        dg_device_wait(device, panel->timing.reset_wait_ns);
    }
    dg_page_mode_orient(device, COLUMNS);
    dg_page_mode_command(device, BIAS + panel->setup.bias);
    dg_page_mode_command(device, RATIO + panel->setup.ratio);
    dg_page_mode_set(device, BOOSTER_RATIO, 0);
    power_up(device, cold);
    if (cold) {
        dg_page_mode_blank(device);
    }
    return show(device);
}

static void describe(const dg_panel *panel, dg_abilities *abilities)
{
    dg_page_mode_describe(panel, abilities);
    abilities->most_contrast = MOST_CONTRAST;
}

static const dg_driver_extension extension = {.struct_size = sizeof extension,
                                              .describe = describe};

#define ST7565                                                                                     \
    DG_GRAPHIC_DRIVER("st7565", extension), .check = DG_HOSTED_CHECK(check), .start = start,       \
                                            .show = show

const dg_driver dg_driver_st7565 = {ST7565, .send = dg_page_mode_scroll};
const dg_driver dg_driver_st7565_small = {ST7565, .send = dg_page_mode_send_small};
