#include "fonts/file/table_builder.h"

#include "core/arithmetic.h"
#include "core/os/out_of_memory.h"
#include "core/text/lookup.h"
#include "fonts/file/file_font.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_CLASSES = UINT8_MAX + 1 };

static void set_dot(uint8_t *rows, int width, int x, int y)
{
    rows[DG_CANVAS_BYTES(width, y) + (size_t)x / 8] |= (uint8_t)(0x80 >> x % 8);
}

/* Draws `glyph` into blank rows, `width` wide, with its top left at `at`. */
static void copy_dots(uint8_t *rows, int width, dg_point at, const dg_glyph *glyph)
{
    for (int y = 0; y < glyph->height; y++) {
        for (int x = 0; x < glyph->width; x++) {
            if (dg_glyph_dot(glyph, x, y)) {
                set_dot(rows, width, at.x + x, at.y + y);
            }
        }
    }
}

static bool make_room(dg_built_table *built, size_t bytes)
{
    if (built->dot_bytes + bytes >= built->dot_capacity) {
        size_t capacity = 2 * (built->dot_bytes + bytes) + 1024;
        uint8_t *larger = realloc(built->dots, capacity);
        if (!larger) {
            return false;
        }
        built->dots = larger;
        built->dot_capacity = capacity;
    }
    memset(built->dots + built->dot_bytes, 0, bytes);
    return true;
}

static void add_code(dg_built_table *built, uint32_t code)
{
    size_t index = built->glyph_count++;
    if (index == 0 || built->codes[index - 1] + 1 != code) {
        built->ranges[built->table.range_count++] = (dg_font_range){code, 0, (uint16_t)index};
    }
    built->ranges[built->table.range_count - 1].count++;
    built->codes[index] = code;
}

dg_status dg_table_check_glyph(uint32_t code, const dg_glyph *glyph, const char *name)
{
    if (glyph->width != (uint8_t)glyph->width || glyph->height != (uint8_t)glyph->height ||
        glyph->advance != (uint8_t)glyph->advance || glyph->left != (int8_t)glyph->left) {
        return DG_FAIL(DG_ERR_LIMIT,
                       "%s: U+%04X is too large for a static font, whose limit is 255 dots a side; "
                       "use a smaller size",
                       name, code);
    }
    return DG_OK;
}

static dg_status add_glyph(dg_built_table *built, uint32_t code, const dg_glyph *glyph,
                           const char *name)
{
    dg_font_entry entry = {.offset = (uint32_t)built->dot_bytes,
                           .width = (uint8_t)glyph->width,
                           .height = (uint8_t)glyph->height,
                           .advance = (uint8_t)glyph->advance,
                           .left = (int8_t)glyph->left,
                           .top = glyph->top};
    dg_status status = dg_table_check_glyph(code, glyph, name);
    if (status != DG_OK) {
        return status;
    }
    if (built->glyph_count == UINT16_MAX) {
        return DG_FAIL(DG_ERR_LIMIT, "%s: a static font holds at most %d glyphs; keep fewer", name,
                       UINT16_MAX);
    }
    size_t bytes = DG_CANVAS_BYTES(glyph->width, glyph->height);
    if (!make_room(built, bytes)) {
        return dg_out_of_memory(name);
    }
    copy_dots(built->dots + built->dot_bytes, glyph->width, (dg_point){0, 0}, glyph);
    built->dot_bytes += bytes;
    built->entries[built->glyph_count] = entry;
    add_code(built, code);
    return DG_OK;
}

/* Spares a large font the square of its glyph count: few glyphs start a pair. */
static bool may_start_pair(const dg_font *font, uint32_t code)
{
    const dg_font_chain *chain = dg_as_chain(font);
    if (chain) {
        return may_start_pair(chain->first, code) || may_start_pair(chain->fallback, code);
    }
    if (font->kerning) {
        return !dg_file_font_never_kerns(font, code);
    }
    return font->table && font->table->kerning;
}

