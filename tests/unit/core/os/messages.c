#include "core/os/names.h"
#include "core/os/spec.h"
#include "support/check.h"

#include <stdlib.h>
#include <string.h>

Test(message, control_characters_and_bad_bytes_stay_text)
{
    dg_status status = dg_fail(DG_ERR_IO, "%s", "ü\x1b[2J\n\xff\xc2\x9b");
    cr_expect_str_eq(dg_error_message(status), "ü\\x1b[2J\\x0a\\xff\\xc2\\x9b");
}

Test(message, belongs_to_its_status)
{
    (void)dg_fail(DG_ERR_IO, "inner");
    (void)dg_fail(DG_ERR_IO, "outer: %s", dg_error_message(DG_ERR_IO));
    cr_expect_str_eq(dg_error_message(DG_ERR_IO), "outer: inner");
    cr_expect_str_eq(dg_error_message(DG_ERR_BUS), "the bus failed");
    cr_expect_str_eq(dg_error_message((dg_status)99), "unknown status");
}

Test(message, a_long_one_keeps_its_cause)
{
    const char *text = dg_error_message(dg_fail(DG_ERR_IO, "start%5000s: the cause", ""));
    cr_expect(strlen(text) < 1024 && strncmp(text, "start", 5) == 0 && strstr(text, "..."));
    cr_expect_str_eq(text + strlen(text) - 9, "the cause");
}

Test(warning, come_oldest_first_once_each_and_as_text)
{
    cr_expect_null(dg_next_warning());
    dg_warn("first %d", 1);
    dg_warn("%s", "second\x1b");
    dg_warn("first %d", 1);
    cr_expect_str_eq(dg_next_warning(), "first 1");
    cr_expect_str_eq(dg_next_warning(), "second\\x1b");
    cr_expect_null(dg_next_warning());
}

Test(warning, a_flood_keeps_the_first_and_says_that_it_dropped_the_rest)
{
    for (int i = 0; i < 1000; i++) {
        dg_warn("warning %07d", i);
    }
    for (int i = 0; i < 256; i++) {
        cr_assert_eq(strtol(dg_next_warning() + strlen("warning"), NULL, 10), i);
    }
    cr_expect_str_eq(dg_next_warning(), "more warnings were dropped");
    cr_expect_null(dg_next_warning());
}

static const char *fruit_at(size_t index, const void *context)
{
    static const char *const fruit[] = {"apple", "apply", "banana", NULL};
    (void)context;
    return fruit[index];
}

Test(names, the_nearest_are_suggested)
{
    CHECK_FAILS(dg_fail_unknown("fruit", "APPL", fruit_at, NULL), DG_ERR_NOT_FOUND,
                "unknown fruit 'APPL'; did you mean apple, apply?");
    CHECK_FAILS(dg_fail_unknown("fruit", "bnaana", fruit_at, NULL), DG_ERR_NOT_FOUND,
                "mean banana?");
    CHECK_FAILS(dg_fail_unknown("fruit", "kiwi", fruit_at, NULL), DG_ERR_NOT_FOUND,
                "known are apple, apply, banana");
}

static const char *hundred_at(size_t index, const void *context)
{
    (void)context;
    return index < 100 ? "blackberry" : NULL;
}

Test(names, a_long_list_ends_at_a_whole_name_and_counts_the_rest)
{
    CHECK_FAILS(dg_fail_unknown("fruit", "kiwi", hundred_at, NULL), DG_ERR_NOT_FOUND,
                ", blackberry and 42 more");
}

Test(spec, splits_and_trims)
{
    dg_spec spec;
    const char *key = NULL;
    const char *value = NULL;
    CHECK_OK(dg_spec_begin(&spec, "bus", " head , a = 1=2 ,,bare"));
    cr_expect_str_eq(spec.head, "head");
    cr_expect(dg_spec_next(&spec, &key, &value) && !strcmp(key, "a") && !strcmp(value, "1=2"));
    cr_expect(dg_spec_next(&spec, &key, &value) && !strcmp(key, "bare") && !value);
    cr_expect_not(dg_spec_next(&spec, &key, &value));
}

Test(spec, numbers_are_never_misread)
{
    uint32_t numbers[2];
    size_t count = 0;
    CHECK_OK(dg_spec_numbers("key", "010:0X1f", 255, numbers, 2, &count));
    cr_expect(count == 2 && numbers[0] == 10 && numbers[1] == 31);
    const char *bad[] = {"",  "256", "-1", "1x", "0x", "1f", "1:", "1:2:3", "99999999999999999999",
                         NULL};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        CHECK_FAILS(dg_spec_number("key", bad[i], 255, numbers), DG_ERR_ARG, "key needs");
        CHECK_FAILS(dg_spec_numbers("key", bad[i], 255, numbers, 2, &count), DG_ERR_ARG,
                    "key needs");
    }
}
