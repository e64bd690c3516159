/* The fonts and the style that the options of `text` ask for. */
#ifndef DG_CLI_TEXT_SETUP_H
#define DG_CLI_TEXT_SETUP_H

#include "options.h"

typedef struct {
    const dg_font *chosen; /* By --font; else NULL. */
    struct fallback {
        const dg_font *font;
        dg_font_chain chain;
    } * fallbacks;
    int fallback_count;
    dg_font_chain folded;
    bool folds;
} text_fonts;

/* Close `fonts` after a failure too. */
dg_status open_fonts(text_fonts *fonts, const arguments *given);
void close_fonts(text_fonts *fonts);

/* The font to draw with, which lasts as long as `fonts` and `display`. `display` may be NULL. */
dg_status join_fonts(const dg_font **font, text_fonts *fonts, dg_display *display);

dg_text_style text_style(const arguments *given);

#endif
