/* A console font. Whatever opens must give glyphs that lie inside its one cell. */
#include "fuzz.h"

dg_status fuzz_psf(fuzz_input input)
{
    const dg_font *font = NULL;
    dg_status status = fuzz_explained(dg_font_open_memory(&font, input.bytes, input.size, NULL));
    const bool is_psf = font && (input.bytes[0] == 0x36 || input.bytes[0] == 0x72);
    for (uint32_t code = 0; is_psf && code < 0x500; code++) {
        dg_glyph glyph;
        uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
        const dg_status found = dg_font_glyph(font, code, &glyph, scratch);
        if (found != DG_ERR_NOT_FOUND) {
            FUZZ_OK(found);
            FUZZ_CHECK(glyph.left >= 0 && glyph.left + glyph.width <= glyph.advance);
            FUZZ_CHECK(glyph.top <= font->ascent && glyph.height - glyph.top <= font->descent);
        }
    }
    dg_font_close(font);
    return status;
}
