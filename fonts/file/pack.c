/* Which code is shortest for each kind of number is found by packing with nothing written, and
 * tallying the cost in every order. That is done twice, as each glyph's stored length depends
 * on the other codes. */
#include "fonts/file/pack.h"

#include "core/arithmetic.h"
#include "core/os/out_of_memory.h"
#include "core/text/lookup.h"
#include "core/text/packed.h"

#include <stdlib.h>
#include <string.h>

enum { GLYPHS_A_BLOCK = 8, MOST_BYTES = (1 << 8 * DG_PACKED_NUMBER_BYTES) - 1 };

typedef struct packer {
    const dg_built_table *built;
    uint8_t header[DG_PACKED_BLOCKS_AT];
    uint64_t costs[DG_PACKED_FIELDS][DG_PACKED_MOST_ORDER + 1];
    uint8_t *bytes; /* NULL while it only counts. */
    size_t bit;
    bool overflows;
} packer;

static unsigned code_bits(size_t number, unsigned order)
{
    unsigned bits = order + 1;
    for (number = (number >> order) + 1; number > 1; number >>= 1) {
        bits += 2;
    }
    return bits;
}

static void put_number(packer *out, dg_packed_field field, size_t number)
{
    out->overflows |= number > DG_PACKED_MOST_NUMBER;
    for (unsigned order = 0; order <= DG_PACKED_MOST_ORDER; order++) {
        out->costs[field][order] += code_bits(number, order);
    }
    out->bit += code_bits(number, out->header[field]);
    number += (size_t)1 << out->header[field];
    for (size_t bit = out->bit - 1; out->bytes && number > 0; number >>= 1, bit--) {
        out->bytes[bit / 8] |= (uint8_t)((number & 1) << (7 - bit % 8));
    }
}

static void put_at(packer *out, size_t at, size_t number)
{
    for (size_t i = 0; out->bytes && i < DG_PACKED_NUMBER_BYTES; i++) {
        out->bytes[at + i] = (uint8_t)(number >> 8 * i);
    }
}

/* Counting from DG_PACKED_WIDTH. */
static int metric_of(const dg_font_entry *entry, int metric)
{
    const int metrics[DG_PACKED_METRICS] = {entry->width, entry->height, entry->left,
                                            entry->top - entry->height,
                                            entry->advance - entry->width};
    return metrics[metric];
}

static void put_runs(packer *out, const dg_glyph *glyph)
{
    bool changed = false;
    size_t run = 1; /* Runs are stored less one, and the first may be empty. */
    for (int y = 0; y < glyph->height; y++) {
        for (int x = 0; x < glyph->width; x++, run++) {
            const bool above = y > 0 && dg_glyph_dot(glyph, x, y - 1);
            if ((dg_glyph_dot(glyph, x, y) != above) != changed) {
                put_number(out, changed ? DG_PACKED_CHANGED : DG_PACKED_SAME, run - 1);
                changed = !changed;
                run = 0;
            }
        }
    }
    if (glyph->width > 0 && glyph->height > 0) {
        put_number(out, changed ? DG_PACKED_CHANGED : DG_PACKED_SAME, run - 1);
    }
}

/* All that follows a glyph's length. */
static void put_body(packer *out, const dg_font_entry *entry)
{
    for (int metric = 0; metric < DG_PACKED_METRICS; metric++) {
        const int off = metric_of(entry, metric) - (int8_t)out->header[DG_PACKED_USUAL_AT + metric];
        put_number(out, (dg_packed_field)(DG_PACKED_WIDTH + metric),
                   (size_t)(off < 0 ? -2 * off - 1 : 2 * off));
    }
    if (out->built->table.kerning) {
        put_number(out, DG_PACKED_KERN_ROW, entry->kern_row);
        put_number(out, DG_PACKED_KERN_COLUMN, entry->kern_column);
    }
    const dg_glyph glyph = dg_entry_glyph(&out->built->table, entry);
    put_runs(out, &glyph);
}

