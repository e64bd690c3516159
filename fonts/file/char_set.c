/* Users name the characters to keep in three ways: as themselves ("0-9°C"), as code points
 * ("32-126,0xB0"), or by a text that uses them. */
#include "fonts/file/char_set.h"

#include "core/os/names.h"
#include "core/os/out_of_memory.h"
#include "core/text/lookup.h"
#include "fonts/file/table_builder.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const dg_font *font;
    const char *name; /* Of the output, for messages. */
    uint8_t wanted[(DG_LAST_CODE + 1) / 8];
    size_t count;
} selection;

static bool is_wanted(const selection *chosen, uint32_t code)
{
    return chosen->wanted[code / 8] & 1 << code % 8;
}

static void want(selection *chosen, uint32_t code)
{
    chosen->count += !is_wanted(chosen, code);
    chosen->wanted[code / 8] |= (uint8_t)(1 << code % 8);
}

/* DG_ERR_NOT_FOUND, with no message, if the font has none of them and that would show. */
static dg_status want_range(selection *chosen, uint32_t first, uint32_t last)
{
    bool any = dg_char_kind_of(first) != DG_CHAR_VISIBLE && first == last;
    for (uint32_t code = first; code <= last; code++) {
        dg_glyph glyph;
        uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
        dg_status status = dg_font_glyph(chosen->font, code, &glyph, scratch);
        if (status == DG_OK && dg_char_kind_of(code) != DG_CHAR_HIDDEN) {
            /* Now, because rendering thousands of oversized glyphs first would take minutes. */
            status = dg_table_check_glyph(code, &glyph, chosen->name);
            want(chosen, code);
            any = true;
        }
        if (status != DG_OK && status != DG_ERR_NOT_FOUND) {
            return status;
        }
    }
    return any || first == DG_REPLACEMENT || first == ' ' ? DG_OK : DG_ERR_NOT_FOUND;
}

static dg_status take_character(const char **chars, uint32_t *code)
{
    const char *start = *chars;
    *code = dg_utf8_next(chars);
    if (*code == DG_REPLACEMENT && strncmp(start, "\xEF\xBF\xBD", 3) != 0) {
        return DG_FAIL(DG_ERR_ARG, "the list of characters is not valid UTF-8");
    }
    return DG_OK;
}

/* Keeps the letters that drawing would compose from the accents at `marks`. */
static dg_status want_composed(selection *chosen, uint32_t letter, const char *marks)
{
    dg_status status = DG_OK;
    while (status == DG_OK && (letter = dg_compose(letter, dg_utf8_next(&marks))) != 0) {
        status = want_range(chosen, letter, letter);
    }
    return status == DG_ERR_NOT_FOUND ? DG_OK : status;
}

/* An item of a list, and the code points that it stands for. */
typedef struct {
    const char *start, *end;
    uint32_t first, last;
} list_item;

static dg_status want_item(selection *chosen, const list_item *item)
{
    int length = (int)(item->end - item->start);
    if (item->first > DG_LAST_CODE || item->last > DG_LAST_CODE) {
        return DG_FAIL(DG_ERR_ARG, "'%.*s' is past U+10FFFF, the last code point", length,
                       item->start);
    }
    if (item->last < item->first) {
        return DG_FAIL(DG_ERR_ARG,
                       "the range of characters '%.*s' runs backwards; put a plain '-' last",
                       length, item->start);
    }
    dg_status status = want_range(chosen, item->first, item->last);
    if (status == DG_ERR_NOT_FOUND) {
        return DG_FAIL(DG_ERR_NOT_FOUND, "the font lacks '%.*s' (U+%04X); take it off the list",
                       length, item->start, item->first);
    }
    return status;
}

static dg_status want_characters(selection *chosen, const char *list)
{
    dg_status status = DG_OK;
    for (list_item item = {.end = list}; status == DG_OK && *item.end;) {
        item.start = item.end;
        status = take_character(&item.end, &item.first);
        item.last = item.first;
        if (status == DG_OK && item.end[0] == '-' && item.end[1] != '\0') {
            item.end++;
            status = take_character(&item.end, &item.last);
        }
        status = status == DG_OK ? want_item(chosen, &item) : status;
        status = status == DG_OK ? want_composed(chosen, item.last, item.end) : status;
    }
    return status;
}

/* A prefix makes `*base` 16 for the rest of the item, so that U+20-7E reads as it does in CSS. */
static bool take_number(const char **at, uint32_t *base, uint32_t *number)
{
    static const char digits[] = "0123456789abcdef";
    char first = dg_lower(**at);
    if ((first == '0' && dg_lower((*at)[1]) == 'x') || (first == 'u' && (*at)[1] == '+')) {
        *base = 16;
        *at += 2;
    }
    const char *start = *at;
    *number = 0;
    for (const char *digit; (digit = memchr(digits, dg_lower(**at), *base)); ++*at) {
        *number = *number > DG_LAST_CODE ? *number : *number * *base + (uint32_t)(digit - digits);
    }
    return *at - start >= (*base == 16 ? 1 : 2); /* 0-9 is a range of characters. */
}

