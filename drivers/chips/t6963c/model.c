/* The T6963C's commands, as its bus sees them. Parameters come first, as data. No source says how
 * long the chip is busy, so the model never is, and only remarks on haste. */
#include "drivers/chips/t6963c/model.h"

#include "drivers/chips/models.h"
#include "drivers/preview/model_parts.h"

enum { AUTO_WRITE = 0xB0, AUTO_READ = 0xB1, AUTO_END = 0xB2 };
enum { READY = 0x03, READY_TO_READ = 0x04, READY_TO_WRITE = 0x08, RUNNING = 0x20 };

static void power_on(void *state, const dg_panel *panel, uint32_t seed)
{
    t6963c_model *model = state;
    model->panel = panel;
    dg_model_junk(model->ram, sizeof model->ram, &seed);
}

static void reset(void *state, uint64_t now_ns)
{
    (void)now_ns;
    ((t6963c_model *)state)->reg = (t6963c_registers){0};
}

/* The RAM at the pointer, which then moves by `step`. */
static uint8_t *next_ram(t6963c_model *model, int step)
{
    uint8_t *byte = &model->ram[t6963c_index(model, model->reg.pointer)];
    model->reg.pointer = (uint16_t)(model->reg.pointer + step);
    return byte;
}

static dg_status refuse_undefined(const t6963c_model *model, uint8_t code)
{
    return DG_REFUSE(
        model->panel,
        "%02Xh is an undefined command; C/D is high for commands, and their parameters come first",
        code);
}

static dg_status need_parameters(const t6963c_model *model, uint8_t code, int count)
{
    if (model->reg.data_count < count) {
        return DG_REFUSE(model->panel, "%02Xh needs %d data byte%s before it", code, count,
                         count == 1 ? "" : "s");
    }
    return DG_OK;
}

static dg_status set_register(t6963c_model *model, const dg_strobe *strobe)
{
    t6963c_registers *reg = &model->reg;
    const struct {
        uint8_t code;
        uint16_t mask, *value;
        const char *name;
    } words[] = {
        {0x21, 0x1F7F, &reg->cursor, "cursor row and column"},
        {0x22, 0x1F, &reg->font_offset, "character RAM offset"},
        {0x24, 0xFFFF, &reg->pointer, "address pointer"},
        {0x40, 0xFFFF, &reg->text.home, "text home"},
        {0x41, 0xFF, &reg->text.area, "text area"},
        {0x42, 0xFFFF, &reg->graphics.home, "graphic home"},
        {0x43, 0xFF, &reg->graphics.area, "graphic area"},
    };
    for (size_t i = 0; i < DG_COUNT(words); i++) {
        if (words[i].code == strobe->byte) {
            dg_status status = need_parameters(model, strobe->byte, 2);
            if (status == DG_OK) {
                *words[i].value = (reg->data[1] << 8 | reg->data[0]) & words[i].mask;
                dg_model_explain(strobe, "%s %04Xh", words[i].name, *words[i].value);
                model->unpolled_until_ns = strobe->now_ns + model->panel->timing.busy_ns;
            }
            return status;
        }
    }
    return refuse_undefined(model, strobe->byte);
}

static dg_status set_mode(t6963c_model *model, const dg_strobe *strobe)
{
    static const char *const mixes[MIX_BITS + 1] = {"layers mixed by OR", "layers mixed by XOR",
                                                    NULL, "layers mixed by AND", "text attributes"};
    const char *mix = mixes[strobe->byte & MIX_BITS];
    if (!mix) {
        return refuse_undefined(model, strobe->byte);
    }
    model->reg.mode = strobe->byte;
    dg_model_explain(strobe, "%s, characters from %s", mix,
                     strobe->byte & RAM_FONT ? "RAM" : "ROM and RAM");
    return DG_OK;
}

static dg_status access_one_byte(t6963c_model *model, const dg_strobe *strobe)
{
    static const int steps[] = {1, -1, 0};
    t6963c_registers *reg = &model->reg;
    bool reads = strobe->byte & 1;
    int step = steps[strobe->byte >> 1 & 3];
    dg_status status = need_parameters(model, strobe->byte, reads ? 0 : 1);
    if (status != DG_OK) {
        return status;
    }
    dg_model_explain(strobe, "%s the byte at %04Xh, and move by %d", reads ? "read" : "write",
                     reg->pointer, step);
    if (reads) {
        reg->answer = *next_ram(model, step);
    } else {
        *next_ram(model, step) = reg->data[1];
    }
    reg->has_answer = reads;
    return DG_OK;
}

