/* Accesses that keep each chip's busy time. A chip is waited for only when it is needed again, so
 * writes that take the chips in turn hide one chip's busy time behind the others'. */
#ifndef DG_PAGED_LINK_H
#define DG_PAGED_LINK_H

#include "drivers/planner/paged.h"

/* A write: an instruction byte, or a data byte plus DG_PAGED_DATA. */
typedef uint16_t dg_paged_write;
enum { DG_PAGED_DATA = DG_REGISTER_DATA << 8 };

/* Lasts for one call of the driver. */
typedef struct dg_paged_link {
    dg_device *device;
    dg_paged_state *state;
    dg_bus *bus;
    uint32_t *counts[2]; /* the report's, by dg_register */
    unsigned all;        /* the mask of the panel's chips */
    unsigned busy;       /* those that may be */
    uint32_t blind_ns;   /* the wait for a busy chip; 0 when polling */
    bool polls;
    bool shares;  /* whether one write can reach several chips */
    uint8_t byte; /* on its way to the bus */
} dg_paged_link;

dg_paged_link dg_paged_open(dg_device *device);

/* Without polling, waits until every chip is ready for the next call. */
void dg_paged_close(dg_paged_link *link);

/* Polls those of `chips` that may be busy, or waits out the busy time. */
void dg_paged_await(dg_paged_link *link, unsigned chips);

/* Writes to any set of chips, in as few writes as the link allows. */
void dg_paged_put(dg_paged_link *link, unsigned chips, unsigned write);

/* Sends the start lines of `chips` as the state has them, in at most one write a chip. */
void dg_paged_put_starts(dg_paged_link *link, unsigned chips);

/* Lists the instructions, at most two, that take `cursor` to a byte. Returns their end. */
static inline dg_paged_write *dg_paged_address(const dg_paged_kind *kind, dg_paged_cursor *cursor,
                                               int page, int column, dg_paged_write *writes)
{
    if (cursor->page != page && kind->set_page) {
        *writes++ = (dg_paged_write)(kind->set_page + page);
        cursor->page = (uint8_t)page;
    }
    if (cursor->page != page || cursor->column != column) {
        *writes++ = (dg_paged_write)(kind->set_column + column + page * kind->page_weight);
    }
    *cursor = (dg_paged_cursor){(uint8_t)page, (uint8_t)column};
    return writes;
}

#endif
