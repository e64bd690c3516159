/** For those who write a driver: it turns pictures into a controller's instructions. */
#ifndef DOTGLASS_DRIVER_H
#define DOTGLASS_DRIVER_H

#include <dotglass/bus.h>
#include <dotglass/canvas.h>

DG_BEGIN_DECLS

/** Changes only if drivers, models and plugins built earlier can no longer work. */
#define DG_ABI_VERSION 1

/** The smallest budget of writes. A driver must make progress within it. */
#define DG_MIN_BUDGET 16

/** A number of bus accesses or of bytes. An AVR, where 32 bits cost dearly, needs no more than 16.
 */
#ifdef __AVR__
typedef uint16_t dg_count;
#else
typedef uint32_t dg_count;
#endif

/** What the latest flush did. */
typedef struct dg_flush_report {
    dg_count commands;   /**< Instruction writes. One write to several chips counts once. */
    dg_count data;       /**< Data and parameter writes. */
    dg_count reads;      /**< Status and data reads. */
    dg_count wrong_dots; /**< Dots in which a character module differs from the canvas. */
    int32_t scrolled;    /**< Rows that hardware scroll moved the glass up; negative for down. */
} dg_flush_report;

/** A driver's view of its display. */
typedef struct dg_device {
    const dg_panel *panel;
    dg_bus *bus;
    void *state;     /**< dg_driver.state_size bytes, zeroed before the cold start. */
    uint8_t *shadow; /**< DG_CANVAS_BYTES of the glass, zeroed likewise, for the driver's record of
                          the controller's RAM in any order. NULL in no-shadow mode. */
    uint8_t status;  /**< The first dg_status to fail. After it, accesses do nothing. */
    bool on;         /**< Whether the user wants the dots shown. */
    bool stale;      /**< The controller's state is unknown until the next flush. */
    dg_flush_report report; /**< The driver sets `wrong_dots` and `scrolled`. */
    dg_count write_limit;   /**< For dg_device_room() alone. */
    uint32_t resume;        /**< 0 when a frame is new; then the driver's, across DG_PENDING. */
} dg_device;

/** Dots to send, the way up that the glass has them. */
typedef struct dg_frame {
    const uint8_t *dots; /**< Dot (x, y) is bit 7 - x % 8 of
                              dots[(y - held.y) * stride + (x - held.x) / 8]. */
    size_t stride;
    dg_rect held;    /**< What `dots` holds: the glass, or a strip across or down it, whose edges
                          are multiples of 8 or the glass's own. */
    dg_rect area;    /**< What to send: not empty, and inside `held`. It may be grown to whole
                          controller bytes or cells. */
    bool rewrite;    /**< Send all of `area`: there is no shadow, or it is not to be trusted. */
    bool may_scroll; /**< Hardware scroll is allowed. Implies the whole glass and no `rewrite`. */
} dg_frame;

/** A controller's driver. Its functions need not check the dg_device_ calls: the display picks up
 *  `device->status`, and after any failure starts warm and rewrites. */
typedef struct dg_driver {
    uint16_t struct_size;   /**< sizeof(dg_driver). */
    uint16_t abi_version;   /**< DG_ABI_VERSION. */
    dg_count state_size;    /**< Bytes wanted at dg_device.state. */
    const char *controller; /**< Equal to dg_panel.controller in the rows that it drives. */
    /** Optional. Refuses a row that the controller cannot drive, with DG_ERR_ARG. */
    dg_status (*check)(const dg_panel *panel);
    /** Cold: resets the module, clears it and turns it on. Warm: whatever state the controller is
     *  in, sets every register and obeys `device->on`, without blanking the glass or touching the
     *  picture; a rewrite of the whole glass follows. No budget applies. */
    dg_status (*start)(dg_device *device, bool cold);
    /** Brings `frame->area` up to date, and the shadow with it. Out of dg_device_room(), it notes
     *  its place in `device->resume` and returns DG_PENDING; it is then called with the same area
     *  again, though the dots may have changed. Dots that it has passed are left for next time.
     *  A flush or paint without a budget starts over instead, with a frame that covers that area.
     *  A driver without it has no canvas, and needs no `dots`: its flush is finish() alone. */
    dg_status (*send)(dg_device *device, const dg_frame *frame);
    /** Optional. Ends each flush, after its last send() or without any: for other layers, cursors
     *  and work that needs all strips. `whole` is false for a flush of one area. May return
     *  DG_PENDING like send(), with `resume` starting from 0 again. */
    dg_status (*finish)(dg_device *device, bool whole);
    /** Optional. Shows or hides the dots as `device->on` says, keeping RAM, and sends the
     *  contrast, inverse and sleep of any dg_settings. */
    dg_status (*show)(dg_device *device);
    /** Optional. Reads the picture in the controller's RAM into `glass`, a blank canvas of the
     *  panel's size. Called only on a bus that reads. */
    dg_status (*read)(dg_device *device, dg_canvas *glass);
    const void *extension; /**< NULL, or a dg_driver_extension. */
} dg_driver;

