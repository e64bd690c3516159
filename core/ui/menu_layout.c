/* A menu's page, on any display. One layout serves dots and character cells: a row is a margin, a
 * label, and a value that keeps to the right. Where dots invert a box, cells show a character.
 * Nothing is kept from frame to frame, so a strip draws what a whole canvas does. */
#include "core/ui/menu_layout.h"

#include <dotglass/text.h>

#include "core/ui/menu.h"
#include "core/ui/widget_frame.h"

/* The title stays in view if this many rows fit. */
enum { ROWS_FOR_FIXED_TITLE = 3 };

typedef dg_menu_painter painter;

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
    for (; most_bytes > 0 && (uint8_t)*text >= ' '; most_bytes--) {
        add_byte(pen, *text++);
    }
}

static int text_width(painter *pen)
{
    pen->text[pen->length] = '\0';
    return pen->measure(pen);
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
        pen->status = pen->write(pen, x);
    }
}

/* ---- Shapes, which a character module goes without ---- */

/* A rounded box, `inset` from the row's top and bottom. */
static void invert_box(const painter *pen, int left, int right, int inset)
{
    const int height = pen->pitch + 1 - 2 * inset;
    if (pen->invert) {
        pen->invert(pen, left, right, inset, height, inset ? height >> 2 : pen->margin >> 1);
    }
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
    const int kind = item->kind;
    if (kind == DG_MENU_KIND_PAGE) {
        add_byte(pen, '>');
    } else if (kind == DG_MENU_KIND_TEXT || kind == DG_MENU_KIND_TEXT_READING) {
        add_text(pen, value, item->high);
    } else {
        const int number = kind == DG_MENU_KIND_SWITCH ? *(const bool *)value : *(const int *)value;
        const bool is_name = kind == DG_MENU_KIND_SWITCH || kind == DG_MENU_KIND_CHOICE;
        if (!is_name) {
            add_text(pen, dg_format_fixed(digits, number, item->decimals), DG_FIXED_BYTES);
        }
        add_words(pen, dg_menu_name(item->words, is_name ? (unsigned)number : 0));
    }
}

/* Marks a number or a choice whole, and a text at its cursor, which stays in view. Returns where
 * the value starts. */
static int draw_draft(painter *pen, const DG_FLASH dg_menu_item *item)
{
    static const DG_FLASH char end_mark[] = "OK";
    const dg_menu *menu = pen->menu;
    const char *rest = "";
    if (item->kind == DG_MENU_KIND_TEXT) {
        add_text(pen, menu->draft_text, menu->draft);
        rest = &menu->draft_text[menu->draft];
    }
    const int from = text_width(pen);
    add_byte(pen, pen->invert ? ' ' : '[');
    if (item->kind != DG_MENU_KIND_TEXT) {
        add_value(pen, item, &menu->draft);
    } else if (*rest) {
        add_byte(pen, *rest++);
    } else {
        add_words(pen, end_mark);
    }
    add_byte(pen, pen->invert ? ' ' : ']');
    const int to = text_width(pen);
    add_text(pen, rest, DG_MENU_MAX_TEXT);
    const int left = pen->right - fit_text(pen, pen->right + from);
    draw_text(pen, left);
    invert_box(pen, left + from, dg_min(left + to - 1, pen->right), 0);
    return left;
}

static void draw_row(painter *pen, const DG_FLASH dg_menu_item *page, int row)
{
    static const DG_FLASH char way_back[] = "< ";
    const dg_menu *menu = pen->menu;
    const DG_FLASH dg_menu_item *item = dg_menu_row(page, row);
    const bool selected = row == menu->rows[menu->depth];
    const int margin = pen->margin;
    int right = pen->invert ? pen->right - margin : pen->right;
    if (row == 0) {
        add_words(pen, way_back);
    } else if (selected && menu->editing) {
        right = draw_draft(pen, item);
    } else if (item->kind == DG_MENU_KIND_SWITCH && pen->invert) {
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
        if (!pen->invert) {
            add_byte(pen, '>');
            draw_text(pen, 0);
        }
        invert_box(pen, 0, pen->right, 0);
    }
}

/* ---- The page ---- */

int dg_menu_quotient(long dividend, int divisor)
{
    int whole = 0;
    for (; dividend >= divisor; dividend -= divisor) {
        whole++;
    }
    return whole;
}

void dg_menu_lay_out(dg_menu_painter *pen, int rows)
{
    /* The rows from `start` to `end` scroll, and there is room for `room` of them. */
    const dg_menu *menu = pen->menu;
    const DG_FLASH dg_menu_item *page = dg_menu_page(menu);
    const int end = page->high + 1, selected = menu->rows[menu->depth];
    int start = 0, room = dg_min(rows, end);
    if (rows >= ROWS_FOR_FIXED_TITLE) {
        draw_row(pen, page, start++);
        room--;
        pen->top = pen->pitch;
        if (pen->invert) {
            pen->invert(pen, 0, pen->right, 0, selected > 0, 0);
            pen->top += DG_MENU_RULE_ROWS;
        }
    }
    const int first = dg_clamp(selected - (room >> 1), start, end - room);
    if (room < end - start && pen->invert) {
        const int track = room * pen->pitch, width = (pen->margin >> 2) + 2;
        const int top = dg_menu_quotient((long)(first - start) * track, end - start);
        const int bottom = dg_menu_quotient((long)(first - start + room) * track, end - start);
        pen->invert(pen, pen->right - width, pen->right, top, bottom - top + 1, 0);
        pen->right -= 2 * width;
    }
    for (int row = first; row < first + room; row++, pen->top += pen->pitch) {
        draw_row(pen, page, row);
    }
}
