#include "core/text/unicode.h"

uint32_t dg_utf8_next(const char **text)
{
    const uint8_t *at = (const uint8_t *)*text;
    uint32_t code = *at++;
    if (code >= 0x80) {
        /* `bits` are still to come. A byte is taken only if the code can still be in range, which
         * rules out overlong forms, surrogates and codes too high. */
        unsigned bits = code >= 0xF0 ? 18 : code >= 0xE0 ? 12 : 6;
        const uint32_t least = bits == 6 ? 0x80 : bits == 12 ? 0x800 : 0x10000;
        code -= bits == 6 ? 0xC0 : bits == 12 ? 0xE0 : 0xF0;
        for (code <<= bits; bits > 0; at++) {
            bits -= 6;
            code += (uint32_t)(*at & 0x3F) << bits;
            if (*at >> 6 != 2 || code < least || code > DG_LAST_CODE ||
                code >> 11 == 0xD800 >> 11) {
                code = DG_REPLACEMENT;
                break;
            }
        }
    }
    *text = (const char *)at;
    return code;
}
