/* Rotation, mirroring and inverse. What the controller cannot do itself is done by copying each
 * frame into the turn buffer, as the glass is to have it. */
#include "core/display/flush_pass.h"
#include "core/display/transpose.h"
#include "core/draw/canvas.h"

/* Byte `index` of row `y`, both counted after the flips. Rows that are not held are blank. */
static uint8_t flipped_byte(const dg_display *display, int index, int y)
{
    const dg_canvas *canvas = &display->canvas;
    y = (display->orientation & DG_ORIENT_FLIP_ROWS ? canvas->height - 1 - y : y) - canvas->top;
    if (y < 0 || y >= canvas->rows) {
        return 0;
    }
    const uint8_t *row = canvas->dots + (size_t)y * (size_t)canvas->stride;
    if (!(display->orientation & DG_ORIENT_FLIP_COLUMNS)) {
        return row[index];
    }
    int last = canvas->stride - 1 - index;
    unsigned pair = (last ? (unsigned)row[last - 1] << 8 : 0) | row[last];
    return dg_reverse_bits((uint8_t)(pair >> (-canvas->width & 7)));
}

static dg_rect flipped_rect(const dg_display *display, dg_rect rect)
{
    if (display->orientation & DG_ORIENT_FLIP_COLUMNS) {
        rect.x = display->canvas.width - rect.x - rect.width;
    }
    if (display->orientation & DG_ORIENT_FLIP_ROWS) {
        rect.y = display->canvas.height - rect.y - rect.height;
    }
    return rect;
}

static dg_rect transposed_rect(dg_rect rect)
{
    return (dg_rect){rect.y, rect.x, rect.height, rect.width};
}

static void copy_flipped(const dg_display *display, const dg_frame *frame)
{
    uint8_t *out = display->turn_buffer;
    for (int y = frame->held.y; y < frame->held.y + frame->held.height; y++) {
        for (int index = 0; index < display->canvas.stride; index++) {
            *out++ = flipped_byte(display, index, y);
        }
    }
}

static void copy_transposed(const dg_display *display, const dg_frame *frame)
{
    for (int y = 0; y < frame->held.height; y += 8) {
        for (size_t column = 0; column < frame->stride; column++) {
            uint8_t tile[8];
            for (int i = 0; i < 8; i++) {
                tile[i] = flipped_byte(display, y / 8, frame->held.x + (int)column * 8 + i);
            }
            dg_transpose_tile(tile);
            for (int i = 0; i < 8 && y + i < frame->held.height; i++) {
                display->turn_buffer[(size_t)(y + i) * frame->stride + column] = tile[i];
            }
        }
    }
}

static void invert(const dg_display *display, const dg_frame *frame)
{
    uint8_t *out = display->turn_buffer;
    for (int y = 0; y < frame->held.height; y++) {
        for (int left = frame->held.width; left > 0; left -= 8) {
            *out++ ^= (uint8_t)(0xFF00 >> dg_min(left, 8));
        }
    }
}

/* All that is held is copied, not just the area, because a driver may grow the area. */
static void rotate_frame(const dg_display *display, dg_frame *frame)
{
    bool transposed = display->orientation & DG_ORIENT_TRANSPOSE;
    frame->dots = display->turn_buffer;
    frame->held = flipped_rect(display, frame->held);
    frame->area = flipped_rect(display, frame->area);
    if (transposed) {
        frame->held = transposed_rect(frame->held);
        frame->area = transposed_rect(frame->area);
        frame->stride = DG_CANVAS_BYTES(frame->held.width, 1);
    }
    /* A budgeted pass goes on with the copy that it began with, and a fresh pass follows it. */
    if (display->device.resume) {
        return;
    }
    (transposed ? copy_transposed : copy_flipped)(display, frame);
    if (display->orientation & DG_ORIENT_INVERT) {
        invert(display, frame);
    }
}

