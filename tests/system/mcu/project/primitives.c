/* Draws seeded random cases of every primitive, and prints a checksum of each kind's dots. Every
 * processor must print the same, whatever the width of its int. */
#include "console.h"
#include "tracing_board.h"

#include <dotglass/dotglass.h>

enum { WIDTH = 77, HEIGHT = 45, CASES = 60, POINTS = 5 };

static uint8_t dots[DG_CANVAS_BYTES(WIDTH, HEIGHT)];
static dg_canvas canvas;
static uint32_t seed = 1;

/* One case's arguments, drawn beforehand because C leaves the order within a call open. */
static struct {
    dg_point at[POINTS];
    dg_rect area;
    int radius, thickness, start, sweep, choice;
    dg_ink ink;
} given;

static int between(int32_t least, int32_t most)
{
    seed ^= seed << 13;
    seed ^= seed >> 17;
    seed ^= seed << 5;
    return (int)(least + (int32_t)(seed % (uint32_t)(most - least + 1)));
}

/* Mostly near the canvas, but now and then as far as a 16-bit int goes. */
static int place(int side)
{
    return between(0, 11) ? between(-10, side + 10) : between(INT16_MIN, INT16_MAX);
}

static int size(int side)
{
    return between(0, 11) ? between(0, side) : between(0, INT16_MAX);
}

static void choose_case(void)
{
    for (int i = 0; i < POINTS; i++) {
        given.at[i].x = place(WIDTH);
        given.at[i].y = place(HEIGHT);
    }
    given.area.x = place(WIDTH / 2);
    given.area.y = place(HEIGHT / 2);
    given.area.width = size(WIDTH);
    given.area.height = size(HEIGHT);
    given.radius = size(HEIGHT);
    given.thickness = between(1, 9);
    given.start = between(-400, 400);
    given.sweep = between(-400, 400);
    given.choice = between(0, 9999);
    given.ink = (dg_ink)between(0, 2);
    for (size_t i = 0; i < sizeof dots; i++) {
        dots[i] = i % 10 == 9 ? 0 : (uint8_t)(i * 37 & 0x11);
    }
    (void)dg_canvas_init(&canvas, WIDTH, HEIGHT, dots, sizeof dots);
    if (between(0, 3) == 0) {
        dg_canvas_set_clip(&canvas, (dg_rect){3, 5, 61, 33});
        dg_canvas_set_origin(&canvas, -7, 4);
        dg_canvas_set_pattern(&canvas, &(dg_pattern){{0xC3, 0x66, 0x3C, 0x18, 1, 2, 0xFF, 0}});
    }
}

static void lines(void)
{
    const dg_point *at = given.at;
    dg_draw_dot(&canvas, at[2].x, at[2].y, given.ink);
    dg_draw_line(&canvas, at[0].x, at[0].y, at[1].x, at[1].y, given.ink);
}

static void strokes(void)
{
    dg_stroke stroke = {.thickness = (uint16_t)given.thickness,
                        .dash = (uint16_t)(given.choice % 3 * 4)};
    (void)dg_draw_polyline(&canvas, given.at, 3, &stroke, given.ink);
    (void)dg_draw_polygon(&canvas, given.at + 2, 3, &stroke, DG_INK_XOR);
}

static void polygons(void)
{
    const dg_point *at = given.at;
    (void)dg_fill_polygon(&canvas, at, POINTS, given.ink);
    dg_fill_triangle(&canvas, at[0].x, at[0].y, at[2].x, at[2].y, at[4].x, at[4].y, DG_INK_XOR);
    dg_draw_triangle(&canvas, at[1].x, at[1].y, at[2].x, at[2].y, at[3].x, at[3].y, DG_INK_XOR);
}

static void rectangles(void)
{
    dg_fill_rect(&canvas, given.area, given.ink);
    dg_fill_round_rect(&canvas, given.area, given.radius, DG_INK_XOR);
    dg_draw_thick_rect(&canvas, given.area, given.thickness, DG_INK_XOR);
    dg_draw_thick_round_rect(&canvas, given.area, given.radius / 2, given.thickness, DG_INK_XOR);
    dg_draw_round_rect(&canvas, given.area, given.radius / 3, DG_INK_XOR);
    dg_draw_rect(&canvas, given.area, DG_INK_XOR);
}

static void circles(void)
{
    const dg_point *at = given.at;
    dg_fill_circle(&canvas, at[0].x, at[0].y, given.radius, given.ink);
    dg_draw_circle(&canvas, at[1].x, at[1].y, given.radius, DG_INK_XOR);
    dg_draw_thick_circle(&canvas, at[2].x, at[2].y, given.radius, given.thickness, DG_INK_XOR);
}

