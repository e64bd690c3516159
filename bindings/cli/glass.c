#include "glass.h"
#include "outputs.h"
#include "terminal.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

static dg_recording *recording; /* Of -o x.gif, from its first frame on. */

const char *panel_string(const arguments *given)
{
    return given->text[OPTION_PANEL] ? given->text[OPTION_PANEL] : "g1216";
}

static dg_status apply_settings(dg_display *display, const arguments *given)
{
    dg_status status = dg_display_set_orientation(display, given->number[OPTION_ROTATE],
                                                  given->number[OPTION_MIRROR]);
    if (status == DG_OK && given->text[OPTION_CONTRAST]) {
        status = dg_display_set_contrast(display, given->number[OPTION_CONTRAST]);
    }
    if (status == DG_OK && given->number[OPTION_INVERSE]) {
        status = dg_display_set_inverse(display, true);
    }
    if (status == DG_OK && given->number[OPTION_SLEEP]) {
        status = dg_display_set_asleep(display, true);
    }
    return status;
}

dg_status open_display(dg_display **display, const arguments *given)
{
    dg_open_config config = {
        .struct_size = sizeof config,
        .checksums = given->number[OPTION_CHECKSUMS],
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
    /* Having asked for keys once, we hear of a live view's closing by a key and not an error. */
    (void)dg_display_wait_event(*display, 0);
    return apply_settings(*display, given);
}

static dg_preview_config picture_config(const arguments *given)
{
    return (dg_preview_config){
        .struct_size = sizeof(dg_preview_config),
        .exact = given->number[OPTION_EXACT],
        .scale = given->number[OPTION_SCALE],
        .at_ms = (uint32_t)given->number[OPTION_AT],
        .rotate = picture_rotation(given),
    };
}

static uint32_t frame_ms(const arguments *given, uint32_t usual_ms)
{
    return given->text[OPTION_DELAY] ? (uint32_t)given->number[OPTION_DELAY] : usual_ms;
}

dg_status record_frame(dg_model *model, const arguments *given, uint32_t usual_ms)
{
    if (!writes_gif(given)) {
        return DG_OK;
    }
    const dg_preview_config config = picture_config(given);
    dg_status status =
        recording ? DG_OK : dg_recording_open(&recording, given->text[OPTION_OUTPUT], &config);
    return status == DG_OK ? dg_recording_add(recording, model, frame_ms(given, usual_ms)) : status;
}

static dg_status finish_recording(dg_model *model, const arguments *given)
{
    dg_status status = recording ? DG_OK : record_frame(model, given, 0);
    if (status == DG_OK) {
        status = dg_recording_close(recording);
        recording = NULL;
    }
    return status;
}

dg_status flush_frame(dg_display *display, const arguments *given, uint32_t usual_ms)
{
    dg_status status = dg_display_flush(display);
    if (status == DG_OK && given->number[OPTION_STATS]) {
        const dg_flush_report *sent = dg_display_report(display);
        (void)fprintf(stderr,
                      "frame: %" PRIu32 " commands, %" PRIu32 " data, %" PRIu32 " reads, %" PRIu32
                      " wrong dots, scrolled %" PRId32 "\n",
                      sent->commands, sent->data, sent->reads, sent->wrong_dots, sent->scrolled);
    }
    return status == DG_OK ? record_frame(dg_display_model(display), given, usual_ms) : status;
}

dg_status pass_frame(dg_display *display, const arguments *given, uint32_t usual_ms)
{
    dg_status status = flush_frame(display, given, usual_ms);
    if (status == DG_OK && uses_terminal(given)) {
        return draw_passing_frame(dg_display_model(display), given);
    }
    print_warnings();
    return status;
}

bool pause_between_frames(dg_display *display, const arguments *given, uint32_t usual_ms)
{
    /* A GIF keeps its own time. */
    uint32_t ms = writes_gif(given) && !is_watched(given) ? 0 : frame_ms(given, usual_ms);
    return dg_display_wait_event(display, ms) != DG_EVENT_CLOSE;
}

static bool bus_starts_with(const arguments *given, const char *kind)
{
    const char *bus = given->text[OPTION_BUS] ? given->text[OPTION_BUS] : "preview";
    bus += strspn(bus, " \t\r\n"); /* As the library does. */
    return strncasecmp(bus, kind, strlen(kind)) == 0;
}

bool uses_terminal(const arguments *given)
{
    return !given->text[OPTION_OUTPUT] && !is_standard_stream(given->text[OPTION_TRACE]) &&
           bus_starts_with(given, "preview");
}

bool has_live_view(const arguments *given)
{
    return bus_starts_with(given, "window") || bus_starts_with(given, "terminal");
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
    const dg_preview_config config = picture_config(given);
    const dg_status status = check_picture_destination(given);
    if (status != DG_OK) {
        return status;
    }
    if (writes_gif(given)) {
        return finish_recording(model, given);
    }
    if (given->text[OPTION_NAME]) {
        return export_dots(dg_model_glass(model, config.at_ms), given);
    }
    if (path) {
        return dg_preview_save(model, path, &config);
    }
    return uses_terminal(given) ? draw_last_frame(model, given) : DG_OK;
}

dg_status hold_live_view(dg_display *display, const arguments *given, dg_status status)
{
    print_warnings();
    while (status == DG_OK && has_live_view(given) &&
           dg_display_wait_event(display, UINT32_MAX) != DG_EVENT_CLOSE) {
    }
    return status;
}

dg_status close_display(dg_display *display, dg_status status)
{
    dg_recording_abandon(recording);
    recording = NULL;
    if (status == DG_OK) {
        return dg_display_close(display);
    }
    dg_display_abandon(display);
    return status;
}
