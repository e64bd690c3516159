/* persistent_client PANEL BUS: unlike the command, it tries again after a failure, as a program in
 * an instrument would. It prints each failure, switches the backlight off, and saves its canvas. */
#include <dotglass/dotglass.h>
#include <stdio.h>

static bool failed(dg_status status)
{
    if (status != DG_OK) {
        (void)printf("%s\n", dg_error_message(status));
    }
    return status != DG_OK;
}

static bool show(dg_display *display, int frame)
{
    dg_canvas *canvas = dg_display_canvas(display);
    dg_canvas_clear(canvas);
    dg_draw_line(canvas, 0, frame, 14, 7 - frame, DG_INK_SET);
    dg_fill_rect(canvas, (dg_rect){canvas->width - 10, canvas->height - 8, 5 + frame, 8},
                 DG_INK_SET);
    return !failed(dg_display_flush(display)) || dg_display_flush(display) == DG_OK;
}

int main(int count, char **words)
{
    if (count != 3) {
        return 2;
    }
    dg_display *display = NULL;
    const dg_open_config config = {.bus = words[2]};
    for (int tries = 1; failed(dg_display_open(&display, words[1], &config)); tries++) {
        if (tries == 2) {
            return 1;
        }
    }
    bool shown = show(display, 0) && show(display, 1) &&
                 !failed(dg_canvas_save(dg_display_canvas(display), "canvas.pbm", DG_FORMAT_PBM));
    (void)dg_display_set_backlight(display, false);
    return failed(dg_display_close(display)) || !shown;
}
