/* What each relative adds to the HD44780's instructions. All of it comes from other drivers and
 * makers' examples, and none was tried on a module. */
#include "drivers/cells/engine.h"
#include "drivers/chips/hd44780/link.h"

static void instruct(dg_device *device, unsigned instruction)
{
    dg_hd44780_instruct(device, all_chips(device), (uint8_t)instruction);
}

const dg_hd44780_variant dg_variant_aip31068 = {.chip = DG_CHIP_AIP31068};

/* The ST7032 and ST7036 make their own drive voltage, and show nothing until they are told to. */
enum {
    ST_SECOND_TABLE = 0x01, /* In the function set. */
    ST_BIAS = 0x14,
    ST_QUARTER_BIAS = 0x08,
    ST_THREE_LINES = 0x01,
    ST_POWER = 0x50, /* With the contrast's top two bits. */
    ST_BOOSTER = 0x04,
    ST_FOLLOWER = 0x60, /* With its gain. */
    ST_FOLLOWER_ON = 0x08,
    ST_CONTRAST = 0x70, /* With its low four bits. */
    ST_MOST_CONTRAST = 63,
    ST_MOST_RATIO = 7
};

#define ST_SETTLE_NS UINT32_C(200000000)

static dg_status check_st(const dg_panel *panel)
{
    const dg_panel_setup *setup = &panel->setup;
    if (setup->contrast > ST_MOST_CONTRAST || setup->ratio > ST_MOST_RATIO || setup->bias > 1) {
        return DG_FAIL(DG_ERR_ARG,
                       "character panel %.24s: contrast must be 0 to 63, ratio 0 to 7, and bias 0 "
                       "(1/5) or 1 (1/4)",
                       panel->name);
    }
    return DG_OK;
}

static void configure_st(dg_device *device, bool start_up)
{
    dg_cells *cells = device->state;
    const dg_panel_setup *setup = &device->panel->setup;
    unsigned contrast = dg_device_contrast(device);
    bool awake = !cells->settings.asleep;
    instruct(device, dg_hd44780_function(device) | ST_SECOND_TABLE);
    instruct(device, ST_BIAS | (setup->bias ? ST_QUARTER_BIAS : 0U) |
                         (ram_lines(device->panel).count == 3 ? ST_THREE_LINES : 0U));
    instruct(device, ST_CONTRAST | (contrast & 0x0F));
    instruct(device,
             ST_POWER | (awake && !setup->external_supply ? ST_BOOSTER : 0U) | contrast >> 4);
    instruct(device, ST_FOLLOWER | (awake ? ST_FOLLOWER_ON : 0U) | setup->ratio);
    if (awake && (start_up || !cells->powered)) {
        dg_device_wait(device, ST_SETTLE_NS);
    }
    cells->powered = awake;
    instruct(device, dg_hd44780_function(device));
}

const dg_hd44780_variant dg_variant_st7032 = {.chip = DG_CHIP_ST7032,
                                              .most_contrast = ST_MOST_CONTRAST,
                                              .sleeps = true,
                                              .check = check_st,
                                              .configure = configure_st};

const dg_hd44780_variant dg_variant_st7036 = {.chip = DG_CHIP_ST7036,
                                              .many_lines = {3, 16, 0x10},
                                              .most_contrast = ST_MOST_CONTRAST,
                                              .sleeps = true,
                                              .check = check_st,
                                              .configure = configure_st};

/* The US2066 and the KS0073 have an extended set, which a bit of the function set opens. */
enum {
    US_EXTENDED = 0x02,
    KS_EXTENDED = 0x04,
    REVERSE = 0x01,   /* In the US2066's extended function set, and the KS0073's plain one. */
    LINE_MODE = 0x08, /* Extended. */
    FOUR_LINES = 0x01,
    US_UPRIGHT = 0x06,  /* Extended: the directions of commons and segments. */
    US_ROM = 0x72,      /* Extended. Its parameter is a data write. */
    US_ROM_C = 0x08,    /* With all 8 slots. */
    US_OLED_SET = 0x79, /* Extended: opens a third set. */
    US_LEAVE_OLED_SET = 0x78,
    US_CONTRAST = 0x81
};

static unsigned line_mode(const dg_device *device)
{
    return LINE_MODE | (device->panel->rows > 2 ? FOUR_LINES : 0U);
}

static unsigned reverse(const dg_device *device)
{
    return dg_device_settings(device)->inverse ? REVERSE : 0U;
}

/* A fault may have left it in the OLED set, even awaiting a contrast. Elsewhere this instruction
 * does nothing, or sets a CGRAM address. */
static void synchronise_us2066(dg_device *device)
{
    for (int step = 0; step < 2; step++) {
        instruct(device, US_LEAVE_OLED_SET);
    }
}

static void configure_us2066(dg_device *device, bool start_up)
{
    instruct(device, dg_hd44780_function(device) | US_EXTENDED | reverse(device));
    if (start_up) {
        instruct(device, line_mode(device));
        instruct(device, US_UPRIGHT);
        instruct(device, US_ROM);
        dg_hd44780_put(device, all_chips(device), DG_REGISTER_DATA, US_ROM_C);
    }
    instruct(device, US_OLED_SET);
    instruct(device, US_CONTRAST);
    instruct(device, dg_device_contrast(device));
    instruct(device, US_LEAVE_OLED_SET);
    instruct(device, dg_hd44780_function(device));
}

static dg_status check_us2066(const dg_panel *panel)
{
    if (panel->interfaces & DG_INTERFACE_4BIT) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s: a US2066 is not driven over 4 bits", panel->name);
    }
    return DG_OK;
}

const dg_hd44780_variant dg_variant_us2066 = {.chip = DG_CHIP_US2066,
                                              .many_lines = {4, 20, 0x20},
                                              .most_contrast = UINT8_MAX,
                                              .inverts = true,
                                              .check = check_us2066,
                                              .synchronise = synchronise_us2066,
                                              .configure = configure_us2066};

static void configure_ks0073(dg_device *device, bool start_up)
{
    if (start_up) {
        instruct(device, dg_hd44780_function(device) | KS_EXTENDED);
        instruct(device, line_mode(device));
    }
    instruct(device, dg_hd44780_function(device) | reverse(device));
}

const dg_hd44780_variant dg_variant_ks0073 = {.chip = DG_CHIP_KS0073,
                                              .many_lines = {4, 20, 0x20},
                                              .inverts = true,
                                              .configure = configure_ks0073};

enum { WS_TEXT_MODE = 0x13, WS_POWER_ON = 0x04, WS_ZEROS = 5 };

/* The WS0010 realigns its nibbles on a run of zeros, and not on the usual function sets. The first
 * may complete a stray nibble, so each gets the longest wait. */
static void synchronise_ws0010(dg_device *device)
{
    for (int step = 0; (device->bus->flags & DG_BUS_4BIT) && step <= WS_ZEROS; step++) {
        dg_device_nibble(device, all_chips(device), step < WS_ZEROS ? 0 : FUNCTION_SET >> 4);
        dg_device_wait(device, device->panel->timing.clear_ns);
    }
}

/* Its graphics mode outlives a restart of the host. */
static void configure_ws0010(dg_device *device, bool start_up)
{
    (void)start_up;
    instruct(device, WS_TEXT_MODE | (dg_device_settings(device)->asleep ? 0U : WS_POWER_ON));
}

const dg_hd44780_variant dg_variant_ws0010 = {.chip = DG_CHIP_WS0010,
                                              .sleeps = true,
                                              .synchronise = synchronise_ws0010,
                                              .configure = configure_ws0010};
