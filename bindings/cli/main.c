/* The dotglass command. */
#include "outputs.h"
#include "terminal.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static dg_status run(const arguments *given)
{
    dg_status status = DG_OK;
    if (given->version) {
        printf("dotglass %s\n", dg_version());
    } else if (given->number[OPTION_HELP]) {
        print_help(given->command);
    } else {
        for (int i = 0; status == DG_OK && i < given->plugin_count; i++) {
            status = dg_plugin_load(given->plugins[i]);
        }
        status = status == DG_OK ? given->command->run(given) : status;
    }
    return status == DG_OK ? flush_standard_output() : status;
}

/* A file would take the number of a closed stream, and get what is printed. These fail as the
 * closed ones did, being open the wrong way. */
static void fill_closed_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        if (fcntl(stream, F_GETFD) < 0) {
            (void)open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
        }
    }
}

int main(int count, char **words)
{
    fill_closed_streams();
    /* A closed pipe and a limit on file size are then errors like any other. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    char **room = calloc((size_t)count * ARGUMENT_LISTS + 1, sizeof *room);
    if (!room) {
        (void)fputs("dotglass: out of memory\n", stderr);
        return EXIT_FAILED;
    }
    arguments given;
    int exit_status = EXIT_SUCCESS;
    dg_status status = parse_arguments(&given, count, words, room);
    if (status == DG_OK && !given.version && !given.number[OPTION_HELP]) {
        status = check_output_options(&given);
        status = status == DG_OK ? check_overwriting(&given) : status;
    }
    if (status != DG_OK) {
        (void)fprintf(stderr, "dotglass: %s (see dotglass %s%s--help)\n", dg_error_message(status),
                      given.command ? given.command->name : "", given.command ? " " : "");
        exit_status = EXIT_USAGE;
    } else {
        status = run(&given);
        print_warnings();
        if (status != DG_OK) {
            (void)fprintf(stderr, "dotglass: %s\n", dg_error_message(status));
            exit_status = EXIT_FAILED;
        }
    }
    free(room);
    return exit_status;
}
