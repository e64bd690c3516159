/* The ST7920's instructions, as its bus sees them. */
#include "drivers/chips/st7920/model.h"

#include "drivers/chips/models.h"

#include <string.h>

/* The data sheet's clocks hold for the slowest chip. Firmware in wide use streams a byte every
 * 16 us, so a typical chip is taken to need far fewer. */
enum {
    SHORT_CLOCKS = 39,
    TYPICAL_SHORT_CLOCKS = 7,
    CLEAR_CLOCKS = 864,
    TYPICAL_CLEAR_CLOCKS = 750
};

static void power_on(void *state, const dg_panel *panel, uint32_t seed)
{
    st7920_model *model = state;
    model->panel = panel;
    dg_model_junk(model->text, sizeof model->text, &seed);
    dg_model_junk(model->cgram, sizeof model->cgram, &seed);
    dg_model_junk(model->graphics, sizeof model->graphics, &seed);
}

static void reset(void *state, uint64_t now_ns)
{
    (void)now_ns;
    st7920_model *model = state;
    model->reg = (st7920_registers){0};
    model->busy = (dg_busy){0};
}

static void become_busy(st7920_model *model, const dg_strobe *strobe, unsigned typical_clocks,
                        unsigned clocks)
{
    model->busy = dg_busy_for(strobe, dg_clocks_ns(model->panel, typical_clocks),
                              dg_clocks_ns(model->panel, clocks));
}

static void point_at(st7920_registers *reg, st7920_ram ram, int word)
{
    reg->ram = ram;
    reg->word = word;
    reg->second_byte = false;
}

/* By the data sheet one function set changes either RE or G. The firmware of most 3D printers sets
 * both with a single 3Eh, so a typical chip follows that. */
static void set_function(st7920_registers *reg, const dg_strobe *strobe)
{
    bool extended = strobe->byte & 4, graphics = strobe->byte & 2;
    if (extended) {
        reg->graphics_in_haste =
            graphics && !reg->extended && (!reg->graphics || reg->graphics_in_haste);
        reg->graphics = graphics;
    }
    reg->extended = extended;
    reg->four_bit = !(strobe->byte & 0x10);
    dg_model_explain(strobe, "%d-bit bus, %s set, graphics %s", reg->four_bit ? 4 : 8,
                     extended ? "extended" : "basic", dg_on_off(reg->graphics));
}

static void shift_display(st7920_registers *reg, bool left)
{
    reg->shift = (reg->shift + (left ? 1 : ROW_WORDS - 1)) % ROW_WORDS;
}

static void control_display(st7920_model *model, const dg_strobe *strobe)
{
    st7920_registers *reg = &model->reg;
    reg->on = strobe->byte & 4;
    reg->cursor = strobe->byte & 2;
    reg->blink = strobe->byte & 1;
    model->was_on |= reg->on;
    dg_model_explain(strobe, "display %s, cursor %s, blink %s", dg_on_off(reg->on),
                     dg_on_off(reg->cursor), dg_on_off(reg->blink));
}

static void run_basic(st7920_model *model, const dg_strobe *strobe)
{
    st7920_registers *reg = &model->reg;
    uint8_t code = strobe->byte;
    if (code >= 0x40) {
        point_at(reg, code & 0x80 ? TEXT_RAM : CGRAM, code & 0x3F);
        dg_model_explain(strobe, "%s address %02Xh", code & 0x80 ? "text" : "CGRAM", reg->word);
    } else if (code >= 0x18) {
        shift_display(reg, !(code & 4));
        dg_model_explain(strobe, "shift the text %s", code & 4 ? "right" : "left");
    } else if (code >= 0x10) {
        point_at(reg, TEXT_RAM, (reg->word + (code & 4 ? 1 : TEXT_WORDS - 1)) % TEXT_WORDS);
        dg_model_explain(strobe, "move the cursor %s", code & 4 ? "right" : "left");
    } else if (code >= 0x04) {
        reg->counts_down = !(code & 2);
        reg->shifts_on_write = code & 1;
        dg_model_explain(strobe, "count %s%s", code & 2 ? "up" : "down",
                         code & 1 ? " and shift the text" : "");
    } else {
        point_at(reg, TEXT_RAM, 0);
        reg->shift = 0;
        dg_model_explain(strobe, code == 0x01 ? "clear the text layer" : "home");
    }
    if (code == 0x01) {
        memset(model->text, ' ', sizeof model->text);
        reg->counts_down = false;
        become_busy(model, strobe, TYPICAL_CLEAR_CLOCKS, CLEAR_CLOCKS);
    }
}

