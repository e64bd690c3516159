/** A bus moves instruction and data bytes to a set of chips, and waits. It knows no pictures. */
#ifndef DOTGLASS_BUS_H
#define DOTGLASS_BUS_H

#include <dotglass/panel.h>

DG_BEGIN_DECLS

/** What an access is for, whichever level the module's register-select pin needs for that. */
typedef enum DG_BYTE_ENUM dg_register {
    DG_REGISTER_CONTROL = 0, /**< Instructions when written, the status when read. */
    DG_REGISTER_DATA         /**< RAM, and the SED1330's parameters. */
} dg_register;

enum dg_bus_flag {
    DG_BUS_READS = 1, /**< Reading is wired and wanted, so drivers poll rather than wait. */
    DG_BUS_4BIT = 2,  /**< Each byte travels as two nibbles. */
    DG_BUS_I2C = 4    /**< Instructions between two runs of data cost 4 more bytes on the wire. */
};

typedef struct dg_bus dg_bus;

/** A kind of bus. `chips` is a mask (bit 0 = the first chip) before any select polarity.
 *  A bus may queue writes and waits until commit() or read(); after a failure it drops its queue.
 *  Any status but DG_OK reaches the caller of the flush. Slots are only ever appended.
 *  On an AVR the table is always a constant in flash, so in C++ it needs PROGMEM there. */
typedef DG_FLASH struct dg_bus_ops {
    uint16_t struct_size; /**< sizeof(dg_bus_ops). */
    /** Writes `count` bytes in order, never faster than the panel's cycle time. */
    dg_status (*write)(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                       size_t count);
    /** Keeps the next access at least `ns` after the last one. Time that passes anyway counts. */
    dg_status (*wait)(dg_bus *bus, uint32_t ns);
    /** Reads `count` bytes from one chip. Needed with DG_BUS_READS. */
    dg_status (*read)(dg_bus *bus, unsigned chips, dg_register from, uint8_t *bytes, size_t count);
    /** Writes the lone instruction nibble `digit`, 0 to 15. Needed with DG_BUS_4BIT. */
    dg_status (*nibble)(dg_bus *bus, unsigned chips, uint8_t digit);
    /** Optional. Pulses the reset line, if one is wired; the driver does the waiting after it. */
    dg_status (*reset)(dg_bus *bus);
    /** Optional. Sends whatever is queued. `frame_done` marks the end of a complete flush. */
    dg_status (*commit)(dg_bus *bus, bool frame_done);
    /** Optional. Switches the backlight at once. */
    dg_status (*backlight)(dg_bus *bus, bool on);
} dg_bus_ops;

/** Make this the first member of a bus's own struct, and cast back to that in its functions. */
struct dg_bus {
    const dg_bus_ops *ops;
    unsigned flags; /**< dg_bus_flag. */
};

DG_END_DECLS
#endif
