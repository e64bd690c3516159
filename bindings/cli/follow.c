/* Only the newest text is kept. When the input pauses, the lines that have scrolled off the top are
 * dropped and the rest is drawn afresh; the flush then sends just what changed. */
#include "follow.h"
#include "escapes.h"
#include "glass.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum {
    KEPT_BYTES = 1 << 16, /* Half of this is more than any screen holds. */
    PAUSE_MS = 20,
    BLANK_PAUSE_MS = 250, /* A script's form feed may come well before its text. */
    FLOOD_MS = 1000,      /* Input that never pauses is shown this often. */
    IDLE_MS = 100
};

typedef struct {
    const arguments *given;
    dg_display *display;
    const dg_font *font;
    bool after_return;
    size_t length;
    char text[KEPT_BYTES + 1];  /* As it came. */
    char plain[KEPT_BYTES + 1]; /* As it is shown. */
} follower;

static volatile sig_atomic_t ending_signal;

static void note_signal(int number)
{
    ending_signal = number;
}

static int64_t now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void drop_start(follower *self, size_t bytes)
{
    self->length -= bytes;
    memmove(self->text, self->text + bytes, self->length);
}

static void append(follower *self, char byte)
{
    if (self->length == KEPT_BYTES) {
        drop_start(self, KEPT_BYTES / 2);
    }
    self->text[self->length++] = byte;
}

/* A carriage return that more text follows starts its line again, as progress meters expect. */
static void take_byte(follower *self, char byte)
{
    if (self->after_return && byte != '\n' && byte != '\r') {
        while (self->length > 0 && self->text[self->length - 1] != '\n') {
            self->length--;
        }
    }
    self->after_return = byte == '\r';
    if (byte == '\f') {
        self->length = 0;
    } else if (byte != '\r' && byte != '\0') {
        append(self, byte);
    }
}

/* The text's length without a last character that has yet to arrive whole. */
static size_t whole_length(const follower *self)
{
    size_t start = self->length;
    while (start > 0 && self->length - start < 3 && (self->text[start - 1] & 0xC0) == 0x80) {
        start--;
    }
    unsigned char lead = start > 0 ? (unsigned char)self->text[start - 1] : 0;
    size_t needed = (size_t)(lead >= 0xC0) + (lead >= 0xE0) + (lead >= 0xF0);
    return self->length - start < needed ? start - 1 : self->length;
}

/* Moves `*text` on to the first line that fits the canvas together with the last one. */
static dg_status find_last_screen(const follower *self, const dg_canvas *canvas, const char **text)
{
    dg_text_style style = text_style(self->given);
    const int width = style.angle % 180 ? canvas->height : canvas->width;
    const int height = style.angle % 180 ? canvas->width : canvas->height;
    style.angle = 0;
    for (;;) {
        dg_text_metrics shown;
        dg_text_metrics all;
        dg_text_metrics above;
        dg_status status = dg_measure_text_box(width, height, self->font, *text, &style, &shown);
        if (status != DG_OK || !(*text)[shown.bytes]) {
            return status;
        }
        status = dg_measure_text_box(width, INT_MAX, self->font, *text, &style, &all);
        if (status != DG_OK) {
            return status;
        }
        int excess = all.height - shown.height - style.line_spacing;
        status = dg_measure_text_box(width, excess, self->font, *text, &style, &above);
        if (status != DG_OK || above.bytes == 0) {
            return status;
        }
        *text += above.bytes;
    }
}

/* Drops the input's lines that lie wholly before `first` in `plain`. */
static void drop_lines_above(follower *self, const char *first)
{
    const char *kept = self->text;
    for (const char *at = self->plain; at < first; at++) {
        if (*at == '\n') {
            kept = strchr(kept, '\n') + 1;
        }
    }
    drop_start(self, (size_t)(kept - self->text));
}

