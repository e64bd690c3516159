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
    int next, end;
    uint16_t writes[QUEUED_WRITES];
} queue;

static void poll(dg_device *device, unsigned chips)
{
    uint32_t busy_ns = device->panel->timing.busy_ns;
    for (unsigned chip = 1; chip <= chips; chip <<= 1) {
        if (chips & chip) {
            dg_device_poll(device, chip, NOT_READY, busy_ns > TIMEOUT_NS ? busy_ns : TIMEOUT_NS);
        }
    }
}

DG_INLINE void put(dg_device *device, unsigned chips, unsigned write, bool polls)
{
    uint8_t byte = (uint8_t)write;
    if (polls) {
        poll(device, chips);
    }
    (DG_FAST ? dg_device_put : dg_device_write)(device, chips, (dg_register)(write >> 8), &byte, 1);
}

/* Writes to a chip, and to another unless `second` is 0, and then lets both get ready. */
DG_INLINE void put_round(dg_device *device, unsigned first, unsigned write, unsigned second,
                         unsigned second_write)
{
    bool polls = device->bus->flags & DG_BUS_READS;
    put(device, first, write, polls);
    if (second) {
        put(device, second, second_write, polls);
    }
    if (!polls) {
        (DG_FAST ? dg_device_pause : dg_device_wait)(device, device->panel->timing.busy_ns);
    }
}

void dg_paged_put(dg_device *device, unsigned chips, unsigned write)
{
    put_round(device, chips, write, 0, 0);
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
    unsigned chip = held->chip;
    for (int next = held->next, end = held->end; next < end; next++) {
        put_round(device, chip, held->writes[next], 0, 0);
    }
    held->next = held->end;
}

/* `kind` is 0 for instructions, or DG_PAGED_DATA. */
DG_INLINE void submit(queue *held, unsigned kind, const uint8_t *bytes, int count)
{
    dg_device *device = held->plan.device;
    unsigned chip = 1U << held->plan.run.chip, other = held->chip;
    const uint8_t *end = bytes + count;
    if (chip != other) {
        int next = held->next, last = dg_min(held->end, next + count);
        for (held->next = last; next < last; next++) {
            put_round(device, other, held->writes[next], chip, kind | *bytes++);
        }
    } else if (held->end + count > QUEUED_WRITES) {
        drain(held);
    }
    if (held->next == held->end) {
        held->next = held->end = 0;
        held->chip = chip;
    }
    uint16_t *write = &held->writes[held->end];
    for (held->end += (int)(end - bytes); bytes < end; bytes++) {
        *write++ = (uint16_t)(kind | *bytes);
    }
}

void dg_paged_queue_run(dg_device *device, const dg_run *run)
{
    queue *held = (queue *)run; /* The run is the first member of the plan. */
    const dg_paged_kind *kind = dg_paged_kind_of(device);
    const uint8_t address[] = {
        (uint8_t)(kind->set_page + run->line),
        (uint8_t)(kind->set_column + run->column + run->line * kind->page_weight)};
    int count = run->seek == DG_SEEK_LINE && kind->set_page ? 2 : run->seek != DG_SEEK_NONE;
    submit(held, 0, address + 2 - count, count);
    submit(held, DG_PAGED_DATA, run->bytes, run->count);
    ((dg_paged_state *)device->state)->wrote = true;
}

/* Not inlined, so that the queue and the scroll search are not on the stack together. */
DG_NEVER_INLINE dg_status send_queued(dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    queue held;
    dg_plan_init(&held.plan, device, chip, frame);
    held.chip = 0;
    held.next = held.end = 0;
    dg_status status = dg_plan_send(&held.plan, &device->resume);
    drain(&held);
    return status;
}

dg_status dg_paged_send(dg_device *device, const dg_frame *frame)
{
    const dg_chip *chip = &dg_paged_kind_of(device)->chip;
    return dg_follow_scrolling(device, chip, frame) ? send_queued(device, chip, frame) : DG_PENDING;
}
