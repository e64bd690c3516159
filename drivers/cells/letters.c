/* Keeps text readable when it needs more slots than there are. The canvas holds only dots, so a
 * letter is any cell that equals one of our glyphs, or an inverted character. */
#include "drivers/cells/cells.h"

#include "fonts/builtin/cell_glyphs.h"

enum { RANK_NEEDY = 0x80 }; /* Without a slot, the letter would be a question mark. */

/* A02's letters stand on the bottom row, so ours drop to it where they can. */
static dg_cell own_dots(const dg_panel *panel, const dg_cell_glyph *glyph)
{
    bool drop = panel->rom->rows['H'][SHORT_ROWS - 1] && !glyph->rows[SHORT_ROWS - 1];
    return dg_cell_dots(glyph->rows) << (drop ? 8 : 0);
}

bool dg_hd44780_glyph(const dg_panel *panel, uint32_t code_point, dg_cell *dots)
{
    int code = dg_rom_code(panel->rom, code_point);
    if (code >= 0) {
        *dots = pattern_of_code(panel->rom, (uint8_t)code, panel->cell_height);
        return true;
    }
    const dg_cell_glyph *glyph = dg_cell_glyph_find(code_point);
    if (glyph) {
        *dots = own_dots(panel, glyph);
    }
    return glyph != NULL;
}

static bool is_mapped(const dg_rom *rom, int code)
{
    for (int index = 0; index < rom->map_count; index++) {
        if ((int)(rom->map[index] & 0xFF) == code) {
            return true;
        }
    }
    return false;
}

static int code_of(const dg_panel *panel, dg_cell dots)
{
    const dg_rom *rom = panel->rom;
    int found = dg_hd44780_match(panel, dots);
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

static const dg_cell_glyph *glyph_of(const dg_panel *panel, dg_cell dots)
{
    const dg_cell_glyph *end = dg_cell_glyphs + dg_cell_glyph_count;
    for (const dg_cell_glyph *glyph = dg_cell_glyphs; glyph < end; glyph++) {
        dg_cell stored = dg_cell_dots(glyph->rows);
        if ((stored == dots || stored << 8 == dots) && own_dots(panel, glyph) == dots) {
            return glyph;
        }
    }
    return NULL;
}

static dg_cell inverse_of(const dg_panel *panel, dg_cell dots)
{
    return dots ^ pattern_of_rows(0, panel->cell_height, FULL_ROW);
}

static bool is_character(const dg_panel *panel, dg_cell dots)
{
    return code_of(panel, dots) >= 0 || glyph_of(panel, dots) != NULL;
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
        dg_cell plain = inverse_of(panel, problem->shapes[index].dots);
        if (!is_striped(plain) && dg_hd44780_match(panel, plain) >= 0) {
            return true;
        }
    }
    return false;
}

/* Points `shape` at these dots if the ROM or a locked choice has them. */
static bool show_as(const dg_panel *panel, const dg_problem *problem, dg_shape *shape, dg_cell dots)
{
    int choice = locked_choice(problem, dots);
    int code = choice == NO_CHOICE ? code_of(panel, dots) : SPACE_CODE;
    if (code >= 0) {
        shape->choice = (uint8_t)choice;
        shape->code = (uint8_t)code;
        shape->error = (uint8_t)pattern_distance(shape->dots, dots);
    }
    return code >= 0;
}

static bool show_base_letter(const dg_panel *panel, const dg_problem *problem, dg_shape *shape)
{
    const dg_cell_glyph *glyph = glyph_of(panel, shape->dots);
    if (!glyph) {
        dg_cell plain = inverse_of(panel, shape->dots);
        if (show_as(panel, problem, shape, plain)) {
            return true;
        }
        glyph = glyph_of(panel, plain);
    }
    for (; glyph && glyph->base; glyph = dg_cell_glyph_find(glyph->base)) {
        dg_cell dots;
        if (dg_hd44780_glyph(panel, glyph->base, &dots) && show_as(panel, problem, shape, dots)) {
            return true;
        }
    }
    return false;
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
    int choice = free_choice(problem, dots);
    if (choice != NO_CHOICE) {
        problem->choices[choice] = dots;
        problem->locked |= 1U << choice;
    }
    return choice != NO_CHOICE;
}

