/* A slip on the command line must not replace an input with an output. */
#include "outputs.h"

#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_same_node(const struct stat *one, const struct stat *other)
{
    return one->st_dev == other->st_dev && one->st_ino == other->st_ino;
}

static bool replaces(const char *output, const char *input)
{
    struct stat written;
    struct stat read;
    return input && !is_standard_stream(output) && stat(output, &written) == 0 &&
           S_ISREG(written.st_mode) &&
           (is_standard_stream(input) ? fstat(STDIN_FILENO, &read) : stat(input, &read)) == 0 &&
           is_same_node(&written, &read);
}

static bool replaces_an_input(const char *output, const arguments *given)
{
    bool found = replaces(output, given->text[OPTION_FILE]) ||
                 replaces(output, given->text[OPTION_FONT]) ||
                 replaces(output, given->text[OPTION_ROM]);
    found = found || (given->text[OPTION_FOLLOW] && replaces(output, "-"));
    for (int i = 0; i < given->plugin_count; i++) {
        found = found || replaces(output, given->plugins[i]);
    }
    for (int i = 0; i < given->fallback_count; i++) {
        found = found || replaces(output, given->fallbacks[i]);
    }
    for (int i = 0; i < given->char_file_count; i++) {
        found = found || replaces(output, given->char_files[i]);
    }
    for (int i = 0; i < given->operand_count; i++) {
        bool is_file = given->command->mask != FOR_TEXT || is_standard_stream(given->operands[i]);
        found = found || (is_file && replaces(output, given->operands[i]));
    }
    return found;
}

/* Returns the last part of `path`, or NULL if it has no folder to be in. */
static const char *find_folder(const char *path, struct stat *folder)
{
    char copy[PATH_MAX];
    (void)snprintf(copy, sizeof copy, "%s", path);
    const char *slash = strrchr(path, '/');
    return stat(dirname(copy), folder) != 0 ? NULL : slash ? slash + 1 : path;
}

/* Neither file need exist yet. */
static bool is_same_place(const char *one, const char *other)
{
    struct stat folders[2];
    const char *names[] = {find_folder(one, &folders[0]), find_folder(other, &folders[1])};
    return names[0] && names[1] && strcmp(names[0], names[1]) == 0 &&
           is_same_node(&folders[0], &folders[1]);
}

dg_status check_overwriting(const arguments *given)
{
    const char *output = given->text[OPTION_OUTPUT];
    const char *trace = given->text[OPTION_TRACE];
    if (output && trace &&
        (is_same_place(output, trace) || (!is_standard_stream(trace) && replaces(output, trace)))) {
        return DG_FAIL(DG_ERR_ARG, "-o and --trace both name %s", output);
    }
    if (output && replaces_an_input(output, given)) {
        return DG_FAIL(DG_ERR_ARG, "-o %s would replace a file that is being read", output);
    }
    if (trace && replaces_an_input(trace, given)) {
        return DG_FAIL(DG_ERR_ARG, "--trace %s would replace a file that is being read", trace);
    }
    return DG_OK;
}
