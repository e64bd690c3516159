/** Panels are data: copy a row and change it to describe another module. */
#ifndef DOTGLASS_PANEL_H
#define DOTGLASS_PANEL_H

#include <dotglass/status.h>

DG_BEGIN_DECLS

#define DG_PANEL_MAX_CHIPS 8
#define DG_PANEL_MAX_TILES 8

/** The links that a module can be wired by. */
enum dg_interface {
    DG_INTERFACE_6800 = 1, /**< 8 data lines, E and R/W. */
    DG_INTERFACE_8080 = 2, /**< 8 data lines, /RD and /WR. */
    DG_INTERFACE_4BIT = 4, /**< DB7-DB4, E and R/W; a PCF8574 backpack too. */
    DG_INTERFACE_SPI = 8,  /**< 4 lines: clock, data, select and register select. */
    DG_INTERFACE_I2C = 16, /**< With a control byte: 00h for instructions, 40h for data. */
    /** SPI with no register select: a sync byte, F8h or FAh, then each byte as two. A graphic panel
     *  (ST7920) selects high and takes the top bit first; a character panel (US2066) selects low
     *  and takes bit 0 first. */
    DG_INTERFACE_SPI_SYNC = 32,
    /** Clock, data and an active-high select (Sharp). Data writes in succession are one transfer,
     *  which the next wait or commit ends. */
    DG_INTERFACE_SPI_PLAIN = 64,
    DG_INTERFACE_SPI_9BIT = 128 /**< Words of 9 bits, with register select first (AiP31068). */
};

enum dg_panel_flag {
    DG_PANEL_ENCODED_SELECTS = 1, /**< The selects carry a number, so only one chip at a time. */
    DG_PANEL_ENABLE_PER_CHIP = 2, /**< Each chip has an E line of its own, and no select. */
    DG_PANEL_COMMAND_HIGH = 4,    /**< Register select is high to write instructions, read data. */
    DG_PANEL_CELL_GAPS = 8,       /**< The canvas includes the one-dot gaps between cells. */
    DG_PANEL_ONE_LINE = 16,       /**< Character: the controller runs in its one-line mode. */
    DG_PANEL_SPLIT_ROW = 32,      /**< Character: the row's right half is at row_address[1]. */
    DG_PANEL_FULL_ADDRESS = 64,   /**< SED1330: CSRW always needs both of its bytes. */
    DG_PANEL_STATUS_HIGH = 128    /**< With COMMAND_HIGH: it is high to read the status instead. */
};

enum dg_tile_flag { DG_TILE_MIRROR_X = 1, DG_TILE_MIRROR_Y = 2 };

/** A part of the glass, tile_width by tile_height dots, that one page controller drives. */
typedef struct dg_tile {
    uint16_t x, y;      /**< Its top left on the glass, in dots. */
    uint8_t chip;       /**< From 0. A folded chip has two tiles. */
    uint8_t first_line; /**< The chip's first scan row that the tile shows. */
    uint8_t flags;      /**< dg_tile_flag: columns run leftwards, or scan rows upwards. */
} dg_tile;

/** The least times that the module allows, in nanoseconds. */
typedef DG_FLASH struct dg_panel_timing {
    uint16_t cycle_ns;      /**< From one strobe to the next. */
    uint16_t pulse_ns;      /**< A strobe's width, which also covers data set-up and read delay. */
    uint16_t setup_ns;      /**< Selects, register select and R/W before the strobe. */
    uint16_t hold_ns;       /**< All lines after the strobe. */
    uint32_t busy_ns;       /**< The blind wait after an ordinary access. */
    uint32_t clear_ns;      /**< The blind wait after a character module's clear or home. */
    uint32_t reset_ns;      /**< The reset pulse's width. 0: the module has no reset pin. */
    uint32_t reset_wait_ns; /**< From reset or power-on to the first instruction. */
} dg_panel_timing;

/** How previews picture the module. */
typedef struct dg_panel_look {
    uint16_t dot_width_um, dot_height_um; /**< Micrometres. */
    uint16_t pitch_x_um, pitch_y_um;      /**< From dot to dot. */
    uint16_t cell_x_um, cell_y_um;        /**< From character cell to cell; else 0. */
    uint32_t ink_rgb, paper_rgb;          /**< A driven dot and the background, as 0xRRGGBB. */
} dg_panel_look;

/** The fields of a dg_panel_setup that a controller obeys, and so that a panel string may set. */
enum dg_setup_field {
    DG_SETUP_CONTRAST = 1,
    DG_SETUP_BIAS = 2,
    DG_SETUP_RATIO = 4,
    DG_SETUP_LAYOUT = 8,   /**< first_column, first_line, reverse_x and reverse_y. */
    DG_SETUP_COMMONS = 16, /**< sequential_commons. */
    DG_SETUP_SUPPLY = 32,  /**< external_supply. */
    DG_SETUP_CURRENT = 64, /**< internal_reference. */
    DG_SETUP_ADDRESS = 128 /**< short_address. */
};