/** What a controller can do by itself. Only the library makes one, so it may grow. */
typedef struct dg_abilities {
    uint16_t least_budget; /**< DG_MIN_BUDGET, unless a warm start or one line takes more writes. */
    uint8_t most_contrast; /**< The highest contrast that its instruction takes; 0 without one. */
    bool inverts;          /**< It obeys dg_settings.inverse. */
    bool sleeps;           /**< It obeys dg_settings.asleep. Others are just switched off. */
    bool flips;            /**< It obeys dg_settings.flip_x and flip_y. */
    bool planned;          /**< Its state begins with a dg_planner_state, so checksums work. */
} dg_abilities;

/** For dg_driver.extension. Slots are only ever appended. */
typedef struct dg_driver_extension {
    uint16_t struct_size; /**< sizeof(dg_driver_extension). */
    /** Optional. Sets those `abilities` that the panel's controller has. A driver that states
     *  contrast, inverse, sleep or flips needs show(), and a state that begins with a
     *  dg_settings. */
    void (*describe)(const dg_panel *panel, dg_abilities *abilities);
    /** Optional. The bytes of state that a checked `panel` needs, instead of `state_size`. */
    size_t (*state_bytes)(const dg_panel *panel);
} dg_driver_extension;

/** What the user has asked for. The display fills it in; start() and show() send it. */
typedef struct dg_settings {
    uint8_t contrast; /**< Read it with dg_device_contrast(). */
    bool has_contrast;
    bool inverse;
    bool asleep;         /**< Save what power can be saved. `device->on` is false meanwhile. */
    bool flip_x, flip_y; /**< Mirror the glass. A warm start and a rewrite follow each change. */
    uint8_t reserved[2];
} dg_settings;

/** The settings at the start of the driver's state. */
static inline dg_settings *dg_device_settings(const dg_device *device)
{
    return (dg_settings *)device->state;
}

/** The contrast to send, from 0 to dg_abilities.most_contrast: the user's, or else the panel's. */
static inline uint8_t dg_device_contrast(const dg_device *device)
{
    const dg_settings *settings = dg_device_settings(device);
    return settings->has_contrast ? settings->contrast : device->panel->setup.contrast;
}

/* These call the bus's functions, count the traffic, and keep a failure in `device->status`. */

/** Writes `count` bytes to every chip in the mask `chips`. */
DG_API void dg_device_write(dg_device *device, unsigned chips, dg_register to, const uint8_t *bytes,
                            size_t count);

/** Writes the lone nibble `digit`, on a bus with DG_BUS_4BIT. */
DG_API void dg_device_nibble(dg_device *device, unsigned chips, uint8_t digit);

/** Reads `count` bytes from one chip, on a bus with DG_BUS_READS. After a failure they are 0. */
DG_API void dg_device_read(dg_device *device, unsigned chips, dg_register from, uint8_t *bytes,
                           size_t count);

/** Keeps the next access at least `ns` nanoseconds away. */
DG_API void dg_device_wait(dg_device *device, uint32_t ns);

/** Pulses the reset line if there is one, then waits the panel's `reset_wait_ns`. */
DG_API void dg_device_reset(dg_device *device);

/** Reads one chip's status until the bits in `busy_mask` are 0. If they are not after about
 *  `timeout_ns` nanoseconds, the device fails with DG_ERR_TIMEOUT. */
DG_API void dg_device_poll(dg_device *device, unsigned chips, uint8_t busy_mask,
                           uint32_t timeout_ns);

/** Ends the accesses of a driver's own function: sends what the bus has queued, and returns the
 *  first failure, after which the next flush repairs the glass. */
DG_API dg_status dg_device_commit(dg_device *device);

/** The writes left in this flush's budget: very many without one, and 0 after a failure. */
static inline dg_count dg_device_room(const dg_device *device)
{
    dg_count used = device->report.commands + device->report.data;
    return used < device->write_limit ? device->write_limit - used : 0;
}

DG_END_DECLS
#endif
