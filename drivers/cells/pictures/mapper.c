/* Decides what each cell shows: a ROM character, or one of the few patterns. */
#include "drivers/cells/pictures/pictures.h"

#include <string.h>

int dg_pictures_match(const dg_panel *panel, dg_cell dots)
{
    if (dots == 0) {
        return ' ';
    }
    int code = dg_rom_match(panel->rom, dots & EACH_BYTE(FULL_ROW));
    bool same = code >= 0 && pattern_of_code(panel->rom, (uint8_t)code, panel->cell_height) == dots;
    return same ? code : -1;
}

dg_cell dg_pictures_slot_pattern(const dg_panel *panel, const dg_cell_chip *ram, int slot)
{
    uint8_t rows[TALL_ROWS];
    dg_cells_get_pattern(panel, ram, code_of_slot(panel, slot), rows);
    return pattern_of_bytes(rows, panel->cell_height);
}

/* The code that a tag stands for, or -1 if `dots` is none. A slot that was given back is blank. */
static int tagged_code(const dg_pictures *pictures, const dg_panel *panel, dg_cell dots)
{
    int code = pictures->tags ? code_of_tag(dots) : -1;
    int slot = code < 0 ? -1 : slot_of_code(panel, code);
    if (slot < 0) {
        return code;
    }
    return pictures->cells->reserved >> slot & 1 ? code_of_slot(panel, slot) : ' ';
}

/* What a cell of the canvas is meant to look like: an inverted tag is its character inverted. */
static dg_cell meant_dots(const dg_pictures *pictures, const dg_panel *panel, dg_cell dots)
{
    int code = pictures->tags ? tagged_code(pictures, panel, pattern_inverse(panel, dots)) : -1;
    if (code < 0) {
        return dots;
    }
    int slot = slot_of_code(panel, code);
    return pattern_inverse(
        panel, slot < 0 ? pattern_of_code(panel->rom, (uint8_t)code, panel->cell_height)
                        : dg_pictures_slot_pattern(panel, pictures->cells->chips, slot));
}

/* The code that shows `dots` without a slot of the mapper's, or -1. */
static int fixed_code(const dg_pictures *pictures, const dg_panel *panel, dg_cell dots)
{
    int code = tagged_code(pictures, panel, dots);
    if (code >= 0) {
        return code;
    }
    dots = meant_dots(pictures, panel, dots);
    return pictures->letters ? dg_pictures_character(panel, dots) : dg_pictures_match(panel, dots);
}

/* Settles the changed cells that the ROM can show. True if the others are not as they were. */
static bool sort_changed_cells(const dg_pictures *pictures, const dg_panel *panel,
                               dg_picture_chip *chip)
{
    unsigned seen = 0;
    for (int cell = 0; cell < chip->ram->count; cell++) {
        unsigned flags = chip->flags[cell];
        if (!(flags & CELL_CHANGED)) {
            continue;
        }
        int code = fixed_code(pictures, panel, chip->dots[cell]);
        if (code >= 0) {
            chip->ram->codes[cell] = (uint8_t)code;
        }
        chip->flags[cell] = code < 0 ? CELL_NOT_IN_ROM : 0;
        seen |= flags | chip->flags[cell];
    }
    return (seen & CELL_NOT_IN_ROM) != 0;
}

static void gather_shapes(dg_pictures *pictures, const dg_panel *panel, const dg_picture_chip *chip)
{
    dg_problem *problem = &pictures->problem;
    problem->shape_count = 0;
    for (int cell = 0; cell < chip->ram->count; cell++) {
        if (!(chip->flags[cell] & CELL_NOT_IN_ROM)) {
            continue;
        }
        dg_cell dots = meant_dots(pictures, panel, chip->dots[cell]);
        int index = 0;
        while (index < problem->shape_count && problem->shapes[index].dots != dots) {
            index++;
        }
        if (index == problem->shape_count) {
            problem->shapes[problem->shape_count++] =
                (dg_shape){.dots = dots, .code = ' ', .rom_error = UINT8_MAX};
        }
        problem->shapes[index].count++;
        pictures->shape_of_cell[cell] = (uint8_t)index;
    }
}

