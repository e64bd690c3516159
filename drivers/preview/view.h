/* Where a live bus shows its glass and gets its keys. Once open, a view is used by the bus's own
 * thread alone. */
#ifndef DG_PREVIEW_VIEW_H
#define DG_PREVIEW_VIEW_H

#include <dotglass/input.h>
#include <stdatomic.h>
#include <unistd.h>

#include "drivers/preview/snapshot.h"

/* What a view tells its bus. */
typedef struct dg_view_news {
    int keys;           /* A pipe's writing end, for a byte per dg_event. */
    atomic_bool stale;  /* It needs drawing again, as after a resize. */
    atomic_bool closed; /* By the user. */
} dg_view_news;

typedef struct dg_view {
    dg_view_news *news;
    /* Gathers news without waiting. */
    void (*poll)(struct dg_view *view);
    /* `figures` is a line about the latest frame. If memory runs out, the frame is skipped. */
    void (*draw)(struct dg_view *view, const dg_snapshot *snapshot, const char *figures);
    /* Frees the view. */
    void (*close)(struct dg_view *view);
} dg_view;

/* `scale` sets the window's first size, and may be 0. */
dg_status dg_window_view_open(dg_view **view, dg_view_news *news, const dg_snapshot *first,
                              const char *title, int scale);
dg_status dg_terminal_view_open(dg_view **view, dg_view_news *news, const dg_snapshot *first);

/* What a key that types `character` means in either view. */
static inline dg_event dg_event_of_character(int character)
{
    switch (character) {
    case '\r':
    case '\n':
    case ' ':
        return DG_EVENT_SELECT;
    case '\033':
    case '\b':
    case '\177':
        return DG_EVENT_BACK;
    case 'q':
    case 'Q':
        return DG_EVENT_CLOSE;
    default:
        return DG_EVENT_NONE;
    }
}

/* The pipe is full only if the program reads no keys, and then it misses none. */
static inline void dg_view_post(const dg_view *view, dg_event event)
{
    const uint8_t byte = (uint8_t)event;
    if (event == DG_EVENT_CLOSE) {
        view->news->closed = true;
    }
    if (event != DG_EVENT_NONE) {
        (void)!write(view->news->keys, &byte, 1);
    }
}

#endif
