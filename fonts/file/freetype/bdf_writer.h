/* BDF text for FreeType, as the BDF and PSF readers write it. */
#ifndef DG_FONTS_BDF_WRITER_H
#define DG_FONTS_BDF_WRITER_H

#include "fonts/file/freetype/font_bytes.h"

/* Start it from zeros and a name. After a failure it takes no more, and keeps the status. */
typedef struct dg_bdf_writer {
    const char *name;
    dg_font_bytes text;
    size_t capacity, glyphs;
    size_t count_at; /* Where the number of CHARS goes, which is known only at the end. */
    dg_status status;
} dg_bdf_writer;

void dg_bdf_write_line(dg_bdf_writer *writer, const char *line);

/* For lines of up to 255 bytes in all. */
void dg_bdf_print(dg_bdf_writer *writer, const char *format, ...) DG_PRINTF(2, 3);

/* Writes STARTCHAR, and CHARS before the first. */
void dg_bdf_start_glyph(dg_bdf_writer *writer);

/* Ends the font and puts it in the place of `file`, unless `status` or the writer has failed. */
dg_status dg_bdf_finish(dg_bdf_writer *writer, dg_status status, dg_font_bytes *file);

#endif
