/* Each thread's error message and waiting warnings, made safe to print. */
#include "core/status.h"
#include "core/text/unicode.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { MESSAGE_BYTES = 1024, KEPT_AT_EACH_END = 400, RAW_BYTES = 8192, LONGEST_ESCAPE = 4 };

static _Thread_local struct {
    dg_status status;
    char text[MESSAGE_BYTES];
} recorded;

static _Thread_local struct {
    char waiting[4 * MESSAGE_BYTES]; /* strings end to end, oldest first */
    size_t used;
    bool overflowed;
    char taken[MESSAGE_BYTES];
} warnings;

/* Bytes in the printable UTF-8 character at `text`, or 0 if it has to be escaped. */
static size_t printable_length(const uint8_t *text)
{
    const char *start = (const char *)text;
    const char *end = start;
    const uint32_t code = dg_utf8_next(&end);
    const bool ill_formed = code == DG_REPLACEMENT && strncmp(start, "\xEF\xBF\xBD", 3) != 0;
    const bool control = code < 0x20 || (code >= 0x7F && code < 0xA0);
    const bool reorders_or_breaks =
        (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return ill_formed || control || reorders_or_breaks ? 0 : (size_t)(end - start);
}

static size_t escaped_length(const uint8_t *text)
{
    size_t total = 0;
    while (*text) {
        size_t length = printable_length(text);
        total += length ? length : LONGEST_ESCAPE;
        text += length ? length : 1;
    }
    return total;
}

/* A long message keeps both ends, because the cause follows the name. */
static void escape(char out[MESSAGE_BYTES], const uint8_t *text)
{
    size_t total = escaped_length(text);
    size_t cut_end = total < MESSAGE_BYTES ? 0 : total - KEPT_AT_EACH_END;
    for (size_t at = 0; *text;) {
        size_t length = printable_length(text);
        size_t width = length ? length : LONGEST_ESCAPE;
        if (at < KEPT_AT_EACH_END || at >= cut_end) {
            if (length) {
                memcpy(out, text, length);
            } else {
                (void)snprintf(out, LONGEST_ESCAPE + 1, "\\x%02x", *text);
            }
            out += width;
        } else if (at + width >= cut_end) {
            out = stpcpy(out, "...");
        }
        at += width;
        text += length ? length : 1;
    }
    *out = '\0';
}

DG_PRINTF(2, 0)
static void format_message(char out[MESSAGE_BYTES], const char *format, va_list arguments)
{
    char raw[RAW_BYTES];
    if (vsnprintf(raw, sizeof raw, format, arguments) < 0) {
        raw[0] = '\0';
    }
    escape(out, (const uint8_t *)raw);
}

dg_status dg_fail(dg_status status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    format_message(recorded.text, format, arguments);
    va_end(arguments);
    recorded.status = status;
    return status;
}

const char *dg_recorded_message(dg_status status)
{
    return status != DG_OK && status == recorded.status && recorded.text[0] ? recorded.text : NULL;
}

void dg_forget_message(void)
{
    recorded.status = DG_OK;
}

void dg_warn(const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    format_message(text, format, arguments);
    va_end(arguments);
    for (size_t at = 0; at < warnings.used; at += strlen(warnings.waiting + at) + 1) {
        if (strcmp(warnings.waiting + at, text) == 0) {
            return;
        }
    }
    size_t size = strlen(text) + 1;
    if (size > sizeof warnings.waiting - warnings.used) {
        warnings.overflowed = true;
        return;
    }
    memcpy(warnings.waiting + warnings.used, text, size);
    warnings.used += size;
}

const char *dg_next_warning(void)
{
    if (warnings.used == 0) {
        const char *last = warnings.overflowed ? "more warnings were dropped" : NULL;
        warnings.overflowed = false;
        return last;
    }
    size_t size = strlen(warnings.waiting) + 1;
    memcpy(warnings.taken, warnings.waiting, size);
    warnings.used -= size;
    memmove(warnings.waiting, warnings.waiting + size, warnings.used);
    return warnings.taken;
}
