/* A bus trace, whose first line picks the model. It is played with strict timing, then without
 * and in words. Bytes after "#raw" go straight to the model, which reaches odd registers sooner. */
#include "fuzz.h"

#include "drivers/preview/replay.h"

#include <string.h>

static dg_status check_words(uint64_t line, const char *words, void *context)
{
    (void)context;
    FUZZ_CHECK(line > 0 && *words && fuzz_is_printable(words));
    return DG_OK;
}

static dg_status replay(dg_model **model, fuzz_input input, bool ignore_timing)
{
    dg_input *file = fuzz_file(input);
    const dg_replay_config config = {.struct_size = sizeof config,
                                     .ignore_timing = ignore_timing,
                                     .on_words = ignore_timing ? check_words : NULL};
    dg_status status = fuzz_explained(dg_trace_replay_input(model, file, &config));
    dg_input_close(file);
    fuzz_check_warnings();
    FUZZ_CHECK((status == DG_OK) == (*model != NULL));
    return status;
}

/* Each access is a byte for its kind, chips and length, then its bytes. A refusal ends nothing. */
static void play_raw(dg_model *model, fuzz_input raw)
{
    dg_bus *bus = dg_model_bus(model);
    while (raw.size) {
        unsigned head = fuzz_byte(&raw);
        dg_register reg = head & 0x10 ? DG_REGISTER_DATA : DG_REGISTER_CONTROL;
        unsigned chips = 1U << (head >> 6) % dg_model_panel(model)->chips;
        uint8_t answers[16];
        size_t count = head % sizeof answers + 1;
        if (head & 0x20) {
            (void)fuzz_explained(bus->ops->read(bus, chips, reg, answers, count));
        } else {
            fuzz_input run = fuzz_take(&raw, count);
            (void)fuzz_explained(bus->ops->write(bus, chips, reg, run.bytes, run.size));
        }
    }
}

dg_status fuzz_trace(fuzz_input raw)
{
    static const char mark[] = "#raw";
    const uint8_t *marked = memmem(raw.bytes, raw.size, mark, strlen(mark));
    fuzz_input input = fuzz_take(&raw, marked ? (size_t)(marked - raw.bytes) : raw.size);
    (void)fuzz_take(&raw, strlen(mark));
    dg_model *model = NULL;
    bool strict_passed = replay(&model, input, false) == DG_OK;
    dg_model_free(model);
    dg_status status = replay(&model, input, true);
    FUZZ_CHECK(status == DG_OK || !strict_passed);
    if (model) {
        play_raw(model, raw);
        fuzz_check_spare_bits(dg_model_glass(model, 0));
        fuzz_check_spare_bits(dg_model_glass(model, UINT32_MAX - (uint32_t)input.size * 37));
    }
    dg_model_free(model);
    return status;
}
