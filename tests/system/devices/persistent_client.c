/* persistent_client PANEL BUS [power-cut]: unlike the command, it tries again after a failure, as a
 * program in an instrument would. It prints each failure, switches the backlight off, and saves its
 * canvas. */
#include <dotglass/dotglass.h>
#include <fcntl.h>
#include <stdio.h>
#include <time.h>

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

/* After a second's rest the module's power dips, and the program refreshes it at once. */
static bool survive_power_cut(dg_display *display)
{
    struct timespec time;
    (void)clock_gettime(CLOCK_MONOTONIC, &time);
    time.tv_sec++;
    (void)clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL);
    (void)open("stand-in-power-cut", O_RDONLY | O_CLOEXEC);
    return !failed(dg_display_refresh(display));
}

int main(int count, char **words)
{
    if (count < 3) {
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
                 (count == 3 || survive_power_cut(display)) &&
                 !failed(dg_canvas_save(dg_display_canvas(display), "canvas.pbm", DG_FORMAT_PBM));
    (void)dg_display_set_backlight(display, false);
    return failed(dg_display_close(display)) || !shown;
}
