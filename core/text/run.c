/* From characters to placed glyphs. */
#include "core/text/layout.h"

/* False if the font lacks the glyph or fails. */
static bool find(dg_block *block, uint32_t code, dg_glyph *glyph)
{
    dg_status status = dg_font_find(block->font, code, glyph, block->scratch);
    if (status != DG_OK && status != DG_ERR_NOT_FOUND) {
        block->status = status;
    }
    if (status != DG_OK || !glyph->dots || glyph->width <= 0 || glyph->height <= 0) {
        *glyph = (dg_glyph){.advance = (int16_t)(status == DG_OK ? glyph->advance : 0)};
    }
    return status == DG_OK;
}

/* Returns the code point that is drawn for `code`. */
static uint32_t find_stand_in(dg_block *block, uint32_t code, dg_char_kind kind, dg_glyph *glyph)
{
    if (find(block, code, glyph)) {
        return code;
    }
    if (kind == DG_CHAR_SPACE || code == ' ') {
        if (!find(block, ' ', glyph)) {
            glyph->advance = (int16_t)(block->font->ascent / 3 + 1);
        }
        return ' ';
    }
    if (block->status == DG_OK) {
        block->status = dg_font_placeholder(block->font, glyph, block->scratch);
    }
    return DG_REPLACEMENT;
}

static uint32_t take_accents(dg_block *block, dg_run *run, uint32_t letter)
{
    while (run->at != run->end && dg_may_start_mark(*run->at)) {
        const char *after = run->at;
        uint32_t composed = dg_compose(letter, dg_utf8_next(&after));
        dg_glyph glyph;
        if (!composed || !find(block, composed, &glyph)) {
            break;
        }
        letter = composed;
        run->at = after;
    }
    return letter;
}

static void move_to_tab_stop(dg_block *block, dg_run *run)
{
    int64_t spacing = block->style->letter_spacing;
    int64_t stop = block->style->tab_width;
    if (stop == 0) {
        dg_glyph space;
        find_stand_in(block, ' ', DG_CHAR_SPACE, &space);
        stop = dg_max64(DG_SPACES_A_TAB * (space.advance * block->scale + spacing), 1);
    }
    int64_t from = dg_max64(run->origin, run->pen + (run->spaced ? spacing : 0));
    run->origin = run->pen = (from / stop + 1) * stop;
    run->previous = 0;
    run->spaced = false;
}

static int kerning_before(const dg_font *font, dg_run *run, uint32_t code)
{
    const dg_font_entry *entry = dg_font_entry_of(font, code);
    int dots = 0;
    if (run->previous && entry && run->previous_entry) {
        dots = dg_entry_kern(font->table, run->previous_entry, entry);
    } else if (run->previous && font->kerning) {
        dots = font->kerning(font, run->previous, code);
    }
    run->previous = code;
    run->previous_entry = entry;
    return dots;
}

static void place_glyph(dg_block *block, dg_run *run, dg_placed *placed, dg_char_kind kind)
{
    uint32_t code = find_stand_in(block, placed->code, kind, &placed->glyph);
    int64_t origin = run->pen + (run->spaced ? block->style->letter_spacing : 0);
    if (dg_block_kerns(block)) {
        origin += (int64_t)kerning_before(block->font, run, code) * block->scale;
    }
    run->origin = dg_max64(run->origin, origin);
    run->pen = run->origin + placed->glyph.advance * block->scale;
    run->spaced = true;
    placed->left = run->origin + placed->glyph.left * block->scale;
}

/* An accent that composes with nothing lies over the glyph before it. Outline fonts give it no
 * advance and draw it left of the pen; fixed-width fonts give it a cell. */
static void place_mark(dg_block *block, const dg_run *run, dg_placed *placed)
{
    find(block, placed->code, &placed->glyph);
    int64_t origin = dg_max64(run->origin, run->pen - placed->glyph.advance * block->scale);
    placed->left = origin + placed->glyph.left * block->scale;
}

bool dg_run_next(dg_block *block, dg_run *run, dg_placed *placed)
{
    if (run->at == run->end && run->ellipsis) {
        run->at = run->ellipsis;
        run->end = run->ellipsis + DG_ELLIPSIS_BYTES;
        run->ellipsis = NULL;
        run->previous = 0;
    }
    if (run->at == run->end || *run->at == '\0' || block->status != DG_OK) {
        return false;
    }
    uint32_t code = (uint8_t)*run->at;
    dg_char_kind kind = DG_CHAR_VISIBLE;
    if (code >= ' ' && code <= '~') {
        run->at++;
    } else {
        code = dg_utf8_next(&run->at);
        kind = dg_char_kind_of(code);
    }
    *placed = (dg_placed){.code = take_accents(block, run, code)};
    if (code == '\t') {
        move_to_tab_stop(block, run);
    } else if (kind == DG_CHAR_MARK) {
        place_mark(block, run, placed);
    } else if (kind != DG_CHAR_HIDDEN) {
        place_glyph(block, run, placed, kind);
    }
    run->width = dg_max64(run->width, run->pen);
    return block->status == DG_OK;
}

int64_t dg_run_measure(dg_block *block, dg_run run, dg_span *glyphs)
{
    *glyphs = (dg_span){0};
    dg_placed placed;
    while (dg_run_next(block, &run, &placed)) {
        if (placed.glyph.width > 0) {
            dg_span_add(glyphs, dg_placed_span(block, &placed, 0, 0));
        }
    }
    return run.width;
}
