#include "core/text/lookup.h"

static dg_status chain_glyph(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch)
{
    const dg_font_chain *chain = (const dg_font_chain *)font;
    dg_status status = dg_font_find(chain->first, code, glyph, scratch);
    return status == DG_ERR_NOT_FOUND ? dg_font_find(chain->fallback, code, glyph, scratch)
                                      : status;
}

static bool lacks(const dg_font *font, uint32_t code)
{
    dg_glyph glyph;
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    return dg_font_find(font, code, &glyph, scratch) == DG_ERR_NOT_FOUND;
}

/* Only two glyphs of one font kern. */
static int chain_kerning(const dg_font *font, uint32_t first, uint32_t second)
{
    const dg_font_chain *chain = (const dg_font_chain *)font;
    int dots = dg_font_kern(chain->first, first, second);
    if (dots != 0) {
        return dots;
    }
    dots = dg_font_kern(chain->fallback, first, second);
    /* `second` is being drawn. Asked in this order, the font that holds it looks up no other. */
    return dots != 0 && lacks(chain->first, second) && lacks(chain->first, first) ? dots : 0;
}

const dg_font_chain *dg_as_chain(const dg_font *font)
{
    return font->glyph == chain_glyph ? (const dg_font_chain *)font : NULL;
}

static bool contains(const dg_font *font, const dg_font *part)
{
    if (font == part) {
        return true;
    }
    const dg_font_chain *chain = font ? dg_as_chain(font) : NULL;
    return chain && (contains(chain->first, part) || contains(chain->fallback, part));
}

dg_status dg_font_chain_init(dg_font_chain *chain, const dg_font *first, const dg_font *fallback)
{
    if (!chain || contains(first, &chain->font) || contains(fallback, &chain->font)) {
        return DG_FAIL(DG_ERR_ARG, "the font chain is NULL, or would contain itself");
    }
    dg_status status = dg_font_check(first);
    if (status == DG_OK) {
        status = dg_font_check(fallback);
    }
    if (status != DG_OK) {
        return status;
    }
    *chain = (dg_font_chain){
        .font = {.format = DG_FONT_FORMAT,
                 .ascent = (first->ascent > fallback->ascent ? first : fallback)->ascent,
                 .descent = (first->descent > fallback->descent ? first : fallback)->descent,
                 .typeset = dg_font_typeset,
                 .glyph = chain_glyph,
                 .kerning = chain_kerning},
        .first = first,
        .fallback = fallback};
    return DG_OK;
}