static dg_status check_can_rotate(const dg_display *display, unsigned orientation)
{
    if (display->flags & DG_DISPLAY_HAS_LAYERS) {
        return DG_FAIL(DG_ERR_UNSUPPORTED,
                       "a display cannot be turned or inverted while it has layers");
    }
    if (orientation && !display->turn_buffer) {
        return DG_FAIL(DG_ERR_MEMORY,
                       "turning or inverting this display needs a turn_buffer in its config");
    }
    return DG_OK;
}

static void set_rotation(dg_display *display, unsigned orientation)
{
    dg_canvas *canvas = &display->canvas;
    display->orientation = (uint8_t)orientation;
    display->turn = orientation ? rotate_frame : NULL;
    /* The glass still shows the old picture. */
    canvas->dirty = dg_canvas_held_box(canvas);
    if (dg_pass_is_open(display)) {
        dg_display_invalidate(display);
    }
}

dg_status dg_display_set_orientation(dg_display *display, int degrees, bool mirror)
{
    static const DG_FLASH uint8_t quarter_turns[] = {
        0,
        DG_ORIENT_TRANSPOSE | DG_ORIENT_FLIP_ROWS,
        DG_ORIENT_FLIP_COLUMNS | DG_ORIENT_FLIP_ROWS,
        DG_ORIENT_TRANSPOSE | DG_ORIENT_FLIP_COLUMNS,
    };
    if (!display) {
        return DG_FAIL_NO_DISPLAY();
    }
    if (degrees % 90) {
        return DG_FAIL(DG_ERR_ARG, "a display turns by 0, 90, 180 or 270 degrees, not by %d",
                       degrees);
    }
    unsigned orientation =
        quarter_turns[(unsigned)(degrees / 90) % 4] ^ (mirror ? DG_ORIENT_FLIP_COLUMNS : 0U);
    if (!display->driver->send) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "a display without a canvas cannot be turned");
    }
    bool flips = dg_display_abilities(display).flips;
    unsigned by_chip = flips && !(orientation & DG_ORIENT_TRANSPOSE) ? orientation : 0;
    dg_status status = check_can_rotate(display, orientation ^ by_chip);
    if (status != DG_OK) {
        return status;
    }
    const dg_panel *panel = display->device.panel;
    int width = orientation & DG_ORIENT_TRANSPOSE ? panel->height : panel->width;
    int height = orientation & DG_ORIENT_TRANSPOSE ? panel->width : panel->height;
    int rows = dg_rows_held(width, height, display->dots_size);
    bool was_whole = display->canvas.rows == display->canvas.height;
    bool glass_fits = display->dots_size >= DG_CANVAS_BYTES(panel->width, panel->height);
    if (!rows || (was_whole && rows != height) || (rows == height && !glass_fits)) {
        return DG_FAIL(DG_ERR_MEMORY, "the turned canvas needs %zu bytes",
                       DG_TURNED_BYTES(width, rows || was_whole ? height : 8));
    }
    dg_display_shape_canvas(display, width, height, rows);
    set_rotation(display, (orientation ^ by_chip) | (display->orientation & DG_ORIENT_INVERT));
    return dg_display_set_flip(display, by_chip & DG_ORIENT_FLIP_COLUMNS,
                               by_chip & DG_ORIENT_FLIP_ROWS);
}

dg_status dg_display_set_inverse(dg_display *display, bool inverse)
{
    if (!display) {
        return DG_FAIL_NO_DISPLAY();
    }
    if (dg_display_abilities(display).inverts) {
        dg_device_settings(&display->device)->inverse = inverse;
        return dg_display_show(display);
    }
    if (inverse == !!(display->orientation & DG_ORIENT_INVERT)) {
        return DG_OK;
    }
    if (display->device.panel->columns) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "character module %.23s cannot show inverse",
                       display->device.panel->name);
    }
    dg_status status = check_can_rotate(display, DG_ORIENT_INVERT);
    if (status == DG_OK) {
        set_rotation(display, display->orientation ^ (unsigned)DG_ORIENT_INVERT);
    }
    return status;
}
