#include "sweep.h"

#include "support/heap.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

/* A font's hundreds of glyphs allocate alike, so the middle of a long job is sampled, unless
 * DOTGLASS_TEST_EXHAUSTIVE is set. */
enum { EXHAUSTIVE_START = 100, EXHAUSTIVE_END = 40, SAMPLES = 12 };

static const char old_contents[] = "what was here before";

typedef struct {
    job_fn *job;
    const void *subject;
    const char *out;
    char *result;
    size_t result_size;
    long allocations, blocks;
    int files, descriptors;
} sweep;

void enter_scratch_folder(void)
{
    cr_assert_eq(chdir(test_path(".")), 0);
}

static int count_entries(const char *path)
{
    int count = 0;
    DIR *folder = opendir(path);
    for (; folder && readdir(folder); count++) {
    }
    return folder && closedir(folder) == 0 ? count : -1;
}

static bool holds(const char *path, const char *want, size_t want_size)
{
    size_t size = 0;
    char *bytes = test_read_file(path, &size);
    bool same = size == want_size && memcmp(bytes, want, size) == 0;
    free(bytes);
    return same;
}

static sweep rehearse(job_fn *job, const void *subject, const char *out)
{
    sweep self = {.job = job, .subject = subject, .out = out};
    test_heap.calls = 0;
    CHECK_OK(job(subject, out));
    self.allocations = test_heap.calls;
    self.result = test_read_file(out, &self.result_size);
    self.blocks = test_heap.blocks;
    self.files = count_entries(".");
    self.descriptors = count_entries("/proc/self/fd");
    return self;
}

/* What is wrong with the way that a run ended, or NULL. */
static const char *judge(const sweep *self, dg_status status, dg_status want, const char *phrase)
{
    if (status != DG_OK && (status != want || !strstr(dg_error_message(status), phrase))) {
        return "the error names another cause";
    }
    if (test_heap.blocks != self->blocks) {
        return "memory leaks";
    }
    if (count_entries("/proc/self/fd") != self->descriptors || count_entries(".") != self->files) {
        return "a descriptor or a file is left behind";
    }
    if (status == DG_OK) {
        return holds(self->out, self->result, self->result_size) ? NULL : "the result is wrong";
    }
    return holds(self->out, old_contents, strlen(old_contents)) ? NULL : "the old file is lost";
}

static void fail_allocation(const sweep *self, long turn, bool stay_full)
{
    test_write_text(self->out, old_contents);
    (void)dg_fail(DG_ERR_MEMORY, "a message from an earlier call");
    test_heap.calls = 0;
    test_heap.fail_at = turn;
    test_heap.stay_full = stay_full;
    dg_status status = self->job(self->subject, self->out);
    test_heap.fail_at = 0;
    const char *fault = judge(self, status, DG_ERR_MEMORY, "out of memory");
    if (fault) {
        cr_assert_fail("allocation %ld of %ld: %s (%s)", turn, self->allocations, fault,
                       dg_error_message(status));
    }
}

void fail_each_allocation(job_fn *job, const void *subject, const char *out)
{
    sweep self = rehearse(job, subject, out);
    cr_assert_gt(self.allocations, 1);
    long step = getenv("DOTGLASS_TEST_EXHAUSTIVE") ? 1 : self.allocations / SAMPLES + 1;
    for (long turn = 1; turn <= self.allocations; turn++) {
        if (turn <= EXHAUSTIVE_START || turn > self.allocations - EXHAUSTIVE_END ||
            turn % step == 0) {
            fail_allocation(&self, turn, false);
            fail_allocation(&self, turn, true);
        }
    }
    free(self.result);
}

static void fill_disk(const sweep *self, size_t room)
{
    struct rlimit before;
    test_write_text(self->out, old_contents);
    cr_assert_eq(getrlimit(RLIMIT_FSIZE, &before), 0);
    cr_assert_eq(setrlimit(RLIMIT_FSIZE, &(struct rlimit){room, before.rlim_max}), 0);
    dg_status status = self->job(self->subject, self->out);
    cr_assert_eq(setrlimit(RLIMIT_FSIZE, &before), 0);
    CHECK_FAILS(status, room < self->result_size ? DG_ERR_IO : DG_OK,
                room < self->result_size ? self->out : "");
    const char *fault = judge(self, status, DG_ERR_IO, "cannot write: File too large");
    cr_assert_null(fault, "with room for %zu bytes: %s", room, fault);
}

void fail_writing(job_fn *job, const void *subject, const char *out)
{
    sweep self = rehearse(job, subject, out);
    for (size_t sample = 0; sample <= SAMPLES; sample++) {
        fill_disk(&self, self.result_size * sample / SAMPLES);
    }
    fill_disk(&self, self.result_size - 1);

    cr_assert(unlink(out) == 0 && symlink("/dev/full", out) == 0);
    CHECK_FAILS(job(subject, out), DG_ERR_IO, "No space left");
    cr_assert_eq(unlink(out), 0);

    int ends[2];
    int saved = dup(STDOUT_FILENO);
    cr_assert(pipe(ends) == 0 && close(ends[0]) == 0 && dup2(ends[1], STDOUT_FILENO) >= 0);
    dg_status status = job(subject, "-");
    cr_assert(dup2(saved, STDOUT_FILENO) >= 0 && close(saved) == 0 && close(ends[1]) == 0);
    CHECK_FAILS(status, DG_ERR_IO, "standard output: cannot write: Broken pipe");
    cr_assert_eq(test_heap.blocks, self.blocks);
    free(self.result);
}

dg_status finish_display(dg_display *display, dg_status status)
{
    if (status != DG_OK) {
        dg_display_abandon(display);
        return status;
    }
    return dg_display_close(display);
}
