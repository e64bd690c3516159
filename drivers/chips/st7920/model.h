/* The ST7920's model: its registers and RAM, shared by the instruction decoder and the scan. */
#ifndef DG_ST7920_MODEL_H
#define DG_ST7920_MODEL_H

#include "drivers/preview/model_parts.h"

enum { ROWS = 64, ROW_WORDS = 16, CELL_ROWS = 16, TEXT_WORDS = 64, CGRAM_WORDS = 64 };

typedef enum { TEXT_RAM, CGRAM, GRAPHIC_RAM } st7920_ram;

/* All of these are zero after a reset. */
typedef struct {
    st7920_ram ram;
    int row, word;    /* the address; only graphic RAM has a row */
    bool second_byte; /* of the word */
    bool half_word_written;
    bool awaits_word; /* the first of a graphic address's two instructions has come */
    int scroll, shift;
    unsigned reversed_lines;
    bool four_bit, extended, graphics, graphics_in_haste, scroll_selected, standby;
    bool on, cursor, blink, counts_down, shifts_on_write;
    bool half_done; /* a 4-bit transfer awaits its low half */
    uint8_t half_byte;
    uint8_t latch; /* what the next read of data answers */
} st7920_registers;

typedef struct {
    const dg_panel *panel;
    st7920_registers reg;
    dg_busy busy;
    bool was_on;
    uint8_t text[TEXT_WORDS][2];
    uint8_t cgram[CGRAM_WORDS][2];
    uint8_t graphics[ROWS][ROW_WORDS][2];
} st7920_model;

void dg_st7920_render(const void *state, uint32_t at_ms, dg_canvas *glass);

#endif
