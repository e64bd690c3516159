/* A menu's numbers, labels and place, then events. The same input feeds a chart and a console.
 * Variables change only when the menu says so, and nothing is drawn outside the area. */
#include "fuzz.h"

#include "core/text/unicode.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH = 100, HEIGHT = 48, NAME_BYTES = 6 };

typedef struct {
    int number, choice;
    bool on;
    char name[NAME_BYTES];
} variables;

typedef struct {
    variables values;
    dg_menu menu;
    dg_chart chart;
    dg_console console;
} screen;

/* Stands in for the display that dg_menu_print() passes on. */
typedef struct {
    int columns, rows;
} cells;

static dg_status print_inside(struct dg_display *display, int column, int row, const char *text)
{
    const cells *size = (const cells *)(void *)display;
    FUZZ_CHECK(column >= 0 && column <= size->columns && row >= 0 && row < size->rows);
    while (*text) {
        FUZZ_CHECK(dg_utf8_next(&text) != '\n');
    }
    return DG_OK;
}

static bool same_values(const variables *one, const variables *other)
{
    return one->number == other->number && one->choice == other->choice && one->on == other->on &&
           memcmp(one->name, other->name, sizeof one->name) == 0;
}

static void handle(screen *shown, dg_event event)
{
    const variables before = shown->values;
    const dg_menu_result result = dg_menu_handle(&shown->menu, event);
    const dg_menu_item *item = dg_menu_selected(&shown->menu);
    if (result != DG_MENU_STORED) {
        FUZZ_CHECK(same_values(&before, &shown->values));
    } else if (item->kind == DG_MENU_KIND_NUMBER) {
        FUZZ_CHECK(shown->values.number >= item->low && shown->values.number <= item->high);
    } else if (item->kind == DG_MENU_KIND_CHOICE) {
        FUZZ_CHECK(shown->values.choice >= 0 && shown->values.choice < 3);
    }
    FUZZ_CHECK(memchr(shown->values.name, '\0', NAME_BYTES));
    FUZZ_CHECK(!shown->menu.editing || item->kind >= DG_MENU_KIND_NUMBER);
}

static void draw(const screen *shown, const dg_font *font, dg_rect area, unsigned which)
{
    dg_canvas *canvas = NULL;
    FUZZ_OK(dg_canvas_new(&canvas, WIDTH, HEIGHT));
    FUZZ_OK(which == 0   ? dg_menu_draw(&shown->menu, canvas, area, font, DG_INK_SET)
            : which == 1 ? dg_chart_draw(&shown->chart, canvas, area, font, DG_INK_SET)
                         : dg_console_draw(&shown->console, canvas, area, font, DG_INK_SET));
    FUZZ_CHECK(fuzz_rect_holds(area, fuzz_ink(canvas)));
    fuzz_check_spare_bits(canvas);
    dg_canvas_free(canvas);
}

/* A byte below 0x80 is an event; the others take arguments. */
static void play(screen *shown, const dg_font *font, dg_rect area, fuzz_input input)
{
    while (input.size) {
        const unsigned kind = fuzz_byte(&input);
        if (kind < 0x80) {
            handle(shown, (dg_event)(kind % 8));
        } else if (kind % 8 < 3) {
            draw(shown, font, area, kind % 8);
        } else if (kind % 8 == 3) {
            cells size = {.columns = fuzz_byte(&input) + 1};
            size.rows = fuzz_byte(&input) + 1;
            FUZZ_OK(dg_menu_print(&shown->menu, (struct dg_display *)(void *)&size, size.columns,
                                  size.rows, print_inside));
        } else if (kind % 8 == 4) {
            dg_chart_add(&shown->chart, fuzz_int(&input));
        } else if (kind % 8 == 5) {
            shown->chart.low = fuzz_int(&input);
            shown->chart.high = fuzz_int(&input);
            shown->chart.decimals = fuzz_byte(&input) % 10;
        } else if (kind % 8 == 6) {
            char *text = fuzz_string(fuzz_take(&input, fuzz_byte(&input)));
            dg_console_write(&shown->console, text);
            free(text);
        } else {
            area = fuzz_rect(&input);
        }
    }
}

static dg_status run(screen *shown, const fuzz_call *call, const char *label, fuzz_input input)
{
    variables *values = &shown->values;
    const int *n = call->n;
    const dg_menu_item inner[] = {
        DG_MENU_TEXT(label, values->name, call->text),
        DG_MENU_READING("Now", &values->number, (uint8_t)n[3], call->text),
        DG_MENU_TEXT_READING(call->text, label),
        DG_MENU_ACTION(label, NULL),
    };
    const dg_menu_item items[] = {
        DG_MENU_NUMBER(label, &values->number, n[0], n[1], n[2], (uint8_t)n[3], call->text),
        DG_MENU_CHOICE("Mode", &values->choice, "Off\n\nGr\xC3\xBCn"),
        DG_MENU_SWITCH(label, &values->on),
        DG_MENU_PAGE(label, inner),
    };
    const dg_menu_item root = DG_MENU_PAGE(label, items);
    const dg_status status = fuzz_explained(dg_menu_init(&shown->menu, &root));
    if (status == DG_OK) {
        dg_display *module = NULL;
        if (call->flags & 2) {
            FUZZ_OK(dg_display_open(&module, "hd44780-20x4", &(dg_open_config){.bus = "null"}));
        }
        const dg_font *font = call->flags & 4 ? &dg_font_sans9 : &dg_font_5x7;
        shown->menu.knob = call->flags & 1;
        play(shown, module ? dg_hd44780_font(module) : font, (dg_rect){0, 0, WIDTH, 32}, input);
        FUZZ_OK(dg_display_close(module));
    }
    return status;
}

dg_status fuzz_ui(fuzz_input input)
{
    const fuzz_call call = fuzz_next_call(&input);
    char *label = fuzz_string(fuzz_line(&input));
    screen shown = {.values = {.number = call.n[4], .choice = call.n[5]}};
    memcpy(shown.values.name, label, strnlen(label, NAME_BYTES - 1));
    const size_t room = call.kind + 8U;
    int *samples = fuzz_block(room * sizeof *samples);
    char *text = fuzz_block(room);
    FUZZ_OK(dg_chart_init(&shown.chart, samples, room));
    FUZZ_OK(dg_console_init(&shown.console, text, room));
    const dg_status status = run(&shown, &call, label, input);
    free(text);
    free(samples);
    free(label);
    return status;
}
