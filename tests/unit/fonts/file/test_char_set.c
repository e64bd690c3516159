/* Which characters a generated font keeps. */
#include "fonts/file/char_set.h"
#include "unit/core/text/sample.h"

/* `want` leaves out the space and the placeholder. */
static void expect_kept(const char *chars, const char *text, const char *want)
{
    uint32_t *codes = NULL;
    size_t count = 0;
    const dg_font_export_config config = {.chars = chars, .text = text};
    CHECK_OK(dg_choose_chars(&codes, &count, &dg_font_5x7, &config, "out.c"));
    cr_assert(codes[0] == ' ' && codes[count - 1] == 0xFFFD);
    char kept[256] = "";
    char *end = kept;
    for (size_t i = 1; i < count - 1; i++) {
        end = put_code(end, codes[i]);
    }
    cr_expect_str_eq(kept, want);
    free(codes);
}

Test(char_set, a_list_of_numbers_is_of_code_points)
{
    expect_kept("48-57", NULL, "0123456789");
    expect_kept("0x41-0x43,0XB0", NULL, "ABC°");
    expect_kept("U+416", NULL, "Ж");
    expect_kept("u+410-U+411, 120-122,U+4a-4C", NULL, "JKLxyzАБ");
    cr_expect_null(dg_next_warning());
}

Test(char_set, any_other_list_is_of_characters)
{
    expect_kept("0-9", NULL, "0123456789");
    expect_kept("0123456789", NULL, "0123456789");
    expect_kept("1-3a-c", NULL, "123abc");
    expect_kept("10,20", NULL, ",012");
    expect_kept("0x", NULL, "0x");
    cr_expect_null(dg_next_warning());
}

Test(char_set, characters_that_look_like_numbers_get_a_warning)
{
    static const char *const lists[][2] = {
        {"32-255,300", ",0235"}, {"0-255", "0125"},      {"32 - 99", "239"},
        {"U+41,z", "+,14Uz"},    {"0x41 0x42", "0124x"}, {"11-3", "123"},
    };
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++) {
        expect_kept(lists[i][0], NULL, lists[i][1]);
        const char *warning = dg_next_warning();
        cr_expect(warning && strstr(warning, "is read as characters"), "%s", lists[i][0]);
    }
}

Test(char_set, bad_code_points_are_refused)
{
    const char *path = test_path("font.c");
    CHECK_FAILS(dg_font_export(&dg_font_5x7, path, NULL, "57-48"), DG_ERR_ARG, "'57-48' runs back");
    CHECK_FAILS(dg_font_export(&dg_font_5x7, path, NULL, "0x100000041"), DG_ERR_ARG, "U+10FFFF");
    CHECK_FAILS(dg_font_export(&dg_font_5x7, path, NULL, "0x41,U+6E29"), DG_ERR_NOT_FOUND,
                "lacks 'U+6E29'");
}

Test(char_set, a_text_has_no_ranges_and_may_hold_what_the_font_lacks)
{
    expect_kept("1-3", "Wi-Fi\n\te" ACUTE, "-123FWeié");
    expect_kept(NULL, "", "");
    cr_expect_null(dg_next_warning());
    expect_kept(NULL, "温a温度", "a");
    cr_expect_str_eq(dg_next_warning(),
                     "out.c: left out, as the font lacks them: 温 (U+6E29) 度 (U+5EA6)");
}
