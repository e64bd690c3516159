/* Hosted. The models of the OLEDs and small graphic LCDs, and what their sheets have in common. */
#ifndef DG_DRIVERS_MODELS_H
#define DG_DRIVERS_MODELS_H

#include <dotglass/model.h>

extern const dg_model_ops dg_ssd1306_model;
extern const dg_model_ops dg_sh1106_model;
extern const dg_model_ops dg_sh1107_model;
extern const dg_model_ops dg_st7565_model;
extern const dg_model_ops dg_pcd8544_model;
extern const dg_model_ops dg_st7920_model;
extern const dg_model_ops dg_t6963c_model;
extern const dg_model_ops dg_sharp_model;

#define DG_OLED_PINS "I2C: GND, VCC, SCL, SDA. SPI: GND, VCC, D0 (clock), D1 (data), RES, DC, CS"
#define DG_OLED_NOTES                                                                              \
    "Boards order their pins differently, GND and VCC too: go by the print. Some answer at 0x3D. " \
    "The dot sizes are typical ones."

#endif
