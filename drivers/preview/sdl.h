/* The little of SDL2 that a window needs. It is loaded when first asked for and declared here, so
 * neither building nor running dotglass depends on it. SDL2's ABI has been fixed since 2.0.0. */
#ifndef DG_PREVIEW_SDL_H
#define DG_PREVIEW_SDL_H

#include <dotglass/canvas.h>

enum {
    SDL_INIT_VIDEO = 0x20,
    SDL_WINDOW_RESIZABLE = 0x20,
    SDL_WINDOWPOS_UNDEFINED = 0x1FFF0000,
    SDL_WINDOWEVENT = 0x200,
    SDL_WINDOWEVENT_CLOSE = 14,
    SDL_KEYDOWN = 0x300,
    SDLK_RIGHT = 0x4000004F,
    SDLK_LEFT = 0x40000050,
    SDLK_DOWN = 0x40000051,
    SDLK_UP = 0x40000052,
    SDLK_KP_ENTER = 0x40000058
};

typedef struct SDL_Window SDL_Window;
typedef struct SDL_Surface SDL_Surface;

/* Window events and key events start alike. */
typedef union SDL_Event {
    struct {
        uint32_t type, timestamp, window_id;
        uint8_t window_event, unused[3];
        int32_t scancode, key;
    };
    uint64_t room[8];
} SDL_Event;

typedef struct dg_sdl {
    int (*SetHint)(const char *name, const char *value);
    int (*InitSubSystem)(uint32_t flags);
    void (*QuitSubSystem)(uint32_t flags);
    const char *(*GetError)(void);
    const char *(*GetCurrentVideoDriver)(void);
    int (*GetDisplayBounds)(int display, dg_rect *bounds); /* An SDL_Rect is laid out alike. */
    SDL_Window *(*CreateWindow)(const char *title, int x, int y, int width, int height,
                                uint32_t flags);
    void (*DestroyWindow)(SDL_Window *window);
    SDL_Window *(*GetWindowFromID)(uint32_t id);
    void *(*SetWindowData)(SDL_Window *window, const char *name, void *data);
    void *(*GetWindowData)(SDL_Window *window, const char *name);
    void (*GetWindowSize)(SDL_Window *window, int *width, int *height);
    SDL_Surface *(*GetWindowSurface)(SDL_Window *window);
    int (*UpdateWindowSurface)(SDL_Window *window);
    SDL_Surface *(*CreateRGBSurfaceFrom)(void *pixels, int width, int height, int depth, int pitch,
                                         uint32_t red, uint32_t green, uint32_t blue,
                                         uint32_t alpha);
    int (*UpperBlit)(SDL_Surface *from, const void *area, SDL_Surface *to, void *place);
    void (*FreeSurface)(SDL_Surface *surface);
    int (*PollEvent)(SDL_Event *event);
} dg_sdl;

/* Fills `sdl` and starts SDL's video, which QuitSubSystem() ends.
 * DG_ERR_UNSUPPORTED without SDL2, and DG_ERR_NOT_FOUND without a desktop. */
dg_status dg_sdl_start(dg_sdl *sdl);

#endif
