/* A font as C source. Nothing that a user wrote reaches it but the checked symbol: characters
 * appear as U+XXXX, beside themselves only if they are ASCII letters or digits. */
#include "core/os/output.h"
#include "core/os/symbol.h"
#include "core/status.h"
#include "core/text/lookup.h"
#include "fonts/file/char_set.h"
#include "fonts/file/pack.h"

#include <stdlib.h>
#include <string.h>

enum { BYTES_A_LINE = 12, PACKED_BYTES_A_LINE = 16, PAIRS_A_LINE = 16 };

/* `line` gets the ascent and descent to write. */
static dg_status build(dg_built_table *built, dg_font *line, const dg_font *font,
                       const dg_font_export_config *config, const char *name)
{
    *line = (dg_font){.ascent = font->ascent, .descent = font->descent};
    uint32_t *codes = NULL;
    size_t count = 0;
    dg_status status = dg_choose_chars(&codes, &count, font, config, name);
    if (status == DG_OK) {
        status = config->plain ? dg_table_gather(built, font, line, codes, count, name)
                               : dg_table_build(built, font, codes, count, name);
    }
    free(codes);
    if (status != DG_OK) {
        return status;
    }
    return config->pack ? dg_table_pack(built, name) : dg_table_make_plain(built, line, name);
}

static void print_label(dg_output *out, uint32_t code)
{
    bool plain = (code >= '0' && code <= '9') || ((code | 0x20) >= 'a' && (code | 0x20) <= 'z');
    dg_output_print(out, plain ? "/* U+%04X %c */\n" : "/* U+%04X%c*/\n", code,
                    plain ? (int)code : ' ');
}

static void print_dots(dg_output *out, const dg_built_table *built, const char *symbol)
{
    const dg_font_table *table = &built->table;
    const uint8_t *dots = table->dots;
    dg_output_print(out, "static const DG_FLASH uint8_t %s_dots[] = {\n", symbol);
    for (size_t i = 0; i < built->glyph_count; i++) {
        size_t bytes = table->entries
                           ? DG_CANVAS_BYTES(table->entries[i].width, table->entries[i].height)
                           : dg_cell_bytes(table);
        dg_output_print(out, "    ");
        for (size_t at = 0; at < bytes; at++) {
            bool full = (at + 1) % BYTES_A_LINE == 0 && at + 1 < bytes;
            dg_output_print(out, full ? "0x%02X,\n    " : "0x%02X, ", *dots++);
        }
        print_label(out, built->codes[i]);
    }
    dg_output_print(out, "%s};\n\n", built->dot_bytes ? "" : "    0,\n");
}

static void print_packed(dg_output *out, const dg_built_table *built, const char *symbol)
{
    dg_output_print(out, "static const DG_FLASH uint8_t %s_dots[] = {", symbol);
    for (size_t at = 0; at < built->dot_bytes; at++) {
        dg_output_print(out, at % PACKED_BYTES_A_LINE ? " 0x%02X," : "\n    0x%02X,",
                        built->dots[at]);
    }
    dg_output_print(out, "\n};\n\n");
}

static void print_ranges(dg_output *out, const dg_font_table *table, const char *symbol)
{
    dg_output_print(out, "static const DG_FLASH dg_font_range %s_ranges[] = {\n", symbol);
    for (size_t i = 0; i < table->range_count; i++) {
        const dg_font_range *range = &table->ranges[i];
        dg_output_print(out, "    {0x%04X, %d, %d},\n", range->first, range->count, range->index);
    }
    dg_output_print(out, "};\n\n");
}

static void print_entries(dg_output *out, const dg_built_table *built, const char *symbol)
{
    dg_output_print(out,
                    "/* offset, width, height, advance, left, top, kern_row, kern_column */\n");
    dg_output_print(out, "static const DG_FLASH dg_font_entry %s_entries[] = {\n", symbol);
    for (size_t i = 0; i < built->glyph_count; i++) {
        const dg_font_entry *entry = &built->entries[i];
        dg_output_print(out, "    {%u, %d, %d, %d, %d, %d, %d, %d}, ", entry->offset, entry->width,
                        entry->height, entry->advance, entry->left, entry->top, entry->kern_row,
                        entry->kern_column);
        print_label(out, built->codes[i]);
    }
    dg_output_print(out, "};\n\n");
}

static void print_kerning(dg_output *out, const dg_built_table *built, const char *symbol)
{
    size_t columns = built->table.kern_columns;
    dg_output_print(out, "static const DG_FLASH int8_t %s_kerning[] = {", symbol);
    for (size_t i = 0; i < built->kern_rows * columns; i++) {
        dg_output_print(out, i % columns % PAIRS_A_LINE ? " %2d," : "\n    %2d,",
                        built->kerning[i]);
    }
    dg_output_print(out, "\n};\n\n");
}

