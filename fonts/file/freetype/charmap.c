/* From code points to a face's glyphs, whatever its own encoding. */
#include "core/os/names.h"
#include "core/os/out_of_memory.h"
#include "fonts/file/freetype/face.h"
#include "fonts/file/recode.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

#include FT_BDF_H

enum { MOST_CODES = 0x10000, SYMBOL_PAGE = 0xF000, EUC_BITS = 0x8080 };

/* X11 registries that iconv knows by another name. Two-byte ones are EUC without its top bits. */
static const struct {
    const char *registry, *charset;
} aliases[] = {
    {"jisx0201", "SHIFT_JIS"}, {"jisx0208", "EUC-JP"}, {"gb2312", "EUC-CN"}, {"ksc5601", "EUC-KR"}};

static bool open_charset(iconv_t *converter, const char *charset)
{
    return dg_iconv_open(converter, "UTF-32BE", charset);
}

/* Tries REGISTRY-ENCODING (ISO8859-2, KOI8-R), then the encoding alone (microsoft-cp1251). */
static bool open_registry(iconv_t *converter, const char *registry, const char *encoding,
                          unsigned *two_byte_bits)
{
    for (size_t i = 0; i < sizeof aliases / sizeof *aliases; i++) {
        if (strncasecmp(registry, aliases[i].registry, strlen(aliases[i].registry)) == 0) {
            *two_byte_bits = EUC_BITS;
            return open_charset(converter, aliases[i].charset);
        }
    }
    char charset[64];
    snprintf(charset, sizeof charset, "%s-%s", registry, encoding);
    return open_charset(converter, charset) ||
           (errno != ENOMEM && strlen(encoding) > 2 && open_charset(converter, encoding));
}

static uint32_t to_unicode(iconv_t converter, FT_ULong own)
{
    char in[2] = {(char)(own >> 8), (char)own};
    uint8_t out[4];
    char *from = own > 0xFF ? in : in + 1;
    char *to = (char *)out;
    size_t in_left = own > 0xFF ? 2 : 1;
    size_t out_left = sizeof out;
    iconv(converter, &from, &in_left, &to, &out_left);
    iconv(converter, NULL, NULL, &to, &out_left); /* Some code pages wait for an accent. */
    return in_left == 0 && out_left == 0 ? dg_big_endian(&(dg_font_bytes){out, 4}, 0, 4) : 0;
}

static int by_code(const void *one, const void *other)
{
    uint32_t first = ((const dg_code_pair *)one)->code;
    uint32_t second = ((const dg_code_pair *)other)->code;
    return (first > second) - (first < second);
}

/* Closes `converter`. */
static dg_status recode(dg_face *face, iconv_t converter, unsigned two_byte_bits)
{
    face->recoded = malloc(MOST_CODES * sizeof *face->recoded);
    FT_UInt index = 0;
    FT_ULong own = FT_Get_First_Char(face->ft, &index);
    while (face->recoded && index && own < MOST_CODES && face->recoded_count < MOST_CODES) {
        uint32_t code = to_unicode(converter, own > 0xFF ? own | two_byte_bits : own);
        if (code) {
            face->recoded[face->recoded_count++] = (dg_code_pair){code, index};
        }
        own = FT_Get_Next_Char(face->ft, own, &index);
    }
    iconv_close(converter);
    if (!face->recoded) {
        return dg_starved(face->name);
    }
    qsort(face->recoded, face->recoded_count, sizeof *face->recoded, by_code);
    return DG_OK;
}

/* A font that names no character set, such as a set of icons, is taken at its numbers. */
static bool names_no_charset(const char *registry, const char *encoding)
{
    return !registry || !encoding || !*registry || dg_same_name(registry, "FontSpecific") ||
           dg_same_name(encoding, "FontSpecific");
}

dg_status dg_face_map_codes(dg_face *face)
{
    FT_CharMap charmap = face->ft->charmap;
    if (!charmap) {
        return DG_FAIL(DG_ERR_FORMAT, "%s: the font has no character map", face->name);
    }
    if (charmap->encoding == FT_ENCODING_UNICODE || charmap->encoding == FT_ENCODING_MS_SYMBOL) {
        return DG_OK;
    }
    const char *registry = "apple";
    const char *encoding = "macintosh";
    if (FT_IS_SFNT(face->ft) && charmap->encoding != FT_ENCODING_APPLE_ROMAN) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "%s: the font has no Unicode character map", face->name);
    }
    if (!FT_IS_SFNT(face->ft) && (FT_Get_BDF_Charset_ID(face->ft, &encoding, &registry) != 0 ||
                                  names_no_charset(registry, encoding))) {
        return DG_OK;
    }
    iconv_t converter;
    unsigned two_byte_bits = 0;
    if (open_registry(&converter, registry, encoding, &two_byte_bits)) {
        return recode(face, converter, two_byte_bits);
    }
    if (errno == ENOMEM) {
        return dg_starved(face->name);
    }
    return DG_FAIL(DG_ERR_UNSUPPORTED,
                   "%s: the font's character set %s-%s is unknown; use an ISO10646-1 font",
                   face->name, registry, encoding);
}

unsigned dg_face_index(const dg_face *face, uint32_t code)
{
    if (face->recoded) {
        const dg_code_pair *pair = bsearch(&(dg_code_pair){.code = code}, face->recoded,
                                           face->recoded_count, sizeof *pair, by_code);
        return pair ? pair->index : 0;
    }
    unsigned index = FT_Get_Char_Index(face->ft, code);
    if (!index && code <= 0xFF && face->ft->charmap->encoding == FT_ENCODING_MS_SYMBOL) {
        index = FT_Get_Char_Index(face->ft, SYMBOL_PAGE + code);
    }
    return index;
}
