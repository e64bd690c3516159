/* Saves what the Thermostat sketch must show, drawn here in the whole built-in fonts. */
#include "examples/thermostat/thermostat.h"

static dg_status save(dg_display *oled, const char *path)
{
    thermostat_fonts fonts = {&dg_font_sans7, &dg_font_digits24, &dg_font_icons8, NULL};
    const dg_status status = dg_display_paint(oled, thermostat_paint_small, &fonts);
    return status ? status : dg_preview_save(dg_display_model(oled), path, NULL);
}

int main(void)
{
    dg_display *oled;
    if (dg_display_open(&oled, "ssd1306-128x64", NULL) || thermostat_start(true)) {
        return 1;
    }
    dg_status status = save(oled, "home.pbm");
    thermostat_handle(DG_EVENT_SELECT);
    status = status ? status : save(oled, "menu.pbm");
    return dg_display_close(oled) || status;
}
