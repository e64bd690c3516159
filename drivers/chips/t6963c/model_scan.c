/* From the T6963C's RAM to the glass, with bytes of 8 dots. */
#include "drivers/chips/t6963c/model.h"

#include "drivers/preview/model_parts.h"
#include "fonts/rom/contents.h"

enum { BLINK_MS = 500, FIRST_RAM_CODE = 0x80, FONT_BYTES = 2048 };
enum { ATTRIBUTE_HIDDEN = 3, ATTRIBUTE_REVERSE = 5, ATTRIBUTE_BITS = 7, ATTRIBUTE_BLINK = 8 };

static unsigned layer_byte(const t6963c_model *model, t6963c_layer layer, int column, int row)
{
    return model->ram[t6963c_index(model, layer.home + (unsigned)(row * layer.area + column))];
}

/* The chip's own font is ASCII from code 0. Its dots are not known, so another ROM stands in. */
static unsigned text_dots(const t6963c_model *model, int column, int y)
{
    unsigned code = layer_byte(model, model->reg.text, column, y / 8), row = (unsigned)y % 8;
    if (code >= FIRST_RAM_CODE || model->reg.mode & RAM_FONT) {
        return model
            ->ram[t6963c_index(model, model->reg.font_offset * FONT_BYTES + code * 8 + row)];
    }
    return dg_rom_row(&dg_rom_a02, (uint8_t)(code + ' '), row);
}

/* In this mode the graphic layer holds a byte for each cell. */
static unsigned with_attribute(const t6963c_model *model, unsigned dots, int column, int y,
                               bool lit)
{
    unsigned attribute = layer_byte(model, model->reg.graphics, column, y / 8);
    if ((attribute & ATTRIBUTE_BITS) == ATTRIBUTE_HIDDEN || (attribute & ATTRIBUTE_BLINK && !lit)) {
        dots = 0;
    }
    return (attribute & ATTRIBUTE_BITS) == ATTRIBUTE_REVERSE ? ~dots : dots;
}

static unsigned mixed_dots(const t6963c_model *model, int column, int y, bool lit)
{
    const t6963c_registers *reg = &model->reg;
    unsigned text = reg->display & SHOW_TEXT ? text_dots(model, column, y) : 0;
    unsigned graphics =
        reg->display & SHOW_GRAPHICS ? layer_byte(model, reg->graphics, column, y) : 0;
    if (!(reg->display & SHOW_TEXT) || !(reg->display & SHOW_GRAPHICS)) {
        return text | graphics;
    }
    switch (reg->mode & MIX_BITS) {
    case MIX_XOR:
        return text ^ graphics;
    case MIX_AND:
        return text & graphics;
    case MIX_ATTRIBUTES:
        return with_attribute(model, text, column, y, lit);
    default:
        return text | graphics;
    }
}

void dg_t6963c_render(const void *state, uint32_t at_ms, dg_canvas *glass)
{
    const t6963c_model *model = state;
    const t6963c_registers *reg = &model->reg;
    bool lit = at_ms / BLINK_MS % 2 == 0;
    bool cursor_shows = reg->display & SHOW_CURSOR && reg->display & SHOW_TEXT &&
                        (lit || !(reg->display & SHOW_BLINK));
    for (int y = 0; y < glass->height; y++) {
        for (int column = 0; 8 * column < glass->width; column++) {
            bool at_cursor = reg->cursor == (y / 8 << 8 | column) && y % 8 >= 7 - reg->cursor_rows;
            dg_model_drive_byte(glass, 8 * column, y,
                                cursor_shows && at_cursor ? 0xFF
                                                          : mixed_dots(model, column, y, lit));
        }
    }
}
