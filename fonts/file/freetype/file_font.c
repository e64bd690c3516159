/* A dg_font over a FreeType face. Rendering is slow and layout asks for the same glyphs again and
 * again, so rendered glyphs are kept in a cache of bounded size. */
#include "fonts/file/file_font.h"

#include "core/os/out_of_memory.h"
#include "fonts/file/freetype/face.h"
#include "fonts/file/shaping/shaper.h"
#include "fonts/file/table_builder.h"

#include <stdlib.h>
#include <string.h>

enum { BUCKETS = 2048, CODE_SLOTS = 512, PAIR_SLOTS = 1024 };
enum { USUAL_CACHE_BYTES = 1 << 20, LARGEST_TABLE_LINE = 255 };

/* The cache knows a shaped glyph, which has no code point, by its index past this. */
#define FIRST_INDEX (DG_LAST_CODE + 1)

typedef struct cached_glyph {
    struct cached_glyph *next_in_bucket, *newer;
    uint32_t code;
    dg_glyph glyph;
    uint8_t *dots;
} cached_glyph;

typedef struct {
    uint32_t code, index;
    bool starts_pair;
} cached_code;

typedef struct {
    uint32_t first, second;
    int dots;
} cached_pair;

typedef struct {
    dg_font font;
    dg_face face;
    dg_shaper shaper;
    dg_built_table latin1; /* Rendered at the start, so that it draws as a static font does. */
    cached_glyph *buckets[BUCKETS], *oldest, *newest;
    size_t cached_bytes, cache_limit;
    cached_code codes[CODE_SLOTS];
    cached_pair pairs[PAIR_SLOTS];
    char name[];
} file_font;

static size_t cost(const dg_glyph *glyph)
{
    return sizeof(cached_glyph) + DG_CANVAS_BYTES(glyph->width, glyph->height);
}

static void shrink_cache(file_font *self, size_t bytes)
{
    while (self->oldest && self->cached_bytes > bytes) {
        cached_glyph *oldest = self->oldest;
        cached_glyph **link = &self->buckets[oldest->code % BUCKETS];
        while (*link != oldest) {
            link = &(*link)->next_in_bucket;
        }
        *link = oldest->next_in_bucket;
        self->oldest = oldest->newer;
        self->cached_bytes -= cost(&oldest->glyph);
        free(oldest->dots);
        free(oldest);
    }
}

static dg_status render_into_cache(file_font *self, uint32_t code, dg_glyph *glyph)
{
    unsigned index = code >= FIRST_INDEX ? code - FIRST_INDEX : dg_face_index(&self->face, code);
    uint8_t *dots = NULL;
    dg_status status = index ? dg_face_render(&self->face, index, glyph, &dots) : DG_ERR_NOT_FOUND;
    if (status != DG_OK) {
        return status;
    }
    if (dg_face_is_tabular(&self->face, code)) {
        glyph->left = (int16_t)(glyph->left + (self->face.digit_advance - glyph->advance) / 2);
        glyph->advance = (int16_t)self->face.digit_advance;
    }
    cached_glyph *entry = malloc(sizeof *entry);
    if (!entry) {
        free(dots);
        return dg_out_of_memory(self->name);
    }
    shrink_cache(self, self->cache_limit > cost(glyph) ? self->cache_limit - cost(glyph) : 0);
    cached_glyph **bucket = &self->buckets[code % BUCKETS];
    *entry = (cached_glyph){.next_in_bucket = *bucket, .code = code, .glyph = *glyph, .dots = dots};
    *bucket = entry;
    *(self->oldest ? &self->newest->newer : &self->oldest) = entry;
    self->newest = entry;
    self->cached_bytes += cost(glyph);
    return DG_OK;
}

static dg_status find_or_render(file_font *self, uint32_t code, dg_glyph *glyph)
{
    for (cached_glyph *at = self->buckets[code % BUCKETS]; at; at = at->next_in_bucket) {
        if (at->code == code) {
            *glyph = at->glyph;
            return DG_OK;
        }
    }
    return render_into_cache(self, code, glyph);
}

static dg_status file_glyph(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch)
{
    (void)scratch;
    return code < FIRST_INDEX ? find_or_render((file_font *)font, code, glyph) : DG_ERR_NOT_FOUND;
}

dg_status dg_file_font_glyph_at(const dg_font *font, unsigned index, dg_glyph *glyph)
{
    *glyph = (dg_glyph){0};
    dg_status status = find_or_render((file_font *)font, FIRST_INDEX + index, glyph);
    return status == DG_ERR_NOT_FOUND ? DG_OK : status;
}

