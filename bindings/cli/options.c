#include "options.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const option_kind option_kinds[OPTION_COUNT] = {
    [OPTION_FILE] = {"--file", "FILE", FOR_TEXT, 0, 0, "take the text from a file"},
    [OPTION_ENCODING] = {"--encoding", "NAME", FOR_TEXT | FOR_FONT, 0, 0,
                         "the file's encoding, such as cp1252 (default: UTF-8 or UTF-16)"},
    [OPTION_FOLLOW] =
        {"--follow", NULL, FOR_TEXT, 0, 0,
         "show standard input as it arrives: lines scroll up, and a form feed starts a new screen"},
    [OPTION_FONT] = {"--font", "NAME|FILE", FOR_TEXT, 0, 0,
                     "one of 'dotglass fonts' (default: 5x7), an installed font, or a TTF, OTF, "
                     "BDF, PCF, OTB, PSF or FON file"},
    [OPTION_FALLBACK] = {"--fallback", "NAME|FILE", FOR_TEXT, 0, 0,
                         "a font for what the others lack; may be repeated"},
    [OPTION_NO_FOLD] = {"--no-fold", NULL, FOR_TEXT, 0, 0,
                        "show a placeholder for what the fonts lack, not a plainer spelling"},
    [OPTION_SIZE] = {"--size", "PX", FOR_TEXT | FOR_FONT, 1, DG_FONT_MAX_SIZE,
                     "dots to the em (default: 12, or a bitmap font's own)"},
    [OPTION_HINTING] = {"--hinting", "mono|auto|none", FOR_TEXT | FOR_FONT, 0, 0,
                        "the font's hints (default), FreeType's, or none"},
    [OPTION_FACE] = {"--face", "N", FOR_TEXT | FOR_FONT, 0, DG_FONT_MAX_FACE,
                     "which font of a collection, counted from 0"},
    [OPTION_WEIGHT] = {"--weight", "N", FOR_TEXT | FOR_FONT, 1, 1000,
                       "of a variable font or a family: 400 is regular, 700 bold"},
    [OPTION_DESIGN_SIZE] =
        {"--design-size", NULL, FOR_TEXT | FOR_FONT, 0, 0,
         "give a pixel font its own size, or its largest multiple within --size"},
    [OPTION_DECLARED_HEIGHT] = {"--declared-height", NULL, FOR_TEXT | FOR_FONT, 0, 0,
                                "keep the font's own line height, with no room added for accents"},
    [OPTION_TABULAR_DIGITS] = {"--tabular-digits", NULL, FOR_TEXT | FOR_FONT, 0, 0,
                               "make all digits equally wide"},
    [OPTION_DIRECTION] = {"--direction", "auto|ltr|rtl|stored", FOR_TEXT, 0, 0,
                          "which way paragraphs run; stored neither reorders nor joins letters"},
    [OPTION_ALIGN] = {"--align", "left|center|right", FOR_TEXT, 0, 0,
                      "where each line stands (default: left)"},
    [OPTION_WRAP] = {"--wrap", "word|char|none", FOR_TEXT, 0, 0,
                     "wrap by word (default) or by character, or cut long lines"},
    [OPTION_ANGLE] = {"--angle", "DEG", FOR_TEXT, -360, 360,
                      "turn the text clockwise by 0, 90, 180 or 270"},
    [OPTION_LETTER_SPACING] = {"--letter-spacing", "DOTS", FOR_TEXT, -DG_TEXT_MAX_SPACING,
                               DG_TEXT_MAX_SPACING, "added between characters; may be negative"},
    [OPTION_LINE_SPACING] = {"--line-spacing", "DOTS", FOR_TEXT, -DG_TEXT_MAX_SPACING,
                             DG_TEXT_MAX_SPACING, "added between lines; may be negative"},
    [OPTION_DITHER] = {"--dither", "none|ordered|floyd|auto", FOR_IMAGE, 0, 0,
                       "how greys become dots (default: auto, which is floyd, or none for an image "
                       "of two colours)"},
    [OPTION_THRESHOLD] =
        {"--threshold", "GREY|auto", FOR_IMAGE, 1, 255,
         "darker greys are ink (default: 128); auto parts each image's dark from its light"},
    [OPTION_FIT] = {"--fit", "none|contain|glass|auto", FOR_IMAGE, 0, 0,
                    "crop; scale to fit; allow for oblong dots too; or also scale an image of two "
                    "colours by a whole factor (default)"},
    [OPTION_OVER_WHITE] = {"--over-white", NULL, FOR_IMAGE, 0, 0,
                           "lay even a white icon over white, rather than draw its shape"},
    [OPTION_BIT_ORDER] =
        {"--bit-order", "auto|lsb|msb", FOR_IMAGE, 0, 0,
         "the leftmost dot's bit in a C array: lsb as in XBM, msb as for Adafruit's drawBitmap()"},
    [OPTION_INVERT] = {"--invert", NULL, FOR_TEXT | FOR_IMAGE, 0, 0, "light on dark"},
    [OPTION_IGNORE_TIMING] = {"--ignore-timing", NULL, FOR_REPLAY, 0, 0,
                              "accept writes while busy, for a trace without waits"},
    [OPTION_EXPLAIN] = {"--explain", NULL, FOR_REPLAY, 0, 0,
                        "print the trace in words, such as 'AF: display on'"},
    [OPTION_SCREEN] = {"--screen", "NAME", FOR_CHECK, 0, 0, "show this screen alone"},
    [OPTION_DELAY] = {"--delay", "MS", FOR_IMAGE | FOR_CHECK | FOR_REPLAY, 0, 3600000,
                      "how long each frame or screen stays"},
    [OPTION_CHARS] = {"--chars", "LIST", FOR_FONT, 0, 0,
                      "the characters to keep, such as '0-9A-Z.°' or 32-126,0xB0 (default: all)"},
    [OPTION_CHARS_FROM] = {"--chars-from", "FILE", FOR_FONT, 0, 0,
                           "keep the characters that this text file uses; may be repeated"},
    [OPTION_PACK] = {"--pack", NULL, FOR_FONT, 0, 0, "write the smallest form, and print its size"},
    [OPTION_PLAIN] = {"--plain", NULL, FOR_FONT, 0, 0,
                      "no kerning, combining marks or overlaps: far less code in firmware"},
    [OPTION_NAME] = {"--name", "SYMBOL", FOR_FONT | FOR_TEXT | FOR_IMAGE, 0, 0,
                     "the C name (default: from the output file's)"},
    [OPTION_PANEL] = {"--panel", "NAME", FOR_PICTURES, 0, 0,
                      "the module, then any ,KEY=VALUE overrides (default: g1216)"},
    [OPTION_ROTATE] = {"--rotate", "DEG", FOR_PICTURES, -360, 360,
                       "turn the picture clockwise by 0, 90, 180 or 270"},
    [OPTION_MIRROR] = {"--mirror", NULL, FOR_TEXT | FOR_IMAGE, 0, 0,
                       "mirror the picture left to right"},
    [OPTION_ROM] = {"--rom", "NAME|FILE", FOR_PICTURES, 0, 0,
                    "the character ROM: a00, a02, 0a, 0b, 0h, safe or a BDF file"},
    [OPTION_PLUGIN] = {"--plugin", "FILE", FOR_PANELS | FOR_PICTURES, 0, 0,
                       "load a controller's plugin; may be repeated"},
    [OPTION_BUS] = {"--bus", "SPEC", FOR_DISPLAYS, 0, 0,
                    "drive a real module, as in i2c:/dev/i2c-1,addr=0x27; or show a live view: "
                    "window or terminal"},
    [OPTION_TRACE] = {"--trace", "FILE", FOR_DISPLAYS, 0, 0, "record the bus traffic"},
    [OPTION_CONTRAST] = {"--contrast", "LEVEL", FOR_DISPLAYS, 0, 255,
                         "an LCD's contrast or an OLED's brightness, 0 to 255"},
    [OPTION_INVERSE] = {"--inverse", NULL, FOR_DISPLAYS, 0, 0,
                        "invert the whole glass, by the controller if it can"},
    [OPTION_SLEEP] = {"--sleep", NULL, FOR_DISPLAYS, 0, 0,
                      "leave the module blank and asleep, with the picture in its RAM"},
    [OPTION_NO_SCROLL] = {"--no-scroll", NULL, FOR_DISPLAYS, 0, 0,
                          "never use the controller's hardware scroll"},
    [OPTION_CHECKSUMS] = {"--checksums", NULL, FOR_DISPLAYS, 0, 0,
                          "find changes by checksums instead of a shadow, as small firmware can"},
    [OPTION_STATS] = {"--stats", NULL, FOR_DISPLAYS, 0, 0,
                      "print each frame's writes and wrong dots to standard error"},
    [OPTION_OUTPUT] = {"-o", "FILE", FOR_PICTURES | FOR_FONT | FOR_FONTS, 0, 0,
                       "x.png pictures the glass, and x.pbm is its exact dots; x.gif records every "
                       "frame; x.c, x.h and x.xbm "
                       "are source code"},
    [OPTION_EXACT] = {"--exact", NULL, FOR_PICTURES, 0, 0,
                      "make the PNG the bare dots, black on white"},
    [OPTION_SCALE] = {"--scale", "N", FOR_PICTURES | FOR_FONTS, 1, DG_PREVIEW_MAX_SCALE,
                      "pixels from dot to dot in the picture"},
    [OPTION_AT] = {"--at", "MS", FOR_PICTURES, 0, INT_MAX,
                   "picture the glass this long into its blinking"},
    [OPTION_HELP] = {"--help", NULL, FOR_ALL, 0, 0, "show this"},
};