/* Returns the class of the candidate that follows the `*count` classes, adding it if it is new. */
static size_t classify(const int8_t *classes, size_t *count, size_t length)
{
    size_t found = 0;
    while (found < *count &&
           memcmp(classes + found * length, classes + *count * length, length) != 0) {
        found++;
    }
    *count += found == *count;
    return found;
}

/* Gives glyphs that kern alike as a pair's first one row. Row 0 stays all zeros. */
static bool gather_rows(dg_built_table *built, const dg_font *font, int8_t *rows)
{
    size_t count = built->glyph_count;
    built->kern_rows = 1;
    for (size_t first = 0; first < count && built->kern_rows <= MOST_CLASSES; first++) {
        if (!may_start_pair(font, built->codes[first])) {
            continue;
        }
        for (size_t second = 0; second < count; second++) {
            int dots = dg_font_kern(font, built->codes[first], built->codes[second]);
            if (dots < INT8_MIN || dots > INT8_MAX) {
                return false;
            }
            rows[built->kern_rows * count + second] = (int8_t)dots;
        }
        built->entries[first].kern_row = (uint8_t)classify(rows, &built->kern_rows, count);
    }
    return built->kern_rows <= MOST_CLASSES;
}

static bool gather_columns(dg_built_table *built, const int8_t *rows, int8_t *columns)
{
    size_t height = built->kern_rows;
    size_t count = 0;
    for (size_t second = 0; second < built->glyph_count; second++) {
        for (size_t row = 0; row < height; row++) {
            columns[count * height + row] = rows[row * built->glyph_count + second];
        }
        built->entries[second].kern_column = (uint8_t)classify(columns, &count, height);
        if (count > MOST_CLASSES) {
            return false;
        }
    }
    for (size_t row = 0; row < height; row++) {
        for (size_t column = 0; column < count; column++) {
            built->kerning[row * count + column] = columns[column * height + row];
        }
    }
    built->table.kern_columns = (uint16_t)count;
    built->table.kerning = height > 1 ? built->kerning : NULL;
    return true;
}

static dg_status add_kerning(dg_built_table *built, const dg_font *font, const char *name)
{
    int8_t *rows = calloc(MOST_CLASSES + 1, built->glyph_count + 1);
    int8_t *columns = malloc((MOST_CLASSES + 1) * (size_t)MOST_CLASSES);
    built->kerning = malloc(MOST_CLASSES * (size_t)MOST_CLASSES);
    dg_status status = rows && columns && built->kerning ? DG_OK : dg_out_of_memory(name);
    if (status == DG_OK &&
        !(gather_rows(built, font, rows) && gather_columns(built, rows, columns))) {
        status =
            DG_FAIL(DG_ERR_LIMIT,
                    "%s: the kerning is too varied for a static font; keep fewer characters", name);
    }
    free(rows);
    free(columns);
    return status;
}

/* Widens the glyph's advance, and heightens the line, until they hold its dots. */
static void keep_apart(dg_glyph *glyph, dg_font *line)
{
    const int overhang = dg_max(-glyph->left, 0);
    glyph->left = (int16_t)(glyph->left + overhang);
    glyph->advance = (int16_t)dg_max(glyph->advance + overhang, glyph->left + glyph->width);
    line->ascent = (int16_t)dg_max(line->ascent, glyph->top);
    if (glyph->height) {
        line->descent = (int16_t)dg_max(line->descent, glyph->height - glyph->top);
    }
}

