/* Decides which slot holds which of the chosen patterns. Rewriting a slot costs writes, and changes
 * every cell that shows it. So a pattern that is in a slot already stays there, and the others take
 * the remaining slots by the cheapest assignment. */
#include "drivers/cells/pictures/pictures.h"

/* In half writes. The two penalties outweigh any traffic, in this order. */
enum { WRITE_COST = 2, CELL_COST = 3, WAIT_COST = 3, EVICTION_COST = 400, ON_GLASS_COST = 4000 };

/* By choice, and by the slot that it would go to. */
typedef uint16_t move_costs[MAX_SLOTS][MAX_SLOTS];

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
static unsigned keep_residents(const dg_pictures *pictures, uint8_t *slot_of, unsigned *taken)
{
    const dg_problem *problem = &pictures->problem;
    unsigned homeless = 0;
    for (int index = 0; index < problem->shape_count; index++) {
        homeless |= 1U << problem->shapes[index].choice;
    }
    homeless &= ~(1U << NO_CHOICE | pictures->cells->reserved);
    *taken = pictures->cells->reserved;
    for (int choice = 0; choice < problem->choice_count; choice++) {
        slot_of[choice] = (uint8_t)choice;
        for (int slot = 0; slot < problem->choice_count && (homeless >> choice & 1); slot++) {
            if (!(*taken >> slot & 1) && pictures->residents[slot] == problem->choices[choice]) {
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
static void add_waiting_cell(move_costs costs, unsigned homeless, int wanted, int slot)
{
    for (int choice = 0; homeless >> choice; choice++) {
        if (choice == wanted) {
            costs[choice][slot] -= CELL_COST;
        } else if (homeless >> choice & 1) {
            costs[choice][slot] += WAIT_COST;
        }
    }
}

/* Fills in `costs` for the homeless choices. The base keeps the discounts above zero. */
static void find_move_costs(move_costs costs, const dg_pictures *pictures, const dg_panel *panel,
                            const dg_picture_chip *chip, unsigned homeless)
{
    const dg_problem *problem = &pictures->problem;
    unsigned on_glass = 0;
    for (int cell = 0; cell < chip->ram->count; cell++) {
        on_glass |= chip->ram->shown[cell] < MAX_SLOTS ? 1U << chip->ram->shown[cell] : 0;
    }
    for (int choice = 0; choice < problem->choice_count; choice++) {
        for (int slot = 0; slot < problem->choice_count && (homeless >> choice & 1); slot++) {
            int cost = RAM_CELLS * CELL_COST + (pictures->residents[slot] ? EVICTION_COST : 0) +
                       ((on_glass >> code_of_slot(panel, slot) & 1) ? ON_GLASS_COST : 0) +
                       upload_cost(panel, pictures->residents[slot], problem->choices[choice]);
            costs[choice][slot] = (uint16_t)cost;
        }
    }
    for (int cell = 0; cell < chip->ram->count; cell++) {
        uint8_t shown = chip->ram->shown[cell];
        if (shown < MAX_SLOTS && (chip->flags[cell] & CELL_NOT_IN_ROM)) {
            int choice = problem->shapes[pictures->shape_of_cell[cell]].choice;
            if (homeless >> choice & 1) {
                add_waiting_cell(costs, homeless, choice, slot_of_code(panel, shown));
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
 * turn it is, and each set's cost follows from those of its subsets. */
static void place_homeless(move_costs costs, int slots, unsigned homeless, unsigned taken,
                           uint8_t *slot_of)
{
    uint8_t choices[MAX_SLOTS] = {0};
    int count = 0;
    for (int choice = 0; homeless >> choice; choice++) {
        if (homeless >> choice & 1) {
            choices[count++] = (uint8_t)choice;
        }
    }
    unsigned vacant = ((1U << slots) - 1) & ~taken;
    uint16_t later_costs[1 << MAX_SLOTS] = {0};
    for (unsigned subset = 0; subset != vacant; subset = (subset - vacant) & vacant) {
        int turn = pattern_distance(subset, vacant);
        if (turn < count) {
            later_costs[subset] = best_offer(costs[choices[turn]], later_costs, subset).cost;
        }
    }
    for (int turn = 0; turn < count; turn++) {
        unsigned slot = best_offer(costs[choices[turn]], later_costs, vacant).slot;
        slot_of[choices[turn]] = (uint8_t)slot;
        vacant ^= 1U << slot;
    }
}

void dg_pictures_place(dg_pictures *pictures, const dg_panel *panel, dg_picture_chip *chip)
{
    const dg_problem *problem = &pictures->problem;
    uint8_t slot_of[MAX_SLOTS] = {0};
    unsigned taken;
    unsigned homeless = keep_residents(pictures, slot_of, &taken);
    if (homeless) {
        move_costs costs = {{0}};
        find_move_costs(costs, pictures, panel, chip, homeless);
        place_homeless(costs, problem->choice_count, homeless, taken, slot_of);
    }
    int wrong_dots = 0;
    unsigned chosen = 0;
    for (int cell = 0; cell < chip->ram->count; cell++) {
        if (chip->flags[cell] & CELL_NOT_IN_ROM) {
            const dg_shape *shape = &problem->shapes[pictures->shape_of_cell[cell]];
            chip->ram->codes[cell] = shape->choice == NO_CHOICE
                                         ? shape->code
                                         : code_of_slot(panel, slot_of[shape->choice]);
            chosen |= 1U << shape->choice;
            wrong_dots += shape->error;
        }
    }
    chip->wrong_dots = (uint16_t)wrong_dots;
    for (int choice = 0; choice < problem->choice_count; choice++) {
        if (chosen >> choice & 1) {
            uint8_t rows[TALL_ROWS];
            pattern_to_bytes(problem->choices[choice], rows);
            dg_cells_set_pattern(panel, chip->ram, code_of_slot(panel, slot_of[choice]), rows);
        }
    }
}
