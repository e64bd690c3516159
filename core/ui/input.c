/* Buttons and rotary encoders: from the levels of pins to events. */
#include "core/arithmetic.h"

#include <dotglass/input.h>

enum { DEBOUNCE_MS = 20, HOLD_MS = 400, PHASES = 4 };

void dg_button_init(dg_button *button, dg_event event, uint16_t repeat_ms)
{
    *button = (dg_button){.debounce_ms = DEBOUNCE_MS,
                          .hold_ms = HOLD_MS,
                          .repeat_ms = repeat_ms,
                          .event = (uint8_t)event};
}

/* Times are only ever subtracted, which is right across the count's wrap-around. */
dg_event dg_button_update(dg_button *button, bool pressed, uint32_t now_ms)
{
    if (pressed != button->level) {
        button->level = pressed;
        button->level_since_ms = now_ms;
    }
    if (pressed != button->down) {
        if (now_ms - button->level_since_ms < button->debounce_ms) {
            return DG_EVENT_NONE;
        }
        button->down = pressed;
        button->repeating = false;
    } else {
        const uint16_t wait_ms = button->repeating ? button->repeat_ms : button->hold_ms;
        if (button->repeat_ms == 0 || now_ms - button->last_event_ms < wait_ms) {
            return DG_EVENT_NONE;
        }
        button->repeating = true;
    }
    button->last_event_ms = now_ms;
    return pressed ? (dg_event)button->event : DG_EVENT_NONE;
}

/* The levels are a Gray code. This counts 0, 1, 2, 3 as the shaft turns clockwise. */
static uint8_t phase_of(bool a, bool b)
{
    return (uint8_t)(b * 2 + (a != b));
}

dg_status dg_encoder_init(dg_encoder *encoder, int steps_per_click, bool a, bool b)
{
    if (!encoder) {
        return DG_FAIL(DG_ERR_ARG, "the encoder is NULL");
    }
    if (steps_per_click != 1 && steps_per_click != 2 && steps_per_click != PHASES) {
        return DG_FAIL(DG_ERR_ARG, "an encoder has 1, 2 or 4 steps to a click, not %d",
                       steps_per_click);
    }
    *encoder = (dg_encoder){(uint8_t)steps_per_click, phase_of(a, b), phase_of(a, b), 0};
    return DG_OK;
}

/* Steps add up until the shaft is in a detent. It has clicked if they come to half a click, and the
 * sum starts afresh either way, so that a missed step cannot put it out for good. */
dg_event dg_encoder_update(dg_encoder *encoder, bool a, bool b)
{
    const uint8_t phase = phase_of(a, b);
    const int moved = (phase + PHASES - encoder->phase) % PHASES;
    const int steps = dg_clamp(encoder->steps + (moved == 1) - (moved == 3), -PHASES, PHASES);
    const int click = encoder->steps_per_click;
    const bool in_detent = ((phase ^ encoder->rest) & (click - 1)) == 0;
    encoder->phase = phase;
    encoder->steps = (int8_t)(in_detent ? 0 : steps);
    if (in_detent && 2 * steps >= click) {
        return DG_EVENT_UP;
    }
    return in_detent && 2 * steps <= -click ? DG_EVENT_DOWN : DG_EVENT_NONE;
}
