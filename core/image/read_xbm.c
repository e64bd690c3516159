/* XBM is C source: NAME_width and NAME_height, then an array with the leftmost dot in bit 0.
 * Other tools write the same with that dot in the top bit, and only the array's name hints at
 * which it is. */
#include <stdlib.h>
#include <string.h>

#include "core/image/read.h"
#include "core/os/names.h"

enum { WORD_BYTES = 32, WHITE = 255 };

typedef struct xbm {
    dg_input *input;
    uint32_t width, height;
    unsigned unit_bits; /* 8, or 16 in X10's array of short. */
    bool named_bits;    /* The array is NAME_bits, as in a true XBM. */
    bool exported;      /* It is marked DG_FLASH, as by dg_canvas_export(). */
    bool msb_first;
} xbm;

static dg_status fail(const xbm *file, const char *cause)
{
    return dg_scan_peek(file->input) == DG_INPUT_END ? dg_fail_truncated(file->input, "XBM")
                                                     : dg_fail_damaged(file->input, "XBM", cause);
}

static bool ends_with(const char *word, const char *ending)
{
    const size_t length = strlen(word);
    return length >= strlen(ending) && dg_same_name(word + length - strlen(ending), ending);
}

/* A C integer constant or Arduino's B0101, which sticks at UINT32_MAX. */
static bool read_number(const xbm *file, uint32_t *number)
{
    char word[WORD_BYTES];
    dg_scan_skip_c_blanks(file->input);
    const size_t length = dg_scan_word(file->input, word, sizeof word);
    const bool c_binary = word[0] == '0' && dg_lower(word[1]) == 'b';
    const char *digits = word + (c_binary ? 2 : word[0] == 'B');
    if (length >= sizeof word || digits[0] < '0' || digits[0] > '9') {
        return false;
    }
    char *end;
    const unsigned long long value = strtoull(digits, &end, digits == word ? 0 : 2);
    *number = value < UINT32_MAX ? (uint32_t)value : UINT32_MAX;
    return end[strspn(end, "uUlL")] == '\0';
}

/* The rest of a #define. Names come from file names, so they may hold anything but blanks. */
static dg_status read_define(xbm *file)
{
    char ending[WORD_BYTES];
    dg_scan_skip_c_blanks(file->input);
    for (;;) {
        dg_scan_word(file->input, ending, sizeof ending);
        const int byte = dg_scan_peek(file->input);
        if (byte == DG_INPUT_END || byte == '/' || dg_scan_is_blank(byte)) {
            break;
        }
        dg_input_byte(file->input);
    }
    const bool is_width = ends_with(ending, "width");
    if (!is_width && !ends_with(ending, "height")) {
        dg_scan_skip_line(file->input);
    } else if (!read_number(file, is_width ? &file->width : &file->height)) {
        return fail(file, "its width or height is no whole number");
    }
    return DG_OK;
}

/* All up to the array's opening brace. */
static dg_status read_header(xbm *file)
{
    dg_status status = read_define(file);
    while (status == DG_OK) {
        char word[WORD_BYTES];
        const int byte = dg_scan_skip_c_blanks(file->input);
        if (byte == DG_INPUT_END || byte == '"') {
            return fail(file, "it has no array of bits");
        }
        if (dg_scan_take(file->input, "{")) {
            break;
        }
        if (dg_scan_take(file->input, "#define")) {
            status = read_define(file);
        } else if (byte == '#') {
            dg_scan_skip_line(file->input);
        } else if (dg_scan_word(file->input, word, sizeof word) == 0) {
            dg_input_byte(file->input);
        } else if (strcmp(word, "short") == 0 || strcmp(word, "uint16_t") == 0) {
            file->unit_bits = 16;
        } else {
            file->named_bits |= ends_with(word, "_bits") || dg_same_name(word, "bits");
            file->exported |= strcmp(word, "DG_FLASH") == 0;
        }
    }
    if (status == DG_OK && (file->width == 0 || file->height == 0)) {
        return fail(file, "it defines no NAME_width or no NAME_height above 0");
    }
    return status;
}

static dg_status read_row(const xbm *file, uint8_t *row)
{
    for (uint32_t x = 0; x < file->width;) {
        uint32_t unit;
        if (dg_scan_skip_c_blanks(file->input) == '}') {
            return fail(file, "the array is too short for its width and height");
        }
        if (!read_number(file, &unit) || unit >> file->unit_bits != 0) {
            return fail(file, "the array holds something that is no number of its type");
        }
        if (dg_scan_skip_c_blanks(file->input) != '}' && !dg_scan_take(file->input, ",")) {
            return fail(file, "a comma is missing in the array");
        }
        for (unsigned bit = 0; bit < file->unit_bits && x < file->width; bit++) {
            const unsigned shift = file->msb_first ? file->unit_bits - 1 - bit : bit;
            row[x++] = (unit >> shift & 1) != 0 ? 0 : WHITE;
        }
    }
    return DG_OK;
}

/* An exported array is followed by its dg_bitmap. */
static void skip_definitions(dg_input *input)
{
    while (dg_scan_skip_c_blanks(input) != DG_INPUT_END && dg_scan_peek(input) != '#') {
        dg_input_byte(input);
    }
}

dg_status dg_read_xbm(dg_input *input, dg_fitter *fitter)
{
    xbm file = {.input = input, .unit_bits = 8};
    dg_status status = read_header(&file);
    const dg_array_order order = fitter->config.bit_order;
    file.exported = file.exported && !file.named_bits;
    file.msb_first = order == DG_ARRAY_AUTO ? file.exported : order == DG_ARRAY_MSB_FIRST;
    if (status == DG_OK) {
        status = dg_fitter_begin(fitter, file.width, file.height);
    }
    for (uint32_t y = 0; y < file.height && status == DG_OK; y++) {
        status = read_row(&file, fitter->pixels);
        dg_fitter_push(fitter, fitter->pixels, 1);
    }
    if (status != DG_OK) {
        return status;
    }
    if (dg_scan_skip_c_blanks(input) != '}') {
        return fail(&file, "the array is too long for its width and height");
    }
    dg_input_byte(input);
    if (file.exported) {
        skip_definitions(input);
    } else if (order == DG_ARRAY_AUTO && !file.named_bits) {
        DG_WARN("%s: the array is not named NAME_bits, but is read as XBM; if each 8 dots come out "
                "mirrored, give --bit-order msb (bit_order in a program), and if not, lsb",
                fitter->name);
    }
    return DG_OK;
}
