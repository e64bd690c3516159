/* What a driver's own functions may ask of a display beyond the public interface. */
#ifndef DG_CORE_HOST_H
#define DG_CORE_HOST_H

#include <dotglass/display.h>

/* dg_display.flags */
enum {
    DG_DISPLAY_NO_SCROLL = 1,
    DG_DISPLAY_OPENED = 2,     /* it lives inside what dg_display_open() allocated */
    DG_DISPLAY_HAS_LAYERS = 4, /* set by the driver; they rule out rotation and checksums */
    DG_DISPLAY_OFF = 8,
    DG_DISPLAY_ASLEEP = 16
};

/* dg_display.orientation, which is what the turn buffer has to do: the canvas's columns and rows
 * are reversed, then trade places, and its dots are inverted. */
enum {
    DG_ORIENT_FLIP_COLUMNS = 1,
    DG_ORIENT_FLIP_ROWS = 2,
    DG_ORIENT_TRANSPOSE = 4,
    DG_ORIENT_INVERT = 8
};

/* For dg_driver.check. Firmware's rows are constants that a preview can check, so there it is NULL,
 * which saves flash. The function is still named, or it would be unused. */
#ifdef DG_FREESTANDING
#define DG_HOSTED_CHECK(check) (0 ? (check) : NULL)
#else
#define DG_HOSTED_CHECK(check) (check)
#endif

/* For dg_driver.controller, which only hosts read. An AVR would keep the string in RAM. */
#ifdef __AVR__
#define DG_DRIVER_NAME(name) NULL
#else
#define DG_DRIVER_NAME(name) (name)
#endif

dg_abilities dg_display_abilities(const dg_display *display);

#ifndef DG_FREESTANDING
/* Refuse tables and structs that are incomplete or from a release that this one cannot serve. */
dg_status dg_check_driver(const dg_driver *driver);
dg_status dg_check_panel(const dg_panel *panel);
dg_status dg_check_bus(const dg_bus *bus);
dg_status dg_check_parts(const dg_display_config *config);

/* Zeroed memory that dg_display_close() frees. Fails with DG_ERR_MEMORY, also on a display that
 * dg_display_open() did not make. */
dg_status dg_display_allocate(dg_display *display, size_t size, void **memory);

/* Frees such memory early. NULL and any other pointer are ignored. */
void dg_display_release(dg_display *display, void *memory);
#endif

#endif