static dg_status run_extended(st7920_model *model, const dg_strobe *strobe, bool awaited_word)
{
    st7920_registers *reg = &model->reg;
    uint8_t code = strobe->byte;
    if (code >= 0x80 && awaited_word) {
        point_at(reg, GRAPHIC_RAM, code % ROW_WORDS);
        dg_model_explain(strobe, "graphic row %d, word %d", reg->row, reg->word);
    } else if (code >= 0x80) {
        reg->row = code % ROWS;
        reg->awaits_word = true;
    } else if (code >= 0x40 && reg->scroll_selected) {
        reg->scroll = code % ROWS;
        dg_model_explain(strobe, "scroll address %d", reg->scroll);
    } else if (code >= 0x40) {
        point_at(reg, CGRAM, code & 0x3F);
        dg_model_explain(strobe, "CGRAM address %02Xh", reg->word);
    } else if (code >= 0x10) {
        return DG_REFUSE(
            model->panel,
            "%02Xh is an undefined instruction in the extended set; 30h selects the basic one",
            code);
    } else if (code >= 0x04) {
        reg->reversed_lines ^= 1U << (code & 3);
        dg_model_explain(strobe, "reverse text line %d, or undo that", (code & 3) + 1);
    } else if (code >= 0x02) {
        reg->scroll_selected = code & 1;
        dg_model_explain(strobe, "40h-7Fh will set the %s address", code & 1 ? "scroll" : "CGRAM");
    } else {
        reg->standby = true;
        dg_model_explain(strobe, "standby");
    }
    return DG_OK;
}

static dg_status run_instruction(st7920_model *model, const dg_strobe *strobe)
{
    st7920_registers *reg = &model->reg;
    bool awaited_word = reg->awaits_word;
    reg->awaits_word = reg->standby = false;
    if (reg->ram == GRAPHIC_RAM && reg->half_word_written) {
        dg_warn(
            "%s: a write to graphic RAM ended halfway through a word, which a chip may not show",
            model->panel->name);
    }
    reg->half_word_written = false;
    if (strobe->byte == 0) {
        dg_model_explain(strobe, "no operation");
    } else if ((strobe->byte & 0xE0) == 0x20) {
        set_function(reg, strobe);
    } else if ((strobe->byte & 0xF8) == 0x08) {
        /* The data sheet has it in the basic set only, but printers' firmware uses it in both. */
        control_display(model, strobe);
    } else if (reg->extended) {
        return run_extended(model, strobe, awaited_word);
    } else {
        run_basic(model, strobe);
    }
    return DG_OK;
}

/* The RAM at the address, which then steps. A graphic address stays in its row. */
static uint8_t *next_ram(st7920_model *model)
{
    st7920_registers *reg = &model->reg;
    uint8_t(*words)[2] = reg->ram == GRAPHIC_RAM ? model->graphics[reg->row]
                         : reg->ram == CGRAM     ? model->cgram
                                                 : model->text;
    uint8_t *byte = &words[reg->word][reg->second_byte];
    int count = reg->ram == GRAPHIC_RAM ? ROW_WORDS : TEXT_WORDS;
    bool down = reg->counts_down && reg->ram != GRAPHIC_RAM;
    if (reg->second_byte) {
        reg->word = (reg->word + (down ? count - 1 : 1)) % count;
    }
    reg->second_byte = !reg->second_byte;
    return byte;
}

