/* The command line: which commands and options there are, and what the user gave. */
#ifndef DG_CLI_OPTIONS_H
#define DG_CLI_OPTIONS_H

#include <dotglass/dotglass.h>
#include <string.h>

enum { EXIT_FAILED = 1, EXIT_USAGE = 2 };

typedef enum {
    OPTION_FILE,
    OPTION_ENCODING,
    OPTION_FOLLOW,
    OPTION_FONT,
    OPTION_FALLBACK,
    OPTION_NO_FOLD,
    OPTION_SIZE,
    OPTION_HINTING,
    OPTION_FACE,
    OPTION_WEIGHT,
    OPTION_DESIGN_SIZE,
    OPTION_DECLARED_HEIGHT,
    OPTION_TABULAR_DIGITS,
    OPTION_DIRECTION,
    OPTION_ALIGN,
    OPTION_WRAP,
    OPTION_ANGLE,
    OPTION_LETTER_SPACING,
    OPTION_LINE_SPACING,
    OPTION_DITHER,
    OPTION_THRESHOLD,
    OPTION_FIT,
    OPTION_OVER_WHITE,
    OPTION_BIT_ORDER,
    OPTION_INVERT,
    OPTION_IGNORE_TIMING,
    OPTION_EXPLAIN,
    OPTION_SCREEN,
    OPTION_DELAY,
    OPTION_CHARS,
    OPTION_CHARS_FROM,
    OPTION_PACK,
    OPTION_PLAIN,
    OPTION_NAME,
    OPTION_PANEL,
    OPTION_ROTATE,
    OPTION_MIRROR,
    OPTION_ROM,
    OPTION_PLUGIN,
    OPTION_BUS,
    OPTION_TRACE,
    OPTION_CONTRAST,
    OPTION_INVERSE,
    OPTION_SLEEP,
    OPTION_NO_SCROLL,
    OPTION_CHECKSUMS,
    OPTION_STATS,
    OPTION_OUTPUT,
    OPTION_EXACT,
    OPTION_SCALE,
    OPTION_AT,
    OPTION_HELP,
    OPTION_COUNT
} option_id;

/* The words of --fit. */
enum { FIT_NONE, FIT_CONTAIN, FIT_GLASS, FIT_AUTO };

/* Masks of the commands that take an option. */
enum {
    FOR_PANELS = 1,
    FOR_TEXT = 2,
    FOR_IMAGE = 4,
    FOR_REPLAY = 8,
    FOR_CHECK = 16,
    FOR_FONT = 32,
    FOR_FONTS = 64,
    FOR_DISPLAYS = FOR_TEXT | FOR_IMAGE | FOR_CHECK,
    FOR_PICTURES = FOR_DISPLAYS | FOR_REPLAY,
    FOR_ALL = FOR_PANELS | FOR_PICTURES | FOR_FONT | FOR_FONTS
};

typedef struct {
    const char *name;
    const char *value; /* NULL: a switch. Lower-case words between bars: a choice. */
    unsigned commands;
    int least, most; /* a number, unless both are 0; `value` may offer auto, which gives 0 */
    const char *help;
} option_kind;

extern const option_kind option_kinds[OPTION_COUNT];

struct arguments;

typedef struct {
    const char *name, *operands;
    unsigned mask;
    int least_operands, most_operands;
    dg_status (*run)(const struct arguments *given);
    const char *summary, *example;
} command;

/* Ends with one that has no name. */
extern const command commands[];

typedef struct arguments {
    const command *command;
    const char *text[OPTION_COUNT]; /* NULL if not given */
    int number[OPTION_COUNT];       /* or a choice's index, or 1 for a switch; else 0 */
    char **operands, **plugins, **char_files, **fallbacks;
    int operand_count, plugin_count, char_file_count, fallback_count;
    bool version;
} arguments;

enum { ARGUMENT_LISTS = 4 };

/* Any failure is wrong usage. `room` holds `count` pointers for each of the lists. */
dg_status parse_arguments(arguments *given, int count, char **words, char **room);

/* Whether `path`, which may be NULL, is "-". */
static inline bool is_standard_stream(const char *path)
{
    return path && strcmp(path, "-") == 0;
}

void print_help(const command *about);

dg_status run_panels(const arguments *given);
dg_status run_text(const arguments *given);
dg_status run_image(const arguments *given);
dg_status run_replay(const arguments *given);
dg_status run_check(const arguments *given);
dg_status run_font(const arguments *given);
dg_status run_fonts(const arguments *given);

/* The font that --size, --weight and their kin ask for, for dg_font_close(). */
dg_status open_font(const dg_font **font, const char *name, const arguments *given);

#endif
