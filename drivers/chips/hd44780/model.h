#ifndef DG_HD44780_MODEL_H
#define DG_HD44780_MODEL_H

#include <dotglass/model.h>

extern const dg_model_ops dg_hd44780_model;

#endif
