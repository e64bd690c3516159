/* A canvas's size, then drawing and widget calls with any arguments. */
#include "fuzz.h"

#include "core/draw/canvas.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_POINTS = 8 };

static void draw_path(dg_canvas *canvas, const fuzz_call *call, dg_ink ink)
{
    fuzz_input more = {(const uint8_t *)call->text, sizeof call->text};
    const dg_stroke stroke = {0, (uint16_t)call->n[0], (uint16_t)call->n[1], (uint16_t)call->n[2]};
    size_t count = (unsigned)call->n[3] % (MOST_POINTS + 1);
    dg_point *points = fuzz_block(count * sizeof *points);
    for (size_t i = 0; i < count; i++) {
        points[i].x = fuzz_int(&more);
        points[i].y = fuzz_int(&more);
    }
    unsigned kind = (unsigned)call->n[4] % 3;
    FUZZ_OK(kind == 0   ? dg_draw_polyline(canvas, points, count, &stroke, ink)
            : kind == 1 ? dg_draw_polygon(canvas, points, count, &stroke, ink)
                        : dg_fill_polygon(canvas, points, count, ink));
    free(points);
}

static void draw_sparkline(dg_canvas *canvas, const fuzz_call *call, dg_ink ink)
{
    fuzz_input more = {(const uint8_t *)call->text, sizeof call->text};
    size_t count = strlen(call->text);
    int *values = fuzz_block(count * sizeof *values);
    for (size_t i = 0; i < count; i++) {
        values[i] = fuzz_int(&more);
    }
    FUZZ_OK(dg_draw_sparkline(canvas, call->area, values, count, call->n[4], call->n[5], ink));
    free(values);
}

static void draw_menu(dg_canvas *canvas, const fuzz_call *call, dg_ink ink)
{
    const char *items[sizeof call->text];
    size_t count = (unsigned)call->n[5] % FUZZ_COUNT(items);
    for (size_t i = 0; i < count; i++) {
        items[i] = call->text + i;
    }
    FUZZ_OK(dg_draw_menu(canvas, call->area, &dg_font_5x7, items, count, call->n[4], ink));
}

static void blit(dg_canvas *canvas, const fuzz_call *call, dg_blit_op op)
{
    fuzz_input more = {(const uint8_t *)call->text, sizeof call->text};
    dg_bitmap sheet = {.width = fuzz_byte(&more) + 1, .order = (dg_bit_order)(call->flags >> 7)};
    sheet.height = fuzz_byte(&more) % 16 + 1;
    sheet.skip = fuzz_byte(&more);
    size_t size = DG_CANVAS_BYTES(sheet.skip + sheet.width, sheet.height);
    uint8_t *dots = fuzz_block(size);
    dg_model_junk(dots, size, &(uint32_t){0});
    sheet.dots = dots;
    sheet.mask = call->flags & 64 ? dots : NULL;
    dg_bitmap part = dg_bitmap_crop(&sheet, call->area);
    dg_blit(canvas, call->n[4], call->n[5], &part, op);
    free(dots);
}

typedef enum {
    DOT_OR_LINE,
    PATH,
    TRIANGLE,
    RECT,
    ROUND_RECT,
    CIRCLE,
    ELLIPSE,
    ARC,
    PIE,
    BITMAP,
    PROGRESS,
    GAUGE,
    SPARKLINE,
    MENU,
    MARQUEE,
    FLOOD,
    SCROLL,
    BLIT,
    SELF_BLIT,
    ORIGIN,
    CLIP,
    PATTERN,
    KIND_COUNT
} kind;