static dg_status write_data(st7920_model *model, const dg_strobe *strobe)
{
    st7920_registers *reg = &model->reg;
    if (reg->awaits_word) {
        return DG_REFUSE(model->panel, "%s",
                         "data after half of a graphic address; send 80h + row, then 80h + word");
    }
    if (reg->ram == GRAPHIC_RAM) {
        dg_model_explain_ram(strobe, "graphic row %d, word %d", reg->row, reg->word);
    } else {
        dg_model_explain_ram(strobe, "%s address %02Xh", reg->ram == CGRAM ? "CGRAM" : "text",
                             reg->word);
    }
    *next_ram(model) = strobe->byte;
    reg->half_word_written = reg->second_byte;
    if (reg->ram == TEXT_RAM && reg->shifts_on_write && !reg->second_byte) {
        shift_display(reg, !reg->counts_down);
    }
    return DG_OK;
}

/* Whole bytes may have come by the serial link, where DL means nothing. */
static bool is_first_half(const st7920_model *model, const dg_strobe *strobe)
{
    return strobe->four_lines && model->reg.four_bit && !model->reg.half_done;
}

static dg_status write_strobe(void *state, const dg_strobe *strobe)
{
    st7920_model *model = state;
    st7920_registers *reg = &model->reg;
    dg_strobe whole = *strobe;
    dg_status status =
        reg->half_done ? DG_OK : dg_busy_check(&model->busy, model->panel, 0, strobe);
    if (status != DG_OK) {
        return status;
    }
    if (reg->half_done) {
        whole.byte = (reg->half_byte & 0xF0) | strobe->byte >> 4;
    }
    reg->half_byte = strobe->byte;
    reg->half_done = is_first_half(model, strobe);
    if (reg->half_done) {
        return DG_OK;
    }
    become_busy(model, strobe, TYPICAL_SHORT_CLOCKS, SHORT_CLOCKS);
    return whole.reg == DG_REGISTER_DATA ? write_data(model, &whole)
                                         : run_instruction(model, &whole);
}

/* Data passes through a latch, so the first read after an address is a dummy. */
static dg_status read_strobe(void *state, dg_strobe *strobe)
{
    st7920_model *model = state;
    st7920_registers *reg = &model->reg;
    if (reg->half_done) {
        strobe->byte = (uint8_t)(reg->half_byte << 4);
    } else if (strobe->reg == DG_REGISTER_CONTROL) {
        strobe->byte = (uint8_t)((strobe->now_ns < model->busy.slowest_ns ? 0x80 : 0) | reg->word);
    } else {
        dg_status status = dg_busy_check(&model->busy, model->panel, 0, strobe);
        if (status != DG_OK) {
            return status;
        }
        strobe->byte = reg->latch;
        reg->latch = *next_ram(model);
        become_busy(model, strobe, TYPICAL_SHORT_CLOCKS, SHORT_CLOCKS);
    }
    reg->half_byte = strobe->byte;
    reg->half_done = is_first_half(model, strobe);
    return DG_OK;
}

static void review(const void *state)
{
    const st7920_model *model = state;
    const st7920_registers *reg = &model->reg;
    dg_review_display_on(model->panel, reg->on && !reg->standby, model->was_on, "30h 0Ch");
    if (reg->graphics_in_haste || (!reg->graphics && reg->ram == GRAPHIC_RAM)) {
        dg_warn("%s: graphics %s; send 34h and then 36h, as one function set may change only one "
                "thing",
                model->panel->name, reg->graphics ? "may stay off on some chips" : "are off");
    }
}

const dg_model_ops dg_st7920_model = {
    .struct_size = sizeof(dg_model_ops),
    .state_size = sizeof(st7920_model),
    .power_on = power_on,
    .write = write_strobe,
    .read = read_strobe,
    .reset = reset,
    .render = dg_st7920_render,
    .review = review,
};
