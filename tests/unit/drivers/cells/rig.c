#include "rig.h"

#include "fonts/rom/contents.h"

#include <dotglass/open.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A relative's model takes nibbles only from a 4-bit bus, on which data comes in whole bytes. */
static bool has_four_lines(const rig *lcd)
{
    return lcd->panel.extension && (lcd->bus.flags & DG_BUS_4BIT);
}

static dg_status strobe(rig *lcd, unsigned chips, dg_register to, unsigned lines)
{
    if (++lcd->strobes == lcd->drop_at || lcd->strobes == lcd->fail_at) {
        return lcd->strobes == lcd->fail_at ? DG_ERR_BUS : DG_OK;
    }
    if (lcd->strobes == lcd->reset_at) {
        rig_power_cycle(lcd);
    }
    dg_bus *pins = dg_model_bus(lcd->model);
    dg_status status = has_four_lines(lcd) && to == DG_REGISTER_CONTROL
                           ? pins->ops->nibble(pins, chips, lines >> 4 & 0x0F)
                           : pins->ops->write(pins, chips, to, &(uint8_t){(uint8_t)lines}, 1);
    return lcd->forgiving ? DG_OK : status;
}

static dg_status rig_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                           size_t count)
{
    rig *lcd = (rig *)bus;
    dg_status status = DG_OK;
    for (size_t index = 0; index < count && status == DG_OK; index++) {
        unsigned byte = bytes[index];
        size_t used = strlen(lcd->log);
        (void)snprintf(lcd->log + used, sizeof lcd->log - used,
                       to == DG_REGISTER_DATA ? "%s%02X" : "%s[%02X]", used ? " " : "", byte);
        if ((bus->flags & DG_BUS_4BIT) && !(has_four_lines(lcd) && to == DG_REGISTER_DATA)) {
            status = strobe(lcd, chips, to, byte & 0xF0);
            byte <<= 4;
        }
        status = status == DG_OK ? strobe(lcd, chips, to, byte) : status;
        if (lcd->watch) {
            lcd->watch(lcd);
        }
    }
    return status;
}

static dg_status rig_nibble(dg_bus *bus, unsigned chips, uint8_t digit)
{
    return strobe((rig *)bus, chips, DG_REGISTER_CONTROL, (unsigned)digit << 4);
}

static dg_status rig_read(dg_bus *bus, unsigned chips, dg_register from, uint8_t *bytes,
                          size_t count)
{
    rig *lcd = (rig *)bus;
    dg_bus *pins = dg_model_bus(lcd->model);
    bool four_bit = (bus->flags & DG_BUS_4BIT) != 0;
    dg_status status = DG_OK;
    for (size_t index = 0; index < count && status == DG_OK; index++) {
        uint8_t halves[2] = {0};
        status = pins->ops->read(pins, chips, from, halves, four_bit ? 2 : 1);
        bytes[index] = (uint8_t)((four_bit ? (halves[0] & 0xF0) | halves[1] >> 4 : halves[0]) |
                                 (lcd->stuck_busy ? 0x80 : 0));
    }
    return lcd->forgiving ? DG_OK : status;
}

static dg_status rig_wait(dg_bus *bus, uint32_t ns)
{
    dg_bus *pins = dg_model_bus(((rig *)bus)->model);
    return pins->ops->wait(pins, ns);
}

rig *rig_start(rig_config config)
{
    static const dg_bus_ops ops = {.struct_size = sizeof ops,
                                   .write = rig_write,
                                   .wait = rig_wait,
                                   .read = rig_read,
                                   .nibble = rig_nibble};
    static rig lcd;
    dg_model_free(lcd.model);
    free(lcd.memory);
    lcd = (rig){.bus = {&ops, config.bus_flags}};
    CHECK_OK(dg_panel_find(&lcd.panel, config.panel ? config.panel : "wh2004g1"));
    lcd.panel.rom = config.rom ? config.rom : lcd.panel.rom;
    rig_power_cycle(&lcd);
    size_t state_size = config.no_canvas
                            ? DG_HD44780_TEXT_STATE_BYTES(lcd.panel.columns, lcd.panel.rows)
                            : DG_HD44780_STATE_BYTES(lcd.panel.columns, lcd.panel.rows);
    if (lcd.panel.chips > 1 && lcd.panel.columns * lcd.panel.rows <= 80) {
        state_size = sizeof(dg_hd44780_state);
    }
    lcd.memory = malloc(1 + state_size);
    cr_assert_not_null(lcd.memory);
    lcd.parts = (dg_display_config){
        .panel = &lcd.panel,
        .driver = config.no_canvas ? &dg_driver_hd44780_text : &dg_driver_hd44780,
        .bus = &lcd.bus,
        .dots = config.no_canvas ? NULL : lcd.dots,
        .dots_size = config.strips ? DG_CANVAS_BYTES(lcd.panel.width, 8) : sizeof lcd.dots,
        .state = lcd.memory + 1,
        .state_size = state_size,
        .shadow = config.no_shadow ? NULL : lcd.shadow,
        .shadow_size = sizeof lcd.shadow,
        .turn_buffer = lcd.turned,
    };
    CHECK_OK(rig_restart(&lcd));
    lcd.canvas = dg_display_canvas(&lcd.display);
    return &lcd;
}