/* Reads the item at `*list`, and moves on past its comma. A lone decimal is no code point. */
static bool take_code_points(const char **list, list_item *item)
{
    uint32_t base = 10;
    item->start = item->end = *list;
    bool is_number = take_number(&item->end, &base, &item->first);
    bool is_range = *item->end == '-';
    item->last = item->first;
    if (is_number && is_range) {
        item->end++;
        is_number = take_number(&item->end, &base, &item->last);
    }
    *list = *item->end == ',' ? item->end + 1 + strspn(item->end + 1, " ") : item->end;
    return is_number && (is_range || base == 16) && (*item->end == ',' || *item->end == '\0');
}

/* Whether a list of characters holds what was surely meant as a number: 0xB0, U+B0 or 0-255. */
static bool holds_a_number(const char *list)
{
    static const char decimal[] = "0123456789";
    for (const char *at = list; *at; at++) {
        const char *end = at;
        uint32_t base = 10, number;
        if (take_number(&end, &base, &number) && base == 16) {
            return true;
        }
        size_t first = strspn(at, decimal);
        const char *dash = at + first + strspn(at + first, " ");
        size_t last = *dash == '-' ? strspn(dash + 1 + strspn(dash + 1, " "), decimal) : 0;
        if (first > 0 && last > 0 && first + last > 2) {
            return true;
        }
    }
    return false;
}

static dg_status want_list(selection *chosen, const char *list)
{
    list_item item;
    bool all_code_points = true;
    for (const char *at = list; *at && all_code_points;) {
        all_code_points = take_code_points(&at, &item);
    }
    if (!all_code_points) {
        if (holds_a_number(list)) {
            DG_WARN("'%s' is read as characters; write code points as in 32-126,0x0-0xFF,U+B0",
                    list);
        }
        return want_characters(chosen, list);
    }
    dg_status status = DG_OK;
    while (status == DG_OK && *list) {
        take_code_points(&list, &item);
        status = want_item(chosen, &item);
    }
    return status;
}

/* A text may well hold what a fallback font is to draw, so a lack is no failure. */
static dg_status want_text(selection *chosen, const char *text)
{
    char lacking[160] = "";
    while (*text) {
        const char *start = text;
        uint32_t code = 0;
        dg_status status = take_character(&text, &code);
        if (status == DG_OK && !is_wanted(chosen, code)) {
            status = want_range(chosen, code, code);
        }
        if (status == DG_ERR_NOT_FOUND) {
            char name[24];
            size_t length = strlen(lacking);
            (void)snprintf(name, sizeof name, " %.*s (U+%04X)", (int)(text - start), start, code);
            bool fits = length + strlen(name) + strlen(" ...") < sizeof lacking;
            if (!strstr(lacking, name) && !strstr(lacking, " ...")) {
                (void)snprintf(lacking + length, sizeof lacking - length, "%s",
                               fits ? name : " ...");
            }
            continue;
        }
        status = status == DG_OK ? want_composed(chosen, code, text) : status;
        if (status != DG_OK) {
            return status;
        }
    }
    if (*lacking) {
        DG_WARN("%s: left out, as the font lacks them:%s", chosen->name, lacking);
    }
    return DG_OK;
}

static dg_status choose(selection *chosen, const char *chars, const char *text)
{
    if (chars && !*chars) {
        return DG_FAIL(DG_ERR_ARG, "the list of characters is empty; leave it out to keep all");
    }
    want(chosen, DG_REPLACEMENT);
    dg_status status = want_range(chosen, ' ', chars || text ? ' ' : DG_LAST_CODE);
    status = status == DG_OK && chars ? want_list(chosen, chars) : status;
    return status == DG_OK && text ? want_text(chosen, text) : status;
}

static dg_status list_wanted(const selection *chosen, uint32_t **codes, size_t *count)
{
    *codes = calloc(chosen->count, sizeof **codes);
    for (uint32_t code = 0; *codes && *count < chosen->count; code++) {
        (*codes)[*count] = code;
        *count += is_wanted(chosen, code);
    }
    return *codes ? DG_OK : dg_out_of_memory(chosen->name);
}

dg_status dg_choose_chars(uint32_t **codes, size_t *count, const dg_font *font,
                          const dg_font_export_config *config, const char *name)
{
    *codes = NULL;
    *count = 0;
    selection *chosen = calloc(1, sizeof *chosen);
    if (!chosen) {
        return dg_out_of_memory(name);
    }
    chosen->font = font;
    chosen->name = name;
    dg_status status = choose(chosen, config->chars, config->text);
    status = status == DG_OK ? list_wanted(chosen, codes, count) : status;
    free(chosen);
    return status;
}
