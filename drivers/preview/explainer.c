#include "drivers/preview/explainer.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

enum { MOST_WORDS = 160 };

static void pass_on(dg_explainer *explainer, uint64_t line, const char *words)
{
    if (explainer->status == DG_OK) {
        explainer->status = explainer->on_words(line, words, explainer->context);
    }
}

static void tell_line(dg_explainer *explainer, uint64_t line, const char *what, const char *meaning)
{
    char chips[16] = "", words[2 * MOST_WORDS];
    if (explainer->names_chips) {
        (void)snprintf(chips, sizeof chips, "[chips %x] ", explainer->chips);
    }
    (void)snprintf(words, sizeof words, "%s%s%s%s", chips, what, *what && *meaning ? ": " : "",
                   meaning);
    pass_on(explainer, line, words);
}

static void tell_run(dg_explainer *explainer)
{
    if (explainer->run_length) {
        char length[32];
        (void)snprintf(length, sizeof length, "%" PRIu64 " byte%s", explainer->run_length,
                       explainer->run_length == 1 ? "" : "s");
        tell_line(explainer, explainer->run_line, length, explainer->run_place);
        explainer->run_length = 0;
    }
}

static void tell_bytes(dg_explainer *explainer, const char *meaning)
{
    tell_run(explainer);
    char hex[3 * sizeof explainer->bytes + 1] = "";
    for (size_t i = 0; i < explainer->byte_count; i++) {
        (void)snprintf(hex + 3 * i, sizeof hex - 3 * i, " %02X", explainer->bytes[i]);
    }
    if (explainer->byte_count || *meaning) {
        tell_line(explainer, explainer->byte_count ? explainer->bytes_line : explainer->line,
                  hex + 1, meaning);
    }
    explainer->byte_count = 0;
}

void dg_explainer_take(dg_explainer *explainer, unsigned chips, uint8_t byte)
{
    if (chips != explainer->chips || explainer->byte_count == sizeof explainer->bytes) {
        tell_bytes(explainer, "");
    }
    if (explainer->byte_count == 0) {
        explainer->bytes_line = explainer->line;
    }
    explainer->chips = chips;
    explainer->bytes[explainer->byte_count++] = byte;
}

void dg_explainer_tell(dg_explainer *explainer, const char *words)
{
    tell_bytes(explainer, "");
    if (words) {
        pass_on(explainer, explainer->line, words);
    }
}

void dg_model_explain(const dg_strobe *strobe, const char *format, ...)
{
    if (strobe->explainer) {
        char meaning[MOST_WORDS];
        va_list values;
        va_start(values, format);
        (void)vsnprintf(meaning, sizeof meaning, format, values);
        va_end(values);
        tell_bytes(strobe->explainer, meaning);
    }
}

void dg_model_explain_ram(const dg_strobe *strobe, const char *format, ...)
{
    dg_explainer *explainer = strobe->explainer;
    if (!explainer) {
        return;
    }
    if (explainer->run_length++ == 0) {
        va_list values;
        va_start(values, format);
        (void)vsnprintf(explainer->run_place, sizeof explainer->run_place, format, values);
        va_end(values);
        explainer->run_line = explainer->line;
    }
    explainer->byte_count = 0;
}
