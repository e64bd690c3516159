/* From code points to a face's glyphs, whatever its own encoding. */
#include "core/arithmetic.h"
#include "core/os/out_of_memory.h"
#include "fonts/file/freetype/face.h"
#include "fonts/file/recode.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

#include FT_BDF_H
#include FT_WINFONTS_H

enum { MOST_CODES = 0x10000, SYMBOL_PAGE = 0xF000, EUC_BITS = 0x8080 };

/* X11 registries that iconv knows by another name. Some are EUC without its top bits. */
static const struct {
    const char *registry, *charset;
    unsigned two_byte_bits;
} aliases[] = {
    {"jisx0201", "SHIFT_JIS", 0},
    {"jisx0208", "EUC-JP", EUC_BITS},
    {"gb2312", "EUC-CN", EUC_BITS},
    {"ksc5601", "EUC-KR", EUC_BITS},
    {"big5", "BIG5", 0},
    {"gbk", "GBK", 0},
    {"tis620", "TIS-620", 0},
    {"viscii", "VISCII", 0},
    {"rawin", "CP1251", 0},
};

/* The code page of each character set that a Windows font's header can name. */
static const struct {
    uint8_t id;
    const char *charset;
} code_pages[] = {
    {FT_WinFNT_ID_CP874, "CP874"},   {FT_WinFNT_ID_CP932, "CP932"},
    {FT_WinFNT_ID_CP936, "CP936"},   {FT_WinFNT_ID_CP949, "CP949"},
    {FT_WinFNT_ID_CP950, "CP950"},   {FT_WinFNT_ID_CP1250, "CP1250"},
    {FT_WinFNT_ID_CP1251, "CP1251"}, {FT_WinFNT_ID_CP1252, "CP1252"},
    {FT_WinFNT_ID_CP1253, "CP1253"}, {FT_WinFNT_ID_CP1254, "CP1254"},
    {FT_WinFNT_ID_CP1255, "CP1255"}, {FT_WinFNT_ID_CP1256, "CP1256"},
    {FT_WinFNT_ID_CP1257, "CP1257"}, {FT_WinFNT_ID_CP1258, "CP1258"},
    {FT_WinFNT_ID_CP1361, "JOHAB"},  {FT_WinFNT_ID_MAC, "MACINTOSH"},
    {FT_WinFNT_ID_OEM, "CP437"},
};

static bool open_charset(iconv_t *converter, const char *charset)
{
    return dg_iconv_open(converter, "UTF-32BE", charset);
}

/* Tries REGISTRY-ENCODING (ISO8859-2, KOI8-R), then the encoding alone (microsoft-cp1251). */
static bool open_registry(iconv_t *converter, const char *registry, const char *encoding,
                          unsigned *two_byte_bits)
{
    for (size_t i = 0; i < DG_COUNT(aliases); i++) {
        if (strncasecmp(registry, aliases[i].registry, strlen(aliases[i].registry)) == 0) {
            *two_byte_bits = aliases[i].two_byte_bits;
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
        return dg_out_of_memory(face->name);
    }
    qsort(face->recoded, face->recoded_count, sizeof *face->recoded, by_code);
    return DG_OK;
}

/* False with errno 0 if the font names no character set. */
static bool open_own_charset(iconv_t *converter, FT_Face ft, unsigned *two_byte_bits)
{
    FT_WinFNT_HeaderRec header;
    const char *registry = NULL;
    const char *encoding = NULL;
    errno = 0;
    if (FT_IS_SFNT(ft)) {
        return open_charset(converter, "MACINTOSH");
    }
    if (FT_Get_WinFNT_Header(ft, &header) == 0) {
        for (size_t i = 0; i < DG_COUNT(code_pages); i++) {
            if (code_pages[i].id == header.charset) {
                return open_charset(converter, code_pages[i].charset);
            }
        }
        return false;
    }
    return FT_Get_BDF_Charset_ID(ft, &encoding, &registry) == 0 && registry && encoding &&
           *registry && open_registry(converter, registry, encoding, two_byte_bits);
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
    if (FT_IS_SFNT(face->ft) && charmap->encoding != FT_ENCODING_APPLE_ROMAN) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "%s: the font has no Unicode character map", face->name);
    }
    iconv_t converter;
    unsigned two_byte_bits = 0;
    if (open_own_charset(&converter, face->ft, &two_byte_bits)) {
        return recode(face, converter, two_byte_bits);
    }
    /* With no set that we know, as in most icon fonts, the font answers to its own numbers. */
    return errno == ENOMEM ? dg_out_of_memory(face->name) : DG_OK;
}

unsigned dg_face_index(const dg_face *face, uint32_t code)
{
    if (dg_face_is_tabular(face, code)) {
        return face->digits[code - '0'];
    }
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
