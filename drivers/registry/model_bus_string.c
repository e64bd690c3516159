#include "drivers/registry/model_bus_string.h"

#include <dotglass/preview.h>

#include "core/os/names.h"

enum { MOST_BYTE_US = 100000 };

static dg_status parse_flag(const char *key, const char *value, unsigned flag, unsigned *flags)
{
    bool on = false;
    const dg_status status = dg_spec_switch(key, value, &on);
    *flags = on ? *flags | flag : *flags & ~flag;
    return status;
}

static dg_status parse_live_option(const char *key, const char *value, dg_live_config *config)
{
    if (dg_same_name(key, "realtime")) {
        return dg_spec_switch(key, value, &config->realtime);
    }
    if (dg_same_name(key, "byte_us")) {
        return dg_spec_number(key, value, MOST_BYTE_US, &config->byte_us);
    }
    if (dg_same_name(key, "rotate")) {
        return dg_spec_number(key, value, 360, &config->rotate);
    }
    if (dg_same_name(key, "scale") && config->in_window) {
        return dg_spec_number(key, value, DG_PREVIEW_MAX_SCALE, &config->scale);
    }
    return DG_FAIL(
        DG_ERR_ARG,
        "this live view has the options realtime, byte_us, rotate, %sread and 4bit, not '%s'",
        config->in_window ? "scale, " : "", key);
}

dg_status dg_parse_model_bus(const char *text, dg_model_bus_kind *kind, dg_live_config *config)
{
    dg_spec spec;
    dg_status status = dg_spec_begin(&spec, "bus", text);
    if (status != DG_OK) {
        return status;
    }
    *config = (dg_live_config){.in_window = dg_same_name(spec.head, "window")};
    *kind = config->in_window || dg_same_name(spec.head, "terminal") ? DG_LIVE_BUS
            : dg_same_name(spec.head, "preview")                     ? DG_PREVIEW_BUS
                                                                     : DG_NO_MODEL_BUS;
    const char *key = NULL;
    const char *value = NULL;
    while (*kind != DG_NO_MODEL_BUS && status == DG_OK && dg_spec_next(&spec, &key, &value)) {
        if (dg_same_name(key, "read")) {
            status = parse_flag(key, value, DG_BUS_READS, &config->wiring.bus_flags);
        } else if (dg_same_name(key, "4bit")) {
            status = parse_flag(key, value, DG_BUS_4BIT, &config->wiring.bus_flags);
        } else if (*kind == DG_LIVE_BUS) {
            status = parse_live_option(key, value, config);
        } else {
            status =
                DG_FAIL(DG_ERR_ARG, "the preview bus has the options read and 4bit, not '%s'", key);
        }
    }
    return status;
}
