/* Writing the packed format, which core/text/packed.h lays out. */
#ifndef DG_FONTS_PACK_H
#define DG_FONTS_PACK_H

#include "fonts/file/table_builder.h"

/* Turns a table of entries into a packed one. Its `entries` and `codes` still tell what it holds.
 * `name` is for messages. */
dg_status dg_table_pack(dg_built_table *built, const char *name);

#endif
