/** Menus that edit the program's variables. A constant table describes the pages:
 *
 *      static int target = 215;
 *      static bool beep;
 *      static const DG_FLASH dg_menu_item items[] = {
 *          DG_MENU_NUMBER("Target", &target, 50, 300, 5, 1, "°C"),
 *          DG_MENU_SWITCH("Beep", &beep),
 *      };
 *      static const DG_FLASH dg_menu_item settings = DG_MENU_PAGE("Settings", items);
 *
 *  Give each event to dg_menu_handle(), and call dg_menu_draw() for each frame. Neither waits.
 *
 *  Up and down move through a page and round its ends. Select opens an item; while it is edited, up
 *  and down change a copy, select stores the copy and back drops it. Back leaves a page, and so
 *  does select on its title: up, down and select reach everything. Right and left enter and leave
 *  pages, change a number or a choice, and move along a text. */
#ifndef DOTGLASS_MENU_H
#define DOTGLASS_MENU_H

#include <dotglass/font.h>
#include <dotglass/input.h>

DG_BEGIN_DECLS

#define DG_MENU_MAX_DEPTH 6   /**< Pages inside each other, the first included. */
#define DG_MENU_MAX_ITEMS 255 /**< On a page, or in a choice. */
#define DG_MENU_MAX_TEXT 16   /**< Characters of a text that is edited. */
#define DG_MENU_MAX_BYTES 47  /**< Of a label or a value as it is shown. More are cut off. */

/** What an item is. Those from DG_MENU_KIND_NUMBER on are edited. */
typedef enum dg_menu_kind {
    DG_MENU_KIND_PAGE = 0,
    DG_MENU_KIND_ACTION,
    DG_MENU_KIND_SWITCH,
    DG_MENU_KIND_READING,
    DG_MENU_KIND_TEXT_READING,
    DG_MENU_KIND_NUMBER,
    DG_MENU_KIND_CHOICE,
    DG_MENU_KIND_TEXT
} dg_menu_kind;

/** A row of a page. The macros below fill it in. */
typedef struct dg_menu_item {
    const DG_FLASH char *label;
    /** A number's unit, the names of a choice or a switch, or the characters for a text. */
    const DG_FLASH char *words;
    void *value;
    const DG_FLASH struct dg_menu_item *items;
    void (*action)(void);
    int low, high, step; /**< `high` is also a page's count of items, and a text's most bytes. */
    uint8_t decimals;
    uint8_t kind; /**< A dg_menu_kind. */
} dg_menu_item;

/* On an AVR a table and its strings stay in flash, which only C can say. So there it must stand in
 * a .c file, outside any function. `1 ? pointer : (type *)0` makes the compiler check the type. */
