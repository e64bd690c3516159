/* Linux console fonts, PSF 1 and 2: a header, glyphs of one size, and mostly a table that lists the
 * characters of each glyph in turn. FreeType cannot read them, so they are rewritten as BDF. */
#include "core/os/out_of_memory.h"
#include "core/text/unicode.h"
#include "fonts/file/freetype/bdf_writer.h"

#include <dotglass/font.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_GLYPHS = 0x10000, LONGEST_SIDE = 255 };
enum { HEADER_1_BYTES = 4, HAS_512_GLYPHS = 1, HAS_TABLE_1 = 2 | 4 };
enum { HEADER_2_BYTES = 32, HAS_TABLE_2 = 1 };
/* In the table, besides code points. A sequence is a letter with accents, and is of no use here. */
enum { START_OF_SEQUENCE = -1, END_OF_GLYPH = -2, END_OF_FILE = -3, NOT_UTF8 = -4 };

typedef struct {
    const dg_font_bytes *file;
    const char *name;
    uint32_t start, count, glyph_bytes, width, height;
    bool has_table, is_utf8;
    uint32_t *glyph_of; /* For each code point: its glyph's number plus 1, or 0. */
} psf_font;

bool dg_is_psf(const dg_font_bytes *file)
{
    return dg_big_endian(file, 0, 2) == 0x3604 || dg_big_endian(file, 0, 4) == 0x72B54A86;
}

static dg_status truncated(const psf_font *psf, const char *part)
{
    return DG_FAIL(DG_ERR_FORMAT, "%s: the PSF font is truncated in its %s", psf->name, part);
}

static dg_status read_header(psf_font *psf)
{
    const dg_font_bytes *file = psf->file;
    psf->is_utf8 = file->bytes[0] == 0x72;
    if (file->size < (psf->is_utf8 ? HEADER_2_BYTES : HEADER_1_BYTES)) {
        return truncated(psf, "header");
    }
    if (!psf->is_utf8) {
        psf->start = HEADER_1_BYTES;
        psf->count = file->bytes[2] & HAS_512_GLYPHS ? 512 : 256;
        psf->has_table = file->bytes[2] & HAS_TABLE_1;
        psf->glyph_bytes = psf->height = file->bytes[3];
        psf->width = 8;
        return DG_OK;
    }
    psf->start = dg_little_endian(file, 8, 4);
    psf->has_table = dg_little_endian(file, 12, 4) & HAS_TABLE_2;
    psf->count = dg_little_endian(file, 16, 4);
    psf->glyph_bytes = dg_little_endian(file, 20, 4);
    psf->height = dg_little_endian(file, 24, 4);
    psf->width = dg_little_endian(file, 28, 4);
    if (dg_little_endian(file, 4, 4) != 0) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "%s: the PSF 2 font has a version other than 0",
                       psf->name);
    }
    return psf->start < HEADER_2_BYTES ? truncated(psf, "header") : DG_OK;
}

static dg_status check_sizes(const psf_font *psf)
{
    if (psf->count > MOST_GLYPHS || psf->width > LONGEST_SIDE || psf->height > LONGEST_SIDE) {
        return DG_FAIL(DG_ERR_LIMIT,
                       "%s: %u glyphs of %ux%u dots are past the limit for PSF, %d of %dx%d",
                       psf->name, psf->count, psf->width, psf->height, MOST_GLYPHS, LONGEST_SIDE,
                       LONGEST_SIDE);
    }
    size_t needed = DG_CANVAS_BYTES(psf->width, psf->height);
    if (needed == 0 || psf->glyph_bytes < needed) {
        return DG_FAIL(DG_ERR_FORMAT,
                       "%s: the PSF font is damaged: glyphs of %ux%u dots in %u bytes", psf->name,
                       psf->width, psf->height, psf->glyph_bytes);
    }
    uint64_t end = psf->start + (uint64_t)psf->count * psf->glyph_bytes;
    return end > psf->file->size ? truncated(psf, "glyphs") : DG_OK;
}

static int32_t next_utf16(const dg_font_bytes *file, size_t *at)
{
    int32_t unit = (int32_t)dg_little_endian(file, *at, 2);
    *at += 2;
    if (*at > file->size) {
        return END_OF_FILE;
    }
    return unit == 0xFFFF ? END_OF_GLYPH : unit == 0xFFFE ? START_OF_SEQUENCE : unit;
}

static int32_t next_utf8(const dg_font_bytes *file, size_t *at)
{
    char bytes[5] = "";
    size_t left = file->size - *at;
    if (left == 0) {
        return END_OF_FILE;
    }
    uint8_t first = file->bytes[*at];
    if (first == 0 || first >= 0xFE) {
        ++*at;
        return first == 0xFF ? END_OF_GLYPH : first == 0xFE ? START_OF_SEQUENCE : 0;
    }
    memcpy(bytes, file->bytes + *at, left < 4 ? left : 4);
    const char *end = bytes;
    uint32_t code = dg_utf8_next(&end);
    *at += (size_t)(end - bytes);
    if (code == DG_REPLACEMENT && strncmp(bytes, "\xEF\xBF\xBD", 3) != 0) {
        return *at == file->size ? END_OF_FILE : NOT_UTF8;
    }
    return (int32_t)code;
}

