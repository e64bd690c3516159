/* A chain: a font that takes the glyphs which it lacks from a second one. */
#include "core/text/layout.h"

static bool lacks(const dg_font *font, uint32_t code)
{
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    dg_glyph_reader reader;
    reader.scratch = scratch;
    return dg_open_glyph(font, code, &reader) == DG_ERR_NOT_FOUND;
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

/* A chain needs whatever its fonts need. The first has the last word. */
static dg_status chain_typeset(dg_canvas *canvas, int x, int y, const dg_font *font,
                               const char *text, dg_ink ink)
{
    dg_layout *layout = dg_layout_to_set_up(canvas, text, ink);
    if (layout) {
        dg_font_set_up(dg_as_chain(font)->fallback, layout);
        dg_font_set_up(dg_as_chain(font)->first, layout);
    }
    return dg_font_typeset_basic(canvas, x, y, font, text, ink);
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
    /* Lines on a character module must stay on its rows, however tall the fallback is. */
    const dg_font *other = dg_has_grid(first) ? first : fallback;
    *chain = (dg_font_chain){.font = {.format = DG_FONT_FORMAT_CHAIN,
                                      .ascent = (int16_t)dg_max(first->ascent, other->ascent),
                                      .descent = (int16_t)dg_max(first->descent, other->descent),
                                      .typeset = chain_typeset,
                                      .glyph = dg_font_glyph,
                                      .kerning = chain_kerning},
                             .first = first,
                             .fallback = fallback};
    return DG_OK;
}
