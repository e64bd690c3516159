/* A font that folds what it lacks: a chain of one, which plugs the folds into the layout. */
#include "core/text/layout.h"

/* Follows a character's folds until the font has it, and leaves its glyph in the reader. Only the
 * first fold can give several characters, so this one takes single ones. 0 if there is none. */
static uint32_t find_folded(dg_layout *layout, uint32_t code)
{
    uint32_t folded[DG_FOLD_MOST];
    while (!dg_layout_find(layout, code)) {
        if (dg_fold(code, folded) != 1) {
            return 0;
        }
        code = folded[0];
    }
    return code;
}

static uint32_t fold(dg_layout *layout, dg_run *run)
{
    uint32_t folded[DG_FOLD_MOST];
    const size_t count = (size_t)dg_fold(run->code, folded), piece = run->piece;
    run->piece = 0;
    for (size_t i = 0; i < count; i++) {
        if (!find_folded(layout, folded[i])) {
            return 0;
        }
    }
    if (piece + 1 < count) { /* The run comes back to this character for the next piece. */
        run->piece = piece + 1;
        do {
            run->at--;
        } while (dg_continues_character(*run->at));
    }
    if (layout->shaper &&
        piece < count) { /* Its pieces read from the left, whichever way it goes. */
        run->previous = 0;
    }
    const size_t seen = run->leftwards ? count - 1 - piece : piece;
    return piece < count ? find_folded(layout, folded[seen]) : 0;
}

static dg_status typeset(dg_canvas *canvas, int x, int y, const dg_font *font, const char *text,
                         dg_ink ink)
{
    dg_layout *layout = dg_layout_to_set_up(canvas, text, ink);
    if (layout) {
        /* At the top, it steps aside, so that each glyph is found as quickly as without it. */
        const dg_font *inner = dg_as_chain(font)->first;
        layout->font = layout->font == font ? inner : layout->font;
        dg_font_set_up(inner, layout);
        layout->fold = fold;
    }
    return dg_font_typeset_basic(canvas, x, y, font, text, ink);
}

dg_status dg_font_fold_init(dg_font_chain *folded, const dg_font *font)
{
    const dg_status status = dg_font_chain_init(folded, font, font);
    if (status == DG_OK) {
        folded->font.typeset = typeset;
    }
    return status;
}
