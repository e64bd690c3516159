/* A table with an item of each kind, and a way to press keys. */
#ifndef DG_TEST_SAMPLE_MENU_H
#define DG_TEST_SAMPLE_MENU_H

#include <dotglass/menu.h>

typedef struct sample_values {
    int level, mode, volts, calls;
    bool beep;
    char name[5], note[80];
} sample_values;

extern sample_values sample;

/* Level, Beep, Mode, Name, More (Volts, Note) and Go, with their first values. */
dg_menu sample_menu(void);

/* Presses up, down, left, right, select or back for each of their initials. Gives the last result.
 */
dg_menu_result press_keys(dg_menu *menu, const char *keys);

#endif
