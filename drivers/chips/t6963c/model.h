/* The T6963C's model: its registers and RAM, shared by the command decoder and the scan. */
#ifndef DG_T6963C_MODEL_H
#define DG_T6963C_MODEL_H

#include <dotglass/model.h>

/* The bits of the display mode. */
enum { SHOW_BLINK = 1, SHOW_CURSOR = 2, SHOW_TEXT = 4, SHOW_GRAPHICS = 8 };

/* Mode set: how the layers mix, and a bit that takes all characters from RAM. */
enum { MIX_OR = 0, MIX_XOR = 1, MIX_AND = 3, MIX_ATTRIBUTES = 4, MIX_BITS = 7, RAM_FONT = 8 };

typedef struct {
    uint16_t home, area;
} t6963c_layer;

/* All of these are zero after a reset. */
typedef struct {
    t6963c_layer text, graphics;
    uint16_t pointer, cursor, font_offset;
    uint8_t mode, display, cursor_rows;
    uint8_t automatic; /* the command that began auto mode, or 0 */
    uint8_t data[2];   /* the latest parameters, oldest first */
    uint8_t data_count;
    uint8_t answer;
    bool has_answer;
} t6963c_registers;

typedef struct {
    const dg_panel *panel;
    t6963c_registers reg;
    uint64_t unpolled_until_ns;
    bool was_on;
    uint8_t ram[65536];
} t6963c_model;

/* Addresses wrap at 64K, and a smaller RAM repeats. */
static inline size_t t6963c_index(const t6963c_model *model, unsigned address)
{
    address &= UINT16_MAX;
    return model->panel->ram_bytes ? address % model->panel->ram_bytes : address;
}

void dg_t6963c_render(const void *state, uint32_t at_ms, dg_canvas *glass);

#endif
