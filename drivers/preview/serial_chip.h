/* What the models of the SSD1306, SH110x and ST7565 families share. These chips take parameters as
 * further instruction bytes, are never busy, and agree on most of their codes. So a model is a
 * table of its own instructions, most of which just set a register, and a rule for where the next
 * byte goes. */
#ifndef DG_PREVIEW_SERIAL_CHIP_H
#define DG_PREVIEW_SERIAL_CHIP_H

#include <dotglass/model.h>

typedef struct dg_serial_chip dg_serial_chip;

typedef enum dg_serial_register {
    REG_UNSEEN, /* for settings that do not show in the picture */
    REG_ON,
    REG_ALL_LIT,
    REG_INVERSE,
    REG_CONTRAST,
    REG_SEGMENTS_REVERSED,
    REG_COMMONS_REVERSED,
    REG_START_LINE,
    REG_OFFSET,
    REG_LAST_ROW, /* the rows that are scanned, less 1 */
    REG_PADS,     /* PADS_ALTERNATE and PADS_SWAPPED */
    REG_ZOOM,
    REG_SUPPLY, /* the chip makes its drive voltage */
    REG_REFERENCE,
    REG_MODE,
    REG_PAGE,
    REG_COLUMN,
    REG_START_COLUMN, /* as the two nibbles were last sent */
    REG_SAVED_COLUMN,
    REG_LEFT, /* the SSD1306's window, edges included */
    REG_RIGHT,
    REG_TOP,
    REG_BOTTOM,
    REG_SCROLLING,
    REG_SCROLL_PAGES, /* a bit for each page */
    REG_STALE_PAGES,
    REG_LOCKED,
    REG_COUNT
} dg_serial_register;

enum { MOST_TABLES = 3 };
enum { PADS_ALTERNATE = 1, PADS_SWAPPED = 2 };
enum { MODE_HORIZONTAL, MODE_VERTICAL, MODE_PAGE };

typedef struct dg_serial_instruction {
    uint8_t first, last; /* its codes */
    uint8_t parameters;
    /* The register gets the bits in `mask` of the first parameter, or else of the code, moved down
     * to bit 0. */
    uint8_t target, mask;
    /* Either a name, which the value follows, or the words for each value between bars. */
    const char *words;
    /* Instead of all that. `bytes` are the code and its parameters. */
    dg_status (*run)(dg_serial_chip *chip, const uint8_t *bytes, const dg_strobe *strobe);
} dg_serial_instruction;

#define SETS(first, last, parameters, target, mask, words)                                         \
    {                                                                                              \
        first, last, parameters, target, mask, words, NULL                                         \
    }
#define RUNS(first, last, parameters, run)                                                         \
    {                                                                                              \
        first, last, parameters, REG_UNSEEN, 0, NULL, run                                          \
    }
#define END_OF_TABLE                                                                               \
    {                                                                                              \
        1, 0, 0, REG_UNSEEN, 0, NULL, NULL                                                         \
    }

typedef struct dg_serial_design {
    const char *name;
    int columns, pages;
    int commons;              /* also the lines in the ring that the start line turns */
    bool columns_are_commons; /* so the scan runs across the glass */
    bool is_lcd;
    /* Searched in turn, before the instructions that all have. Some may be NULL. */
    const dg_serial_instruction *tables[MOST_TABLES];
    const char *supply_on; /* the instruction that starts its drive voltage */
    /* Changes the registers whose reset value is not the usual one. */
    void (*reset)(uint8_t *reg);
    /* Moves the pointer past a byte of data. */
    void (*step)(uint8_t *reg);
} dg_serial_design;

struct dg_serial_chip {
    const dg_serial_design *design;
    const dg_panel *panel;
    uint8_t reg[REG_COUNT];
    uint8_t bytes[8]; /* an instruction that awaits parameters */
    int byte_count;
    bool column_addressed; /* since the last data */
    bool window_ignored;   /* it came in page mode */
    bool was_on, was_reset;
    uint8_t dots[128][132]; /* bit 0, by line of the ring and by segment */
};

/* What the SSD and SH chips share, and what the SH and ST7565 chips do. */
extern const dg_serial_instruction dg_oled_instructions[];
dg_status dg_serial_chip_modify(dg_serial_chip *chip, const uint8_t *bytes,
                                const dg_strobe *strobe);

void dg_serial_chip_power_on(dg_serial_chip *chip, const dg_serial_design *design,
                             const dg_panel *panel, uint32_t seed);

/* The other slots of a dg_model_ops. */
dg_status dg_serial_chip_write(void *state, const dg_strobe *strobe);
void dg_serial_chip_reset(void *state, uint64_t now_ns);
void dg_serial_chip_render(const void *state, uint32_t at_ms, dg_canvas *glass);
void dg_serial_chip_review(const void *state);
int dg_serial_chip_dimming(const void *state);

#define DG_SERIAL_CHIP_MODEL(power_on_chip)                                                        \
    {                                                                                              \
        .struct_size = sizeof(dg_model_ops), .state_size = sizeof(dg_serial_chip),                 \
        .power_on = (power_on_chip), .write = dg_serial_chip_write, .reset = dg_serial_chip_reset, \
        .render = dg_serial_chip_render, .review = dg_serial_chip_review,                          \
        .dimming = dg_serial_chip_dimming                                                          \
    }

#endif
