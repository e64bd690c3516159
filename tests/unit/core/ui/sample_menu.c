#include "sample_menu.h"

#include <string.h>

#include "support/check.h"

sample_values sample;

static void count_call(void)
{
    sample.calls++;
}

static const dg_menu_item more[] = {
    DG_MENU_READING("Volts", &sample.volts, 2, " V"),
    DG_MENU_TEXT_READING("Größenordnung", sample.note),
};
static const dg_menu_item items[] = {
    DG_MENU_NUMBER("Level", &sample.level, -12, 21, 5, 1, "dB"),
    DG_MENU_SWITCH("Beep", &sample.beep),
    DG_MENU_CHOICE("Mode", &sample.mode, "Low\nMid\nHigh"),
    DG_MENU_TEXT("Name", sample.name, "ABC"),
    DG_MENU_PAGE("More", more),
    DG_MENU_ACTION("Go", count_call),
};
static const dg_menu_item root = DG_MENU_PAGE("Set", items);

dg_menu sample_menu(void)
{
    dg_menu menu;
    sample = (sample_values){.level = 10, .mode = 1, .volts = -5, .name = "AB", .note = "fine"};
    CHECK_OK(dg_menu_init(&menu, &root));
    return menu;
}

dg_menu_result press_keys(dg_menu *menu, const char *keys)
{
    static const char initials[] = " udlrsb";
    dg_menu_result result = DG_MENU_OPEN;
    for (; *keys; keys++) {
        result = dg_menu_handle(menu, (dg_event)(strchr(initials, *keys) - initials));
    }
    return result;
}
