/* Parses the command line, and refuses what cannot go together. */
#include "options.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static dg_status parse_choice(const option_kind *kind, const char *text, int *index)
{
    const char *word = strcasecmp(text, "centre") == 0 ? "center" : text;
    *index = 0;
    for (const char *choice = kind->value; *choice; ++*index) {
        size_t length = strcspn(choice, "|");
        if (strlen(word) == length && strncasecmp(word, choice, length) == 0) {
            return DG_OK;
        }
        choice += length + (choice[length] == '|');
    }
    return DG_FAIL(DG_ERR_ARG, "%s takes %s, not '%s'", kind->name, kind->value, text);
}

static dg_status parse_value(const option_kind *kind, const char *text, int *number)
{
    if (kind->least != kind->most) {
        bool takes_auto = strstr(kind->value, "|auto") != NULL;
        if (takes_auto && strcasecmp(text, "auto") == 0) {
            *number = 0;
            return DG_OK;
        }
        char *end = NULL;
        errno = 0;
        long value = strtol(text, &end, 10);
        if (errno || end == text || *end || value < kind->least || value > kind->most) {
            return DG_FAIL(DG_ERR_ARG, "%s takes a whole number from %d to %d%s, not '%s'",
                           kind->name, kind->least, kind->most, takes_auto ? " or auto" : "", text);
        }
        *number = (int)value;
        return DG_OK;
    }
    if (!*text) {
        return DG_FAIL(DG_ERR_ARG, "%s needs %s, and it is empty", kind->name, kind->value);
    }
    return kind->value[0] >= 'a' ? parse_choice(kind, text, number) : DG_OK;
}

/* Finds the option in `word`, and any value that is joined to it. */
static int find_option(char *word, char **value)
{
    bool is_long = word[1] == '-';
    size_t length = is_long ? strcspn(word, "=") : 2;
    *value = word[length] ? word + length + is_long : NULL;
    if (length == strlen("--output") && strncmp(word, "--output", length) == 0) {
        return OPTION_OUTPUT;
    }
    for (int id = 0; id < OPTION_COUNT; id++) {
        if (strlen(option_kinds[id].name) == length &&
            strncmp(word, option_kinds[id].name, length) == 0) {
            return id;
        }
    }
    return strcmp(word, "-h") == 0 ? OPTION_HELP : OPTION_COUNT;
}

/* Takes the option at `**word`, and its value. The words end with NULL. */
static dg_status take_option(arguments *given, char ***word)
{
    char *value = NULL;
    int id = find_option(**word, &value);
    if (id == OPTION_COUNT) {
        return DG_FAIL(DG_ERR_ARG, "unknown option '%s'", **word);
    }
    const option_kind *kind = &option_kinds[id];
    if (!kind->value) {
        given->text[id] = "";
        given->number[id] = 1;
        return value ? DG_FAIL(DG_ERR_ARG, "%s takes no value", kind->name) : DG_OK;
    }
    value = value ? value : *++*word;
    if (!value) {
        return DG_FAIL(DG_ERR_ARG, "%s needs %s after it", kind->name, kind->value);
    }
    if (id == OPTION_PLUGIN) {
        given->plugins[given->plugin_count++] = value;
    }
    if (id == OPTION_FALLBACK) {
        given->fallbacks[given->fallback_count++] = value;
    }
    if (id == OPTION_CHARS_FROM) {
        given->char_files[given->char_file_count++] = value;
    }
    given->text[id] = value;
    return parse_value(kind, value, &given->number[id]);
}

static dg_status take_operand(arguments *given, char *word)
{
    if (given->command) {
        given->operands[given->operand_count++] = word;
        return DG_OK;
    }
    if (strcmp(word, "help") == 0) {
        given->number[OPTION_HELP] = 1;
        return DG_OK;
    }
    for (const command *known = commands; known->name; known++) {
        if (strcmp(word, known->name) == 0) {
            given->command = known;
            return DG_OK;
        }
    }
    return DG_FAIL(
        DG_ERR_ARG,
        "unknown command '%s'; there are panels, text, image, replay, check, fonts and font", word);
}

