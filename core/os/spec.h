/* Panel and bus strings share one form: HEAD,KEY=VALUE,KEY,... */
#ifndef DG_CORE_SPEC_H
#define DG_CORE_SPEC_H

#include <dotglass/status.h>

#define DG_SPEC_MAX_BYTES 2048

typedef struct dg_spec {
    char text[DG_SPEC_MAX_BYTES];
    char *rest;
    const char *head;
} dg_spec;

/* Copies `text`. `kind` ("panel" or "bus") is for the DG_ERR_LIMIT message. */
dg_status dg_spec_begin(dg_spec *spec, const char *kind, const char *text);

/* The next option, without the blanks around it. `*value` is NULL for a bare key. */
bool dg_spec_next(dg_spec *spec, const char **key, const char **value);

/* 0 to 15 for a hex digit in either case, else -1. */
int dg_hex_digit(int character);

/* A whole number up to `most`, decimal or 0x hex. DG_ERR_ARG names `key`. */
dg_status dg_spec_number(const char *key, const char *value, uint32_t most, uint32_t *number);

/* Up to `capacity` such numbers, separated by colons. */
dg_status dg_spec_numbers(const char *key, const char *value, uint32_t most, uint32_t *numbers,
                          size_t capacity, size_t *count);

/* A bare key, 1, yes, on or true; or 0, no, off or false. */
dg_status dg_spec_switch(const char *key, const char *value, bool *on);

#endif