static dg_status run_command(t6963c_model *model, const dg_strobe *strobe)
{
    t6963c_registers *reg = &model->reg;
    uint8_t code = strobe->byte;
    if (code < 0x80) {
        return set_register(model, strobe);
    }
    if (code < 0x90) {
        return set_mode(model, strobe);
    }
    if (code >= 0xC0 && code <= 0xC5) {
        return access_one_byte(model, strobe);
    }
    if (code < 0xA0) {
        reg->display = code;
        model->was_on |= (code & (SHOW_GRAPHICS | SHOW_TEXT)) != 0;
        dg_model_explain(strobe, "graphics %s, text %s, cursor %s, blink %s",
                         dg_on_off(code & SHOW_GRAPHICS), dg_on_off(code & SHOW_TEXT),
                         dg_on_off(code & SHOW_CURSOR), dg_on_off(code & SHOW_BLINK));
    } else if (code <= 0xA7) {
        reg->cursor_rows = code & 7;
        dg_model_explain(strobe, "cursor height %d", reg->cursor_rows + 1);
    } else if (code >= AUTO_WRITE && code <= AUTO_END) {
        reg->automatic = code == AUTO_END ? 0 : code;
        dg_model_explain(strobe, code == AUTO_END    ? "end of auto mode"
                                 : code == AUTO_READ ? "auto read"
                                                     : "auto write");
    } else if (code >= 0xF0) {
        uint8_t *byte = next_ram(model, 0), bit = (uint8_t)(1 << (code & 7));
        *byte = (uint8_t)(code & 8 ? *byte | bit : *byte & ~bit);
        dg_model_explain(strobe, "%s bit %d at %04Xh", code & 8 ? "set" : "clear", code & 7,
                         reg->pointer);
    } else if (code == 0xE0 || code == 0xE8) {
        reg->has_answer = code == 0xE0;
        reg->answer = *next_ram(model, 0);
        dg_model_explain(strobe, "screen %s", code == 0xE0 ? "peek" : "copy");
        dg_warn("%s: the model leaves the text layer out of a screen peek or copy",
                model->panel->name);
    } else {
        return refuse_undefined(model, code);
    }
    return DG_OK;
}

static dg_status take_data(t6963c_model *model, const dg_strobe *strobe)
{
    t6963c_registers *reg = &model->reg;
    if (reg->automatic == AUTO_READ) {
        return DG_REFUSE(model->panel, "%s", "a write during auto read; B2h ends that");
    }
    if (reg->automatic == AUTO_WRITE) {
        dg_model_explain_ram(strobe, "address %04Xh", reg->pointer);
        *next_ram(model, 1) = strobe->byte;
        return DG_OK;
    }
    if (reg->data_count == sizeof reg->data) {
        return DG_REFUSE(
            model->panel, "%s",
            "a third data byte without a command, so the first is lost; B0h starts auto write");
    }
    reg->data_count++;
    reg->data[0] = reg->data[1];
    reg->data[1] = strobe->byte;
    return DG_OK;
}

static dg_status write_strobe(void *state, const dg_strobe *strobe)
{
    t6963c_model *model = state;
    if (strobe->now_ns < model->unpolled_until_ns) {
        dg_warn("%s: a write follows a command below 80h with no status read or wait between; the "
                "chip may be busy and drop it",
                model->panel->name);
        model->unpolled_until_ns = 0;
    }
    if (strobe->reg == DG_REGISTER_DATA) {
        return take_data(model, strobe);
    }
    if (model->reg.automatic && strobe->byte != AUTO_END) {
        return DG_REFUSE(model->panel, "the command %02Xh in auto mode; B2h ends that",
                         strobe->byte);
    }
    dg_status status = run_command(model, strobe);
    model->reg.data_count = 0;
    return status;
}

/* Only the ready bits of the present mode are set, so that a driver which polls others hangs. */
static dg_status read_strobe(void *state, dg_strobe *strobe)
{
    t6963c_model *model = state;
    t6963c_registers *reg = &model->reg;
    if (strobe->reg == DG_REGISTER_CONTROL) {
        strobe->byte = RUNNING | (reg->automatic == AUTO_WRITE  ? READY_TO_WRITE
                                  : reg->automatic == AUTO_READ ? READY_TO_READ
                                                                : READY);
        model->unpolled_until_ns = 0;
    } else if (reg->automatic == AUTO_READ) {
        strobe->byte = *next_ram(model, 1);
    } else if (reg->has_answer) {
        strobe->byte = reg->answer;
        reg->has_answer = false;
    } else {
        return DG_REFUSE(model->panel, "%s", "a data read that no command asked for");
    }
    return DG_OK;
}

static void review(const void *state)
{
    const t6963c_model *model = state;
    const t6963c_registers *reg = &model->reg;
    int row_bytes = (model->panel->width + 7) / 8;
    dg_review_display_on(model->panel, reg->display & (SHOW_GRAPHICS | SHOW_TEXT), model->was_on,
                         "98h");
    if (reg->display & SHOW_GRAPHICS && reg->graphics.area < row_bytes) {
        dg_warn("%s: the graphic area is %d bytes, but a row of the glass has %d; 43h sets it",
                model->panel->name, reg->graphics.area, row_bytes);
    }
}

const dg_model_ops dg_t6963c_model = {
    .struct_size = sizeof(dg_model_ops),
    .state_size = sizeof(t6963c_model),
    .power_on = power_on,
    .write = write_strobe,
    .read = read_strobe,
    .reset = reset,
    .render = dg_t6963c_render,
    .review = review,
};
