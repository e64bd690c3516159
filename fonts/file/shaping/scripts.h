/* Which text is shaped, and whether this build can do that. */
#ifndef DG_FONTS_SCRIPTS_H
#define DG_FONTS_SCRIPTS_H

#include <dotglass/status.h>

#if defined(DG_HAVE_HARFBUZZ) && defined(DG_HAVE_FRIBIDI)
#define DG_HAVE_SHAPING
#endif

/* Hebrew to Myanmar, Khmer, and the presentation forms of Hebrew and Arabic. */
static inline bool dg_is_complex(uint32_t code)
{
    return (code >= 0x590 && code <= 0x109F) || (code >= 0x1780 && code <= 0x17FF) ||
           (code >= 0xFB1D && code <= 0xFDFF) || (code >= 0xFE70 && code <= 0xFEFC);
}

#endif
