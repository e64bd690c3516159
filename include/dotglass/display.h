/** A display is a canvas, a driver and a bus. Use each display from one thread at a time. */
#ifndef DOTGLASS_DISPLAY_H
#define DOTGLASS_DISPLAY_H

#include <dotglass/driver.h>

DG_BEGIN_DECLS

/** Bytes that hold `width` by `height` dots whichever way they are turned. */
#define DG_TURNED_BYTES(width, height) DG_CANVAS_BYTES(width, ((size_t)(height) + 7) / 8 * 8)

/** For dg_display_init(). All that it points to must outlive the display. */
typedef struct dg_display_config {
    uint16_t struct_size;    /**< 0 or sizeof(dg_display_config). */
    bool no_scroll;          /**< Never use the controller's hardware scroll. */
    const dg_panel *panel;   /**< Required. */
    const dg_driver *driver; /**< Required: one for the panel's controller. */
    dg_bus *bus;             /**< Required. */
    void *dots;              /**< Required: the canvas. Less than all of it makes a strip. */
    size_t dots_size;        /**< Bytes; at least DG_CANVAS_BYTES(width, 8). */
    void *state;             /**< The state struct that the driver's header names, if any. */
    size_t state_size;       /**< Bytes: sizeof that struct. */
    void *shadow;       /**< With it a flush sends what differs; without, the dirty rectangle. */
    size_t shadow_size; /**< At least DG_CANVAS_BYTES(width, height). */
    void *turn_buffer;  /**< `dots_size` bytes more, to turn or invert what the chip cannot. */
} dg_display_config;

/** All fields are private. They are here so that firmware can allocate one; it must not move. */
typedef struct dg_display {
    dg_device device;
    dg_canvas canvas;
    const dg_driver *driver;
    uint8_t *turn_buffer;
    void (*turn)(const struct dg_display *display, dg_frame *frame);
    dg_count dots_size;
    dg_box sweep;
    uint8_t phase, orientation, flags;
} dg_display;

/** Starts the module, blank and switched on, in the caller's memory. There is nothing to close.
 *  @retval DG_ERR_ARG      A required field is missing, or the driver cannot drive the panel.
 *                          Firmware builds trust the panel row, so try it as a preview first.
 *  @retval DG_ERR_MEMORY   A buffer is too small.
 *  @retval DG_ERR_VERSION  The driver or a struct is from a release that this one cannot serve.
 *  @retval DG_ERR_BUS, DG_ERR_TIMEOUT  The module did not start. Call again to retry. */
DG_API dg_status dg_display_init(dg_display *display, const dg_display_config *config);

/** The canvas to draw on. It belongs to the display. */
DG_API dg_canvas *dg_display_canvas(dg_display *display);

/** The display's panel row. It lives as long as the display. */
DG_API const dg_panel *dg_display_panel(const dg_display *display);

/** Brings the glass up to date with the canvas and waits for the bus to finish.
 *  After any failure the glass may show part of a frame; the next flush of any kind repairs it.
 *  @retval DG_ERR_UNSUPPORTED  The canvas is a strip: use dg_display_paint().
 *  @retval DG_ERR_BUS, DG_ERR_TIMEOUT, DG_ERR_PROTOCOL  From the bus or the model. */
DG_API dg_status dg_display_flush(dg_display *display);

/** Like dg_display_flush(), for `area` alone: in dots from the canvas's top left, clipped, and
 *  grown to whole controller bytes or cells. If the glass needs repair, or a budgeted flush is
 *  pending, all of it is sent. */
DG_API dg_status dg_display_flush_area(dg_display *display, dg_rect area);

/** Like dg_display_flush(), but stops within `max_writes` bus writes. Drawing between calls is
 *  fine. The call that begins a repair restarts the controller in one go: that can take
 *  milliseconds of waiting, but on the built-in panels no more than the least budget.
 *  @retval DG_PENDING  There is more to send: call again.
 *  @retval DG_ERR_ARG  `max_writes` is below dg_display_least_budget(). */
DG_API dg_status dg_display_flush_budget(dg_display *display, uint32_t max_writes);

/** The smallest budget, in bus writes, that `display` takes: DG_MIN_BUDGET, or more on a controller
 *  whose start-up or shortest write is longer. */
DG_API uint32_t dg_display_least_budget(const dg_display *display);

/** Draws the scene for dg_display_paint(). It must draw the same each time in one frame. */
typedef void dg_paint_fn(dg_canvas *canvas, void *context);

/** Draws and sends a whole frame: calls `paint` on a cleared, unclipped canvas, once for each strip
 *  (just once if the canvas is whole). Fails like dg_display_flush(). */
