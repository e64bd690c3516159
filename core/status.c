#include "core/status.h"

#include "core/arithmetic.h"

#define TEXT(number) #number
#define VERSION(major, minor, patch) TEXT(major) "." TEXT(minor) "." TEXT(patch)

const char *dg_version(void)
{
    return VERSION(DG_VERSION_MAJOR, DG_VERSION_MINOR, DG_VERSION_PATCH);
}

const char *dg_error_message(dg_status status)
{
    static const char *const phrases[] = {
        [DG_OK] = "no error",
        [DG_PENDING] = "more to send",
        [DG_ERR_ARG] = "invalid argument",
        [DG_ERR_MEMORY] = "not enough memory",
        [DG_ERR_BUS] = "the bus failed",
        [DG_ERR_TIMEOUT] = "the controller stayed busy",
        [DG_ERR_PROTOCOL] = "the controller does not allow that",
        [DG_ERR_UNSUPPORTED] = "not supported",
        [DG_ERR_NOT_FOUND] = "not found",
        [DG_ERR_IO] = "input or output failed",
        [DG_ERR_FORMAT] = "damaged or wrong type of file",
        [DG_ERR_LIMIT] = "past a limit",
        [DG_ERR_VERSION] = "made for another release",
    };
#ifndef DG_FREESTANDING
    const char *recorded = dg_recorded_message(status);
    if (recorded) {
        return recorded;
    }
#endif
    return (size_t)status < DG_COUNT(phrases) ? phrases[status] : "unknown status";
}
