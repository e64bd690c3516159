#include "drivers/registry/panel_keys.h"

#include "core/arithmetic.h"
#include "core/os/names.h"
#include "core/os/spec.h"

#include <inttypes.h>
#include <string.h>

typedef enum { NUMBERS, FLAG, BOOLEAN, TILE, NAME, ROM } key_kind;

typedef struct {
    const char *name;
    key_kind kind;
    uint8_t offset, size, count; /* NUMBERS: `count` numbers of `size` bytes at `offset` */
    uint8_t which;               /* FLAG: its bit. TILE: its index. */
    uint8_t needs;               /* The dg_setup_field that the panel must obey, or 0. */
} key;

enum { TILE_NUMBERS = 5, MOST_NUMBERS = DG_PANEL_MAX_CHIPS };

#define FIELD_SIZE(field) sizeof(((dg_panel *)0)->field)
#define NUMBER(name, field)                                                                        \
    {                                                                                              \
        name, NUMBERS, offsetof(dg_panel, field), FIELD_SIZE(field), 1, 0, 0                       \
    }
#define BYTES(field)                                                                               \
    {                                                                                              \
#field, NUMBERS, offsetof(dg_panel, field), 1, FIELD_SIZE(field), 0, 0                     \
    }
#define PLAIN(field) NUMBER(#field, field)
#define TIMING(field) NUMBER(#field, timing.field)
#define LOOK(field) NUMBER(#field, look.field)
#define SWITCH(name, bit)                                                                          \
    {                                                                                              \
        name, FLAG, 0, 0, 1, bit, 0                                                                \
    }
#define NTH_TILE(number)                                                                           \
    {                                                                                              \
        "tile" #number, TILE, 0, 0, TILE_NUMBERS, (number)-1, 0                                    \
    }
#define SETUP(kind, field, needs)                                                                  \
    {                                                                                              \
#field, kind, offsetof(dg_panel, setup.field), 1, 1, 0, needs                              \
    }

static const key keys[] = {
    {.name = "name", .kind = NAME},
    {.name = "rom", .kind = ROM},
    PLAIN(width),
    PLAIN(height),
    PLAIN(interfaces),
    SWITCH("encoded_selects", DG_PANEL_ENCODED_SELECTS),
    SWITCH("enable_per_chip", DG_PANEL_ENABLE_PER_CHIP),
    SWITCH("command_high", DG_PANEL_COMMAND_HIGH),
    SWITCH("status_high", DG_PANEL_STATUS_HIGH),
    SWITCH("gaps", DG_PANEL_CELL_GAPS),
    SWITCH("one_line", DG_PANEL_ONE_LINE),
    SWITCH("split_row", DG_PANEL_SPLIT_ROW),
    SWITCH("full_address", DG_PANEL_FULL_ADDRESS),
    PLAIN(chips),
    PLAIN(select_lines),
    PLAIN(select_idle),
    BYTES(select),
    PLAIN(tile_count),
    PLAIN(tile_width),
    PLAIN(tile_height),
    NTH_TILE(1),
    NTH_TILE(2),
    NTH_TILE(3),
    NTH_TILE(4),
    NTH_TILE(5),
    NTH_TILE(6),
    NTH_TILE(7),
    NTH_TILE(8),
    SETUP(NUMBERS, first_column, DG_SETUP_LAYOUT),
    SETUP(NUMBERS, first_line, DG_SETUP_LAYOUT),
    SETUP(BOOLEAN, reverse_x, DG_SETUP_LAYOUT),
    SETUP(BOOLEAN, reverse_y, DG_SETUP_LAYOUT),
    SETUP(NUMBERS, contrast, DG_SETUP_CONTRAST),
    SETUP(NUMBERS, bias, DG_SETUP_BIAS),
    SETUP(NUMBERS, ratio, DG_SETUP_RATIO),
    SETUP(BOOLEAN, sequential_commons, DG_SETUP_COMMONS),
    SETUP(BOOLEAN, external_supply, DG_SETUP_SUPPLY),
    SETUP(BOOLEAN, internal_reference, DG_SETUP_CURRENT),
    SETUP(BOOLEAN, short_address, DG_SETUP_ADDRESS),
    PLAIN(columns),
    PLAIN(rows),
    PLAIN(cell_width),
    PLAIN(cell_height),
    BYTES(row_address),
    PLAIN(spi_mode),
    PLAIN(spi_hz),
    PLAIN(i2c_address),
    TIMING(cycle_ns),
    TIMING(pulse_ns),
    TIMING(setup_ns),
    TIMING(hold_ns),
    TIMING(busy_ns),
    TIMING(clear_ns),
    TIMING(reset_ns),
    TIMING(reset_wait_ns),
    PLAIN(clock_hz),
    PLAIN(ram_bytes),
    PLAIN(line_time),
    LOOK(dot_width_um),
    LOOK(dot_height_um),
    LOOK(pitch_x_um),
    LOOK(pitch_y_um),
    LOOK(cell_x_um),
    LOOK(cell_y_um),
    LOOK(ink_rgb),
    LOOK(paper_rgb),
};

