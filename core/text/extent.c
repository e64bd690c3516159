/* Rectangles in a text, which can be far larger than a canvas. */
#include "core/text/layout.h"

dg_coord dg_coord_sum(int one, int other)
{
    const dg_coord half = (dg_coord)(one >> 1) + (other >> 1);
    return half > DG_FAR / 2 ? DG_FAR : half < -DG_FAR / 2 ? -DG_FAR : (dg_coord)one + other;
}

bool dg_extent_clip(dg_extent *extent, const dg_extent *limit)
{
    extent->left = dg_coord_max(extent->left, limit->left);
    extent->top = dg_coord_max(extent->top, limit->top);
    extent->right = dg_coord_min(extent->right, limit->right);
    extent->bottom = dg_coord_min(extent->bottom, limit->bottom);
    return extent->left < extent->right && extent->top < extent->bottom;
}

void dg_extent_add(dg_extent *extent, const dg_extent *part)
{
    if (extent->left == extent->right) {
        *extent = *part;
    }
    extent->left = dg_coord_min(extent->left, part->left);
    extent->top = dg_coord_min(extent->top, part->top);
    extent->right = dg_coord_max(extent->right, part->right);
    extent->bottom = dg_coord_max(extent->bottom, part->bottom);
}

void dg_extent_rotate(dg_extent *extent, unsigned turns)
{
    for (turns %= 4; turns > 0; turns--) {
        const dg_coord top = extent->top;
        extent->top = extent->left;
        extent->left = -extent->bottom;
        extent->bottom = extent->right;
        extent->right = -top;
    }
}
