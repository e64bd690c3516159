#include "glass.h"
#include "outputs.h"
#include "terminal.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <time.h>
#include <unistd.h>

const char *panel_string(const arguments *given)
{
    return given->text[OPTION_PANEL] ? given->text[OPTION_PANEL] : "g1216";
}

dg_status open_display(dg_display **display, const arguments *given)
{
    dg_open_config config = {
        .no_scroll = given->number[OPTION_NO_SCROLL],
        .preview = given->text[OPTION_OUTPUT] != NULL,
        .bus = given->text[OPTION_BUS],
        .rom = given->text[OPTION_ROM],
        .trace = given->text[OPTION_TRACE],
    };
    dg_status status = dg_display_open(display, panel_string(given), &config);
    if (status != DG_OK) {
        return status;
    }
    return dg_display_set_orientation(*display, given->number[OPTION_ROTATE],
                                      given->number[OPTION_MIRROR]);
}

dg_status flush_frame(dg_display *display, const arguments *given)
{
    dg_status status = dg_display_flush(display);
    if (status == DG_OK && given->number[OPTION_STATS]) {
        const dg_flush_report *sent = dg_display_report(display);
        (void)fprintf(stderr,
                      "frame: %" PRIu32 " commands, %" PRIu32 " data, %" PRIu32 " reads, %" PRIu32
                      " wrong dots, scrolled %" PRId32 "\n",
                      sent->commands, sent->data, sent->reads, sent->wrong_dots, sent->scrolled);
    }
    return status;
}

void pause_between_frames(const arguments *given, int usual_ms)
{
    int ms = given->text[OPTION_DELAY] ? given->number[OPTION_DELAY] : usual_ms;
    if (ms) {
        nanosleep(&(struct timespec){ms / 1000, ms % 1000 * 1000000L}, NULL);
    }
}

static bool bus_starts_with(const arguments *given, const char *kind)
{
    const char *bus = given->text[OPTION_BUS] ? given->text[OPTION_BUS] : "preview";
    return strncasecmp(bus, kind, strlen(kind)) == 0;
}

bool uses_terminal(const arguments *given)
{
    return !given->text[OPTION_OUTPUT] && !is_standard_stream(given->text[OPTION_TRACE]) &&
           bus_starts_with(given, "preview");
}

bool is_watched(const arguments *given)
{
    return uses_terminal(given)
               ? isatty(STDOUT_FILENO)
               : !bus_starts_with(given, "preview") && !bus_starts_with(given, "null");
}

dg_status show_glass(dg_model *model, const arguments *given)
{
    const char *path = given->text[OPTION_OUTPUT];
    dg_preview_config config = {
        .exact = given->number[OPTION_EXACT],
        .scale = given->number[OPTION_SCALE],
        .at_ms = (uint32_t)given->number[OPTION_AT],
    };
    if (is_standard_stream(path) && isatty(STDOUT_FILENO)) {
        return dg_fail(DG_ERR_IO,
                       "-o -: a PNG is not written to a terminal; leave out -o to see the glass");
    }
    if (writes_source(given)) {
        return export_dots(dg_model_glass(model, config.at_ms), given);
    }
    if (path) {
        return dg_preview_save(model, path, &config);
    }
    return uses_terminal(given) ? draw_last_frame(model, given) : DG_OK;
}

dg_status close_display(dg_display *display, dg_status status)
{
    if (status == DG_OK) {
        return dg_display_close(display);
    }
    dg_display_abandon(display);
    return status;
}
