/* Drawing against a model that sets one dot at a time and knows nothing of the layout engine. */
#include "core/text/lookup.h"
#include "sample.h"

enum { MOST_WIDTH = 150, MOST_HEIGHT = 50, ROUNDS = 400, TEXT_BYTES = 256 };
enum { UNTOUCHED, BACKGROUND, GLYPH };

extern const dg_font ascii_pcf;

typedef struct {
    const dg_font *font;
    dg_text_style style;
    char text[TEXT_BYTES];
    int x, y, width, height;
    dg_ink ink;
    bool styled;
    uint8_t marks[MOST_HEIGHT][MOST_WIDTH];
} scene;

static void mark(scene *model, dg_rect area, uint8_t kind)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            if (x >= 0 && x < model->width && y >= 0 && y < model->height &&
                kind > model->marks[y][x]) {
                model->marks[y][x] = kind;
            }
        }
    }
}

/* Returns the line's width, and marks its dots from `start` on the baseline, unless that is NULL.
 */
static int model_line(scene *model, const char *text, const dg_point *start)
{
    int scale = model->style.scale, origin = 0, pen = 0, width = 0;
    for (uint32_t previous = 0; *text && *text != '\n';) {
        uint32_t code = dg_utf8_next(&text);
        dg_glyph glyph;
        uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
        if (dg_font_glyph(model->font, code, &glyph, scratch) != DG_OK) {
            CHECK_OK(dg_font_placeholder(model->font, &glyph, scratch));
            code = DG_REPLACEMENT;
        }
        if (previous) {
            pen += model->style.letter_spacing;
            pen += model->style.no_kerning ? 0 : dg_font_kern(model->font, previous, code) * scale;
        }
        origin = pen > origin ? pen : origin;
        for (int dot = 0; start && dot < glyph.width * glyph.height; dot++) {
            int x = dot % glyph.width, y = dot / glyph.width;
            if (dg_glyph_dot(&glyph, x, y)) {
                dg_rect square = {start->x + origin + (glyph.left + x) * scale,
                                  start->y + (y - glyph.top) * scale, scale, scale};
                mark(model, square, GLYPH);
            }
        }
        pen = origin + glyph.advance * scale;
        width = pen > width ? pen : width;
        previous = code;
    }
    return width;
}

static const char *next_line(const char *text)
{
    text += strcspn(text, "\n");
    return text + (*text != '\0');
}

static void model_text(scene *model)
{
    const dg_text_style *style = &model->style;
    int ascent = model->font->ascent * style->scale;
    int line_height = ascent + model->font->descent * style->scale;
    int pitch = line_height + style->line_spacing, height = -style->line_spacing;
    for (const char *line = model->text; *line; line = next_line(line)) {
        height += pitch;
    }
    int top = model->y - (int[]){0, ascent, height / 2, height}[style->anchor];
    int baseline = top + ascent;
    for (const char *line = model->text; *line; line = next_line(line), baseline += pitch) {
        int width = model_line(model, line, NULL);
        int left = model->x - (int[]){0, width / 2, width}[style->align];
        model_line(model, line, &(dg_point){left, baseline});
        if (style->opaque && model->ink != DG_INK_XOR) {
            mark(model, (dg_rect){left, top, width, height}, BACKGROUND);
        }
    }
}

static void random_scene(scene *model, const dg_font *font, uint32_t *seed)
{
    static const char *const pieces[] = {"AVAT", "LT", "To", "j", "iii", "Wg_", " ", "f.",
                                         "0189", "~!", "é",  "Ж", "漢",  "Á",   "\n"};
    *model = (scene){.font = font, .style.scale = 1};
    model->width = 1 + test_random(seed, MOST_WIDTH);
    model->height = 1 + test_random(seed, MOST_HEIGHT);
    model->x = test_random(seed, model->width / 2 + 12) - 8;
    model->y = test_random(seed, model->height + 8) - 8;
    model->ink = (dg_ink)test_random(seed, 3);
    random_text(model->text, seed, pieces, COUNT(pieces), 12);
    model->styled = test_random(seed, 2);
    if (model->styled) {
        model->style.align = (dg_align)test_random(seed, 3);
        model->style.anchor = (dg_anchor)test_random(seed, 4);
        model->style.scale = test_random(seed, 3) ? 1 : 2 + test_random(seed, 2);
        model->style.letter_spacing = test_random(seed, 18) - 6;
        model->style.line_spacing = test_random(seed, 8) - 4;
        model->style.opaque = test_random(seed, 2);
        model->style.no_kerning = !test_random(seed, 4);
    }
}

