#ifndef DG_CORE_STARVED_H
#define DG_CORE_STARVED_H

#include <dotglass/status.h>

/* The failure of an allocation that was for the file `name`. */
static inline dg_status dg_starved(const char *name)
{
    return DG_FAIL(DG_ERR_MEMORY, "%s: out of memory", name);
}

#endif
