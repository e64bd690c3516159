/* Thin solid lines. A line jumps to where its visible box begins on the major axis, steps on until
 * it is inside on the minor axis too, and is inked from there until it leaves by either. */
#include "core/draw/line.h"

/* Part of a line: it starts at `dot`, and has room for so many dots along each axis. */
typedef struct walk {
    dg_dot_number dot, major_step, minor_step;
    int major_room, minor_room;
    unsigned rest;
} walk;

/* Leaves in `part` the room that it did not use. */
DG_INLINE void ink_walk(uint8_t *dots, const dg_line *line, walk *part, dg_ink ink)
{
    const unsigned level = line->length - line->rise;
    for (;; part->dot += part->major_step) {
        dg_ink_dot(dots, part->dot, ink);
        if (--part->major_room == 0) {
            break;
        }
        if (part->rest < level) {
            part->rest += line->rise;
        } else if (part->minor_room > 1) {
            part->minor_room--;
            part->rest -= level;
            part->dot += part->minor_step;
        } else {
            break;
        }
    }
    part->minor_room--;
}

/* `box` is the visible part of the line's bounds, with the major axis as x. Shrinks it to where
 * the line enters, and gives the remainder there. False if the line passes it by. */
DG_INLINE bool enter(const dg_line *line, dg_point origin, dg_box *box, unsigned *rest)
{
    const int major_origin = line->steep ? origin.y : origin.x;
    const int minor_origin = line->steep ? origin.x : origin.y;
    unsigned skipped = dg_offset_of(box->left, major_origin, line->major);
    unsigned outside = line->onwards ? dg_offset_of(box->top, minor_origin, line->minor)
                                     : -dg_offset_of(box->bottom - 1, minor_origin, line->minor);
    dg_fraction moved = {0, line->length / 2};
    if (skipped != 0) {
        moved = dg_scale(skipped, line->rise, line->length, moved.rest);
    }
    for (; moved.whole < outside && box->left < box->right; box->left++) {
        dg_fraction_add(&moved, line->rise, line->length);
    }
    unsigned inside = moved.whole - outside;
    if (box->left == box->right || inside >= (unsigned)(box->bottom - box->top)) {
        return false;
    }
    if (line->onwards) {
        box->top = (int16_t)(box->top + (int)inside);
    } else {
        box->bottom = (int16_t)(box->bottom - (int)inside);
    }
    *rest = moved.rest;
    return true;
}

void dg_draw_line(dg_canvas *canvas, int x0, int y0, int x1, int y1, dg_ink ink)
{
    dg_box box;
    if (!dg_visible_bounds(canvas, (dg_point){dg_min(x0, x1), dg_min(y0, y1)},
                           (dg_point){dg_max(x0, x1), dg_max(y0, y1)}, &box)) {
        return;
    }
    if (x0 == x1 || y0 == y1) {
        dg_paint_box(canvas, box.left, box.top, box.right, box.bottom, ink);
        return;
    }
    dg_line line;
    dg_line_between(&line, x0, y0, x1, y1);
    box = dg_line_box(&line, &box);
    walk part;
    if (!enter(&line, canvas->origin, &box, &part.rest)) {
        return;
    }
    const dg_dot_number down = (dg_dot_number)canvas->stride * 8, sideways = line.steep ? 1 : down;
    const int minor = line.onwards ? box.top : box.bottom - 1;
    part.dot = dg_dot_at(canvas, line.steep ? minor : box.left, line.steep ? box.left : minor);
    part.major_step = line.steep ? down : 1;
    part.minor_step = line.onwards ? sideways : -sideways;
    part.major_room = box.right - box.left;
    part.minor_room = box.bottom - box.top;
    DG_FOR_INK(ink, ink_walk, canvas->dots, &line, &part);

    box.right = (int16_t)(box.right - part.major_room);
    if (line.onwards) {
        box.bottom = (int16_t)(box.bottom - part.minor_room);
    } else {
        box.top = (int16_t)(box.top + part.minor_room);
    }
    box = dg_line_box(&line, &box);
    dg_mark_dirty(canvas, &box);
}
