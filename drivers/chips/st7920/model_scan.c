/* From the ST7920's RAM to the glass. The chip scans 32 rows of 256 dots, and taller glass is
 * folded: its lower half continues the rows of the upper. The text layer always shows. */
#include "drivers/chips/st7920/model.h"

#include "fonts/rom/contents.h"

enum { SCANNED_ROWS = 32, BLINK_MS = 400, FIRST_WIDE_CODE = 0xA1 };

/* The chip's fonts are not known. Another ROM stands in for the narrow one, at twice its height,
 * and a box for each wide character. */
static unsigned narrow_dots(uint8_t code, int y)
{
    return code < ' ' || code > 0x7F
               ? 0
               : (unsigned)dg_rom_row(&dg_rom_a02, code, (unsigned)y / 2) << 2;
}

static unsigned cell_dots(const st7920_model *model, const uint8_t *codes, int y)
{
    if (codes[0] == 0) {
        const uint8_t *row = model->cgram[(codes[1] >> 1 & 3) * CELL_ROWS + y];
        return (unsigned)row[0] << 8 | row[1];
    }
    if (codes[0] >= FIRST_WIDE_CODE) {
        return y == 0 || y == CELL_ROWS - 1 ? 0 : y == 1 || y == CELL_ROWS - 2 ? 0x7FFE : 0x4002;
    }
    return narrow_dots(codes[0], y) << 8 | narrow_dots(codes[1], y);
}

static unsigned text_dots(const st7920_model *model, int row, int word, uint32_t at_ms)
{
    const st7920_registers *reg = &model->reg;
    int line = row / CELL_ROWS, y = row % CELL_ROWS;
    int address = line * ROW_WORDS + (word + reg->shift) % ROW_WORDS;
    unsigned dots = cell_dots(model, model->text[address], y);
    if (reg->ram == TEXT_RAM && address == reg->word) {
        dots |= reg->cursor && y == CELL_ROWS - 1 ? 0xFFFF : 0;
        dots ^= reg->blink && at_ms / BLINK_MS % 2 == 0 ? 0xFFFF : 0;
    }
    return reg->reversed_lines >> line & 1 ? dots ^ 0xFFFF : dots;
}

void dg_st7920_render(const void *state, uint32_t at_ms, dg_canvas *glass)
{
    const st7920_model *model = state;
    const st7920_registers *reg = &model->reg;
    int glass_words = (glass->width + 15) / 16;
    for (int y = 0; reg->on && !reg->standby && y < glass->height; y++) {
        int row = (y % SCANNED_ROWS + reg->scroll) % ROWS;
        for (int i = 0; i < glass_words; i++) {
            int word = (y / SCANNED_ROWS * glass_words + i) % ROW_WORDS;
            const uint8_t *bytes = model->graphics[row][word];
            unsigned dots = text_dots(model, row, word, at_ms);
            dots ^= reg->graphics ? (unsigned)bytes[0] << 8 | bytes[1] : 0;
            dg_model_drive_byte(glass, 16 * i, y, dots >> 8);
            dg_model_drive_byte(glass, 16 * i + 8, y, dots);
        }
    }
}
