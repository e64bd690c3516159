/* Pacing and start-up. */
#include "drivers/chips/hd44780/link.h"

#include "drivers/cells/engine.h"

#define FIRST_WAKE_NS UINT32_C(4100000)
#define START_STEP_NS UINT32_C(100000)
#define START_CLEAR_NS UINT32_C(10000000)
#define BUSY_TIMEOUT_NS UINT32_C(50000000)

/* An HD44780U steps its address counter 1.5 clocks after its busy flag clears. The blind wait
 * covers 11.5 clocks, so a seventh of it covers those. */
void dg_hd44780_await(dg_device *device, unsigned chips)
{
    uint32_t clear_ns = device->panel->timing.clear_ns;
    for (unsigned chip = 1; chip <= chips; chip <<= 1) {
        if (chips & chip) {
            dg_device_poll(device, chip, BUSY_FLAG,
                           clear_ns > BUSY_TIMEOUT_NS ? clear_ns : BUSY_TIMEOUT_NS);
        }
    }
    dg_device_wait(device, device->panel->timing.busy_ns / 7);
}

void dg_hd44780_put(dg_device *device, unsigned chips, dg_register to, uint8_t byte)
{
    const dg_panel_timing *timing = &device->panel->timing;
    const dg_cells *cells = device->state;
    if (cells->await) {
        cells->await(device, chips);
    }
    dg_device_write(device, chips, to, &byte, 1);
    if (!cells->await) {
        bool slow = to == DG_REGISTER_CONTROL && byte <= HOME;
        dg_device_wait(device, slow ? timing->clear_ns : timing->busy_ns);
    }
}

void dg_hd44780_instruct(dg_device *device, unsigned chips, uint8_t instruction)
{
    dg_hd44780_put(device, chips, DG_REGISTER_CONTROL, instruction);
}

uint8_t dg_hd44780_function(const dg_device *device)
{
    return (uint8_t)(FUNCTION_SET | (device->bus->flags & DG_BUS_4BIT ? 0 : EIGHT_BIT) |
                     (is_one_line(device->panel) ? 0 : TWO_LINES) |
                     (is_tall(device->panel) ? TALL_FONT : 0));
}

/* The RW1063's serial start-up asks for longer waits than its instructions otherwise take. */
static void start_step(dg_device *device, uint8_t instruction)
{
    dg_hd44780_instruct(device, all_chips(device), instruction);
    dg_device_wait(device, instruction == CLEAR ? START_CLEAR_NS : START_STEP_NS);
}

/* Three 8-bit function sets reach 8-bit mode from any state: the first may only complete a stray
 * nibble, at worst as a slow "home". The busy flag means nothing until they are done. */
static void synchronise(dg_device *device)
{
    const dg_panel_timing *timing = &device->panel->timing;
    uint8_t function = dg_hd44780_function(device);
    for (uint8_t step = 0; step < 3; step++) {
        if (function & EIGHT_BIT) {
            dg_device_write(device, all_chips(device), DG_REGISTER_CONTROL, &function, 1);
        } else {
            dg_device_nibble(device, all_chips(device), (FUNCTION_SET | EIGHT_BIT) >> 4);
        }
        dg_device_wait(device, step == 0 ? FIRST_WAKE_NS + timing->clear_ns
                                         : START_STEP_NS + timing->busy_ns);
    }
    if (!(function & EIGHT_BIT)) {
        dg_device_nibble(device, all_chips(device), FUNCTION_SET >> 4);
        dg_device_wait(device, timing->busy_ns);
    }
}

static void clear_ram(dg_device *device)
{
    start_step(device, DISPLAY_OFF);
    start_step(device, CLEAR);
    start_step(device, COUNT_UP);
    start_step(device, CGRAM_AT);
    for (uint8_t left = CGRAM_BYTES; left > 0; left--) {
        dg_hd44780_put(device, all_chips(device), DG_REGISTER_DATA, 0);
    }
}

static void configure_variant(dg_device *device, bool start_up)
{
    const dg_hd44780_variant *variant = dg_hd44780_variant_of(device->panel);
    if (variant && variant->configure) {
        variant->configure(device, start_up);
    }
}

dg_status dg_hd44780_start(dg_device *device, bool cold)
{
    const dg_panel_timing *timing = &device->panel->timing;
    const dg_hd44780_variant *variant = dg_hd44780_variant_of(device->panel);
    dg_device_wait(device, timing->reset_wait_ns + timing->clear_ns);
    (variant && variant->synchronise ? variant->synchronise : synchronise)(device);
    start_step(device, dg_hd44780_function(device));
    configure_variant(device, true);
    if (cold) {
        clear_ram(device);
    }
    start_step(device, display_control(device, DG_HD44780_CURSOR_OFF));
    if (!cold) {
        start_step(device, COUNT_UP);
        start_step(device, HOME); /* The only way to a known shift. */
        dg_cells_doubt(device);
    }
    return DG_OK;
}

dg_status dg_hd44780_show(dg_device *device)
{
    const dg_cells *cells = device->state;
    configure_variant(device, false);
    for (int index = 0; index < device->panel->chips; index++) {
        dg_hd44780_instruct(device, 1U << index,
                            display_control(device, cells->chips[index].cursor));
    }
    return DG_OK;
}

void dg_hd44780_describe(const dg_panel *panel, dg_abilities *abilities)
{
    const dg_hd44780_variant *variant = dg_hd44780_variant_of(panel);
    if (variant) {
        abilities->most_contrast = variant->most_contrast;
        abilities->inverts = variant->inverts;
        abilities->sleeps = variant->sleeps;
    }
}
