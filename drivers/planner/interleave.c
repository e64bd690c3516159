/* A page controller is busy for some microseconds after each write, and a module has several.
 * Writing to two in turn hides half of that wait. So one chip's writes are held back in a queue,
 * and each write to another chip takes one of them along. */
#include "drivers/planner/paged.h"

enum {
    NOT_READY = 0x90,                 /* busy or in reset, on both controllers */
    QUEUED_WRITES = DG_SPAN_BYTES + 2 /* a span and its address */
};

/* Over a hundred times the slowest chip's busy time. */
#define TIMEOUT_NS UINT32_C(10000000)

typedef struct queue {
    dg_plan plan;
    unsigned chip; /* as a mask */
    uint16_t *next, *end;
    uint16_t writes[QUEUED_WRITES];
} queue;

static bool polls(const dg_device *device)
{
    return device->bus->flags & DG_BUS_READS;
}

static void poll(dg_device *device, unsigned chips)
{
    uint32_t busy_ns = device->panel->timing.busy_ns;
    for (unsigned chip = 1; chip <= chips; chip <<= 1) {
        if (chips & chip) {
            dg_device_poll(device, chip, NOT_READY, busy_ns > TIMEOUT_NS ? busy_ns : TIMEOUT_NS);
        }
    }
}

DG_INLINE void put_unpaced(dg_device *device, unsigned chips, unsigned write)
{
    if (polls(device)) {
        poll(device, chips);
    }
    uint8_t byte = (uint8_t)write;
    dg_device_put(device, chips, (dg_register)(write >> 8), &byte, 1);
}

DG_INLINE void pace(dg_device *device)
{
    if (!polls(device)) {
        (DG_FAST ? dg_device_pause : dg_device_wait)(device, device->panel->timing.busy_ns);
    }
}

void dg_paged_put(dg_device *device, unsigned chips, unsigned write)
{
    put_unpaced(device, chips, write);
    pace(device);
}

uint8_t dg_paged_get(dg_device *device, int chip, dg_register from)
{
    uint8_t byte = 0;
    poll(device, 1U << chip);
    dg_device_read(device, 1U << chip, from, &byte, 1);
    return byte;
}

static void drain(queue *held)
{
    dg_device *device = held->plan.device;
    for (const uint16_t *next = held->next; next < held->end; next++) {
        put_unpaced(device, held->chip, *next);
        pace(device);
    }
    held->next = held->end = held->writes;
}

DG_INLINE void submit(queue *held, unsigned chip, unsigned write)
{
    dg_device *device = held->plan.device;
    if (chip != held->chip && held->next < held->end) {
        put_unpaced(device, held->chip, *held->next++);
        put_unpaced(device, chip, write);
        pace(device);
        return;
    }
    if (chip != held->chip || held->end == held->writes + QUEUED_WRITES) {
        drain(held);
        held->chip = chip;
    }
    *held->end++ = (uint16_t)write;
}

void dg_paged_queue_run(dg_device *device, const dg_run *run)
{
    queue *held = (queue *)run; /* The run is the first member of the plan. */
    const dg_paged_kind *kind = dg_paged_kind_of(device);
    const unsigned chip = 1U << run->chip;
    if (run->seek == DG_SEEK_LINE && kind->set_page) {
        submit(held, chip, (unsigned)(kind->set_page + run->line));
    }
    if (run->seek) {
        submit(held, chip,
               (unsigned)(kind->set_column + run->column + run->line * kind->page_weight));
    }
    for (int i = 0; i < run->count; i++) {
        submit(held, chip, DG_PAGED_DATA | run->bytes[i]);
    }
}

/* Not inlined, so that the queue and the scroll search are not on the stack together. */
DG_NEVER_INLINE dg_status send_queued(dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    queue held;
    dg_plan_init(&held.plan, device, chip, frame);
    held.chip = 0;
    held.next = held.end = held.writes;
    dg_status status = dg_plan_send(&held.plan, &device->resume);
    drain(&held);
    return status;
}

dg_status dg_paged_send(dg_device *device, const dg_frame *frame)
{
    const dg_chip *chip = &dg_paged_kind_of(device)->chip;
    return dg_follow_scrolling(device, chip, frame) ? send_queued(device, chip, frame) : DG_PENDING;
}
