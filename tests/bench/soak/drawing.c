/* The jobs that end on a canvas. */
#include "bench.h"
#include "core/os/output.h"
#include "support/check.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { WIDTH = 320, HEIGHT = 240 };

static dg_canvas *glass(void)
{
    static uint8_t dots[DG_CANVAS_BYTES(WIDTH, HEIGHT)];
    static dg_canvas canvas;
    need(dg_canvas_init(&canvas, WIDTH, HEIGHT, dots, sizeof dots));
    return &canvas;
}

static void *allocate(size_t count, size_t size)
{
    void *block = calloc(count, size);
    if (!block) {
        abort();
    }
    return block;
}

static char *repeat(const char *piece, long times)
{
    char *text = allocate(strlen(piece) * (size_t)times + 1, 1);
    for (char *end = text; times > 0; times--) {
        end = stpcpy(end, piece);
    }
    return text;
}

/* XOR, centring and an anchor at the bottom each make the layout do the most that it ever does. */
static void lay_out(const char *piece, long times, bool boxed)
{
    const dg_text_style style = {
        .align = DG_ALIGN_CENTER, .anchor = DG_ANCHOR_BOTTOM, .ellipsis = true};
    const dg_font *font = NULL;
    dg_text_metrics metrics;
    char *text = repeat(piece, times);
    need(dg_font_open(&font, DEJAVU, NULL));
    start_measuring();
    if (boxed) {
        need(dg_measure_text_box(WIDTH, INT_MAX, font, text, &style, &metrics));
        dg_rect box = {0, HEIGHT - metrics.height, WIDTH, metrics.height};
        need(dg_draw_text_box(glass(), box, font, text, &style, DG_INK_XOR));
    } else {
        need(dg_measure_text(font, text, &style, &metrics));
        need(dg_draw_text_styled(glass(), WIDTH / 2, HEIGHT, font, text, &style, DG_INK_XOR));
    }
    stop_measuring();
    dg_font_close(font);
    free(text);
}

void job_text(const char *subject, long size)
{
    lay_out(subject, size, false);
}

void job_box(const char *subject, long size)
{
    lay_out(subject, size, true);
}

void job_text_file(const char *subject, long size)
{
    dg_output *file = NULL;
    need(dg_output_open(&file, "text.txt"));
    for (long i = 0; i < size; i++) {
        dg_output_write(file, subject, strlen(subject));
    }
    need(dg_output_finish(file));
    char *text = NULL;
    start_measuring();
    need(dg_text_load(&text, "text.txt", NULL));
    stop_measuring();
    dg_text_free(text);
}

void job_glyphs(const char *subject, long size)
{
    const dg_font *font = NULL;
    dg_font_config options = {.size = 16, .cache_bytes = strtoul(subject, NULL, 10)};
    need(dg_font_open(&font, DEJAVU, &options));
    start_measuring();
    for (long i = 0; i < size; i++) {
        uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
        dg_glyph glyph;
        /* DejaVu has all of these 432 Latin letters. */
        need(dg_font_glyph(font, 0x100 + (uint32_t)(i % 432), &glyph, scratch));
    }
    stop_measuring();
    dg_font_close(font);
}

void job_polygon(const char *subject, long size)
{
    dg_point *points = allocate((size_t)size, sizeof *points);
    uint32_t seed = 1;
    for (long i = 0; i < size; i++) {
        points[i].x = test_random(&seed, WIDTH);
        points[i].y = test_random(&seed, HEIGHT);
    }
    const dg_stroke stroke = {.thickness = 3, .dash = 6};
    start_measuring();
    need(strcmp(subject, "fill") == 0
             ? dg_fill_polygon(glass(), points, (size_t)size, DG_INK_XOR)
             : dg_draw_polygon(glass(), points, (size_t)size, &stroke, DG_INK_XOR));
    stop_measuring();
    free(points);
}

void job_image(const char *subject, long size)
{
    (void)size;
    const dg_image_config config = {
        .width = WIDTH, .height = HEIGHT, .fit = DG_FIT_CONTAIN, .dither = DG_DITHER_FLOYD};
    dg_image *image = NULL;
    const dg_canvas *frame = NULL;
    start_measuring();
    need(dg_image_open(&image, subject, &config));
    do {
        need(dg_image_next(image, &frame));
    } while (frame);
    stop_measuring();
    dg_image_close(image);
}
