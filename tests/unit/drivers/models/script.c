#include "script.h"

#include "support/picture.h"
#include "support/scratch.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *panel_string, *start_script;
static dg_model *model;
static char explained[8192];
static long pause_us;

void script_begin(const char *panel, const char *start)
{
    panel_string = panel;
    start_script = start;
}

static void write_data(FILE *trace, const char *list)
{
    (void)fputs("data 1", trace);
    for (char *end = NULL; *list == '=' || *list == ','; list = end) {
        long byte = strtol(list + 1, &end, 16);
        for (long count = *end == '*' ? strtol(end + 1, &end, 10) : 1; count > 0; count--) {
            (void)fprintf(trace, " %lx", byte);
        }
    }
}

static void write_script(FILE *trace, const char *script)
{
    char word[200];
    for (int length = 0; sscanf(script, "%199s%n", word, &length) == 1; script += length) {
        if (word[0] == '=') {
            write_data(trace, word);
        } else if (word[0] == 'p') {
            pause_us = strtol(word + 1, NULL, 10);
        } else if (word[0] == 'w') {
            (void)fprintf(trace, "wait %s000", word + 1);
        } else if (word[0] == 'n') {
            (void)fprintf(trace, "nibble 1 %s", word + 1);
        } else {
            (void)fprintf(trace, "%s%s", word[0] == 'r' ? "" : "cmd 1 ", word);
        }
        (void)fprintf(trace, "\nwait %ld\n", pause_us * 1000);
    }
}

static dg_status keep_words(uint64_t line, const char *words, void *context)
{
    (void)line, (void)context;
    size_t length = strlen(explained);
    (void)snprintf(explained + length, sizeof explained - length, "%s\n", words);
    return DG_OK;
}

static dg_status replay(const char *script)
{
    FILE *trace = fopen(test_path("script"), "w");
    cr_assert_not_null(trace);
    pause_us = 0;
    (void)fprintf(trace, "dotglass-trace 1 %s\n", panel_string);
    write_script(trace, start_script);
    write_script(trace, script);
    cr_assert_eq(fclose(trace), 0);
    while (dg_next_warning()) {
    }
    explained[0] = '\0';
    dg_model_free(model);
    dg_replay_config config = {.struct_size = sizeof config, .on_words = keep_words};
    return dg_trace_replay(&model, test_path("script"), &config);
}

dg_model *script_play(const char *script)
{
    dg_status status = replay(script);
    cr_assert_eq(status, DG_OK, "'%s': %s", script, dg_error_message(status));
    return model;
}

static const char *read_range(const char *text, int *first, int *count)
{
    char *end = NULL;
    *first = (int)strtol(text, &end, 10);
    *count = *end == '-' ? (int)strtol(end + 1, &end, 10) - *first + 1 : 1;
    return end + (*end != '\0');
}

void expect_dots(const char *script, const char *dots)
{
    const dg_canvas *glass = dg_model_glass(script_play(script), 0);
    dg_canvas *want = NULL;
    CHECK_OK(dg_canvas_new(&want, glass->width, glass->height));
    for (const char *rest = dots; *rest;) {
        dg_rect area;
        rest = read_range(read_range(rest, &area.x, &area.width), &area.y, &area.height);
        dg_fill_rect(want, area, DG_INK_SET);
    }
    int wrong = test_wrong_dots(glass, want);
    cr_expect_eq(wrong, 0, "%s '%s': %d dots differ from '%s'", panel_string, script, wrong, dots);
    dg_canvas_free(want);
}

void expect_dot_count(const char *script, int count)
{
    const dg_canvas *glass = dg_model_glass(script_play(script), 0);
    int set = 0;
    for (int dot = 0; dot < glass->width * glass->height; dot++) {
        set += test_dot(glass, dot % glass->width, dot / glass->width);
    }
    cr_expect_eq(set, count, "%s '%s': %d dots are set, not %d", panel_string, script, set, count);
}

void expect_refusal(const char *script, const char *phrase)
{
    dg_status status = replay(script);
    cr_expect(status == DG_ERR_PROTOCOL && strstr(dg_error_message(status), phrase), "%s '%s': %s",
              panel_string, script, dg_error_message(status));
}

void expect_warning(const char *script, const char *phrase)
{
    script_play(script);
    const char *warning = dg_next_warning();
    while (warning && phrase && !strstr(warning, phrase)) {
        warning = dg_next_warning();
    }
    cr_expect_eq(!warning, !phrase, "%s '%s': %s", panel_string, script,
                 warning ? warning : "no such warning");
}

void expect_words(const char *script, const char *words)
{
    script_play(script);
    size_t length = strlen(explained), wanted = strlen(words);
    cr_expect_str_eq(explained + (length > wanted ? length - wanted : 0), words);
}
