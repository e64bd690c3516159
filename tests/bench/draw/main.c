/* Plays the drawing workloads; run.py drives it and compares the figures with the targets. */
#include "bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { TIMED_ROUNDS = 30 };

/* Fonts that FreeType reads and the library caches, each drawing a workload's strings. DejaVu is
 * proportional and kerned, at the size whose letters are as large as those of 10x20. */
static const struct {
    const char *name, *workload, *path;
    int size;
} file_fonts[] = {
    {"freetype5x7", "text5x7", "/usr/share/fonts/X11/misc/5x7.pcf.gz", 0},
    {"freetype10x20", "text10x20", "/usr/share/fonts/X11/misc/10x20.pcf.gz", 0},
    {"freetypeTTF", "text10x20", "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", 17},
};

static void check(dg_status status)
{
    if (status != DG_OK) {
        (void)fprintf(stderr, "bench_draw: %s\n", dg_error_message(status));
        exit(1);
    }
}

/* Callgrind counts this function alone. */
__attribute__((noinline)) void counted_play(const script *plan, player *play)
{
    play(plan, plan->operations, plan->operations + OPERATIONS);
    __asm__ volatile(""); /* Rules out a tail call, which callgrind might take for the return. */
}

/* Sums the dots that each operation sets on a cleared canvas. */
static long count_dots(const script *plan, player *play)
{
    dg_canvas *canvas = plan->canvas;
    long dots = 0;
    for (const operation *next = plan->operations; next < plan->operations + OPERATIONS; next++) {
        dg_canvas_clear(canvas);
        play(plan, next, next + 1);
        for (size_t i = 0; i < DG_CANVAS_BYTES(canvas->width, canvas->height); i++) {
            dots += canvas->dots[i] ? __builtin_popcount(canvas->dots[i]) : 0;
        }
    }
    return dots;
}

/* Lowers `*best` to one more round's nanoseconds an operation. */
static void time_round(const script *plan, player *play, double *best)
{
    struct timespec start;
    struct timespec end;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &start);
    counted_play(plan, play);
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &end);
    double taken =
        1e9 * (double)(end.tv_sec - start.tv_sec) + (double)(end.tv_nsec - start.tv_nsec);
    *best = taken / OPERATIONS < *best ? taken / OPERATIONS : *best;
}

/* Prints the dots; then, if pixman takes part, its dots, our time and its time. */
static void print_dots_and_times(const script *plan, const workload *load)
{
    printf(" %ld", count_dots(plan, load->play));
    player *pixman = strcmp(load->name, "fill") == 0   ? fill_with_pixman
                     : strcmp(load->name, "blit") == 0 ? blit_with_pixman
                                                       : NULL;
    if (pixman) {
        double ours = 1e9;
        double theirs = 1e9;
        for (int round = 0; round < TIMED_ROUNDS; round++) {
            time_round(plan, load->play, &ours);
            time_round(plan, pixman, &theirs);
        }
        printf(" %ld %f %f", count_dots(plan, pixman), ours, theirs);
    }
}

/* A first pass fills the glyph cache. The counted one starts with nothing dirty. */
static void play_counted(const script *plan, const workload *load)
{
    dg_canvas *canvas = plan->canvas;
    load->play(plan, plan->operations, plan->operations + OPERATIONS);
    check(dg_canvas_init(canvas, canvas->width, canvas->height, canvas->dots,
                         DG_CANVAS_BYTES(canvas->width, canvas->height)));
    counted_play(plan, load->play);
}

static void run(const workload *load, dg_canvas *canvas, bool counted)
{
    static script plan;
    prepare(&plan, load, canvas);
    printf("%s", load->name);
    (counted ? play_counted : print_dots_and_times)(&plan, load);
    printf("\n");
}

static void run_with_file_fonts(const workload *load, dg_canvas *canvas, bool counted)
{
    for (size_t i = 0; i < sizeof file_fonts / sizeof *file_fonts; i++) {
        if (strcmp(file_fonts[i].workload, load->name) == 0) {
            workload twin = *load;
            twin.name = file_fonts[i].name;
            dg_font_config config = {.size = file_fonts[i].size};
            check(dg_font_open(&twin.font, file_fonts[i].path, &config));
            run(&twin, canvas, counted);
            dg_font_close(twin.font);
        }
    }
}

int main(int count, char **words)
{
    bool known = count == 3 || count == 4;
    bool large = known && strcmp(words[1], "320x240") == 0;
    bool counted = known && strcmp(words[2], "count") == 0;
    if (!known || !(large || strcmp(words[1], "128x64") == 0) ||
        !(counted || strcmp(words[2], "dots") == 0)) {
        (void)fputs("usage: bench_draw 128x64|320x240 count|dots [WORKLOAD]\n", stderr);
        return 2;
    }
    dg_canvas *canvas = NULL;
    check(dg_canvas_new(&canvas, large ? 320 : 128, large ? 240 : 64));
    int played = 0;
    for (const workload *load = workloads; load->name; load++) {
        if (count == 3 || strcmp(words[3], load->name) == 0) {
            run(load, canvas, counted);
            run_with_file_fonts(load, canvas, counted);
            played++;
        }
    }
    dg_canvas_free(canvas);
    if (played == 0) {
        (void)fprintf(stderr, "bench_draw: there is no workload named %s\n", words[3]);
        return 2;
    }
    return 0;
}
