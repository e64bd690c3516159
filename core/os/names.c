#include "core/os/names.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_COMPARED = 40, MOST_SUGGESTED = 5, LIST_BYTES = 700 };

char dg_lower(char letter)
{
    if (letter >= 'A' && letter <= 'Z') {
        return (char)(letter - 'A' + 'a');
    }
    return letter;
}

bool dg_same_name(const char *one, const char *other)
{
    while (*one && dg_lower(*one) == dg_lower(*other)) {
        one++;
        other++;
    }
    return !*one && !*other;
}

static size_t least(size_t one, size_t other)
{
    return one < other ? one : other;
}

static size_t edit_distance(const char *typed, const char *known)
{
    size_t length = strnlen(typed, LONGEST_COMPARED);
    size_t costs[LONGEST_COMPARED + 1];
    for (size_t i = 0; i <= length; i++) {
        costs[i] = i;
    }
    for (; *known; known++) {
        size_t diagonal = costs[0]++;
        for (size_t i = 1; i <= length; i++) {
            size_t swapped = diagonal + (dg_lower(typed[i - 1]) != dg_lower(*known));
            diagonal = costs[i];
            costs[i] = least(swapped, least(costs[i], costs[i - 1]) + 1);
        }
    }
    return costs[length];
}

/* A name that contains the other, as a part number does, counts as one slip away. */
static size_t distance(const char *typed, const char *known)
{
    bool contained = least(strlen(typed), strlen(known)) >= 3 &&
                     (strcasestr(known, typed) || strcasestr(typed, known));
    return contained ? 1 : edit_distance(typed, known);
}

/* Adds the whole name, or nothing if it does not fit. */
static bool append(char list[LIST_BYTES], const char *name)
{
    size_t used = strlen(list);
    bool fits = used + sizeof ", " + strlen(name) <= LIST_BYTES;
    if (fits) {
        (void)snprintf(list + used, LIST_BYTES - used, "%s%s", used ? ", " : "", name);
    }
    return fits;
}

dg_status dg_fail_unknown(const char *kind, const char *name,
                          const char *(*name_at)(size_t index, const void *context),
                          const void *context)
{
    char list[LIST_BYTES] = "";
    const char *known = NULL;
    size_t farthest = least(3, (strlen(name) + 1) / 3 + 1);
    size_t suggested = 0;
    for (size_t wanted = 0; wanted <= farthest && !suggested; wanted++) {
        for (size_t i = 0; suggested < MOST_SUGGESTED && (known = name_at(i, context)); i++) {
            if (distance(name, known) == wanted) {
                suggested += append(list, known);
            }
        }
    }
    if (suggested) {
        return dg_fail(DG_ERR_NOT_FOUND, "unknown %s '%s'; did you mean %s?", kind, name, list);
    }
    size_t left_out = 0;
    for (size_t i = 0; (known = name_at(i, context)); i++) {
        left_out += left_out || !append(list, known);
    }
    if (left_out) {
        return dg_fail(DG_ERR_NOT_FOUND, "unknown %s '%s'; known are %s and %zu more", kind, name,
                       list, left_out);
    }
    return dg_fail(DG_ERR_NOT_FOUND, "unknown %s '%s'; known are %s", kind, name, list);
}
