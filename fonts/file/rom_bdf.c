#include "fonts/file/rom_bdf.h"
#include "core/os/out_of_memory.h"

#include "fonts/file/rom_bdf_line.h"
#include "fonts/file/rom_builder.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define CELL_WIDTH 5
#define FIRST_ROM_CODE 0x10
#define HEX_DIGITS "0123456789ABCDEFabcdef"

/* As in BDF: `left` and `bottom` run rightwards and upwards from the pen. */
typedef struct box {
    int width, height, left, bottom;
} box;

typedef struct bdf_reader {
    dg_bdf_line line;
    dg_rom_builder *builder;
    box bounds; /* Its top left is the cell's. */
    bool has_bounds, has_glyph;
} bdf_reader;

typedef struct pending_glyph {
    dg_rom_tall picture;
    uint32_t code_point;
    box box;
    int encoding;
    bool has_encoding;
} pending_glyph;

static dg_status next_line(dg_bdf_line *line)
{
    dg_status status = dg_bdf_next(line);
    if (status == DG_OK && line->count == 0) {
        return dg_bdf_fail(line, "the file is cut short: there is no ENDFONT");
    }
    return status;
}

static dg_status read_box(const dg_bdf_line *line, box *result)
{
    int numbers[4] = {0};
    dg_status status = dg_bdf_numbers(line, numbers, 4);
    *result = (box){numbers[0], numbers[1], numbers[2], numbers[3]};
    if (status == DG_OK && (result->width < 0 || result->height < 0)) {
        return dg_bdf_fail(line, "%s has a negative size", line->words[0]);
    }
    return status;
}

/* uni00B0, u00B0 and U+00B0 name a code point. Any other name gives 0. */
static uint32_t named_code_point(const char *name)
{
    if (name[0] != 'u' && name[0] != 'U') {
        return 0;
    }
    const char *digits = name + (strncasecmp(name + 1, "ni", 2) == 0 ? 3 : name[1] == '+' ? 2 : 1);
    size_t count = strspn(digits, HEX_DIGITS);
    return count >= 4 && count <= 6 && !digits[count] ? (uint32_t)strtoul(digits, NULL, 16) : 0;
}

static dg_status read_name(const dg_bdf_line *line, uint32_t *code_point)
{
    const char *name = line->words[1];
    *code_point = named_code_point(name);
    if (*code_point > 0x10FFFF || (*code_point >= 0xD800 && *code_point <= 0xDFFF) ||
        (*code_point == 0 && strncasecmp(name, "U+", 2) == 0 && strcmp(name + 2, "0000") != 0)) {
        return dg_bdf_fail(line, "'%s' is no Unicode character; write one as U+00B0", name);
    }
    return DG_OK;
}

static dg_status read_encoding(const bdf_reader *reader, pending_glyph *glyph)
{
    const dg_bdf_line *line = &reader->line;
    dg_status status = dg_bdf_numbers(line, &glyph->encoding, 1);
    if (status != DG_OK) {
        return status;
    }
    if (glyph->encoding < -1 || glyph->encoding >= DG_ROM_CODES) {
        return dg_bdf_fail(line,
                           "ENCODING %d is no ROM code; give the code, 16 to 255, here and the "
                           "character in the glyph's name, as in STARTCHAR U+00B0",
                           glyph->encoding);
    }
    glyph->has_encoding = true;
    glyph->picture.code = (uint8_t)glyph->encoding;
    if (glyph->encoding >= 0 && dg_rom_trusts(&reader->builder->rom, glyph->picture.code)) {
        return dg_bdf_fail(line, "a second glyph has ENCODING %d", glyph->encoding);
    }
    return DG_OK;
}

/* Everything from STARTCHAR to BITMAP. */
static dg_status read_glyph_header(bdf_reader *reader, pending_glyph *glyph)
{
    dg_bdf_line *line = &reader->line;
    dg_status status = read_name(line, &glyph->code_point);
    while (status == DG_OK && (status = next_line(line)) == DG_OK && !dg_bdf_is(line, "BITMAP")) {
        if (dg_bdf_is(line, "ENCODING")) {
            status = read_encoding(reader, glyph);
        } else if (dg_bdf_is(line, "BBX")) {
            status = read_box(line, &glyph->box);
        } else if (dg_bdf_is(line, "ENDCHAR") || dg_bdf_is(line, "STARTCHAR")) {
            status = dg_bdf_fail(line, "expected BITMAP before %s", line->words[0]);
        }
    }
    if (status == DG_OK && !glyph->has_encoding) {
        return dg_bdf_fail(line, "expected ENCODING before BITMAP");
    }
    return status;
}