static void draw_widget(dg_canvas *canvas, const fuzz_call *call, dg_ink ink)
{
    const int *n = call->n;
    int high = fuzz_int(&(fuzz_input){(const uint8_t *)call->text, sizeof call->text});
    switch (call->kind) {
    case PROGRESS:
        dg_draw_progress(canvas, call->area, n[4], n[5], high, ink);
        break;
    case GAUGE:
        dg_draw_gauge(canvas, call->area, n[4], n[5], high, ink);
        break;
    case SPARKLINE:
        draw_sparkline(canvas, call, ink);
        break;
    case MENU:
        draw_menu(canvas, call, ink);
        break;
    default:
        FUZZ_OK(dg_draw_marquee(canvas, call->area, &dg_font_seiko8x8, call->text, n[4], ink));
    }
}

static void draw_thick(dg_canvas *canvas, const fuzz_call *call, dg_ink ink)
{
    const int *n = call->n;
    if (call->kind == RECT) {
        dg_draw_thick_rect(canvas, call->area, n[5], ink);
    } else if (call->kind == ROUND_RECT) {
        dg_draw_thick_round_rect(canvas, call->area, n[4], n[5], ink);
    } else if (call->kind == CIRCLE) {
        dg_draw_thick_circle(canvas, n[0], n[1], n[2], n[5], ink);
    } else {
        dg_draw_thick_ellipse(canvas, call->area, n[5], ink);
    }
}

static void draw_shape(dg_canvas *canvas, const fuzz_call *call, dg_ink ink)
{
    const int *n = call->n;
    bool fill = call->flags & 4;
    if (call->flags & 8 && call->kind >= RECT && call->kind <= ELLIPSE) {
        draw_thick(canvas, call, ink);
        return;
    }
    switch (call->kind) {
    case DOT_OR_LINE:
        fill ? dg_draw_dot(canvas, n[0], n[1], ink)
             : dg_draw_line(canvas, n[0], n[1], n[2], n[3], ink);
        break;
    case PATH:
        draw_path(canvas, call, ink);
        break;
    case TRIANGLE:
        (fill ? dg_fill_triangle : dg_draw_triangle)(canvas, n[0], n[1], n[2], n[3], n[4], n[5],
                                                     ink);
        break;
    case RECT:
        (fill ? dg_fill_rect : dg_draw_rect)(canvas, call->area, ink);
        break;
    case ROUND_RECT:
        (fill ? dg_fill_round_rect : dg_draw_round_rect)(canvas, call->area, n[4], ink);
        break;
    case CIRCLE:
        (fill ? dg_fill_circle : dg_draw_circle)(canvas, n[0], n[1], n[2], ink);
        break;
    case ELLIPSE:
        (fill ? dg_fill_ellipse : dg_draw_ellipse)(canvas, call->area, ink);
        break;
    case ARC:
        fill ? dg_fill_arc(canvas, n[0], n[1], n[2], n[5], n[3], n[4], ink)
             : dg_draw_arc(canvas, n[0], n[1], n[2], n[3], n[4], ink);
        break;
    case PIE:
        (fill ? dg_fill_pie : dg_draw_pie)(canvas, n[0], n[1], n[2], n[3], n[4], ink);
        break;
    case BITMAP:
        blit(canvas, call, (dg_blit_op)ink);
        break;
    default:
        draw_widget(canvas, call, ink);
    }
}

/* Calls whose result depends on the dots that are there, or that take no ink. */
static void rework(dg_canvas *canvas, const fuzz_call *call, dg_ink ink)
{
    dg_blit_op op = (dg_blit_op)(call->flags % (DG_BLIT_AND + 1));
    if (call->kind == FLOOD) {
        void *work = fuzz_block(fuzz_canvas_bytes(canvas));
        FUZZ_OK(
            dg_fill_flood(canvas, call->n[0], call->n[1], work, fuzz_canvas_bytes(canvas), ink));
        free(work);
    } else if (call->kind == SCROLL) {
        dg_scroll(canvas, call->area, call->n[4], call->n[5]);
    } else if (call->kind == BLIT) {
        blit(canvas, call, op);
    } else {
        dg_bitmap whole = dg_canvas_bitmap(canvas);
        dg_bitmap part = dg_bitmap_crop(&whole, call->area);
        dg_blit(canvas, call->n[4], call->n[5], &part, op);
    }
}

