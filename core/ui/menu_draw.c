/* A menu's page, on any display. One layout serves dots and character cells: a row is a margin, a
 * label, and a value that keeps to the right. Where dots invert a box, cells show a character.
 * Every size comes from the font's line, and nothing is kept from frame to frame.
 *
 * Firmware has little flash for this, so it uses plain text and filled rectangles alone. */
#include "core/ui/menu.h"

#include "core/draw/raster.h"
#include "core/text/layout.h"
#include "core/ui/widget_frame.h"

/* The title stays in view if that many rows fit, above a rule and a gap. */
enum { ROWS_FOR_FIXED_TITLE = 3, RULE_ROWS = 2 };
/* A font's line and a text's width are cut to this, so that sums stay within 16 bits. */
enum { MOST_DOTS = 4095 };

typedef struct painter {
    dg_status status;
    dg_ink ink;
    bool cells; /* The font is a character module's. */
    dg_canvas *canvas;
    const dg_font *font;
    const dg_menu *menu;
    int pitch, margin, text_top; /* A row is a dot taller than `pitch`, so its middle is a dot. */
    int top, right;              /* Of the row in hand. */
    int length;
    char text[DG_MENU_MAX_BYTES + 2]; /* Gathered here, since an AVR's words are in flash. */
} painter;

/* ---- Text ---- */

static void add_byte(painter *pen, char byte)
{
    if (pen->length <= DG_MENU_MAX_BYTES) {
        pen->text[pen->length++] = byte;
    }
}

static void add_words(painter *pen, const DG_FLASH char *words)
{
    for (; words && *words && *words != '\n'; words++) {
        add_byte(pen, *words);
    }
}

static void add_text(painter *pen, const char *text, int most_bytes)
{
    for (; most_bytes > 0 && *text && *text != '\n'; most_bytes--) {
        add_byte(pen, *text++);
    }
}

/* Ends the text and gives its width. dg_measure_text() would link styles and ink bounds too. */
static int text_width(painter *pen)
{
    dg_layout layout;
    dg_line line;
    line.start = NULL;
    pen->text[pen->length] = '\0';
    if (dg_layout_init(&layout, pen->font, pen->text) != DG_OK || !dg_next_line(&layout, &line)) {
        return 0;
    }
    return (int)dg_coord_min(dg_line_width(&layout, &line), MOST_DOTS);
}

/* Cuts the text to `room` dots, and gives its width. A full stop marks the cut. */
static int fit_text(painter *pen, int room)
{
    int width, end = pen->length;
    while (((width = text_width(pen)) > room || pen->length > DG_MENU_MAX_BYTES) && end > 0) {
        while (--end > 0 && dg_continues_character(pen->text[end])) {
        }
        pen->text[end] = '.';
        pen->length = end + (end > 0);
    }
    return width;
}

/* Draws the text, and starts another. */
static void draw_text(painter *pen, int x)
{
    pen->text[pen->length] = '\0';
    pen->length = 0;
    if (pen->status == DG_OK) {
        pen->status =
            dg_draw_text(pen->canvas, x, pen->top + pen->text_top, pen->font, pen->text, pen->ink);
    }
}

/* ---- Shapes, which a character module goes without ---- */

/* Inverts the row's dots from `left` to `right`, and from `top` down for `height`. The corners
 * lose `cut` dots of the outer lines, and half as many of each line further in. */
static void invert(const painter *pen, int left, int right, int top, int height, int cut)
{
    for (int y = 0; y < height && !pen->cells; y++) {
        const int inset = cut >> dg_min(dg_min(y, height - 1 - y), 15);
        const dg_rect line = {left + inset, pen->top + top + y, right - left - 2 * inset, 1};
        dg_fill_rect(pen->canvas, line, DG_INK_XOR);
    }
}

/* A rounded box, `inset` from the row's top and bottom. */
static void invert_box(const painter *pen, int left, int right, int inset)
{
    const int height = pen->pitch + 1 - 2 * inset;
    invert(pen, left, right, inset, height, inset ? height >> 2 : pen->margin >> 1);
}

/* A track that is hollow when off and solid when on, with the knob at one end. Gives its left. */
static int draw_switch(const painter *pen, int right, bool on)
{
    const int inset = (pen->pitch + 1) * 3 >> 4, side = pen->pitch + 1 - 2 * inset;
    const int left = right - 2 * side + 2, knob = on ? right - side : left;
    invert_box(pen, left, right, inset);
    invert_box(pen, knob + 2, knob + side - 2, inset + 2);
    if (!on) {
        invert_box(pen, left + 1, right - 1, inset + 1);
    }
    return left;
}

/* ---- Rows ---- */

static void add_value(painter *pen, const DG_FLASH dg_menu_item *item, const void *value)
{
    char digits[DG_FIXED_BYTES];
    switch (item->kind) {
    case DG_MENU_KIND_READING:
    case DG_MENU_KIND_NUMBER:
        add_text(pen, dg_format_fixed(digits, *(const int *)value, item->decimals), DG_FIXED_BYTES);
        add_words(pen, item->words);
        break;
    case DG_MENU_KIND_TEXT:
    case DG_MENU_KIND_TEXT_READING:
        add_text(pen, value, item->high);
        break;
    case DG_MENU_KIND_SWITCH:
        add_words(pen, dg_menu_name(item->words, *(const bool *)value));
        break;
    case DG_MENU_KIND_CHOICE:
        add_words(pen, dg_menu_name(item->words, *(const int *)value));
        break;
    case DG_MENU_KIND_PAGE:
        add_byte(pen, '>');
        break;
    default:
        break;
    }
}

/* Marks a number or a choice whole, but a text at its cursor, which stays in view. Gives its left.
 */
