/* A bus in front of another that fails, or loses a write, when told to. */
#ifndef DG_TEST_FLAKY_BUS_H
#define DG_TEST_FLAKY_BUS_H

#include <dotglass/bus.h>

typedef struct flaky_bus {
    dg_bus bus;
    dg_bus *inner;
    long writes;       /* bytes and lone nibbles so far */
    long fail_at;      /* the write, counted from 1, that fails with DG_ERR_BUS; 0: none */
    bool delivered;    /* the failing write reaches the module all the same */
    uint8_t stuck_on;  /* bits that read as 1 in every status */
    uint8_t stuck_off; /* and as 0 */
    long frames;       /* complete flushes so far */
} flaky_bus;

void flaky_bus_init(flaky_bus *flaky, dg_bus *inner);

#endif
