/* The least that any text needs: lines that end where the text says so. */
#include "core/text/layout.h"

#include "core/draw/raster.h"

void dg_break_at_line_end(dg_layout *layout, dg_line *line)
{
    (void)layout;
    const char *end = line->start;
    while (!dg_ends_line(*end)) {
        end++;
    }
    line->end = end;
    line->next = end + (end[0] != '\0') + (end[0] == '\r' && end[1] == '\n');
}

void dg_font_set_up(const dg_font *font, dg_layout *layout)
{
    if (font->typeset) {
        font->typeset(NULL, 0, 0, font, (const char *)layout, DG_INK_SET_UP);
    } else if (DG_FAST && font->format == DG_FONT_FORMAT) {
        /* As in 1.0.0, a host forgives a font of that format which does not say what it needs. */
        layout->compose = dg_compose;
    }
}

void dg_layout_init(dg_layout *layout, const dg_font *font, const char *text)
{
    memset(layout, 0, offsetof(dg_layout, canvas));
    layout->font = font;
    layout->text = text;
    layout->reader.scratch = layout->scratch;
    layout->scale = 1;
    layout->ascent = font->ascent;
    layout->line_height = dg_coord_max(layout->ascent + font->descent, 0);
    layout->pitch = dg_coord_max(layout->line_height, 1);
    layout->last_y = DG_FAR;
    layout->break_line = dg_break_at_line_end;
    layout->step = dg_run_step;
    layout->reach = DG_REACH;
    layout->kind_of = dg_char_kind_of;
    dg_font_set_up(font, layout);
    font = layout->font; /* A folded font has stepped aside. */
    layout->grid = dg_grid_of(font);
    layout->kerns =
        (font->kerning || (font->table && font->table->kerning)) && layout->grid.across == 1;
}

bool dg_next_line(dg_layout *layout, dg_line *line)
{
    const char *start = line->start ? line->next : layout->text;
    const dg_coord y = line->start ? line->y - layout->y + layout->pitch : 0;
    if (*start == '\0' || y > layout->last_y || layout->status != DG_OK) {
        return false;
    }
    *line = (dg_line){.start = start, .y = y};
    layout->break_line(layout, line);
    line->x += layout->x;
    line->y += layout->y;
    return layout->status == DG_OK;
}
