/* The jobs that run an instrument's screen through a driver, a model and a trace. */
#include "bench.h"
#include "support/heap.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { CHECK_EVERY = 1000, SAMPLES = 10 };

typedef struct {
    dg_display *display;
    const dg_font *font;
} instrument;

static instrument switch_on(const char *panel, const char *trace)
{
    instrument self;
    need(dg_display_open(&self.display, panel, &(dg_open_config){.trace = trace}));
    need(dg_font_open(&self.font, DEJAVU, &(dg_font_config){.size = 9, .cache_bytes = 2048}));
    return self;
}

static void switch_off(instrument self)
{
    need(dg_display_close(self.display));
    dg_font_close(self.font);
}

/* A log that scrolls every 50 frames. Its last line has a count, and a letter that changes too
 * often to stay in the glyph cache or in the character module's slots. */
static void show_frame(instrument self, long frame)
{
    dg_canvas *canvas = dg_display_canvas(self.display);
    int letter = 0x410 + (int)(frame / 4 % 64);
    char line[32];
    (void)snprintf(line, sizeof line, "%07ld %c%c", frame, 0xC0 | letter >> 6,
                   0x80 | (letter & 63));
    dg_rect last = {0, canvas->height - 8, canvas->width, 8};
    if (frame % 50 == 0) {
        dg_scroll(canvas, (dg_rect){0, 0, canvas->width, canvas->height}, 0, -8);
    }
    dg_fill_rect(canvas, last, DG_INK_CLEAR);
    if (dg_display_panel(self.display)->rows) {
        need(dg_hd44780_print(self.display, 0, last.y / 8, line));
    } else {
        need(dg_draw_text_box(canvas, last, self.font, line, NULL, DG_INK_SET));
    }
    need(frame % 5000 == 4321 ? dg_display_refresh(self.display) : dg_display_flush(self.display));
}

static void record(const char *panel, long frames, const char *trace)
{
    instrument self = switch_on(panel, trace);
    for (long frame = 0; frame < frames; frame++) {
        show_frame(self, frame);
    }
    switch_off(self);
}

void job_frames(const char *subject, long size)
{
    start_measuring();
    record(subject, size, "/dev/null");
    stop_measuring();
}

void job_replay(const char *subject, long size)
{
    dg_model *model = NULL;
    record(subject, size, "frames.trace");
    start_measuring();
    need(dg_trace_replay(&model, "frames.trace", NULL));
    stop_measuring();
    dg_model_free(model);
}

static void check_glass(dg_display *display, long frame)
{
    const dg_canvas *canvas = dg_display_canvas(display);
    const dg_canvas *glass = dg_model_glass(dg_display_model(display), 0);
    if (memcmp(glass->dots, canvas->dots, DG_CANVAS_BYTES(canvas->width, canvas->height)) != 0) {
        need(dg_fail(DG_ERR_PROTOCOL, "the glass is wrong after frame %ld", frame));
    }
    char *view = NULL;
    need(dg_preview_terminal(dg_display_model(display), &view, NULL));
    dg_preview_free(view);
}

static long resident_kib(void)
{
    char line[128] = "";
    FILE *pages = fopen("/proc/self/statm", "r");
    if (!pages || !fgets(line, sizeof line, pages) || fclose(pages) != 0) {
        need(dg_fail(DG_ERR_IO, "cannot read /proc/self/statm"));
    }
    return strtol(line + strcspn(line, " "), NULL, 10) * (sysconf(_SC_PAGESIZE) / 1024);
}

/* For each tenth of the run, prints the heap's peak in it and the KiB resident at its end. */
void job_soak(const char *subject, long size)
{
    instrument self = switch_on(subject, "/dev/null");
    for (long frame = 1; frame <= size; frame++) {
        show_frame(self, frame);
        if (frame % CHECK_EVERY == 0) {
            check_glass(self.display, frame);
        }
        if (frame * SAMPLES % size < SAMPLES) {
            printf("%ld %ld\n", test_heap.peak_bytes, resident_kib());
            test_heap.peak_bytes = test_heap.bytes;
        }
    }
    switch_off(self);
}
