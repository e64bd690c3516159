/* A console keeps the end of its text, and wraps it afresh each time that it is drawn. */
#include <dotglass/text.h>
#include <string.h>

#include "core/ui/widget_frame.h"

enum { LEAST_BYTES = 8 };

dg_status dg_console_init(dg_console *console, char *buffer, size_t size)
{
    if (!console || !buffer || size < LEAST_BYTES) {
        return DG_FAIL(DG_ERR_ARG, "a console needs a buffer of at least %d bytes", LEAST_BYTES);
    }
    *console = (dg_console){.text = buffer, .size = size};
    buffer[0] = '\0';
    return DG_OK;
}

/* Drops the oldest line, so that the others wrap as before. A line that fills the buffer by itself
 * loses its first quarter. */
static void make_room(dg_console *console)
{
    const char *line_end = memchr(console->text, '\n', console->length - 1);
    size_t dropped = line_end ? (size_t)(line_end - console->text) + 1 : console->length / 4;
    while (dropped < console->length && dg_continues_character(console->text[dropped])) {
        dropped++;
    }
    console->length -= dropped;
    memmove(console->text, console->text + dropped, console->length);
}

static void add_byte(dg_console *console, char byte)
{
    if (console->returned && byte != '\n') {
        while (console->length > 0 && console->text[console->length - 1] != '\n') {
            console->length--;
        }
    }
    if (console->length == console->size - 1) {
        make_room(console);
    }
    console->text[console->length++] = byte;
}

void dg_console_write(dg_console *console, const char *text)
{
    for (; *text; text++) {
        if (*text == '\f') {
            console->length = 0;
        } else if (*text != '\r') {
            add_byte(console, *text);
        }
        console->returned = *text == '\r';
    }
    console->text[console->length] = '\0';
}

dg_status dg_console_draw(const dg_console *console, dg_canvas *canvas, dg_rect area,
                          const dg_font *font, dg_ink ink)
{
    if (!console || !canvas || !font) {
        return DG_FAIL(DG_ERR_ARG, "cannot draw a console: a pointer is NULL");
    }
    dg_widget_frame frame;
    if (!dg_widget_begin(&frame, canvas, area)) {
        return DG_OK;
    }
    /* `last` runs a boxful ahead of `first`, a line at a time, until it meets the end. */
    const char *first = console->text;
    dg_text_metrics fit;
    dg_status status = dg_measure_text_box(frame.width, frame.height, font, first, NULL, &fit);
    for (const char *last = first + fit.bytes; *last && status == DG_OK;) {
        status = dg_measure_text_box(frame.width, 1, font, last, NULL, &fit);
        last += fit.bytes;
        if (status == DG_OK) {
            status = dg_measure_text_box(frame.width, 1, font, first, NULL, &fit);
            first += fit.bytes;
        }
    }
    if (status == DG_OK) {
        const dg_rect box = {0, 0, frame.width, frame.height};
        status = dg_draw_text_box(canvas, box, font, first, NULL, ink);
    }
    dg_widget_end(&frame, canvas);
    return status;
}
