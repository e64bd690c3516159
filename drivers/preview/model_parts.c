#include "drivers/preview/model_parts.h"

#include <inttypes.h>
#include <string.h>

bool dg_panel_is_named(const dg_panel *panel, const char *prefix)
{
    return strncmp(panel->name, prefix, strlen(prefix)) == 0;
}

dg_busy dg_busy_for(const dg_strobe *strobe, uint64_t typical_ns, uint64_t slowest_ns)
{
    return (dg_busy){strobe->now_ns + typical_ns, strobe->now_ns + slowest_ns};
}

dg_status dg_busy_check(const dg_busy *busy, const dg_panel *panel, int chip,
                        const dg_strobe *strobe)
{
    if (strobe->now_ns < busy->typical_ns) {
        return DG_REFUSE(
            panel,
            "chip %d is busy and would drop the access; poll its status, or wait %" PRIu64
            " ns more (the slowest chip needs %" PRIu64 ")",
            chip, busy->typical_ns - strobe->now_ns, busy->slowest_ns - strobe->now_ns);
    }
    if (strobe->now_ns < busy->slowest_ns) {
        dg_warn("%s: an access came in time for a typical chip, but the slowest would still be "
                "busy and drop it",
                panel->name);
    }
    return DG_OK;
}

uint64_t dg_clocks_ns(const dg_panel *panel, unsigned clocks)
{
    return panel->clock_hz ? clocks * UINT64_C(1000000000) / panel->clock_hz : 0;
}

void dg_model_drive_byte(dg_canvas *glass, int x, int y, unsigned byte)
{
    for (; byte & 0xFF; byte <<= 1, x++) {
        if (byte & 0x80) {
            dg_model_drive(glass, x, y);
        }
    }
}

void dg_review_display_on(const dg_panel *panel, bool on, bool was_on, const char *instruction)
{
    if (!on) {
        dg_warn("%s: the display %s; %s switches it on", panel->name,
                was_on ? "is off at the end" : "was never switched on", instruction);
    }
}

int dg_oled_dimming(const dg_panel *panel, int contrast)
{
    enum { AT_ZERO = 176 }; /* An OLED still glows at contrast 0. */
    const int usual = panel->setup.contrast;
    return contrast < usual ? AT_ZERO * (usual - contrast) / usual : 0;
}