static void ellipses(void)
{
    dg_fill_ellipse(&canvas, given.area, given.ink);
    dg_draw_thick_ellipse(&canvas, given.area, given.thickness, DG_INK_XOR);
    dg_draw_ellipse(&canvas, given.area, DG_INK_XOR);
}

static void arcs(void)
{
    const dg_point *at = given.at;
    int radius = given.radius, start = given.start, sweep = given.sweep;
    dg_fill_pie(&canvas, at[0].x, at[0].y, radius, start, sweep, given.ink);
    dg_draw_pie(&canvas, at[1].x, at[1].y, radius, start, sweep, DG_INK_XOR);
    dg_fill_arc(&canvas, at[2].x, at[2].y, radius, given.thickness, start, sweep, DG_INK_XOR);
    dg_draw_arc(&canvas, at[3].x, at[3].y, radius, start, sweep, DG_INK_XOR);
}

/* From the furthest origin, the canvas starts just past the last int. */
static void far_shapes(void)
{
    const int inside = INT16_MAX - given.thickness;
    const dg_rect area = {inside, inside, given.area.width, given.area.height};
    dg_canvas_set_origin(&canvas, INT16_MIN, INT16_MIN);
    dg_draw_circle(&canvas, inside, inside, given.radius, given.ink);
    dg_draw_thick_rect(&canvas, area, given.thickness + 5, DG_INK_XOR);
    dg_fill_ellipse(&canvas, area, DG_INK_XOR);
}

static void floods(void)
{
    static uint8_t work[2048];
    lines();
    (void)dg_fill_flood(&canvas, given.at[3].x, given.at[3].y, work, sizeof work, given.ink);
}

static void blits(void)
{
    static const DG_FLASH uint8_t picture[] = {0x3C, 0x42, 0xA5, 0x81, 0xA5, 0x99, 0x42, 0x3C,
                                               0x01, 0xFE, 0x17, 0x68, 0xD2, 0x0F, 0xB4, 0x55};
    dg_bitmap bitmap = {
        .dots = picture, .width = 13, .height = 8, .order = (dg_bit_order)(given.choice % 3)};
    dg_blit(&canvas, given.at[0].x, given.at[0].y, &bitmap, (dg_blit_op)(given.choice / 3 % 6));
    bitmap = dg_canvas_bitmap(&canvas);
    bitmap = dg_bitmap_crop(&bitmap, given.area);
    dg_blit(&canvas, given.at[1].x, given.at[1].y, &bitmap, DG_BLIT_XOR);
    dg_scroll(&canvas, given.area, given.start / 20, given.sweep / 20);
}

static void text(void)
{
    static const dg_font *const fonts[] = {&dg_font_5x7_ascii, &dg_font_5x7, &dg_font_sans7,
                                           &dg_font_digits24, &dg_font_seiko8x8};
    static const char words[] = "Grüße 21.5°C\tЖук e\xCC\x81 " DG_ICON_LOCK " well-worn\n12:34";
    dg_font_chain chain;
    (void)dg_font_chain_init(&chain, fonts[given.choice % 5], &dg_font_icons8);
    const dg_font *font = given.choice % 2 ? &chain.font : fonts[given.choice % 5];
    dg_text_style style = {.align = (dg_align)(given.choice % 3),
                           .anchor = (dg_anchor)(given.choice / 3 % 4),
                           .scale = given.thickness / 3,
                           .letter_spacing = given.start / 150,
                           .opaque = given.sweep > 200,
                           .ellipsis = given.sweep < 0};
    (void)dg_draw_text(&canvas, given.at[0].x, given.at[0].y, font, words, given.ink);
    (void)dg_draw_text_styled(&canvas, given.at[1].x, given.at[1].y, font, words, &style,
                              given.ink);
    (void)dg_draw_text_box(&canvas, given.area, font, words, &style, DG_INK_XOR);

    extern const dg_font kept_packed_font;
    font = given.thickness % 2 ? &kept_packed_font : &dg_font_5x7_ascii;
    (void)dg_draw_text_aligned(&canvas, given.at[2].x, given.at[2].y, font, "LT.\tAij\né",
                               style.align, style.anchor, DG_INK_XOR);
    const int advance =
        dg_draw_character_(&canvas, given.at[0].x, given.at[1].y, font, "A", DG_INK_XOR);
    dg_draw_dot(&canvas, advance, 0, DG_INK_XOR);
    (void)dg_font_fold_init(&chain, font);
    style.struct_size = sizeof style;
    style.angle = given.choice % 4 * 90;
    (void)dg_draw_text_styled(&canvas, given.at[3].x, given.at[3].y, &chain.font, "ŁŤ ⅱ™", &style,
                              DG_INK_XOR);
}

