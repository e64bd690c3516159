#include "drivers/preview/sdl.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

#include "core/arithmetic.h"

#define FUNCTION(name)                                                                             \
    {                                                                                              \
        "SDL_" #name, offsetof(dg_sdl, name)                                                       \
    }

static const struct {
    const char *name;
    size_t offset;
} functions[] = {
    FUNCTION(SetHint),          FUNCTION(InitSubSystem),         FUNCTION(QuitSubSystem),
    FUNCTION(GetError),         FUNCTION(GetCurrentVideoDriver), FUNCTION(GetDisplayBounds),
    FUNCTION(CreateWindow),     FUNCTION(DestroyWindow),         FUNCTION(GetWindowFromID),
    FUNCTION(SetWindowData),    FUNCTION(GetWindowData),         FUNCTION(GetWindowSize),
    FUNCTION(GetWindowSurface), FUNCTION(UpdateWindowSurface),   FUNCTION(CreateRGBSurfaceFrom),
    FUNCTION(UpperBlit),        FUNCTION(FreeSurface),           FUNCTION(PollEvent),
};

/* The library stays loaded, as the X11 and graphics libraries under it do not expect to go. */
static bool load(dg_sdl *sdl)
{
    void *library = dlopen("libSDL2-2.0.so.0", RTLD_NOW | RTLD_LOCAL);
    for (size_t i = 0; library && i < DG_COUNT(functions); i++) {
        const void *address = dlsym(library, functions[i].name);
        if (!address) {
            return false;
        }
        memcpy((char *)sdl + functions[i].offset, &address, sizeof address);
    }
    return library != NULL;
}

static dg_status fail_without_desktop(const char *cause)
{
    return DG_FAIL(DG_ERR_NOT_FOUND,
                   "cannot open a window: %s; check DISPLAY, or use the bus 'terminal'", cause);
}

dg_status dg_sdl_start(dg_sdl *sdl)
{
    if (!load(sdl)) {
        return DG_FAIL(DG_ERR_UNSUPPORTED,
                       "a window needs SDL2 (%s); install libsdl2-2.0-0, or use the bus 'terminal'",
                       dlerror());
    }
    sdl->SetHint("SDL_NO_SIGNAL_HANDLERS", "1");
    sdl->SetHint("SDL_VIDEO_ALLOW_SCREENSAVER", "1");
    sdl->SetHint("SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR", "0");
    if (sdl->InitSubSystem(SDL_INIT_VIDEO) != 0) {
        return fail_without_desktop(sdl->GetError());
    }
    /* With no desktop, SDL falls back on a window that nobody can see or close. */
    const char *driver = sdl->GetCurrentVideoDriver();
    if (!getenv("SDL_VIDEODRIVER") &&
        (strcmp(driver, "offscreen") == 0 || strcmp(driver, "dummy") == 0)) {
        sdl->QuitSubSystem(SDL_INIT_VIDEO);
        return fail_without_desktop("there is no desktop");
    }
    if (strcmp(driver, "x11") == 0) {
        sdl->SetHint("SDL_FRAMEBUFFER_ACCELERATION", "0"); /* OpenGL would only slow the start. */
    }
    return DG_OK;
}
