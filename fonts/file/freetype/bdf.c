/* BDF files are edited by people and written by small scripts, and FreeType is both too strict and
 * too lax with them. So each line is checked here, and a tidy copy is written for FreeType. */
#include "core/arithmetic.h"
#include "fonts/file/freetype/bdf_writer.h"

#include <dotglass/font.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    size_t line;
    dg_bdf_writer copy;
    long box[4]; /* FONTBOUNDINGBOX: width, height, left, bottom. */
    long ascent, descent, advance, promised;
    bool has_ascent, has_descent, has_advance;
    long width, height, rows; /* Of the glyph being read. */
    bool started, in_glyph, has_box, in_bitmap, ended;
} checker;

static bool is_keyword(const char *line, const char *keyword)
{
    size_t length = strlen(keyword);
    return strncmp(line, keyword, length) == 0 && (line[length] == ' ' || line[length] == '\0');
}

static dg_status damaged(const checker *bdf, const char *cause)
{
    return DG_FAIL(DG_ERR_FORMAT, "%s: line %zu: the BDF font is damaged: %s", bdf->name, bdf->line,
                   cause);
}

/* FreeType reads a misspelt number as 0. */
static bool read_numbers(const char *line, long *numbers, int count)
{
    const char *at = line + strcspn(line, " ");
    for (int i = 0; i < count; i++) {
        char *end = NULL;
        numbers[i] = strtol(at, &end, 10);
        if (end == at || (*end != ' ' && *end != '\0')) {
            return false;
        }
        at = end;
    }
    return true;
}

static dg_status check_row(checker *bdf, const char *line)
{
    size_t digits = strspn(line, "0123456789ABCDEFabcdef");
    if (line[digits] != '\0' || digits < ((size_t)bdf->width + 3) / 4) {
        return damaged(bdf, "a bitmap row is too short, or is not hexadecimal");
    }
    return ++bdf->rows > bdf->height ? damaged(bdf, "a glyph has more rows than its BBX") : DG_OK;
}

static dg_status check_glyph_line(checker *bdf, const char *line)
{
    long numbers[4];
    if (is_keyword(line, "ENDCHAR")) {
        bdf->in_glyph = bdf->in_bitmap = false;
        bool whole = bdf->has_box && (bdf->rows == bdf->height || bdf->width == 0);
        return whole ? DG_OK : damaged(bdf, "a glyph has no BBX, or fewer rows than that says");
    }
    if (bdf->in_bitmap) {
        return check_row(bdf, line);
    }
    if (is_keyword(line, "BBX")) {
        if (!read_numbers(line, numbers, 4) || numbers[0] < 0 || numbers[0] > INT16_MAX ||
            numbers[1] < 0 || numbers[1] > INT16_MAX) {
            return damaged(bdf, "BBX needs a width, a height and two offsets");
        }
        bdf->width = numbers[0];
        bdf->height = numbers[1];
        bdf->has_box = true;
    } else if (is_keyword(line, "ENCODING") || is_keyword(line, "DWIDTH")) {
        return read_numbers(line, numbers, 1) ? DG_OK : damaged(bdf, "a decimal number is missing");
    }
    bdf->in_bitmap = is_keyword(line, "BITMAP");
    return DG_OK;
}

/* Optional keywords that FreeType refuses. None bears on horizontal text. */
static bool is_needless(const char *line)
{
    static const char *const keywords[] = {"METRICSSET", "CONTENTVERSION", "SWIDTH",    "SWIDTH1",
                                           "DWIDTH1",    "VVECTOR",        "ATTRIBUTES"};
    for (size_t i = 0; i < DG_COUNT(keywords); i++) {
        if (is_keyword(line, keywords[i])) {
            return true;
        }
    }
    return *line == '\0' || *line == '#' || strncmp(line, "COMMENT", 7) == 0;
}

static dg_status copy_glyph_line(checker *bdf, const char *line)
{
    dg_bdf_write_line(&bdf->copy, line);
    if (bdf->has_advance && is_keyword(line, "ENCODING")) {
        /* The whole font's, which the glyph's own may replace. */
        dg_bdf_print(&bdf->copy, "DWIDTH %ld 0", bdf->advance);
    }
    return check_glyph_line(bdf, line);
}

static void copy_header_line(checker *bdf, const char *line)
{
    if (is_keyword(line, "DWIDTH")) {
        bdf->has_advance = read_numbers(line, &bdf->advance, 1);
        return;
    }
    if (is_keyword(line, "FONTBOUNDINGBOX")) {
        (void)read_numbers(line, bdf->box, 4);
    } else if (is_keyword(line, "FONT_ASCENT")) {
        bdf->has_ascent = read_numbers(line, &bdf->ascent, 1);
    } else if (is_keyword(line, "FONT_DESCENT")) {
        bdf->has_descent = read_numbers(line, &bdf->descent, 1);
    }
    dg_bdf_write_line(&bdf->copy, line);
}

