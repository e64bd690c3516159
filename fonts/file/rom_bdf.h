/* Users' own ROMs, from BDF files. docs/roms.md fixes the format. */
#ifndef DG_FONTS_ROM_BDF_H
#define DG_FONTS_ROM_BDF_H

#include "core/os/input.h"
#include "fonts/rom/contents.h"

/* Reads `input`, which stays the caller's. The ROM is for dg_rom_close(); NULL after a failure. */
dg_status dg_rom_read(const dg_rom **rom, dg_input *input);

#endif
