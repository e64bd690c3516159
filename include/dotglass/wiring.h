/** Buses for real modules, over a few callbacks and in the caller's memory.
 *
 *  Each init function fills a struct whose `bus` member goes in dg_display_config. It touches no
 *  pin, and there is nothing to close. The panel, the board and the context must outlive the bus.
 *  Each of them can fail with:
 *  - DG_ERR_ARG          A pointer or a needed callback is NULL, or an option is out of range.
 *  - DG_ERR_UNSUPPORTED  The panel cannot be wired that way.
 *  - DG_ERR_VERSION      A struct is from a later release. */
#ifndef DOTGLASS_WIRING_H
#define DOTGLASS_WIRING_H

#include <dotglass/bus.h>
#include <limits.h>

DG_BEGIN_DECLS

/** The module's pins, as bits. A set bit is a high level: the bus has applied every polarity. */
enum dg_pin {
    DG_PIN_DATA = 0xFF,      /**< Bit n is DBn. A 4-bit bus uses DB4-DB7. */
    DG_PIN_RS = 1 << 8,      /**< Register select, also called D/I, D/C or A0. */
    DG_PIN_RW = 1 << 9,      /**< 6800: R/W. Tie the module's pin low if the bus never reads. */
    DG_PIN_WR = 1 << 10,     /**< 8080: /WR. */
    DG_PIN_RD = 1 << 11,     /**< 8080: /RD. Tie the module's pin high if the bus never reads. */
    DG_PIN_RESET = 1 << 12,  /**< Low resets the module. */
    DG_PIN_ENABLE = 1 << 13, /**< 6800: E. Where each chip has its own, chip n's is this << n. */
#if INT_MAX > 0x7FFF
    DG_PIN_SELECT = 1 << 21 /**< The first select line; line n is this << n. */
#endif
};

/* A 16-bit int cannot hold these two and their shifts. */
#if INT_MAX == 0x7FFF
#define DG_PIN_ENABLE (UINT32_C(1) << 13)
#define DG_PIN_SELECT (UINT32_C(1) << 21)
#endif

/** What a bus needs from the hardware. Fill in what yours uses; the table can be const.
 *  Any status but DG_OK, normally DG_ERR_BUS, ends the flush and reaches its caller. */
typedef struct dg_board {
    uint16_t struct_size; /**< 0 or sizeof(dg_board). */
    /** Gives each dg_pin in `mask` its level in `levels`, in any order, ignoring those that are
     *  not wired. Parallel and most SPI buses need it; the others use it, if given, for reset. */
    dg_status (*set_pins)(void *context, uint32_t mask, uint32_t levels);
    /** Required. Lets at least `ns` nanoseconds pass, which may be 0, before the next callback. */
    void (*delay)(void *context, uint32_t ns);
    /** Optional. Switches the backlight. A backpack has a line of its own and does not call it. */
    dg_status (*set_backlight)(void *context, bool on);
    /** Serial buses. Sends one message and returns when it is out. SPI: top bit first, in the
     *  panel's `spi_mode`, with the select low; but if dg_spi_selects_high(), `set_pins` drives the
     *  select instead. I2C: START, the address, the bytes and STOP. */
    dg_status (*send)(void *context, const uint8_t *bytes, size_t count);
    /** Parallel reads. Makes the data pins inputs, or outputs again. */
    dg_status (*set_data_input)(void *context, bool input);
    /** Parallel reads. Samples the data pins: bit n is DBn. */
    dg_status (*get_data)(void *context, uint8_t *levels);
} dg_board;

/** A private field's type. */
typedef struct dg_wiring {
    const dg_panel *panel;
    const dg_board *board;
    void *context;
} dg_wiring;

/** A parallel bus on general-purpose pins. All fields but `bus` are private. */
typedef struct dg_parallel_bus {
    dg_bus bus;
    dg_wiring wiring;
    uint16_t lead_ns;
    bool listening;
    dg_status status;
} dg_parallel_bus;

/** A write-only bus of eight data lines, RS, E, and the panel's select lines. */
DG_API dg_status dg_parallel_bus_init_6800(dg_parallel_bus *parallel, const dg_panel *panel,
                                           const dg_board *board, void *context);