/* With both п and П on the glass, one slot can serve the two, so п waits for a spare one. */
static void defer_to_bases(const dg_panel *panel, dg_problem *problem)
{
    dg_shape *end = problem->shapes + problem->shape_count;
    for (dg_shape *shape = problem->shapes; shape < end; shape++) {
        const dg_cell_glyph *glyph = shape->rank & RANK_NEEDY ? glyph_of(panel, shape->dots) : NULL;
        dg_cell base;
        if (!glyph || !dg_hd44780_glyph(panel, glyph->base, &base)) {
            continue;
        }
        for (dg_shape *other = problem->shapes; other < end; other++) {
            if (other->dots == base && (other->rank & RANK_NEEDY)) {
                other->rank = other->rank > shape->rank ? other->rank : shape->rank;
                shape->rank &= (uint8_t)~RANK_NEEDY;
            }
        }
    }
}

/* A letter with no base to fall back on ranks first, then the commoner, then the one that has a
 * slot already. */
static void rank_letters(const dg_panel *panel, dg_problem *problem)
{
    bool inverted = has_inverted_text(panel, problem);
    for (int index = 0; index < problem->shape_count; index++) {
        dg_shape *shape = &problem->shapes[index];
        shape->is_letter = glyph_of(panel, shape->dots) != NULL ||
                           (inverted && is_character(panel, inverse_of(panel, shape->dots)));
        if (shape->is_letter && locked_choice(problem, shape->dots) == NO_CHOICE) {
            int choice = free_choice(problem, shape->dots);
            bool resident = choice != NO_CHOICE && problem->choices[choice] == shape->dots;
            bool has_base = show_base_letter(panel, problem, shape);
            int count = shape->count < 63 ? shape->count : 63;
            shape->rank = (uint8_t)((has_base ? 0 : RANK_NEEDY) | count << 1 | resident);
        }
    }
    defer_to_bases(panel, problem);
}

static void lock_best_letters(dg_problem *problem)
{
    for (;;) {
        dg_shape *best = &problem->shapes[0];
        for (int index = 1; index < problem->shape_count; index++) {
            best = problem->shapes[index].rank > best->rank ? &problem->shapes[index] : best;
        }
        if (best->rank == 0 ||
            (locked_choice(problem, best->dots) == NO_CHOICE && !lock(problem, best->dots))) {
            return;
        }
        best->rank = 0;
    }
}

/* Gives each letter its own dots, its base letter or the placeholder. False if one gets none. */
static bool settle_letters(const dg_panel *panel, dg_problem *problem, dg_cell placeholder)
{
    bool readable = true;
    for (int index = 0; index < problem->shape_count; index++) {
        dg_shape *shape = &problem->shapes[index];
        if (shape->is_letter && !show_as(panel, problem, shape, shape->dots) &&
            !show_base_letter(panel, problem, shape) &&
            !show_as(panel, problem, shape, placeholder)) {
            /* The last resort: a question mark in every known ROM. */
            shape->choice = NO_CHOICE;
            shape->code = '?';
            shape->error = (uint8_t)pattern_distance(
                shape->dots, pattern_of_code(panel->rom, '?', panel->cell_height));
            readable = false;
        }
    }
    return readable;
}

static void serve(const dg_panel *panel, dg_problem *problem)
{
    dg_cell placeholder = 0;
    dg_hd44780_glyph(panel, '?', &placeholder);
    unsigned reserved = problem->locked;
    rank_letters(panel, problem);
    lock_best_letters(problem);
    if (!settle_letters(panel, problem, placeholder)) {
        /* The ROM lacks the placeholder, so that needs a slot before any letter does. */
        problem->locked = reserved;
        rank_letters(panel, problem);
        lock(problem, placeholder);
        lock_best_letters(problem);
        settle_letters(panel, problem, placeholder);
    }
}

const dg_letter_ops dg_hd44780_letters = {.code_of = code_of, .serve = serve};
