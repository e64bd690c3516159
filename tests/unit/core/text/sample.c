#include "sample.h"

const dg_font *open_font(const char *name, int size)
{
    const dg_font *font = NULL;
    CHECK_OK(dg_font_open(&font, name, &(dg_font_config){.size = size}));
    return font;
}

dg_canvas *new_canvas(int width, int height)
{
    dg_canvas *canvas = NULL;
    CHECK_OK(dg_canvas_new(&canvas, width, height));
    return canvas;
}

dg_text_metrics measure(const dg_font *font, const char *text, const dg_text_style *style)
{
    dg_text_metrics metrics;
    CHECK_OK(dg_measure_text(font, text, style, &metrics));
    cr_assert(style || dg_text_width(font, text) == metrics.advance);
    return metrics;
}

dg_rect ink_of(const dg_canvas *canvas)
{
    int left = INT_MAX, top = INT_MAX, right = 0, bottom = 0;
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            if (!canvas->dots[y * canvas->stride + x / 8]) {
                x |= 7;
            } else if (test_dot(canvas, x, y)) {
                left = x < left ? x : left;
                top = y < top ? y : top;
                right = x >= right ? x + 1 : right;
                bottom = y + 1;
            }
        }
    }
    return bottom ? (dg_rect){left, top, right - left, bottom - top} : (dg_rect){0};
}

bool same_rect(dg_rect one, dg_rect other)
{
    return memcmp(&one, &other, sizeof one) == 0;
}

void expect_text(const dg_font *font, int x, int y, const char *text, const dg_text_style *style,
                 const char *picture)
{
    int width = (int)strcspn(picture, "\n");
    dg_canvas *canvas = new_canvas(width, (int)strlen(picture) / (width + 1));
    CHECK_OK(style ? dg_draw_text_styled(canvas, x, y, font, text, style, DG_INK_SET)
                   : dg_draw_text(canvas, x, y, font, text, DG_INK_SET));
    test_expect_picture(canvas, picture);
    dg_canvas_free(canvas);
}

bool draw_alike(const dg_font *font, const char *text, const dg_font *other_font,
                const char *other_text)
{
    enum { MARGIN = 24 };
    dg_text_metrics size = measure(font, text, NULL);
    dg_canvas *one = new_canvas(size.advance + 2 * MARGIN, size.height + 2 * MARGIN);
    dg_canvas *other = new_canvas(one->width, one->height);
    CHECK_OK(dg_draw_text(one, MARGIN, MARGIN, font, text, DG_INK_SET));
    CHECK_OK(dg_draw_text(other, MARGIN, MARGIN, other_font, other_text, DG_INK_SET));
    bool alike = test_wrong_dots(one, other) == 0 &&
                 size.advance == measure(other_font, other_text, NULL).advance;
    dg_canvas_free(one);
    dg_canvas_free(other);
    return alike;
}

char *put_code(char *text, uint32_t code)
{
    static const uint8_t lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *text++ = (char)(lead[more] | code >> 6 * more);
    while (more--) {
        *text++ = (char)(0x80 | (code >> 6 * more & 0x3F));
    }
    *text = '\0';
    return text;
}

void random_text(char *text, uint32_t *seed, const char *const *pieces, int count, int most)
{
    *text = '\0';
    for (int left = test_random(seed, most + 1); left > 0; left--) {
        text = stpcpy(text, pieces[test_random(seed, count)]);
    }
}
