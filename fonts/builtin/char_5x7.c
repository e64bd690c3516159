#include "core/draw/raster.h"
#include "fonts/builtin/tables.h"

enum { WIDTH = 5, HEIGHT = 8, PLACEHOLDER = '~' - ' ' + 1 };

void dg_draw_5x7_char(dg_canvas *canvas, int x, int y, char character, dg_ink ink)
{
    const dg_point origin = canvas->origin;
    dg_box box;
    if (!dg_claim(canvas, &box, dg_place(origin.x, x, 0), dg_place(origin.y, y, 0),
                  dg_place(origin.x, x, WIDTH), dg_place(origin.y, y, HEIGHT))) {
        return;
    }
    const int index = character >= ' ' && character <= '~' ? character - ' ' : PLACEHOLDER;
    const DG_FLASH uint8_t *cell =
        &dg_dots_5x7[(ptrdiff_t)index * (DG_NARROW_CELLS_ARE_COLUMNS ? WIDTH : HEIGHT)];
    for (int down = box.top; down < box.bottom; down++) {
        uint8_t *dots = dg_row(canvas, down);
        const unsigned row = (unsigned)down - (unsigned)origin.y - (unsigned)y;
        for (int across = box.left; across < box.right; across++) {
            const unsigned column = (unsigned)across - (unsigned)origin.x - (unsigned)x;
            if (DG_NARROW_CELLS_ARE_COLUMNS ? cell[column] >> row & 1
                                            : cell[row] << column & 0x80) {
                dg_ink_byte(dots + (across >> 3), 0x80U >> (across & 7), ink);
            }
        }
    }
}