static dg_status show_screen(follower *self)
{
    const size_t length = whole_length(self);
    memcpy(self->plain, self->text, length);
    self->plain[length] = '\0';
    drop_escape_sequences(self->plain);

    dg_canvas *canvas = dg_display_canvas(self->display);
    const dg_rect box = {0, 0, canvas->width, canvas->height};
    const dg_text_style style = text_style(self->given);
    const bool invert = self->given->number[OPTION_INVERT];
    const char *first = self->plain;
    dg_fill_rect(canvas, box, invert ? DG_INK_SET : DG_INK_CLEAR);
    dg_status status = find_last_screen(self, canvas, &first);
    if (status == DG_OK) {
        status = dg_draw_text_box(canvas, box, self->font, first, &style,
                                  invert ? DG_INK_CLEAR : DG_INK_SET);
    }
    drop_lines_above(self, first);
    return status == DG_OK ? pass_frame(self->display, self->given, 0) : status;
}

static dg_status read_some(follower *self, int file, const char *name, bool *ended)
{
    char bytes[4096];
    ssize_t count = read(file, bytes, sizeof bytes);
    if (count < 0 && errno != EINTR && errno != EAGAIN) {
        return DG_FAIL(DG_ERR_IO, "%s: cannot read: %s", name, strerror(errno));
    }
    if (self->length == 0 && count >= 2 &&
        (memcmp(bytes, "\xFF\xFE", 2) == 0 || memcmp(bytes, "\xFE\xFF", 2) == 0)) {
        return DG_FAIL(DG_ERR_FORMAT, "%s: --follow takes UTF-8; pipe this through iconv", name);
    }
    *ended = count == 0;
    for (ssize_t i = 0; i < count; i++) {
        take_byte(self, bytes[i]);
    }
    return DG_OK;
}

static dg_status follow_file(follower *self, int file, const char *name)
{
    dg_status status = DG_OK;
    bool unshown = false;
    int64_t due_ms = 0;
    for (bool ended = false; status == DG_OK && !ended;) {
        struct pollfd input = {.fd = file, .events = POLLIN};
        int patience_ms = !unshown ? IDLE_MS : self->length > 0 ? PAUSE_MS : BLANK_PAUSE_MS;
        bool paused = poll(&input, 1, patience_ms) < 1;
        if (!paused) {
            status = read_some(self, file, name, &ended);
            due_ms = unshown ? due_ms : now_ms() + FLOOD_MS;
            unshown = unshown || !ended;
        }
        ended = ended || ending_signal || dg_display_wait_event(self->display, 0) == DG_EVENT_CLOSE;
        if (status == DG_OK && unshown && (paused || ended || now_ms() >= due_ms)) {
            status = show_screen(self);
            unshown = false;
        }
    }
    return status;
}

/* Ctrl-C is the usual way to end, so it must not cost the user the picture or the trace. */
static void catch_signal(int number)
{
    if (signal(number, note_signal) == SIG_IGN) {
        (void)signal(number, SIG_IGN);
    }
}

dg_status follow_text(text_fonts *fonts, const arguments *given)
{
    static follower self;
    const char *path = given->text[OPTION_FILE];
    const bool standard = !path || is_standard_stream(path);
    int file = standard ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        return DG_FAIL(DG_ERR_IO, "%s: cannot open: %s", path, strerror(errno));
    }
    catch_signal(SIGINT);
    catch_signal(SIGTERM);
    self.given = given;
    dg_status status = open_display(&self.display, given);
    status = status == DG_OK ? join_fonts(&self.font, fonts, self.display) : status;
    if (status == DG_OK) {
        status = follow_file(&self, file, standard ? "standard input" : path);
    }
    status = status == DG_OK ? show_glass(dg_display_model(self.display), given) : status;
    while (status == DG_OK && has_live_view(given) && !ending_signal &&
           dg_display_wait_event(self.display, IDLE_MS) != DG_EVENT_CLOSE) {
    }
    status = close_display(self.display, status);
    if (status == DG_OK && ending_signal) {
        (void)signal(ending_signal, SIG_DFL);
        (void)raise(ending_signal);
    }
    return status;
}
