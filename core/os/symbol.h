/* Names for generated C. */
#ifndef DG_CORE_SYMBOL_H
#define DG_CORE_SYMBOL_H

#include <dotglass/status.h>

#define DG_SYMBOL_BYTES 128

/* DG_ERR_ARG unless C and C++ programs can both define `symbol` beside our headers. */
dg_status dg_symbol_check(const char *symbol);

/* A name that passes, from the file's name without its folder and extension. `kind`, such as
 * "font", stands in for a name that does not, or is added to it. */
void dg_symbol_from_path(char symbol[DG_SYMBOL_BYTES], const char *path, const char *kind);

#endif
