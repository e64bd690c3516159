/* Decides what each cell shows: a ROM character, or one of the few patterns. */
#include "drivers/cells/state.h"

#include <string.h>

int dg_hd44780_match(const dg_panel *panel, dg_cell dots)
{
    if (dots == 0) {
        return SPACE_CODE;
    }
    int code = dg_rom_match(panel->rom, dots & EACH_BYTE(FULL_ROW));
    bool same = code >= 0 && pattern_of_code(panel->rom, (uint8_t)code, panel->cell_height) == dots;
    return same ? code : -1;
}

/* The code that shows `dots` without a slot of the mapper's, or -1. */
static int fixed_code(const dg_lcd *lcd, const dg_panel *panel, dg_cell dots)
{
    int code = lcd->tags ? code_of_tag(dots) : -1;
    if (code >= 0) {
        int slot = slot_of_code(panel, code);
        return slot < 0 || (lcd->reserved >> slot & 1) ? code : SPACE_CODE;
    }
    return lcd->letters ? lcd->letters->code_of(panel, dots) : dg_hd44780_match(panel, dots);
}

/* Settles the changed cells that the ROM can show. True if the others are not as they were. */
static bool sort_changed_cells(const dg_lcd *lcd, const dg_panel *panel, dg_chip *chip)
{
    unsigned seen = 0;
    for (int cell = 0; cell < RAM_CELLS; cell++) {
        unsigned flags = chip->flags[cell];
        if (!(flags & CELL_CHANGED)) {
            continue;
        }
        int code = fixed_code(lcd, panel, chip->dots[cell]);
        if (code >= 0) {
            chip->codes[cell] = (uint8_t)code;
        }
        chip->flags[cell] = (uint8_t)((flags & CELL_IN_DOUBT) | (code < 0 ? CELL_NOT_IN_ROM : 0));
        seen |= flags | chip->flags[cell];
    }
    return (seen & CELL_NOT_IN_ROM) != 0;
}

static void gather_shapes(dg_lcd *lcd, const dg_chip *chip)
{
    dg_problem *problem = &lcd->problem;
    problem->shape_count = 0;
    for (int cell = 0; cell < RAM_CELLS; cell++) {
        if (!(chip->flags[cell] & CELL_NOT_IN_ROM)) {
            continue;
        }
        int index = 0;
        while (index < problem->shape_count && problem->shapes[index].dots != chip->dots[cell]) {
            index++;
        }
        if (index == problem->shape_count) {
            problem->shapes[problem->shape_count++] =
                (dg_shape){.dots = chip->dots[cell], .code = SPACE_CODE, .rom_error = UINT8_MAX};
        }
        problem->shapes[index].count++;
        lcd->shape_of_cell[cell] = (uint8_t)index;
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
    uint8_t nearest = SPACE_CODE;
    int least = pattern_distance(dots, 0);
    dg_cell top = dots & EACH_BYTE(FULL_ROW);
    for (const uint8_t *code = rom->shapes; code < rom->shapes + rom->shape_count; code++) {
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
static void find_nearest_codes(dg_lcd *lcd, const dg_panel *panel, dg_chip *chip)
{
    for (int cell = 0; cell < RAM_CELLS; cell++) {
        dg_shape *shape = &lcd->problem.shapes[lcd->shape_of_cell[cell]];
        if (!(chip->flags[cell] & CELL_NOT_IN_ROM) || shape->is_letter ||
            shape->rom_error != UINT8_MAX) {
            continue;
        }
        if (!(chip->flags[cell] & CELL_NEAREST_KNOWN)) {
            chip->nearest[cell] = nearest_code(panel, shape->dots);
            chip->flags[cell] |= CELL_NEAREST_KNOWN;
            lcd->problem.effort -= panel->rom->shape_count;
        }
        shape->code = chip->nearest[cell];
        dg_cell shown = pattern_of_code(panel->rom, shape->code, panel->cell_height);
        shape->rom_error = (uint8_t)pattern_distance(shape->dots, shown);
    }
}

void dg_hd44780_map(dg_lcd *lcd, const dg_panel *panel, dg_chip *chip)
{
    bool pictures_changed = chip->changed && sort_changed_cells(lcd, panel, chip);
    chip->changed = false;
    if (!pictures_changed) {
        return;
    }
    dg_problem *problem = &lcd->problem;
    gather_shapes(lcd, chip);
    memcpy(problem->choices, chip->patterns, sizeof problem->choices);
    problem->choice_count = slot_count(panel);
    problem->locked = lcd->reserved;
    problem->effort = 0;
    if (choose_exactly(problem)) {
        dg_hd44780_assign(problem);
    } else {
        if (lcd->letters) {
            lcd->letters->serve(panel, problem);
        }
        find_nearest_codes(lcd, panel, chip);
        dg_hd44780_solve(problem);
    }
    dg_hd44780_place(lcd, panel, chip);
}