static void widgets(void)
{
    static const char *const items[] = {"Start", "Stop", "Settings", "About this device"};
    int value = given.at[0].x, values[POINTS];
    for (int i = 0; i < POINTS; i++) {
        values[i] = given.at[i].y;
    }
    dg_rect area = {given.area.x, given.area.y, given.area.width % 200, given.area.height % 200};
    const dg_font *font = &dg_font_5x7_ascii;
    switch (given.choice % 5) {
    case 0:
        dg_draw_progress(&canvas, area, value, given.start, given.radius, given.ink);
        break;
    case 1:
        dg_draw_gauge(&canvas, area, value, given.start, given.radius, given.ink);
        break;
    case 2:
        (void)dg_draw_sparkline(&canvas, area, values, POINTS, -10, given.radius, given.ink);
        break;
    case 3:
        (void)dg_draw_menu(&canvas, area, font, items, 4, given.thickness / 3, given.ink);
        break;
    default:
        (void)dg_draw_marquee(&canvas, area, font, items[3], value, given.ink);
    }
}

static void charts_and_consoles(void)
{
    const dg_rect area = {given.area.x, given.area.y, given.area.width % 200,
                          given.area.height % 200};
    char buffer[40], number[DG_FIXED_BYTES];
    int samples[POINTS + 1];
    dg_console console;
    dg_chart chart;
    (void)dg_console_init(&console, buffer, sizeof buffer);
    (void)dg_chart_init(&chart, samples, POINTS + 1);
    chart.decimals = (int)(given.choice % 3);
    for (int i = 0; i < POINTS; i++) {
        dg_chart_add(&chart, given.at[i].x % 9000);
        dg_console_write(&console, dg_format_fixed(number, given.at[i].y, 1));
        dg_console_write(&console, " volts\n");
    }
    (void)dg_chart_draw(&chart, &canvas, area, &dg_font_3x5_ascii, given.ink);
    (void)dg_console_draw(&console, &canvas, area, &dg_font_5x7_ascii, DG_INK_XOR);
}

static int level, mode;
static bool beep;
static char label[6] = "Hall";
static const DG_FLASH dg_menu_item inner[] = {DG_MENU_READING("Level", &level, 2, " V"),
                                              DG_MENU_TEXT_READING("Name", label)};
static const DG_FLASH dg_menu_item outer[] = {
    DG_MENU_NUMBER("Level", &level, -32767, 32767, 9999, 1, "°C"), DG_MENU_SWITCH("Beep", &beep),
    DG_MENU_CHOICE("Mode", &mode, "Low\nHigh"), DG_MENU_TEXT("Name", label, ""),
    DG_MENU_PAGE("More", inner)};
static const DG_FLASH dg_menu_item settings = DG_MENU_PAGE("Settings", outer);

static void menus(void)
{
    dg_menu menu;
    (void)dg_menu_init(&menu, &settings);
    for (int i = 0; i < POINTS; i++) {
        dg_menu_handle(&menu, (dg_event)(given.at[i].x & 7));
        dg_menu_handle(&menu, given.at[i].y & 1 ? DG_EVENT_DOWN : DG_EVENT_SELECT);
    }
    (void)dg_menu_draw(&menu, &canvas, given.area, &dg_font_sans7, given.ink);
}

static void run(const char *name, void (*draw)(void))
{
    uint32_t sum = 0;
    for (int i = 0; i < CASES; i++) {
        choose_case();
        draw();
        for (size_t at = 0; at < sizeof dots; at++) {
            sum = (sum ^ dots[at]) * 16777619U;
        }
    }
    console_print(name);
    for (int shift = 24; shift >= 0; shift -= 8) {
        trace_hex((uint8_t)(sum >> shift));
    }
    console_print("\n");
}

int main(void)
{
    run("lines", lines);
    run("strokes", strokes);
    run("polygons", polygons);
    run("rectangles", rectangles);
    run("circles", circles);
    run("ellipses", ellipses);
    run("arcs", arcs);
    run("far shapes", far_shapes);
    run("floods", floods);
    run("blits", blits);
    run("text", text);
    run("widgets", widgets);
    run("charts and consoles", charts_and_consoles);
    run("menus", menus);
    console_exit(0);
}
