/* The module, the settings and the report. */
#include "stand_in.h"

#include <dotglass/preview.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

static wire_module module;
static size_t accesses, fail_at;

const char *setting_text(const char *name, const char *usual)
{
    char variable[64];
    (void)snprintf(variable, sizeof variable, "STAND_IN_%s", name);
    const char *value = getenv(variable);
    return value ? value : usual;
}

long setting(const char *name, long usual)
{
    const char *value = setting_text(name, NULL);
    return value ? strtol(value, NULL, 0) : usual;
}

wire_module *bench_module(void)
{
    if (!module.model) {
        dg_status status =
            wire_init(&module, setting_text("PANEL", ""), (wire_link)setting("LINK", 0));
        if (status != DG_OK) {
            (void)fprintf(stderr, "stand-in: %s\n", dg_error_message(status));
            abort();
        }
        module.backpack = (unsigned)setting("BACKPACK", 0);
        fail_at = (size_t)setting("FAIL_AT", 0);
    }
    return &module;
}

size_t bench_admit(size_t wanted)
{
    bool fails = fail_at > accesses && fail_at <= accesses + wanted;
    size_t admitted = fails ? fail_at - accesses - 1 : wanted;
    accesses += admitted + fails;
    return admitted;
}

long bench_failure(void)
{
    return -setting("ERRNO", EIO);
}

void bench_report(int open_nodes, int interruptions)
{
    FILE *file = fopen("stand-in.txt", "w");
    if (!file || dg_preview_save(bench_module()->model, "stand-in.pbm", NULL) != DG_OK) {
        abort();
    }
    (void)fprintf(file,
                  "%s\naccesses %zu\nreads %u\nresets %u\nmessages %u\nmessage_bytes %u\n"
                  "longest_message %u\nbacklight %d\nopen_nodes %d\ninterruptions %d\n",
                  module.violation, accesses, module.reads, module.resets, module.messages,
                  module.message_bytes, module.longest_message, module.backlight, open_nodes,
                  interruptions);
    (void)fclose(file);
    wire_free(&module);
}
