/* iconv, without its odd way of failing. */
#ifndef DG_FONTS_RECODE_H
#define DG_FONTS_RECODE_H

#include <errno.h>
#include <iconv.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* Sets errno on failure. A name with a slash is refused: "//IGNORE" would hide damage. */
static inline bool dg_iconv_open(iconv_t *converter, const char *to, const char *from)
{
    if (*from == '\0' || strchr(from, '/')) {
        errno = EINVAL;
        return false;
    }
    *converter = iconv_open(to, from);
    return (intptr_t)*converter != -1;
}

#endif
