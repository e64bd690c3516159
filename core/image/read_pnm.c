/* Netpbm's formats: plain P1 to P3, binary P4 to P6, and P7 (PAM). */
#include "core/image/read.h"
#include "core/os/names.h"

enum { MAX_MAXVAL = 65535, WHITE = 255 };

typedef struct pnm {
    dg_input *input;
    dg_status status; /* The first failure. Reading after one is harmless. */
    int type;         /* The digit after P. */
    uint32_t width, height, channels, maxval;
    bool crlf; /* A line of the header ended with CRLF. */
} pnm;

static bool is_bitmap(const pnm *file)
{
    return file->type == 1 || file->type == 4;
}

static const char *format_name(const pnm *file)
{
    static const char names[][4] = {"PBM", "PGM", "PPM", "PBM", "PGM", "PPM", "PAM"};
    return names[file->type - 1];
}

static void fail_truncated(pnm *file)
{
    if (file->status == DG_OK) {
        file->status = dg_fail_truncated(file->input, format_name(file));
    }
}

static void fail_damaged(pnm *file, const char *cause)
{
    if (file->status == DG_OK) {
        file->status = dg_fail_damaged(file->input, format_name(file), cause);
    }
}

/* Skips white space and comments, and returns the byte after them, which has to exist. */
static int skip_blanks(pnm *file)
{
    for (;;) {
        const int byte = dg_scan_peek(file->input);
        if (byte == '#') {
            dg_scan_skip_line(file->input);
        } else if (!dg_scan_is_blank(byte)) {
            if (byte == DG_INPUT_END) {
                fail_truncated(file);
            }
            return byte;
        } else if (dg_input_byte(file->input) == '\r' && dg_scan_peek(file->input) == '\n') {
            file->crlf = true;
        }
    }
}

/* A decimal number, which sticks at UINT32_MAX. */
static uint32_t read_number(pnm *file, const char *complaint)
{
    uint64_t number = 0;
    bool any = false;
    int byte = skip_blanks(file);
    for (; byte >= '0' && byte <= '9'; byte = dg_scan_peek(file->input)) {
        number = number * 10 + (uint64_t)(dg_input_byte(file->input) - '0');
        number = number < UINT32_MAX ? number : UINT32_MAX;
        any = true;
    }
    if (!any || !(dg_scan_is_blank(byte) || byte == '#' || byte == DG_INPUT_END)) {
        fail_damaged(file, complaint);
    }
    return (uint32_t)number;
}

static uint32_t read_header_number(pnm *file)
{
    return read_number(file, "its header lacks a whole number where one belongs");
}

/* Binary pixels follow one blank. A CRLF counts as one where the header's other lines end so. */
static void end_binary_header(pnm *file)
{
    if (dg_scan_peek(file->input) == '#') {
        dg_scan_skip_line(file->input);
    }
    const int byte = dg_input_byte(file->input);
    if (byte == DG_INPUT_END) {
        fail_truncated(file);
    } else if (byte == '\r' && file->crlf) {
        dg_scan_take(file->input, "\n");
    }
}

static void read_pam_header(pnm *file)
{
    while (file->status == DG_OK) {
        char key[16];
        skip_blanks(file);
        dg_scan_word(file->input, key, sizeof key);
        if (dg_scan_peek(file->input) == DG_INPUT_END) {
            fail_truncated(file);
        } else if (dg_same_name(key, "WIDTH")) {
            file->width = read_header_number(file);
        } else if (dg_same_name(key, "HEIGHT")) {
            file->height = read_header_number(file);
        } else if (dg_same_name(key, "DEPTH")) {
            file->channels = read_header_number(file);
        } else if (dg_same_name(key, "MAXVAL")) {
            file->maxval = read_header_number(file);
        } else if (dg_same_name(key, "TUPLTYPE")) {
            /* Four inks would otherwise pass for colour and alpha. */
            if (skip_blanks(file) == 'C' && dg_scan_sees(file->input, "CMYK")) {
                fail_damaged(file, "it is CMYK; convert it to RGB");
            }
            dg_scan_skip_line(file->input);
        } else if (dg_same_name(key, "ENDHDR")) {
            dg_scan_skip_line(file->input);
            return;
        } else {
            fail_damaged(file, "its header has an unknown line");
        }
    }
}

