#include "core/text/layout.h"

int dg_text_width(const dg_font *font, const char *text)
{
    dg_layout layout;
    dg_coord width = 0;
    if (dg_layout_init(&layout, font, text) == DG_OK) {
        dg_line line;
        for (line.start = NULL; dg_next_line(&layout, &line);) {
            width = dg_coord_max(width, dg_line_width(&layout, &line));
        }
    }
    return layout.status == DG_OK ? (int)dg_coord_min(width, INT_MAX) : 0;
}
