/* One flush workload a run; run.py drives it and compares the figures with the targets. */
#include <dotglass/dotglass.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void check(dg_status status)
{
    if (status != DG_OK) {
        (void)fprintf(stderr, "bench_flush: %s\n", dg_error_message(status));
        exit(1);
    }
}

/* Callgrind counts this function alone. */
__attribute__((noinline)) void counted_flush(dg_display *display)
{
    check(dg_display_flush(display));
}

static unsigned long writes(const dg_display *display)
{
    return (unsigned long)dg_display_report(display)->commands + dg_display_report(display)->data;
}

static int wrong_dots(dg_display *display)
{
    const dg_canvas *canvas = dg_display_canvas(display);
    const dg_canvas *glass = dg_model_glass(dg_display_model(display), 0);
    int wrong = 0;
    for (size_t i = 0; i < DG_CANVAS_BYTES(canvas->width, canvas->height); i++) {
        wrong += __builtin_popcount((unsigned)(canvas->dots[i] ^ glass->dots[i]));
    }
    return wrong;
}

/* Prints a line a frame: its writes, its wrong dots, and the writes for flushing it once more. */
static void play_scene(dg_display *display, const char *path)
{
    dg_canvas *canvas = dg_display_canvas(display);
    dg_image *scene = NULL;
    check(dg_image_open(&scene, path, NULL));
    const dg_canvas *frame = NULL;
    for (check(dg_image_next(scene, &frame)); frame; check(dg_image_next(scene, &frame))) {
        dg_bitmap dots = dg_canvas_bitmap(frame);
        dg_blit(canvas, 0, 0, &dots, DG_BLIT_COPY);
        counted_flush(display);
        if (dg_display_model(display)) {
            printf("%lu %d", writes(display), wrong_dots(display));
            dg_blit(canvas, 0, 0, &dots, DG_BLIT_COPY);
            check(dg_display_flush(display));
            printf(" %lu\n", writes(display));
        }
    }
    dg_image_close(scene);
}

/* A screen full of ROM characters, in which a clock ticks. */
static void tick_clock(dg_display *display, int frames)
{
    const dg_font *font = NULL;
    check(dg_font_open(&font, dg_rom_name(dg_display_panel(display)->rom), NULL));
    for (int second = 0; second <= frames; second++) {
        char screen[100];
        (void)snprintf(screen, sizeof screen,
                       "Boiler 2    12:%02d:%02d\nFlow 61.5 Return 48\nPump on   Valve 35%%\nNo "
                       "alarms, 1204 h",
                       second * 7 / 60 % 60, second * 7 % 60);
        dg_canvas_clear(dg_display_canvas(display));
        for (int i = 0, column = 0, row = 0; screen[i]; i++, column++) {
            if (screen[i] == '\n') {
                row++;
                column = -1;
            } else {
                const char letter[] = {screen[i], '\0'};
                check(dg_draw_text(dg_display_canvas(display), column * 5, row * 8, font, letter,
                                   DG_INK_SET));
            }
        }
        if (second == 0) {
            check(dg_display_flush(display));
        } else {
            counted_flush(display);
        }
    }
    dg_font_close(font);
}

/* Prints a full frame's time on the model's clock, over that of waiting out every write. */
static void time_full_frame(dg_display *display)
{
    dg_canvas *canvas = dg_display_canvas(display);
    const dg_panel_timing *timing = &dg_display_panel(display)->timing;
    uint32_t seed = 1;
    dg_model_junk(canvas->dots, DG_CANVAS_BYTES(canvas->width, canvas->height), &seed);
    uint64_t start = dg_model_clock_ns(dg_display_model(display));
    check(dg_display_flush(display));
    uint64_t taken = dg_model_clock_ns(dg_display_model(display)) - start;
    printf("%f\n",
           (double)taken / (double)(writes(display) * (timing->cycle_ns + timing->busy_ns)));
}

int main(int count, char **words)
{
    if (count != 5) {
        (void)fputs(
            "usage: bench_flush PANEL BUS scene FILE | checksums FILE | clock FRAMES | time -\n",
            stderr);
        return 2;
    }
    dg_display *display = NULL;
    dg_open_config config = {.struct_size = sizeof config,
                             .bus = words[2],
                             .checksums = strcmp(words[3], "checksums") == 0};
    check(dg_display_open(&display, words[1], &config));
    if (config.checksums || strcmp(words[3], "scene") == 0) {
        play_scene(display, words[4]);
    } else if (strcmp(words[3], "clock") == 0) {
        tick_clock(display, (int)strtol(words[4], NULL, 10));
    } else {
        time_full_frame(display);
    }
    check(dg_display_close(display));
    return 0;
}
