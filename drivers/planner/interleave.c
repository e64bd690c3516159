/* A page controller is busy for some microseconds after each write, and a module has several.
 * Writing to them in turn hides that wait, so each chip gets a queue and we alternate. */
#include "core/draw/raster.h"
#include "drivers/planner/paged.h"

enum {
    NOT_READY = 0x90, /* busy or in reset, on both controllers */
    /* One span of two chips, or half a span of four, with their addresses. */
    QUEUED_WRITES = 2 * DG_SPAN_BYTES + 8
};

/* Over a hundred times the slowest chip's busy time. */
#define TIMEOUT_NS UINT32_C(10000000)

/* The queues lie one after the other in `writes`, in the order of their chips. */
typedef struct queues {
    dg_plan plan;
    int count, last_chip;
    uint8_t next[DG_PANEL_MAX_CHIPS], end[DG_PANEL_MAX_CHIPS];
    uint16_t writes[QUEUED_WRITES];
} queues;

static void poll(dg_device *device, unsigned chips)
{
    uint32_t busy_ns = device->panel->timing.busy_ns;
    for (unsigned chip = 1; chip <= chips; chip <<= 1) {
        if (chips & chip) {
            dg_device_poll(device, chip, NOT_READY, busy_ns > TIMEOUT_NS ? busy_ns : TIMEOUT_NS);
        }
    }
}

void dg_paged_put(dg_device *device, unsigned chips, unsigned write)
{
    uint8_t byte = (uint8_t)write;
    if (device->bus->flags & DG_BUS_READS) {
        poll(device, chips);
    }
    dg_device_write(device, chips, (dg_register)(write >> 8), &byte, 1);
}

void dg_paged_rest(dg_device *device)
{
    if (!(device->bus->flags & DG_BUS_READS)) {
        dg_device_wait(device, device->panel->timing.busy_ns);
    }
}

uint8_t dg_paged_get(dg_device *device, int chip, dg_register from)
{
    uint8_t byte = 0;
    poll(device, 1U << chip);
    dg_device_read(device, 1U << chip, from, &byte, 1);
    return byte;
}

static void drain(queues *queued)
{
    dg_device *device = queued->plan.device;
    int chips = queued->last_chip + 1;
    for (int left = queued->count; left > 0;) {
        for (int chip = 0; chip < chips; chip++) {
            if (queued->next[chip] < queued->end[chip]) {
                dg_paged_put(device, 1U << chip, queued->writes[queued->next[chip]++]);
                left--;
            }
        }
        dg_paged_rest(device);
        ((dg_paged_state *)device->state)->wrote = true;
    }
    queued->count = 0;
    queued->last_chip = -1;
}

void dg_paged_queue_run(dg_device *device, const dg_run *run)
{
    (void)device;
    queues *queued = (queues *)run; /* NOLINT: the run is the first member of the plan. */
    const dg_paged_kind *kind = (const dg_paged_kind *)queued->plan.chip;
    int chip = run->chip;
    if (chip < queued->last_chip || queued->count + 2 + run->count > QUEUED_WRITES) {
        drain(queued);
    }
    while (queued->last_chip < chip) {
        int opened = ++queued->last_chip;
        queued->next[opened] = queued->end[opened] = (uint8_t)queued->count;
    }
    uint16_t *write = queued->writes + queued->count;
    if (run->seek == DG_SEEK_LINE && kind->set_page) {
        *write++ = (uint16_t)(kind->set_page + run->line);
    }
    if (run->seek) {
        *write++ = (uint16_t)(kind->set_column + run->column + run->line * kind->page_weight);
    }
    for (int i = 0; i < run->count; i++) {
        *write++ = DG_PAGED_DATA | run->bytes[i];
    }
    queued->count = queued->end[chip] = (uint8_t)(write - queued->writes);
}

/* Not inlined, so that the queues and the scroll search are not on the stack together. */
DG_APART dg_status send_queued(dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    queues queued;
    dg_plan_init(&queued.plan, device, chip, frame);
    queued.plan.span_bytes = device->panel->chips > 2 ? DG_SPAN_BYTES / 2 : DG_SPAN_BYTES;
    queued.count = 0;
    queued.last_chip = -1;
    dg_status status = dg_plan_send(&queued.plan);
    drain(&queued);
    return status;
}

DG_APART bool scroll(dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    dg_plan plan;
    dg_plan_init(&plan, device, chip, frame);
    return dg_plan_scroll(&plan);
}

dg_status dg_paged_send(dg_device *device, const dg_paged_kind *kind, const dg_frame *frame)
{
    return scroll(device, &kind->chip, frame) ? send_queued(device, &kind->chip, frame)
                                              : DG_PENDING;
}
