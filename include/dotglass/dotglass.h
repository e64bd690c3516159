/** All of dotglass. Firmware may include this too: it links only what it calls.
 *
 *  What holds in every header, unless a comment says otherwise:
 *  - "Hosted" marks a header or function that firmware builds lack.
 *  - An _init function uses the caller's memory and has nothing to undo. Each _new has a _free, and
 *    each _open a _close. The thing made or acted on is the first argument, and ink is the last.
 *  - Sizes and places are in dots. A `size` beside a pointer is in bytes, and text is UTF-8.
 *  - A function that returns a dg_status refuses a missing pointer with DG_ERR_ARG, and a
 *    `struct_size` from a later release with DG_ERR_VERSION. Other functions do not check.
 *  - No pointer is kept after a call. Use each object from one thread at a time. */
#ifndef DOTGLASS_DOTGLASS_H
#define DOTGLASS_DOTGLASS_H

#include <dotglass/bus.h>
#include <dotglass/canvas.h>
#include <dotglass/display.h>
#include <dotglass/draw.h>
#include <dotglass/driver.h>
#include <dotglass/font.h>
#include <dotglass/fonts.h>
#include <dotglass/graphic_drivers.h>
#include <dotglass/graphic_panels.h>
#include <dotglass/hd44102.h>
#include <dotglass/hd44780.h>
#include <dotglass/hd61202.h>
#include <dotglass/icons.h>
#include <dotglass/image.h>
#include <dotglass/input.h>
#include <dotglass/menu.h>
#include <dotglass/model.h>
#include <dotglass/open.h>
#include <dotglass/panel.h>
#include <dotglass/planner.h>
#include <dotglass/plugin.h>
#include <dotglass/preview.h>
#include <dotglass/rom.h>
#include <dotglass/sed1330.h>
#include <dotglass/status.h>
#include <dotglass/text.h>
#include <dotglass/ui.h>
#include <dotglass/wiring.h>

#endif
