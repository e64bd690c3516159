/* Pin levels in, events out. Levels are strings, a character a call. */
#include <dotglass/input.h>
#include <string.h>

#include "support/check.h"

/* The result has "!" at each call that gave the event. */
static const char *press(dg_button *button, uint32_t start_ms, uint32_t pace_ms, const char *levels)
{
    static char events[64];
    size_t at = 0;
    for (; levels[at]; at++) {
        const uint32_t now_ms = start_ms + pace_ms * (uint32_t)at;
        const dg_event event = dg_button_update(button, levels[at] == '#', now_ms);
        cr_assert(event == DG_EVENT_NONE || event == DG_EVENT_LEFT);
        events[at] = event == DG_EVENT_NONE ? '.' : '!';
    }
    events[at] = '\0';
    return events;
}

Test(button, a_bouncing_press_gives_one_event_and_a_spike_none)
{
    dg_button button;
    dg_button_init(&button, DG_EVENT_LEFT, 0);
    cr_assert_str_eq(press(&button, 0, 10, ".##..#.#####.#..####...###"),
                     /*                 */ ".........!...............!");
    cr_assert_str_eq(press(&button, 1000, 1000, "###"), "...");
}

Test(button, repeats_after_the_hold_wherever_the_count_wraps)
{
    for (uint32_t before_wrap = 0; before_wrap < 300; before_wrap++) {
        dg_button button;
        dg_button_init(&button, DG_EVENT_LEFT, 30);
        button.hold_ms = 60;
        cr_assert_str_eq(press(&button, 0U - before_wrap, 10, "###############...#########"),
                         /*                                */ "..!.....!..!..!.....!.....!");
    }
}

Test(button, the_usual_times_are_exact_and_late_repeats_do_not_pile_up)
{
    dg_button button;
    dg_button_init(&button, DG_EVENT_LEFT, 100);
    cr_assert_str_eq(press(&button, 0, 19, "##"), "..");
    cr_assert_str_eq(press(&button, 20, 399, "##"), "!.");
    cr_assert_str_eq(press(&button, 420, 99, "##"), "!.");
    cr_assert_str_eq(press(&button, 70420, 1, "###"), "!..");
}

Test(button, a_repeat_that_falls_due_during_the_release_is_dropped)
{
    dg_button button;
    dg_button_init(&button, DG_EVENT_LEFT, 10);
    button.hold_ms = 10;
    cr_assert_str_eq(press(&button, 0, 10, "####......"), "..!!......");
}

/* A level is a digit, a + 2 * b. The result has "+" for up and "-" for down. */
static const char *turn(int steps_per_click, const char *levels)
{
    static char events[64];
    dg_encoder encoder;
    CHECK_OK(dg_encoder_init(&encoder, steps_per_click, *levels & 1, *levels & 2));
    size_t at = 0;
    for (; levels[at]; at++) {
        events[at] = ".+-"[dg_encoder_update(&encoder, levels[at] & 1, levels[at] & 2)];
    }
    events[at] = '\0';
    return events;
}

Test(encoder, clicks_in_each_detent)
{
    cr_assert_str_eq(turn(4, "3201320131023"), "....+...+...-");
    cr_assert_str_eq(turn(4, "013202310"), "....+...-");
    cr_assert_str_eq(turn(2, "320131023"), "..+.+.-.-");
    cr_assert_str_eq(turn(1, "32011023"), ".+++.---");
}

Test(encoder, bounce_and_a_turn_taken_back_give_nothing_more)
{
    cr_assert_str_eq(turn(4, "3232020101313"), "..........+..");
    cr_assert_str_eq(turn(4, "3201023"), ".......");
    cr_assert_str_eq(turn(2, "3232020"), "....+..");
}

Test(encoder, survives_a_missed_level)
{
    cr_assert_str_eq(turn(4, "3013213203"), "...+..+..+");
    cr_assert_str_eq(turn(4, "3023123"), "...-..-");
    cr_assert_str_eq(turn(4, "3031023"), "......-");
}

Test(encoder, refuses_other_steps)
{
    dg_encoder encoder;
    CHECK_FAILS(dg_encoder_init(&encoder, 3, true, true), DG_ERR_ARG, "not 3");
    CHECK_FAILS(dg_encoder_init(NULL, 4, true, true), DG_ERR_ARG, "NULL");
}