static dg_status read_row(const bdf_reader *reader, pending_glyph *glyph, int row)
{
    const dg_bdf_line *line = &reader->line;
    const char *digits = line->words[0];
    size_t count = strspn(digits, HEX_DIGITS);
    if (digits[count] || line->count > 1 || count % 2 || (int)count * 4 < glyph->box.width) {
        return dg_bdf_fail(line, "expected row %d of %d as whole bytes in hex, not '%s'", row + 1,
                           glyph->box.height, digits);
    }
    int y =
        reader->bounds.height + reader->bounds.bottom - glyph->box.height - glyph->box.bottom + row;
    for (int column = 0; column < (int)count * 4; column++) {
        const char digit[] = {digits[column / 4], '\0'};
        if (!(strtol(digit, NULL, 16) & 8 >> column % 4)) {
            continue;
        }
        if (column >= glyph->box.width) {
            return dg_bdf_fail(line,
                               "row %s is wider than its %d dots; in BDF the leftmost dot is "
                               "the top bit, so five dots are F8, not 1F",
                               digits, glyph->box.width);
        }
        int x = glyph->box.left - reader->bounds.left + column;
        if (x < 0 || x >= CELL_WIDTH || y < 0 || y >= DG_ROM_TALL_ROWS) {
            return dg_bdf_fail(line,
                               "a dot lies outside the cell: 5 by 10 dots from the top left of "
                               "FONTBOUNDINGBOX");
        }
        glyph->picture.rows[y] |= (uint8_t)(0x80 >> x);
    }
    return DG_OK;
}

static dg_status read_rows(bdf_reader *reader, pending_glyph *glyph)
{
    dg_bdf_line *line = &reader->line;
    dg_status status = next_line(line);
    /* A glyph without width has empty rows, which read as blank lines. */
    bool empty = glyph->box.width == 0 && dg_bdf_is(line, "ENDCHAR");
    for (int row = 0; status == DG_OK && !empty && row < glyph->box.height; row++) {
        status = read_row(reader, glyph, row);
        if (status == DG_OK) {
            status = next_line(line);
        }
    }
    if (status == DG_OK && !dg_bdf_is(line, "ENDCHAR")) {
        return dg_bdf_fail(line, "expected ENDCHAR after %d rows, not '%s'", glyph->box.height,
                           line->words[0]);
    }
    return status;
}

/* Every known ROM has these characters at their ASCII codes, so they need no name. */
static bool is_ascii_in_every_rom(int code)
{
    return code >= ' ' && code <= 'z' && code != '\\';
}

static dg_status read_glyph(bdf_reader *reader)
{
    if (!reader->has_bounds) {
        return dg_bdf_fail(&reader->line, "expected FONTBOUNDINGBOX before the first glyph");
    }
    pending_glyph glyph = {.box = reader->bounds};
    dg_status status = read_glyph_header(reader, &glyph);
    if (status == DG_OK) {
        status = read_rows(reader, &glyph);
    }
    static const uint8_t blank[sizeof glyph.picture.rows] = {0};
    if (status == DG_OK && glyph.encoding == ' ' &&
        memcmp(glyph.picture.rows, blank, sizeof blank) != 0) {
        return dg_bdf_fail(&reader->line, "code 32 must be blank: empty cells hold it");
    }
    if (status == DG_OK && glyph.encoding >= FIRST_ROM_CODE) {
        if (glyph.code_point == 0 && is_ascii_in_every_rom(glyph.encoding)) {
            glyph.code_point = glyph.picture.code;
        }
        dg_rom_builder_add(reader->builder, &glyph.picture, glyph.code_point);
        reader->has_glyph = true;
    }
    return status;
}

static dg_status read_start(dg_bdf_line *line)
{
    const char *kind = dg_input_kind(line->input);
    dg_input_decode_text(line->input);
    dg_status status = dg_bdf_next(line);
    if ((status == DG_OK && !dg_bdf_is(line, "STARTFONT")) || status == DG_ERR_FORMAT) {
        const char *unknown = line->bytes_read ? "text without STARTFONT" : "empty";
        return dg_fail(DG_ERR_FORMAT, "%s: a ROM file must be a BDF font, but this is %s",
                       dg_input_name(line->input),
                       kind              ? kind
                       : status == DG_OK ? unknown
                                         : "not text");
    }
    return status;
}

static dg_status read_font(bdf_reader *reader)
{
    dg_bdf_line *line = &reader->line;
    dg_status status = read_start(line);
    while (status == DG_OK && (status = next_line(line)) == DG_OK && !dg_bdf_is(line, "ENDFONT")) {
        if (dg_bdf_is(line, "FONTBOUNDINGBOX")) {
            status = read_box(line, &reader->bounds);
            reader->has_bounds = true;
        } else if (dg_bdf_is(line, "STARTCHAR")) {
            status = read_glyph(reader);
        } else if (dg_bdf_is(line, "ENCODING") || dg_bdf_is(line, "BITMAP")) {
            status = dg_bdf_fail(line, "expected STARTCHAR before %s", line->words[0]);
        }
    }
    if (status == DG_OK && !reader->has_glyph) {
        return dg_bdf_fail(line, "no glyph has an ENCODING from 16 to 255");
    }
    return status;
}

dg_status dg_rom_read(const dg_rom **rom, dg_input *input)
{
    *rom = NULL;
    bdf_reader reader = {.line.input = input, .builder = dg_rom_builder_new(dg_input_name(input))};
    if (!reader.builder) {
        return dg_out_of_memory(dg_input_name(input));
    }
    dg_status status = read_font(&reader);
    if (status == DG_OK) {
        *rom = dg_rom_builder_finish(reader.builder);
    } else {
        free(reader.builder);
    }
    return status;
}
