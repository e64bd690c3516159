/* Wrapping needs a text in the order that it is stored, and the eye needs it in another. So every
 * walk goes in stored order, where a word of a complex script is shaped and all else is placed as
 * usual. A walk along a finished line then moves each glyph to where it is seen. Widths are the
 * same either way, which is why wrapping, measuring and drawing agree. */
#include "fonts/file/shaping/shaper.h"

#include "fonts/file/file_font.h"

#include <string.h>

/* The search for a complex script gives up here, so that a page of a long text stays cheap. */
enum { MOST_BYTES_SEARCHED = 4096 };

/* The first character of a complex script, the end of the text, or where the search gave up. */
static const char *skip_simple(const char *text)
{
    enum { FIRST_COMPLEX_BYTE = 0xD6 };
    const char *at = text;
    for (const char *end = text + strnlen(text, MOST_BYTES_SEARCHED); at < end; at++) {
        if ((uint8_t)*at >= FIRST_COMPLEX_BYTE &&
            dg_is_complex(dg_utf8_next(&(const char *){at}))) {
            break;
        }
    }
    return at;
}

#ifdef DG_HAVE_SHAPING

/* Places one glyph of the word. A cluster moves the pen once, and ends after its last glyph. */
static bool place_shaped(dg_shaper *self, dg_layout *layout, dg_run *run)
{
    const dg_shaped_glyph *shaped = &self->word->glyphs[self->next++];
    dg_glyph_reader *reader = &layout->reader;
    if (run->piece++ == 0) {
        run->code = dg_utf8_next(&(const char *){run->at});
        run->previous = 0;
        reader->glyph = (dg_glyph){.advance = shaped->cluster_advance};
        dg_run_advance(layout, run, 0);
        run->width = dg_coord_max(run->width, run->pen);
    }
    if (shaped->cluster_end) {
        run->at = run->end && run->end < shaped->cluster_end ? run->end : shaped->cluster_end;
        run->piece = 0;
    }
    reader->unpack = NULL;
    reader->kern_row = -1;
    layout->status = dg_file_font_glyph_at(self->word->font, shaped->index, &reader->glyph);
    reader->glyph.top = (int16_t)(reader->glyph.top + shaped->y);
    run->left = run->origin + (dg_coord)(shaped->x + reader->glyph.left) * layout->scale;
    return layout->status == DG_OK;
}

static bool step_in_stored_order(dg_layout *layout, dg_run *run)
{
    dg_shaper *self = dg_file_font_shaper(layout->shaper);
    if (run->at == run->end) {
        self->word = NULL;
    } else if (!self->word || self->next == self->word->count) {
        self->word = run->piece ? NULL : dg_shape_word(layout, run->at);
        self->next = 0;
    }
    if (layout->status != DG_OK) {
        return false;
    }
    return self->word ? place_shaped(self, layout, run) : dg_run_step(layout, run);
}

static bool step(dg_layout *layout, dg_run *run)
{
    dg_shaper *self = dg_file_font_shaper(layout->shaper);
    if (run->at == run->start && run->piece == 0) {
        self->word = NULL;
        dg_bidi_start_line(&self->bidi, layout, run, step_in_stored_order);
        self->word = NULL;
    }
    return dg_bidi_step(&self->bidi, layout, run, step_in_stored_order);
}

void dg_shaper_set_up(const dg_font *font, dg_layout *layout)
{
    dg_shaper *self = dg_file_font_shaper(font);
    const dg_text_direction direction = self->face->config.direction;
    const bool shapes = direction != DG_TEXT_DIRECTION_STORED && !dg_has_grid(layout->font) &&
                        (direction == DG_TEXT_DIRECTION_RTL || *skip_simple(layout->text));
    layout->step = shapes ? step : dg_run_step;
    layout->shaper = shapes ? font : NULL;
    dg_bidi_start_text(&self->bidi, direction);
}

void dg_shaper_free(dg_shaper *shaper)
{
    dg_word_shaper_free(&shaper->words);
    dg_bidi_free(&shaper->bidi);
}

#else

void dg_shaper_set_up(const dg_font *font, dg_layout *layout)
{
    const dg_face *face = dg_file_font_shaper(font)->face;
    const char *first = skip_simple(layout->text);
    if (face->config.direction != DG_TEXT_DIRECTION_STORED && dg_is_complex(dg_utf8_next(&first))) {
        DG_WARN("%s: this script needs HarfBuzz and FriBidi to come out right; build with "
                "-DDOTGLASS_HARFBUZZ=ON -DDOTGLASS_FRIBIDI=ON",
                face->name);
    }
}

void dg_shaper_free(dg_shaper *shaper)
{
    (void)shaper;
}

#endif
