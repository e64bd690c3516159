/* The SED1330's instructions, as its bus sees them. */
#include "drivers/chips/sed1330/model.h"

#include "drivers/preview/model_parts.h"

enum { RESET_WAIT_NS = 4000000, STATUS_SCANNING = 0x40 };

typedef struct {
    uint8_t code;
    const char *words;
    const char *parameters[10]; /* MWRITE takes any number, and has none here */
} instruction;

static const instruction instructions[] = {
    {0x40,
     "SYSTEM SET",
     {"P1", "P2 (cell width)", "FY (cell height)", "C/R (bytes a line)", "TC/R (line time)",
      "L/F (lines)", "AP low", "AP high"}},
    {0x42, "MWRITE, write RAM", {NULL}},
    {0x43, "MREAD, read RAM", {NULL}},
    {0x44,
     "SCROLL",
     {"SAD1 low", "SAD1 high", "SL1", "SAD2 low", "SAD2 high", "SL2", "SAD3 low", "SAD3 high",
      "SAD4 low", "SAD4 high"}},
    {0x46, "CSRW, set the cursor", {"address low", "address high"}},
    {0x47, "CSRR, read the cursor", {NULL}},
    {0x4C, "CSRDIR right", {NULL}},
    {0x4D, "CSRDIR left", {NULL}},
    {0x4E, "CSRDIR up", {NULL}},
    {0x4F, "CSRDIR down", {NULL}},
    {0x53, "SLEEP IN", {NULL}},
    {0x58, "display off", {"cursor and blocks shown"}},
    {0x59, "display on", {"cursor and blocks shown"}},
    {0x5A, "HDOT SCR", {"dots to shift"}},
    {0x5B, "OVLAY", {"kinds of layer, and their mix"}},
    {0x5C, "CGRAM ADR", {"SAG low", "SAG high"}},
    {0x5D, "CSRFORM", {"cursor width", "cursor height and shape"}},
};

static void forget_all(sed1330_model *model)
{
    dg_model_junk(&model->reg, sizeof model->reg, &model->seed);
    dg_model_junk(model->ram, model->panel->ram_bytes, &model->seed);
    /* No data sheet gives these two, but firmware that works never sets them. */
    model->reg.direction = 0x4C;
    model->reg.dot_shift = 0;
    model->instruction = 0;
    model->on = model->asleep = false;
}

static void power_on(void *state, const dg_panel *panel, uint32_t seed)
{
    sed1330_model *model = state;
    model->panel = panel;
    model->seed = seed;
    forget_all(model);
}

static void reset(void *state, uint64_t now_ns)
{
    sed1330_model *model = state;
    forget_all(model);
    model->ready_ns = now_ns + RESET_WAIT_NS;
}

/* The RAM under the cursor, which then takes its step. */
static uint8_t *next_ram(sed1330_model *model)
{
    const unsigned steps[] = {1, 0U - 1, 0U - address_pitch(model), address_pitch(model)};
    uint8_t *byte = &model->ram[ram_index(model, model->reg.cursor)];
    model->reg.cursor = (uint16_t)(model->reg.cursor + steps[model->reg.direction & 3]);
    return byte;
}

static const instruction *find_instruction(uint8_t code)
{
    for (size_t i = 0; i < DG_COUNT(instructions); i++) {
        if (instructions[i].code == code) {
            return &instructions[i];
        }
    }
    return NULL;
}

static dg_status take_instruction(sed1330_model *model, const dg_strobe *strobe)
{
    uint8_t code = strobe->byte;
    const instruction *known = find_instruction(code);
    if (!known) {
        return DG_REFUSE(model->panel, "undefined instruction %02Xh", code);
    }
    dg_model_explain(strobe, "%s", known->words);
    model->was_on |= code == 0x59;
    model->instruction = code;
    model->taken = 0;
    if (code == 0x40 || code == 0x53 || code == 0x58 || code == 0x59) {
        model->on = code == 0x59;
        model->asleep = model->asleep || code == 0x53;
    } else if (code == 0x43) {
        model->fetched = *next_ram(model);
    } else if ((code & 0xFC) == 0x4C) {
        model->reg.direction = code;
    }
    return DG_OK;
}

static dg_status take_system(sed1330_model *model, int index, uint8_t byte)
{
    uint8_t *system = model->reg.system;
    if (index == SYS_P1 && (byte & (P1_ZEROS | P1_ONE)) != P1_ONE) {
        return DG_REFUSE(model->panel,
                         "SYSTEM SET's P1 is %02Xh, but bits 7 and 6 must be 0 and bit 4 be 1",
                         byte);
    }
    if ((index == SYS_P2 && (byte & 0x7F) > 7) || (index == SYS_FY && byte > 15)) {
        return DG_REFUSE(model->panel, "SYSTEM SET's P%d is %02Xh, but a cell is at most 8x16 dots",
                         index + 1, byte);
    }
    if (index == SYS_TCR && byte < system[SYS_CR] + 4) {
        return DG_REFUSE(model->panel,
                         "SYSTEM SET's TC/R is %02Xh, but must be at least C/R + 4, %02Xh", byte,
                         system[SYS_CR] + 4);
    }
    system[index] = byte;
    model->asleep = false;
    return DG_OK;
}

/* A start address changes only once both of its bytes have come. */
static void take_address(sed1330_model *model, uint16_t *address, bool high, uint8_t byte)
{
    if (high) {
        *address = (uint16_t)(byte << 8 | model->low_byte);
    }
    model->low_byte = byte;
}

