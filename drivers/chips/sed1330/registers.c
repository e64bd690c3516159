#include "drivers/chips/sed1330/registers.h"
#include "core/arithmetic.h"

#include <string.h>

enum { FRAME_HZ = 70, FIRST_GLYPH_CODE = 0x80, NO_DIRECTION = 0xFF };
enum { AC_DRIVE_8_WIDE = 0x87, ALL_GRAPHICS = 0x0C, THREE_LAYERS = 0x10 };

/* chip_record.unsure */
enum { SET_SCROLL = 1, SET_SHIFT = 2, SET_OVERLAY = 4, SET_FORM = 8, SET_GLYPHS = 16 };

/* Places in SCROLL's parameters. */
enum { SAD1 = 0, SL1 = 2, SAD2 = 3, SL2 = 5, SAD3 = 6 };

unsigned dg_sed1330_last_byte(const dg_device *device)
{
    /* A wider screen can be shifted by dots, which brings one byte more into view. */
    unsigned shown = (unsigned)glass_bytes(device->panel);
    return plan_of(device)->pitch > shown ? shown : shown - 1;
}

unsigned dg_sed1330_line_time(const dg_device *device)
{
    const dg_panel *panel = device->panel;
    uint32_t time = panel->line_time;
    if (!time) {
        time = panel->clock_hz / ((uint32_t)FRAME_HZ * CLOCKS_PER_BYTE * panel->height);
    }
    unsigned least = dg_sed1330_last_byte(device) + LEAST_RETRACE;
    return (unsigned)dg_clamp64(time, least, UINT8_MAX);
}

static void put_word(uint8_t *bytes, unsigned word)
{
    bytes[0] = (uint8_t)word;
    bytes[1] = (uint8_t)(word >> 8);
}

/* Another view's fine shift, or the end of a split, may have pushed this one over an edge. */
static unsigned view_address(const dg_device *device, int index, screen_view view, int glass_rows)
{
    const ram_plan *plan = plan_of(device);
    const ram_screen *screen = &plan->screens[index];
    int column = view.column, last_x = plan->width - device->panel->width;
    column -= column * 8 + plan->fine_shift > last_x;
    int row = dg_min(view.row, last_view_row(plan, index, glass_rows));
    return screen->address + (unsigned)row * plan->pitch + (unsigned)column;
}

static unsigned layer_address(const dg_device *device, int index, int glass_rows)
{
    return view_address(device, index, plan_of(device)->screens[index].view, glass_rows);
}

static int second_screen(const ram_plan *plan)
{
    return plan->screen_count > 1 && !plan->text.cell_height;
}

/* A ring shows its RAM from its start line on as block 1, and the rows before that as block 3. */
static void plan_scroll(const dg_device *device, uint8_t scroll[SCROLL_PARAMETERS])
{
    const ram_plan *plan = plan_of(device);
    int front = front_screen(plan), height = device->panel->height;
    int upper_rows = plan->split ? (int)plan->split : height - ring_top(device);
    unsigned third = plan->screens[front].address;
    if (has_three_layers(plan)) {
        third = layer_address(device, 2, height);
    } else if (plan->split) {
        third = view_address(device, front, plan->lower, height - plan->split);
    }
    memset(scroll, 0, SCROLL_PARAMETERS);
    put_word(scroll + SAD1, ring_top(device) ? (unsigned)ring_top(device) * plan->pitch
                                             : layer_address(device, front, upper_rows));
    scroll[SL1] = (uint8_t)(upper_rows - 1);
    put_word(scroll + SAD2,
             plan->screen_count > 1 ? layer_address(device, second_screen(plan), height) : 0);
    scroll[SL2] = (uint8_t)(height - 1);
    put_word(scroll + SAD3, third);
}

static uint8_t plan_overlay(const ram_plan *plan)
{
    return (uint8_t)((plan->screen_count > 1 ? plan->overlay : 0) |
                     (plan->text.cell_height ? 0 : ALL_GRAPHICS) |
                     (has_three_layers(plan) ? THREE_LAYERS : 0));
}

/* The controller counts off, on, slow, fast. */
static unsigned look_bits(unsigned look)
{
    return (look + 1) & 3;
}

static uint8_t plan_blinking(const ram_plan *plan)
{
    unsigned first = plan->screens[front_screen(plan)].view.look;
    unsigned second =
        plan->screen_count > 1 ? plan->screens[second_screen(plan)].view.look : DG_SED1330_HIDDEN;
    unsigned third = has_three_layers(plan) ? plan->screens[2].view.look
                     : plan->split          ? plan->lower.look
                                            : first;
    return (uint8_t)(plan->text.cursor_style | look_bits(first) << 2 | look_bits(second) << 4 |
                     look_bits(third) << 6);
}

static bool should_show(const dg_device *device)
{
    const driver_state *state = state_of(device);
    return device->on && !state->plan.unfilled;
}

static void send_display(dg_device *device)
{
    chip_record *chip = &state_of(device)->chip;
    bool on = should_show(device);
    chip->blinking = plan_blinking(plan_of(device));
    dg_sed1330_command(device, on ? DISPLAY_ON : DISPLAY_OFF, &chip->blinking, 1);
    chip->on = on;
}

