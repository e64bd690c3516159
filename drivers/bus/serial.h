/* The queue and the pacing that the serial buses share.
 *
 * `slack_ns` is the time that is sure to pass on the wire before the controller takes its next
 * byte. Waits use it up first, so that a slow enough clock never breaks a message. */
#ifndef DG_BUS_SERIAL_H
#define DG_BUS_SERIAL_H

#include "drivers/bus/wiring.h"

#define DG_I2C_STANDARD_HZ 100000
#define DG_I2C_FAST_HZ 400000
#define DG_I2C_FAST_PLUS_HZ 1000000
#define DG_SERIAL_MIN_HZ 1000
#define DG_NS_PER_SECOND 1000000000U

/* How the links differ. */
typedef struct dg_serial_kind {
    const dg_bus_ops *ops;
    uint8_t link; /* dg_interface */
    uint8_t clocks_a_byte;
    uint8_t shortest_message;
    uint32_t usual_hz, most_hz;
} dg_serial_kind;

dg_status dg_serial_init(dg_serial_bus *self, const dg_wiring *wiring,
                         const dg_serial_config *config, const dg_serial_kind *kind);

/* dg_serial_init() for a link of 8-bit words, at up to the panel's `spi_hz`. */
dg_status dg_serial_init_spi(dg_serial_bus *self, const dg_wiring *wiring,
                             const dg_serial_config *config, const dg_bus_ops *ops, uint8_t link,
                             uint8_t shortest_message);

/* Passes on the outcome of a send, and after a failure lets the module come to rest. */
dg_status dg_serial_sent(dg_serial_bus *self, dg_status status);

/* Sends the queue as one message. It is empty afterwards, whatever happens. The second is the
 * first and dg_serial_sent(). */
dg_status dg_serial_send_queue(dg_bus *bus, bool frame_done);
dg_status dg_serial_commit(dg_bus *bus, bool frame_done);

/* Queues a byte, after committing if there is no room. */
dg_status dg_serial_put(dg_serial_bus *self, uint8_t byte);

/* A bus's write(), for a link that frames each byte by itself. It stops at the first failure. */
static inline dg_status
dg_serial_write_each(dg_bus *bus, dg_register to, const uint8_t *bytes, size_t count,
                     dg_status (*write_byte)(dg_serial_bus *self, dg_register to, uint8_t byte))
{
    for (; count > 0; count--) {
        dg_status status = write_byte((dg_serial_bus *)bus, to, *bytes++);
        if (status != DG_OK) {
            return status;
        }
    }
    return DG_OK;
}

/* A bus's wait(). The first always ends the message, and the second only once the slack is spent.
 */
dg_status dg_serial_stop_and_wait(dg_bus *bus, uint32_t ns);
dg_status dg_serial_wait(dg_bus *bus, uint32_t ns);

dg_status dg_serial_reset(dg_bus *bus);

/* Raises an active-high select. A failure drops the queue. */
dg_status dg_serial_select(dg_serial_bus *self);

/* Lowers it after a transfer that ended with `status`, and returns the first failure. */
dg_status dg_serial_deselect(dg_serial_bus *self, dg_status status);

#endif