enum { KEY_COUNT = DG_COUNT(keys) };
_Static_assert(sizeof(dg_panel) <= 256, "offsets are kept in a byte");

/* What a trace says of a ROM that it cannot name. */
static const char own_rom[] = "own";
static const char name_letters[] = "abcdefghijklmnopqrstuvwxyz0123456789+-._";

static void get_numbers(const dg_panel *panel, const key *from, uint32_t numbers[MOST_NUMBERS])
{
    const void *field = (const uint8_t *)panel + from->offset;
    memset(numbers, 0, MOST_NUMBERS * sizeof *numbers);
    if (from->kind == FLAG) {
        numbers[0] = (panel->flags & from->which) != 0;
    } else if (from->kind == TILE) {
        const dg_tile *tile = &panel->tiles[from->which];
        const uint32_t parts[] = {tile->x, tile->y, tile->chip, tile->first_line, tile->flags};
        memcpy(numbers, parts, sizeof parts);
    } else if (from->size == 1) {
        for (size_t i = 0; i < from->count; i++) {
            numbers[i] = ((const uint8_t *)field)[i];
        }
    } else {
        numbers[0] = from->size == 2 ? *(const uint16_t *)field : *(const uint32_t *)field;
    }
}

static dg_status set_numbers(dg_panel *panel, const key *to, const char *value)
{
    uint32_t numbers[MOST_NUMBERS] = {0};
    size_t count = 0;
    uint32_t most = UINT32_MAX >> (32 - 8 * to->size);
    dg_status status = to->count == 1
                           ? dg_spec_number(to->name, value, most, numbers)
                           : dg_spec_numbers(to->name, value, most, numbers, to->count, &count);
    void *field = (uint8_t *)panel + to->offset;
    if (to->size == 4) {
        *(uint32_t *)field = numbers[0];
    } else if (to->size == 2) {
        *(uint16_t *)field = (uint16_t)numbers[0];
    } else {
        for (size_t i = 0; i < to->count; i++) {
            ((uint8_t *)field)[i] = (uint8_t)numbers[i];
        }
    }
    return status;
}

static dg_status set_tile(dg_panel *panel, const key *to, const char *value)
{
    uint32_t parts[TILE_NUMBERS] = {0};
    size_t count = 0;
    if (dg_spec_numbers(to->name, value, UINT16_MAX, parts, TILE_NUMBERS, &count) != DG_OK ||
        count < 3 || parts[2] > UINT8_MAX || parts[3] > UINT8_MAX ||
        parts[4] > (DG_TILE_MIRROR_X | DG_TILE_MIRROR_Y)) {
        return DG_FAIL(DG_ERR_ARG, "%s needs X:Y:CHIP[:FIRST_LINE[:MIRROR]], not '%s'", to->name,
                       value ? value : "");
    }
    panel->tiles[to->which] = (dg_tile){(uint16_t)parts[0], (uint16_t)parts[1], (uint8_t)parts[2],
                                        (uint8_t)parts[3], (uint8_t)parts[4]};
    return DG_OK;
}

static dg_status set_flag(dg_panel *panel, const key *to, const char *value)
{
    bool on = false;
    dg_status status = dg_spec_switch(to->name, value, &on);
    panel->flags = (uint8_t)(on ? panel->flags | to->which : panel->flags & ~to->which);
    return status;
}

static dg_status set_boolean(dg_panel *panel, const key *to, const char *value)
{
    return dg_spec_switch(to->name, value, (bool *)((uint8_t *)panel + to->offset));
}

bool dg_panel_name_is_plain(const char *name)
{
    return name && *name && strlen(name) < FIELD_SIZE(name) && !name[strspn(name, name_letters)];
}

