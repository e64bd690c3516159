/* A climate chamber's front panel on an OLED and three LCDs. Each screen goes through the real
 * driver into a model of the controller, and is shown in the terminal and saved as a PNG.
 *
 *     demo [FOLDER]
 */
#include <dotglass/dotglass.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define COUNT(array) (sizeof(array) / sizeof(array)[0])

/* The last hours, in tenths of a degree. */
static const int history[] = {181, 181, 182, 181, 183, 188, 196, 207, 219, 230, 238, 242, 241,
                              235, 226, 216, 207, 201, 198, 199, 202, 207, 212, 216, 218, 219,
                              218, 216, 214, 213, 212, 212, 213, 214, 214, 215, 214};
enum { CHART_LOW = 175, CHART_HIGH = 250, SET_POINT = 215 };

static const dg_font *const small = &dg_font_sans7, *const bold = &dg_font_sans9_bold;
static const dg_align left = DG_ALIGN_LEFT, centred = DG_ALIGN_CENTER, right = DG_ALIGN_RIGHT;

/* XOR shows on a blank ground and on a filled one alike. */
static void label(dg_canvas *canvas, int x, int baseline, const dg_font *font, const char *text,
                  dg_align align)
{
    dg_draw_text_aligned(canvas, x, baseline, font, text, align, DG_ANCHOR_BASELINE, DG_INK_XOR);
}

static void dotted_line(dg_canvas *canvas, dg_point from, dg_point to, uint16_t dash)
{
    dg_draw_polyline(canvas, (dg_point[]){from, to}, 2, &(dg_stroke){.dash = dash, .gap = 3},
                     DG_INK_SET);
}

static int chart_row(dg_rect area, int value)
{
    return area.y + (CHART_HIGH - value) * (area.height - 1) / (CHART_HIGH - CHART_LOW);
}

/* A sparkline, with a pattern under it. */
static void draw_history(dg_canvas *canvas, dg_rect area, const dg_pattern *shading)
{
    const int last = COUNT(history) - 1;
    dg_point outline[COUNT(history) + 2];
    for (int i = 0; i <= last; i++) {
        outline[i] =
            (dg_point){area.x + i * (area.width - 1) / last, chart_row(area, history[i]) + 2};
    }
    outline[last + 1] = (dg_point){area.x + area.width - 1, area.y + area.height - 1};
    outline[last + 2] = (dg_point){area.x, area.y + area.height - 1};
    dg_canvas_set_pattern(canvas, shading);
    dg_fill_polygon(canvas, outline, COUNT(outline), DG_INK_SET);
    dg_canvas_set_pattern(canvas, NULL);
    dg_draw_sparkline(canvas, area, history, COUNT(history), CHART_LOW, CHART_HIGH, DG_INK_SET);
}

static void draw_small_screen(dg_display *lcd)
{
    static const dg_pattern shading = {{0xAA, 0, 0xAA, 0, 0xAA, 0, 0xAA, 0}};
    dg_canvas *canvas = dg_display_canvas(lcd);
    dg_fill_round_rect(canvas, (dg_rect){0, 0, 128, 11}, 2, DG_INK_SET);
    label(canvas, 3, 9, small, "Chamber 1", left);
    label(canvas, 98, 8, &dg_font_icons8, DG_ICON_SIGNAL_3, right);
    label(canvas, 126, 9, small, "14:32", right);

    label(canvas, 0, 38, &dg_font_digits24, "21.4°", left);
    draw_history(canvas, (dg_rect){0, 40, 73, 13}, &shading);

    dg_draw_gauge(canvas, (dg_rect){77, 14, 51, 39}, 58, 0, 100, DG_INK_SET);
    label(canvas, 103, 53, small, "58%", centred);

    label(canvas, 0, 63, small, "Soak", left);
    dg_draw_progress(canvas, (dg_rect){25, 56, 68, 7}, 72, 0, 100, DG_INK_SET);
    label(canvas, 128, 63, small, "17 min", right);
}