static void print_table(dg_output *out, const dg_font_table *table, const char *symbol)
{
    dg_output_print(out, "static const dg_font_table %s_table = {\n", symbol);
    if (table->ranges) {
        dg_output_print(out, "    .ranges = %s_ranges,\n", symbol);
    }
    dg_output_print(out, "    .dots = %s_dots,\n", symbol);
    if (table->entries) {
        dg_output_print(out, "    .entries = %s_entries,\n", symbol);
    }
    if (table->kerning) {
        dg_output_print(out, "    .kerning = %s_kerning,\n", symbol);
    }
    if (table->ranges) {
        dg_output_print(out, "    .range_count = %d,\n", table->range_count);
    }
    if (table->kerning) {
        dg_output_print(out, "    .kern_columns = %d,\n", table->kern_columns);
    }
    if (table->decoder) {
        dg_output_print(out, "    .decoder = &dg_font_packed,\n");
    } else if (!table->entries) {
        dg_output_print(out,
                        "    .cell_width = %d,\n    .cell_height = %d,\n    .cell_advance = %d,\n",
                        table->cell_width, table->cell_height, table->cell_advance);
    }
    dg_output_print(out, "};\n\n");
}

/* The line that makes firmware link as much of the layout as these glyphs can need, and no more. */
static const char *typeset_line(const dg_built_table *built, const dg_font *font, bool composes)
{
    bool accented = false;
    for (size_t i = 0; i < built->glyph_count; i++) {
        const uint32_t code = built->codes[i];
        if (dg_char_kind_in_any_script(code) != dg_char_kind_of(code)) {
            return "    .typeset = dg_font_typeset,\n";
        }
        accented = accented || dg_base_letter(code) != code;
    }
    if (accented && composes) {
        return "    .typeset = dg_font_typeset_accents,\n";
    }
    if (!dg_table_is_plain(built, font)) {
        return "    .typeset = dg_font_typeset_basic,\n";
    }
    return built->table.entries ? "    .typeset = dg_font_typeset_plain,\n" : "";
}

static size_t flash_bytes(const dg_built_table *built)
{
    enum { FONT_AND_TABLE_BYTES = 52 }; /* With pointers of 32 bits. */
    const dg_font_table *table = &built->table;
    return FONT_AND_TABLE_BYTES + built->dot_bytes + table->range_count * sizeof *table->ranges +
           (table->entries ? built->glyph_count * sizeof *table->entries : 0) +
           (table->kerning ? built->kern_rows * table->kern_columns : 0);
}

static void print_font(dg_output *out, const dg_built_table *built, const dg_font *font,
                       const char *symbol, bool composes)
{
    const dg_font_table *table = &built->table;
    dg_output_print(out,
                    "/* Generated by dotglass: %zu glyphs, in lines of %d dots.\n"
                    " * The licence of the font that they came from applies to them. */\n"
                    "/* clang-format off */\n"
                    "#include <dotglass/font.h>\n\n"
                    "/* Declare this wherever you draw with the font. */\n"
                    "extern const dg_font %s;\n\n",
                    built->glyph_count, font->ascent + font->descent, symbol);
    if (table->decoder) {
        print_packed(out, built, symbol);
    } else {
        print_dots(out, built, symbol);
        print_ranges(out, table, symbol);
    }
    if (table->entries) {
        print_entries(out, built, symbol);
    }
    if (table->kerning) {
        print_kerning(out, built, symbol);
    }
    print_table(out, table, symbol);
    dg_output_print(out,
                    "const dg_font %s = {\n    .format = %d,\n    .ascent = %d,\n"
                    "    .descent = %d,\n%s    .table = &%s_table,\n};\n",
                    symbol, table->decoder ? DG_FONT_FORMAT_PACKED : DG_FONT_FORMAT, font->ascent,
                    font->descent, typeset_line(built, font, composes), symbol);
}

dg_status dg_font_export_with(const dg_font *font, const char *path,
                              const dg_font_export_config *config)
{
    static const dg_font_export_config usual = {0};
    config = config ? config : &usual;
    dg_status status = DG_CHECK_SIZE(config);
    if (status != DG_OK) {
        return status;
    }
    if (!path) {
        return DG_FAIL(DG_ERR_ARG, "cannot export a font: the path is NULL");
    }
    char made[DG_SYMBOL_BYTES];
    const char *symbol = config->symbol;
    if (!symbol) {
        dg_symbol_from_path(made, path, "font");
        symbol = made;
    }
    dg_built_table built = {0};
    dg_font line = {0};
    dg_output *out = NULL;
    status = dg_font_check(font);
    if (status == DG_OK) {
        status = dg_symbol_check(symbol);
    }
    if (status == DG_OK) {
        status =
            build(&built, &line, font, config, strcmp(path, "-") == 0 ? "standard output" : path);
    }
    if (status == DG_OK) {
        status = dg_output_open(&out, path);
    }
    if (status == DG_OK) {
        print_font(out, &built, &line, symbol, !config->plain);
        status = dg_output_finish(out);
    }
    if (config->bytes) {
        *config->bytes = status == DG_OK ? flash_bytes(&built) : 0;
    }
    dg_table_free(&built);
    return status;
}

dg_status dg_font_export(const dg_font *font, const char *path, const char *symbol,
                         const char *chars)
{
    return dg_font_export_with(font, path,
                               &(dg_font_export_config){.symbol = symbol, .chars = chars});
}
