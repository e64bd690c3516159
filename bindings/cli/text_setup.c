#include "text_setup.h"

#include <stdlib.h>

enum { WRAP_WORD, WRAP_CHAR, WRAP_NONE };

/* The font options are meant for --font. A fallback follows them as far as it can. */
static dg_status open_fallback(const dg_font **font, const char *name, const arguments *given,
                               bool *size_taken)
{
    static const option_id optional[] = {OPTION_WEIGHT, OPTION_DESIGN_SIZE, OPTION_SIZE};
    arguments asked = *given;
    asked.number[OPTION_FACE] = 0;
    dg_status status = open_font(font, name, &asked);
    for (size_t i = 0; status == DG_ERR_ARG && i < sizeof optional / sizeof *optional; i++) {
        asked.number[optional[i]] = 0;
        status = open_font(font, name, &asked);
    }
    *size_taken |= asked.number[OPTION_SIZE] != 0;
    return status;
}

/* Beside a bitmap font that lacks it, the size is meant for the fallback that took it. */
static dg_status open_chosen(const dg_font **font, const arguments *given, bool size_taken)
{
    dg_status status = open_font(font, given->text[OPTION_FONT], given);
    if (status == DG_ERR_ARG && size_taken) {
        arguments asked = *given;
        asked.number[OPTION_SIZE] = 0;
        status = open_font(font, given->text[OPTION_FONT], &asked);
    }
    return status;
}

dg_status open_fonts(text_fonts *fonts, const arguments *given)
{
    *fonts = (text_fonts){.fallbacks =
                              calloc((size_t)given->fallback_count + 1, sizeof *fonts->fallbacks),
                          .folds = !given->number[OPTION_NO_FOLD]};
    dg_status status = fonts->fallbacks ? DG_OK : DG_FAIL(DG_ERR_MEMORY, "out of memory");
    bool size_taken = false;
    for (int i = 0; status == DG_OK && i < given->fallback_count; i++) {
        status = open_fallback(&fonts->fallbacks[i].font, given->fallbacks[i], given, &size_taken);
        fonts->fallback_count++;
    }
    if (status == DG_OK && given->text[OPTION_FONT]) {
        status = open_chosen(&fonts->chosen, given, size_taken);
    }
    return status;
}

void close_fonts(text_fonts *fonts)
{
    for (int i = 0; i < fonts->fallback_count; i++) {
        dg_font_close(fonts->fallbacks[i].font);
    }
    free(fonts->fallbacks);
    dg_font_close(fonts->chosen);
}

dg_status join_fonts(const dg_font **font, text_fonts *fonts, dg_display *display)
{
    const dg_font *own = display && !fonts->chosen ? dg_hd44780_font(display) : NULL;
    *font = fonts->chosen ? fonts->chosen : own ? own : &dg_font_5x7;
    dg_status status = DG_OK;
    for (int i = 0; status == DG_OK && i < fonts->fallback_count; i++) {
        struct fallback *next = &fonts->fallbacks[i];
        status = dg_font_chain_init(&next->chain, *font, next->font);
        *font = &next->chain.font;
    }
    if (status == DG_OK && fonts->folds) {
        status = dg_font_fold_init(&fonts->folded, *font);
        *font = &fonts->folded.font;
    }
    return status;
}

dg_text_style text_style(const arguments *given)
{
    return (dg_text_style){.struct_size = sizeof(dg_text_style),
                           .align = (dg_align)given->number[OPTION_ALIGN],
                           .letter_spacing = given->number[OPTION_LETTER_SPACING],
                           .line_spacing = given->number[OPTION_LINE_SPACING],
                           .no_wrap = given->number[OPTION_WRAP] == WRAP_NONE,
                           .angle = given->number[OPTION_ANGLE],
                           .wrap_anywhere = given->number[OPTION_WRAP] == WRAP_CHAR};
}
