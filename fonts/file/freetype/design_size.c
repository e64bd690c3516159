/* Many outline fonts are pixel art: squares on a grid. They are sharp only at the size where a
 * square is one dot, or at a multiple of it, and the file does not say which size that is. */
#include "fonts/file/freetype/face.h"

#include <stdlib.h>

enum { SMALLEST_SIZE = 4, LARGEST_SIZE = 63, GLYPHS_TRIED = 64 };

/* Font units are whole, so a grid that does not divide the em is off by up to one. */
static bool is_on_grid(FT_Pos units, int size, int em)
{
    int64_t rest = llabs((int64_t)units * size) % em;
    return rest <= size || em - rest <= size;
}

static bool is_rectilinear(const FT_Outline *outline)
{
    for (int contour = 0, point = 0; contour < outline->n_contours; contour++) {
        const FT_Vector *last = &outline->points[outline->contours[contour]];
        for (; point <= outline->contours[contour]; last = &outline->points[point++]) {
            const FT_Vector *next = &outline->points[point];
            if (FT_CURVE_TAG(outline->tags[point]) != FT_CURVE_TAG_ON ||
                (next->x != last->x && next->y != last->y)) {
                return false;
            }
        }
    }
    return true;
}

/* `sizes` has a bit for each size. Returns those of them whose grid holds the outline. */
static uint64_t sizes_that_fit(const FT_Outline *outline, int em, uint64_t sizes)
{
    for (int size = SMALLEST_SIZE; size <= LARGEST_SIZE; size++) {
        for (int i = 0; sizes >> size & 1 && i < outline->n_points; i++) {
            if (!is_on_grid(outline->points[i].x, size, em) ||
                !is_on_grid(outline->points[i].y, size, em)) {
                sizes &= ~(UINT64_C(1) << size);
            }
        }
    }
    return sizes;
}

int dg_design_size(FT_Face ft)
{
    uint64_t sizes = UINT64_MAX << SMALLEST_SIZE;
    bool any_outline = false;
    FT_UInt index = 0;
    FT_ULong code = FT_Get_Next_Char(ft, ' ', &index);
    for (int tried = 0; index && sizes && tried < GLYPHS_TRIED; tried++) {
        if (ft->units_per_EM == 0 || FT_Load_Glyph(ft, index, FT_LOAD_NO_SCALE) != 0 ||
            !is_rectilinear(&ft->glyph->outline)) {
            return 0;
        }
        any_outline = any_outline || ft->glyph->outline.n_points > 0;
        sizes = sizes_that_fit(&ft->glyph->outline, ft->units_per_EM, sizes);
        code = FT_Get_Next_Char(ft, code, &index);
    }
    return any_outline && sizes ? __builtin_ctzll(sizes) : 0;
}