/** What differs between modules with the same controller, so that start-up has to say it. Numbers
 *  are as the controller's instructions take them; docs/panels.md gives their ranges. */
typedef DG_FLASH struct dg_panel_setup {
    uint8_t fields;       /**< dg_setup_field. The other fields are 0. */
    uint8_t first_column; /**< The RAM column at the left edge of the upright glass. */
    uint8_t first_line;   /**< An OLED's display offset; an LCD's start line. */
    bool reverse_x;       /**< The controller must run backwards across the glass (mostly A1h). */
    bool reverse_y;       /**< Likewise down it (mostly C8h). */
    uint8_t contrast;     /**< At start-up. */
    uint8_t bias, ratio;  /**< An LCD's bias, and its regulator's ratio: the coarse contrast. */
    bool sequential_commons; /**< OLED: the rows are on one side's pads in turn (DAh 02h). */
    bool external_supply;    /**< The board makes the drive voltage, so the chip's pump is off. */
    bool internal_reference; /**< OLED: the board has no resistor to set the current (ADh 30h). */
    bool short_address;      /**< SED1330: CSRW may send its low byte alone, as on an SED1335. */
} dg_panel_setup;

struct dg_rom;

/** One module. Fields that its controller has no use for are 0. On an AVR a row is always a
 *  constant in flash, so in C++ it needs PROGMEM there. */
typedef DG_FLASH struct dg_panel {
    uint16_t struct_size;   /**< 0 or sizeof(dg_panel). */
    uint16_t width, height; /**< The glass, in dots. On a character panel they follow from cells. */
    uint8_t flags;          /**< dg_panel_flag. */
    uint8_t interfaces;     /**< dg_interface. */

    uint8_t chips;                      /**< 1 to DG_PANEL_MAX_CHIPS. */
    uint8_t select_lines;               /**< 0 to 8. Bit n below is select line n's level. */
    uint8_t select_idle;                /**< The levels that select no chip. */
    uint8_t select[DG_PANEL_MAX_CHIPS]; /**< The levels that select each chip alone. */
    uint8_t tile_count;                 /**< Page controllers. */
    uint8_t tile_width, tile_height;    /**< Dots. */
    uint8_t columns, rows;              /**< Character cells; 0 on a graphic panel. */
    uint8_t cell_width, cell_height;    /**< Dots: 5 by 8, or 5 by 11 with the tall font. */
    uint8_t row_address[4];             /**< Each row's first DDRAM address in its chip. */
    uint8_t spi_mode;                   /**< 0 to 3. */
    uint8_t i2c_address;                /**< 7 bits; the usual one. */
    struct dg_panel_timing timing;
    uint32_t clock_hz;  /**< The controller's oscillator; its slowest, where that varies. */
    uint32_t spi_hz;    /**< The fastest SPI clock. */
    uint32_t ram_bytes; /**< SED1330: the display RAM that the module is known to have. */
    uint16_t line_time; /**< SED1330: TC/R. 0: computed from the clock, for about 70 Hz. */
    const DG_FLASH struct dg_rom *rom; /**< The character ROM, or NULL. Must outlive the row. */
    DG_NAMELESS union {
        dg_tile tiles[DG_PANEL_MAX_TILES];
        struct dg_panel_setup setup; /**< Where `tile_count` is 0. */
    };
    dg_panel_look look;
    char controller[12]; /**< The dg_driver that drives it, such as "hd61202". */
    char name[24];       /**< Lower case. */
    /** Private on a character panel: it comes with the row that you copy. Otherwise NULL. The size
     *  is fixed, so later fields will go here. */
    const void *extension;
} dg_panel;

/** What a person needs in order to wire a module. The strings are static, and may be NULL. */
typedef struct dg_panel_sheet {
    const dg_panel *panel;
    const char *summary; /**< One line: the maker and kind. */
    const char *pins;    /**< Such as "1 VDD, 2 VSS, 4-11 DB0-DB7". */
    const char *voltage; /**< Drive voltage by temperature, such as "0 C 13.0 V, 25 C 12.5 V". */
    const char *notes;   /**< What is unverified, and other cautions. */
} dg_panel_sheet;

#ifndef __AVR__
/** Hosted. Fills `panel` from `spec`: a name in any letter case, then any overrides, as in
 *  "g1216,busy_ns=20000". docs/panels.md lists the keys. `panel` is untouched after a failure.
 *  @retval DG_ERR_NOT_FOUND  No such panel; the message lists the near names.
 *  @retval DG_ERR_ARG        A key is unknown, or the values describe no possible module. */
DG_API dg_status dg_panel_find(dg_panel *panel, const char *spec);
#endif

/** Hosted. The sheet of the `index`th listed panel, plugins' included, or NULL past the last.
 *  It lives as long as the process. */
DG_API const dg_panel_sheet *dg_panel_list(size_t index);

/** Hosted. The sheet that suits `panel`: its own, or its family's. NULL if there is none. */
DG_API const dg_panel_sheet *dg_panel_get_sheet(const dg_panel *panel);

DG_END_DECLS
#endif
