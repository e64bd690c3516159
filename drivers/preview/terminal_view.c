/* The live view in a terminal. The glass is pinned to the top of the screen by a scrolling region,
 * so whatever the program prints scrolls beneath it, and both are still there after it ends. Only
 * the lines that changed are sent, which keeps it quick over SSH. */
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "core/arithmetic.h"
#include "core/os/out_of_memory.h"
#include "core/os/output.h"
#include "drivers/preview/terminal.h"
#include "drivers/preview/tty.h"
#include "drivers/preview/view.h"

/* Beneath the glass are the figures, and a scrolling region needs two lines. */
enum { LINES_BENEATH = 3, USUAL_COLUMNS = 80, USUAL_LINES = 24 };

/* The Escape key sends what an arrow key starts with, so it is known by the silence after it. */
enum { SILENT_POLLS = 4 };
typedef enum key_state { BETWEEN_KEYS, AFTER_ESCAPE, IN_SEQUENCE } key_state;

typedef struct terminal_view {
    dg_view view;
    int file;
    bool color;
    dg_point size; /* Columns and lines. */
    char *shown;   /* The glass's text. NULL: the screen has to be laid out afresh. */
    key_state state;
    int silent_polls;
} terminal_view;

static dg_point size_of(int file)
{
    struct winsize size = {0};
    (void)ioctl(file, TIOCGWINSZ, &size);
    return size.ws_col && size.ws_row ? (dg_point){size.ws_col, size.ws_row}
                                      : (dg_point){USUAL_COLUMNS, USUAL_LINES};
}

static void take_byte(terminal_view *self, uint8_t byte)
{
    static const dg_event arrows[] = {DG_EVENT_UP, DG_EVENT_DOWN, DG_EVENT_RIGHT, DG_EVENT_LEFT};
    if (self->state == IN_SEQUENCE) {
        self->state = byte >= '@' ? BETWEEN_KEYS : IN_SEQUENCE;
        dg_view_post(&self->view, byte >= 'A' && byte <= 'D' ? arrows[byte - 'A'] : DG_EVENT_NONE);
    } else if (self->state == AFTER_ESCAPE && (byte == '[' || byte == 'O')) {
        self->state = IN_SEQUENCE;
    } else {
        dg_view_post(&self->view, self->state == AFTER_ESCAPE ? DG_EVENT_BACK : DG_EVENT_NONE);
        self->state = byte == '\033' ? AFTER_ESCAPE : BETWEEN_KEYS;
        dg_view_post(&self->view, byte == '\033' ? DG_EVENT_NONE : dg_event_of_character(byte));
    }
}

static void read_keys(terminal_view *self)
{
    struct pollfd keys = {.fd = self->file, .events = POLLIN};
    uint8_t bytes[64];
    const ssize_t count = poll(&keys, 1, 0) == 1 ? read(self->file, bytes, sizeof bytes) : 0;
    for (ssize_t i = 0; i < count; i++) {
        take_byte(self, bytes[i]);
    }
    self->silent_polls = count > 0 ? 0 : dg_min(self->silent_polls + 1, SILENT_POLLS);
    if (self->state == AFTER_ESCAPE && self->silent_polls == SILENT_POLLS) {
        self->state = BETWEEN_KEYS;
        dg_view_post(&self->view, DG_EVENT_BACK);
    }
    if (keys.revents & POLLHUP) {
        dg_view_post(&self->view, DG_EVENT_CLOSE);
    }
}

static void poll_terminal(dg_view *view)
{
    terminal_view *self = (terminal_view *)view;
    if (!dg_tty_is_borrowed()) {
        return;
    }
    const dg_point size = size_of(self->file);
    if (dg_tty_was_stopped() || size.x != self->size.x || size.y != self->size.y) {
        self->size = size;
        free(self->shown);
        self->shown = NULL;
        view->news->stale = true;
    }
    read_keys(self);
}

/* Scrolls what was on the screen into the terminal's history, rather than erasing it. */
static void lay_out(dg_output *output, const char *text, int screen_lines)
{
    int first_free_line = 2;
    for (; *text; text++) {
        first_free_line += *text == '\n';
    }
    dg_output_print(output, "\0337\033[r\0338");
    for (int line = 0; line < screen_lines; line++) {
        dg_output_print(output, "\n");
    }
    dg_output_print(output, "\033[H\033[J\033[%dr\033[%dH", first_free_line, first_free_line);
}

static void compose(const terminal_view *self, dg_output *output, const char *text,
                    const char *figures)
{
    static const char help[] = "   Keys: arrows, Enter, Esc; q closes";
    if (!self->shown) {
        lay_out(output, text, self->size.y);
    }
    dg_output_print(output, "\0337");
    int line = 1;
    for (const char *old = self->shown; *text; line++) {
        const size_t length = strcspn(text, "\n");
        if (!old || strncmp(old, text, length + 1) != 0) {
            dg_output_print(output, "\033[%dH%.*s", line, (int)length, text);
        }
        text += length + 1;
        old = old ? strchr(old, '\n') + 1 : NULL;
    }
    const bool help_fits = strlen(figures) + sizeof help < (size_t)self->size.x;
    dg_output_print(output, "\033[%dH %.*s%s\033[K\0338", line, dg_max(self->size.x - 2, 0),
                    figures, help_fits ? help : "");
}

/* One write, so that nothing which the program prints gets into the middle. */
static void draw_terminal(dg_view *view, const dg_snapshot *snapshot, const char *figures)
{
    terminal_view *self = (terminal_view *)view;
    char *text = NULL;
    dg_output *output = NULL;
    uint8_t *bytes = NULL;
    size_t size = 0;
    if (dg_snapshot_text(&text, snapshot, self->color, self->size.x,
                         dg_max(self->size.y - LINES_BENEATH, 1)) == DG_OK &&
        dg_output_open_memory(&output) == DG_OK) {
        compose(self, output, text, figures);
        (void)dg_output_take(output, &bytes, &size);
    }
    const bool sent =
        bytes && dg_tty_is_borrowed() && write(self->file, bytes, size) == (ssize_t)size;
    free(bytes);
    free(self->shown);
    self->shown = sent ? text : NULL;
    if (!sent) {
        free(text);
    }
}

static void close_terminal(dg_view *view)
{
    dg_tty_give_back();
    free(((terminal_view *)view)->shown);
    free(view);
}

dg_status dg_terminal_view_open(dg_view **view, dg_view_news *news, const dg_snapshot *first)
{
    terminal_view *self = calloc(1, sizeof *self);
    if (!self) {
        return dg_out_of_memory("the terminal view");
    }
    const dg_status status = dg_tty_borrow(&self->file);
    if (status != DG_OK) {
        free(self);
        return status;
    }
    const char *no_color = getenv("NO_COLOR");
    self->view = (dg_view){news, poll_terminal, draw_terminal, close_terminal};
    self->color = !(no_color && *no_color);
    self->size = size_of(self->file);
    /* At once, so that the program's first words land beneath the glass. */
    draw_terminal(&self->view, first, "");
    *view = &self->view;
    return DG_OK;
}
