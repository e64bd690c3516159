/* The fill and blit workloads in pixman's a1 format, for timing side by side. */
#include "bench.h"

#include <pixman.h>

void fill_with_pixman(const script *plan, const operation *first, const operation *end)
{
    uint32_t *words = (uint32_t *)(void *)plan->canvas->dots;
    int stride = plan->canvas->stride / (int)sizeof *words;
    for (const operation *next = first; next < end; next++) {
        dg_rect area = next->area;
        pixman_fill(words, stride, 1, area.x, area.y, area.width, area.height, 1);
    }
}

void blit_with_pixman(const script *plan, const operation *first, const operation *end)
{
    const dg_canvas *canvas = plan->canvas;
    pixman_image_t *sprite = pixman_image_create_bits(PIXMAN_a1, SPRITE_SIDE, SPRITE_SIDE,
                                                      (uint32_t *)plan->sprite, SPRITE_SIDE / 8);
    pixman_image_t *picture = pixman_image_create_bits(
        PIXMAN_a1, canvas->width, canvas->height, (uint32_t *)(void *)canvas->dots, canvas->stride);
    for (const operation *next = first; next < end; next++) {
        pixman_image_composite32(PIXMAN_OP_SRC, sprite, NULL, picture, 0, 0, 0, 0, next->points->x,
                                 next->points->y, SPRITE_SIDE, SPRITE_SIDE);
    }
    pixman_image_unref(picture);
    pixman_image_unref(sprite);
}
