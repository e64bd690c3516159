/* What a menu's editing and its drawing share. */
#ifndef DG_CORE_UI_MENU_H
#define DG_CORE_UI_MENU_H

#include <dotglass/menu.h>

/* The page on show. */
const DG_FLASH dg_menu_item *dg_menu_page(const dg_menu *menu);

/* The item in a page's row, where row 0 is the page itself. */
static inline const DG_FLASH dg_menu_item *dg_menu_row(const DG_FLASH dg_menu_item *page, int row)
{
    return row == 0 ? page : &page->items[row - 1];
}

/* Where the name at `index` starts among `names`, a line each; NULL if there is none. */
const DG_FLASH char *dg_menu_name(const DG_FLASH char *names, unsigned index);

/* Hosted. Refuses a table with a mistake in it. */
dg_status dg_menu_check(const DG_FLASH dg_menu_item *root);

#endif
