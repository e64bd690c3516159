/* What two SED1520s would show, for previews and `dotglass replay`. */
#include "sed1520.h"

#include <dotglass/draw.h>

enum { CHIPS = 2, COLUMNS = 80, PAGES = 4, ROWS = 32, SEGMENTS = 61 };

typedef struct chip {
    uint8_t ram[PAGES][COLUMNS];
    int page, column, start_line;
    bool on, reversed, static_drive;
} chip;

static void power_on(void *state, const dg_panel *panel, uint32_t seed)
{
    (void)panel;
    for (chip *self = state; self < (chip *)state + CHIPS; self++) {
        dg_model_junk(self->ram, sizeof self->ram, &seed);
        self->page = PAGES - 1;
    }
}

static dg_status obey(chip *self, int code)
{
    if (code < COLUMNS) {
        self->column = code;
    } else if ((code & 0xFC) == 0xB8) {
        self->page = code & 3;
    } else if ((code & 0xE0) == 0xC0) {
        self->start_line = code & 31;
    } else if ((code & 0xFE) == 0xAE) {
        self->on = code & 1;
    } else if ((code & 0xFE) == 0xA0) {
        self->reversed = code & 1;
    } else if ((code & 0xFE) == 0xA4) {
        self->static_drive = code & 1;
    } else if (code == 0xE2) {
        self->page = PAGES - 1;
        self->column = self->start_line = 0;
    } else if (code != 0xA9 && code != 0xEE) {
        return dg_fail(DG_ERR_PROTOCOL, "sed1520: the model has no instruction %02X", code);
    }
    return DG_OK;
}

static dg_status store(chip *self, uint8_t byte)
{
    if (self->column == COLUMNS) {
        return dg_fail(DG_ERR_PROTOCOL, "sed1520: data after the last column");
    }
    self->ram[self->page][self->column++] = byte;
    return DG_OK;
}

static dg_status take_write(void *state, const dg_strobe *strobe)
{
    dg_status status = DG_OK;
    for (int i = 0; status == DG_OK && i < CHIPS; i++) {
        chip *self = (chip *)state + i;
        if (strobe->chips >> i & 1) {
            status = strobe->reg == DG_REGISTER_DATA ? store(self, strobe->byte)
                                                     : obey(self, strobe->byte);
        }
    }
    return status;
}

static void render(const void *state, uint32_t at_ms, dg_canvas *glass)
{
    (void)at_ms;
    for (int x = 0; x < CHIPS * SEGMENTS; x++) {
        const chip *self = (const chip *)state + x / SEGMENTS;
        int column = self->reversed ? COLUMNS - 1 - x % SEGMENTS : x % SEGMENTS;
        for (int y = 0; self->on && y < ROWS; y++) {
            int line = (y + self->start_line) % ROWS;
            if (self->static_drive || self->ram[line / 8][column] >> line % 8 & 1) {
                dg_draw_dot(glass, x, y, DG_INK_SET);
            }
        }
    }
}

const dg_model_ops sed1520_model = {
    .struct_size = sizeof(dg_model_ops),
    .state_size = CHIPS * sizeof(chip),
    .power_on = power_on,
    .write = take_write,
    .render = render,
};
