#include "glass.h"
#include "outputs.h"

#include <stdio.h>

static dg_status load_text(const arguments *given, const char **text, char **loaded)
{
    const char *path = given->text[OPTION_FILE];
    *text = given->operand_count ? given->operands[0] : NULL;
    if (*text && !is_standard_stream(*text)) {
        return DG_OK;
    }
    dg_status status = dg_text_load(loaded, path ? path : "-", given->text[OPTION_ENCODING]);
    *text = *loaded;
    return status;
}

static dg_text_style text_style(const arguments *given)
{
    return (dg_text_style){.align = (dg_align)given->number[OPTION_ALIGN]};
}

static dg_status draw_text(dg_display *display, const dg_font *chosen, const char *text,
                           const arguments *given)
{
    dg_canvas *canvas = dg_display_canvas(display);
    const dg_font *own = chosen ? NULL : dg_hd44780_font(display);
    const dg_font *font = chosen ? chosen : own ? own : &dg_font_5x7;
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

static dg_status show_text(const dg_font *font, const char *text, const arguments *given)
{
    dg_display *display = NULL;
    dg_status status = open_display(&display, given);
    status = status == DG_OK ? draw_text(display, font, text, given) : status;
    status = status == DG_OK ? flush_frame(display, given) : status;
    if (status == DG_OK && dg_display_report(display)->wrong_dots) {
        (void)fputs("dotglass: note: the module has too few patterns of its own for this text, so "
                    "some cells show a near shape\n",
                    stderr);
    }
    status = status == DG_OK ? show_glass(dg_display_model(display), given) : status;
    return close_display(display, status);
}

dg_status run_text(const arguments *given)
{
    const char *text = NULL;
    char *loaded = NULL;
    const dg_font *font = NULL;
    dg_status status = load_text(given, &text, &loaded);
    if (status == DG_OK && given->text[OPTION_FONT]) {
        status = open_font(&font, given->text[OPTION_FONT], given);
    }
    if (status == DG_OK && keeps_own_size(given)) {
        dg_text_style style = text_style(given);
        status = export_label(font ? font : &dg_font_5x7, text, &style, given);
    } else if (status == DG_OK) {
        status = show_text(font, text, given);
    }
    dg_font_close(font);
    dg_text_free(loaded);
    return status;
}
