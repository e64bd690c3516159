#include "thermostat.h"

#include <string.h>

/* Temperatures are in tenths of a degree Celsius. */
enum { COLDEST = 50, WARMEST = 300, STEP = 5 };
enum { MINUTES_A_STEP = 5, MINUTES_A_DAY = 24 * 60, SAMPLES = 56, TEXT_BYTES = 24 };
enum { MODE_OFF, MODE_MANUAL, MODE_AUTO };

/* ---- The settings, and the menu that edits them ---- */

static int target = 205, mode = MODE_MANUAL;
static int day_target = 210, night_target = 170, day_starts = 7, night_starts = 22;
static bool eco, locked;
static char name[12] = "Living room";

static int minute = 8 * 60, room = 186, outside = -35, heat; /* `heat` is a percentage. */
static int boost_minutes;

static void boost(void)
{
    boost_minutes = 60;
}

static const DG_FLASH dg_menu_item schedule_items[] = {
    DG_MENU_NUMBER("Day", &day_target, COLDEST, WARMEST, STEP, 1, "°C"),
    DG_MENU_NUMBER("Day from", &day_starts, 0, 11, 1, 0, ":00"),
    DG_MENU_NUMBER("Night", &night_target, COLDEST, WARMEST, STEP, 1, "°C"),
    DG_MENU_NUMBER("Night from", &night_starts, 12, 23, 1, 0, ":00"),
};

static const DG_FLASH dg_menu_item sensor_items[] = {
    DG_MENU_READING("Room", &room, 1, "°C"),
    DG_MENU_READING("Outside", &outside, 1, "°C"),
    DG_MENU_READING("Boiler", &heat, 0, "%"),
};

static const DG_FLASH dg_menu_item settings_items[] = {
    DG_MENU_NUMBER("Target", &target, COLDEST, WARMEST, STEP, 1, "°C"),
    DG_MENU_CHOICE("Mode", &mode, "Off\nManual\nAuto"),
    DG_MENU_SWITCH("Eco", &eco),
    DG_MENU_PAGE("Schedule", schedule_items),
    DG_MENU_SWITCH("Child lock", &locked),
    DG_MENU_TEXT("Name", name, ""),
    DG_MENU_PAGE("Sensors", sensor_items),
    DG_MENU_ACTION("Boost for 1 h", boost),
};

static const DG_FLASH dg_menu_item settings = DG_MENU_PAGE("Settings", settings_items);

static dg_menu menu;
static bool in_menu;
static dg_chart history;
static int samples[SAMPLES];

static int clamp(int value, int low, int high)
{
    return value < low ? low : value > high ? high : value;
}

void thermostat_handle(dg_event event)
{
    if (in_menu) {
        const dg_menu_result result = dg_menu_handle(&menu, event);
        in_menu = result != DG_MENU_CLOSED && result != DG_MENU_ACTED;
    } else if (event == DG_EVENT_SELECT) {
        in_menu = true;
    } else if ((event == DG_EVENT_UP || event == DG_EVENT_DOWN) && !locked) {
        target = clamp(target + (event == DG_EVENT_UP ? STEP : -STEP), COLDEST, WARMEST);
    }
}

/* ---- The room. Put your sensor and your valve here. ---- */

void thermostat_step(void)
{
    static int radiator, remainder;
    minute = (minute + MINUTES_A_STEP) % MINUTES_A_DAY;
    if (mode == MODE_AUTO && minute == day_starts * 60) {
        target = day_target;
    } else if (mode == MODE_AUTO && minute == night_starts * 60) {
        target = night_target;
    }
    heat = mode == MODE_OFF ? 0 : clamp((target - room) * 12 + 35, 0, eco ? 70 : 100);
    if (boost_minutes > 0) {
        boost_minutes -= MINUTES_A_STEP;
        heat = 100;
    }
    radiator += (heat - radiator) / 8;
    remainder += radiator - (room - outside) / 7;
    room += remainder / 20;
    remainder %= 20;
    dg_chart_add(&history, room);
}

dg_status thermostat_start(bool knob)
{
    dg_status status = dg_chart_init(&history, samples, SAMPLES);
    history.decimals = 1;
    if (status == DG_OK) {
        status = dg_menu_init(&menu, &settings);
        menu.knob = knob;
    }
    for (int i = 0; i < SAMPLES && status == DG_OK; i++) {
        thermostat_step();
    }
    return status;
}

/* ---- The screens. Each frame is drawn afresh, and the flush sends only what changed. ---- */

static char *reading(char *text, int value, int decimals, const char *unit)
{
    size_t length = strlen(dg_format_fixed(text, value, decimals));
    memcpy(text + length, unit, strlen(unit) + 1);
    return text;
}

/* 7:05 is formatted as 107.05, for the sake of its zeros. */
static const char *time_of_day(char *text)
{
    dg_format_fixed(text, 10000 + minute / 60 * 100 + minute % 60, 2);
    text[3] = ':';
    return text + 1;
}

