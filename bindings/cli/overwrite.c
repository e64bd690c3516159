/* A slip on the command line must not replace an input with an output. */
#include "outputs.h"

#include <ctype.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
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

static bool are_same_output(const char *one, const char *other)
{
    return is_same_place(one, other) || (!is_standard_stream(other) && replaces(one, other));
}

_Static_assert(PATH_MAX > 4095, "find_vcd() reads that many bytes");

/* Copies the FILE of a bus string's vcd=FILE to `path`, or returns NULL. An option follows a comma,
 * or the colon after the kind of bus. */
static const char *find_vcd(const char *bus, char path[PATH_MAX])
{
    for (const char *at = bus ? strpbrk(bus, ":,") : NULL; at; at = strchr(at + 1, ',')) {
        char key[4];
        if (sscanf(at + 1, " %3s = %4095[^,]", key, path) == 2 && strcasecmp(key, "vcd") == 0) {
            for (size_t end = strlen(path); end > 0 && isspace((unsigned char)path[end - 1]);) {
                path[--end] = '\0';
            }
            return path;
        }
    }
    return NULL;
}

dg_status check_overwriting(const arguments *given)
{
    enum { OUTPUTS = 3 };
    static const char *const names[OUTPUTS] = {"-o", "--trace", "the bus's vcd"};
    char vcd[PATH_MAX];
    const char *paths[OUTPUTS] = {given->text[OPTION_OUTPUT], given->text[OPTION_TRACE],
                                  find_vcd(given->text[OPTION_BUS], vcd)};
    for (int i = 0; i < OUTPUTS; i++) {
        for (int other = i + 1; paths[i] && other < OUTPUTS; other++) {
            if (paths[other] && are_same_output(paths[i], paths[other])) {
                return DG_FAIL(DG_ERR_ARG, "%s and %s both name %s", names[i], names[other],
                               paths[i]);
            }
        }
        if (paths[i] && replaces_an_input(paths[i], given)) {
            return DG_FAIL(DG_ERR_ARG, "%s %s would replace a file that is being read", names[i],
                           paths[i]);
        }
    }
    return DG_OK;
}
