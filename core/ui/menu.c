/* What events do to a menu. */
#include "core/ui/menu.h"

#include "core/draw/slope.h"
#include "core/ui/widget_frame.h"

static const DG_FLASH char usual_characters[] =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-.' ";

const DG_FLASH dg_menu_item *dg_menu_page(const dg_menu *menu)
{
    const DG_FLASH dg_menu_item *page = menu->root;
    for (int depth = 0; depth < menu->depth; depth++) {
        page = &page->items[menu->rows[depth] - 1];
    }
    return page;
}

const DG_FLASH dg_menu_item *dg_menu_selected(const dg_menu *menu)
{
    return dg_menu_row(dg_menu_page(menu), menu->rows[menu->depth]);
}

const DG_FLASH char *dg_menu_name(const DG_FLASH char *names, unsigned index)
{
    for (; index != 0; names++) {
        if (*names == '\0') {
            return 0;
        }
        index -= *names == '\n';
    }
    return names;
}

dg_status dg_menu_init(dg_menu *menu, const DG_FLASH dg_menu_item *root)
{
    if (!menu || !root || root->kind != DG_MENU_KIND_PAGE) {
        return DG_FAIL(DG_ERR_ARG, "a menu needs a place for its state, and a page to start at");
    }
#ifndef DG_FREESTANDING
    const dg_status status = dg_menu_check(root);
    if (status != DG_OK) {
        return status;
    }
#endif
    *menu = (dg_menu){.root = root, .rows = {1}};
    return DG_OK;
}

/* One step from `at`, round the ends of 0 to `last`. */
static int step_round(int at, bool onwards, int last)
{
    if (onwards) {
        return at < last ? at + 1 : 0;
    }
    return at > 0 ? at - 1 : last;
}

static int step_number(const DG_FLASH dg_menu_item *item, int value, bool up)
{
    const int end = up ? item->high : item->low;
    const unsigned step = (unsigned)item->step;
    return dg_distance(value, end) > step ? dg_move(value, up, step) : end;
}

/* The NUL after the characters is the end mark. A character that is not among them counts as it. */
static char step_character(const DG_FLASH dg_menu_item *item, char character, bool up)
{
    const DG_FLASH char *at = *item->words ? item->words : usual_characters;
    const char first = *at;
    char before = '\0';
    while (*at && *at != character) {
        before = *at++;
    }
    return (char)(!up ? before : *at ? at[1] : first);
}

/* Of a number or a choice. */
static int highest(const DG_FLASH dg_menu_item *item)
{
    if (item->kind == DG_MENU_KIND_NUMBER) {
        return item->high;
    }
    int last = 0;
    for (const DG_FLASH char *at = item->words; *at; at++) {
        last += *at == '\n';
    }
    return last;
}

static void begin_text(dg_menu *menu, const DG_FLASH dg_menu_item *item)
{
    const char *text = item->value;
    memset(menu->draft_text, 0, sizeof menu->draft_text);
    for (int from = 0, to = 0; from < item->high && text[from]; from++) {
        if (!dg_continues_character(text[from])) {
            menu->draft_text[to++] = (char)((uint8_t)text[from] < 0x80 ? text[from] : '?');
        }
    }
    menu->draft = 0;
}

/* The end mark hides the characters after it, and they come back if it is changed again. */
static bool edit_text(dg_menu *menu, const DG_FLASH dg_menu_item *item, dg_event event)
{
    char *character = &menu->draft_text[menu->draft];
    if (event == DG_EVENT_LEFT) {
        menu->draft -= menu->draft > 0;
    } else if (event == DG_EVENT_UP || event == DG_EVENT_DOWN) {
        if (menu->draft < item->high) {
            *character = step_character(item, *character, event == DG_EVENT_UP);
        }
    } else if (*character != '\0') {
        menu->draft++;
    } else if (event == DG_EVENT_SELECT) {
        memcpy(item->value, menu->draft_text, (size_t)menu->draft + 1);
        return true;
    }
    return false;
}

/* True once the value is stored. */
static bool edit(dg_menu *menu, const DG_FLASH dg_menu_item *item, dg_event event)
{
    if (item->kind == DG_MENU_KIND_TEXT) {
        return edit_text(menu, item, event);
    }
    if (event == DG_EVENT_SELECT) {
        *(int *)item->value = menu->draft;
        return true;
    }
    const bool up = event == DG_EVENT_UP || event == DG_EVENT_RIGHT;
    menu->draft = item->kind == DG_MENU_KIND_NUMBER ? step_number(item, menu->draft, up)
                                                    : step_round(menu->draft, up, highest(item));
    return false;
}

static dg_menu_result open_item(dg_menu *menu, const DG_FLASH dg_menu_item *item)
{
    if (item->kind == DG_MENU_KIND_ACTION) {
        if (item->action) {
            item->action();
        }
        return DG_MENU_ACTED;
    }
    if (item->kind == DG_MENU_KIND_SWITCH) {
        *(bool *)item->value = !*(bool *)item->value;
        return DG_MENU_STORED;
    }
    menu->editing = item->kind >= DG_MENU_KIND_NUMBER;
    if (item->kind == DG_MENU_KIND_TEXT) {
        begin_text(menu, item);
    } else if (menu->editing) {
        menu->draft = dg_clamp(*(const int *)item->value, item->low, highest(item));
    }
    return DG_MENU_OPEN;
}

static dg_menu_result leave_page(dg_menu *menu)
{
    if (menu->depth > 0) {
        menu->depth--;
        return DG_MENU_OPEN;
    }
    menu->rows[0] = 1;
    return DG_MENU_CLOSED;
}

dg_menu_result dg_menu_handle(dg_menu *menu, dg_event event)
{
    if (event < DG_EVENT_UP || event > DG_EVENT_BACK) {
        return DG_MENU_OPEN;
    }
    uint8_t *row = &menu->rows[menu->depth];
    const DG_FLASH dg_menu_item *page = dg_menu_page(menu), *item = dg_menu_row(page, *row);
    if (menu->editing) {
        if (event != DG_EVENT_BACK && !edit(menu, item, event)) {
            return DG_MENU_OPEN;
        }
        menu->editing = false;
        return event == DG_EVENT_BACK ? DG_MENU_OPEN : DG_MENU_STORED;
    }
    if (event == DG_EVENT_UP || event == DG_EVENT_DOWN) {
        const bool onwards = (event == DG_EVENT_DOWN) != menu->knob;
        *row = (uint8_t)step_round(*row, onwards, page->high);
        return DG_MENU_OPEN;
    }
    if (event == DG_EVENT_LEFT || event == DG_EVENT_BACK || *row == 0) {
        return event == DG_EVENT_RIGHT ? DG_MENU_OPEN : leave_page(menu);
    }
    if (item->kind == DG_MENU_KIND_PAGE && menu->depth < DG_MENU_MAX_DEPTH - 1) {
        menu->rows[++menu->depth] = 1;
    }
    return event == DG_EVENT_SELECT ? open_item(menu, item) : DG_MENU_OPEN;
}
