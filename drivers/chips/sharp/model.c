/* A model of Sharp's memory LCDs, as a link that sends the top bit first sees them.
 * A transfer is a mode byte; then, to write, each line's number, its dots and a spare byte; and one
 * more spare byte. Only the select's fall tells that last byte from a line's number. */
#include "drivers/chips/models.h"
#include "drivers/preview/model_parts.h"

#include <string.h>

enum { WRITE = 0x80, VCOM = 0x40, CLEAR = 0x20, MOST_LINES = 255, MOST_LINE_BYTES = 128 };

typedef struct {
    const dg_panel *panel;
    uint64_t taken; /* bytes of this transfer */
    uint8_t mode;
    int line; /* from 1 */
    uint8_t latch[MOST_LINE_BYTES];
    uint64_t transfers;
    bool vcom_alternated;
    uint8_t ram[MOST_LINES][MOST_LINE_BYTES]; /* a set bit is white */
} sharp;

static void power_on(void *state, const dg_panel *panel, uint32_t seed)
{
    sharp *lcd = state;
    lcd->panel = panel;
    dg_model_junk(lcd->ram, sizeof lcd->ram, &seed);
}

static int line_bytes(const sharp *lcd)
{
    return dg_min((lcd->panel->width + 7) / 8, MOST_LINE_BYTES);
}

static bool writes_lines(const sharp *lcd)
{
    return (lcd->mode & (WRITE | CLEAR)) == WRITE;
}

/* Where the next byte of a write falls in its line: 0 is the number. */
static int place_in_line(const sharp *lcd)
{
    return (int)((lcd->taken - 1) % (uint64_t)(line_bytes(lcd) + 2));
}

static int reversed(uint8_t byte)
{
    int bits = 0;
    for (int bit = 0; bit < 8; bit++) {
        bits = bits << 1 | (byte >> bit & 1);
    }
    return bits;
}

static void take_mode(sharp *lcd, const dg_strobe *strobe)
{
    lcd->vcom_alternated |= lcd->transfers && (lcd->mode ^ strobe->byte) & VCOM;
    lcd->transfers++;
    lcd->mode = strobe->byte;
    dg_model_explain(strobe, "%s, VCOM %s",
                     lcd->mode & CLEAR   ? "clear"
                     : writes_lines(lcd) ? "write lines"
                                         : "keep the picture",
                     lcd->mode & VCOM ? "high" : "low");
}

static dg_status take_line_byte(sharp *lcd, const dg_strobe *strobe)
{
    int place = place_in_line(lcd);
    if (place == 0) {
        lcd->line = reversed(strobe->byte);
    } else if (place <= line_bytes(lcd)) {
        lcd->latch[place - 1] = strobe->byte;
        dg_model_explain_ram(strobe, "line %d", lcd->line);
    } else if (lcd->line < 1 || lcd->line > lcd->panel->height) {
        return DG_REFUSE(lcd->panel,
                         "a write to line %d, but they are numbered 1 to %d, low bit first, and "
                         "have %d bytes each",
                         lcd->line, lcd->panel->height, line_bytes(lcd));
    } else {
        memcpy(lcd->ram[lcd->line - 1], lcd->latch, sizeof lcd->latch);
        dg_model_explain(strobe, "end of line");
    }
    return DG_OK;
}

static dg_status write_strobe(void *state, const dg_strobe *strobe)
{
    sharp *lcd = state;
    dg_status status = DG_OK;
    if (strobe->reg != DG_REGISTER_DATA) {
        return DG_REFUSE(
            lcd->panel, "%s",
            "an instruction, but a memory LCD has no register select: all bytes are data");
    }
    if (lcd->taken == 0) {
        take_mode(lcd, strobe);
    } else if (writes_lines(lcd)) {
        status = take_line_byte(lcd, strobe);
    } else if (lcd->taken == 1 && lcd->mode & CLEAR) {
        memset(lcd->ram, 0xFF, sizeof lcd->ram);
    } else if (lcd->taken == 2 && !(lcd->mode & (WRITE | CLEAR)) && lcd->mode & 0x05) {
        return DG_REFUSE(
            lcd->panel,
            "the mode byte %02Xh has its bits in the wrong order: the chip takes the low bit first",
            lcd->mode);
    }
    lcd->taken++;
    return status;
}

static dg_status end_transfer(void *state, const dg_strobe *strobe)
{
    sharp *lcd = state;
    if (lcd->taken == 0) {
        return DG_OK;
    }
    /* More spare bytes do no harm: as zeros, they name no line. */
    int place = place_in_line(lcd);
    bool whole = writes_lines(lcd) ? place == 1 || (place > 1 && lcd->line == 0) : lcd->taken > 1;
    lcd->taken = 0;
    if (!whole) {
        return DG_REFUSE(lcd->panel,
                         "a transfer was cut short; a line is its number, %d bytes and a spare "
                         "byte, and another spare byte ends each transfer",
                         line_bytes(lcd));
    }
    dg_model_explain(strobe, "end of transfer");
    return DG_OK;
}

static void render(const void *state, uint32_t at_ms, dg_canvas *glass)
{
    (void)at_ms;
    const sharp *lcd = state;
    for (int y = 0; y < dg_min(glass->height, MOST_LINES); y++) {
        for (int i = 0; i < line_bytes(lcd); i++) {
            dg_model_drive_byte(glass, 8 * i, y, lcd->ram[y][i] ^ 0xFFU);
        }
    }
}

static void review(const void *state)
{
    const sharp *lcd = state;
    if (lcd->transfers > 1 && !lcd->vcom_alternated) {
        dg_warn("%s: VCOM never alternates, which harms the glass unless EXTCOMIN is clocked; "
                "change the mode byte's VCOM bit at least once a second",
                lcd->panel->name);
    }
}

const dg_model_ops dg_sharp_model = {
    .struct_size = sizeof(dg_model_ops),
    .state_size = sizeof(sharp),
    .power_on = power_on,
    .write = write_strobe,
    .render = render,
    .end_transfer = end_transfer,
    .review = review,
};
