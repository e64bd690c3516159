#ifndef DG_CORE_OUT_OF_MEMORY_H
#define DG_CORE_OUT_OF_MEMORY_H

#include <dotglass/status.h>

/* The failure of an allocation that was for the file `name`. */
static inline dg_status dg_out_of_memory(const char *name)
{
    return DG_FAIL(DG_ERR_MEMORY, "%s: out of memory", name);
}

#endif
