#include "core/image/plane.h"

#include <stdlib.h>

bool dg_plane_init(dg_plane *plane, const dg_plane_shape *shape)
{
    const dg_orientation orientation = shape->orientation;
    const int width = orientation.transpose ? shape->kept_height : shape->kept_width;
    const int height = orientation.transpose ? shape->kept_width : shape->kept_height;
    *plane = (dg_plane){
        .row = malloc((size_t)shape->width),
        .kept = calloc((size_t)width, (size_t)height),
        .window = {0, 0, width, height},
        .steps = dg_orientation_steps(orientation, width, height),
    };
    if (!plane->row || !plane->kept ||
        (shape->count_tones &&
         !dg_two_tone_init(&plane->tones, shape->width, shape->height, orientation))) {
        return false;
    }
    if (!shape->scaled) {
        plane->window.x = orientation.flip_x ? shape->width - width : 0;
        plane->window.y = orientation.flip_y ? shape->height - height : 0;
        return true;
    }
    plane->scaled_row = malloc((size_t)width);
    return plane->scaled_row &&
           dg_scaler_init(&plane->scaler, shape->width, shape->height, width, height);
}

void dg_plane_free(dg_plane *plane)
{
    free(plane->row);
    free(plane->kept);
    free(plane->scaled_row);
    dg_scaler_free(&plane->scaler);
    dg_two_tone_free(&plane->tones);
    *plane = (dg_plane){0};
}

static void keep_row(dg_plane *plane, int y, const uint8_t *row)
{
    const dg_rect window = plane->window;
    const dg_steps steps = plane->steps;
    if (y >= window.y && y < window.y + window.height) {
        uint8_t *start = plane->kept + (steps.first + (y - window.y) * steps.down);
        for (int x = 0; x < window.width; x++) {
            start[x * steps.across] = row[window.x + x];
        }
    }
}

void dg_plane_push(dg_plane *plane)
{
    const int y = plane->rows_pushed++;
    dg_two_tone_push(&plane->tones, y, plane->row);
    if (!plane->scaled_row) {
        keep_row(plane, y, plane->row);
        return;
    }
    dg_scaler_push(&plane->scaler, plane->row);
    while (dg_scaler_pull(&plane->scaler, plane->scaled_row)) {
        keep_row(plane, plane->rows_scaled++, plane->scaled_row);
    }
}
