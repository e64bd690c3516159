#include "escapes.h"
#include "follow.h"
#include "glass.h"
#include "outputs.h"
#include "text_setup.h"

#include <stdio.h>

static dg_status load_text(const arguments *given, const char **text, char **loaded)
{
    const char *path = given->text[OPTION_FILE];
    char *found = given->operand_count ? given->operands[0] : NULL;
    dg_status status = DG_OK;
    if (!found || is_standard_stream(found)) {
        status = dg_text_load(loaded, path ? path : "-", given->text[OPTION_ENCODING]);
        found = *loaded;
    }
    if (status == DG_OK) {
        drop_escape_sequences(found);
    }
    *text = found;
    return status;
}

static dg_status draw_text(dg_display *display, const dg_font *font, const char *text,
                           const arguments *given)
{
    dg_canvas *canvas = dg_display_canvas(display);
    dg_rect box = {0, 0, canvas->width, canvas->height};
    dg_text_style style = text_style(given);
    dg_ink ink = given->number[OPTION_INVERT] ? DG_INK_CLEAR : DG_INK_SET;
    if (ink == DG_INK_CLEAR) {
        dg_fill_rect(canvas, box, DG_INK_SET);
    }
    dg_text_metrics metrics;
    dg_status status = dg_measure_text_box(box.width, box.height, font, text, &style, &metrics);
    if (status != DG_OK) {
        return status;
    }
    if (metrics.cut) {
        (void)fputs("dotglass: note: not all of the text fits on the panel\n", stderr);
    }
    return dg_draw_text_box(canvas, box, font, text, &style, ink);
}

static dg_status show_text(text_fonts *fonts, const char *text, const arguments *given)
{
    dg_display *display = NULL;
    const dg_font *font = NULL;
    dg_status status = open_display(&display, given);
    status = status == DG_OK ? join_fonts(&font, fonts, display) : status;
    status = status == DG_OK ? draw_text(display, font, text, given) : status;
    status = status == DG_OK ? flush_frame(display, given, 0) : status;
    if (status == DG_OK && dg_display_report(display)->wrong_dots) {
        (void)fputs("dotglass: note: the module has too few patterns of its own for this text, so "
                    "some cells show a near shape\n",
                    stderr);
    }
    status = status == DG_OK ? show_glass(dg_display_model(display), given) : status;
    return close_display(display, hold_live_view(display, given, status));
}

dg_status run_text(const arguments *given)
{
    const char *text = NULL;
    char *loaded = NULL;
    text_fonts fonts = {0};
    dg_status status = given->text[OPTION_FOLLOW] ? DG_OK : load_text(given, &text, &loaded);
    status = status == DG_OK ? open_fonts(&fonts, given) : status;
    if (status == DG_OK && given->text[OPTION_FOLLOW]) {
        status = follow_text(&fonts, given);
    } else if (status == DG_OK && keeps_own_size(given)) {
        const dg_font *font = NULL;
        dg_text_style style = text_style(given);
        status = join_fonts(&font, &fonts, NULL);
        status = status == DG_OK ? export_label(font, text, &style, given) : status;
    } else if (status == DG_OK) {
        status = show_text(&fonts, text, given);
    }
    close_fonts(&fonts);
    dg_text_free(loaded);
    return status;
}
