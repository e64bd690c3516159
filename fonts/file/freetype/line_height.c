/* How tall a font's lines are. Fonts often declare less room than their accented capitals take, and
 * icon fonts declare none, so the glyphs have a say. */
#include "core/arithmetic.h"
#include "fonts/file/freetype/face.h"

#include <stdlib.h>

/* Each accent on a Latin, Greek or Cyrillic capital, then ASCII's highest and lowest. */
static const uint16_t tallest[] = {
    0xC0,  0xC1,  0xC2,  0xC3,  0xC4,  0xC5,  0xC8,  0xC9,  0xCA,  0xCB,  0xCC,  0xCD,
    0xCE,  0xCF,  0xD1,  0xD2,  0xD3,  0xD4,  0xD5,  0xD6,  0xD9,  0xDA,  0xDB,  0xDC,
    0xDD,  0x100, 0x102, 0x106, 0x10C, 0x116, 0x11E, 0x125, 0x130, 0x13A, 0x143, 0x150,
    0x15A, 0x160, 0x16E, 0x170, 0x17B, 0x17D, 0x386, 0x3AA, 0x401, 0x407, 0x40E, 0x419,
    0xC7,  0x104, '(',   '|',   'Q',   '_',   'g',   'j',   'p',   'y',   'A',   'l'};

static int16_t whole_rows(FT_Pos sixty_fourths)
{
    return (int16_t)dg_min64((labs(sixty_fourths) + 63) / 64, INT16_MAX / 2);
}

static void take_declared(const dg_face *face, dg_font *font)
{
    const FT_Size_Metrics *metrics = &face->ft->size->metrics;
    font->ascent = whole_rows(metrics->ascender);
    font->descent = whole_rows(metrics->descender);
    if (face->bdf_line.known) {
        font->ascent = whole_rows(64 * (FT_Pos)face->bdf_line.ascent);
        font->descent = whole_rows(64 * (FT_Pos)face->bdf_line.descent);
    }
}

static dg_status make_room_for(dg_face *face, unsigned index, dg_font *font)
{
    dg_glyph glyph = {0};
    dg_status status = index ? dg_face_measure(face, index, &glyph) : DG_OK;
    font->ascent = (int16_t)dg_max(font->ascent, glyph.top);
    font->descent = (int16_t)dg_max(font->descent, glyph.height - glyph.top);
    return status;
}

/* Outlines are slow to render, so their common bounding box stands for them. */
static dg_status make_room_for_all(dg_face *face, dg_font *font)
{
    FT_Face ft = face->ft;
    dg_status status = DG_OK;
    if (FT_IS_SCALABLE(ft)) {
        font->ascent = whole_rows(FT_MulFix(ft->bbox.yMax, ft->size->metrics.y_scale));
        font->descent = whole_rows(FT_MulFix(ft->bbox.yMin, ft->size->metrics.y_scale));
        return DG_OK;
    }
    for (FT_Long index = 1; status == DG_OK && index < ft->num_glyphs; index++) {
        status = make_room_for(face, (unsigned)index, font);
    }
    return status;
}

dg_status dg_face_line_height(dg_face *face, dg_font *font)
{
    take_declared(face, font);
    dg_status status = font->ascent + font->descent ? DG_OK : make_room_for_all(face, font);
    for (size_t i = 0; status == DG_OK && !face->config.declared_height && i < DG_COUNT(tallest);
         i++) {
        status = make_room_for(face, dg_face_index(face, tallest[i]), font);
    }
    if (font->ascent + font->descent == 0) {
        font->ascent = 1;
    }
    return status;
}
