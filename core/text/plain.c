/* Text in a plain font, whose glyphs simply follow each other. It gives the layout's dots.
 *
 * Firmware links only the layers that it calls. Opening and painting a glyph serve both a single
 * character and a line; lines make an aligned text; and the anchor moves that. */
#include "core/draw/raster.h"
#include "core/text/job.h"

/* False if the character takes no room. */
DG_ALWAYS_INLINE bool open_glyph(const dg_text_job *job, uint32_t code, dg_glyph_reader *reader)
{
    const dg_char_kind kind = dg_char_kind_of(code);
    if (kind > DG_CHAR_SPACE) {
        return false;
    }
    const uint32_t stand_in = kind == DG_CHAR_SPACE ? ' ' : DG_REPLACEMENT;
    for (; !job->open(job->font, code, reader); code = stand_in) {
        if (code == stand_in) {
            return false;
        }
    }
    return true;
}

/* The job's line must show. Then the glyph is near enough for an int, if it touches the canvas; a
 * row past the end of a 16-bit one wraps to where nothing shows either. */
DG_ALWAYS_INLINE void paint(const dg_text_job *job, dg_glyph_reader *reader, dg_coord pen)
{
    const dg_glyph *glyph = &reader->glyph;
    const dg_coord x = pen + glyph->left;
    /* Widths are never negative, and an unsigned one is cheaper to widen. */
    if (x >= (uint16_t)job->canvas->width || x + (uint16_t)glyph->width <= 0) {
        return;
    }
    for (int row = 0, rows; row < glyph->height; row += rows) {
        rows = dg_read_rows(reader, row);
        const unsigned y = (unsigned)job->y + (unsigned)(job->font->ascent - glyph->top + row);
        dg_paint_glyph(job->canvas, (int)x, (int)y, glyph->dots, glyph->width, rows, job->ink);
    }
}

DG_ALWAYS_INLINE int pitch_of(const dg_font *font)
{
    return dg_max(font->ascent + font->descent, 1);
}

void dg_plain_character(dg_text_job *job)
{
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    dg_glyph_reader reader;
    reader.scratch = scratch;
    const bool is_tab = *job->text == '\t';
    if (open_glyph(job, is_tab ? ' ' : dg_utf8_next(&job->text), &reader)) {
        job->width = is_tab ? DG_SPACES_A_TAB * reader.glyph.advance : reader.glyph.advance;
        const dg_box *clip = &job->canvas->clip;
        if (!is_tab && job->y < clip->bottom && job->y > clip->top - pitch_of(job->font)) {
            paint(job, &reader, job->x);
        }
    }
}

/* Takes a line from the job's text, and returns where it leaves the pen. The pen stops at DG_FAR,
 * so a line that starts there is skipped with no glyph looked up. */
static dg_coord take_line(dg_text_job *job, dg_coord pen, bool draws)
{
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    dg_glyph_reader reader;
    reader.scratch = scratch;
    dg_coord tab_stop = pen;
    for (char byte; (byte = *job->text) != '\0';) {
        const uint32_t code = dg_utf8_next(&job->text);
        if (byte == '\n' || (byte == '\r' && *job->text != '\n')) {
            break;
        }
        if (pen >= DG_FAR || !open_glyph(job, byte == '\t' ? ' ' : code, &reader)) {
            continue;
        }
        if (byte == '\t') {
            while (tab_stop <= pen) {
                tab_stop += dg_max(DG_SPACES_A_TAB * reader.glyph.advance, 1);
            }
            pen = tab_stop;
        } else {
            if (draws) {
                paint(job, &reader, pen);
            }
            pen += reader.glyph.advance;
        }
    }
    return pen;
}

void dg_plain_measure(dg_text_job *job)
{
    while (*job->text) {
        const dg_coord width = take_line(job, 0, false);
        if (width > job->width) {
            job->width = width;
        }
    }
}

void dg_plain_draw(dg_text_job *job)
{
    while (*job->text && job->y < job->canvas->clip.bottom) {
        const dg_coord below = job->y + pitch_of(job->font);
        dg_coord x = DG_FAR;
        if (below > job->canvas->clip.top) {
            x = job->x;
            if (job->align != DG_ALIGN_LEFT) {
                const char *line = job->text;
                x -= take_line(job, 0, false) >> (job->align == DG_ALIGN_CENTER);
                job->text = line;
            }
        }
        take_line(job, x, true);
        job->y = below;
    }
}

void dg_plain_draw_anchored(dg_text_job *job)
{
    const char *text = job->text;
    dg_coord above = job->anchor == DG_ANCHOR_BASELINE ? job->font->ascent : 0;
    while (job->anchor >= DG_ANCHOR_MIDDLE && *job->text && above < DG_FAR) {
        take_line(job, DG_FAR, false);
        above += pitch_of(job->font);
    }
    job->y -= above >> (job->anchor == DG_ANCHOR_MIDDLE);
    job->text = text;
    dg_plain_draw(job);
}
