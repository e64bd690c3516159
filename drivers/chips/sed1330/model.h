/* The SED1330's model: its registers and RAM, shared by the instruction decoder and the scan. */
#ifndef DG_SED1330_MODEL_H
#define DG_SED1330_MODEL_H

#include <dotglass/model.h>

/* SYSTEM SET's parameters, and the bits of the first. */
enum { SYS_P1, SYS_P2, SYS_FY, SYS_CR, SYS_TCR, SYS_LF, SYS_APL, SYS_APH, SYS_COUNT };
enum { P1_M0 = 1, P1_M1 = 2, P1_M2 = 4, P1_DUAL = 8, P1_ONE = 0x10, P1_IV = 0x20, P1_ZEROS = 0xC0 };

/* These start as junk, but for the last two. */
typedef struct {
    uint16_t starts[4]; /* SAD1 to SAD4 */
    uint16_t glyphs;    /* SAG */
    uint16_t cursor;
    uint8_t system[SYS_COUNT];
    uint8_t last_lines[2]; /* SL1 and SL2 */
    uint8_t form[2];
    uint8_t blinking, overlay, dot_shift, direction;
} model_registers;

typedef struct {
    const dg_panel *panel;
    uint64_t ready_ns;
    uint32_t seed;
    model_registers reg;
    uint8_t instruction; /* the one that data belongs to, or 0 */
    uint8_t taken;       /* its parameters or answers so far */
    uint8_t low_byte;    /* of an address whose high byte is yet to come */
    uint8_t fetched;     /* what the next read of RAM answers */
    bool on, was_on, asleep;
    uint8_t ram[65536];
} sed1330_model;

/* Addresses wrap at 64K, and a smaller RAM repeats. */
static inline size_t ram_index(const sed1330_model *model, unsigned address)
{
    address &= UINT16_MAX;
    return address < model->panel->ram_bytes ? address : address % model->panel->ram_bytes;
}

static inline unsigned address_pitch(const sed1330_model *model)
{
    return (unsigned)model->reg.system[SYS_APH] << 8 | model->reg.system[SYS_APL];
}

void dg_sed1330_render(const void *state, uint32_t at_ms, dg_canvas *glass);

extern const dg_model_ops dg_sed1330_model;

#endif