/** A write-only bus of eight data lines, RS, /WR, and the panel's select lines. */
DG_API dg_status dg_parallel_bus_init_8080(dg_parallel_bus *parallel, const dg_panel *panel,
                                           const dg_board *board, void *context);

/** A write-only bus of DB4-DB7, RS and E, for character modules. */
DG_API dg_status dg_parallel_bus_init_4bit(dg_parallel_bus *parallel, const dg_panel *panel,
                                           const dg_board *board, void *context);

/** Lets a bus read, once it is initialised and before its display is. R/W or /RD must be wired.
 *  A 5 V module then drives the data pins to 5 V, which can damage 3.3 V ones.
 *  @retval DG_ERR_ARG  The board lacks `set_data_input` or `get_data`. */
DG_API dg_status dg_parallel_bus_allow_reads(dg_parallel_bus *parallel);

/** For dg_mapped_bus_init(): which address lines drive the module's pins. An access goes to `base`
 *  plus the step of each line that has to be high. */
typedef struct dg_mapped_config {
    uint16_t struct_size; /**< 0 or sizeof(dg_mapped_config). */
    bool reads;           /**< Poll the busy flag and allow reading back. */
    uintptr_t base;
    uintptr_t rs_step;     /**< Register select. 0: it is on A0, a step of 1. */
    uintptr_t read_step;   /**< R/W, if an address line drives it; else 0. */
    uintptr_t select_step; /**< The first select line, or chip's E; line n's step is this << n.
                                May be 0 if the panel has one chip. */
    /** Optional, for I/O ports: they replace the volatile byte accesses. */
    dg_status (*store)(void *context, uintptr_t address, uint8_t byte);
    dg_status (*load)(void *context, uintptr_t address, uint8_t *byte);
} dg_mapped_config;

/** A module on the processor's own bus. All fields but `bus` are private. */
typedef struct dg_mapped_bus {
    dg_bus bus;
    dg_wiring wiring;
    dg_mapped_config config;
} dg_mapped_bus;

/** An 8-bit memory-mapped bus. It keeps the cycle time; the strobe's width is up to the
 *  processor's wait states. `config` is required, and is copied. */
DG_API dg_status dg_mapped_bus_init(dg_mapped_bus *mapped, const dg_panel *panel,
                                    const dg_board *board, void *context,
                                    const dg_mapped_config *config);

/** How a backpack connects its port to the module, as masks: 1 << n is port pin n. Pins that are
 *  not named, such as R/W, stay low. */
typedef struct dg_backpack_pins {
    uint8_t rs;
    uint8_t enable[2];  /**< E. Only a panel of two chips, such as a 40x4, uses the second. */
    uint8_t data[4];    /**< DB4 to DB7. */
    uint8_t backlight;  /**< May be 0. */
    bool backlight_low; /**< A low level lights it. */
} dg_backpack_pins;

/** The common PCF8574 backpacks. A 40x4 has its second E in place of R/W. */
typedef enum dg_backpack {
    DG_BACKPACK_YWROBOT = 0, /**< The usual one: RS P0, R/W P1, E P2, backlight P3, data P4-P7. */
    DG_BACKPACK_LCM1602,     /**< The same, but a low P3 lights the backlight. */
    DG_BACKPACK_MJKDZ,       /**< Data P0-P3, E P4, R/W P5, RS P6; a low P7 lights it. */
    DG_BACKPACK_LCDXIO       /**< Data P0-P3, RS P4, R/W P5, E P6; a low P7 lights it. */
} dg_backpack;

/** For the serial buses, which require it. It is copied. */
typedef struct dg_serial_config {
    uint16_t struct_size; /**< 0 or sizeof(dg_serial_config). */
    uint32_t hz;          /**< The fastest that the clock may run; waits are paced by it. 0: the
                               panel's `spi_hz` (for 9-bit SPI, dg_spi_streaming_hz()), 400 kHz for
                               I2C, 100 kHz for a backpack. */
    uint8_t *queue;       /**< Required: where messages are gathered. It must outlive the bus. */
    size_t queue_size;    /**< The longest message, in bytes: at least 1; 2 for I2C and an MCP23008,
                               3 with sync bytes, 9 for 9-bit SPI. */
    dg_backpack backpack; /**< For dg_serial_bus_init_pcf8574(). */
} dg_serial_config;