dg_shaper *dg_file_font_shaper(const dg_font *font)
{
    return font->glyph == file_glyph ? &((file_font *)font)->shaper : NULL;
}

static dg_status file_typeset(dg_canvas *canvas, int x, int y, const dg_font *font,
                              const char *text, dg_ink ink)
{
    dg_layout *layout = dg_layout_to_set_up(canvas, text, ink);
    if (layout) {
        dg_shaper_set_up(font, layout);
    }
    return dg_font_typeset(canvas, x, y, font, text, ink);
}

static cached_code look_up(file_font *self, uint32_t code)
{
    cached_code *slot = &self->codes[code % CODE_SLOTS];
    if (slot->code != code) {
        /* Kerning would make a reading's width depend on its digits again. */
        unsigned index =
            dg_face_is_tabular(&self->face, code) ? 0 : dg_face_index(&self->face, code);
        *slot = (cached_code){code, index, index && dg_face_starts_pair(&self->face, index)};
    }
    return *slot;
}

static int file_kerning(const dg_font *font, uint32_t first, uint32_t second)
{
    file_font *self = (file_font *)font;
    cached_code one = look_up(self, first);
    if (!one.starts_pair) {
        return 0;
    }
    cached_pair *pair = &self->pairs[(first * 37 + second) % PAIR_SLOTS];
    if (pair->first != first || pair->second != second) {
        unsigned other = look_up(self, second).index;
        int dots = other ? dg_face_kerning(&self->face, one.index, other) : 0;
        *pair = (cached_pair){first, second, dots};
    }
    return pair->dots;
}

/* Glyphs too large for a table stay with the cache, where the cost of their dots rules anyway. */
static dg_status render_latin1(file_font *self)
{
    if (self->font.ascent + self->font.descent > LARGEST_TABLE_LINE) {
        return DG_OK;
    }
    uint32_t codes[0x100];
    size_t count = 0;
    for (uint32_t code = ' '; code <= 0xFF; code = code == '~' ? 0xA0 : code + 1) {
        codes[count++] = code;
    }
    dg_status status = dg_table_build(&self->latin1, &self->font, codes, count, self->name);
    if (status == DG_OK && self->latin1.glyph_count > 0) {
        self->font.table = &self->latin1.table;
    }
    return status == DG_ERR_LIMIT ? DG_OK : status;
}

dg_status dg_file_font_open(const dg_font **font, dg_input *input, const dg_font_config *config)
{
    size_t name_size = strlen(dg_input_name(input)) + 1;
    file_font *self = calloc(1, sizeof *self + name_size);
    if (!self) {
        return dg_out_of_memory(dg_input_name(input));
    }
    memcpy(self->name, dg_input_name(input), name_size);
    self->font = (dg_font){.format = DG_FONT_FORMAT, .typeset = file_typeset, .glyph = file_glyph};
    self->shaper.face = &self->face;
    self->cache_limit = config->cache_bytes ? config->cache_bytes : USUAL_CACHE_BYTES;
    dg_status status = dg_face_open(&self->face, input, self->name, config);
    if (self->face.starts_pair || self->face.pair_table_count) {
        self->font.kerning = file_kerning;
    }
    if (status == DG_OK && config->tabular_digits) {
        status = dg_face_make_digits_tabular(&self->face);
    }
    if (status == DG_OK) {
        status = dg_face_line_height(&self->face, &self->font);
    }
    if (status == DG_OK) {
        status = render_latin1(self);
    }
    if (status != DG_OK) {
        dg_file_font_close(&self->font);
        return status;
    }
    shrink_cache(self, 0);
    *font = &self->font;
    return DG_OK;
}

void dg_file_font_close(const dg_font *font)
{
    if (font->glyph == file_glyph) {
        file_font *self = (file_font *)font;
        shrink_cache(self, 0);
        dg_table_free(&self->latin1);
        dg_shaper_free(&self->shaper);
        dg_face_close(&self->face);
        free(self);
    }
}

bool dg_file_font_never_kerns(const dg_font *font, uint32_t code)
{
    return font->glyph == file_glyph && !look_up((file_font *)font, code).starts_pair;
}

size_t dg_file_font_cached_bytes(const dg_font *font)
{
    return font->glyph == file_glyph ? ((const file_font *)font)->cached_bytes : 0;
}
