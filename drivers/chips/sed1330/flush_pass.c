/* Sends a screen band by band, each as runs along its rows or down its columns. */
#include "drivers/chips/sed1330/planner.h"

enum { GATHER_BYTES = 32 };

/* One row or column of a band. */
typedef struct {
    const uint8_t *dots;
    size_t dots_step, ram_step;
    unsigned offset, direction;
    int length;
} band_line;

static void write_spaced(dg_device *device, const uint8_t *bytes, size_t step, size_t count)
{
    if (step == 1) {
        dg_sed1330_write(device, bytes, count);
        return;
    }
    uint8_t gathered[GATHER_BYTES];
    for (size_t done = 0; done < count;) {
        size_t held = 0;
        while (held < sizeof gathered && done < count) {
            gathered[held++] = bytes[done++ * step];
        }
        dg_sed1330_write(device, gathered, held);
    }
}

/* How many unchanged bytes lead from the cursor to `offset`, if they are no dearer than a jump. */
static uint32_t bridge_length(const chip_record *chip, const screen_job *job, const band_line *line,
                              unsigned offset, uint32_t aim_cost)
{
    if (job->rewrite || !chip->cursor_known || chip->direction != line->direction) {
        return 0;
    }
    for (uint32_t length = 1;
         length < aim_cost + chip->writing + 1U && length * line->ram_step <= offset; length++) {
        if (chip->cursor + length * line->ram_step == job->screen->address + offset) {
            return length;
        }
    }
    return 0;
}

/* Sends up to `count` bytes from `along` bytes into the line, and returns how many fitted. */
static int send_run(dg_device *device, const screen_job *job, const band_line *line, int along,
                    int count)
{
    const chip_record *chip = &state_of(device)->chip;
    uint8_t *shadow = job->screen->shadow;
    unsigned offset = line->offset + (unsigned)along * (unsigned)line->ram_step;
    unsigned address = job->screen->address + offset;
    uint32_t aim_cost = dg_sed1330_aim_cost(chip, address, line->direction);
    uint32_t bridge = aim_cost ? bridge_length(chip, job, line, offset, aim_cost) : 0;
    uint32_t lead = bridge || !aim_cost ? bridge + !chip->writing : aim_cost + 1;
    uint32_t room = dg_sed1330_room(device);
    if (room <= lead) {
        return 0;
    }
    size_t fitting = (uint32_t)count < room - lead ? (size_t)count : room - lead;
    const uint8_t *dots = line->dots + (size_t)along * line->dots_step;
    for (size_t i = 0; shadow && i < fitting; i++) {
        shadow[offset + i * line->ram_step] = dots[i * line->dots_step];
    }
    if (bridge) {
        write_spaced(device, shadow + offset - bridge * line->ram_step, line->ram_step,
                     bridge + fitting);
    } else {
        dg_sed1330_aim(device, address, line->direction);
        write_spaced(device, dots, line->dots_step, fitting);
    }
    return (int)fitting;
}

/* The first byte from `along` on that has changed if `changed`, or else that has not. */
static inline int seek(const screen_job *job, const band_line *line, int along, bool changed)
{
    if (job->rewrite) {
        return changed ? along : line->length;
    }
    const uint8_t *before = job->screen->shadow + line->offset;
    size_t in_dots = (size_t)along * line->dots_step, in_ram = (size_t)along * line->ram_step;
    for (; along < line->length && (line->dots[in_dots] != before[in_ram]) != changed; along++) {
        in_dots += line->dots_step;
        in_ram += line->ram_step;
    }
    return along;
}

static bool send_line(dg_device *device, const screen_job *job, const band_line *line,
                      int16_t *along)
{
    for (int start = seek(job, line, *along, true); start < line->length;) {
        int end = seek(job, line, start, false);
        *along = (int16_t)(start + send_run(device, job, line, start, end - start));
        if (*along < end) {
            return false;
        }
        start = seek(job, line, end, true);
    }
    return true;
}

static bool send_band(dg_device *device, const screen_job *job, sweep_place *place)
{
    const dg_box *box = &place->band.box;
    bool down = place->band.down;
    int columns = box->right - box->left, rows = box->bottom - box->top;
    for (; place->line < (down ? columns : rows); place->line++, place->along = 0) {
        int column = box->left + (down ? place->line : 0), y = box->top + (down ? 0 : place->line);
        band_line line = {
            .dots = job_dots(job, column, y),
            .dots_step = down ? job->stride : 1,
            .ram_step = down ? (size_t)job->pitch : 1,
            .offset = job_offset(job, column, y),
            .direction = down ? DG_SED1330_DOWN : DG_SED1330_RIGHT,
            .length = down ? rows : columns,
        };
        if (!send_line(device, job, &line, &place->along)) {
            return false;
        }
    }
    return true;
}

bool dg_sed1330_sweep(dg_device *device, const screen_job *job, bool fresh)
{
    driver_state *state = state_of(device);
    sweep_place *place = &state->place;
    if (fresh) {
        *place = (sweep_place){.band.box = {.top = job->area.top, .bottom = job->area.top}};
    }
    while (send_band(device, job, place)) {
        place->line = place->along = 0;
        if (!dg_sed1330_find_band(job, place->band.box.bottom, state->chip.direction, UINT32_MAX,
                                  &place->band)) {
            return true;
        }
    }
    return false;
}
