#include "outputs.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

static bool output_ends_in(const arguments *given, const char *wanted)
{
    const char *path = given->text[OPTION_OUTPUT];
    const char *extension = path ? strrchr(path, '.') : NULL;
    return extension && strcasecmp(extension, wanted) == 0;
}

bool writes_gif(const arguments *given)
{
    return output_ends_in(given, ".gif") && given->command->mask & FOR_PICTURES;
}

int picture_rotation(const arguments *given)
{
    return given->command->mask == FOR_REPLAY ? given->number[OPTION_ROTATE] : 0;
}

bool writes_source(const arguments *given)
{
    return output_ends_in(given, ".c") || output_ends_in(given, ".h") ||
           output_ends_in(given, ".xbm");
}

bool keeps_own_size(const arguments *given)
{
    bool fitted = given->text[OPTION_FIT] && given->number[OPTION_FIT] != FIT_NONE;
    return writes_source(given) && given->command->mask & (FOR_TEXT | FOR_IMAGE) &&
           !given->text[OPTION_PANEL] && !fitted && !given->text[OPTION_FOLLOW];
}

dg_status check_picture_destination(const arguments *given)
{
    if (is_standard_stream(given->text[OPTION_OUTPUT]) && isatty(STDOUT_FILENO)) {
        return DG_FAIL(DG_ERR_IO, "-o -: a PNG is not written to a terminal; %s",
                       given->command->mask == FOR_FONTS ? "name a file"
                                                         : "leave out -o to see the glass");
    }
    return DG_OK;
}

dg_status export_dots(const dg_canvas *dots, const arguments *given)
{
    return dg_canvas_export(dots, given->text[OPTION_OUTPUT], DG_FORMAT_AUTO,
                            given->text[OPTION_NAME]);
}

static dg_status check_source_options(const arguments *given)
{
    static const option_id of_a_panel[] = {OPTION_ROTATE, OPTION_MIRROR, OPTION_ROM,
                                           OPTION_BUS,    OPTION_TRACE,  OPTION_STATS};
    for (size_t i = 0; keeps_own_size(given) && i < sizeof of_a_panel / sizeof *of_a_panel; i++) {
        if (given->text[of_a_panel[i]]) {
            return DG_FAIL(DG_ERR_ARG, "%s needs --panel when -o names source code",
                           option_kinds[of_a_panel[i]].name);
        }
    }
    return given->text[OPTION_SCALE] && given->command->mask != FOR_FONTS
               ? DG_FAIL(DG_ERR_ARG, "--scale is for a picture, and not for source code")
               : DG_OK;
}

dg_status check_output_options(const arguments *given)
{
    const char *output = given->text[OPTION_OUTPUT];
    if (given->command->mask == FOR_FONT) {
        return DG_OK;
    }
    if (writes_source(given)) {
        return check_source_options(given);
    }
    if (given->command->mask == FOR_REPLAY && given->text[OPTION_DELAY] && !writes_gif(given)) {
        return DG_FAIL(DG_ERR_ARG, "replay takes --delay only with -o x.gif");
    }
    if (given->text[OPTION_NAME]) {
        return DG_FAIL(DG_ERR_ARG, "--name is for source code: -o x.c, x.h or x.xbm");
    }
    if (given->number[OPTION_EXPLAIN] && is_standard_stream(output)) {
        return DG_FAIL(DG_ERR_ARG, "--explain and -o - cannot share standard output");
    }
    if (!output && (given->text[OPTION_EXACT] || given->text[OPTION_SCALE])) {
        return DG_FAIL(DG_ERR_ARG, "--exact and --scale are for a saved picture, and need -o");
    }
    if (output && !is_standard_stream(output) && !output_ends_in(given, ".png") &&
        !output_ends_in(given, ".pbm") && !writes_gif(given)) {
        return DG_FAIL(
            DG_ERR_ARG,
            "-o %s: the name must end in .png or .pbm, %sor in .c, .h or .xbm for source", output,
            given->command->mask & FOR_PICTURES ? "in .gif for every frame, " : "");
    }
    return DG_OK;
}
