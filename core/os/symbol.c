#include "core/os/symbol.h"

#include <stdio.h>
#include <string.h>

#define LETTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
#define NAME_CHARACTERS LETTERS "0123456789_"

/* Keywords of C and C++, and the macros and entry point that every program has. */
static const char taken[] =
    " alignas alignof and asm auto bitand bitor bool break case catch char class compl concept"
    " const consteval constexpr constinit continue decltype default delete do double else enum"
    " explicit export extern false float for friend goto if inline int linux long main mutable"
    " namespace new noexcept not nullptr offsetof operator or private protected public"
    " register requires restrict return short signed sizeof static static_assert struct switch"
    " template this thread_local throw true try typedef typeid typename typeof union unix"
    " unsigned using virtual void volatile while xor NULL ";

static bool ends_with(const char *symbol, const char *end)
{
    size_t length = strlen(symbol);
    return length >= strlen(end) && strcmp(symbol + length - strlen(end), end) == 0;
}

static bool is_well_formed(const char *symbol)
{
    size_t length = strspn(symbol, NAME_CHARACTERS);
    return strspn(symbol, LETTERS) > 0 && symbol[length] == '\0' && length < DG_SYMBOL_BYTES;
}

static bool is_reserved(const char *symbol)
{
    char word[DG_SYMBOL_BYTES + 2];
    snprintf(word, sizeof word, " %s ", symbol);
    return strstr(taken, word) || strncmp(word, " dg_", 4) == 0 || strncmp(word, " DG_", 4) == 0 ||
           strcmp(symbol, "dg") == 0 || strncmp(word, " DOTGLASS_", 10) == 0 ||
           ends_with(symbol, "_t") || ends_with(symbol, "_MAX") || ends_with(symbol, "_MIN");
}

dg_status dg_symbol_check(const char *symbol)
{
    if (!is_well_formed(symbol)) {
        return DG_FAIL(DG_ERR_ARG,
                       "the name '%s' is not a C identifier: use a letter, then up to %d letters, "
                       "digits and underscores",
                       symbol, DG_SYMBOL_BYTES - 2);
    }
    if (is_reserved(symbol)) {
        return DG_FAIL(DG_ERR_ARG,
                       "the name '%s' is reserved by C, C++ or dotglass; choose another", symbol);
    }
    return DG_OK;
}

void dg_symbol_from_path(char symbol[DG_SYMBOL_BYTES], const char *path, const char *kind)
{
    enum { LONGEST_STEM = 100 };
    const char *slash = strrchr(path, '/');
    const char *file = slash ? slash + 1 : path;
    char stem[LONGEST_STEM + 1] = "";
    for (size_t i = 0; i < LONGEST_STEM && file[i] && file[i] != '.'; i++) {
        stem[i] = (char)(strchr(NAME_CHARACTERS, file[i]) ? file[i] : '_');
    }
    const char *name = stem[strspn(stem, "_")] ? stem : kind;
    snprintf(symbol, DG_SYMBOL_BYTES, "%s", name);
    if (!is_well_formed(symbol) || is_reserved(symbol)) {
        snprintf(symbol, DG_SYMBOL_BYTES, "%s_%s", kind, name);
    }
    if (is_reserved(symbol)) {
        snprintf(symbol, DG_SYMBOL_BYTES, "%s_%s_%s", kind, name, kind);
    }
}
