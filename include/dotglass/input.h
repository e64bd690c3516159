/** What a user can do to a UI. The events come from a live view's keys or from the program's own
 *  buttons, so the same UI code serves both. */
#ifndef DOTGLASS_INPUT_H
#define DOTGLASS_INPUT_H

#include <dotglass/status.h>

DG_BEGIN_DECLS

/** One press. Later releases may add more, so ignore those that you do not know. */
typedef enum dg_event {
    DG_EVENT_NONE = 0, /**< Nothing happened. */
    DG_EVENT_UP,
    DG_EVENT_DOWN,
    DG_EVENT_LEFT,
    DG_EVENT_RIGHT,
    DG_EVENT_SELECT, /**< Enter, or confirm. */
    DG_EVENT_BACK,   /**< Leave, or cancel. */
    DG_EVENT_CLOSE   /**< A live view was closed, so the program should end. */
} dg_event;

DG_END_DECLS
#endif
