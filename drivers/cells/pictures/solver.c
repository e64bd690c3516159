/* A picture can have 80 different cells, and a controller has only 8 patterns to show them with.
 *
 * Choosing those is a weighted k-medians under Hamming distance, in which the ROM caps each cell's
 * cost. That is NP-hard, so this is a local search: swap a choice for a better one, and move each
 * choice to the majority vote of its cells. It starts from the last frame's answer, so that the
 * glass does not flicker. */
#include "drivers/cells/pictures/solver.h"
#include "core/arithmetic.h"

#include <string.h>

/* The search gets what looking things up has left of a frame's comparisons, within bounds. */
enum { FRAME_EFFORT = 24000, LEAST_EFFORT = 4000, MOST_EFFORT = 15000 };

int dg_problem_assign(dg_problem *problem)
{
    int total = 0;
    for (int index = 0; index < problem->shape_count; index++) {
        dg_shape *shape = &problem->shapes[index];
        if (shape->is_letter) {
            continue;
        }
        int best = shape->rom_error;
        int next = best;
        shape->choice = NO_CHOICE;
        for (int choice = 0; choice < problem->choice_count; choice++) {
            int error = pattern_distance(shape->dots, problem->choices[choice]);
            if (error < best) {
                next = best;
                best = error;
                shape->choice = (uint8_t)choice;
            } else if (error < next) {
                next = error;
            }
        }
        shape->error = (uint8_t)best;
        shape->next_error = (uint8_t)next;
        total += best * shape->count;
    }
    problem->effort -= problem->shape_count * problem->choice_count;
    return total;
}

/* A count for each of a pattern's 64 bits: byte b of counts[n] is for bit 8 * b + n. */
typedef struct {
    uint64_t counts[8];
    unsigned voters;
} ballot;

static void cast_votes(ballot *box, const dg_shape *shape)
{
    for (int bit = 0; bit < 8; bit++) {
        box->counts[bit] += (shape->dots >> bit & EACH_BYTE(1)) * shape->count;
    }
    box->voters += shape->count;
}

/* Each dot as most voters have it, or else as `tie_break` has it. */
static dg_cell majority(const ballot *box, dg_cell tie_break)
{
    dg_cell result = 0;
    for (int bit = 0; bit < 8; bit++) {
        /* Doubled, a count of 80 still fits its byte, and the sum's top bit says who won. */
        uint64_t ayes = 2 * box->counts[bit] + (tie_break >> bit & EACH_BYTE(1));
        result |= ((ayes + EACH_BYTE(127 - box->voters)) >> 7 & EACH_BYTE(1)) << bit;
    }
    return result;
}

/* Moves each choice to the middle of its shapes, for as long as that helps. */
static void centre_choices(dg_problem *problem)
{
    for (bool moved = true; moved;) {
        moved = false;
        for (int choice = 0; choice < problem->choice_count; choice++) {
            if (problem->locked >> choice & 1) {
                continue;
            }
            ballot box = {0};
            for (int index = 0; index < problem->shape_count; index++) {
                if (problem->shapes[index].choice == choice) {
                    cast_votes(&box, &problem->shapes[index]);
                }
            }
            dg_cell middle = majority(&box, problem->choices[choice]);
            moved |= middle != problem->choices[choice];
            problem->choices[choice] = middle;
        }
        problem->effort -= 4 * problem->shape_count;
        if (moved) {
            dg_problem_assign(problem);
        }
    }
}

/* Puts `candidate` in place of the choice that is missed least, if that leaves fewer wrong dots.
 * One pass finds the cost of every swap. */
static bool try_swap(dg_problem *problem, dg_cell candidate)
{
    int gain = 0;
    int loss[MAX_SLOTS + 1] = {0};
    const dg_shape *end = problem->shapes + problem->shape_count;
    for (const dg_shape *shape = problem->shapes; shape < end; shape++) {
        int error = pattern_distance(shape->dots, candidate);
        if (error < shape->error) {
            gain += shape->is_letter ? 0 : (shape->error - error) * shape->count;
        } else {
            int worst = dg_min(error, shape->next_error);
            loss[shape->choice] += (worst - shape->error) * shape->count;
        }
    }
    problem->effort -= problem->shape_count;
    int best = NO_CHOICE;
    for (int choice = 0; choice < problem->choice_count; choice++) {
        if (loss[choice] < gain && !(problem->locked >> choice & 1)) {
            gain = loss[choice];
            best = choice;
        }
    }
    if (best == NO_CHOICE) {
        return false;
    }
    problem->choices[best] = candidate;
    dg_problem_assign(problem);
    return true;
}

/* The middle of the shapes that `seed` comes within `reach` dots of winning over. */
static dg_cell middle_near(dg_problem *problem, dg_cell seed, int reach)
{
    ballot box = {0};
    for (int index = 0; index < problem->shape_count; index++) {
        const dg_shape *shape = &problem->shapes[index];
        if (pattern_distance(shape->dots, seed) < shape->error + reach && !shape->is_letter) {
            cast_votes(&box, shape);
            problem->effort -= 2;
        }
    }
    problem->effort -= problem->shape_count + 4;
    return majority(&box, seed);
}

/* Offers each shape in turn, or with a `reach` the middle near it. Says whether any was taken. */
static bool try_candidates(dg_problem *problem, int reach)
{
    bool improved = false;
    for (int index = 0; index < problem->shape_count && problem->effort > 0; index++) {
        const dg_shape *shape = &problem->shapes[index];
        if (shape->is_letter || (reach == 0 && shape->error == 0)) {
            continue;
        }
        dg_cell candidate = reach ? middle_near(problem, shape->dots, reach) : shape->dots;
        if (reach == 0 || candidate != shape->dots) {
            improved |= try_swap(problem, candidate);
        }
    }
    if (improved) {
        centre_choices(problem);
    }
    return improved;
}

static int descend(dg_problem *problem)
{
    enum { MAX_REACH = 4 };
    dg_problem_assign(problem);
    centre_choices(problem);
    for (int reach = 0; reach <= MAX_REACH && problem->effort > 0;) {
        reach = try_candidates(problem, reach) && reach > 0 ? 0 : reach + 1;
    }
    return dg_problem_assign(problem);
}

void dg_problem_solve(dg_problem *problem)
{
    problem->effort = dg_clamp(FRAME_EFFORT + problem->effort, LEAST_EFFORT, MOST_EFFORT);
    int least = descend(problem);
    /* With time to spare, escape the local optimum: drop one choice after another and search on. */
    dg_cell best[MAX_SLOTS];
    memcpy(best, problem->choices, sizeof best);
    for (int drop = 0; drop < problem->choice_count && problem->effort > 0; drop++) {
        for (int choice = drop; choice < problem->choice_count; choice++) {
            if (!(problem->locked >> choice & 1)) {
                problem->choices[choice] = 0;
            }
        }
        int total = descend(problem);
        if (total < least) {
            least = total;
            memcpy(best, problem->choices, sizeof best);
        }
        memcpy(problem->choices, best, sizeof best);
    }
    dg_problem_assign(problem);
}
