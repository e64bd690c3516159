#include "core/os/input.h"
#include "support/check.h"
#include "support/scratch.h"

#include <stdlib.h>
#include <string.h>

#define BYTES(literal) literal, sizeof(literal) - 1

static dg_status decode(const char *bytes, size_t size, char **text)
{
    dg_input *input = NULL;
    CHECK_OK(dg_input_open_memory(&input, bytes, size, "sample"));
    dg_input_decode_text(input);
    size_t length = 0;
    dg_status status = dg_input_slurp(input, 1 << 20, (uint8_t **)text, &length);
    dg_input_close(input);
    return status;
}

static void expect_decoded(const char *bytes, size_t size, const char *want)
{
    char *text = NULL;
    CHECK_OK(decode(bytes, size, &text));
    cr_expect_str_eq(text, want);
    free(text);
}

Test(input, text_comes_out_as_utf8)
{
    expect_decoded(BYTES("Aü"), "Aü");
    expect_decoded(BYTES("\xEF\xBB\xBFGü"), "Gü");
    expect_decoded(BYTES("\xFF\xFEG\0\xFC\0\xAC\x20\x3D\xD8\x00\xDE"), "Gü€\U0001F600");
    expect_decoded(BYTES("\xFE\xFF\0G\0\xFC"), "Gü");
    expect_decoded(BYTES("G\0\xFC\0"), "Gü");
    expect_decoded(BYTES("\0G"), "G");
    expect_decoded(BYTES(""), "");
}

Test(input, long_utf16_crosses_the_buffer)
{
    enum { COUNT = 30000 };
    char *wide = malloc(2 + COUNT * 2);
    for (size_t i = 0; i <= COUNT; i++) {
        wide[2 * i] = i ? '\xAC' : '\xFF';
        wide[2 * i + 1] = i ? '\x20' : '\xFE';
    }
    char *text = NULL;
    CHECK_OK(decode(wide, 2 + COUNT * 2, &text));
    cr_expect_eq(strlen(text), 3 * (size_t)COUNT);
    cr_expect_str_eq(text + 3 * (COUNT - 2), "€€");
    free(text);
    free(wide);
}

Test(input, damaged_text_names_the_cause)
{
    char *text = NULL;
    CHECK_FAILS(decode(BYTES("\xFF\xFEG\0H"), &text), DG_ERR_FORMAT,
                "sample: the UTF-16 text ends");
    CHECK_FAILS(decode(BYTES("\xFF\xFE\x3D\xD8G\0"), &text), DG_ERR_FORMAT, "surrogate");
    CHECK_FAILS(decode(BYTES("\xFF\xFE\0\0G\0\0\0"), &text), DG_ERR_FORMAT, "UTF-32");
    cr_expect_null(text);
}

Test(input, the_limit_is_exact)
{
    for (size_t limit = 4; limit <= 5; limit++) {
        dg_input *input = NULL;
        uint8_t *bytes = NULL;
        size_t size = 0;
        CHECK_OK(dg_input_open(&input, test_write_text("five", "12345")));
        cr_expect_eq(dg_input_slurp(input, limit, &bytes, &size),
                     limit == 5 ? DG_OK : DG_ERR_LIMIT);
        free(bytes);
        dg_input_close(input);
    }
}

Test(input, missing_files_and_folders_are_named)
{
    dg_input *input = NULL;
    CHECK_FAILS(dg_input_open(&input, test_path("gone")), DG_ERR_NOT_FOUND,
                "gone: cannot open: No such file");
    CHECK_OK(dg_input_open(&input, test_path(".")));
    cr_expect_eq(dg_input_byte(input), DG_INPUT_END);
    CHECK_FAILS(dg_input_status(input), DG_ERR_IO, "Is a directory");
    dg_input_close(input);
}

Test(input, the_kind_is_told_without_taking_bytes)
{
    dg_input *input = NULL;
    CHECK_OK(dg_input_open_memory(&input, BYTES("\xFF\xD8\xFF\xE0"), "photo"));
    cr_expect_str_eq(dg_input_kind(input), "a JPEG image");
    cr_expect_eq(dg_input_byte(input), 0xFF);
    dg_input_close(input);
    CHECK_OK(dg_input_open_memory(&input, BYTES("BMW service due"), "note"));
    cr_expect_null(dg_input_kind(input));
    dg_input_close(input);
}
