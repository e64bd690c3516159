#include "core/os/config.h"

#include <string.h>

dg_status dg_copy_config(void *copy, size_t size, const void *given, size_t first_size)
{
    memset(copy, 0, size);
    if (!given) {
        return DG_OK;
    }
    const size_t stated = *(const uint16_t *)given;
    if (stated != 0 && stated != first_size && stated != size) {
        return DG_FAIL(DG_ERR_VERSION,
                       "struct_size of config is %zu, but this release knows only %zu and %zu",
                       stated, first_size, size);
    }
    memcpy(copy, given, stated != 0 ? stated : first_size);
    return DG_OK;
}
