/* A page controller is busy for some microseconds after each write, and a module has several.
 * Writing to them in turn hides that wait, so each chip gets a queue and we alternate. */
#include "core/draw/raster.h"
#include "drivers/planner/paged.h"

#include <string.h>

enum {
    NOT_READY = 0x90, /* busy or in reset, on both controllers */
    /* One span of two chips, or half a span of four, with their addresses. */
    QUEUED_WRITES = 2 * DG_SPAN_BYTES + 8
};

/* Over a hundred times the slowest chip's busy time. */
#define TIMEOUT_NS UINT32_C(10000000)

/* The queues lie one after the other in `writes`: queue n ends where queue n + 1 begins. */
typedef struct queues {
    dg_plan plan;
    uint8_t count, chips; /* the queues, and the mask of their chips */
    uint8_t chip[DG_PANEL_MAX_CHIPS], starts[DG_PANEL_MAX_CHIPS + 1];
    uint8_t instructions[QUEUED_WRITES / 8]; /* a bit for each write that is not data */
    uint8_t writes[QUEUED_WRITES];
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

static void empty(queues *queued)
{
    memset(&queued->count, 0, offsetof(queues, writes) - offsetof(queues, count));
}

static void drain(queues *queued)
{
    dg_device *device = queued->plan.device;
    for (unsigned round = 0, left = queued->starts[queued->count]; left > 0; round++) {
        for (unsigned queue = 0; queue < queued->count; queue++) {
            unsigned at = queued->starts[queue] + round;
            if (at < queued->starts[queue + 1]) {
                bool instruction = queued->instructions[at / 8] >> at % 8 & 1;
                dg_paged_put(device, queued->chip[queue], queued->writes[at] | (instruction ? 0U : DG_PAGED_DATA));
                left--;
            }
        }
        dg_paged_rest(device);
    }
    empty(queued);
}

static void queue_instruction(queues *queued, int instruction)
{
    unsigned at = queued->starts[queued->count]++;
    queued->instructions[at / 8] |= (uint8_t)(1 << at % 8);
    queued->writes[at] = (uint8_t)instruction;
}

void dg_paged_queue_run(dg_device *device, const dg_run *run)
{
    queues *queued = (queues *)run; /* The run is the first member of the plan. */
    const dg_paged_kind *kind = (const dg_paged_kind *)queued->plan.chip;
    uint8_t chip = (uint8_t)(1 << run->chip);
    bool goes_on = queued->count && queued->chip[queued->count - 1] == chip;
    if ((queued->chips & chip && !goes_on) || queued->starts[queued->count] + 2 + run->count > QUEUED_WRITES) {
        drain(queued);
    }
    if (!(queued->chips & chip)) {
        queued->chips |= chip;
        queued->chip[queued->count] = chip;
        queued->starts[queued->count + 1] = queued->starts[queued->count];
        queued->count++;
    }
    if (run->seek == DG_SEEK_LINE && kind->set_page) {
        queue_instruction(queued, kind->set_page + run->line);
    }
    if (run->seek) {
        queue_instruction(queued, kind->set_column + run->column + run->line * kind->page_weight);
    }
    uint8_t *end = &queued->starts[queued->count];
    memcpy(&queued->writes[*end], run->bytes, (size_t)run->count);
    *end = (uint8_t)(*end + run->count);
    ((dg_paged_state *)device->state)->wrote = true;
}

/* Not inlined, so that the queues and the scroll search are not on the stack together. */
DG_APART dg_status send_queued(dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    queues queued;
    dg_plan_init(&queued.plan, device, chip, frame);
    queued.plan.span_bytes = device->panel->chips > 2 ? DG_SPAN_BYTES / 2 : DG_SPAN_BYTES;
    empty(&queued);
    dg_status status = dg_plan_send(&queued.plan);
    drain(&queued);
    return status;
}

dg_status dg_paged_send(dg_device *device, const dg_paged_kind *kind, const dg_frame *frame)
{
    return dg_follow_scrolling(device, &kind->chip, frame) ? send_queued(device, &kind->chip, frame)
                                              : DG_PENDING;
}