const command commands[] = {
    {"panels", "[NAME]", FOR_PANELS, 0, 1, run_panels,
     "list the panels, or one's size, pins, timing and drive voltage", "dotglass panels g1216"},
    {"text", "TEXT | --file FILE", FOR_TEXT, 0, 1, run_text, "draw text, wrapped to the panel",
     "dotglass text 'Grüße 21°C' --panel wh2004g1 -o text.png"},
    {"image", "FILE...", FOR_IMAGE, 1, INT_MAX, run_image,
     "draw PNG, JPEG, GIF, BMP, PNM or XBM images, frame by frame",
     "dotglass image photo.png --panel g324e -o glass.png"},
    {"replay", "TRACE", FOR_REPLAY, 1, 1, run_replay,
     "show what a recorded bus trace puts on the glass", "dotglass replay bus.trace -o glass.png"},
    {"check", "", FOR_CHECK, 0, 0, run_check, "show bring-up screens for a newly wired module",
     "dotglass check --panel hd44780-20x4 --bus i2c:/dev/i2c-1,addr=0x27"},
    {"fonts", "[NAME]", FOR_FONTS, 0, 1, run_fonts,
     "list the built-in fonts, or the characters of one", "dotglass fonts icons16 -o icons.png"},
    {"font", "FILE -o FONT.c", FOR_FONT, 1, 1, run_font, "turn a font into C source for firmware",
     "dotglass font DejaVuSans.ttf --size 24 --chars '0-9.°C' -o digits.c"},
    {0},
};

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
