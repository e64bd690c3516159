/* Config structs that have grown since 1.0.0. */
#ifndef DG_CORE_CONFIG_H
#define DG_CORE_CONFIG_H

#include <dotglass/status.h>

/* Copies what the caller's layout holds of `given`, which may be NULL, and zeroes the rest.
 * `first_size` is the size in 1.0.0. DG_ERR_VERSION for a layout that we do not know. */
dg_status dg_copy_config(void *copy, size_t size, const void *given, size_t first_size);

#endif
