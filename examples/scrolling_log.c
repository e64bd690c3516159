/* A log under a fixed title. The program just redraws and flushes; the driver notices that the
 * lines have moved and scrolls in hardware. Usage: scrolling_log [GRAPHIC-PANEL [BUS]] */
#include <dotglass/dotglass.h>

#include <stdio.h>

/* Multiples of 8 rows keep each line within one page of RAM, which is cheapest. */
enum { TITLE_HEIGHT = 16, LINE_HEIGHT = 8, ENTRIES = 40 };

static void draw_log(dg_canvas *canvas, int newest)
{
    static const char *const events[] = {"pump started", "valve 2 open",   "flow 3.4 l/min",
                                         "tank at 61°C", "valve 2 closed", "filter OK",
                                         "pump stopped"};
    dg_canvas_clear(canvas);
    dg_fill_round_rect(canvas, (dg_rect){0, 0, canvas->width, TITLE_HEIGHT - 3}, 2, DG_INK_SET);
    dg_draw_text(canvas, 3, 2, &dg_font_icons8, DG_ICON_BELL, DG_INK_CLEAR);
    dg_draw_text(canvas, 15, 1, &dg_font_sans7, "Event log", DG_INK_CLEAR);

    int lines = (canvas->height - TITLE_HEIGHT) / LINE_HEIGHT;
    int oldest = newest < lines ? 0 : newest - lines + 1;
    for (int entry = oldest; entry <= newest; entry++) {
        char text[48];
        (void)snprintf(text, sizeof text, "%02d:%02d %s", entry * 17 / 60, entry * 17 % 60,
                       events[(size_t)entry % (sizeof events / sizeof *events)]);
        int top = TITLE_HEIGHT + (entry - oldest) * LINE_HEIGHT;
        dg_draw_text(canvas, 3, top, &dg_font_5x7, text, DG_INK_SET);
    }
}

static dg_status run(dg_display *display)
{
    for (int entry = 0; entry < ENTRIES; entry++) {
        draw_log(dg_display_canvas(display), entry);
        dg_status status = dg_display_flush(display);
        if (status != DG_OK) {
            return status;
        }
    }
    const dg_flush_report *report = dg_display_report(display);
    printf("The last entry took %u writes and a hardware scroll of %d rows.\n",
           (unsigned)(report->commands + report->data), (int)report->scrolled);
    return dg_preview_save(dg_display_model(display), "scrolling_log.png", NULL);
}

int main(int argc, char **argv)
{
    dg_open_config config = {.bus = argc > 2 ? argv[2] : NULL, .preview = true};
    dg_display *display = NULL;
    dg_status status = dg_display_open(&display, argc > 1 ? argv[1] : "g1216", &config);
    if (status == DG_OK) {
        status = run(display);
    }
    if (status == DG_OK) {
        puts("Saved scrolling_log.png");
    } else {
        (void)fprintf(stderr, "scrolling_log: %s\n", dg_error_message(status));
    }
    dg_display_close(display);
    return status != DG_OK;
}
