#include "flaky_bus.h"

static dg_status flaky_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    flaky_bus *flaky = (flaky_bus *)bus;
    dg_status status = DG_OK;
    for (size_t i = 0; status == DG_OK && i < count; i++) {
        bool fails = ++flaky->writes == flaky->fail_at;
        if (!fails || flaky->delivered) {
            status = flaky->inner->ops->write(flaky->inner, chips, to, &bytes[i], 1);
        }
        status = fails && status == DG_OK ? DG_ERR_BUS : status;
    }
    return status;
}

static dg_status flaky_nibble(dg_bus *bus, unsigned chips, uint8_t digit)
{
    flaky_bus *flaky = (flaky_bus *)bus;
    bool fails = ++flaky->writes == flaky->fail_at;
    dg_status status =
        !fails || flaky->delivered ? flaky->inner->ops->nibble(flaky->inner, chips, digit) : DG_OK;
    return fails && status == DG_OK ? DG_ERR_BUS : status;
}

static dg_status flaky_read(dg_bus *bus, unsigned chips, dg_register from, uint8_t *bytes,
                            size_t count)
{
    flaky_bus *flaky = (flaky_bus *)bus;
    dg_status status = flaky->inner->ops->read(flaky->inner, chips, from, bytes, count);
    for (size_t i = 0; from == DG_REGISTER_CONTROL && i < count; i++) {
        bytes[i] = (uint8_t)((bytes[i] | flaky->stuck_on) & ~flaky->stuck_off);
    }
    return status;
}

static dg_status flaky_wait(dg_bus *bus, uint32_t ns)
{
    dg_bus *inner = ((flaky_bus *)bus)->inner;
    return inner->ops->wait(inner, ns);
}

static dg_status flaky_reset(dg_bus *bus)
{
    dg_bus *inner = ((flaky_bus *)bus)->inner;
    return inner->ops->reset ? inner->ops->reset(inner) : DG_OK;
}

static dg_status flaky_commit(dg_bus *bus, bool frame_done)
{
    flaky_bus *flaky = (flaky_bus *)bus;
    flaky->frames += frame_done;
    return flaky->inner->ops->commit ? flaky->inner->ops->commit(flaky->inner, frame_done) : DG_OK;
}

void flaky_bus_init(flaky_bus *flaky, dg_bus *inner)
{
    static const dg_bus_ops ops = {
        .struct_size = sizeof ops,
        .write = flaky_write,
        .wait = flaky_wait,
        .read = flaky_read,
        .nibble = flaky_nibble,
        .reset = flaky_reset,
        .commit = flaky_commit,
    };
    *flaky = (flaky_bus){.bus = {&ops, inner->flags}, .inner = inner};
}
