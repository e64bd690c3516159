/* Chooses the few patterns that stand in best for many cells. */
#ifndef DG_CELLS_SOLVER_H
#define DG_CELLS_SOLVER_H

#include "drivers/cells/pictures/pattern.h"

enum { NO_CHOICE = MAX_SLOTS };

/* The cells of one controller that have the same dots, which no ROM character has. */
typedef struct {
    dg_cell dots;
    uint8_t count;
    uint8_t code;       /* The ROM character that they show unless they get a choice, */
    uint8_t rom_error;  /* and the dots that it gets wrong. */
    uint8_t choice;     /* The nearest of the choices, or NO_CHOICE if the ROM is as near. */
    uint8_t error;      /* Wrong dots as things stand, */
    uint8_t next_error; /* and if they lost their choice. */
    bool is_letter;     /* Served apart, and never blended. */
    uint8_t rank;       /* A letter's claim to a choice. */
} dg_shape;

typedef struct {
    dg_shape *shapes;           /* With room for one in each cell. */
    dg_cell choices[MAX_SLOTS]; /* A blank one is unused: the ROM has a space. */
    int shape_count, choice_count;
    unsigned locked; /* The choices that must stay: reserved patterns, tiles and letters. */
    int effort;      /* Counts comparisons down from 0; the search adds its allowance. */
} dg_problem;

/* The locked choice that has these dots, or NO_CHOICE. */
static inline int locked_choice(const dg_problem *problem, dg_cell dots)
{
    for (int choice = 0; problem->locked >> choice != 0; choice++) {
        if ((problem->locked >> choice & 1) && problem->choices[choice] == dots) {
            return choice;
        }
    }
    return NO_CHOICE;
}

/* Gives each shape but the letters its nearest choice, and returns all their wrong dots. */
int dg_problem_assign(dg_problem *problem);

/* Improves the unlocked choices, leaving them alone unless others are strictly better, and then
 * assigns the shapes. */
void dg_problem_solve(dg_problem *problem);

#endif