/* A font without a table answers to its own numbers. */
static dg_status map_codes(psf_font *psf)
{
    size_t at = psf->start + (size_t)psf->count * psf->glyph_bytes;
    bool in_sequence = false;
    for (uint32_t glyph = 0; glyph < psf->count;) {
        int32_t code = (int32_t)glyph;
        if (psf->has_table) {
            code = psf->is_utf8 ? next_utf8(psf->file, &at) : next_utf16(psf->file, &at);
        }
        if (code == END_OF_FILE) {
            return truncated(psf, "Unicode table");
        }
        if (code == NOT_UTF8) {
            return DG_FAIL(DG_ERR_FORMAT,
                           "%s: the PSF font is damaged: the characters of glyph %u are not UTF-8",
                           psf->name, glyph);
        }
        if (code < 0) {
            in_sequence = code == START_OF_SEQUENCE;
        } else if (!in_sequence) {
            psf->glyph_of[code] = glyph + 1; /* As on the console, the last one named wins. */
        }
        glyph += code == END_OF_GLYPH || !psf->has_table;
    }
    return DG_OK;
}

static const uint8_t *row_of(const psf_font *psf, uint32_t code, uint32_t y)
{
    size_t glyph = psf->start + (size_t)(psf->glyph_of[code] - 1) * psf->glyph_bytes;
    return psf->file->bytes + glyph + DG_CANVAS_BYTES(psf->width, y);
}

/* PSF states no baseline, so it is taken from a letter that stands on it. */
static int find_ascent(const psf_font *psf)
{
    static const uint8_t blank[DG_CANVAS_BYTES(LONGEST_SIDE, 1)];
    for (const char *letter = "HLEx1"; *letter; letter++) {
        uint32_t code = (uint32_t)*letter;
        for (uint32_t rows = psf->height; psf->glyph_of[code] && rows > 0; rows--) {
            if (memcmp(row_of(psf, code, rows - 1), blank, DG_CANVAS_BYTES(psf->width, 1)) != 0) {
                return (int)rows;
            }
        }
    }
    return (int)(psf->height - psf->height / 4);
}

static void write_glyph(dg_bdf_writer *writer, const psf_font *psf, uint32_t code, int descent)
{
    dg_bdf_start_glyph(writer);
    dg_bdf_print(writer, "ENCODING %u\nDWIDTH %u 0\nBBX %u %u 0 %d\nBITMAP", code, psf->width,
                 psf->width, psf->height, -descent);
    for (uint32_t y = 0; y < psf->height; y++) {
        char hex[2 * DG_CANVAS_BYTES(LONGEST_SIDE, 1) + 1] = "";
        const uint8_t *row = row_of(psf, code, y);
        for (size_t i = 0; i < 2 * DG_CANVAS_BYTES(psf->width, 1); i++) {
            hex[i] = "0123456789ABCDEF"[i % 2 ? row[i / 2] & 15 : row[i / 2] >> 4];
        }
        dg_bdf_write_line(writer, hex);
    }
    dg_bdf_write_line(writer, "ENDCHAR");
}

static void write_font(dg_bdf_writer *writer, const psf_font *psf)
{
    int ascent = find_ascent(psf);
    int descent = (int)psf->height - ascent;
    dg_bdf_print(writer,
                 "STARTFONT 2.1\nFONT psf\nSIZE %u 72 72\nFONTBOUNDINGBOX %u %u 0 %d\n"
                 "STARTPROPERTIES 5\nPIXEL_SIZE %u\nFONT_ASCENT %d\nFONT_DESCENT %d\n"
                 "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES",
                 psf->height, psf->width, psf->height, -descent, psf->height, ascent, descent);
    for (uint32_t code = 0; code <= DG_LAST_CODE && writer->status == DG_OK; code++) {
        if (psf->glyph_of[code]) {
            write_glyph(writer, psf, code, descent);
        }
    }
}

dg_status dg_psf_to_bdf(dg_font_bytes *file, const char *name)
{
    psf_font psf = {.file = file, .name = name};
    dg_bdf_writer writer = {.name = name};
    dg_status status = read_header(&psf);
    if (status == DG_OK) {
        status = check_sizes(&psf);
    }
    if (status == DG_OK) {
        psf.glyph_of = calloc(DG_LAST_CODE + 1, sizeof *psf.glyph_of);
        status = psf.glyph_of ? map_codes(&psf) : dg_out_of_memory(name);
    }
    if (status == DG_OK) {
        write_font(&writer, &psf);
    }
    free(psf.glyph_of);
    return dg_bdf_finish(&writer, status, file);
}
