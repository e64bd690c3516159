#include "core/arithmetic.h"

#include <dotglass/text.h>

/* Digits come by subtraction, which spares a small processor its division routine. */
static const DG_FLASH uint32_t powers[] = {1,      10,      100,      1000,      10000,
                                           100000, 1000000, 10000000, 100000000, 1000000000};

char *dg_format_fixed(char *text, int32_t value, int decimals)
{
    char *end = text;
    uint32_t rest = (uint32_t)value;
    if (value < 0) {
        *end++ = '-';
        rest = -rest;
    }
    int place = decimals = dg_clamp(decimals, 0, (int)DG_COUNT(powers) - 1);
    while (place + 1 < (int)DG_COUNT(powers) && rest >= powers[place + 1]) {
        place++;
    }
    for (; place >= 0; place--) {
        if (place + 1 == decimals) {
            *end++ = '.';
        }
        for (*end = '0'; rest >= powers[place]; rest -= powers[place]) {
            ++*end;
        }
        end++;
    }
    *end = '\0';
    return text;
}