static void take_scroll(sed1330_model *model, int index, uint8_t byte)
{
    if (index >= 6) {
        take_address(model, &model->reg.starts[index / 2 - 1], index % 2, byte);
    } else if (index % 3 == 2) {
        model->reg.last_lines[index / 3] = byte;
    } else {
        take_address(model, &model->reg.starts[index / 3], index % 3, byte);
    }
}

static dg_status take_parameter(sed1330_model *model, int index, uint8_t byte)
{
    model_registers *reg = &model->reg;
    switch (model->instruction) {
    case 0x40:
        return take_system(model, index, byte);
    case 0x44:
        take_scroll(model, index, byte);
        break;
    case 0x46:
        take_address(model, &reg->cursor, index, byte);
        if (!index && !(model->panel->flags & DG_PANEL_FULL_ADDRESS)) {
            reg->cursor = (uint16_t)((reg->cursor & 0xFF00) | byte);
        }
        break;
    case 0x5A:
        if (byte > 7) {
            return DG_REFUSE(model->panel, "HDOT SCR shifts by 0 to 7 dots, not by %d", byte);
        }
        reg->dot_shift = byte;
        break;
    case 0x5B:
        reg->overlay = byte;
        break;
    case 0x5C:
        take_address(model, &reg->glyphs, index, byte);
        break;
    case 0x5D:
        reg->form[index] = byte;
        break;
    default:
        reg->blinking = byte;
    }
    return DG_OK;
}

static dg_status take_data(sed1330_model *model, const dg_strobe *strobe)
{
    if (model->instruction == 0x42) {
        dg_model_explain_ram(strobe, "address %04Xh", model->reg.cursor);
        *next_ram(model) = strobe->byte;
        return DG_OK;
    }
    const instruction *known = find_instruction(model->instruction);
    if (!known) {
        return DG_REFUSE(model->panel, "the data byte %02Xh follows no instruction", strobe->byte);
    }
    if (model->taken == DG_COUNT(known->parameters) || !known->parameters[model->taken]) {
        dg_model_explain_ram(strobe, "surplus parameters, ignored");
        dg_warn("%s: instruction %02Xh got more parameters than it takes, and ignored them",
                model->panel->name, known->code);
        return DG_OK;
    }
    dg_model_explain(strobe, "its %s", known->parameters[model->taken]);
    return take_parameter(model, model->taken++, strobe->byte);
}

static dg_status check_ready(const sed1330_model *model, const dg_strobe *strobe, bool wakes)
{
    if (strobe->now_ns < model->ready_ns) {
        return DG_REFUSE(model->panel,
                         "an access %lu ns too early: the controller is busy for 4 ms after reset",
                         (unsigned long)(model->ready_ns - strobe->now_ns));
    }
    if (model->asleep && !wakes) {
        return DG_REFUSE(model->panel, "%s",
                         "an access while asleep; only SYSTEM SET with its P1 wakes it");
    }
    return DG_OK;
}

static dg_status write_strobe(void *state, const dg_strobe *strobe)
{
    sed1330_model *model = state;
    bool is_data = strobe->reg == DG_REGISTER_DATA;
    dg_status status =
        check_ready(model, strobe, (is_data ? model->instruction : strobe->byte) == 0x40);
    if (status != DG_OK) {
        return status;
    }
    return is_data ? take_data(model, strobe) : take_instruction(model, strobe);
}

/* Lines are counted from power-on, and each ends with its retrace. */
static bool is_scanning(const sed1330_model *model, uint64_t now_ns)
{
    const uint64_t second = 1000000000, hz = model->panel->clock_hz;
    const uint8_t *system = model->reg.system;
    uint64_t clocks = now_ns / second * hz + now_ns % second * hz / second;
    return clocks % (9U * (system[SYS_TCR] + 1U) + 1) < 9U * (system[SYS_CR] + 1U) + 1;
}

static dg_status read_strobe(void *state, dg_strobe *strobe)
{
    sed1330_model *model = state;
    dg_status status = check_ready(model, strobe, false);
    if (status != DG_OK) {
        return status;
    }
    if (strobe->reg == DG_REGISTER_CONTROL) {
        /* The other bits mean nothing, so they are junk that a driver has to mask. */
        dg_model_junk(&strobe->byte, 1, &model->seed);
        strobe->byte = (uint8_t)((strobe->byte & ~STATUS_SCANNING) |
                                 (is_scanning(model, strobe->now_ns) ? STATUS_SCANNING : 0));
    } else if (model->instruction == 0x43) {
        strobe->byte = model->fetched;
        model->fetched = *next_ram(model);
    } else if (model->instruction == 0x47 && model->taken < 2) {
        strobe->byte = (uint8_t)(model->reg.cursor >> 8 * model->taken++);
    } else {
        return DG_REFUSE(model->panel, "%s", "a data read that neither MREAD nor CSRR asked for");
    }
    return DG_OK;
}

static void review(const void *state)
{
    const sed1330_model *model = state;
    dg_review_display_on(model->panel, model->on, model->was_on, "59h");
    if (model->on && !(model->reg.blinking & 0xFC)) {
        dg_warn("%s: the display is on, but the parameter of 59h shows no screen block; 04h shows "
                "the first",
                model->panel->name);
    }
}

const dg_model_ops dg_sed1330_model = {
    .struct_size = sizeof(dg_model_ops),
    .state_size = sizeof(sed1330_model),
    .power_on = power_on,
    .write = write_strobe,
    .read = read_strobe,
    .reset = reset,
    .render = dg_sed1330_render,
    .review = review,
};
