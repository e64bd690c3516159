#include "core/os/output.h"
#include "support/check.h"
#include "support/scratch.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static void expect_only_file(const char *name, const char *want)
{
    char *got = test_read_file(test_path(name), NULL);
    cr_expect_str_eq(got, want);
    free(got);
    DIR *folder = opendir(test_path("."));
    for (struct dirent *entry = NULL; folder && (entry = readdir(folder));) {
        cr_expect_null(strstr(entry->d_name, ".tmp"), "%s was left behind", entry->d_name);
    }
    cr_expect(folder && closedir(folder) == 0);
}

static dg_status write_wide(const char *path, int width)
{
    dg_output *output = NULL;
    CHECK_OK(dg_output_open(&output, path));
    dg_output_print(output, "%*s", width, "new");
    return dg_output_finish(output);
}

Test(output, the_old_file_stays_until_the_new_one_is_whole)
{
    dg_output *output = NULL;
    CHECK_OK(dg_output_open(&output, test_write_text("out", "old")));
    dg_output_print(output, "%50000s", "new");
    dg_output_write(output, "more", 4);
    dg_output_discard(output);
    expect_only_file("out", "old");
    CHECK_OK(write_wide(test_path("out"), 4));
    expect_only_file("out", " new");
}

Test(output, a_link_and_the_mode_survive)
{
    cr_assert_eq(chmod(test_write_text("real", "old"), 0600), 0);
    cr_assert_eq(symlink("real", test_path("link")), 0);
    CHECK_OK(write_wide(test_path("link"), 3));
    expect_only_file("real", "new");
    struct stat file;
    cr_expect(stat(test_path("real"), &file) == 0 && (file.st_mode & 0777) == 0600);
}

Test(output, the_owner_survives)
{
    /* Other users cannot give a file away, so theirs stays their own. */
    const char *path = test_write_text("out", "old");
    uid_t owner = chown(path, 1, (gid_t)-1) == 0 ? 1 : geteuid();
    CHECK_OK(write_wide(path, 3));
    struct stat file;
    cr_expect(stat(path, &file) == 0 && file.st_uid == owner);
}

Test(output, running_out_of_room_keeps_the_old_file)
{
    const char *path = test_write_text("out", "old");
    struct rlimit before;
    cr_assert_eq(getrlimit(RLIMIT_FSIZE, &before), 0);
    cr_assert_eq(setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, before.rlim_max}), 0);
    dg_status status = write_wide(path, 50000);
    cr_assert_eq(setrlimit(RLIMIT_FSIZE, &before), 0);
    CHECK_FAILS(status, DG_ERR_IO, "out: cannot write");
    expect_only_file("out", "old");
    CHECK_FAILS(write_wide("/dev/full", 3), DG_ERR_IO, "No space left");
}

Test(output, a_closed_pipe_is_an_error_and_no_signal)
{
    int ends[2];
    cr_assert_eq(pipe(ends), 0);
    char path[32];
    (void)snprintf(path, sizeof path, "/proc/self/fd/%d", ends[1]);
    dg_output *output = NULL;
    CHECK_OK(dg_output_open(&output, path));
    close(ends[0]);
    dg_output_write(output, "x", 1);
    CHECK_FAILS(dg_output_finish(output), DG_ERR_IO, "Broken pipe");
}

Test(output, a_bad_place_is_refused_at_once)
{
    dg_output *output = NULL;
    CHECK_FAILS(dg_output_open(&output, test_path("gone/out")), DG_ERR_IO, "No such file");
    CHECK_FAILS(dg_output_open(&output, test_path(".")), DG_ERR_IO, "Is a directory");
    cr_expect_null(output);
}

Test(output, memory_grows)
{
    dg_output *output = NULL;
    CHECK_OK(dg_output_open_memory(&output));
    for (int i = 0; i < 20000; i++) {
        dg_output_print(output, "%05d", i);
    }
    uint8_t *bytes = NULL;
    size_t size = 0;
    CHECK_OK(dg_output_take(output, &bytes, &size));
    cr_expect_eq(size, 100000);
    cr_expect_str_eq((char *)bytes + 99990, "1999819999");
    free(bytes);
}
