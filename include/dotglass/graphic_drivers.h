/** The drivers of the OLEDs and the small graphic LCDs. See docs/oleds-and-lcds.md. */
#ifndef DOTGLASS_GRAPHIC_DRIVERS_H
#define DOTGLASS_GRAPHIC_DRIVERS_H

#include <dotglass/graphic_panels.h>
#include <dotglass/planner.h>

DG_BEGIN_DECLS

/** Memory for dg_display_config.state with any driver here. Its contents are private. */
typedef struct dg_graphic_state {
    uint32_t storage[8];
} dg_graphic_state;

DG_API extern const dg_driver dg_driver_ssd1306; /**< Also the SSD1309 and SSD1315. */
DG_API extern const dg_driver dg_driver_sh1106;
DG_API extern const dg_driver dg_driver_sh1107;
DG_API extern const dg_driver dg_driver_st7565; /**< Also the ST7567 and UC1701. */
DG_API extern const dg_driver dg_driver_pcd8544;
DG_API extern const dg_driver dg_driver_st7920;
DG_API extern const dg_driver dg_driver_t6963c;
DG_API extern const dg_driver dg_driver_sharp;

/* The same drivers in less flash, for firmware without a shadow: with one, dg_display_init() fails
 * with DG_ERR_ARG. Checksums work. */
DG_API extern const dg_driver dg_driver_ssd1306_small;
DG_API extern const dg_driver dg_driver_sh1106_small;
DG_API extern const dg_driver dg_driver_st7565_small;

/** Reverses the voltage across a Sharp memory LCD, in two writes. The glass is harmed unless that
 *  happens about once a second. Every flush or paint does it too, so call this while there are
 *  none. A Linux bus keeps it up by itself for as long as it is open.
 *  @retval DG_ERR_UNSUPPORTED  dg_driver_sharp does not drive `display`.
 *  @retval DG_ERR_BUS          Writing failed. */
DG_API dg_status dg_sharp_alternate_vcom(dg_display *display);

DG_END_DECLS
#endif