DG_API dg_status dg_display_paint(dg_display *display, dg_paint_fn *paint, void *context);

/** Makes the next flush or paint rewrite the controller's registers and RAM, without a blank
 *  frame. For a module upset by noise, where the rewrite has to be budgeted or made in strips. */
DG_API void dg_display_invalidate(dg_display *display);

/** dg_display_invalidate(), then dg_display_flush(). */
DG_API dg_status dg_display_refresh(dg_display *display);

/** Pulses the module's reset line at once, for a controller that a refresh does not bring back.
 *  The glass goes blank. The next flush or paint restores the picture and every setting, and may
 *  show junk until it is done. On a bus whose reset pin is not wired, this only invalidates.
 *  @retval DG_ERR_UNSUPPORTED  The panel has no reset pin, or the bus cannot drive one.
 *  @retval DG_ERR_BUS          Driving the line failed. */
DG_API dg_status dg_display_reset(dg_display *display);

/** What the latest flush or paint call sent, even if it failed. It belongs to the display. */
DG_API const dg_flush_report *dg_display_report(const dg_display *display);

/** Turns the picture clockwise on the glass by `degrees`, a multiple of 90, after mirroring it left
 *  to right if `mirror`. The canvas is cleared and takes the turned size; the glass follows at the
 *  next flush. A whole canvas needs DG_TURNED_BYTES() to stay whole. A failure changes nothing.
 *  A controller that can flip the glass does so, for 0 and 180 degrees, with no turn buffer.
 *  @retval DG_ERR_ARG          `degrees` is no multiple of 90.
 *  @retval DG_ERR_MEMORY       There is no turn buffer, or too little room.
 *  @retval DG_ERR_UNSUPPORTED  SED1330 layers are in use. */
DG_API dg_status dg_display_set_orientation(dg_display *display, int degrees, bool mirror);

/** Has the controller mirror the glass left to right, top to bottom, or both, which is 180 degrees.
 *  It links far less than dg_display_set_orientation(), whose flips it replaces. The canvas is
 *  kept, and the glass follows at the next flush.
 *  @retval DG_ERR_UNSUPPORTED  A flip is asked of a controller that has none. */
DG_API dg_status dg_display_set_flip(dg_display *display, bool flip_x, bool flip_y);

/** Shows or hides the dots at once. The picture is kept, and flushes go on working.
 *  Fails like dg_display_flush(), or with DG_ERR_UNSUPPORTED if the driver cannot do it. */
DG_API dg_status dg_display_set_on(dg_display *display, bool on);

/** Hides the dots and saves what power the controller can, at once, or wakes it. The picture is
 *  kept, and flushes go on working. Fails like dg_display_set_on(). */
DG_API dg_status dg_display_set_asleep(dg_display *display, bool asleep);

/** Sets an LCD's contrast or an OLED's brightness at once. `level`, 0 to 255, spans the
 *  controller's range, of which an LCD is legible in a narrow part. Fails like dg_display_flush().
 *  @retval DG_ERR_ARG          `level` is out of range.
 *  @retval DG_ERR_UNSUPPORTED  The controller has no such instruction. */
DG_API dg_status dg_display_set_contrast(dg_display *display, int level);

/** Shows every dot inverted; the canvas stays as it is. A controller that can does so at once.
 *  On others the next flush sends inverted dots, by way of the turn buffer.
 *  Fails like dg_display_flush(), or, changing nothing:
 *  @retval DG_ERR_MEMORY       It needs a turn buffer, and there is none.
 *  @retval DG_ERR_UNSUPPORTED  It is a character module, or SED1330 layers are in use. */
DG_API dg_status dg_display_set_inverse(dg_display *display, bool inverse);

/** Switches the backlight at once. DG_ERR_UNSUPPORTED if the bus has no such line. */
DG_API dg_status dg_display_set_backlight(dg_display *display, bool on);

/** Reads the controller's RAM back into `glass`, a whole canvas of the panel's own size, unturned.
 *  @retval DG_ERR_ARG          `glass` has another size, or is the display's canvas.
 *  @retval DG_ERR_UNSUPPORTED  The bus is write-only, or the driver cannot read.
 *  @retval DG_ERR_BUS, DG_ERR_TIMEOUT  Reading failed, or an earlier failure awaits a flush. */
DG_API dg_status dg_display_read(dg_display *display, dg_canvas *glass);

/** For a driver's own functions: gives the display's device, which belongs to it, with no budget
 *  and no failure pending. End any accesses with dg_device_commit().
 *  @retval DG_ERR_UNSUPPORTED  `driver` does not drive `display`. */
DG_API dg_status dg_display_device(dg_display *display, const dg_driver *driver,
                                   dg_device **device);

DG_END_DECLS
#endif