static dg_status set_name(dg_panel *panel, const char *value)
{
    if (!dg_panel_name_is_plain(value)) {
        return DG_FAIL(DG_ERR_ARG, "name needs 1 to %zu lower-case letters, digits or any of +-._",
                       sizeof panel->name - 1);
    }
    memset(panel->name, 0, sizeof panel->name);
    memcpy(panel->name, value, strlen(value));
    return DG_OK;
}

static const char *rom_name_at(size_t index, const void *context)
{
    (void)context;
    return dg_rom_list(index) ? dg_rom_name(dg_rom_list(index)) : NULL;
}

/* Built-in ROMs only: nothing would own one from a file, and a trace must not open other files. */
static dg_status set_named_rom(dg_panel *panel, const char *value)
{
    value = value ? value : "";
    if (dg_same_name(value, own_rom)) {
        return DG_FAIL(DG_ERR_ARG, "it has a ROM from a file; give that file again (--rom)");
    }
    for (size_t i = 0; dg_rom_list(i); i++) {
        if (dg_same_name(value, rom_name_at(i, NULL))) {
            return dg_panel_set_rom(panel, dg_rom_list(i));
        }
    }
    return dg_fail_unknown("ROM", value, rom_name_at, NULL);
}

dg_status dg_panel_set_rom(dg_panel *panel, const dg_rom *rom)
{
    if (rom && !panel->rom && !panel->columns) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s has no character ROM to replace", panel->name);
    }
    panel->rom = rom ? rom : panel->rom;
    return DG_OK;
}

unsigned dg_panel_setup_fields(const dg_panel *panel)
{
    return panel->tile_count ? 0 : panel->setup.fields;
}

/* A row holds either tiles or a set-up, in the same bytes. */
static bool key_applies(const key *about, const dg_panel *listed)
{
    return about->needs ? (dg_panel_setup_fields(listed) & about->needs) != 0
                        : about->kind != TILE || !dg_panel_setup_fields(listed);
}

/* The keys of the panel `listed` alone: all of them together would not fit in a message. */
static const char *key_name_at(size_t index, const void *listed)
{
    for (const key *about = keys; about < keys + KEY_COUNT; about++) {
        if (key_applies(about, listed) && index-- == 0) {
            return about->name;
        }
    }
    return NULL;
}

dg_status dg_panel_set_key(dg_panel *panel, const dg_panel *listed, const char *name,
                           const char *value, bool rom_given)
{
    for (const key *to = keys; to < keys + KEY_COUNT; to++) {
        if (dg_same_name(to->name, name)) {
            if (!key_applies(to, listed)) {
                return DG_FAIL(DG_ERR_ARG, "its controller has no %s to set", to->name);
            }
            switch (to->kind) {
            case NUMBERS:
                return set_numbers(panel, to, value);
            case FLAG:
                return set_flag(panel, to, value);
            case BOOLEAN:
                return set_boolean(panel, to, value);
            case TILE:
                return set_tile(panel, to, value);
            case NAME:
                return set_name(panel, value);
            case ROM:
                return rom_given ? DG_OK : set_named_rom(panel, value);
            }
        }
    }
    return dg_fail_unknown("key", name, key_name_at, listed);
}

static void write_difference(dg_output *output, const key *about, const dg_panel *panel,
                             const dg_panel *listed)
{
    if (about->kind == NAME) {
        if (strcmp(panel->name, listed->name) != 0 && dg_panel_name_is_plain(panel->name)) {
            dg_output_print(output, ",name=%s", panel->name);
        }
    } else if (about->kind == ROM) {
        const char *name = own_rom;
        for (size_t i = 0; dg_rom_list(i); i++) {
            name = dg_rom_list(i) == panel->rom ? dg_rom_name(panel->rom) : name;
        }
        if (panel->rom && panel->rom != listed->rom) {
            dg_output_print(output, ",rom=%s", name);
        }
    } else {
        uint32_t ours[MOST_NUMBERS];
        uint32_t theirs[MOST_NUMBERS];
        get_numbers(panel, about, ours);
        get_numbers(listed, about, theirs);
        for (size_t i = 0; i < about->count && memcmp(ours, theirs, sizeof ours) != 0; i++) {
            if (i == 0) {
                dg_output_print(output, ",%s", about->name);
            }
            dg_output_print(output, "%c%" PRIu32, i ? ':' : '=', ours[i]);
        }
    }
}

void dg_panel_write_keys(dg_output *output, const dg_panel *panel, const dg_panel *listed)
{
    for (size_t i = 0; i < KEY_COUNT; i++) {
        if (key_applies(&keys[i], listed)) {
            write_difference(output, &keys[i], panel, listed);
        }
    }
}