static dg_status check_operands(const arguments *given)
{
    const command *chosen = given->command;
    if (given->operand_count > chosen->most_operands) {
        return DG_FAIL(DG_ERR_ARG, "'%s' is one argument too many for %s%s",
                       given->operands[chosen->most_operands], chosen->name,
                       chosen->mask == FOR_TEXT ? "; put the text in quotes" : "");
    }
    if (given->operand_count && given->text[OPTION_FILE]) {
        return DG_FAIL(DG_ERR_ARG, "text takes TEXT or --file, not both");
    }
    if (given->text[OPTION_FOLLOW]) {
        bool other_input = given->operand_count && !is_standard_stream(*given->operands);
        return other_input || given->text[OPTION_ENCODING]
                   ? DG_FAIL(DG_ERR_ARG, "--follow reads UTF-8 from standard input or --file")
                   : DG_OK;
    }
    bool no_text = chosen->mask == FOR_TEXT && !given->operand_count && !given->text[OPTION_FILE];
    if (given->operand_count < chosen->least_operands || no_text) {
        return DG_FAIL(DG_ERR_ARG, "%s needs %s", chosen->name, chosen->operands);
    }
    if (given->text[OPTION_ENCODING] && given->operand_count && !given->char_file_count &&
        !is_standard_stream(*given->operands)) {
        return DG_FAIL(DG_ERR_ARG,
                       "--encoding is for --file and --chars-from; TEXT is always UTF-8");
    }
    return DG_OK;
}

/* All that can be known wrong before a file or device is opened. */
static dg_status check_together(const arguments *given)
{
    const command *chosen = given->command;
    if (!chosen) {
        return DG_FAIL(DG_ERR_ARG, "no command was given");
    }
    for (int id = 0; id < OPTION_COUNT; id++) {
        if (given->text[id] && !(option_kinds[id].commands & chosen->mask)) {
            return DG_FAIL(DG_ERR_ARG, "%s has no option %s", chosen->name, option_kinds[id].name);
        }
    }
    const option_id turn = given->number[OPTION_ANGLE] % 90 ? OPTION_ANGLE : OPTION_ROTATE;
    if (given->number[turn] % 90) {
        return DG_FAIL(DG_ERR_ARG, "%s takes 0, 90, 180 or 270, not %d", option_kinds[turn].name,
                       given->number[turn]);
    }
    static const option_id of_a_file[] = {OPTION_SIZE, OPTION_FACE, OPTION_WEIGHT};
    for (size_t i = 0; i < sizeof of_a_file / sizeof *of_a_file; i++) {
        if (chosen->mask == FOR_TEXT && given->text[of_a_file[i]] && !given->text[OPTION_FONT] &&
            !given->fallback_count) {
            return DG_FAIL(DG_ERR_ARG, "%s needs --font, as the default font has only one",
                           option_kinds[of_a_file[i]].name);
        }
    }
    return check_operands(given);
}

dg_status parse_arguments(arguments *given, int count, char **words, char **room)
{
    *given = (arguments){.operands = room,
                         .plugins = room + count,
                         .char_files = room + 2 * (size_t)count,
                         .fallbacks = room + 3 * (size_t)count};
    bool options_ended = false;
    for (char **word = words + 1; count > 0 && *word; word++) {
        /* "-" is standard input, and a text such as "-5 °C" or "--- ALARM ---" is no option. */
        const char *name = *word + strspn(*word, "-");
        bool is_option =
            !options_ended && name > *word && name - *word <= 2 && *name >= 'a' && *name <= 'z';
        dg_status status = DG_OK;
        if (!options_ended && strcmp(*word, "--") == 0) {
            options_ended = true;
        } else if (is_option && strcmp(*word, "--version") == 0) {
            given->version = true;
        } else {
            status = is_option ? take_option(given, &word) : take_operand(given, *word);
        }
        if (status != DG_OK) {
            return status;
        }
    }
    return given->version || given->number[OPTION_HELP] ? DG_OK : check_together(given);
}