/** A write-only SPI or I2C bus. All fields but `bus` are private. */
typedef struct dg_serial_bus {
    dg_bus bus;
    dg_wiring wiring;
    uint8_t *queue;
    size_t queue_size, queued;
    DG_NAMELESS union {
        size_t control_at;
        const dg_backpack_pins *pins;
    };
    uint32_t byte_ns, slack_ns;
    uint8_t reg, backpack, port;
    bool idle;
} dg_serial_bus;

/** 4-line SPI: clock, data, select, and RS through `set_pins`. Bytes share a message as long as
 *  the clock is slow enough for the controller, and are sent one by one otherwise. */
DG_API dg_status dg_serial_bus_init_spi(dg_serial_bus *serial, const dg_panel *panel,
                                        const dg_board *board, void *context,
                                        const dg_serial_config *config);

/** SPI with sync bytes, for an ST7920 or US2066. An ST7920's select is DG_PIN_SELECT, or
 *  may be tied high. It reads the clock even when deselected, so it cannot share the bus. */
DG_API dg_status dg_serial_bus_init_spi_sync(dg_serial_bus *serial, const dg_panel *panel,
                                             const dg_board *board, void *context,
                                             const dg_serial_config *config);

/** SPI for a Sharp memory LCD. Its select is DG_PIN_SELECT, which stays high across messages. */
DG_API dg_status dg_serial_bus_init_spi_plain(dg_serial_bus *serial, const dg_panel *panel,
                                              const dg_board *board, void *context,
                                              const dg_serial_config *config);

/** SPI with 9-bit words, for an AiP31068, on a port that sends bytes. The clock may be no faster
 *  than dg_spi_streaming_hz(). */
DG_API dg_status dg_serial_bus_init_spi_9bit(dg_serial_bus *serial, const dg_panel *panel,
                                             const dg_board *board, void *context,
                                             const dg_serial_config *config);

/** The fastest clock, in hertz, at which the panel takes bytes without pauses on `link`, an SPI
 *  dg_interface. 0 if `panel` is NULL or has no SPI link. */
DG_API uint32_t dg_spi_streaming_hz(const dg_panel *panel, unsigned link);

/** Whether the SPI select of `panel`, which may not be NULL, is active high: an ST7920's or a
 *  Sharp panel's. */
DG_API bool dg_spi_selects_high(const dg_panel *panel);

/** A controller's own I2C link, on which a control byte stands for RS. */
DG_API dg_status dg_serial_bus_init_i2c(dg_serial_bus *serial, const dg_panel *panel,
                                        const dg_board *board, void *context,
                                        const dg_serial_config *config);

/* Private, for Arduino's four-pin OLEDs, which are never busy. The same link with no pacing, no
 * other lines, and a message for each run. Of its arguments it checks only `hz`. */
dg_status dg_serial_bus_init_oled_(dg_serial_bus *serial, const dg_panel *panel,
                                   const dg_board *board, void *context,
                                   const dg_serial_config *config);

/** A character module behind a PCF8574 or PCF8574A backpack. The backlight starts on. */
DG_API dg_status dg_serial_bus_init_pcf8574(dg_serial_bus *serial, const dg_panel *panel,
                                            const dg_board *board, void *context,
                                            const dg_serial_config *config);

/** The same with any wiring of the port. `pins` must outlive the bus. */
DG_API dg_status dg_serial_bus_init_pcf8574_pins(dg_serial_bus *serial, const dg_panel *panel,
                                                 const dg_board *board, void *context,
                                                 const dg_serial_config *config,
                                                 const dg_backpack_pins *pins);

/** The same for an MCP23008 backpack. NULL `pins` are Adafruit's, with a 40x4's second E on GP0. */
DG_API dg_status dg_serial_bus_init_mcp23008(dg_serial_bus *serial, const dg_panel *panel,
                                             const dg_board *board, void *context,
                                             const dg_serial_config *config,
                                             const dg_backpack_pins *pins);

DG_END_DECLS
#endif
