#include "script.h"
#include "support/scratch.h"

#include <string.h>

static uint64_t lines[8];
static size_t calls;

static dg_status note_line(uint64_t line, const char *words, void *context)
{
    (void)context;
    lines[calls++] = line;
    return strstr(words, "inverse") ? dg_fail(DG_ERR_IO, "enough") : DG_OK;
}

static dg_status replay(const char *text, uint16_t struct_size)
{
    dg_model *model = NULL;
    dg_replay_config config = {.struct_size = struct_size, .on_words = note_line};
    dg_status status = dg_trace_replay(&model, test_write_text("t", text), &config);
    dg_model_free(model);
    return status;
}

#define HEADER "dotglass-trace 1 ssd1306-128x64\n"

Test(explaining, words_carry_the_line_where_they_begin)
{
    CHECK_OK(replay(HEADER "cmd 1 81\ncmd 1 00\ndata 1 00\ndata 1 00\ncmd 1 af\nframe\n",
                    sizeof(dg_replay_config)));
    cr_expect_eq(calls, 4);
    cr_expect_arr_eq(lines, ((uint64_t[]){2, 4, 6, 7}), 4 * sizeof *lines);
}

Test(explaining, the_callback_can_end_the_replay)
{
    CHECK_FAILS(replay(HEADER "cmd 1 a7 af\n", sizeof(dg_replay_config)), DG_ERR_IO, "t:2: enough");
    cr_expect_eq(calls, 1);
}

Test(explaining, a_config_of_the_first_layout_has_no_callback)
{
    CHECK_OK(replay(HEADER "cmd 1 af\n", 0));
    CHECK_OK(replay(HEADER "cmd 1 af\n", offsetof(dg_replay_config, on_words)));
    CHECK_FAILS(replay(HEADER, sizeof(dg_replay_config) + 8), DG_ERR_VERSION, "struct_size");
    cr_expect_eq(calls, 0);
}
