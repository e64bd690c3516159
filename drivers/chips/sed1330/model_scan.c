/* What the SED1330 puts on the glass. A line is a byte for each cell, in each of three layers. */
#include "drivers/chips/sed1330/model.h"
#include "fonts/rom/contents.h"

#include <string.h>

enum { LAYERS = 3, MAX_CELLS = 256, EXTERNAL_FONT = 0xF000 };
enum { MIX_XOR = 1, MIX_AND = 2, MIX_PRIORITY = 3, DM1 = 4, DM2 = 8, THREE_LAYERS = 0x10 };

/* The part of a screen block that falls on one scan line. */
typedef struct {
    unsigned start;    /* the block's address */
    int line;          /* within the block; negative if the block has nothing here */
    unsigned blinking; /* its two bits of DISPLAY ON's parameter */
    bool text;
} block_line;

typedef struct {
    const sed1330_model *model;
    uint32_t at_ms;
    int cells, cell_width, cell_height;
    uint8_t dots[LAYERS][MAX_CELLS];
    uint8_t lit[LAYERS]; /* a mask: all ones, or 0 while the layer blinks off */
} scanner;

static bool is_lit(unsigned blinking, unsigned fast_hz, uint32_t at_ms)
{
    unsigned hz = blinking == 2 ? 2 : fast_hz;
    return blinking == 1 || (blinking > 1 && at_ms % 1000 * hz % 1000 < 500);
}

static block_line block_for(const sed1330_model *model, int layer, int y)
{
    const model_registers *reg = &model->reg;
    bool three = reg->overlay & THREE_LAYERS, dual = reg->system[SYS_P1] & P1_DUAL;
    if (layer == 2) {
        return (block_line){reg->starts[2], three ? y : -1, reg->blinking >> 6 & 3U, false};
    }
    int upper_lines = reg->last_lines[layer] + 1;
    int lower_top = dual ? (reg->system[SYS_LF] + 1) / 2 : upper_lines;
    bool lower = y >= lower_top && !three && (dual || layer == 0);
    block_line block = {reg->starts[lower ? layer + 2 : layer], y < upper_lines ? y : -1,
                        reg->blinking >> 4 & 3U, false};
    block.line = lower ? y - lower_top : block.line;
    if (layer == 0) {
        block.blinking = reg->blinking >> (lower ? 6 : 2) & 3U;
        block.text = !three && !(reg->overlay & (lower ? DM2 : DM1));
    }
    return block;
}

static uint8_t glyph_row(const sed1330_model *model, unsigned code, unsigned row)
{
    unsigned mode = model->reg.system[SYS_P1], height = mode & P1_M2 ? 16 : 8;
    if (row >= height) {
        return 0;
    }
    if ((code & 0xE0) == 0x80 || (code >= 0xE0 && mode & P1_M1)) {
        return model->ram[ram_index(model, model->reg.glyphs + (code & ~0x40U) * height + row)];
    }
    if (mode & P1_M0) {
        return model->ram[ram_index(model, EXTERNAL_FONT + code * height + row)];
    }
    const dg_rom *rom = model->panel->rom ? model->panel->rom : &dg_rom_sed1330;
    return row < DG_ROM_ROWS ? rom->rows[code][row] : 0;
}

static unsigned line_address(const scanner *scan, const block_line *block)
{
    int row = block->text ? block->line / scan->cell_height : block->line;
    return block->start + (unsigned)row * address_pitch(scan->model);
}

static void fetch(scanner *scan, int layer, const block_line *block)
{
    const sed1330_model *model = scan->model;
    uint8_t *dots = scan->dots[layer];
    scan->lit[layer] = is_lit(block->blinking, 16, scan->at_ms) ? 0xFF : 0;
    if (block->line < 0 || !block->blinking) {
        memset(dots, 0, (size_t)scan->cells);
        return;
    }
    unsigned address = line_address(scan, block);
    for (int i = 0; i < scan->cells; i++) {
        dots[i] = model->ram[ram_index(model, address++)];
    }
    for (int i = 0; block->text && i < scan->cells; i++) {
        dots[i] = glyph_row(model, dots[i], (unsigned)(block->line % scan->cell_height));
    }
}