#if !defined(__AVR__)
#define DG_MENU_STRING_(text) text
#elif defined(__cplusplus)
#define DG_MENU_STRING_(text) on_an_AVR_a_menu_table_must_be_in_a_c_file
#else
#define DG_MENU_STRING_(text) ((const DG_FLASH char[]){text})
#endif
/* clang-format off */
#define DG_MENU_ITEM_(kind, label, words, type, value, low, high, step, decimals, items, action)   \
    {DG_MENU_STRING_(label), DG_MENU_STRING_(words), (void *)(1 ? (value) : (type *)0), items,     \
     action, low, high, step, decimals, DG_MENU_KIND_##kind}
#define DG_MENU_LENGTH_(array)                                                                     \
    ((int)sizeof(char[sizeof(array) <= DG_MENU_MAX_TEXT + 1 ? (int)sizeof(array) - 1 : -1]))
/* clang-format on */

/** A page of the items in the array `items`. */
#define DG_MENU_PAGE(label, items)                                                                 \
    DG_MENU_ITEM_(PAGE, label, "", void, (void *)0, 0, (int)(sizeof(items) / sizeof *(items)), 0,  \
                  0, items, 0)

/** Select calls `void action(void)`, unless it is NULL. */
#define DG_MENU_ACTION(label, action)                                                              \
    DG_MENU_ITEM_(ACTION, label, "", void, (void *)0, 0, 0, 0, 0, 0, action)

/** Select flips the bool at `value`. A character module shows it as one of two `names`, such as
 *  "No\nYes", and a graphic one draws it. */
#define DG_MENU_SWITCH(label, value) DG_MENU_NAMED_SWITCH(label, value, "Off\nOn")
#define DG_MENU_NAMED_SWITCH(label, value, names)                                                  \
    DG_MENU_ITEM_(SWITCH, label, names, bool, value, 0, 0, 0, 0, 0, 0)

/** The int at `value`, which moves by `step` and stops at `low` and `high`. With `decimals` 1 and
 *  `unit` "°C", 215 reads 21.5°C. */
#define DG_MENU_NUMBER(label, value, low, high, step, decimals, unit)                              \
    DG_MENU_ITEM_(NUMBER, label, unit, int, value, low, high, step, decimals, 0, 0)

/** The int at `value` picks one of `names`, such as "Off\nHeat\nCool", counted from 0. */
#define DG_MENU_CHOICE(label, value, names)                                                        \
    DG_MENU_ITEM_(CHOICE, label, names, int, value, 0, 0, 0, 0, 0, 0)

/** The string in the char array `value`, which does not compile if it has room for more than
 *  DG_MENU_MAX_TEXT characters. Up and down pick each from the ASCII string `characters` ("":
 *  letters, digits and a few signs) or the end mark, and select goes on to the next. Select on the
 *  end mark stores the text. Editing turns what is not ASCII into "?". */
#define DG_MENU_TEXT(label, value, characters)                                                     \
    DG_MENU_ITEM_(TEXT, label, characters, char, value, 0, DG_MENU_LENGTH_(value), 0, 0, 0, 0)

/** These show the int or the string at `value` as it is when the menu is drawn. A string ends at
 *  any control character. */
#define DG_MENU_READING(label, value, decimals, unit)                                              \
    DG_MENU_ITEM_(READING, label, unit, const int, value, 0, 0, 0, decimals, 0, 0)
#define DG_MENU_TEXT_READING(label, value)                                                         \
    DG_MENU_ITEM_(TEXT_READING, label, "", const char, value, 0, DG_MENU_MAX_BYTES + 1, 0, 0, 0, 0)

/** Where the user is in a table. It may be copied. */
typedef struct dg_menu {
    /** Set it if the events are an encoder's. Up, which is clockwise, then moves down a page, and
     *  still makes a number greater. */
    bool knob;
    bool editing; /**< Read only: a value is being edited. */
    /* Private. Row 0 of a page is its title. */
    uint8_t depth, rows[DG_MENU_MAX_DEPTH];
    char draft_text[DG_MENU_MAX_TEXT + 1];
    int draft; /* A number, a choice, or the place in `draft_text`. */
    const DG_FLASH dg_menu_item *root;
} dg_menu;

/** What an event did. */
typedef enum dg_menu_result {
    DG_MENU_OPEN = 0, /**< Nothing that concerns the program. */
    DG_MENU_STORED,   /**< The selected item's variable was written. */
    DG_MENU_ACTED,    /**< The selected item is an action, and was called. */
    DG_MENU_CLOSED    /**< The user left the first page. The menu is at its first item again. */
} dg_menu_result;

/** Opens the page `root` at its first item. The table and its variables must outlive the menu.
 *  @retval DG_ERR_ARG  `root` is no page. Hosted builds check the whole table, and name the item
 *                      that is wrong or past a limit; firmware trusts it. */
DG_API dg_status dg_menu_init(dg_menu *menu, const DG_FLASH dg_menu_item *root);

/** Acts on one event. Any that it has no use for, DG_EVENT_NONE too, changes nothing. */
DG_API dg_menu_result dg_menu_handle(dg_menu *menu, dg_event event);

/** The selected item, or the page itself while its title is selected. */
DG_API const DG_FLASH dg_menu_item *dg_menu_selected(const dg_menu *menu);

/** Draws the page in `area`, by the rules of <dotglass/ui.h>, with as many rows as fit. Its
 *  highlights invert what is there. A label gives way to its value. In dg_hd44780_font(), and from
 *  a cell's corner, it is all characters: ">" marks the selected row, and brackets enclose what is
 *  being edited. Fails as dg_draw_text() does. */
DG_API dg_status dg_menu_draw(const dg_menu *menu, dg_canvas *canvas, dg_rect area,
                              const dg_font *font, dg_ink ink);

struct dg_display;

/** dg_hd44780_print(), dg_hd44780_print_basic(), dg_sed1330_print(), or one of your own. */
typedef dg_status dg_print_fn(struct dg_display *display, int column, int row, const char *text);

/** Shows the page as on a character module, in the top left `columns` by `rows` cells, through
 *  `print`. It needs no canvas and no font. Clear the cells first, as dg_hd44780_clear() does.
 *  Fails as `print` does, or with DG_ERR_ARG if there are no cells. */
DG_API dg_status dg_menu_print(const dg_menu *menu, struct dg_display *display, int columns,
                               int rows, dg_print_fn *print);

DG_END_DECLS
#endif
