/** The planner decides which bytes a flush sends, for every graphic controller. A driver states the
 *  facts in a dg_chip and says each run on the bus. See docs/writing-a-driver.md. */
#ifndef DOTGLASS_PLANNER_H
#define DOTGLASS_PLANNER_H

#include <dotglass/display.h>

DG_BEGIN_DECLS

/** Bytes of checksums for a glass of `width` by `height` dots: 256 for 128x64. */
#define DG_CHECKSUM_BYTES(width, height)                                                           \
    (((size_t)(width) + 63) / 64 * (((size_t)(height) + 7) / 8 * 8) * sizeof(uint16_t))

/** For a display that has no room for a shadow: keeps a 16-bit checksum of each 8 bytes of the
 *  controller's RAM in `checksums`, which must outlive it. The next flush or paint sends all, and
 *  later ones the groups whose checksums differ, and one more in rotation. docs/flushing.md gives
 *  the chance of a missed change. Call it once, after dg_display_init().
 *  @retval DG_ERR_ARG          `checksums` is NULL, or the display has a shadow or checksums.
 *  @retval DG_ERR_MEMORY       `size`, in bytes, is less than DG_CHECKSUM_BYTES().
 *  @retval DG_ERR_UNSUPPORTED  The driver keeps no planner state, or SED1330 layers are in use. */
DG_API dg_status dg_display_use_checksums(dg_display *display, uint16_t *checksums, size_t size);

/** The state of a driver that uses the planner, or the first member of that state. */
typedef struct dg_planner_state {
    dg_settings settings;
    uint16_t start_line; /**< The RAM row that is to show at the top, for start() to send. */
    /* Private. */
    uint16_t shadow_top;
    int16_t rows_unsent;
    uint16_t checksum_count, checksum_due, checksum_before;
    uint32_t checksum_filter[2];
} dg_planner_state;

/** How the controller's pointer has to move before a run. */
typedef enum DG_BYTE_ENUM dg_seek {
    DG_SEEK_NONE = 0, /**< The previous run has left it there. */
    DG_SEEK_COLUMN,   /**< It is in the right line. */
    DG_SEEK_LINE      /**< It is anywhere, as before the first run of each dg_planner_send(). */
} dg_seek;

/** Bytes for consecutive places in one line of RAM. Only the library makes one, so it may grow. */
typedef struct dg_run {
    const uint8_t *bytes; /**< A set bit is a driven dot. Good until write() returns. */
    int count;            /**< 1 to 64. */
    int chip;             /**< From 0. */
    int line;             /**< From 0: a page where bytes are columns, else a row of dots. */
    int column;           /**< Bytes into the line, from the glass's edge. */
    dg_seek seek;
} dg_run;

/** The planner's work in progress. It is private. */
typedef struct dg_plan dg_plan;

/** For dg_chip.layout: a byte is 8 dots of a column, bit 0 on top. With several chips, the
 *  panel's tiles say where each one is. */
DG_API void dg_bytes_are_columns(dg_plan *plan);

/** For dg_chip.layout: a byte is 8 dots of a row, bit 7 leftmost. */
DG_API void dg_bytes_are_rows(dg_plan *plan);

/** For dg_chip.word_bytes: a line, of at most 64 bytes, is written in one run or not at all. */
#define DG_WHOLE_LINE 64

/** A controller's RAM is lines of bytes, with a pointer that steps along them. Start from zeros. */
typedef struct dg_chip {
    uint16_t struct_size;   /**< sizeof(dg_chip). It may grow at the end. */
    uint8_t seek_cost;      /**< The writes that DG_SEEK_COLUMN adds to a run, instructions and
                                 data alike, with any that end it. Gaps up to this long are
                                 written through. */
    uint8_t line_seek_cost; /**< Likewise for DG_SEEK_LINE. Budgets rely on both. */
    uint8_t word_bytes;     /**< Rows: runs start and end at multiples of this power of two.
                                 0 means 1. */
    bool runs_on;           /**< The pointer steps from the glass's edge into the next line, so a
                                 run there may come with DG_SEEK_NONE. */
    uint8_t fold_rows;      /**< Rows: glass rows from this one on continue the lines to the right.
                                 Such a glass must be 64, 128 or 256 dots wide. 0: no fold. */
    uint8_t scroll_step;    /**< The start line moves by this power of two. 0 means 1. */
    uint16_t ring_rows;     /**< Columns: the RAM rows that the start line goes round, at least the
                                 glass's or all that tiles show; whole pages, to scroll. 0, and
                                 always with rows: just the glass's, or one tile's. */
    void (*layout)(dg_plan *plan); /**< One of the two functions above. */
    /** Moves the pointer as `run->seek` says, then writes the bytes. */
    void (*write)(dg_device *device, const dg_run *run);
    /** For dg_planner_scroll() alone. Sends dg_planner_state.start_line, in at most 8 writes. */
    void (*send_start_line)(dg_device *device);
} dg_chip;

/** Does the work of dg_driver.send: brings `frame->area` up to date, within the budget. With a NULL
 *  `frame` it blanks the RAM, for a cold start. `device->state` is a dg_planner_state or NULL.
 *  @retval DG_PENDING  The budget ran out, or the device has failed. That includes
 *                      DG_ERR_UNSUPPORTED, if a byte or word straddles strips with no shadow, and
 *                      DG_ERR_ARG or DG_ERR_VERSION for a `chip` that breaks a rule. */
DG_API dg_status dg_planner_send(dg_device *device, const dg_chip *chip, const dg_frame *frame);

/** dg_planner_send(), after moving the start line if that makes the frame cheaper. It needs the
 *  state and no fold_rows. Only drivers that call it link the search. */
DG_API dg_status dg_planner_scroll(dg_device *device, const dg_chip *chip, const dg_frame *frame);

DG_END_DECLS
#endif