static int draw_draft(painter *pen, const DG_FLASH dg_menu_item *item)
{
    static const DG_FLASH char end_mark[] = "OK";
    const dg_menu *menu = pen->menu;
    const int cursor = item->kind == DG_MENU_KIND_TEXT ? menu->draft : 0;
    const char *rest = item->kind == DG_MENU_KIND_TEXT ? &menu->draft_text[cursor] : NULL;
    add_text(pen, menu->draft_text, cursor);
    const int from = text_width(pen);
    add_byte(pen, pen->cells ? '[' : ' ');
    if (!rest) {
        add_value(pen, item, &menu->draft);
    } else if (*rest) {
        add_byte(pen, *rest);
    } else {
        add_words(pen, end_mark);
    }
    add_byte(pen, pen->cells ? ']' : ' ');
    const int to = text_width(pen);
    if (rest && *rest) {
        add_text(pen, rest + 1, DG_MENU_MAX_TEXT);
    }
    const int left = pen->right - fit_text(pen, pen->right + from);
    draw_text(pen, left);
    invert_box(pen, left + from, dg_min(left + to - 1, pen->right), 0);
    return left;
}

static void draw_row(painter *pen, int row)
{
    const dg_menu *menu = pen->menu;
    const DG_FLASH dg_menu_item *item = dg_menu_row(dg_menu_page(menu), row);
    const bool selected = row == menu->rows[menu->depth];
    const int margin = pen->margin, top = pen->canvas->origin.y + pen->top;
    if (top >= pen->canvas->clip.bottom || top < pen->canvas->clip.top - pen->pitch) {
        return; /* Most rows lie outside a strip, and need not be measured. */
    }
    int right = pen->cells ? pen->right : pen->right - margin;
    if (row == 0) {
        add_byte(pen, '<');
        add_byte(pen, ' ');
    } else if (selected && menu->editing) {
        right = draw_draft(pen, item);
    } else if (item->kind == DG_MENU_KIND_SWITCH && !pen->cells) {
        right = draw_switch(pen, right, *(const bool *)item->value) - margin;
    } else if (item->kind != DG_MENU_KIND_ACTION) {
        add_value(pen, item, item->value);
        right -= fit_text(pen, right - margin);
        draw_text(pen, right);
        right -= margin;
    }
    add_words(pen, item->label);
    fit_text(pen, right - margin);
    draw_text(pen, margin);
    if (selected && !menu->editing) {
        if (pen->cells) {
            add_byte(pen, '>');
            draw_text(pen, 0);
        }
        invert_box(pen, 0, pen->right, 0);
    }
}

/* ---- The page ---- */

/* By subtraction: the answers are small, and a division routine is not. */
static int quotient(long dividend, int divisor)
{
    int whole = 0;
    for (; dividend >= divisor; dividend -= divisor) {
        whole++;
    }
    return whole;
}

static void draw_page(painter *pen, const dg_layout *layout, int height)
{
    const int line = (int)dg_coord_min(layout->pitch, MOST_DOTS);
    pen->cells = layout->grid.across > 1;
    if (pen->cells) {
        pen->margin = layout->grid.across;
        pen->pitch = layout->grid.down;
        pen->right = quotient((long)pen->right + layout->grid.gap, pen->margin) * pen->margin;
        height -= pen->pitch - layout->grid.gap;
    } else {
        pen->margin = (line >> 2) + 1;
        /* Rows are further apart in a taller area. A large font has room enough in its lines. */
        const int padding = dg_clamp((dg_max(height, 32) / 8 + 9 - line) / 4, 0, pen->margin);
        pen->pitch = line + padding;
        pen->text_top = (padding + 1) >> 1;
        height -= pen->pitch + RULE_ROWS + 1;
    }

    /* The rows from `start` to `end` scroll, and there is room for `room` of them. */
    const dg_menu *menu = pen->menu;
    const int end = dg_menu_page(menu)->high + 1, selected = menu->rows[menu->depth];
    int start = 0, room = dg_min(quotient(height, pen->pitch) + 1, end);
    if (room >= ROWS_FOR_FIXED_TITLE) {
        draw_row(pen, start++);
        invert(pen, 0, pen->right, pen->pitch, selected > 0, 0);
        pen->top = pen->pitch + (pen->cells ? 0 : RULE_ROWS);
        room--;
    }
    const int first = dg_clamp(selected - (room >> 1), start, end - room);
    if (room < end - start && !pen->cells) {
        const int track = room * pen->pitch, width = (pen->margin >> 2) + 2;
        const int top = quotient((long)(first - start) * track, end - start);
        const int bottom = quotient((long)(first - start + room) * track, end - start);
        invert(pen, pen->right - width, pen->right, top, bottom - top + 1, 0);
        pen->right -= 2 * width;
    }
    for (int row = first; row < first + room; row++, pen->top += pen->pitch) {
        draw_row(pen, row);
    }
}

dg_status dg_menu_draw(const dg_menu *menu, dg_canvas *canvas, dg_rect area, const dg_font *font,
                       dg_ink ink)
{
    if (!menu || !canvas) {
        return DG_FAIL(DG_ERR_ARG, "cannot draw a menu: a pointer is NULL");
    }
    dg_layout layout;
    dg_widget_frame frame;
    painter pen = {.ink = ink, .canvas = canvas, .font = font, .menu = menu};
    pen.status = dg_layout_init(&layout, font, pen.text);
    if (pen.status == DG_OK && dg_widget_begin(&frame, canvas, area)) {
        pen.right = frame.width;
        draw_page(&pen, &layout, frame.height);
        dg_widget_end(&frame, canvas);
    }
    return pen.status;
}