/* The writer counts the glyphs and ends the font itself. */
static dg_status copy_line(checker *bdf, const char *line)
{
    bdf->started = bdf->started || is_keyword(line, "STARTFONT");
    if (!bdf->started) {
        return DG_ERR_NOT_FOUND;
    }
    if (bdf->in_glyph) {
        return copy_glyph_line(bdf, line);
    }
    if (is_keyword(line, "CHARS")) {
        return read_numbers(line, &bdf->promised, 1) ? DG_OK : damaged(bdf, "CHARS needs a number");
    }
    if (is_keyword(line, "STARTCHAR")) {
        bdf->in_glyph = true;
        bdf->has_box = false;
        bdf->width = bdf->height = bdf->rows = 0;
        dg_bdf_start_glyph(&bdf->copy);
    } else if (is_keyword(line, "ENDFONT")) {
        bdf->ended = true;
    } else {
        copy_header_line(bdf, line);
    }
    return DG_OK;
}

/* Ends the line at `*rest` with a NUL, and returns it with plain spaces and none around it. */
static char *take_line(char **rest)
{
    char *line = *rest + strspn(*rest, " \t");
    char *end = line + strcspn(line, "\r\n");
    *rest = end + (end[0] != '\0') + (end[0] == '\r' && end[1] == '\n');
    while (end > line && strchr(" \t\x1A", end[-1])) {
        end--;
    }
    *end = '\0';
    for (char *tab = strchr(line, '\t'); tab; tab = strchr(tab, '\t')) {
        *tab = ' ';
    }
    return line;
}

static dg_status truncated(const checker *bdf, const char *where)
{
    return DG_FAIL(DG_ERR_FORMAT, "%s: the BDF font is truncated: it ends at line %zu, %s",
                   bdf->name, bdf->line, where);
}

static dg_status copy_lines(checker *bdf, char *rest)
{
    while (*rest && !bdf->ended && bdf->copy.status == DG_OK) {
        const char *line = take_line(&rest);
        bdf->line++;
        if (is_needless(line)) {
            continue;
        }
        /* A last line that ends nothing may be cut short, which is no damage of its own. */
        if (bdf->started && !*rest && !is_keyword(line, "ENDFONT") &&
            !is_keyword(line, "ENDCHAR")) {
            bdf->in_glyph = bdf->in_glyph || strncmp(line, "ENDFONT", strlen(line)) != 0;
            break;
        }
        dg_status status = copy_line(bdf, line);
        if (status != DG_OK) {
            return status;
        }
    }
    if (!bdf->started) {
        return DG_ERR_NOT_FOUND;
    }
    if (bdf->ended || bdf->copy.status != DG_OK) {
        return bdf->copy.status;
    }
    if (bdf->copy.glyphs == 0 || bdf->in_glyph) {
        return truncated(bdf, bdf->copy.glyphs ? "inside a glyph" : "before its glyphs");
    }
    return (long)bdf->copy.glyphs < bdf->promised
               ? truncated(bdf, "with fewer glyphs than CHARS says")
               : DG_OK;
}

static int as_rows(long number)
{
    return (int)dg_clamp64(number, INT16_MIN, INT16_MAX);
}

static dg_bdf_line declared_line(const checker *bdf)
{
    int bottom = as_rows(bdf->box[3]);
    return (dg_bdf_line){.known = true,
                         .ascent = bdf->has_ascent ? as_rows(bdf->ascent)
                                                   : dg_max(as_rows(bdf->box[1]) + bottom, 0),
                         .descent = bdf->has_descent ? as_rows(bdf->descent) : dg_max(-bottom, 0)};
}

/* Spares a large file of another kind a second copy. */
static bool may_be_bdf(dg_input *input)
{
    const uint8_t *start = NULL;
    return dg_input_peek(input, &start, 1) == 1 && *start != '\0' && strchr("SC# \t\r\n", *start);
}

dg_status dg_bdf_tidy(dg_font_bytes *file, dg_bdf_line *line, const char *name)
{
    dg_input *input = NULL;
    dg_font_bytes text = {0};
    dg_status status = dg_input_open_memory(&input, file->bytes, file->size, name);
    if (status == DG_OK) {
        dg_input_decode_text(input);
        status = may_be_bdf(input)
                     ? dg_input_slurp(input, DG_FONT_MAX_BYTES, &text.bytes, &text.size)
                     : DG_ERR_NOT_FOUND;
    }
    dg_input_close(input);
    if (status != DG_OK) {
        return status == DG_ERR_FORMAT ? DG_ERR_NOT_FOUND : status;
    }
    checker bdf = {.name = name, .copy.name = name};
    status = copy_lines(&bdf, (char *)text.bytes);
    free(text.bytes);
    *line = declared_line(&bdf);
    return dg_bdf_finish(&bdf.copy, status, file);
}
