/* The live view in a window: the module's picture, as large as fits, over a line of figures. */
#include <dotglass/fonts.h>
#include <dotglass/text.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/arithmetic.h"
#include "core/os/out_of_memory.h"
#include "drivers/preview/render_preview.h"
#include "drivers/preview/sdl.h"
#include "drivers/preview/view.h"

enum { MARGIN = 12, CAPTION_HEIGHT = 28, GROUND_RGB = 0x121417, CAPTION_RGB = 0x9AA3AD };

typedef struct window_view {
    dg_view view;
    dg_sdl sdl;
    SDL_Window *window;
} window_view;

typedef struct screen {
    uint32_t *pixels;
    int width, height;
} screen;

/* SDL has one state and one queue of events for all windows, whose threads must take turns. */
static pthread_mutex_t sdl_lock = PTHREAD_MUTEX_INITIALIZER;
static const char data_name[] = "dotglass";

static dg_event event_of_key(int32_t key)
{
    switch (key) {
    case SDLK_UP:
        return DG_EVENT_UP;
    case SDLK_DOWN:
        return DG_EVENT_DOWN;
    case SDLK_LEFT:
        return DG_EVENT_LEFT;
    case SDLK_RIGHT:
        return DG_EVENT_RIGHT;
    case SDLK_KP_ENTER:
        return DG_EVENT_SELECT;
    default:
        return dg_event_of_character(key);
    }
}

static void poll_window(dg_view *view)
{
    const dg_sdl *sdl = &((window_view *)view)->sdl;
    pthread_mutex_lock(&sdl_lock);
    for (SDL_Event event; sdl->PollEvent(&event);) {
        const bool wanted = event.type == SDL_KEYDOWN || event.type == SDL_WINDOWEVENT;
        SDL_Window *window = wanted ? sdl->GetWindowFromID(event.window_id) : NULL;
        const dg_view *target = window ? sdl->GetWindowData(window, data_name) : NULL;
        if (target && event.type == SDL_KEYDOWN) {
            dg_view_post(target, event_of_key(event.key));
        } else if (target && event.window_event == SDL_WINDOWEVENT_CLOSE) {
            dg_view_post(target, DG_EVENT_CLOSE);
        } else if (target) {
            target->news->stale = true;
        }
    }
    pthread_mutex_unlock(&sdl_lock);
}

static dg_point window_size(const dg_appearance *appearance, int scale)
{
    const dg_point picture = dg_module_picture_size(appearance, scale);
    return (dg_point){picture.x + 2 * MARGIN, picture.y + MARGIN + CAPTION_HEIGHT};
}

static int largest_scale(const screen *to, const dg_appearance *appearance)
{
    int scale = DG_PREVIEW_MAX_SCALE;
    while (scale > 1 && (window_size(appearance, scale).x > to->width ||
                         window_size(appearance, scale).y > to->height)) {
        scale--;
    }
    return scale;
}

static void put_pixel(const screen *to, int x, int y, uint32_t rgb)
{
    if (x >= 0 && x < to->width && y >= 0 && y < to->height) {
        to->pixels[(size_t)y * (size_t)to->width + (size_t)x] = rgb;
    }
}

static void paint_module(const screen *to, const dg_raster *raster, int top)
{
    uint32_t colors[UINT8_MAX + 1];
    for (int index = 0; index < raster->colors; index++) {
        const uint32_t color = raster->palette[index];
        colors[index] = dg_mix_colors(color, GROUND_RGB, (int)(color >> 24) * 256 / UINT8_MAX);
    }
    uint8_t *row = malloc(dg_raster_row_bytes(raster));
    for (int y = 0; row && y < raster->height; y++) {
        dg_raster_draw_row(raster, y, row);
        for (int x = 0; x < raster->width; x++) {
            put_pixel(to, (to->width - raster->width) / 2 + x, top + y, colors[row[x]]);
        }
    }
    free(row);
}

static void paint_caption(const screen *to, const char *text, int top)
{
    const dg_text_style centred = {.align = DG_ALIGN_CENTER, .anchor = DG_ANCHOR_MIDDLE};
    dg_canvas *caption = NULL;
    if (dg_canvas_new(&caption, to->width, CAPTION_HEIGHT) != DG_OK) {
        return;
    }
    (void)dg_draw_text_styled(caption, to->width / 2, CAPTION_HEIGHT / 2, &dg_font_sans9, text,
                              &centred, DG_INK_SET);
    for (int y = 0; y < caption->height; y++) {
        for (int x = 0; x < caption->width; x++) {
            if (dg_raster_dot(caption, x, y)) {
                put_pixel(to, x, top + y, CAPTION_RGB);
            }
        }
    }
    dg_canvas_free(caption);
}

