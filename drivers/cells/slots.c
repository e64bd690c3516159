/* Decides which slot holds which of the chosen patterns. */
#include "drivers/cells/state.h"

/* In half writes. The two penalties outweigh any traffic, in this order. */
enum { WRITE_COST = 2, CELL_COST = 3, WAIT_COST = 3, EVICTION_COST = 400, ON_GLASS_COST = 4000 };

static unsigned slots_on_glass(const dg_panel *panel, const dg_chip *chip)
{
    unsigned slots = 0;
    for (int cell = 0; cell < RAM_CELLS; cell++) {
        if (chip->ddram[cell] < SLOT_CODES) {
            slots |= 1U << slot_of_code(panel, chip->ddram[cell]);
        }
    }
    return slots;
}

static int upload_cost(const dg_panel *panel, dg_cell from, dg_cell to)
{
    int writes = 0;
    bool in_run = false; /* Each run of changed rows takes an address too. */
    for (int row = 0; row < panel->cell_height; row++) {
        bool differs = pattern_row(from ^ to, row) != 0;
        writes += differs + (differs && !in_run);
        in_run = differs;
    }
    return writes * WRITE_COST;
}

/* Pins each choice that is reserved, or in a slot already. Returns the choices left to place. */
static unsigned keep_residents(const dg_lcd *lcd, const dg_chip *chip, uint8_t *slot_of,
                               unsigned *taken)
{
    const dg_problem *problem = &lcd->problem;
    unsigned homeless = 0;
    for (int index = 0; index < problem->shape_count; index++) {
        homeless |= 1U << problem->shapes[index].choice;
    }
    homeless &= ~(1U << NO_CHOICE | lcd->reserved);
    *taken = lcd->reserved;
    for (int choice = 0; choice < problem->choice_count; choice++) {
        slot_of[choice] = (uint8_t)choice;
        for (int slot = 0; slot < problem->choice_count && (homeless >> choice & 1); slot++) {
            if (!(*taken >> slot & 1) && chip->cgram[slot] == problem->choices[choice]) {
                slot_of[choice] = (uint8_t)slot;
                homeless &= ~(1U << choice);
                *taken |= 1U << slot;
            }
        }
    }
    return homeless;
}

/* A cell that shows `slot` awaits the choice `wanted`. Put there, that spares the cell's write;
 * any other has to wait until the cell has left, which breaks up the runs of writes. */
static void price_waiting_cell(dg_lcd *lcd, unsigned homeless, int wanted, int slot)
{
    for (int choice = 0; homeless >> choice; choice++) {
        if (choice == wanted) {
            lcd->costs[choice][slot] -= CELL_COST;
        } else if (homeless >> choice & 1) {
            lcd->costs[choice][slot] += WAIT_COST;
        }
    }
}

/* Fills in `costs`, by homeless choice and slot. The base keeps the discounts above zero. */
static void price_moves(dg_lcd *lcd, const dg_panel *panel, const dg_chip *chip, unsigned homeless)
{
    const dg_problem *problem = &lcd->problem;
    unsigned on_glass = slots_on_glass(panel, chip);
    for (int choice = 0; choice < problem->choice_count; choice++) {
        for (int slot = 0; slot < problem->choice_count && (homeless >> choice & 1); slot++) {
            int cost = RAM_CELLS * CELL_COST + (chip->cgram[slot] ? EVICTION_COST : 0) +
                       ((on_glass >> slot & 1) ? ON_GLASS_COST : 0) +
                       upload_cost(panel, chip->cgram[slot], problem->choices[choice]);
            lcd->costs[choice][slot] = (uint16_t)cost;
        }
    }
    for (int cell = 0; cell < RAM_CELLS; cell++) {
        int slot = slot_of_code(panel, chip->ddram[cell]);
        if (slot >= 0 && (chip->flags[cell] & CELL_NOT_IN_ROM)) {
            int choice = problem->shapes[lcd->shape_of_cell[cell]].choice;
            if (homeless >> choice & 1) {
                price_waiting_cell(lcd, homeless, choice, slot);
            }
        }
    }
}

typedef struct {
    uint16_t slot, cost;
} offer;

/* The cheapest of the `vacant` slots, counting what the later choices then cost. */
static offer best_offer(const uint16_t *costs, const uint16_t *later_costs, unsigned vacant)
{
    offer best = {0, UINT16_MAX};
    for (uint16_t slot = 0; vacant >> slot; slot++) {
        if (vacant >> slot & 1) {
            uint16_t cost = (uint16_t)(costs[slot] + later_costs[vacant ^ 1U << slot]);
            best = cost < best.cost ? (offer){slot, cost} : best;
        }
    }
    return best;
}

/* Finds the cheapest assignment. Choices take slots in order, so the set still vacant says whose
 * turn it is, and each set is priced from its subsets. */
static void place_homeless(const dg_lcd *lcd, unsigned homeless, unsigned taken, uint8_t *slot_of)
{
    uint8_t choices[MAX_SLOTS] = {0};
    int count = 0;
    for (int choice = 0; homeless >> choice; choice++) {
        if (homeless >> choice & 1) {
            choices[count++] = (uint8_t)choice;
        }
    }
    unsigned vacant = ((1U << lcd->problem.choice_count) - 1) & ~taken;
    uint16_t later_costs[1 << MAX_SLOTS] = {0};
    for (unsigned subset = 0; subset != vacant; subset = (subset - vacant) & vacant) {
        int turn = pattern_distance(subset, vacant);
        if (turn < count) {
            later_costs[subset] = best_offer(lcd->costs[choices[turn]], later_costs, subset).cost;
        }
    }
    for (int turn = 0; turn < count; turn++) {
        unsigned slot = best_offer(lcd->costs[choices[turn]], later_costs, vacant).slot;
        slot_of[choices[turn]] = (uint8_t)slot;
        vacant ^= 1U << slot;
    }
}

void dg_hd44780_place(dg_lcd *lcd, const dg_panel *panel, dg_chip *chip)
{
    const dg_problem *problem = &lcd->problem;
    uint8_t slot_of[MAX_SLOTS] = {0};
    unsigned taken;
    unsigned homeless = keep_residents(lcd, chip, slot_of, &taken);
    if (homeless) {
        price_moves(lcd, panel, chip, homeless);
        place_homeless(lcd, homeless, taken, slot_of);
    }
    for (int slot = 0; slot < problem->choice_count; slot++) {
        if (!(lcd->reserved >> slot & 1)) {
            chip->patterns[slot] = chip->cgram[slot];
        }
    }
    int wrong_dots = 0;
    for (int cell = 0; cell < RAM_CELLS; cell++) {
        if (!(chip->flags[cell] & CELL_NOT_IN_ROM)) {
            continue;
        }
        const dg_shape *shape = &problem->shapes[lcd->shape_of_cell[cell]];
        chip->codes[cell] = shape->code;
        if (shape->choice != NO_CHOICE) {
            chip->codes[cell] = (uint8_t)(slot_of[shape->choice] * codes_per_slot(panel));
            chip->patterns[slot_of[shape->choice]] = problem->choices[shape->choice];
        }
        wrong_dots += shape->error;
    }
    chip->wrong_dots = (uint16_t)wrong_dots;
}
