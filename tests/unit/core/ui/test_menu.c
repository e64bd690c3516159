/* What events do to a menu and its variables. */
#include <limits.h>
#include <string.h>

#include "sample_menu.h"
#include "support/check.h"

static const char *selected_after(const char *keys)
{
    dg_menu menu = sample_menu();
    press_keys(&menu, keys);
    return dg_menu_selected(&menu)->label;
}

static sample_values after(const char *keys)
{
    dg_menu menu = sample_menu();
    press_keys(&menu, keys);
    cr_assert_not(menu.editing, "%s", keys);
    return sample;
}

Test(menu, moves_round_a_page_and_in_and_out_of_others)
{
    static const char *const cases[][2] = {
        {"", "Level"},     {"d", "Beep"},        {"u", "Set"},       {"uu", "Go"},
        {"uud", "Set"},    {"dddds", "Volts"},   {"ddddr", "Volts"}, {"ddddsu", "More"},
        {"ddddsbd", "Go"}, {"ddddsld", "Go"},    {"ddddsusd", "Go"}, {"ddddsurd", "Volts"},
        {"rd", "Beep"},    {"ddddsssb", "More"}, {"ddb", "Level"},   {"ddddsdbs", "Volts"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cr_assert_str_eq(selected_after(cases[i][0]), cases[i][1], "%s", cases[i][0]);
    }
}

Test(menu, says_what_an_event_did)
{
    static const struct {
        const char *keys;
        dg_menu_result result;
    } cases[] = {{"s", DG_MENU_OPEN},      {"ss", DG_MENU_STORED},     {"sb", DG_MENU_OPEN},
                 {"ds", DG_MENU_STORED},   {"uus", DG_MENU_ACTED},     {"uur", DG_MENU_OPEN},
                 {"b", DG_MENU_CLOSED},    {"l", DG_MENU_CLOSED},      {"us", DG_MENU_CLOSED},
                 {"ddddsb", DG_MENU_OPEN}, {"dddssss", DG_MENU_STORED}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        dg_menu menu = sample_menu();
        cr_assert_eq(press_keys(&menu, cases[i].keys), cases[i].result, "%s", cases[i].keys);
        cr_assert_eq(sample.calls, cases[i].result == DG_MENU_ACTED);
    }
}

Test(menu, a_number_changes_only_on_select_and_stops_at_its_ends)
{
    dg_menu menu = sample_menu();
    press_keys(&menu, "su");
    cr_assert(menu.editing && sample.level == 10);
    cr_assert_eq(after("sus").level, 15);
    cr_assert_eq(after("srrls").level, 15);
    cr_assert_eq(after("suub").level, 10);
    cr_assert_eq(after("suubss").level, 10);
    cr_assert_eq(after("suuuus").level, 21);
    cr_assert_eq(after("sdddds").level, -10);
    cr_assert_eq(after("sdddddds").level, -12);
}

Test(menu, a_number_may_span_all_ints)
{
    static int value = INT_MAX - 1;
    static const dg_menu_item items[] = {
        DG_MENU_NUMBER("", &value, INT_MIN, INT_MAX, INT_MAX, 0, "")};
    static const dg_menu_item root = DG_MENU_PAGE("", items);
    dg_menu menu;
    CHECK_OK(dg_menu_init(&menu, &root));
    press_keys(&menu, "sudds");
    cr_assert_eq(value, -INT_MAX);
    press_keys(&menu, "sdds");
    cr_assert_eq(value, INT_MIN);
}

Test(menu, values_out_of_range_are_brought_in_by_an_edit)
{
    dg_menu menu = sample_menu();
    sample.level = 99;
    sample.mode = 3;
    press_keys(&menu, "sdsddss");
    cr_assert(sample.level == 16 && sample.mode == 2);
}

Test(menu, a_switch_flips_and_a_choice_goes_round)
{
    cr_assert(after("ds").beep);
    cr_assert_not(after("dss").beep);
    cr_assert_eq(after("ddsus").mode, 2);
    cr_assert_eq(after("ddsuus").mode, 0);
    cr_assert_eq(after("ddsdds").mode, 2);
    cr_assert_eq(after("ddsub").mode, 1);
}

Test(menu, a_text_is_edited_by_character_and_stored_at_its_end_mark)
{
    static const char *const cases[][2] = {
        {"dddsusss", "BB"},    {"dddsssusdss", "ABAC"}, {"dddssuus", "A"},
        {"dddsds", ""},        {"dddsdusss", "AB"},     {"dddsususb", "AB"},
        {"dddsrrrluss", "AC"}, {"dddsllusss", "BB"},    {"dddsssususuus", "ABAA"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const sample_values values = after(cases[i][0]);
        cr_assert_str_eq(values.name, cases[i][1], "%s", cases[i][0]);
    }
}

Test(menu, an_edit_never_splits_a_character)
{
    dg_menu menu = sample_menu();
    memcpy(sample.name, "éAB", sizeof "éAB");
    press_keys(&menu, "dddsub");
    cr_assert_str_eq(sample.name, "éAB");
    press_keys(&menu, "sssss");
    cr_assert_str_eq(sample.name, "?AB");
}

Test(menu, a_knob_turned_up_goes_down_the_page_and_raises_a_number)
{
    dg_menu menu = sample_menu();
    menu.knob = true;
    press_keys(&menu, "susu");
    cr_assert_eq(sample.level, 15);
    cr_assert_str_eq(dg_menu_selected(&menu)->label, "Beep");
}

Test(menu, other_events_change_nothing)
{
    dg_menu menu = sample_menu();
    press_keys(&menu, "su");
    cr_assert_eq(dg_menu_handle(&menu, DG_EVENT_NONE), DG_MENU_OPEN);
    cr_assert_eq(dg_menu_handle(&menu, DG_EVENT_CLOSE), DG_MENU_OPEN);
    press_keys(&menu, "s");
    cr_assert_eq(sample.level, 15);
}

Test(menu, a_mistake_in_the_table_is_named)
{
    static int number;
    static char text[DG_MENU_MAX_TEXT + 1];
    static const struct {
        dg_menu_item item[1];
        const char *phrase;
    } cases[] = {
        {{DG_MENU_NUMBER("N", &number, 1, 0, 1, 0, "")}, "'N' needs a step"},
        {{DG_MENU_NUMBER("N", &number, 0, 1, 0, 0, "")}, "'N' needs a step"},
        {{DG_MENU_READING("R", &number, 10, "")}, "'R' has more than 9"},
        {{DG_MENU_SWITCH("S", (bool *)NULL)}, "'S' lacks its variable"},
        {{DG_MENU_NAMED_SWITCH("S", &sample.beep, "No/Yes")}, "'S' needs two names"},
        {{DG_MENU_NAMED_SWITCH("S", &sample.beep, "A\nB\nC")}, "'S' needs two names"},
        {{DG_MENU_CHOICE("C", &number, "")}, "'C' needs 1 to 255 names"},
        {{{"T", "", text, .high = 17, .kind = DG_MENU_KIND_TEXT}}, "'T' needs room for 1 to 16"},
        {{DG_MENU_TEXT("T", text, "aä")}, "only printable ASCII"},
        {{DG_MENU_TEXT("T", text, "aba")}, "each once"},
        {{DG_MENU_ACTION(NULL, NULL)}, "no label"},
        {{{.kind = DG_MENU_KIND_TEXT + 1, .label = "K"}}, "unknown kind"},
        {{{.label = "P"}}, "'P' needs 1 to 255 items"},
    };
    dg_menu menu;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const dg_menu_item root = DG_MENU_PAGE("", cases[i].item);
        CHECK_FAILS(dg_menu_init(&menu, &root), DG_ERR_ARG, cases[i].phrase);
    }
    CHECK_FAILS(dg_menu_init(&menu, cases[0].item), DG_ERR_ARG, "a page to start at");
}

Test(menu, pages_nest_six_deep_and_no_more)
{
    dg_menu_item pages[DG_MENU_MAX_DEPTH + 2] = {[DG_MENU_MAX_DEPTH + 1] =
                                                     DG_MENU_ACTION("", NULL)};
    for (int depth = 0; depth <= DG_MENU_MAX_DEPTH; depth++) {
        pages[depth] = (dg_menu_item){.label = "P", .high = 1, .items = &pages[depth + 1]};
    }
    dg_menu menu;
    CHECK_FAILS(dg_menu_init(&menu, &pages[0]), DG_ERR_ARG, "too deep");
    CHECK_OK(dg_menu_init(&menu, &pages[1]));
    cr_assert_eq(press_keys(&menu, "ssssss"), DG_MENU_ACTED);
    cr_assert_eq(press_keys(&menu, "bbbbb"), DG_MENU_OPEN);
    cr_assert_eq(press_keys(&menu, "b"), DG_MENU_CLOSED);
}
