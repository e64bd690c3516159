#include "drivers/chips/sed1330/link.h"

enum { WAKE_WRITES = 2 };
enum { MODE_USUAL = 0x30, MODE_64_GLYPHS = 0x02, MODE_16_ROWS = 0x04 };

static void send(dg_device *device, unsigned code, const uint8_t *parameters, size_t count)
{
    uint8_t byte = (uint8_t)code;
    dg_device_write(device, THE_CHIP, DG_REGISTER_CONTROL, &byte, 1);
    dg_device_write(device, THE_CHIP, DG_REGISTER_DATA, parameters, count);
    state_of(device)->chip.writing = code == MWRITE;
}

uint8_t dg_sed1330_system_mode(const ram_plan *plan)
{
    return (uint8_t)(MODE_USUAL | (plan->text.cell_height ? MODE_64_GLYPHS : 0) |
                     (plan->text.cell_height > 8 ? MODE_16_ROWS : 0));
}

void dg_sed1330_wake(dg_device *device)
{
    chip_record *chip = &state_of(device)->chip;
    uint8_t mode = dg_sed1330_system_mode(plan_of(device));
    send(device, SYSTEM_SET, &mode, 1);
    if (chip->asleep) {
        /* The oscillator starts again, as after a reset. */
        dg_device_wait(device, device->panel->timing.reset_wait_ns);
    }
    chip->asleep = chip->on = false;
}

uint32_t dg_sed1330_room(const dg_device *device)
{
    uint32_t room = dg_device_room(device);
    uint32_t waking = state_of(device)->chip.asleep ? WAKE_WRITES : 0;
    return room > waking ? room - waking : 0;
}

void dg_sed1330_command(dg_device *device, unsigned code, const uint8_t *parameters, size_t count)
{
    if (state_of(device)->chip.asleep) {
        dg_sed1330_wake(device);
    }
    send(device, code, parameters, count);
}

/* CSRW keeps the cursor's high byte if it is given the low one alone. */
static size_t address_bytes(const chip_record *chip, unsigned address)
{
    unsigned differing = chip->cursor_known ? chip->cursor ^ address : UINT16_MAX;
    return differing > (chip->short_address ? UINT8_MAX : 0) ? 2 : differing != 0;
}

uint32_t dg_sed1330_aim_cost(const chip_record *chip, unsigned address, unsigned direction)
{
    uint32_t bytes = (uint32_t)address_bytes(chip, address);
    return (bytes ? 1 + bytes : 0) + (chip->direction != direction);
}

void dg_sed1330_aim(dg_device *device, unsigned address, unsigned direction)
{
    chip_record *chip = &state_of(device)->chip;
    if (chip->direction != direction) {
        dg_sed1330_command(device, CSRDIR + direction, NULL, 0);
        chip->direction = (uint8_t)direction;
    }
    size_t count = address_bytes(chip, address);
    if (count) {
        const uint8_t bytes[] = {(uint8_t)address, (uint8_t)(address >> 8)};
        dg_sed1330_command(device, CSRW, bytes, count);
        chip->cursor = (uint16_t)address;
        chip->cursor_known = true;
    }
}

void dg_sed1330_write(dg_device *device, const uint8_t *bytes, size_t count)
{
    driver_state *state = state_of(device);
    chip_record *chip = &state->chip;
    if (!chip->writing) {
        dg_sed1330_command(device, MWRITE, NULL, 0);
    }
    if (state->write_paced && chip->on) {
        state->write_paced(device, bytes, count);
    } else {
        dg_device_write(device, THE_CHIP, DG_REGISTER_DATA, bytes, count);
    }
    size_t step = chip->direction == DG_SED1330_DOWN ? state->plan.pitch : 1;
    chip->cursor = (uint16_t)(chip->cursor + count * step);
}
