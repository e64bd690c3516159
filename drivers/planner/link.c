#include "drivers/planner/link.h"

enum {
    NOT_READY = 0x90,     /* busy or in reset, on both controllers */
    TIMEOUT_NS = 10000000 /* over a hundred times the slowest chip's busy time */
};

dg_paged_link dg_paged_open(dg_device *device)
{
    unsigned all = (1U << device->panel->chips) - 1;
    bool polls = device->bus->flags & DG_BUS_READS;
    return (dg_paged_link){
        .device = device,
        .state = device->state,
        .bus = device->bus,
        .counts = {&device->report.commands, &device->report.data},
        .all = all,
        .busy = polls ? all : 0,
        .blind_ns = polls ? 0 : device->panel->timing.busy_ns,
        .polls = polls,
        .shares = !(device->panel->flags & DG_PANEL_ENCODED_SELECTS),
    };
}

void dg_paged_close(dg_paged_link *link)
{
    if (link->busy && !link->polls) {
        dg_paged_await(link, link->busy);
    }
}

void dg_paged_await(dg_paged_link *link, unsigned chips)
{
    if (!link->polls) {
        dg_device_wait(link->device, link->blind_ns);
        link->busy = 0;
        return;
    }
    uint32_t busy_ns = link->device->panel->timing.busy_ns;
    for (unsigned chip = 1; chip <= chips; chip <<= 1) {
        if (chips & link->busy & chip) {
            dg_device_poll(link->device, chip, NOT_READY,
                           busy_ns > TIMEOUT_NS ? busy_ns : TIMEOUT_NS);
        }
    }
    link->busy &= ~chips;
}

void dg_paged_put(dg_paged_link *link, unsigned chips, unsigned write)
{
    while (chips) {
        unsigned some = link->shares ? chips : chips & ~(chips - 1);
        if (link->busy & some) {
            dg_paged_await(link, some);
        }
        uint8_t byte = (uint8_t)write;
        dg_device_write(link->device, some, (dg_register)(write >> 8), &byte, 1);
        link->busy |= some;
        chips &= ~some;
    }
}

static unsigned start_instruction(const dg_paged_link *link, int chip)
{
    const dg_paged_state *state = link->state;
    const dg_paged_kind *kind = &state->kind;
    int line =
        state->start[chip] + state->roll * dg_paged_scroll_sense(link->device->panel, kind, chip);
    return kind->set_start + ((unsigned)line & (kind->lines - 1U)) * kind->start_weight;
}

void dg_paged_put_starts(dg_paged_link *link, unsigned chips)
{
    for (int first = 0; chips >> first; first++) {
        if (!(chips >> first & 1)) {
            continue;
        }
        unsigned instruction = start_instruction(link, first), alike = 1U << first;
        for (int chip = first + 1; chips >> chip; chip++) {
            if (chips >> chip & 1 && start_instruction(link, chip) == instruction) {
                alike |= 1U << chip;
            }
        }
        dg_paged_put(link, alike, instruction);
        chips &= ~alike;
    }
}
