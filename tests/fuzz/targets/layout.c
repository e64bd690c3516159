/* Text is drawn where it measures, and touches each dot once. */
#include "fuzz.h"

#include <limits.h>
#include <string.h>

enum { WIDTH = 125, HEIGHT = 64 };

typedef struct {
    const dg_font *font;
    const char *text;
    dg_text_style style;
    dg_rect box; /* Without `boxed`, only its corner counts. */
    bool boxed;
} job;

static job take_job(const dg_font *font, const char *text, fuzz_input *options)
{
    unsigned flags = fuzz_byte(options);
    unsigned placing = fuzz_byte(options);
    job taken = {font, text, .box = fuzz_rect(options), .boxed = flags & 1};
    taken.style = (dg_text_style){.struct_size = sizeof(dg_text_style),
                                  .angle = (int)(flags / 64 * 90),
                                  .wrap_anywhere = flags & 32,
                                  .align = (dg_align)(placing % 3),
                                  .anchor = (dg_anchor)(placing / 3 % 4),
                                  .no_kerning = flags & 2,
                                  .no_wrap = flags & 4,
                                  .ellipsis = flags & 8,
                                  .opaque = flags & 16};
    taken.style.scale = fuzz_int(options);
    taken.style.letter_spacing = fuzz_int(options);
    taken.style.line_spacing = fuzz_int(options);
    taken.style.tab_width = fuzz_int(options);
    return taken;
}

static dg_status draw(dg_canvas *canvas, const job *what, dg_ink ink)
{
    const dg_rect box = what->box;
    return fuzz_explained(
        what->boxed
            ? dg_draw_text_box(canvas, box, what->font, what->text, &what->style, ink)
            : dg_draw_text_styled(canvas, box.x, box.y, what->font, what->text, &what->style, ink));
}

static bool is_far(int figure)
{
    return figure < INT_MIN / 4 || figure > INT_MAX / 4;
}

static void check_ink(const dg_canvas *drawn, const job *what, dg_rect measured)
{
    dg_rect ink = fuzz_ink(drawn);
    FUZZ_CHECK(!what->boxed || fuzz_rect_holds(what->box, ink));
    if (is_far(measured.x) || is_far(measured.y) || is_far(measured.width) ||
        is_far(measured.height) || is_far(what->box.x) || is_far(what->box.y)) {
        return;
    }
    measured.x += what->box.x;
    measured.y += what->box.y;
    FUZZ_CHECK(fuzz_rect_holds(measured, ink));
    if (fuzz_rect_holds((dg_rect){0, 0, WIDTH, HEIGHT}, measured) &&
        (!what->boxed || fuzz_rect_holds(what->box, measured))) {
        FUZZ_CHECK(fuzz_rect_holds(ink, measured));
    }
}

dg_status fuzz_check_layout(const dg_font *font, const char *text, fuzz_input options)
{
    job what = take_job(font, text, &options);
    dg_text_metrics metrics;
    dg_status status =
        fuzz_explained(what.boxed ? dg_measure_text_box(what.box.width, what.box.height, font, text,
                                                        &what.style, &metrics)
                                  : dg_measure_text(font, text, &what.style, &metrics));
    dg_canvas *set = NULL;
    dg_canvas *inverted = NULL;
    FUZZ_OK(dg_canvas_new(&set, WIDTH, HEIGHT));
    FUZZ_OK(dg_canvas_new(&inverted, WIDTH, HEIGHT));
    dg_status drawn = draw(set, &what, DG_INK_SET);
    if (status == DG_OK && drawn == DG_OK) {
        FUZZ_CHECK(metrics.bytes <= strlen(text) && metrics.lines >= 0 && metrics.advance >= 0);
        fuzz_check_spare_bits(set);
        check_ink(set, &what, metrics.ink);
        FUZZ_OK(draw(inverted, &what, DG_INK_XOR));
        FUZZ_CHECK(fuzz_same_dots(set, inverted));
        FUZZ_OK(draw(set, &what, DG_INK_XOR));
        FUZZ_CHECK(fuzz_ink(set).width == 0);
    }
    dg_canvas_free(set);
    dg_canvas_free(inverted);
    return status != DG_OK ? status : drawn;
}
