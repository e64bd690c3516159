/* dotglass check: shows the bring-up screens with advice on each, and tests the RAM of a module
 * that can be read. */
#include "glass.h"
#include "screens.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { SCREEN_MS = 5000, GIF_SCREEN_MS = 2000, FAULT_BYTES = 400 };

/* Standard output may be carrying a picture or a trace. */
static FILE *advice_stream(const arguments *given)
{
    const char *picture = given->text[OPTION_OUTPUT];
    const char *trace = given->text[OPTION_TRACE];
    return is_standard_stream(picture) || is_standard_stream(trace) ? stderr : stdout;
}

/* The second pass gives each bit of a graphic module's RAM its other value. */
static dg_status draw_ram_pattern(dg_display *display, int pass)
{
    const dg_panel *panel = dg_display_panel(display);
    dg_canvas *canvas = dg_display_canvas(display);
    uint32_t seed = 0;
    dg_status status = DG_OK;
    dg_canvas_clear(canvas);
    for (int i = 0; status == DG_OK && i < panel->columns * panel->rows; i++) {
        status = dg_hd44780_put_code(display, i % panel->columns, i / panel->columns,
                                     (pass ? 'a' : 'A') + (i + pass * 7) % 26);
    }
    for (int i = 0; !panel->columns && i < canvas->width * canvas->height; i++) {
        uint8_t junk = 0;
        dg_model_junk(&junk, 1, &seed);
        dg_draw_dot(canvas, i % canvas->width, i / canvas->width,
                    (junk + pass) % 2 ? DG_INK_SET : DG_INK_CLEAR);
    }
    return status;
}

/* What came back from the RAM patterns. */
typedef struct {
    int wrong;
    dg_point first;               /* wrong dot */
    unsigned seen_low, seen_high; /* data lines */
} ram_findings;

/* The data line that carries a dot, as a mask; 0 where no single line is known to. */
static unsigned line_of_dot(const dg_panel *panel, dg_point dot)
{
    for (const dg_tile *tile = panel->tiles; tile < panel->tiles + panel->tile_count; tile++) {
        int x = dot.x - tile->x;
        int y = dot.y - tile->y;
        if (x >= 0 && x < panel->tile_width && y >= 0 && y < panel->tile_height) {
            int row = tile->flags & DG_TILE_MIRROR_Y ? panel->tile_height - 1 - y : y;
            return 1U << (tile->first_line + row) % 8;
        }
    }
    /* An ST7920 may be on four lines. */
    bool eight_lines = !(panel->interfaces & DG_INTERFACE_4BIT) && !panel->columns;
    return eight_lines && !panel->tile_count ? 0x80U >> dot.x % 8 : 0;
}

static void compare_ram(dg_display *display, const dg_canvas *read, ram_findings *found)
{
    const dg_canvas *sent = dg_display_canvas(display);
    for (int i = 0; i < sent->width * sent->height; i++) {
        dg_point at = {i % sent->width, i / sent->width};
        bool high = dg_canvas_get_dot(read, at.x, at.y);
        *(high ? &found->seen_high : &found->seen_low) |=
            line_of_dot(dg_display_panel(display), at);
        if (dg_canvas_get_dot(sent, at.x, at.y) != high && !found->wrong++) {
            found->first = at;
        }
    }
}

/* A stuck line spoils instructions too, and so any dot; but it alone reads the same throughout. */
static void describe_ram_fault(const ram_findings *found, char *text, size_t size)
{
    unsigned stuck = found->seen_low ^ found->seen_high;
    int used = snprintf(text, size, "%d dots read back wrong, the first at %d,%d; ", found->wrong,
                        found->first.x, found->first.y);
    for (int line = 0; stuck != UINT8_MAX && line < 8; line++) {
        if (stuck >> line & 1) {
            used += snprintf(text + used, size - (size_t)used, "DB%d always reads %s; ", line,
                             found->seen_high >> line & 1 ? "high" : "low");
        }
    }
    (void)snprintf(text + used, size - (size_t)used, "check the data lines, R/W and the selects");
}

static dg_status switch_dots(dg_display *display, bool on)
{
    dg_status status = dg_display_set_on(display, on);
    return status == DG_ERR_UNSUPPORTED ? DG_OK : status;
}