/* Gives each shape a choice of its own, if there are enough. */
static bool choose_exactly(dg_problem *problem)
{
    dg_cell choices[MAX_SLOTS] = {0};
    int next = 0;
    for (int index = 0; index < problem->shape_count; index++) {
        if (locked_choice(problem, problem->shapes[index].dots) != NO_CHOICE) {
            continue;
        }
        while (problem->locked >> next & 1) {
            next++;
        }
        if (next >= problem->choice_count) {
            return false;
        }
        choices[next++] = problem->shapes[index].dots;
    }
    for (int choice = 0; choice < problem->choice_count; choice++) {
        if (!(problem->locked >> choice & 1)) {
            problem->choices[choice] = choices[choice];
        }
    }
    return true;
}

static uint8_t nearest_code(const dg_panel *panel, dg_cell dots)
{
    const dg_rom *rom = panel->rom;
    uint8_t nearest = ' ';
    int least = pattern_distance(dots, 0);
    dg_cell top = dots & EACH_BYTE(FULL_ROW);
    for (const DG_FLASH uint8_t *code = rom->shapes; code < rom->shapes + rom->shape_count;
         code++) {
        /* The first eight rows are quick to compare, and rule out nearly all. */
        if (pattern_distance(top, dg_rom_dots(rom, *code)) >= least) {
            continue;
        }
        int error = pattern_distance(dots, pattern_of_code(rom, *code, panel->cell_height));
        if (error < least) {
            least = error;
            nearest = *code;
        }
    }
    return nearest;
}

/* The search is dear, so a cell keeps the answer until its dots change. */
static void find_nearest_codes(dg_pictures *pictures, const dg_panel *panel, dg_picture_chip *chip)
{
    for (int cell = 0; cell < chip->ram->count; cell++) {
        dg_shape *shape = &pictures->problem.shapes[pictures->shape_of_cell[cell]];
        if (!(chip->flags[cell] & CELL_NOT_IN_ROM) || shape->is_letter ||
            shape->rom_error != UINT8_MAX) {
            continue;
        }
        if (!(chip->flags[cell] & CELL_NEAREST_KNOWN)) {
            chip->nearest[cell] = nearest_code(panel, shape->dots);
            chip->flags[cell] |= CELL_NEAREST_KNOWN;
            pictures->problem.effort -= (int)panel->rom->shape_count;
        }
        shape->code = chip->nearest[cell];
        dg_cell shown = pattern_of_code(panel->rom, shape->code, panel->cell_height);
        shape->rom_error = (uint8_t)pattern_distance(shape->dots, shown);
    }
}

void dg_pictures_map(dg_pictures *pictures, const dg_panel *panel, dg_picture_chip *chip)
{
    bool pictures_changed = chip->changed && sort_changed_cells(pictures, panel, chip);
    chip->changed = false;
    if (!pictures_changed) {
        return;
    }
    dg_problem *problem = &pictures->problem;
    gather_shapes(pictures, panel, chip);
    problem->choice_count = slot_count(panel);
    for (int slot = 0; slot < problem->choice_count; slot++) {
        pictures->residents[slot] = dg_pictures_slot_pattern(panel, chip->ram, slot);
    }
    memcpy(problem->choices, pictures->residents, sizeof problem->choices);
    problem->locked = pictures->cells->reserved;
    problem->effort = 0;
    if (choose_exactly(problem)) {
        dg_problem_assign(problem);
    } else {
        if (pictures->letters) {
            dg_pictures_serve_text(pictures, panel);
        }
        find_nearest_codes(pictures, panel, chip);
        dg_problem_solve(problem);
    }
    dg_pictures_place(pictures, panel, chip);
}
