/** The SED1520 of 122x32 LCDs, as a dotglass plugin. Firmware needs driver.c alone, and a
 *  dg_planner_state for dg_display_config.state. */
#ifndef SED1520_H
#define SED1520_H

#include <dotglass/model.h>
#include <dotglass/planner.h>

extern const dg_driver sed1520_driver;
extern const dg_panel sed1520_122x32;

/** Hosted. */
extern const dg_model_ops sed1520_model;

#endif