static void present(const window_view *self, const screen *painted)
{
    const dg_sdl *sdl = &self->sdl;
    pthread_mutex_lock(&sdl_lock);
    SDL_Surface *from =
        sdl->CreateRGBSurfaceFrom(painted->pixels, painted->width, painted->height, 32,
                                  painted->width * 4, 0xFF0000, 0xFF00, 0xFF, 0);
    SDL_Surface *to = sdl->GetWindowSurface(self->window);
    if (from && to && sdl->UpperBlit(from, NULL, to, NULL) == 0) {
        sdl->UpdateWindowSurface(self->window);
    }
    sdl->FreeSurface(from);
    pthread_mutex_unlock(&sdl_lock);
}

static void draw_window(dg_view *view, const dg_snapshot *snapshot, const char *figures)
{
    const window_view *self = (window_view *)view;
    screen to = {0};
    pthread_mutex_lock(&sdl_lock);
    self->sdl.GetWindowSize(self->window, &to.width, &to.height);
    pthread_mutex_unlock(&sdl_lock);

    const size_t count = (size_t)to.width * (size_t)to.height;
    dg_raster *raster = NULL;
    to.pixels = calloc(count, sizeof *to.pixels);
    if (to.pixels && dg_render_preview(&raster, snapshot, largest_scale(&to, &snapshot->appearance),
                                       false) == DG_OK) {
        for (size_t i = 0; i < count; i++) {
            to.pixels[i] = GROUND_RGB;
        }
        const int top = (to.height + MARGIN - CAPTION_HEIGHT - raster->height) / 2;
        paint_module(&to, raster, top);
        paint_caption(&to, figures, top + raster->height);
        present(self, &to);
    }
    free(raster);
    free(to.pixels);
}

static void close_window(dg_view *view)
{
    window_view *self = (window_view *)view;
    pthread_mutex_lock(&sdl_lock);
    self->sdl.DestroyWindow(self->window);
    self->sdl.QuitSubSystem(SDL_INIT_VIDEO);
    pthread_mutex_unlock(&sdl_lock);
    free(self);
}

/* The preview's usual size, unless that would leave no room on the desktop for its bars. */
static dg_point first_size(const dg_sdl *sdl, const dg_appearance *appearance, int scale)
{
    const dg_point size = window_size(appearance, scale);
    dg_rect desktop;
    if (scale != 0 || sdl->GetDisplayBounds(0, &desktop) != 0) {
        return size;
    }
    const screen room = {NULL, desktop.width * 9 / 10, desktop.height * 9 / 10};
    const dg_point largest = window_size(appearance, largest_scale(&room, appearance));
    return largest.x < size.x ? largest : size;
}

static dg_status create_window(window_view *self, const char *title, dg_point size)
{
    const dg_sdl *sdl = &self->sdl;
    self->window = sdl->CreateWindow(title, SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED,
                                     size.x, size.y, SDL_WINDOW_RESIZABLE);
    if (!self->window) {
        const dg_status status = DG_FAIL(DG_ERR_IO, "cannot open a window: %s", sdl->GetError());
        sdl->QuitSubSystem(SDL_INIT_VIDEO);
        return status;
    }
    sdl->SetWindowData(self->window, data_name, &self->view);
    return DG_OK;
}

dg_status dg_window_view_open(dg_view **view, dg_view_news *news, const dg_snapshot *first,
                              const char *title, int scale)
{
    window_view *self = malloc(sizeof *self);
    if (!self) {
        return dg_out_of_memory("the window");
    }
    self->view = (dg_view){news, poll_window, draw_window, close_window};
    char whole_title[128];
    (void)snprintf(whole_title, sizeof whole_title, "%s - dotglass", title);
    pthread_mutex_lock(&sdl_lock);
    dg_status status = dg_sdl_start(&self->sdl);
    if (status == DG_OK) {
        status =
            create_window(self, whole_title, first_size(&self->sdl, &first->appearance, scale));
    }
    pthread_mutex_unlock(&sdl_lock);
    if (status != DG_OK) {
        free(self);
        return status;
    }
    *view = &self->view;
    return DG_OK;
}
