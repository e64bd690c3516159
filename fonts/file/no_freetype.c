/* Takes the place of file_font.c in a build without FreeType. */
#include "fonts/file/file_font.h"

#ifndef DG_HAVE_FREETYPE

dg_status dg_file_font_open(const dg_font **font, dg_input *input, const dg_font_config *config)
{
    (void)font;
    (void)config;
    return DG_FAIL(DG_ERR_UNSUPPORTED,
                   "%s: this build cannot read font files; build with -DDOTGLASS_FREETYPE=ON",
                   dg_input_name(input));
}

void dg_file_font_close(const dg_font *font)
{
    (void)font;
}

bool dg_file_font_never_kerns(const dg_font *font, uint32_t code)
{
    (void)font;
    (void)code;
    return false;
}
#endif
