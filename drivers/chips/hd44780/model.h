/* The model of the HD44780 and its relatives: the state that the decoders and the scan share. */
#ifndef DG_HD44780_MODEL_H
#define DG_HD44780_MODEL_H

#include "drivers/chips/hd44780/variant.h"
#include "drivers/preview/model_parts.h"

enum { GRAPHIC_COLUMNS = 100, GRAPHIC_PAGES = 2 };

/* What only the relatives have. All of it is zero after power-on. */
typedef struct {
    int table;       /* ST7032 and ST7036: IS. US2066 and KS0073: RE. */
    bool oled_table; /* US2066: SD. */
    uint8_t awaited; /* US2066: the instruction whose parameter is next, or 0. */
    bool in_icons;   /* Data goes to icons, which no listed glass has. */
    bool four_lines, inverse;
    bool follower_on; /* ST7032 and ST7036. */
    bool contrast_given;
    uint8_t contrast;
    bool power_off, graphics; /* WS0010. */
    int graphic_column, graphic_page, zero_nibbles;
} hd44780_extras;

typedef struct {
    uint8_t ddram[128]; /* By address, so with holes. */
    uint8_t cgram[64];
    uint8_t graphic_ram[GRAPHIC_PAGES][GRAPHIC_COLUMNS];
    dg_busy busy;
    int counter, shift;
    bool in_cgram, counts_up, shifts_on_write;
    bool lit, was_lit, cursor, blink;
    bool four_bit, two_lines, tall;
    bool may_read; /* The data register holds the byte at `counter`. */
    /* The 4-bit transfer that awaits its low half. Its first strobe decides what it is. */
    bool half_done, half_is_read;
    dg_register half_register;
    uint8_t half_byte;
    hd44780_extras extra;
} hd44780_controller;

typedef struct {
    const dg_panel *panel;
    hd44780_controller chips[2];
} hd44780_module;

/* DDRAM is `count` lines of `cells`, whose addresses are `step` apart. */
typedef struct {
    int count, cells, step;
} hd44780_lines;

/* As the chip's mode has them. */
hd44780_lines dg_hd44780_model_lines(const dg_panel *panel, const hd44780_controller *chip);

/* A relative's own meaning of a byte. `*taken` stays false if it has the HD44780's. */
dg_status dg_hd44780_model_variant(const dg_panel *panel, hd44780_controller *chip,
                                   const dg_strobe *strobe, bool *taken);

void dg_hd44780_model_render(const void *state, uint32_t at_ms, dg_canvas *glass);
void dg_hd44780_model_review(const void *state);
int dg_hd44780_model_dimming(const void *state);

extern const dg_model_ops dg_hd44780_model;

#endif
