/* The layout whose bytes are rows of dots, as the canvas's are, so they go as they lie. */
#include "drivers/planner/plan.h"

#include <string.h>

/* The part of a span that is in the frame's area, in bytes from the picture's left edge. */
typedef struct stretch {
    const uint8_t *now; /* at `left`; NULL when blanking, or if the stretch is empty */
    uint8_t *old;       /* the shadow's row, or NULL */
    int left, right;
    int origin; /* the column of the row's first byte */
} stretch;

static stretch find_stretch(const dg_plan *plan, int from, int to, const dg_rect *limit)
{
    const dg_frame *frame = plan->frame;
    int y = dg_ring_row(plan->run.line - plan->start_line, plan->height);
    stretch found = {0};
    if (from >= (int)plan->stride) {
        found.origin = (int)plan->stride;
        y += plan->chip->fold_rows;
    }
    if (plan->shadow && y < plan->height) {
        int kept = dg_ring_row(y + plan->shadow_top, plan->height);
        found.old = plan->shadow + (size_t)kept * plan->stride;
    }
    if (y >= limit->y && y < limit->y + limit->height) {
        found.left = dg_max(from - found.origin, limit->x >> 3);
        found.right = dg_min(to - found.origin, ((limit->x + limit->width - 1) >> 3) + 1);
    }
    if (found.left < found.right && frame->dots) {
        found.now = frame->dots + (size_t)(y - frame->held.y) * frame->stride +
                    (found.left - (frame->held.x >> 3));
    }
    return found;
}

static void compare(dg_plan *plan, int from, int to)
{
    stretch part = find_stretch(plan, from, to, &plan->frame->area);
    int count = part.right - part.left, first = 0, end = 0;
    bool all = plan->rewrite;
    if (count <= 0 || (!all && memcmp(part.now, part.old + part.left, (size_t)count) == 0)) {
        return;
    }
    int column = part.origin + part.left;
    bool *marks = &plan->marks[dg_span_index(column)];
    for (int i = 0; i < count; i++) {
        if (all || part.now[i] != part.old[part.left + i]) {
            marks[i] = true;
            first = end ? first : i;
            end = i + 1;
        }
    }
    dg_plan_note_marks(plan, column + first, column + end);
}

static const uint8_t *load(dg_plan *plan, int from, int to)
{
    const dg_frame *frame = plan->frame;
    stretch part = find_stretch(plan, from, to, plan->shadow ? &frame->area : &frame->held);
    if (part.old) {
        if (part.now) {
            memcpy(part.old + part.left, part.now, (size_t)(part.right - part.left));
        }
        return part.old + (from - part.origin);
    }
    if (part.now && part.right - part.left == to - from) {
        return part.now;
    }
    if (part.now) {
        dg_plan_refuse_strip(plan);
    }
    return plan->bytes; /* which this layout leaves blank */
}

void dg_bytes_are_rows(dg_plan *plan)
{
    const dg_rect *area = &plan->frame->area;
    int fold = plan->chip->fold_rows;
    plan->columns = (int)plan->stride;
    plan->first_line = 0;
    plan->end_line = plan->height;
    if (fold && fold < plan->height) {
        plan->span_bytes = (uint8_t)plan->stride;
        plan->columns *= 2;
        plan->end_line = fold;
    } else if (!plan->start_line) {
        plan->first_line = area->y;
        plan->end_line = area->y + area->height;
    }
    plan->compare = compare;
    plan->load = load;
}
