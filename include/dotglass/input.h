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

/** A push button, debounced. */
typedef struct dg_button {
    uint16_t debounce_ms; /**< A level counts once it has lasted this long. At first 20. */
    uint16_t hold_ms;     /**< From a press to its first repeat. At first 400. */
    /* Private. */
    uint16_t repeat_ms;
    uint8_t event;
    bool level, down, repeating;
    uint32_t level_since_ms, last_event_ms;
} dg_button;

/** Makes a released button that gives `event` when it is pressed, and again every `repeat_ms` while
 *  it is held. With 0 it does not repeat. */
DG_API void dg_button_init(dg_button *button, dg_event event, uint16_t repeat_ms);

/** Gives the button's event, or DG_EVENT_NONE. Call it every few milliseconds, with the pin's level
 *  as `pressed` and any count of milliseconds, which may wrap round from UINT32_MAX to 0. Repeats
 *  that fall due between two calls give one event. */
DG_API dg_event dg_button_update(dg_button *button, bool pressed, uint32_t now_ms);

/** A rotary encoder. Its fields are private. */
typedef struct dg_encoder {
    uint8_t steps_per_click, phase, rest;
    int8_t steps;
} dg_encoder;

/** Makes an encoder that rests at the levels `a` and `b`. `steps_per_click` is how often the levels
 *  change from one detent to the next: 4 on most, 2 on some, and 1 to count every change.
 *  @retval DG_ERR_ARG  `encoder` is NULL, or `steps_per_click` is none of those. */
DG_API dg_status dg_encoder_init(dg_encoder *encoder, int steps_per_click, bool a, bool b);

/** Gives DG_EVENT_UP for a click clockwise, in which `a` changes before `b`, DG_EVENT_DOWN for one
 *  the other way, or DG_EVENT_NONE. Call it every millisecond, or from an interrupt on either pin.
 *  Contact bounce cancels itself out, and a click of 4 steps survives one missed level. */
DG_API dg_event dg_encoder_update(dg_encoder *encoder, bool a, bool b);

DG_END_DECLS
#endif
