/* Reading a packed font straight from flash. Most rows of a glyph are much like the row above, so
 * the font holds only the runs of dots that differ. A glyph therefore unpacks from the top, a band
 * of rows at a time. */
#include "core/text/packed.h"

#include "core/text/lookup.h"

#include <string.h>

static uint32_t number_at(const DG_FLASH uint8_t *bytes)
{
    return bytes[0] | (unsigned)bytes[1] << 8 | (uint32_t)bytes[2] << 16;
}

/* Each zero before the first 1 makes the number a bit longer. */
static unsigned read_number(dg_glyph_reader *reader, unsigned field)
{
    const unsigned order = reader->font_bytes[field];
    unsigned number = 0, mask = reader->bit;
    for (unsigned bits = order + 1; bits > 0; bits = number ? bits - 1 : bits + 1) {
        number = number << 1 | ((*reader->packed & mask) != 0);
        mask >>= 1;
        if (mask == 0) {
            mask = 0x80;
            reader->packed++;
        }
    }
    reader->bit = (uint8_t)mask;
    return number - (1U << order);
}

static int unpack(dg_glyph_reader *reader, int first_row)
{
    const unsigned width = (unsigned)reader->glyph.width, stride = (width + 7) / 8;
    uint8_t *scratch = reader->scratch;
    if (first_row == 0) {
        memset(scratch, 0, stride);
        reader->last_row_at = 0;
        reader->changed = false;
        reader->run = read_number(reader, DG_PACKED_SAME); /* Only this one may be empty. */
    }
    int row = first_row;
    for (unsigned at = 0; row < reader->glyph.height && at + stride <= DG_GLYPH_SCRATCH_BYTES;
         at += stride, row++) {
        for (unsigned i = 0; i < stride; i++) {
            scratch[at + i] = scratch[reader->last_row_at + i];
        }
        reader->last_row_at = (uint8_t)at;
        for (unsigned x = 0; x < width;) {
            if (reader->run == 0) {
                reader->changed = !reader->changed;
                reader->run = read_number(reader, DG_PACKED_SAME + (unsigned)reader->changed) + 1;
            }
            const unsigned end = reader->run < width - x ? x + reader->run : width;
            reader->run -= end - x;
            for (; reader->changed && x < end; x++) {
                scratch[at + x / 8] = (uint8_t)(scratch[at + x / 8] ^ 0x80 >> x % 8);
            }
            x = end;
        }
    }
    return row - first_row;
}

static void read_metrics(dg_glyph_reader *reader, bool kerns)
{
    int metrics[DG_PACKED_KERN_ROW];
    for (unsigned field = DG_PACKED_WIDTH; field < DG_PACKED_KERN_ROW; field++) {
        const unsigned number = read_number(reader, field);
        metrics[field] = (int8_t)reader->font_bytes[DG_PACKED_USUAL_AT + field - DG_PACKED_WIDTH] +
                         (number % 2 ? -1 - (int)(number / 2) : (int)(number / 2));
    }
    dg_glyph *glyph = &reader->glyph;
    glyph->dots = NULL;
    glyph->width = (int16_t)metrics[DG_PACKED_WIDTH];
    glyph->height = (int16_t)metrics[DG_PACKED_HEIGHT];
    glyph->left = (int16_t)metrics[DG_PACKED_LEFT];
    glyph->top = (int16_t)(metrics[DG_PACKED_BOTTOM] + metrics[DG_PACKED_HEIGHT]);
    glyph->advance = (int16_t)(metrics[DG_PACKED_SPARE] + metrics[DG_PACKED_WIDTH]);
    if (kerns) {
        reader->kern_row = (int16_t)read_number(reader, DG_PACKED_KERN_ROW);
        reader->kern_column = (uint8_t)read_number(reader, DG_PACKED_KERN_COLUMN);
    }
    reader->unpack = unpack;
}

static bool find(const dg_font *font, uint32_t code, dg_glyph_reader *reader)
{
    const DG_FLASH uint8_t *bytes = reader->font_bytes = font->table->dots;
    const DG_FLASH uint8_t *row = bytes + DG_PACKED_INDEX_AT;
    for (size_t count = (size_t)number_at(bytes + DG_PACKED_BLOCKS_AT); count > 1;
         count -= count / 2) {
        const DG_FLASH uint8_t *middle = row + count / 2 * DG_PACKED_INDEX_ROW_BYTES;
        row = number_at(middle) <= code ? middle : row;
    }
    const DG_FLASH uint8_t *start = bytes + number_at(row + DG_PACKED_NUMBER_BYTES);
    const DG_FLASH uint8_t *end =
        bytes + number_at(row + DG_PACKED_INDEX_ROW_BYTES + DG_PACKED_NUMBER_BYTES);
    for (uint32_t here = number_at(row); start < end && here <= code; here++) {
        reader->packed = start;
        reader->bit = 0x80;
        here += read_number(reader, DG_PACKED_GAP);
        start += read_number(reader, DG_PACKED_LENGTH);
        if (here == code) {
            read_metrics(reader, font->table->kerning);
            return true;
        }
    }
    return false;
}

const struct dg_font_decoder dg_font_packed = {find};