/* Wrong dots are no reason to withhold the screens, so they only fill `fault`. */
static dg_status verify_ram(dg_display *display, FILE *advice, char fault[FAULT_BYTES])
{
    const dg_panel *panel = dg_display_panel(display);
    dg_canvas *read = NULL;
    ram_findings found = {0};
    dg_status status = dg_canvas_new(&read, panel->width, panel->height);
    /* RAM is read back unturned. */
    status = status == DG_OK ? dg_display_set_orientation(display, 0, false) : status;
    /* The first read only finds out whether the bus can. */
    status = status == DG_OK ? dg_display_read(display, read) : status;
    /* A stuck line can leave a chip off, and a driver may refuse to flush to one that should be on.
     * So the test runs with the dots switched off. */
    status = status == DG_OK ? switch_dots(display, false) : status;
    for (int pass = 0; status == DG_OK && pass < 2; pass++) {
        status = draw_ram_pattern(display, pass);
        status = status == DG_OK ? dg_display_flush(display) : status;
        status = status == DG_OK ? dg_display_read(display, read) : status;
        if (status == DG_OK) {
            compare_ram(display, read, &found);
        }
    }
    dg_canvas_free(read);
    if (status == DG_ERR_UNSUPPORTED) {
        (void)fprintf(advice, "RAM: not checked (%s).\n", dg_error_message(status));
        return DG_OK;
    }
    if (status == DG_OK && found.wrong) {
        describe_ram_fault(&found, fault, FAULT_BYTES);
    }
    if (status == DG_OK) {
        (void)fprintf(advice, "RAM: %s.\n", *fault ? fault : "two patterns read back as written");
        status = switch_dots(display, true);
    }
    return status;
}

/* False if the viewer closed a live view. */
static bool wait_for_viewer(dg_display *display, const arguments *given)
{
    if (has_live_view(given)) {
        (void)fputs(given->text[OPTION_DELAY] ? ""
                                              : "Press Enter in the view for the next screen.\n",
                    stderr);
        return pause_between_frames(display, given, UINT32_MAX);
    }
    const char *bus = given->text[OPTION_BUS];
    bool on_glass = bus && !uses_terminal(given);
    if (on_glass && !given->text[OPTION_DELAY] && isatty(STDIN_FILENO) && isatty(STDERR_FILENO)) {
        (void)fputs("Press Enter for the next screen. ", stderr);
        for (int key = 0; key != '\n' && key != EOF;) {
            key = getchar();
        }
        return true;
    }
    return pause_between_frames(display, given, on_glass && isatty(STDOUT_FILENO) ? SCREEN_MS : 0);
}

static dg_status show_screen(dg_display *display, const screen *shown, bool *last,
                             const arguments *given)
{
    dg_status status = draw_screen(shown, display, given->number[OPTION_ROTATE]);
    status = status == DG_OK ? flush_frame(display, given, GIF_SCREEN_MS) : status;
    if (status != DG_OK) {
        return status;
    }
    (void)fprintf(advice_stream(given), "\nScreen '%s'\n%s\n", shown->name, shown->advice);
    (void)fflush(stdout);
    if (uses_terminal(given)) {
        status = show_glass(dg_display_model(display), given);
    }
    *last = *last || (status == DG_OK && !wait_for_viewer(display, given));
    return status;
}

static dg_status choose_screens(const arguments *given, const screen **first)
{
    dg_panel panel;
    dg_status status = dg_panel_find(&panel, panel_string(given));
    if (status != DG_OK) {
        return status;
    }
    *first = strcmp(panel.controller, dg_driver_hd44780.controller) == 0 ? character_screens
                                                                         : graphic_screens(&panel);
    const char *wanted = given->text[OPTION_SCREEN];
    char names[80] = "";
    for (; wanted && (*first)->name && strcasecmp((*first)->name, wanted) != 0; ++*first) {
        size_t used = strlen(names);
        (void)snprintf(names + used, sizeof names - used, "%s%s", used ? ", " : "", (*first)->name);
    }
    return (*first)->name ? DG_OK
                          : DG_FAIL(DG_ERR_NOT_FOUND, "%s has no screen '%s'; it has %s",
                                    panel.name, wanted, names);
}

dg_status run_check(const arguments *given)
{
    const screen *next = NULL;
    dg_display *display = NULL;
    bool single = given->text[OPTION_SCREEN] != NULL;
    char ram_fault[FAULT_BYTES] = "";
    dg_status status = choose_screens(given, &next);
    status = status == DG_OK ? open_display(&display, given) : status;
    if (status == DG_OK && !single) {
        status = verify_ram(display, advice_stream(given), ram_fault);
    }
    for (bool last = false; status == DG_OK && !last; next++) {
        last = single || !next[1].name;
        status = show_screen(display, next, &last, given);
    }
    if (status == DG_OK && !uses_terminal(given)) {
        status = show_glass(dg_display_model(display), given);
    }
    status = close_display(display, hold_live_view(display, given, status));
    if (status == DG_ERR_TIMEOUT) {
        return DG_FAIL(status, "%s, and that no data line is stuck high or low",
                       dg_error_message(status));
    }
    if (status == DG_ERR_BUS && strstr(dg_error_message(status), "does not answer")) {
        return DG_FAIL(status,
                       "%s. A stuck data line does this too: to see which, leave out read and "
                       "look at the screen 'bits'",
                       dg_error_message(status));
    }
    /* A screen that failed on the bus after that has the same cause. */
    bool ram_to_blame = *ram_fault && (status == DG_OK || status == DG_ERR_BUS);
    return ram_to_blame ? DG_FAIL(DG_ERR_BUS, "RAM check: %s", ram_fault) : status;
}