/* Sends the first `count` of `wanted` if the setting `bit` is unsure or differs from the record. */
static bool update(dg_device *device, unsigned bit, unsigned code, uint8_t *record,
                   const uint8_t *wanted, size_t count)
{
    chip_record *chip = &state_of(device)->chip;
    if (chip->unsure & bit || memcmp(record, wanted, count) != 0) {
        if (dg_sed1330_room(device) <= count) {
            return false;
        }
        dg_sed1330_command(device, code, wanted, count);
        memcpy(record, wanted, count);
        chip->unsure &= (uint8_t)~bit;
    }
    return true;
}

/* The list may stop after its last change, but an address counts only once it is whole. */
static size_t scroll_length(const uint8_t *record, const uint8_t *wanted)
{
    size_t count = SCROLL_PARAMETERS;
    while (count && record[count - 1] == wanted[count - 1]) {
        count--;
    }
    return count + (count == SAD1 + 1 || count == SAD2 + 1 || count == SAD3 + 1);
}

static unsigned cell_height(const ram_plan *plan)
{
    return plan->text.cell_height ? plan->text.cell_height : 8;
}

bool dg_sed1330_send_settings(dg_device *device)
{
    const ram_plan *plan = plan_of(device);
    chip_record *chip = &state_of(device)->chip;
    uint8_t scroll[SCROLL_PARAMETERS], base[2], overlay = plan_overlay(plan);
    plan_scroll(device, scroll);
    put_word(base, plan->screens[GLYPH_SCREEN].address - FIRST_GLYPH_CODE * cell_height(plan));
    size_t length =
        chip->unsure & SET_SCROLL ? SCROLL_PARAMETERS : scroll_length(chip->scroll, scroll);
    return update(device, SET_SCROLL, SCROLL, chip->scroll, scroll, length) &&
           update(device, SET_SHIFT, HDOT_SCR, &chip->fine_shift, &plan->fine_shift, 1) &&
           update(device, SET_OVERLAY, OVLAY, &chip->overlay, &overlay, 1) &&
           update(device, SET_FORM, CSRFORM, chip->form, plan->text.form, sizeof chip->form) &&
           update(device, SET_GLYPHS, CGRAM_ADR, chip->glyph_base, base, sizeof base);
}

bool dg_sed1330_restore_settings(dg_device *device)
{
    return !state_of(device)->chip.unsure || dg_sed1330_send_settings(device);
}

void dg_sed1330_turn_ring(dg_device *device)
{
    uint8_t scroll[SCROLL_PARAMETERS];
    plan_scroll(device, scroll);
    (void)update(device, 0, SCROLL, state_of(device)->chip.scroll, scroll, RING_TURN_WRITES - 1);
}

void dg_sed1330_send_system(dg_device *device)
{
    const ram_plan *plan = plan_of(device);
    chip_record *chip = &state_of(device)->chip;
    const uint8_t system[] = {dg_sed1330_system_mode(plan),
                              AC_DRIVE_8_WIDE,
                              (uint8_t)(cell_height(plan) - 1),
                              (uint8_t)dg_sed1330_last_byte(device),
                              (uint8_t)dg_sed1330_line_time(device),
                              (uint8_t)(device->panel->height - 1),
                              (uint8_t)plan->pitch,
                              (uint8_t)(plan->pitch >> 8)};
    dg_sed1330_command(device, SYSTEM_SET, system, sizeof system);
    /* That turned the display off, so this comes next, well within one scan line. */
    send_display(device);
    chip->unsure = SET_SCROLL | SET_SHIFT | SET_OVERLAY | SET_FORM | SET_GLYPHS;
    chip->direction = NO_DIRECTION;
    chip->cursor_known = false;
}

/* The cursor that shows is the address that writes use, so each flush has to put it back. */
static bool park_cursor(dg_device *device)
{
    const ram_plan *plan = plan_of(device);
    if (plan->text.cursor_style == DG_SED1330_CURSOR_OFF || !should_show(device)) {
        return true;
    }
    unsigned address = (unsigned)plan->screens[CELL_SCREEN].address + plan->text.cursor;
    if (dg_sed1330_room(device) <
        dg_sed1330_aim_cost(&state_of(device)->chip, address, plan->text.direction)) {
        return false;
    }
    dg_sed1330_aim(device, address, plan->text.direction);
    return true;
}

bool dg_sed1330_settle(dg_device *device)
{
    driver_state *state = state_of(device);
    chip_record *chip = &state->chip;
    if (!park_cursor(device)) {
        return false;
    }
    if (chip->asleep != state->planner.settings.asleep || chip->on != should_show(device) ||
        (chip->on && chip->blinking != plan_blinking(&state->plan))) {
        if (dg_sed1330_room(device) < 2U + state->planner.settings.asleep) {
            return false;
        }
        send_display(device);
        if (state->planner.settings.asleep) {
            dg_sed1330_command(device, SLEEP_IN, NULL, 0);
            chip->asleep = true;
            chip->cursor_known = false;
        }
    }
    return true;
}
