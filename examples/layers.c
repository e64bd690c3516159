/* A kiln controller on an SED1330. The controller's own text lies over a graphics layer, so a new
 * reading costs a few bytes, and the bottom line is a split screen that blinks by itself. */
#include <dotglass/dotglass.h>
#include <stdio.h>
#include <stdlib.h>

enum { CHART_LEFT = 44, CHART_TOP = 100, CHART_WIDTH = 264, CHART_HEIGHT = 96 };
enum { HOURS = 12, HOTTEST = 1200, ALARM_ROW = 28 };

static const dg_pattern light = {{0x88, 0x00, 0x22, 0x00, 0x88, 0x00, 0x22, 0x00}};

static void check(dg_status status)
{
    if (status != DG_OK) {
        (void)fprintf(stderr, "layers: %s\n", dg_error_message(status));
        exit(1);
    }
}

static dg_point on_chart(int minutes, int degrees)
{
    return (dg_point){CHART_LEFT + minutes * CHART_WIDTH / (HOURS * 60),
                      CHART_TOP + CHART_HEIGHT - degrees * CHART_HEIGHT / HOTTEST};
}

/* The firing so far is solid and shaded, and the rest of the programme dashed. */
static void draw_chart(dg_canvas *canvas)
{
    const dg_point fired[] = {on_chart(0, 20),    on_chart(90, 200),  on_chart(150, 200),
                              on_chart(270, 600), on_chart(300, 600), on_chart(420, 964),
                              on_chart(420, 0)};
    const dg_point planned[] = {on_chart(420, 964), on_chart(465, 1100), on_chart(540, 1100),
                                on_chart(630, 620), on_chart(720, 380)};
    for (int degrees = 0; degrees <= HOTTEST; degrees += 400) {
        const dg_point rule[] = {on_chart(-10, degrees), on_chart(HOURS * 60, degrees)};
        check(dg_draw_polyline(canvas, rule, 2, &(dg_stroke){.dash = degrees > 0, .gap = 3},
                               DG_INK_SET));
    }
    for (int hour = 0; hour <= HOURS; hour++) {
        dg_point tick = on_chart(hour * 60, 0);
        dg_draw_line(canvas, tick.x, hour ? tick.y : CHART_TOP, tick.x, tick.y + 2, DG_INK_SET);
    }
    dg_canvas_set_pattern(canvas, &light);
    check(dg_fill_polygon(canvas, fired, 7, DG_INK_SET));
    dg_canvas_set_pattern(canvas, NULL);
    check(dg_draw_polyline(canvas, fired, 6, &(dg_stroke){.thickness = 2}, DG_INK_SET));
    check(dg_draw_polyline(canvas, planned, 5, &(dg_stroke){.dash = 4, .gap = 2}, DG_INK_SET));
    dg_fill_circle(canvas, planned[0].x, planned[0].y, 4, DG_INK_SET);
    dg_fill_circle(canvas, planned[0].x, planned[0].y, 2, DG_INK_CLEAR);
}

static void draw_graphics(dg_canvas *canvas)
{
    dg_fill_rect(canvas, (dg_rect){0, 0, 320, 22}, DG_INK_SET);
    dg_draw_round_rect(canvas, (dg_rect){6, 28, 144, 58}, 5, DG_INK_SET);
    dg_draw_round_rect(canvas, (dg_rect){156, 28, 158, 58}, 5, DG_INK_SET);
    check(dg_draw_text(canvas, 16, 49, &dg_font_icons16, DG_ICON_THERMOMETER, DG_INK_SET));
    check(dg_draw_text_aligned(canvas, 88, 69, &dg_font_digits24, "964°C", DG_ALIGN_CENTER,
                               DG_ANCHOR_BASELINE, DG_INK_SET));
    dg_draw_progress(canvas, (dg_rect){216, 71, 88, 9}, 72, 0, 100, DG_INK_SET);
    draw_chart(canvas);
    dg_fill_round_rect(canvas, (dg_rect){6, 219, 308, 17}, 4, DG_INK_SET);
}

static void print_text(dg_display *lcd)
{
    static const uint8_t flame[] = {0x10, 0x30, 0x34, 0x7C, 0xEE, 0xC6, 0x6C, 0x00};
    static const uint8_t bell[] = {0x10, 0x38, 0x7C, 0x7C, 0x7C, 0xFE, 0x10, 0x00};
    check(dg_sed1330_set_glyph(lcd, 0x1F525, flame, sizeof flame));
    check(dg_sed1330_set_glyph(lcd, 0x1F514, bell, sizeof bell));
    check(dg_sed1330_print(lcd, 1, 1, "🔥 KILN 2  Glaze firing"));
    check(dg_sed1330_print(lcd, 31, 1, "06:59:59"));
    check(dg_sed1330_print(lcd, 21, 5, "Soak at    1100°C\n\nRamp      182°C/h"));
    check(dg_sed1330_print(lcd, 21, 9, "Power"));
    check(dg_sed1330_print(lcd, 1, 12, "1200\n\n\n\n 800\n\n\n\n 400\n\n\n\n   0"));
    check(dg_sed1330_print(lcd, 5, 25, "0h              6h             12h"));
    check(dg_sed1330_print(lcd, 7, ALARM_ROW, "🔔 Close the vent at 1000°C"));
    check(dg_sed1330_set_cursor(lcd, 34, 5, DG_SED1330_CURSOR_BLINK));
    check(dg_sed1330_set_cursor_form(lcd, 5, 8, false));
}

int main(void)
{
    dg_display *lcd = NULL;
    check(dg_display_open(&lcd, "g324e", NULL));
    check(dg_sed1330_set_layout(lcd, &(dg_sed1330_layout){.mode = DG_SED1330_TEXT_8X8}));
    check(dg_sed1330_set_overlay(lcd, DG_SED1330_XOR)); /* Text is light where the dots are dark. */
    check(dg_sed1330_set_split(lcd, ALARM_ROW * 8, 0, ALARM_ROW * 8, DG_SED1330_BLINK));
    draw_graphics(dg_display_canvas(lcd));
    print_text(lcd);
    check(dg_display_flush(lcd));

    check(dg_sed1330_print(lcd, 31, 1, "07:00:00"));
    check(dg_display_flush(lcd));
    const dg_flush_report *report = dg_display_report(lcd);
    printf("The clock's tick took %lu bus writes.\n",
           (unsigned long)report->commands + report->data);

    dg_model *model = dg_display_model(lcd);
    check(dg_preview_save(model, "layers.png", NULL));
    check(dg_preview_save(model, "layers-blink.png", &(dg_preview_config){.at_ms = 250}));
    puts("Saved layers.png, and layers-blink.png a quarter of a second later.");
    check(dg_display_close(lcd));
    return 0;
}
