#include "core/os/spec.h"

#include "core/arithmetic.h"
#include "core/os/names.h"

#include <inttypes.h>
#include <string.h>

static char *trim(char *text)
{
    text += strspn(text, " \t\r\n");
    for (char *end = text + strlen(text); end > text && strchr(" \t\r\n", end[-1]);) {
        *--end = '\0';
    }
    return text;
}

dg_status dg_spec_begin(dg_spec *spec, const char *kind, const char *text)
{
    size_t length = strnlen(text, sizeof spec->text);
    if (length == sizeof spec->text) {
        return DG_FAIL(DG_ERR_LIMIT, "the %s string is longer than the limit of %d bytes", kind,
                       DG_SPEC_MAX_BYTES - 1);
    }
    memcpy(spec->text, text, length + 1);
    spec->rest = spec->text;
    spec->head = trim(strsep(&spec->rest, ","));
    return DG_OK;
}

bool dg_spec_next(dg_spec *spec, const char **key, const char **value)
{
    while (spec->rest) {
        char *option = strsep(&spec->rest, ",");
        *key = trim(strsep(&option, "="));
        *value = option ? trim(option) : NULL;
        if (**key || *value) {
            return true;
        }
    }
    return false;
}

int dg_hex_digit(int character)
{
    if (character >= '0' && character <= '9') {
        return character - '0';
    }
    int letter = character | 0x20;
    return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

/* Returns the text after the number, or NULL if there is none up to `most`. */
static const char *scan_number(const char *text, uint32_t most, uint32_t *number)
{
    int base = text[0] == '0' && dg_lower(text[1]) == 'x' ? 16 : 10;
    const char *digits = base == 16 ? text + 2 : text;
    int64_t total = 0;
    for (text = digits; dg_hex_digit(*text) >= 0 && dg_hex_digit(*text) < base; text++) {
        total = total * base + dg_hex_digit(*text);
        if (total > most) {
            return NULL;
        }
    }
    *number = (uint32_t)total;
    return text == digits ? NULL : text;
}

dg_status dg_spec_number(const char *key, const char *value, uint32_t most, uint32_t *number)
{
    const char *end = value ? scan_number(value, most, number) : NULL;
    if (!end || *end) {
        return DG_FAIL(DG_ERR_ARG, "%s needs a whole number from 0 to %" PRIu32 ", not '%s'", key,
                       most, value ? value : "");
    }
    return DG_OK;
}

dg_status dg_spec_numbers(const char *key, const char *value, uint32_t most, uint32_t *numbers,
                          size_t capacity, size_t *count)
{
    const char *text = value;
    for (*count = 0; text && *count < capacity; text++) {
        text = scan_number(text, most, &numbers[(*count)++]);
        if (text && !*text) {
            return DG_OK;
        }
        if (!text || *text != ':') {
            break;
        }
    }
    return DG_FAIL(DG_ERR_ARG,
                   "%s needs up to %zu whole numbers from 0 to %" PRIu32
                   " with colons between, not '%s'",
                   key, capacity, most, value ? value : "");
}

dg_status dg_spec_switch(const char *key, const char *value, bool *on)
{
    static const char *const words[] = {"0", "1", "no", "yes", "off", "on", "false", "true"};
    for (size_t i = 0; i < DG_COUNT(words); i++) {
        if (dg_same_name(value ? value : "1", words[i])) {
            *on = i % 2;
            return DG_OK;
        }
    }
    return DG_FAIL(DG_ERR_ARG, "%s needs yes or no, not '%s'", key, value);
}
