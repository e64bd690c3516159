#include "options.h"
#include "wrap.h"

#include <stdio.h>

enum { HELP_COLUMN = 31 };

static void print_option(int id, unsigned mask)
{
    const option_kind *kind = &option_kinds[id];
    const char *help = kind->help;
    if (id == OPTION_OUTPUT && mask == FOR_FONT) {
        help = "the C file (default: standard output)";
    } else if (id == OPTION_OUTPUT && mask == FOR_FONTS) {
        help = "save a specimen sheet, as x.png or x.pbm";
    } else if (id == OPTION_PANEL && mask == FOR_REPLAY) {
        help = "another module than the trace names";
    }
    char form[40];
    (void)snprintf(form, sizeof form, "  %s %s", kind->name, kind->value ? kind->value : "");
    if (strlen(form) >= HELP_COLUMN) {
        puts(form);
        *form = '\0';
    }
    print_beside(HELP_COLUMN, form, help);
}

static void print_overview(void)
{
    puts("usage: dotglass COMMAND [OPTION...]\n\n"
         "Draws on a monochrome display, or shows what its controller would.\n\nCommands:");
    for (const command *known = commands; known->name; known++) {
        char form[40];
        (void)snprintf(form, sizeof form, "  %-6s %s", known->name, known->operands);
        print_beside(HELP_COLUMN, form, known->summary);
    }
    puts("\nCommon options:");
    static const int common[] = {OPTION_PANEL, OPTION_ROTATE, OPTION_ROM,   OPTION_PLUGIN,
                                 OPTION_BUS,   OPTION_TRACE,  OPTION_OUTPUT};
    for (size_t i = 0; i < sizeof common / sizeof *common; i++) {
        print_option(common[i], FOR_ALL);
    }
    print_beside(HELP_COLUMN, "  --version", "print the version");
    puts("\nWith neither -o nor --bus, the glass is drawn in the terminal.\n"
         "A FILE may be -. Exit status: 0 done, 1 failed, 2 wrong usage.\n"
         "For more: dotglass COMMAND --help");
}

void print_help(const command *about)
{
    if (!about) {
        print_overview();
        return;
    }
    printf("usage: dotglass %s %s%s[OPTION...]\n\n%c%s.\n\nOptions:\n", about->name,
           about->operands, *about->operands ? " " : "", about->summary[0] - 'a' + 'A',
           about->summary + 1);
    for (int id = 0; id < OPTION_COUNT; id++) {
        if (option_kinds[id].commands & about->mask) {
            print_option(id, about->mask);
        }
    }
    printf("\nExample:\n  %s\n", about->example);
}