static bool holds(dg_rect area, int x, int y)
{
    return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

/* The buffer is unaligned, full of noise, and ends where its allocation does. */
static void check_scene(scene *model, uint32_t *seed, int round)
{
    size_t size = DG_CANVAS_BYTES(model->width, model->height);
    uint8_t *bytes = malloc(size + 1), before[DG_CANVAS_BYTES(MOST_WIDTH, MOST_HEIGHT)];
    for (size_t i = 0; i < size; i++) {
        before[i] = bytes[i + 1] = (uint8_t)test_random(seed, 256);
    }
    dg_canvas canvas, old;
    CHECK_OK(dg_canvas_init(&canvas, model->width, model->height, bytes + 1, size));
    CHECK_OK(dg_canvas_init(&old, model->width, model->height, before, size));
    if (!test_random(seed, 3)) {
        int left = test_random(seed, 20), top = test_random(seed, 12);
        dg_canvas_set_clip(&canvas, (dg_rect){left, top, 3 * left + 20, 40 - 2 * top});
    }
    int shift = test_random(seed, 2) ? 0 : INT_MAX - 200;
    dg_canvas_set_origin(&canvas, shift, -shift);
    int x = model->x - shift, y = model->y + shift;
    const dg_text_style *style = &model->style;
    CHECK_OK(!model->styled
                 ? dg_draw_text(&canvas, x, y, model->font, model->text, model->ink)
                 : dg_draw_text_styled(&canvas, x, y, model->font, model->text, style, model->ink));
    dg_rect clip = dg_canvas_get_clip(&canvas), dirty = dg_canvas_get_dirty(&canvas);
    for (y = 0; y < model->height; y++) {
        for (x = 0; x < canvas.stride * 8; x++) {
            int kind = holds(clip, x, y) ? model->marks[y][x] : UNTOUCHED;
            bool was = test_dot(&old, x, y);
            bool inked = model->ink == DG_INK_XOR ? !was : model->ink == DG_INK_SET;
            bool want = kind == UNTOUCHED ? was : inked == (kind == GLYPH);
            if (test_dot(&canvas, x, y) != want || (want != was && !holds(dirty, x, y))) {
                cr_assert_fail("round %d: dot %d,%d of '%s'", round, x, y, model->text);
            }
        }
    }
    free(bytes);
}

static void check_font(const dg_font *font)
{
    static scene model;
    uint32_t seed = 1;
    for (int round = 0; round < ROUNDS; round++) {
        random_scene(&model, font, &seed);
        model_text(&model);
        check_scene(&model, &seed, round);
    }
    dg_font_close(font);
}

Test(model, narrow_cells)
{
    check_font(&dg_font_5x7_ascii);
    check_font(&dg_font_5x7);
    check_font(&dg_font_seiko8x8);
}

Test(model, wide_cells)
{
    check_font(&ascii_pcf);
}

Test(model, entries_with_kerning_and_overhangs)
{
    check_font(&kept_font);
}

Test(model, bitmap_files)
{
    check_font(open_font(PCF, 0));
    check_font(open_font(BDF, 0));
}

Test(model, outlines_of_every_width)
{
    check_font(open_font(TTF, 11));
    check_font(open_font(OTF, 27));
}

Test(model, a_chain)
{
    const dg_font *outline = open_font(TTF, 20);
    dg_font_chain chain;
    CHECK_OK(dg_font_chain_init(&chain, &kept_font, outline));
    check_font(&chain.font);
    dg_font_close(outline);
}