static void put_glyph(packer *out, const dg_font_entry *entry, size_t gap)
{
    const size_t start = out->bit;
    put_number(out, DG_PACKED_GAP, gap);
    packer trial = *out;
    trial.bytes = NULL;
    put_body(&trial, entry);
    size_t length = (trial.bit - start) / 8; /* It counts its own code too. */
    while (trial.bit - start + code_bits(length, out->header[DG_PACKED_LENGTH]) > 8 * length) {
        length++;
    }
    put_number(out, DG_PACKED_LENGTH, length);
    put_body(out, entry);
    out->bit = start + 8 * length;
}

/* The first glyph of the next block. */
static size_t block_end(const dg_built_table *built, size_t first)
{
    size_t end = first + 1;
    while (end < built->glyph_count && end - first < GLYPHS_A_BLOCK &&
           built->codes[end] - built->codes[end - 1] <= DG_PACKED_MOST_NUMBER) {
        end++;
    }
    return end;
}

/* Returns the font's size. */
static size_t put_font(packer *out)
{
    const dg_built_table *built = out->built;
    size_t blocks = 0, row = DG_PACKED_INDEX_AT;
    for (size_t first = 0; first < built->glyph_count; first = block_end(built, first)) {
        blocks++;
    }
    put_at(out, DG_PACKED_BLOCKS_AT, blocks);
    out->bit = 8 * (row + (blocks + 1) * DG_PACKED_INDEX_ROW_BYTES);
    for (size_t i = 0; i < built->glyph_count; row += DG_PACKED_INDEX_ROW_BYTES) {
        uint32_t next = built->codes[i];
        put_at(out, row, next);
        put_at(out, row + DG_PACKED_NUMBER_BYTES, out->bit / 8);
        for (const size_t end = block_end(built, i); i < end; next = built->codes[i++] + 1) {
            put_glyph(out, &built->entries[i], built->codes[i] - next);
        }
    }
    put_at(out, row + DG_PACKED_NUMBER_BYTES, out->bit / 8);
    return out->bit / 8;
}

static void choose_usual_metrics(packer *out)
{
    for (int metric = 0; metric < DG_PACKED_METRICS; metric++) {
        size_t counts[UINT8_MAX + 1] = {0};
        uint8_t *usual = &out->header[DG_PACKED_USUAL_AT + metric];
        for (size_t i = 0; i < out->built->glyph_count; i++) {
            const uint8_t value =
                (uint8_t)dg_clamp(metric_of(&out->built->entries[i], metric), INT8_MIN, INT8_MAX);
            *usual = ++counts[value] > counts[*usual] ? value : *usual;
        }
    }
}

static void choose_orders(packer *out)
{
    memset(out->costs, 0, sizeof out->costs);
    put_font(out);
    for (size_t field = 0; field < DG_PACKED_FIELDS; field++) {
        for (unsigned order = 0; order <= DG_PACKED_MOST_ORDER; order++) {
            if (out->costs[field][order] < out->costs[field][out->header[field]]) {
                out->header[field] = (uint8_t)order;
            }
        }
    }
}

dg_status dg_table_pack(dg_built_table *built, const char *name)
{
    packer out = {.built = built};
    choose_usual_metrics(&out);
    choose_orders(&out);
    choose_orders(&out);
    out.overflows = false;
    const size_t size = put_font(&out);
    if (out.overflows || size > MOST_BYTES) {
        return DG_FAIL(DG_ERR_LIMIT, "%s: the font is too large to pack; keep fewer characters",
                       name);
    }
    out.bytes = calloc(size, 1);
    if (!out.bytes) {
        return dg_out_of_memory(name);
    }
    memcpy(out.bytes, out.header, sizeof out.header);
    put_font(&out);
    free(built->dots);
    built->dot_bytes = built->dot_capacity = size;
    built->table = (dg_font_table){.dots = built->dots = out.bytes,
                                   .kerning = built->table.kerning,
                                   .kern_columns = built->table.kern_columns,
                                   .decoder = &dg_font_packed};
    return DG_OK;
}