dg_status dg_table_gather(dg_built_table *built, const dg_font *font, dg_font *line,
                          const uint32_t *codes, size_t count, const char *name)
{
    *built = (dg_built_table){.ranges = calloc(count, sizeof *built->ranges),
                              .entries = calloc(count, sizeof *built->entries),
                              .codes = calloc(count, sizeof *built->codes)};
    dg_status status =
        built->ranges && built->entries && built->codes ? DG_OK : dg_out_of_memory(name);
    for (size_t i = 0; status == DG_OK && i < count; i++) {
        if (line && dg_char_kind_in_any_script(codes[i]) == DG_CHAR_MARK) {
            continue;
        }
        dg_glyph glyph;
        uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
        status = codes[i] == DG_REPLACEMENT ? dg_font_placeholder(font, &glyph, scratch)
                                            : dg_font_glyph(font, codes[i], &glyph, scratch);
        if (status == DG_OK) {
            if (line) {
                keep_apart(&glyph, line);
            }
            status = add_glyph(built, codes[i], &glyph, name);
        } else if (status == DG_ERR_NOT_FOUND) {
            status = DG_OK;
        }
    }
    built->table.ranges = built->ranges;
    built->table.entries = built->entries;
    built->table.dots = built->dots;
    return status;
}

dg_status dg_table_build(dg_built_table *built, const dg_font *font, const uint32_t *codes,
                         size_t count, const char *name)
{
    dg_status status = dg_table_gather(built, font, NULL, codes, count, name);
    return status == DG_OK ? add_kerning(built, font, name) : status;
}

bool dg_table_is_plain(const dg_built_table *built, const dg_font *font)
{
    for (size_t i = 0; i < built->glyph_count; i++) {
        const dg_font_entry *entry = &built->entries[i];
        if (entry->left < 0 || entry->left + entry->width > entry->advance ||
            entry->top > font->ascent ||
            (entry->height && entry->height - entry->top > font->descent) ||
            dg_char_kind_of(built->codes[i]) == DG_CHAR_MARK) {
            return false;
        }
    }
    return built->codes[0] == ' ' && !built->table.kerning;
}

/* The cell that holds every glyph of a plain font of ASCII; empty if the table makes none. */
static dg_rect common_cell(const dg_built_table *built, const dg_font *font)
{
    dg_rect cell = {0};
    for (size_t i = 0; i < built->glyph_count; i++) {
        const dg_font_entry *entry = &built->entries[i];
        bool ascii = built->codes[i] < 0x80 || built->codes[i] == DG_REPLACEMENT;
        if (!ascii || entry->advance != built->entries[0].advance) {
            return (dg_rect){0};
        }
        cell.width = dg_max(cell.width, entry->left + entry->width);
        cell.height =
            dg_max(cell.height, entry->height ? font->ascent - entry->top + entry->height : 0);
    }
    return cell.height <= UINT8_MAX && dg_table_is_plain(built, font) ? cell : (dg_rect){0};
}

dg_status dg_table_make_plain(dg_built_table *built, const dg_font *font, const char *name)
{
    dg_rect cell = common_cell(built, font);
    size_t bytes = DG_CANVAS_BYTES(cell.width, cell.height);
    if (bytes == 0) {
        return DG_OK;
    }
    uint8_t *cells = calloc(built->glyph_count, bytes);
    if (!cells) {
        return dg_out_of_memory(name);
    }
    for (size_t i = 0; i < built->glyph_count; i++) {
        dg_glyph glyph = dg_entry_glyph(&built->table, &built->entries[i]);
        int top = font->ascent - glyph.top;
        copy_dots(cells + i * bytes, cell.width, (dg_point){glyph.left, top}, &glyph);
    }
    free(built->dots);
    built->table.dots = built->dots = cells;
    built->dot_bytes = built->dot_capacity = built->glyph_count * bytes;
    built->table.entries = NULL;
    built->table.cell_width = (uint8_t)cell.width;
    built->table.cell_height = (uint8_t)cell.height;
    built->table.cell_advance = built->entries[0].advance;
    return DG_OK;
}

void dg_table_free(dg_built_table *built)
{
    free(built->ranges);
    free(built->entries);
    free(built->codes);
    free(built->dots);
    free(built->kerning);
}
