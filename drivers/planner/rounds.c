/* Sends lanes side by side. Each round sends the next write of the longest lane, the lead. The
 * others share it, stand by for one that they can share soon, or send their own while its chip is
 * busy. */
#include "core/display/flush_pass.h"
#include "drivers/planner/lanes.h"
#include "drivers/planner/lines.h"

/* dg_paged_put() for the hot loop, where taking turns means a call for each byte: it goes straight
 * to the bus, and leaves a failure to its caller. */
static inline dg_status put(dg_paged_link *link, unsigned chips, unsigned write)
{
    dg_bus *bus = link->bus;
    if (link->busy & chips) {
        dg_status status;
        if (!link->blind_ns) {
            dg_paged_await(link, chips);
            status = (dg_status)link->device->status;
        } else {
            link->busy = 0;
            status = bus->ops->wait(bus, link->blind_ns);
        }
        if (status != DG_OK) {
            return status;
        }
    }
    link->busy |= chips;
    dg_register to = (dg_register)(write >> 8);
    link->byte = (uint8_t)write;
    ++*link->counts[to];
    return bus->ops->write(bus, chips, to, &link->byte, 1);
}

/* Whether the lane has the slack to wait for the lead, now at `next`, to come to `write`. */
static inline bool stands_by(dg_paged_lane *lane, unsigned write, const dg_paged_write *next)
{
    if (!lane->slack) {
        return false;
    }
    DG_PAGED_UNROLL
    for (int rounds = 1; rounds <= DG_PAGED_LOOKAHEAD; rounds++) {
        if (next[rounds] == write) {
            bool can = rounds <= lane->slack;
            lane->slack -= can;
            return can;
        }
    }
    return false;
}

/* Lets the lanes from `first` on join in `write` if it is their next, and returns their chips. One
 * that joins is left out of the rest of the round, or its busy time would hold the others up. */
static unsigned join(dg_paged_lane **first, unsigned write, unsigned served)
{
    unsigned chips = 0;
    for (dg_paged_lane **lane = first; *lane; lane++) {
        if (*(*lane)->next == write && !(served & (*lane)->chip_mask)) {
            chips |= (*lane)->chip_mask;
            (*lane)->next++;
        }
    }
    return chips;
}

/* A NULL ends `others`. */
static dg_status send_rounds(dg_paged_link *link, const dg_paged_lane *lead, dg_paged_lane **others)
{
    dg_status status = DG_OK;
    for (const dg_paged_write *next = lead->writes; status == DG_OK && *next != DG_PAGED_END;
         next++) {
        unsigned chips = lead->chip_mask, served = 0;
        for (dg_paged_lane **other = others; status == DG_OK && *other; other++) {
            dg_paged_lane *lane = *other;
            unsigned write = *lane->next;
            if (write == DG_PAGED_END || served & lane->chip_mask) {
                continue;
            }
            if (write == *next && link->shares) {
                chips |= lane->chip_mask;
                lane->next++;
            } else if (!stands_by(lane, write, next)) {
                unsigned own =
                    lane->chip_mask | (link->shares ? join(other + 1, write, served) : 0);
                served |= own;
                lane->next++;
                status = put(link, own, write);
            }
        }
        status = status == DG_OK ? put(link, chips, *next) : status;
    }
    return status;
}

/* The same rounds in fewer instructions, for the usual two chips that can share. */
static dg_status send_pair(dg_paged_link *link, const dg_paged_lane *lead, dg_paged_lane *other)
{
    const dg_paged_write *own = other->writes;
    for (const dg_paged_write *next = lead->writes; *next != DG_PAGED_END; next++) {
        unsigned chips = lead->chip_mask;
        dg_status status = DG_OK;
        if (*own == *next) {
            chips |= other->chip_mask;
            own++;
        } else if (*own != DG_PAGED_END && !stands_by(other, *own, next)) {
            status = put(link, other->chip_mask, *own++);
        }
        status = status == DG_OK ? put(link, chips, *next) : status;
        if (status != DG_OK) {
            return status;
        }
    }
    return DG_OK;
}

void dg_paged_send_lanes(dg_paged_link *link, dg_paged_lane *lanes, int count)
{
    const dg_paged_lane *lead = lanes;
    for (int i = 1; i < count; i++) {
        lead = lanes[i].length > lead->length ? &lanes[i] : lead;
    }
    dg_paged_lane *others[DG_PAGED_LANES] = {0}, **other = others;
    for (dg_paged_lane *lane = lanes; lane < lanes + count; lane++) {
        if (lane != lead) {
            lane->slack = link->shares ? lead->length - lane->length : 0;
            *other++ = lane;
        }
    }
    if (link->device->status == DG_OK) {
        dg_device_note(link->device, DG_PAGED_FAST && count == 2 && link->shares
                                         ? send_pair(link, lead, others[0])
                                         : send_rounds(link, lead, others));
    }
}