static const char *link_icon(void)
{
    return locked ? DG_ICON_LOCK : DG_ICON_WIFI;
}

static const char *heat_icon(void)
{
    return mode == MODE_OFF && heat == 0 ? DG_ICON_POWER : DG_ICON_FLAME;
}

static void label(dg_canvas *canvas, int x, int baseline, const dg_font *font, const char *text)
{
    dg_draw_text(canvas, x, baseline - font->ascent, font, text, DG_INK_SET);
}

static void draw_menu(dg_canvas *canvas, const dg_font *font)
{
    dg_menu_draw(&menu, canvas, (dg_rect){0, 0, canvas->width, canvas->height}, font, DG_INK_SET);
}

void thermostat_paint_small(dg_canvas *canvas, void *fonts)
{
    const thermostat_fonts *with = fonts;
    const dg_font *font = with->text, *icons = with->icons;
    if (in_menu) {
        draw_menu(canvas, font);
        return;
    }
    const int right = canvas->width, side = right - 35;
    char text[TEXT_BYTES];
    label(canvas, 0, 8, font, name);
    label(canvas, side, 7, icons, link_icon());
    label(canvas, side + 13, 8, font, time_of_day(text));

    label(canvas, 0, 38, with->digits, reading(text, room, 1, "°"));
    label(canvas, side, 22, icons, DG_ICON_THERMOMETER);
    label(canvas, side + 13, 23, font, reading(text, target, 1, "°"));
    label(canvas, side, 36, icons, heat_icon());
    for (int bar = 0; bar < 8; bar++) {
        const int height = heat * 8 > bar * 100 ? bar + 2 : 1;
        dg_fill_rect(canvas, (dg_rect){side + 13 + 3 * bar, 37 - height, 2, height}, DG_INK_SET);
    }

    const dg_rect below = {0, 42, right, canvas->height - 42};
    if (with->axis) {
        dg_chart_draw(&history, canvas, below, with->axis, DG_INK_SET);
    } else {
        dg_draw_sparkline(canvas, below, samples, SAMPLES, 0, 0, DG_INK_SET);
    }
}

void thermostat_paint_large(dg_canvas *canvas, void *unused)
{
    (void)unused;
    const dg_font *font = &dg_font_sans13, *icons = &dg_font_icons16;
    if (in_menu) {
        draw_menu(canvas, font);
        return;
    }
    const int right = canvas->width - 6, dial = right - 55;
    char text[TEXT_BYTES];
    label(canvas, 6, 20, font, name);
    label(canvas, right - 72, 20, icons, link_icon());
    label(canvas, right - 44, 20, font, time_of_day(text));
    dg_fill_rect(canvas, (dg_rect){6, 27, right - 6, 1}, DG_INK_SET);

    dg_draw_text_styled(canvas, 4, 89, &dg_font_digits24, reading(text, room, 1, "°C"),
                        &(dg_text_style){.anchor = DG_ANCHOR_BASELINE, .scale = 2}, DG_INK_SET);
    label(canvas, 4, 120, icons, DG_ICON_THERMOMETER);
    label(canvas, 24, 120, font, reading(text, target, 1, "°"));
    label(canvas, 92, 120, icons, DG_ICON_SNOW);
    label(canvas, 114, 120, font, reading(text, outside, 1, "°"));
    dg_draw_gauge(canvas, (dg_rect){dial - 50, 36, 101, 76}, heat, 0, 100, DG_INK_SET);
    label(canvas, dial - 26, 122, icons, heat_icon());
    label(canvas, dial - 8, 122, font, reading(text, heat, 0, "%"));

    dg_chart_draw(&history, canvas, (dg_rect){6, 136, right - 6, canvas->height - 142},
                  &dg_font_sans9, DG_INK_SET);
}

void thermostat_paint_cells(dg_canvas *unused, void *display)
{
    dg_display *lcd = display;
    const int columns = dg_display_panel(lcd)->columns, rows = dg_display_panel(lcd)->rows;
    (void)unused;
    if (in_menu) {
        dg_menu_print(&menu, lcd, columns, rows, dg_hd44780_print);
        return;
    }
    const int top = rows < 4 ? 0 : 1;
    char text[TEXT_BYTES];
    if (rows < 4) {
        dg_hd44780_print(lcd, 0, 0, reading(text, room, 1, "°C"));
    } else {
        dg_hd44780_print(lcd, 0, 0, name);
        dg_hd44780_print(lcd, columns - 5, 0, time_of_day(text));
        dg_hd44780_big_digits(lcd, 0, 1, reading(text, room, 1, ""), 2);
        dg_hd44780_print(lcd, 11, 1, "°");
    }
    dg_hd44780_print(lcd, columns - 6, 2 * top, "→");
    dg_hd44780_print(lcd, columns - 5, 2 * top, reading(text, target, 1, "°"));
    if (rows > 1) {
        dg_hd44780_print(lcd, 0, rows - 1, "Heat");
        dg_hd44780_hbar(lcd, (dg_rect){5, rows - 1, columns - 5, 1}, heat, 0, 100);
    }
}
