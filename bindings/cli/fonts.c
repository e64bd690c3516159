/* dotglass fonts: the built-in fonts as a list, or as a specimen sheet. */
#include "outputs.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { SHEET_WIDTH = 420, MARGIN = 6, NAME_WIDTH = 58, USUAL_SCALE = 2 };
enum { LAST_LISTED = 0x1FFFF, MOST_CHARACTERS = 1024 };

/* What a font is for, told by the first of these characters that it has. */
typedef struct {
    uint32_t character;
    const char *coverage, *sample;
} font_kind;

static const font_kind kinds[] = {
    {0x416, "Latin, Greek, Cyrillic", "Quick fox 21.5°C Größe Ωμέγα Жизнь 0123456789"},
    {0xE9, "Latin-1", "Quick fox 21.5°C Größe déjà 0123456789"},
    {'a', "ASCII", "QUICK BROWN FOX, quick brown fox 0123456789 21.5°C 48%"},
    {'0', "digits", "12:34 -56.7°C 890%"},
    {0, "icons", NULL},
};

/* A font's characters, as UTF-8. */
typedef struct {
    char text[MOST_CHARACTERS * 4 + 1];
    int count;
} repertoire;

static bool has_glyph(const dg_font *font, uint32_t code_point)
{
    dg_glyph glyph;
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    return dg_font_glyph(font, code_point, &glyph, scratch) == DG_OK;
}

static char *put_utf8(char *at, uint32_t code_point)
{
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    int more = (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
    *at++ = (char)(leads[more] | code_point >> 6 * more);
    while (more--) {
        *at++ = (char)(0x80 | (code_point >> 6 * more & 0x3F));
    }
    return at;
}

static void find_characters(repertoire *found, const dg_font *font)
{
    *found = (repertoire){0};
    char *end = found->text;
    for (uint32_t point = '!'; point <= LAST_LISTED && found->count < MOST_CHARACTERS; point++) {
        if (point != 0xA0 && point != 0xAD && has_glyph(font, point)) {
            end = put_utf8(end, point);
            found->count++;
        }
    }
}

static const font_kind *kind_of(const dg_font *font)
{
    const font_kind *kind = kinds;
    while (kind->character && !has_glyph(font, kind->character)) {
        kind++;
    }
    return kind;
}

static dg_status open_builtin(const dg_font **font, const char *name)
{
    for (size_t i = 0; dg_font_list(i); i++) {
        if (strcasecmp(name, dg_font_list(i)) == 0) {
            return dg_font_open(font, name, NULL);
        }
    }
    for (size_t i = 0; dg_rom_list(i); i++) {
        if (strcasecmp(name, dg_rom_name(dg_rom_list(i))) == 0) {
            return dg_font_open(font, name, NULL);
        }
    }
    return DG_FAIL(DG_ERR_NOT_FOUND, "no built-in font is named '%s'; 'dotglass fonts' lists them",
                   name);
}

static dg_status print_fonts(const char *only)
{
    const dg_font *font = NULL;
    repertoire found;
    dg_status status = only ? open_builtin(&font, only) : DG_OK;
    if (font) {
        find_characters(&found, font);
        puts(found.text);
    }
    for (size_t i = 0; !only && status == DG_OK && dg_font_list(i); i++) {
        status = open_builtin(&font, dg_font_list(i));
        if (status == DG_OK) {
            find_characters(&found, font);
            printf("%-17s %2d rows a line  %3d glyphs  %s\n", dg_font_list(i),
                   font->ascent + font->descent, found.count, kind_of(font)->coverage);
        }
    }
    return status;
}

/* A sheet is laid out twice: with no canvas to learn its height, then to draw it. */
typedef struct {
    dg_canvas *canvas;
    int scale, height;
} sheet;

/* Adds the font's name, and beside it a line of sample text or else all of its characters. */
static dg_status add_specimen(sheet *page, const char *name, bool whole)
{
    const dg_font *font = NULL;
    dg_status status = open_builtin(&font, name);
    if (status != DG_OK) {
        return status;
    }
    repertoire found;
    find_characters(&found, font);
    int scale = page->scale, left = (MARGIN + NAME_WIDTH) * scale;
    const char *sample = whole ? NULL : kind_of(font)->sample;
    const char *text = sample ? sample : found.text;
    dg_text_style style = {
        .scale = scale, .letter_spacing = sample ? 0 : 3 * scale, .line_spacing = 4 * scale};
    dg_rect box = {left, page->height, (SHEET_WIDTH - MARGIN) * scale - left, INT_MAX};
    if (sample) {
        box.height = (font->ascent + font->descent) * scale;
    }
    dg_text_metrics metrics;
    status = dg_measure_text_box(box.width, box.height, font, text, &style, &metrics);
    if (status == DG_OK && page->canvas) {
        dg_text_style label = {.scale = scale, .anchor = DG_ANCHOR_BASELINE};
        (void)dg_draw_text_styled(page->canvas, MARGIN * scale, box.y + font->ascent * scale,
                                  &dg_font_sans7, name, &label, DG_INK_SET);
        status = dg_draw_text_box(page->canvas, box, font, text, &style, DG_INK_SET);
    }
    page->height += metrics.height + MARGIN * scale;
    return status;
}

static dg_status lay_out(sheet *page, const char *only)
{
    page->height = (MARGIN + 2) * page->scale;
    dg_status status = only ? add_specimen(page, only, true) : DG_OK;
    for (size_t i = 0; !only && status == DG_OK && dg_font_list(i); i++) {
        if (!strstr(dg_font_list(i), "-ascii")) {
            status = add_specimen(page, dg_font_list(i), false);
        }
    }
    return status;
}

dg_status run_fonts(const arguments *given)
{
    const char *only = given->operand_count ? given->operands[0] : NULL;
    const char *path = given->text[OPTION_OUTPUT];
    if (!path) {
        return print_fonts(only);
    }
    sheet page = {.scale = given->text[OPTION_SCALE] ? given->number[OPTION_SCALE] : USUAL_SCALE};
    dg_status status = check_picture_destination(given);
    status = status == DG_OK ? lay_out(&page, only) : status;
    if (status == DG_OK) {
        status = dg_canvas_new(&page.canvas, SHEET_WIDTH * page.scale, page.height);
    }
    status = status == DG_OK ? lay_out(&page, only) : status;
    status = status == DG_OK ? dg_canvas_save(page.canvas, path, DG_FORMAT_AUTO) : status;
    dg_canvas_free(page.canvas);
    return status;
}
