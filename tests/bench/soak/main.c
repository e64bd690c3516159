/* bench_soak JOB SUBJECT SIZE prints the job's processor seconds and its peak heap in bytes. */
#include "bench.h"
#include "support/heap.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static clock_t started;
static long bytes_before;

void need(dg_status status)
{
    if (status != DG_OK) {
        (void)fprintf(stderr, "bench_soak: %s\n", dg_error_message(status));
        exit(EXIT_FAILURE);
    }
}

void start_measuring(void)
{
    bytes_before = test_heap.peak_bytes = test_heap.bytes;
    started = clock();
}

void stop_measuring(void)
{
    printf("%f %ld\n", (double)(clock() - started) / CLOCKS_PER_SEC,
           test_heap.peak_bytes - bytes_before);
}

int main(int count, char **words)
{
    static const struct {
        const char *name;
        job_fn *run;
    } jobs[] = {{"text", job_text},     {"box", job_box},         {"text-file", job_text_file},
                {"glyphs", job_glyphs}, {"polygon", job_polygon}, {"image", job_image},
                {"frames", job_frames}, {"replay", job_replay},   {"soak", job_soak}};
    for (size_t i = 0; count == 4 && i < sizeof jobs / sizeof *jobs; i++) {
        if (strcmp(words[1], jobs[i].name) == 0) {
            jobs[i].run(words[2], strtol(words[3], NULL, 10));
            need(test_heap.blocks ? dg_fail(DG_ERR_MEMORY, "%ld blocks leak", test_heap.blocks)
                                  : DG_OK);
            return EXIT_SUCCESS;
        }
    }
    (void)fputs("usage: bench_soak JOB SUBJECT SIZE; run.py lists the jobs\n", stderr);
    return 2;
}
