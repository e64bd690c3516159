/* Keeps text readable when it needs more slots than there are. The canvas holds only dots, so a
 * letter is any cell that equals one of our glyphs, or an inverted character.
 *
 * Bars and big digits are served first, as no character can stand in for a piece of them. Letters
 * follow by how badly they would read without a slot, and pictures get what is left. */
#include "core/arithmetic.h"
#include "drivers/cells/pictures/pictures.h"

/* A letter's rank is its dg_letter_need, then its count, then whether it has a slot already. */
enum { NEED_SHIFT = 6, BELOW_NEED = (1 << NEED_SHIFT) - 1, MOST_COUNTED = BELOW_NEED >> 1 };

typedef struct {
    const dg_panel *panel;
    const DG_FLASH dg_letters *letters;
    dg_problem *problem;
} sharing;

static bool is_mapped(const dg_rom *rom, int code)
{
    for (int index = 0; index < (int)rom->map_count; index++) {
        if ((int)(rom->map[index] & 0xFF) == code) {
            return true;
        }
    }
    return false;
}

int dg_pictures_character(const dg_panel *panel, dg_cell dots)
{
    const dg_rom *rom = panel->rom;
    int found = dg_pictures_match(panel, dots);
    for (int code = SLOT_CODES; found < 0 && code < DG_ROM_CODES; code++) {
        if (rom->trusted[code / 8] == UINT8_MAX) {
            code |= 7; /* The match has ruled out these eight. */
        } else if (pattern_of_code(rom, (uint8_t)code, panel->cell_height) == dots &&
                   is_mapped(rom, code)) {
            found = code;
        }
    }
    return found;
}

static int glyph_of(const sharing *share, dg_cell dots)
{
    uint8_t rows[TALL_ROWS];
    pattern_to_bytes(dots, rows);
    return share->letters->recognise(share->panel, rows);
}

/* Whether all the rows that have dots are alike, as in a bar, a dash or a space. */
static bool is_striped(dg_cell dots)
{
    unsigned stripe = 0;
    for (int row = 0; row < SHORT_ROWS; row++) {
        unsigned here = pattern_row(dots, row);
        if (here && stripe && here != stripe) {
            return false;
        }
        stripe |= here;
    }
    return true;
}

/* Bars and big digits resemble inverted punctuation, so that alone is no sign of text. */
static bool has_inverted_text(const dg_panel *panel, const dg_problem *problem)
{
    for (int index = 0; index < problem->shape_count; index++) {
        dg_cell plain = pattern_inverse(panel, problem->shapes[index].dots);
        if (!is_striped(plain) && dg_pictures_match(panel, plain) >= 0) {
            return true;
        }
    }
    return false;
}

/* Points `shape` at these dots if the ROM or a locked choice has them. */
static bool show_as(const sharing *share, dg_shape *shape, dg_cell dots)
{
    int choice = locked_choice(share->problem, dots);
    int code = choice == NO_CHOICE ? dg_pictures_character(share->panel, dots) : ' ';
    if (code >= 0) {
        shape->choice = (uint8_t)choice;
        shape->code = (uint8_t)code;
        shape->error = (uint8_t)pattern_distance(shape->dots, dots);
    }
    return code >= 0;
}

static bool show_symbol(const sharing *share, dg_shape *shape, int symbol)
{
    return symbol >= 0 &&
           show_as(share, shape, dg_pictures_symbol_dots(share->panel, share->letters, symbol));
}

/* Shows the best that a letter without a slot can: itself uninverted, a base letter, or a stand-in.
 * Returns how well that reads. */
static dg_letter_need show_second_best(const sharing *share, dg_shape *shape)
{
    int glyph = glyph_of(share, shape->dots);
    if (glyph < 0) {
        dg_cell plain = pattern_inverse(share->panel, shape->dots);
        if (show_as(share, shape, plain)) {
            return LETTER_HAS_BASE;
        }
        glyph = glyph_of(share, plain);
    }
    for (int base = glyph; base >= FIRST_GLYPH;) {
        base = share->letters->base(share->panel, base);
        if (show_symbol(share, shape, base)) {
            return LETTER_HAS_BASE;
        }
    }
    dg_letter_need need = LETTER_HAS_NOTHING;
    uint8_t stand_in = share->letters->stand_in(glyph, &need);
    if (!show_symbol(share, shape, share->letters->symbol(share->panel, stand_in))) {
        /* The last resort: a question mark in every known ROM. */
        shape->choice = NO_CHOICE;
        shape->code = '?';
        shape->error = (uint8_t)pattern_distance(
            shape->dots, pattern_of_code(share->panel->rom, '?', share->panel->cell_height));
    }
    return need;
}

