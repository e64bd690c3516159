/* Small parts that the chips' models share. */
#ifndef DG_PREVIEW_MODEL_PARTS_H
#define DG_PREVIEW_MODEL_PARTS_H

#include "core/arithmetic.h"

#include <dotglass/model.h>

#define DG_REFUSE(panel, format, ...)                                                              \
    DG_FAIL(DG_ERR_PROTOCOL, "%s: " format, (panel)->name, __VA_ARGS__)

static inline const char *dg_on_off(bool on)
{
    return on ? "on" : "off";
}

/* Relatives that share a driver differ in details, and their rows' names tell them apart. */
bool dg_panel_is_named(const dg_panel *panel, const char *prefix);

/* When a chip has finished what it was last given: a typical one, and the slowest. */
typedef struct dg_busy {
    uint64_t typical_ns, slowest_ns;
} dg_busy;

dg_busy dg_busy_for(const dg_strobe *strobe, uint64_t typical_ns, uint64_t slowest_ns);

/* Refuses an access that a typical chip would drop, and warns of one that the slowest would. */
dg_status dg_busy_check(const dg_busy *busy, const dg_panel *panel, int chip,
                        const dg_strobe *strobe);

/* How long that many periods of the panel's clock take, rounded down. */
uint64_t dg_clocks_ns(const dg_panel *panel, unsigned clocks);

/* Sets a dot of the glass, if there is one at that place. */
static inline void dg_model_drive(dg_canvas *glass, int x, int y)
{
    if (x < glass->width && y < glass->height) {
        glass->dots[y * glass->stride + x / 8] |= (uint8_t)(0x80 >> x % 8);
    }
}

/* Sets the dots of `byte`, with bit 7 at (x, y) and the others to its right. */
void dg_model_drive_byte(dg_canvas *glass, int x, int y, unsigned byte);

/* The `dimming` of an OLED: none from the panel's own contrast up. It is an impression. */
int dg_oled_dimming(const dg_panel *panel, int contrast);

/* Warns if the display is not on. `instruction` is the one that would switch it on. */
void dg_review_display_on(const dg_panel *panel, bool on, bool was_on, const char *instruction);

#endif
