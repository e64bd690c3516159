/* A table is constant, so a preview finds its mistakes and firmware need not look for them. */
#include "core/ui/menu.h"

#ifndef DG_FREESTANDING
#include <string.h>

enum { MOST_DECIMALS = 9 };

static bool is_printable_ascii(const char *text)
{
    while (*text >= ' ' && *text <= '~') {
        text++;
    }
    return *text == '\0';
}

static bool has_repeats(const char *text)
{
    for (; *text; text++) {
        if (strchr(text + 1, *text)) {
            return true;
        }
    }
    return false;
}

static const char *mistake_in_value(const dg_menu_item *item)
{
    if (!item->value || !item->words) {
        return "lacks its variable or its words";
    }
    if (item->decimals > MOST_DECIMALS) {
        return "has more than 9 decimals";
    }
    if (item->kind == DG_MENU_KIND_NUMBER && (item->low > item->high || item->step < 1)) {
        return "needs a step above 0, and a low end that is not above its high end";
    }
    if (item->kind == DG_MENU_KIND_SWITCH &&
        (!dg_menu_name(item->words, 1) || dg_menu_name(item->words, 2))) {
        return "needs two names, with a newline between them";
    }
    if (item->kind == DG_MENU_KIND_CHOICE &&
        (*item->words == '\0' || item->low != 0 || dg_menu_name(item->words, DG_MENU_MAX_ITEMS))) {
        return "needs 1 to 255 names, counted from 0";
    }
    if (item->kind == DG_MENU_KIND_TEXT && (item->high < 1 || item->high > DG_MENU_MAX_TEXT)) {
        return "needs room for 1 to 16 characters and a NUL";
    }
    if (item->kind == DG_MENU_KIND_TEXT &&
        (!is_printable_ascii(item->words) || has_repeats(item->words))) {
        return "can offer only printable ASCII characters, each once";
    }
    return NULL;
}

static const char *mistake_in(const dg_menu_item *item, int depth)
{
    if (item->kind != DG_MENU_KIND_PAGE) {
        return item->kind > DG_MENU_KIND_TEXT      ? "is of an unknown kind"
               : item->kind == DG_MENU_KIND_ACTION ? NULL
                                                   : mistake_in_value(item);
    }
    if (!item->items || item->high < 1 || item->high > DG_MENU_MAX_ITEMS) {
        return "needs 1 to 255 items";
    }
    return depth < DG_MENU_MAX_DEPTH ? NULL : "is a page inside 6 others, which is too deep";
}

static dg_status check_item(const dg_menu_item *item, int depth)
{
    if (!item->label) {
        return dg_fail(DG_ERR_ARG, "a menu item has no label");
    }
    const char *mistake = mistake_in(item, depth);
    if (mistake) {
        return dg_fail(DG_ERR_ARG, "the menu item '%s' %s", item->label, mistake);
    }
    dg_status status = DG_OK;
    for (int i = 0; item->kind == DG_MENU_KIND_PAGE && i < item->high && status == DG_OK; i++) {
        status = check_item(&item->items[i], depth + 1);
    }
    return status;
}

dg_status dg_menu_check(const dg_menu_item *root)
{
    return check_item(root, 0);
}
#endif