/* An unlocked choice that holds `dots` already, or else any; NO_CHOICE if all are locked. */
static int free_choice(const dg_problem *problem, dg_cell dots)
{
    int found = NO_CHOICE;
    for (int choice = 0; choice < problem->choice_count; choice++) {
        if (!(problem->locked >> choice & 1) &&
            (found == NO_CHOICE || problem->choices[choice] == dots)) {
            found = choice;
        }
    }
    return found;
}

static bool lock(dg_problem *problem, dg_cell dots)
{
    if (locked_choice(problem, dots) != NO_CHOICE) {
        return true;
    }
    int choice = free_choice(problem, dots);
    if (choice != NO_CHOICE) {
        problem->choices[choice] = dots;
        problem->locked |= 1U << choice;
    }
    return choice != NO_CHOICE;
}

/* With both п and П on the glass, one slot can serve the two, so п waits for a spare one. */
static void defer_to_bases(const sharing *share)
{
    dg_shape *end = share->problem->shapes + share->problem->shape_count;
    for (dg_shape *shape = share->problem->shapes; shape < end; shape++) {
        int glyph = shape->rank > BELOW_NEED ? glyph_of(share, shape->dots) : -1;
        int base = glyph < 0 ? -1 : share->letters->base(share->panel, glyph);
        if (base < 0) {
            continue;
        }
        dg_cell base_dots = dg_pictures_symbol_dots(share->panel, share->letters, base);
        for (dg_shape *other = share->problem->shapes; other < end; other++) {
            if (other->dots == base_dots && other->rank > BELOW_NEED) {
                other->rank = (uint8_t)dg_max(other->rank, shape->rank);
                shape->rank &= BELOW_NEED;
            }
        }
    }
}

static void rank_letters(const sharing *share)
{
    dg_problem *problem = share->problem;
    for (dg_shape *shape = problem->shapes; shape < problem->shapes + problem->shape_count;
         shape++) {
        if (shape->is_letter && locked_choice(problem, shape->dots) == NO_CHOICE) {
            int choice = free_choice(problem, shape->dots);
            bool resident = choice != NO_CHOICE && problem->choices[choice] == shape->dots;
            shape->rank = (uint8_t)((int)show_second_best(share, shape) << NEED_SHIFT |
                                    dg_min(shape->count, MOST_COUNTED) << 1 | resident);
        }
    }
    defer_to_bases(share);
}

/* Gives slots to the letters by rank, and the rest their second best. Returns whether one of those
 * is a question mark. */
static bool serve_letters(const sharing *share)
{
    dg_problem *problem = share->problem;
    dg_shape *end = problem->shapes + problem->shape_count;
    rank_letters(share);
    for (;;) {
        dg_shape *best = problem->shapes;
        for (dg_shape *shape = best; shape < end; shape++) {
            best = shape->rank > best->rank ? shape : best;
        }
        if (best->rank == 0 || !lock(problem, best->dots)) {
            break;
        }
        best->rank = 0;
    }
    bool questions = false;
    for (dg_shape *shape = problem->shapes; shape < end; shape++) {
        shape->rank = 0;
        if (shape->is_letter && !show_as(share, shape, shape->dots)) {
            questions |= show_second_best(share, shape) == LETTER_HAS_NOTHING;
        }
    }
    return questions;
}

/* Returns whether there are any. */
static bool mark_letters(const sharing *share, const dg_pictures *pictures)
{
    dg_problem *problem = share->problem;
    bool inverted = has_inverted_text(share->panel, problem);
    bool any = false;
    for (dg_shape *shape = problem->shapes; shape < problem->shapes + problem->shape_count;
         shape++) {
        dg_cell plain = pattern_inverse(share->panel, shape->dots);
        shape->is_letter = !dg_pictures_is_tile(pictures, shape->dots) &&
                           (glyph_of(share, shape->dots) >= 0 ||
                            (inverted && (dg_pictures_character(share->panel, plain) >= 0 ||
                                          glyph_of(share, plain) >= 0)));
        any |= shape->is_letter;
    }
    return any;
}

void dg_pictures_serve_text(dg_pictures *pictures, const dg_panel *panel)
{
    dg_problem *problem = &pictures->problem;
    const sharing share = {panel, pictures->letters, problem};
    if (!mark_letters(&share, pictures)) {
        return;
    }
    for (int index = 0; index < problem->shape_count; index++) {
        if (dg_pictures_is_tile(pictures, problem->shapes[index].dots)) {
            lock(problem, problem->shapes[index].dots);
        }
    }
    const dg_problem before_letters = *problem;
    int question = share.letters->symbol(panel, '?');
    if (serve_letters(&share) && question >= FIRST_GLYPH) {
        /* The ROM lacks the question mark, so that needs a slot before any letter does. */
        *problem = before_letters;
        lock(problem, dg_pictures_symbol_dots(panel, share.letters, question));
        serve_letters(&share);
    }
}
