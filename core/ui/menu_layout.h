/* A menu's layout works through a painter, which draws on a canvas or prints in cells. */
#ifndef DG_CORE_UI_MENU_LAYOUT_H
#define DG_CORE_UI_MENU_LAYOUT_H

#include <dotglass/menu.h>

/* Below a title that stays in view, on dots: a rule and a gap. */
enum { DG_MENU_RULE_ROWS = 2 };

/* The first member of a struct that has whatever the functions need. Its user zeroes it and fills
 * in all down to `right`. Distances are in any one unit: dots or cells. */
typedef struct dg_menu_painter dg_menu_painter;
struct dg_menu_painter {
    dg_status status;
    const dg_menu *menu;
    /* Both are of `text`. The width is at most DG_WIDGET_WIDEST_TEXT. */
    int (*measure)(const dg_menu_painter *pen);
    dg_status (*write)(const dg_menu_painter *pen, int x);
    /* NULL in cells, which mark things with characters instead. */
    void (*invert)(const dg_menu_painter *pen, int left, int right, int top, int height, int cut);
    int pitch, margin; /* A row is a dot taller than `pitch`. */
    int right, top;    /* Of the row in hand. */
    int length;
    char text[DG_MENU_MAX_BYTES + 2]; /* Gathered here, since an AVR's words are in flash. */
};

/* Lays out the page on show in at most `rows` rows, which is at least 1. */
void dg_menu_lay_out(dg_menu_painter *pen, int rows);

/* By subtraction: the answers are small, and a division routine is not. */
int dg_menu_quotient(long dividend, int divisor);

#endif
