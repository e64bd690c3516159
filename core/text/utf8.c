#include "core/text/unicode.h"

/* Two bytes are enough to rule out overlong forms, surrogates and codes too high. */
static bool may_start_with(uint_fast8_t lead, const uint8_t *second)
{
    return lead >= 0xC2 && lead <= 0xF4 && (*second < 0xA0 ? lead != 0xE0 : lead != 0xED) &&
           (*second < 0x90 ? lead != 0xF0 : lead != 0xF4);
}

uint32_t dg_utf8_next(const char **text)
{
    const uint8_t *at = (const uint8_t *)*text;
    uint_fast8_t lead = *at++;
    uint32_t code = lead;
    if (may_start_with(lead, at)) {
        code = lead & (lead < 0xF0 ? 0x1FU : 0x07U);
        /* The lead starts with a 1 for each byte. Any that stay stand for bytes that never came. */
        while ((lead = (uint_fast8_t)(lead << 1)) & 0x80 && dg_continues_character((char)*at)) {
            code = code << 6 | (*at++ & 0x3FU);
        }
    }
    *text = (const char *)at;
    return lead & 0x80 ? DG_REPLACEMENT : code;
}
