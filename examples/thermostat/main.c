/* Runs the thermostat at the desk, or on a module that is wired to a Linux board.
 *
 *     thermostat window [PANEL]     in a window: arrow keys, Enter, Esc, and q to quit
 *     thermostat terminal [PANEL]   the same in this terminal
 *     thermostat BUS PANEL          on a module, such as i2c:/dev/i2c-1,addr=0x3c ssd1306-128x64
 *     thermostat FILE.gif [PANEL]   records a tour of it; thermostat.gif if nothing is said
 */
#define _POSIX_C_SOURCE 200809L /* NOLINT: for clock_gettime(). */
#include "thermostat.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

#define USUAL_PANEL "ssd1306-128x64"

enum { STEP_MS = 250, BEAT_MS = 120, GIF_WIDTH = 640 };

/* A beat for each character: a key (up, down, select, back), or a step of the room. */
static const char tour[] = "......u..u..u........................."
                           "s.....d...s....u.....s...d...s.....d...s.....s...u..u...s....b...."
                           "d..d...s....s..s..u..u...b...b....................................";

static dg_status show(dg_display *lcd)
{
    static thermostat_fonts fonts = {&dg_font_sans7, &dg_font_digits24, &dg_font_icons8,
                                     &dg_font_3x5};
    const dg_panel *panel = dg_display_panel(lcd);
    if (panel->columns > 0) {
        return dg_display_paint(lcd, thermostat_paint_cells, lcd);
    }
    if (panel->width >= 320 && panel->height >= 200) {
        return dg_display_paint(lcd, thermostat_paint_large, NULL);
    }
    return dg_display_paint(lcd, thermostat_paint_small, &fonts);
}

static int64_t now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static dg_status run(dg_display *lcd)
{
    dg_status status = DG_OK;
    dg_event event = DG_EVENT_NONE;
    for (int64_t next_step = now_ms(); event != DG_EVENT_CLOSE && status == DG_OK;) {
        if (now_ms() >= next_step) {
            thermostat_step();
            next_step = now_ms() + STEP_MS;
        }
        thermostat_handle(event);
        status = show(lcd);
        const int64_t wait_ms = next_step - now_ms();
        event = dg_display_wait_event(lcd, wait_ms > 0 ? (uint32_t)wait_ms : 0);
    }
    return status;
}

static dg_event event_of(char key)
{
    return key == 'u'   ? DG_EVENT_UP
           : key == 'd' ? DG_EVENT_DOWN
           : key == 's' ? DG_EVENT_SELECT
                        : DG_EVENT_BACK;
}

static dg_status record(dg_display *lcd, const char *path)
{
    dg_recording *gif;
    const dg_preview_config config = {.scale = GIF_WIDTH / dg_display_panel(lcd)->width};
    dg_status status = dg_recording_open(&gif, path, &config);
    for (const char *beat = tour; *beat && status == DG_OK; beat++) {
        if (*beat == '.') {
            thermostat_step();
        } else {
            thermostat_handle(event_of(*beat));
        }
        status = show(lcd);
        status = status ? status : dg_recording_add(gif, dg_display_model(lcd), BEAT_MS);
    }
    if (status != DG_OK) {
        dg_recording_abandon(gif);
        return status;
    }
    return dg_recording_close(gif);
}

int main(int argc, char **argv)
{
    if (argc > 3 || (argc > 1 && argv[1][0] == '-')) {
        fputs("usage: thermostat [window | terminal | BUS | FILE.gif] [PANEL]\n", stderr);
        return 2;
    }
    const char *where = argc > 1 ? argv[1] : "thermostat.gif";
    const char *suffix = strrchr(where, '.');
    const bool to_gif = suffix && strcmp(suffix, ".gif") == 0;
    const dg_open_config config = {.bus = to_gif ? NULL : where};
    dg_display *lcd;
    dg_status status = dg_display_open(&lcd, argc > 2 ? argv[2] : USUAL_PANEL, &config);
    status = status ? status : thermostat_start(false);
    status = status ? status : to_gif ? record(lcd, where) : run(lcd);

    /* Closing gives the terminal back, so the message waits for it. */
    char message[512];
    snprintf(message, sizeof message, "%s", dg_error_message(status));
    dg_display_close(lcd);
    if (status != DG_OK) {
        fprintf(stderr, "thermostat: %s\n", message);
    } else if (to_gif) {
        printf("Saved %s\n", where);
    }
    return status != DG_OK;
}
