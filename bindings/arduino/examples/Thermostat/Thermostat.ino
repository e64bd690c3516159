// A thermostat with a settings menu, on an I2C SSD1306 and a rotary encoder with a push button.
// Its screens are in thermostat.c, which runs unchanged in a window on a desktop computer.
#include <DotglassWire.h>

#include "thermostat.h"

const int A_PIN = 2, B_PIN = 3, PUSH_PIN = 4; // Each closes to ground.
const uint32_t STEP_MS = 1000;

// To fit an Uno, these hold only the characters in use:
//     dotglass font sans7    --pack --chars ' -~°'      -o font_text.c
//     dotglass font digits24 --pack --chars '0-9.°-'    -o font_digits.c
//     dotglass font icons8   --pack --chars '🌡🔥⏻🔒🛜' -o font_icons.c
extern "C" const dg_font font_text, font_digits, font_icons;

// On a board with more flash, &dg_font_3x5_ascii as the last font gives the chart its axis.
const thermostat_fonts fonts = {&font_text, &font_digits, &font_icons, nullptr};

dg::Display<dg::Ssd1306_128x64, dg::I2c, dg::Strips<>> oled;
dg_encoder knob;
dg_button button;
volatile uint8_t ups, downs; // Counted by the interrupt, and caught up with by loop().
uint8_t upsSeen, downsSeen;
bool pushed, changed = true;
uint32_t lastStepMs;

void readKnob()
{
    dg_event event = dg_encoder_update(&knob, digitalRead(A_PIN), digitalRead(B_PIN));
    ups = ups + (event == DG_EVENT_UP);
    downs = downs + (event == DG_EVENT_DOWN);
}

void readButton()
{
    pushed |= dg_button_update(&button, digitalRead(PUSH_PIN) == LOW, millis()) != DG_EVENT_NONE;
}

void drawStrip(dg_canvas *canvas, void *)
{
    readButton(); // A whole frame can outlast a press.
    thermostat_paint_small(canvas, const_cast<thermostat_fonts *>(&fonts));
}

dg_event nextEvent()
{
    if (upsSeen != ups) {
        upsSeen++;
        return DG_EVENT_UP;
    }
    if (downsSeen != downs) {
        downsSeen++;
        return DG_EVENT_DOWN;
    }
    readButton();
    dg_event event = pushed ? DG_EVENT_SELECT : DG_EVENT_NONE;
    pushed = false;
    return event;
}

void setup()
{
    pinMode(A_PIN, INPUT_PULLUP);
    pinMode(B_PIN, INPUT_PULLUP);
    pinMode(PUSH_PIN, INPUT_PULLUP);
    oled.begin();
    dg_encoder_init(&knob, 4, digitalRead(A_PIN), digitalRead(B_PIN));
    dg_button_init(&button, DG_EVENT_SELECT, 0);
    attachInterrupt(digitalPinToInterrupt(A_PIN), readKnob, CHANGE);
    attachInterrupt(digitalPinToInterrupt(B_PIN), readKnob, CHANGE);
    thermostat_start(true);
}

void loop()
{
    for (dg_event event; (event = nextEvent()) != DG_EVENT_NONE; changed = true) {
        thermostat_handle(event);
    }
    if (millis() - lastStepMs >= STEP_MS) {
        lastStepMs += STEP_MS;
        thermostat_step();
        changed = true;
    }
    if (changed) {
        changed = dg_display_paint(oled.handle(), drawStrip, nullptr) != DG_OK;
    }
    delay(5);
}