/* The cursor is where the scan meets its address, so on graphics it is one line high. */
static void mark_cursor(const scanner *scan, const block_line *block, uint8_t *cursor)
{
    const model_registers *reg = &scan->model->reg;
    if (block->line < 0 || !is_lit(reg->blinking & 3U, 1, scan->at_ms)) {
        return;
    }
    int row = block->text ? block->line % scan->cell_height : 0, last_row = reg->form[1] & 15;
    if (reg->form[1] & 0x80 ? row > last_row : row != last_row) {
        return;
    }
    unsigned cell = (reg->cursor - line_address(scan, block)) & UINT16_MAX;
    for (int width = (reg->form[0] & 15) + 1; width > 0 && cell < (unsigned)scan->cells; cell++) {
        cursor[cell] = (uint8_t)(width < 8 ? 0xFF00 >> width : 0xFF);
        width -= scan->cell_width;
    }
}

static unsigned mix(const scanner *scan, int cell, unsigned cursor, bool three)
{
    unsigned front = scan->dots[0][cell], middle = scan->dots[1][cell];
    unsigned first = (front & scan->lit[0]) | (three ? 0 : cursor);
    unsigned second = middle & scan->lit[1];
    unsigned third = (scan->dots[2][cell] & scan->lit[2]) | (three ? cursor : 0);
    switch (scan->model->reg.overlay & 3) {
    case MIX_XOR:
        return (first ^ second) | third;
    case MIX_AND:
        return (first & second) | third;
    case MIX_PRIORITY:
        return first | (~front & (second | (~middle & third)));
    default:
        return first | second | third;
    }
}

static void scan_line(scanner *scan, int y, uint8_t *out, int out_bytes)
{
    const model_registers *reg = &scan->model->reg;
    bool three = reg->overlay & THREE_LAYERS;
    uint8_t cursor[MAX_CELLS] = {0};
    for (int layer = 0; layer < LAYERS; layer++) {
        int lag = layer == 0 && !(reg->system[SYS_P1] & P1_IV);
        block_line block = block_for(scan->model, layer, y - lag);
        fetch(scan, layer, &block);
        if (layer == (three ? 2 : 0)) {
            mark_cursor(scan, &block, cursor);
        }
    }
    /* Each cell gives its top `cell_width` bits, less the first few of the line. */
    uint32_t bits = 0;
    for (int cell = 0, held = -(reg->dot_shift & 7), done = 0; done < out_bytes; cell++) {
        unsigned byte = cell < scan->cells ? mix(scan, cell, cursor[cell], three) & 0xFF : 0;
        bits = bits << scan->cell_width | byte >> (8 - scan->cell_width);
        held += scan->cell_width;
        if (held >= 8) {
            held -= 8;
            out[done++] = (uint8_t)(bits >> held);
        }
    }
}

void dg_sed1330_render(const void *state, uint32_t at_ms, dg_canvas *glass)
{
    const sed1330_model *model = state;
    const uint8_t *system = model->reg.system;
    scanner scan = {
        .model = model,
        .at_ms = at_ms,
        .cells = system[SYS_CR] + 1,
        .cell_width = (system[SYS_P2] & 7) + 1,
        .cell_height = (system[SYS_FY] & 15) + 1,
    };
    for (int y = 0; model->on && y < glass->height && y <= system[SYS_LF]; y++) {
        uint8_t *row = glass->dots + (size_t)y * (size_t)glass->stride;
        scan_line(&scan, y, row, glass->stride);
        row[glass->stride - 1] &= (uint8_t)(0xFF << (-glass->width & 7));
    }
}
