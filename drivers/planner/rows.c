/* The layout whose bytes are rows of dots, as the canvas's are, so they go as they lie. */
#include "core/draw/word.h"
#include "drivers/planner/plan.h"

#include <string.h>

/* The columns of a span that lie in a rectangle of the frame. */
typedef struct stretch {
    int from, to;
    const uint8_t *now; /* at column `from`; NULL if there are none */
    uint8_t *old;       /* at the span's first column in the shadow, or NULL */
} stretch;

static stretch find_stretch(const dg_plan *plan, int from, int to, const dg_rect *limit)
{
    const dg_frame *frame = plan->frame;
    int y = dg_ring_row(plan->run.line - plan->start_line, plan->height), fold = 0;
    stretch found = {0};
    if (from >= (int)plan->stride) {
        fold = (int)plan->stride;
        y += plan->chip->fold_rows;
    }
    if (y >= plan->height) {
        return found;
    }
    if (plan->shadow) {
        int kept = dg_ring_row(y + plan->shadow_top, plan->height);
        found.old = plan->shadow + (size_t)kept * plan->stride + (from - fold);
    }
    if (y >= limit->y && y < limit->y + limit->height) {
        found.from = dg_max(from, fold + (limit->x >> 3));
        found.to = dg_min(to, fold + ((limit->x + limit->width - 1) >> 3) + 1);
    }
    if (found.from < found.to) {
        found.now = frame->dots + (size_t)(y - frame->held.y) * frame->stride +
                    (found.from - fold - (frame->held.x >> 3));
    }
    return found;
}

/* For hosts: a bit for each of 8 bytes that differs, the first on top. */
static uint8_t differing_bytes(const uint8_t *now, const uint8_t *old)
{
    const uint8_t weights[8] = {1, 2, 4, 8, 16, 32, 64, 128};
    const uint64_t low_bits = 0x7F7F7F7F7F7F7F7F;
    /* A 1 in each byte that has any bit set; the product gathers them, in either byte order. */
    uint64_t bits = dg_word_load(now) ^ dg_word_load(old);
    uint64_t flags = ((((bits & low_bits) + low_bits) | bits) & ~low_bits) >> 7;
    return (uint8_t)(flags * dg_word_load(weights) >> 56);
}

static bool compare(dg_plan *plan, int from, int to)
{
    stretch part = find_stretch(plan, from, to, &plan->frame->area);
    int count = part.to - part.from;
    if (count <= 0) {
        return false;
    }
    const uint8_t *old = plan->rewrite ? NULL : part.old + (part.from - from);
    if (old && memcmp(part.now, old, (size_t)count) == 0) {
        return false;
    }
    const int word = dg_max(plan->chip->word_bytes, 1);
    int i = 0;
    for (; DG_FAST && old && word == 1 && part.from == from && i + 8 <= count; i += 8) {
        plan->marks[i / 8] = differing_bytes(part.now + i, old + i);
    }
    for (; i < count; i++) {
        if (!old || part.now[i] != old[i]) {
            int column = dg_max((part.from + i) & -word, from);
            do {
                dg_toggle_mark(plan, column++);
            } while (column & (word - 1) && column < to);
            i = column - 1 - part.from;
        }
    }
    return true;
}

static const uint8_t *load(dg_plan *plan, int from, int to)
{
    stretch part =
        find_stretch(plan, from, to, plan->shadow ? &plan->frame->area : &plan->frame->held);
    if (part.old) {
        if (part.now) {
            memcpy(part.old + (part.from - from), part.now, (size_t)(part.to - part.from));
        }
        return part.old;
    }
    if (part.now && part.to - part.from == to - from) {
        return part.now;
    }
    dg_plan_refuse_strip(plan);
    return plan->bytes;
}

/* Lets the pointer run on into this line, writing through what is left of a short gap. */
static void run_on(dg_plan *plan, int from)
{
    int pointer = plan->run.column + plan->run.count;
    int line = plan->run.line, tail = plan->columns - pointer;
    int longest_gap = plan->rewrite ? 0 : plan->chip->seek_cost;
    if (plan->pointer_line == line - 1 && tail + from <= longest_gap &&
        (!plan->frame->rewrite || line % DG_LINES_BETWEEN_SEEKS)) {
        if (tail) {
            plan->run.line--;
            dg_plan_put(plan, load(plan, pointer, plan->columns), pointer, plan->columns);
            plan->run.line++;
        }
        plan->pointer_line = line;
        plan->run.column = plan->run.count = 0;
        if (from) {
            dg_plan_put(plan, load(plan, 0, from), 0, from);
        }
    }
}

void dg_bytes_are_rows(dg_plan *plan)
{
    int fold = plan->chip->fold_rows;
    plan->columns = (int)plan->stride;
    plan->first_column = plan->first_line = 0;
    plan->end_column = DG_CANVAS_MAX_SIDE; /* compare() sees to the area */
    plan->end_line = plan->height;
    if (fold && fold < plan->height) {
        plan->span_bytes = (uint8_t)plan->stride;
        plan->columns *= 2;
        plan->end_line = fold;
    } else if (plan->frame && !plan->start_line) {
        const dg_rect *area = &plan->frame->area;
        plan->first_line = area->y;
        plan->end_line = area->y + area->height;
    }
    plan->grain = (uint8_t)dg_max(plan->chip->word_bytes, 1);
    plan->visit = dg_send_changes;
    plan->compare = compare;
    plan->load = load;
    plan->before_runs = plan->chip->runs_on ? run_on : NULL;
}
