#include "core/text/unicode.h"

uint32_t dg_utf8_next(const char **text)
{
    const uint8_t *at = (const uint8_t *)*text;
    uint32_t code = *at++;
    if (code >= 0x80) {
        /* The second byte's range rules out overlong forms, surrogates and codes too high. */
        unsigned least = code == 0xE0 ? 0xA0 : code == 0xF0 ? 0x90 : 0x80;
        unsigned most = code == 0xED ? 0x9F : code == 0xF4 ? 0x8F : 0xBF;
        unsigned more = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : 1;
        if (code >= 0xC2 && code <= 0xF4) {
            code &= 0x3Fu >> more;
            for (; more > 0 && *at >= least && *at <= most; more--) {
                code = code << 6 | (*at++ & 0x3Fu);
                least = 0x80;
                most = 0xBF;
            }
        }
        if (more > 0) {
            code = DG_REPLACEMENT;
        }
    }
    *text = (const char *)at;
    return code;
}