static dg_canvas blank_like(const dg_canvas *canvas)
{
    dg_canvas blank = fuzz_canvas_copy(canvas);
    memset(blank.dots, 0, fuzz_canvas_bytes(&blank));
    return blank;
}

/* XOR through the clip undoes exactly the clip's part of the shape set without one. So each dot is
 * touched once, and clipping moves none. */
static void check_shape(const dg_canvas *canvas, const fuzz_call *call)
{
    dg_rect clip = dg_canvas_get_clip(canvas);
    dg_canvas whole = blank_like(canvas);
    dg_canvas_set_clip(&whole, (dg_rect){0, 0, whole.width, whole.height});
    draw_shape(&whole, call, DG_INK_SET);
    dg_canvas part = blank_like(canvas);
    draw_shape(&part, call, DG_INK_XOR);
    dg_bitmap drawn = dg_canvas_bitmap(&whole);
    dg_canvas_set_origin(&part, 0, 0);
    dg_canvas_set_clip(&part, clip);
    dg_blit(&part, 0, 0, &drawn, DG_BLIT_XOR);
    FUZZ_CHECK(fuzz_ink(&part).width == 0);
    fuzz_canvas_free(&whole);
    fuzz_canvas_free(&part);
}

static void check_call(dg_canvas *canvas, const fuzz_call *call)
{
    dg_rect clip = dg_canvas_get_clip(canvas);
    dg_canvas changes = fuzz_canvas_copy(canvas);
    dg_canvas_forget_dirty(canvas);
    (call->kind < FLOOD ? draw_shape : rework)(canvas, call, (dg_ink)(call->flags % 4 % 3));
    for (size_t i = 0; i < fuzz_canvas_bytes(canvas); i++) {
        changes.dots[i] ^= canvas->dots[i];
    }
    dg_rect changed = fuzz_ink(&changes);
    fuzz_canvas_free(&changes);
    fuzz_check_spare_bits(canvas);
    FUZZ_CHECK(fuzz_rect_holds(clip, changed));
    FUZZ_CHECK(fuzz_rect_holds(dg_canvas_get_dirty(canvas), changed));
    if (call->kind >= PROGRESS && call->kind <= MARQUEE) {
        dg_canvas narrowed = *canvas;
        (void)dg_canvas_narrow_clip(&narrowed, call->area);
        FUZZ_CHECK(fuzz_rect_holds(dg_canvas_get_clip(&narrowed), changed));
    }
    if (call->kind < FLOOD) {
        check_shape(canvas, call);
    }
}

dg_status fuzz_draw(fuzz_input input)
{
    int width = fuzz_byte(&input) + 1;
    int height = fuzz_byte(&input) % 40 + 1;
    size_t size = DG_CANVAS_BYTES(width, height);
    dg_canvas canvas;
    FUZZ_OK(dg_canvas_init(&canvas, width, height, fuzz_block(size), size));
    while (input.size) {
        fuzz_call call = fuzz_next_call(&input);
        call.kind %= KIND_COUNT;
        if (call.kind == ORIGIN) {
            dg_canvas_set_origin(&canvas, call.n[0], call.n[1]);
        } else if (call.kind == CLIP) {
            call.flags & 1 ? (void)dg_canvas_narrow_clip(&canvas, call.area)
                           : dg_canvas_set_clip(&canvas, call.area);
        } else if (call.kind == PATTERN) {
            dg_pattern pattern;
            memcpy(pattern.rows, call.text, sizeof pattern.rows);
            dg_canvas_set_pattern(&canvas, call.flags & 1 ? &pattern : NULL);
        } else {
            check_call(&canvas, &call);
        }
    }
    fuzz_canvas_free(&canvas);
    return DG_OK;
}