dg_status rig_restart(rig *lcd)
{
    return dg_display_init(&lcd->display, &lcd->parts);
}

void rig_power_cycle(rig *lcd)
{
    dg_model_free(lcd->model);
    const dg_model_config config = {.instant_bus = true,
                                    .bus_flags = has_four_lines(lcd) ? DG_BUS_4BIT : 0};
    CHECK_OK(dg_model_new(&lcd->model, &lcd->panel, &config));
}

const char *rig_flush(rig *lcd)
{
    lcd->log[0] = '\0';
    CHECK_OK(dg_display_flush(&lcd->display));
    return lcd->log;
}

const dg_canvas *rig_glass(rig *lcd)
{
    return dg_model_glass(lcd->model, 0);
}

static dg_point corner(const rig *lcd, int column, int row)
{
    int gap = (lcd->panel.flags & DG_PANEL_CELL_GAPS) != 0;
    return (dg_point){column * (5 + gap), row * (lcd->panel.cell_height + gap)};
}

uint64_t rig_cell(const rig *lcd, const dg_canvas *canvas, int column, int row)
{
    dg_point at = corner(lcd, column, row);
    uint64_t dots = 0;
    for (int dot = 0; dot < 5 * lcd->panel.cell_height; dot++) {
        dots = dots << 1 | test_dot(canvas, at.x + dot % 5, at.y + dot / 5);
    }
    return dots;
}

void rig_draw_cell(rig *lcd, int column, int row, uint64_t dots)
{
    dg_point at = corner(lcd, column, row);
    for (int dot = 5 * lcd->panel.cell_height - 1; dot >= 0; dot--, dots >>= 1) {
        dg_fill_rect(lcd->canvas, (dg_rect){at.x + dot % 5, at.y + dot / 5, 1, 1},
                     (dots & 1) ? DG_INK_SET : DG_INK_CLEAR);
    }
}

uint64_t rig_rom_cell(const rig *lcd, int code)
{
    uint64_t dots = 0;
    for (unsigned row = 0; row < lcd->panel.cell_height; row++) {
        dots = dots << 5 | dg_rom_row(lcd->panel.rom, (uint8_t)code, row);
    }
    return dots;
}

uint64_t rig_random_cell(const rig *lcd, uint32_t *seed)
{
    uint64_t dots = 0;
    for (int row = 0; row < lcd->panel.cell_height; row++) {
        dots = dots << 5 | (unsigned)test_random(seed, 32);
    }
    return dots;
}

int rig_wrong_dots(rig *lcd)
{
    const dg_canvas *glass = rig_glass(lcd);
    int wrong = 0;
    for (int row = 0; row < lcd->panel.rows; row++) {
        for (int column = 0; column < lcd->panel.columns; column++) {
            wrong += __builtin_popcountll(rig_cell(lcd, glass, column, row) ^
                                          rig_cell(lcd, lcd->canvas, column, row));
        }
    }
    return wrong;
}

void rig_expect_text(rig *lcd, const char *text)
{
    dg_display *other;
    CHECK_OK(dg_display_open(&other, NULL, &(dg_open_config){.own_panel = &lcd->panel}));
    CHECK_OK(dg_hd44780_print(other, 0, 0, text));
    int rows = 1;
    for (const char *end = text; (end = strchr(end, '\n')); end++) {
        rows++;
    }
    for (int cell = 0; cell < rows * lcd->panel.columns; cell++) {
        int column = cell % lcd->panel.columns;
        int row = cell / lcd->panel.columns;
        REQUIRE(rig_cell(lcd, rig_glass(lcd), column, row) ==
                    rig_cell(lcd, dg_display_canvas(other), column, row),
                "column %d, row %d is not as in \"%s\"", column, row, text);
    }
    CHECK_OK(dg_display_close(other));
}

void rig_scatter(rig *lcd, int patterns, uint32_t *seed)
{
    /* The pool moves on by a few patterns at a time, so that some stay from frame to frame. */
    uint32_t first = 1 + (uint32_t)test_random(seed, 6);
    for (int row = 0; row < lcd->panel.rows; row++) {
        for (int column = 0; column < lcd->panel.columns; column++) {
            uint32_t own = 2654435761U * (first + (uint32_t)test_random(seed, patterns));
            rig_draw_cell(lcd, column, row,
                          test_random(seed, 2) ? rig_random_cell(lcd, &own)
                                               : rig_rom_cell(lcd, 'A' + test_random(seed, 4)));
        }
    }
}
