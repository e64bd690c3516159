/* Turns the marked bytes of a span into runs, with short gaps written through. */
#include "core/draw/word.h"
#include "drivers/planner/plan.h"

#include <string.h>

/* On I2C a seek also ends one message and begins two, each with an address and control byte. */
enum { I2C_SEEK_BYTES = 4 };

static int longest_gap(const dg_plan *plan)
{
    return plan->chip->seek_cost + (plan->device->bus->flags & DG_BUS_I2C ? I2C_SEEK_BYTES : 0);
}

/* The nearest marked column from `from` on, going by `step`; else `to`. */
static int find_mark(const dg_plan *plan, int from, int to, int step)
{
    while (from != to && !dg_is_marked(plan, from)) {
        from += step;
    }
    return from;
}

static int send_marked(dg_plan *plan, int from, int to)
{
    int start = find_mark(plan, from, to, 1);
    if (start == to) {
        return to;
    }
    const int marks_end = find_mark(plan, to - 1, start, -1) + 1;
    const int loaded = dg_plan_load(plan, start, marks_end);
    const uint8_t *bytes = plan->run.bytes;
    for (int next = start; next < loaded;) {
        const int end = next + 1;
        next = find_mark(plan, end, loaded, 1);
        if (next == loaded || next - end > longest_gap(plan)) {
            dg_plan_put(plan, bytes, start, end);
            bytes += next - start;
            start = next;
        }
    }
    return loaded < marks_end ? loaded : to;
}

/* For hosts: the same, with the marks at the top of a word. A run ends at the first mark that no
 * other follows closely. */
DG_INLINE int send_marked_word(dg_plan *plan, int from, int to)
{
    const unsigned index = dg_mark_index(plan, from);
    uint64_t marks = dg_word_swap(dg_word_load(plan->marks)) << index |
                     (uint64_t)plan->marks[DG_WORD_BYTES] << index >> 8;
    marks &= UINT64_MAX << (64 - (to - from));
    if (!marks) {
        return to;
    }
    const int first = from + __builtin_clzll(marks), marks_end = from + 64 - __builtin_ctzll(marks);
    const int loaded = dg_plan_load(plan, first, marks_end);
    marks = loaded > first ? marks & UINT64_MAX << (64 - (loaded - from)) : 0;
    uint64_t followed = 0;
    for (int gap = longest_gap(plan); gap >= 0; gap--) {
        followed = (followed | marks) << 1;
    }
    for (const uint8_t *bytes = plan->run.bytes; marks;) {
        const int start = from + __builtin_clzll(marks), last = __builtin_clzll(marks & ~followed);
        dg_plan_put(plan, bytes + (start - first), start, from + last + 1);
        marks &= UINT64_MAX >> 1 >> last;
    }
    return loaded < marks_end ? loaded : to;
}

int dg_send_changes(dg_plan *plan, int from, int to)
{
    memset(plan->marks, 0, sizeof plan->marks);
    plan->mark_offset = (uint8_t)-from;
    plan->marks_reversed = false;
    if (!plan->compare(plan, from, to)) {
        return to;
    }
    return DG_FAST && !plan->marks_reversed ? send_marked_word(plan, from, to)
                                            : send_marked(plan, from, to);
}

unsigned dg_plan_cost(dg_plan *plan, unsigned limit)
{
    uint32_t place = 0;
    plan->room = limit;
    plan->dry = true;
    return dg_plan_send(plan, &place) == DG_OK ? limit - (unsigned)plan->room : limit;
}
