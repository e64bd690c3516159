/* Choosing a font: by name, face, weight, size, height and digits. */
#include "unit/core/text/sample.h"

#include <arpa/inet.h>

#define CONFIG(...) (&(dg_font_config){.struct_size = sizeof(dg_font_config), __VA_ARGS__})
#define WORDS "Hamburg 7"

static const dg_font *open_with(const char *name, const dg_font_config *config)
{
    const dg_font *font = NULL;
    CHECK_OK(dg_font_open(&font, name, config));
    return font;
}

/* Closes both. */
static bool are_alike(const dg_font *one, const dg_font *other)
{
    const bool alike = draw_alike(one, WORDS, other, WORDS);
    dg_font_close(one);
    dg_font_close(other);
    return alike;
}

/* A collection is whole fonts behind a list, with table offsets that count from the list. */
static const char *collection_of(const char *first, const char *second)
{
    enum { ROOM = 4 << 20, HEADER_WORDS = 3, RECORD_WORDS = 4 };
    uint32_t *words = calloc(ROOM, 1);
    memcpy(words, "ttcf\0\1\0\0\0\0\0\2", 13);
    uint32_t at = HEADER_WORDS + 2;
    for (int face = 0; face < 2; face++) {
        size_t size = 0;
        char *bytes = test_read_file(face ? second : first, &size);
        memcpy(words + at, bytes, size);
        words[HEADER_WORDS + face] = htonl(4 * at);
        for (int table = 0; table < bytes[5]; table++) {
            uint32_t *offset = words + at + HEADER_WORDS + RECORD_WORDS * (size_t)table + 2;
            *offset = htonl(ntohl(*offset) + 4 * at);
        }
        at += (uint32_t)(size + 3) / 4;
        free(bytes);
    }
    const char *path = test_write_file("two.ttc", words, 4 * (size_t)at);
    free(words);
    return path;
}

Test(font_options, a_collection_gives_a_face_by_number_or_weight)
{
    const char *path = collection_of(TTF, BOLD_TTF);
    cr_expect(are_alike(open_with(path, NULL), open_font(TTF, 0)));
    cr_expect(are_alike(open_with(path, CONFIG(.face = 1)), open_font(BOLD_TTF, 0)));
    cr_expect(are_alike(open_with(path, CONFIG(.weight = 700)), open_font(BOLD_TTF, 0)));
    cr_expect(are_alike(open_with(path, &(dg_font_config){.face = 1}), open_font(TTF, 0)),
              "without struct_size, the later fields are not the caller's");
    const dg_font *font = NULL;
    CHECK_FAILS(dg_font_open(&font, path, CONFIG(.face = 2)), DG_ERR_ARG, "the file has 2");
    CHECK_FAILS(dg_font_open(&font, path, CONFIG(.weight = 500)), DG_ERR_ARG, "it has 400, 700");
    CHECK_FAILS(dg_font_open(&font, path, CONFIG(.face = -1)), DG_ERR_ARG, "face -1");
    CHECK_FAILS(dg_font_open(&font, path, CONFIG(.weight = 1001)), DG_ERR_ARG, "1 to 1000");
    CHECK_FAILS(dg_font_open(&font, "5x7", CONFIG(.weight = 700)), DG_ERR_ARG, "built-in");
}

Test(font_options, a_variable_font_takes_any_weight_on_its_axis)
{
    int stem = 0;
    for (int weight = 100; weight <= 900; weight += 400) {
        const dg_font *font = open_with(VARIABLE_TTF, CONFIG(.size = 30, .weight = weight));
        const int thinner = stem;
        stem = measure(font, "l", NULL).ink.width;
        cr_expect_gt(stem, thinner);
        dg_font_close(font);
    }
    const dg_font *font = NULL;
    CHECK_FAILS(dg_font_open(&font, VARIABLE_TTF, CONFIG(.weight = 901)), DG_ERR_ARG, "100 to 900");
}

Test(font_options, a_pixel_font_names_its_size_and_can_take_it)
{
    dg_font_close(open_font(PIXEL_OTF, 0));
    const char *warning = dg_next_warning();
    cr_assert(warning && strstr(warning, "designed for size 16"));
    cr_expect(
        are_alike(open_with(PIXEL_OTF, CONFIG(.design_size = true)), open_font(PIXEL_OTF, 16)));
    cr_expect(are_alike(open_with(PIXEL_OTF, CONFIG(.size = 47, .design_size = true)),
                        open_font(PIXEL_OTF, 32)));
    cr_expect(are_alike(open_with(TTF, CONFIG(.design_size = true)), open_font(TTF, 12)));
    cr_expect_null(dg_next_warning());
}

Test(font_options, the_declared_height_leaves_no_room_for_accents)
{
    const char *path = X11_DIR "/../75dpi/helvR08.pcf.gz";
    const dg_font *roomy = open_font(path, 0);
    const dg_font *tight = open_with(path, CONFIG(.declared_height = true));
    cr_expect_eq(roomy->ascent + roomy->descent, 12);
    cr_expect_eq(tight->ascent + tight->descent, 10);
    dg_font_close(roomy);
    dg_font_close(tight);
}

Test(font_options, tabular_digits_make_every_reading_as_wide)
{
    const char *paths[] = {VARIABLE_TTF, OTF, TTF};
    for (int i = 0; i < COUNT(paths); i++) {
        const dg_font *font = open_with(paths[i], CONFIG(.size = 30, .tabular_digits = true));
        const int width = measure(font, "T00.0", NULL).advance;
        for (int number = 0; number < 100; number++) {
            char reading[32];
            (void)snprintf(reading, sizeof reading, "T%02d.%d", number, number % 10);
            cr_assert_eq(measure(font, reading, NULL).advance, width, "%s", reading);
        }
        dg_font_close(font);
    }
    /* In an em of 2816 units, a 0 advances by 1760, and by 1824 in the font's `tnum` feature. */
    dg_font_config *config = CONFIG(.size = 88, .hinting = DG_HINTING_NONE);
    const dg_font *usual = open_with(VARIABLE_TTF, config);
    config->tabular_digits = true;
    const dg_font *tabular = open_with(VARIABLE_TTF, config);
    cr_expect_eq(measure(usual, "0", NULL).advance, 55);
    cr_expect_eq(measure(tabular, "0", NULL).advance, 57);
    dg_font_close(usual);
    dg_font_close(tabular);
}

#ifdef DG_HAVE_FONTCONFIG
Test(font_options, an_installed_font_is_found_by_name_and_never_substituted)
{
    cr_expect(are_alike(open_font("dejavu sans", 0), open_font(TTF, 0)));
    cr_expect(are_alike(open_font("DejaVuSans.ttf", 0), open_font(TTF, 0)));
    cr_expect(are_alike(open_font("DejaVu Sans Bold", 0), open_font(BOLD_TTF, 0)));
    cr_expect(are_alike(open_with("DejaVu Sans", CONFIG(.weight = 700)), open_font(BOLD_TTF, 0)));
    const dg_font *font = NULL;
    CHECK_FAILS(dg_font_open(&font, "DejaVu Sand", NULL), DG_ERR_NOT_FOUND, "no installed font");
    CHECK_FAILS(dg_font_open(&font, "./DejaVuSans.ttf", NULL), DG_ERR_NOT_FOUND, "./DejaVuSans");
}
#endif
