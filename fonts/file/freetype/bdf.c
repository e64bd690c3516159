#include "fonts/file/freetype/font_bytes.h"

#include <dotglass/font.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    size_t line;
    long width, height, rows; /* Of the glyph being read. */
    long promised, glyphs;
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

static dg_status check_line(checker *bdf, const char *line)
{
    if (!bdf->started) {
        bdf->started = is_keyword(line, "STARTFONT");
        return bdf->started ? DG_OK : DG_ERR_NOT_FOUND;
    }
    if (bdf->in_glyph) {
        return check_glyph_line(bdf, line);
    }
    if (is_keyword(line, "CHARS") && !read_numbers(line, &bdf->promised, 1)) {
        return damaged(bdf, "CHARS needs a number");
    }
    if (is_keyword(line, "STARTCHAR")) {
        bdf->in_glyph = true;
        bdf->has_box = false;
        bdf->width = bdf->height = bdf->rows = 0;
        if (++bdf->glyphs > bdf->promised) {
            return damaged(bdf, "it has more glyphs than its CHARS line says");
        }
    }
    bdf->ended = is_keyword(line, "ENDFONT");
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

/* Works in place: each line shrinks or stays, and the last can end where the NUL was. */
static dg_status tidy_lines(dg_font_bytes *text, const char *name)
{
    checker bdf = {.name = name};
    char *rest = (char *)text->bytes;
    text->size = 0;
    while (*rest && !bdf.ended) {
        const char *line = take_line(&rest);
        bdf.line++;
        if (*line == '\0' || *line == '#' || strncmp(line, "COMMENT", 7) == 0) {
            continue;
        }
        if (bdf.started && *rest == '\0' && !is_keyword(line, "ENDFONT")) {
            break;
        }
        dg_status status = check_line(&bdf, line);
        if (status != DG_OK) {
            return status;
        }
        size_t length = strlen(line);
        bool last = *rest == '\0';
        memmove(text->bytes + text->size, line, length);
        text->size += length;
        text->bytes[text->size++] = '\n';
        if (last) {
            break;
        }
    }
    if (bdf.started && !bdf.ended) {
        return DG_FAIL(DG_ERR_FORMAT, "%s: the BDF font is truncated: line %zu is not ENDFONT",
                       name, bdf.line);
    }
    return bdf.started ? DG_OK : DG_ERR_NOT_FOUND;
}

/* Spares a large file of another kind a second copy. */
static bool may_be_bdf(dg_input *input)
{
    const uint8_t *start = NULL;
    return dg_input_peek(input, &start, 1) == 1 && *start != '\0' && strchr("SC# \t\r\n", *start);
}

dg_status dg_bdf_tidy(dg_font_bytes *file, const char *name)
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
    free(file->bytes);
    *file = text;
    return tidy_lines(file, name);
}