static void draw_card(dg_canvas *canvas, dg_rect area, const char *icon, const char *title)
{
    dg_text_metrics size;
    dg_measure_text(small, title, NULL, &size);
    dg_draw_round_rect(canvas, area, 4, DG_INK_SET);
    dg_fill_rect(canvas, (dg_rect){area.x + 7, area.y, size.advance + 16, 1}, DG_INK_CLEAR);
    label(canvas, area.x + 10, area.y + 3, &dg_font_icons8, icon, left);
    label(canvas, area.x + 21, area.y + 4, small, title, left);
}

static void draw_dial(dg_canvas *canvas, int x, const char *icon, const char *title,
                      const char *reading, int percent)
{
    draw_card(canvas, (dg_rect){x, 29, 103, 91}, icon, title);
    dg_draw_gauge(canvas, (dg_rect){x + 9, 37, 85, 64}, percent, 0, 100, DG_INK_SET);
    label(canvas, x + 52, 115, &dg_font_sans13, reading, centred);
}

static void draw_chart(dg_canvas *canvas)
{
    static const dg_pattern shading = {{0x88, 0, 0x22, 0, 0x88, 0, 0x22, 0}};
    static const char *const hours[] = {"12:00", "13:00", "14:00"};
    const dg_rect plot = {22, 137, 181, 58};
    const int end = plot.x + plot.width - 1;
    const int base = plot.y + plot.height;
    draw_card(canvas, (dg_rect){1, 128, 210, 84}, DG_ICON_CLOCK, "History");
    draw_history(canvas, plot, &shading);
    dg_draw_sparkline(canvas, (dg_rect){plot.x, plot.y + 1, plot.width, plot.height}, history,
                      COUNT(history), CHART_LOW, CHART_HIGH, DG_INK_SET);

    const int set_row = chart_row(plot, SET_POINT);
    dotted_line(canvas, (dg_point){plot.x, set_row}, (dg_point){end, set_row}, 4);
    label(canvas, end + 2, set_row - 6, small, "set 21.5°", right);
    dg_draw_polyline(canvas, (dg_point[]){{plot.x, plot.y}, {plot.x, base}, {end, base}}, 3, NULL,
                     DG_INK_SET);
    for (int degrees = 18; degrees <= 24; degrees += 2) {
        char text[12];
        const int y = chart_row(plot, degrees * 10);
        snprintf(text, sizeof text, "%d", degrees);
        label(canvas, plot.x - 3, y + 4, small, text, right);
        dg_draw_line(canvas, plot.x - 2, y, plot.x, y, DG_INK_SET);
    }
    for (int hour = 0; hour < (int)COUNT(hours); hour++) {
        const int x = plot.x + 28 + hour * 60;
        label(canvas, x + 1, base + 12, small, hours[hour], centred);
        dg_draw_line(canvas, x, base, x, base + 2, DG_INK_SET);
    }
}

static void draw_large_screen(dg_display *lcd)
{
    static const char *const steps[] = {"1 Purge", "2 Pre-cool", "3 Ramp up",   "4 Settle",
                                        "5 Soak",  "6 Humidify", "7 Ramp down", "8 Dry",
                                        "9 Vent",  "10 Unload"};
    dg_canvas *canvas = dg_display_canvas(lcd);
    dg_fill_round_rect(canvas, (dg_rect){1, 1, 318, 20}, 4, DG_INK_SET);
    label(canvas, 8, 16, bold, "Climate chamber 1", left);
    dg_fill_round_rect(canvas, (dg_rect){168, 4, 58, 14}, 3, DG_INK_CLEAR);
    label(canvas, 173, 14, &dg_font_icons8, DG_ICON_PLAY, left);
    label(canvas, 183, 14, small, "Running", left);
    label(canvas, 240, 14, &dg_font_icons8, DG_ICON_LOCK, left);
    label(canvas, 255, 14, &dg_font_icons8, DG_ICON_SIGNAL_3, left);
    label(canvas, 313, 16, bold, "14:32", right);

    draw_dial(canvas, 1, DG_ICON_THERMOMETER, "Temperature", "21.4°C", 36);
    draw_dial(canvas, 108, DG_ICON_DROP, "Humidity", "58%", 58);
    draw_dial(canvas, 216, DG_ICON_WIND, "Airflow", "4.2 m/s", 84);
    draw_chart(canvas);
    draw_card(canvas, (dg_rect){216, 128, 103, 84}, DG_ICON_MENU, "Program");
    dg_draw_menu(canvas, (dg_rect){221, 140, 94, 66}, small, steps, COUNT(steps), 4, DG_INK_SET);

    label(canvas, 1, 233, &dg_font_icons16, DG_ICON_HOURGLASS, left);
    label(canvas, 20, 231, bold, "Soak", left);
    dg_draw_progress(canvas, (dg_rect){58, 220, 182, 13}, 72, 0, 100, DG_INK_SET);
    label(canvas, 318, 231, bold, "17 min left", right);
}