static void read_header(pnm *file)
{
    if (file->type == 7) {
        read_pam_header(file);
    } else {
        file->width = read_header_number(file);
        file->height = read_header_number(file);
        file->maxval = is_bitmap(file) ? 1 : read_header_number(file);
        file->channels = file->type % 3 == 0 ? 3 : 1;
    }
    if (file->type >= 4) {
        end_binary_header(file);
    }
    if (file->maxval < 1 || file->maxval > MAX_MAXVAL) {
        fail_damaged(file, "its maxval is not 1 to 65535");
    }
    if (file->channels < 1 || file->channels > 4) {
        fail_damaged(file, "its depth is not 1 to 4");
    }
}

static void read_bytes(pnm *file, uint8_t *bytes, size_t count)
{
    if (dg_input_read(file->input, bytes, count) < count) {
        fail_truncated(file);
    }
}

static uint8_t scale_sample(pnm *file, uint32_t sample)
{
    if (sample > file->maxval) {
        fail_damaged(file, "a sample is above its maxval");
    }
    return (uint8_t)((sample * WHITE + file->maxval / 2) / file->maxval);
}

static void read_plain_bits(pnm *file, uint8_t *row, size_t count)
{
    for (size_t x = 0; x < count && file->status == DG_OK; x++) {
        const int byte = skip_blanks(file);
        if (byte != '0' && byte != '1') {
            fail_damaged(file, "a pixel is neither 0 nor 1");
        }
        row[x] = dg_input_byte(file->input) == '1' ? 0 : WHITE;
    }
}

static void read_plain_samples(pnm *file, uint8_t *row, size_t count)
{
    for (size_t x = 0; x < count && file->status == DG_OK; x++) {
        row[x] = scale_sample(file, read_number(file, "a sample is no whole number"));
    }
}

static void read_binary_bits(pnm *file, uint8_t *row, size_t count)
{
    read_bytes(file, row, (count + 7) / 8);
    /* Backwards, so that each byte is unpacked before it is overwritten. */
    for (size_t x = count; x-- > 0;) {
        row[x] = (row[x / 8] << (x % 8) & 0x80) != 0 ? 0 : WHITE;
    }
}

static void read_byte_samples(pnm *file, uint8_t *row, size_t count)
{
    read_bytes(file, row, count);
    for (size_t x = 0; file->maxval != WHITE && x < count; x++) {
        row[x] = scale_sample(file, row[x]);
    }
}

static void read_wide_samples(pnm *file, uint8_t *row, size_t count)
{
    uint8_t pairs[512] = {0};
    while (count > 0 && file->status == DG_OK) {
        const size_t batch = count < sizeof pairs / 2 ? count : sizeof pairs / 2;
        read_bytes(file, pairs, batch * 2);
        for (size_t x = 0; x < batch; x++) {
            *row++ = scale_sample(file, (uint32_t)pairs[x * 2] << 8 | pairs[x * 2 + 1]);
        }
        count -= batch;
    }
}

static void read_row(pnm *file, uint8_t *row)
{
    const size_t count = (size_t)file->width * file->channels;
    if (file->type == 1) {
        read_plain_bits(file, row, count);
    } else if (file->type < 4) {
        read_plain_samples(file, row, count);
    } else if (file->type == 4) {
        read_binary_bits(file, row, count);
    } else if (file->maxval <= WHITE) {
        read_byte_samples(file, row, count);
    } else {
        read_wide_samples(file, row, count);
    }
}

dg_status dg_read_pnm(dg_input *input, dg_fitter *fitter)
{
    dg_input_byte(input);
    pnm file = {.input = input, .type = dg_input_byte(input) - '0'};
    read_header(&file);
    if (file.status == DG_OK) {
        file.status = dg_fitter_begin(fitter, file.width, file.height);
    }
    for (uint32_t y = 0; y < file.height && file.status == DG_OK; y++) {
        read_row(&file, fitter->pixels);
        dg_fitter_push(fitter, fitter->pixels, (int)file.channels);
    }
    return file.status;
}
