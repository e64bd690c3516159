#include "terminal.h"
#include "outputs.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Of the passing frame, just above the cursor. */
static int lines_shown;

/* Whether standard output takes escapes. The size stays zero if it has none. */
static bool find_window(struct winsize *window)
{
    const char *kind = getenv("TERM");
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, window) == 0 && kind && strcmp(kind, "dumb") != 0;
}

/* Prints the view from line `*line` to just before `end`, and leaves in `*line` how far it got. */
static dg_status print_lines(dg_model *model, const arguments *given, int *line, int end)
{
    struct winsize window = {0};
    bool escapes = find_window(&window);
    const char *no_color = getenv("NO_COLOR");
    dg_terminal_config config = {
        .struct_size = sizeof config,
        .rotate = picture_rotation(given),
        .color = escapes && !(no_color && *no_color),
        .columns = window.ws_col,
        .at_ms = (uint32_t)given->number[OPTION_AT],
    };
    char *text = NULL;
    dg_status status = dg_preview_terminal(model, &text, &config);
    if (status != DG_OK) {
        return status;
    }
    const char *rest = text;
    for (int index = 0; *rest && index < end; index++) {
        size_t length = strcspn(rest, "\n");
        if (index == *line) {
            printf("%.*s\n", (int)length, rest);
            ++*line;
        }
        rest += length + (rest[length] != '\0');
    }
    dg_preview_free(text);
    return flush_standard_output();
}

dg_status draw_passing_frame(dg_model *model, const arguments *given)
{
    struct winsize window = {0};
    /* Lines of statistics would come between the frames. */
    if (!find_window(&window) || window.ws_row < 2 || given->number[OPTION_STATS]) {
        return DG_OK;
    }
    if (lines_shown) {
        printf("\033[%dA", lines_shown);
        lines_shown = 0;
    }
    return print_lines(model, given, &lines_shown, window.ws_row - 1);
}

dg_status draw_last_frame(dg_model *model, const arguments *given)
{
    int line = lines_shown;
    lines_shown = 0;
    return print_lines(model, given, &line, INT_MAX);
}

void print_warnings(void)
{
    for (const char *warning = dg_next_warning(); warning; warning = dg_next_warning()) {
        (void)fprintf(stderr, "dotglass: warning: %s\n", warning);
    }
}

dg_status flush_standard_output(void)
{
    return fflush(stdout) == 0 && !ferror(stdout)
               ? DG_OK
               : dg_fail(DG_ERR_IO, "standard output: cannot write: %s", strerror(errno));
}
