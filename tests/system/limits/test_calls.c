/* The limits that only a program can reach, each at its value and just past it, in 256 MB. */
#include "fonts/file/file_font.h"
#include "support/check.h"

#include <dotglass/dotglass.h>
#include <limits.h>
#include <sys/resource.h>

#define DEJAVU "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"

static void cap_memory(void)
{
    cr_assert_eq(setrlimit(RLIMIT_AS, &(struct rlimit){256000000, 256000000}), 0);
}

TestSuite(limits, .init = cap_memory);

Test(limits, canvas)
{
    dg_canvas *canvas = NULL, *second = NULL;
    CHECK_FAILS(dg_canvas_new(&canvas, DG_CANVAS_MAX_SIDE + 1, 1), DG_ERR_ARG, "32767");
    CHECK_FAILS(dg_canvas_new(&canvas, INT_MAX, INT_MAX), DG_ERR_ARG, "32767");
    CHECK_OK(dg_canvas_new(&canvas, DG_CANVAS_MAX_SIDE, DG_CANVAS_MAX_SIDE));
    dg_draw_line(canvas, 0, 0, INT_MAX, INT_MAX, DG_INK_SET);
    cr_expect(dg_canvas_get_dot(canvas, DG_CANVAS_MAX_SIDE - 1, DG_CANVAS_MAX_SIDE - 1));
    CHECK_FAILS(dg_canvas_new(&second, DG_CANVAS_MAX_SIDE, DG_CANVAS_MAX_SIDE), DG_ERR_MEMORY,
                "out of memory");
    dg_canvas_free(canvas);
}

Test(limits, an_image_that_is_wider_than_a_canvas_needs_a_frame)
{
    static const uint8_t row[DG_IMAGE_MAX_SIDE];
    const dg_pixels pixels = {row, DG_IMAGE_MAX_SIDE, 1, 1, 0};
    for (int width = 0; width <= 128; width += 128) {
        dg_image *image = NULL;
        const dg_canvas *frame = NULL;
        CHECK_OK(dg_image_open_pixels(&image, &pixels, &(dg_image_config){.width = width}));
        CHECK_FAILS(dg_image_next(image, &frame), width ? DG_OK : DG_ERR_LIMIT,
                    width ? "" : "32767");
        dg_image_close(image);
    }
}

Test(limits, font_options)
{
    const dg_font *font = NULL;
    dg_font_config options = {.size = DG_FONT_MAX_SIZE + 1};
    CHECK_FAILS(dg_font_open(&font, DEJAVU, &options), DG_ERR_LIMIT, "limit of 2048");
    options = (dg_font_config){.cache_bytes = DG_FONT_MAX_CACHE_BYTES + 1};
    CHECK_FAILS(dg_font_open(&font, DEJAVU, &options), DG_ERR_LIMIT, "limit of 1073741824");
    options.cache_bytes--;
    CHECK_OK(dg_font_open(&font, DEJAVU, &options));
    dg_font_close(font);
}

Test(limits, large_glyphs_keep_to_the_usual_cache)
{
    const dg_font *font = NULL;
    size_t rendered = 0;
    CHECK_OK(dg_font_open(&font, DEJAVU, &(dg_font_config){.size = 400}));
    for (uint32_t code = 0x100; rendered < 3 << 20; code++) {
        uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
        dg_glyph glyph;
        CHECK_OK(dg_font_glyph(font, code, &glyph, scratch));
        rendered += DG_CANVAS_BYTES(glyph.width, glyph.height);
        cr_assert_leq(dg_file_font_cached_bytes(font), 1 << 20);
    }
    dg_font_close(font);
}

Test(limits, a_line_wider_than_any_int)
{
    static char line[2000000];
    dg_text_metrics metrics;
    memset(line, 'm', sizeof line - 1);
    dg_text_style style = {.scale = DG_TEXT_MAX_SCALE};
    CHECK_OK(dg_measure_text(&dg_font_5x7, line, &style, &metrics));
    cr_expect_eq(metrics.advance, INT_MAX);
    style.scale++;
    CHECK_FAILS(dg_measure_text(&dg_font_5x7, line, &style, &metrics), DG_ERR_ARG, "256");
}

Test(limits, layers)
{
    dg_display *display = NULL;
    CHECK_OK(dg_display_open(&display, "g324e", NULL));
    dg_sed1330_layout layout = {.width = DG_SED1330_MAX_WIDTH + 1};
    CHECK_FAILS(dg_sed1330_set_layout(display, &layout), DG_ERR_ARG, "2048");
    layout = (dg_sed1330_layout){.heights = {30000}};
    CHECK_FAILS(dg_sed1330_set_layout(display, &layout), DG_ERR_LIMIT, "32768");
    CHECK_OK(dg_display_close(display));
}
