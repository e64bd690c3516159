/** The HD61202 (KS0108): 64 by 64 dots a chip, in 8 pages. See docs/page-controllers.md. */
#ifndef DOTGLASS_HD61202_H
#define DOTGLASS_HD61202_H

#include <dotglass/display.h>

DG_BEGIN_DECLS

/** Memory for dg_display_config.state with dg_driver_hd61202. Its contents are private. */
typedef struct dg_hd61202_state {
    uint32_t storage[12];
} dg_hd61202_state;

/** The full driver: least traffic, hardware scroll, polling and read-back. */
DG_API extern const dg_driver dg_driver_hd61202;

/** The same planner with nothing added, for the smallest firmware. It needs no state, writes one
 *  chip at a time with timed waits, and has no hardware scroll, checksums or read-back.
 *  dg_display_init() fails with DG_ERR_ARG if there is a shadow. */
DG_API extern const dg_driver dg_driver_hd61202_small;

DG_API extern const dg_panel dg_panel_g1213;         /**< Seiko, 128x32 on one folded chip. */
DG_API extern const dg_panel dg_panel_g1216;         /**< Seiko, 128x64, selects active low. */
DG_API extern const dg_panel dg_panel_ew13b10;       /**< EDT, 128x64, selects active high. */
DG_API extern const dg_panel dg_panel_ks0108_128x64; /**< The usual 12864A module. */
DG_API extern const dg_panel dg_panel_ks0108_192x64; /**< Three chips on two encoded selects. */

/** The bits of a chip's status. */
enum dg_hd61202_status_bit {
    DG_HD61202_IN_RESET = 0x10,
    DG_HD61202_OFF = 0x20,
    DG_HD61202_BUSY = 0x80
};

/** From the next flush on, each chip shows its part of the canvas rolled up by `line` rows, 0 to
 *  63: rows that leave its top come back at its bottom (on the G1213, of the other half). This
 *  scrolls without a shadow buffer.
 *  @retval DG_ERR_ARG          `line` is out of range.
 *  @retval DG_ERR_UNSUPPORTED  dg_driver_hd61202 does not drive `display`, or the glass does not
 *                              show all 64 lines of every chip. */
DG_API dg_status dg_hd61202_set_start_line(dg_display *display, int line);

/** Reads the status of `chip` (from 0) at once, as dg_hd61202_status_bit.
 *  @retval DG_ERR_ARG          There is no such chip, or `bits` is NULL.
 *  @retval DG_ERR_UNSUPPORTED  dg_driver_hd61202 does not drive `display`, or the bus cannot read.
 *  @retval DG_ERR_BUS          Reading failed. */
DG_API dg_status dg_hd61202_read_status(dg_display *display, int chip, uint8_t *bits);

DG_END_DECLS
#endif
