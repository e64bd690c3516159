/* The HD44780's relatives take its instructions, and add some for power, contrast and more lines.
 * A panel row names its relative in `extension`, so a program links only the one that it uses. */
#ifndef DG_HD44780_VARIANT_H
#define DG_HD44780_VARIANT_H

#include <dotglass/driver.h>

typedef enum dg_hd44780_chip {
    DG_CHIP_HD44780, /* Also the SED1278 and the RW1063. */
    DG_CHIP_AIP31068,
    DG_CHIP_ST7032,
    DG_CHIP_ST7036,
    DG_CHIP_US2066,
    DG_CHIP_WS0010,
    DG_CHIP_KS0073
} dg_hd44780_chip;

/* How DDRAM is divided: `count` lines of `cells`, whose addresses are `step` apart. That is a
 * power of two. */
typedef struct dg_ram_lines {
    uint8_t count, cells, step;
} dg_ram_lines;

typedef struct dg_hd44780_variant {
    uint8_t chip; /* dg_hd44780_chip. */
    /* Its mode for glass of over two rows. Without one, rows 2 and 3 continue rows 0 and 1. */
    dg_ram_lines many_lines;
    uint8_t most_contrast; /* 0 if a potentiometer sets it. */
    bool inverts, sleeps;
    /* Optional. Refuses a dg_panel_setup that is out of its range. */
    dg_status (*check)(const dg_panel *panel);
    /* Optional. Replaces the usual way from any state to whole bytes of the plain instructions. */
    void (*synchronise)(dg_device *device);
    /* Optional. Sends its own instructions: all at `start_up`, and otherwise those for the
     * dg_settings. Plain instructions work again after it. */
    void (*configure)(dg_device *device, bool start_up);
} dg_hd44780_variant;

extern const dg_hd44780_variant dg_variant_aip31068, dg_variant_st7032, dg_variant_st7036,
    dg_variant_us2066, dg_variant_ws0010, dg_variant_ks0073;

/* NULL for a plain HD44780. */
static inline const dg_hd44780_variant *dg_hd44780_variant_of(const dg_panel *panel)
{
    return panel->extension;
}

static inline dg_hd44780_chip dg_hd44780_chip_of(const dg_panel *panel)
{
    return panel->extension ? (dg_hd44780_chip)dg_hd44780_variant_of(panel)->chip : DG_CHIP_HD44780;
}

#endif