/* The bars are ordinary drawing: the flush fits them into the controller's eight user patterns. */
static void draw_character_screen(dg_display *lcd)
{
    static const struct {
        const char *text;
        int percent;
    } rows[] = {{"Temp  21.4°C", 36}, {"Humid 58 %RH", 58}, {"Soak  17 min", 72}};
    dg_hd44780_print(lcd, 0, 0, "CHAMBER 1  RUN 14:32");
    for (int row = 1; row <= (int)COUNT(rows); row++) {
        dg_hd44780_print(lcd, 0, row, rows[row - 1].text);
        dg_draw_progress(dg_display_canvas(lcd), (dg_rect){13 * 5, row * 8, 7 * 5, 7},
                         rows[row - 1].percent, 0, 100, DG_INK_SET);
    }
}

static dg_status print_glass(dg_model *model)
{
    struct winsize window = {0};
    const bool on_terminal = ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0;
    const dg_terminal_config view = {.color = on_terminal && !getenv("NO_COLOR"),
                                     .columns = window.ws_col > 0 ? window.ws_col : 162};
    char *text;
    const dg_status status = dg_preview_terminal(model, &text, &view);
    if (status == DG_OK) {
        fputs(text, stdout);
    }
    dg_preview_free(text);
    return status;
}

static dg_status show(const char *panel, void (*draw)(dg_display *lcd), const char *path)
{
    dg_display *lcd;
    dg_status status = dg_display_open(&lcd, panel, NULL);
    if (status == DG_OK) {
        draw(lcd);
        status = dg_display_flush(lcd);
    }
    if (status == DG_OK) {
        const dg_flush_report *sent = dg_display_report(lcd);
        const dg_panel *row = dg_display_panel(lcd);
        printf("%s: %dx%d dots on a model of the %s, drawn with %u bus writes\n", panel, row->width,
               row->height, row->controller, (unsigned)(sent->commands + sent->data));
        status = print_glass(dg_display_model(lcd));
    }
    if (status == DG_OK) {
        status = dg_preview_save(dg_display_model(lcd), path, NULL);
    }
    if (status != DG_OK) {
        fprintf(stderr, "demo: %s\n", dg_error_message(status));
    }
    dg_display_close(lcd);
    return status;
}

int main(int argc, char **argv)
{
    static const struct {
        const char *panel;
        void (*draw)(dg_display *lcd);
    } screens[] = {{"g324e", draw_large_screen},
                   {"g1216", draw_small_screen},
                   {"ssd1306-128x64", draw_small_screen},
                   {"wh2004g1", draw_character_screen}};
    char paths[COUNT(screens)][4096];
    const char *folder = argc > 1 ? argv[1] : ".";
    if (argc > 2 || folder[0] == '-' || folder[0] == '\0' || strlen(folder) > 4000) {
        fputs("usage: demo [FOLDER]\n", stderr);
        return 2;
    }
    for (size_t i = 0; i < COUNT(screens); i++) {
        snprintf(paths[i], sizeof paths[i], "%s/%s.png", folder, screens[i].panel);
        if (show(screens[i].panel, screens[i].draw, paths[i]) != DG_OK) {
            return 1;
        }
        putchar('\n');
    }
    puts("Pictures of the glass:");
    for (size_t i = 0; i < COUNT(screens); i++) {
        printf("  %s\n", paths[i]);
    }
    return 0;
}
