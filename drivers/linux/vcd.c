#include "drivers/linux/vcd.h"

#include "drivers/bus/serial.h"

#include <inttypes.h>

#define SERIAL_CLOCK (1U << 30)
#define SERIAL_DATA (1U << 31)

enum { SPI_CLOCK_PHASE = 1, SPI_CLOCK_IDLES_HIGH = 2 };

/* The SPI port's own select, unless the module has a GPIO line for that. */
static uint32_t port_select(const dg_bus_plan *plan)
{
    return plan->selects_high ? 0 : DG_PIN_SELECT;
}

/* A signal's one-letter code in the file. */
static char code_of(int signal)
{
    return "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdef"[signal];
}

/* Several lines of a kind are numbered from `first_number`; a lone one is not. */
static void declare(const dg_vcd *vcd, uint32_t kind, const char *name, int first_number)
{
    uint32_t signals = vcd->signals & kind;
    for (uint32_t left = signals; left != 0; left &= left - 1) {
        int signal = __builtin_ctz(left);
        dg_output_print(vcd->output, "$var wire 1 %c %s", code_of(signal), name);
        if (__builtin_popcount(signals) > 1) {
            dg_output_print(vcd->output, "%d", signal - __builtin_ctz(kind) + first_number);
        }
        dg_output_print(vcd->output, " $end\n");
    }
}

static void print_levels(const dg_vcd *vcd, uint32_t signals)
{
    for (; signals != 0; signals &= signals - 1) {
        int signal = __builtin_ctz(signals);
        const char line[] = {vcd->levels >> signal & 1 ? '1' : '0', code_of(signal), '\n'};
        dg_output_write(vcd->output, line, sizeof line);
    }
}

static void print_header(const dg_vcd *vcd)
{
    bool spi = vcd->plan->kind == DG_KIND_SPI;
    dg_output_print(vcd->output,
                    "$version dotglass %s $end\n$timescale 1 ns $end\n$scope module lcd $end\n",
                    dg_version());
    declare(vcd, SERIAL_CLOCK, spi ? "SCLK" : "SCL", 0);
    declare(vcd, SERIAL_DATA, spi ? "MOSI" : "SDA", 0);
    declare(vcd, DG_PIN_DATA, "DB", 0);
    declare(vcd, DG_PIN_RS, "RS", 0);
    declare(vcd, DG_PIN_RW, "RW", 0);
    declare(vcd, DG_PIN_WR, "WR", 0);
    declare(vcd, DG_PIN_RD, "RD", 0);
    declare(vcd, DG_PINS_ENABLE, "E", 1);
    declare(vcd, DG_PINS_SELECT, "CS", 1);
    declare(vcd, DG_PIN_RESET, "RESET", 0);
    declare(vcd, DG_PIN_BACKLIGHT, "BACKLIGHT", 0);
    dg_output_print(vcd->output, "$upscope $end\n$enddefinitions $end\n#0\n$dumpvars\n");
    print_levels(vcd, vcd->signals);
    dg_output_print(vcd->output, "$end\n");
}

dg_status dg_vcd_open(dg_vcd *vcd, const dg_bus_plan *plan, const dg_panel *panel)
{
    *vcd = (dg_vcd){.plan = plan,
                    .signals = plan->pins,
                    .levels = plan->first_levels,
                    .spi_mode = panel->spi_mode};
    if (plan->kind == DG_KIND_SPI) {
        vcd->signals |= SERIAL_CLOCK | SERIAL_DATA | port_select(plan);
        vcd->levels |=
            port_select(plan) | (vcd->spi_mode & SPI_CLOCK_IDLES_HIGH ? SERIAL_CLOCK : 0);
    } else if (plan->kind == DG_KIND_I2C) {
        vcd->signals |= SERIAL_CLOCK | SERIAL_DATA;
        vcd->levels |= SERIAL_CLOCK | SERIAL_DATA;
    }
    dg_status status = dg_output_open(&vcd->output, plan->vcd);
    if (status == DG_OK) {
        print_header(vcd);
        vcd->now_ns = 1; /* So that no change hides the first levels. */
    }
    return status;
}

static void stamp(dg_vcd *vcd)
{
    if (vcd->now_ns != vcd->stamped_ns) {
        dg_output_print(vcd->output, "#%" PRIu64 "\n", vcd->now_ns);
        vcd->stamped_ns = vcd->now_ns;
    }
}

void dg_vcd_set_pins(dg_vcd *vcd, uint32_t mask, uint32_t levels)
{
    uint32_t changed = (vcd->levels ^ levels) & mask & vcd->signals;
    if (vcd->output && changed) {
        stamp(vcd);
        vcd->levels ^= changed;
        print_levels(vcd, changed);
    }
}

/* Sets one signal, then lets some quarters of a serial clock period pass. */
static void drive(dg_vcd *vcd, uint32_t signal, bool high, unsigned quarters)
{
    dg_vcd_set_pins(vcd, signal, high ? signal : 0);
    vcd->now_ns += quarters * ((DG_NS_PER_SECOND / 4 - 1) / vcd->plan->hz + 1);
}

static void send_spi(dg_vcd *vcd, const uint8_t *bytes, size_t count)
{
    bool idle = vcd->spi_mode & SPI_CLOCK_IDLES_HIGH;
    bool sampling = idle == (vcd->spi_mode & SPI_CLOCK_PHASE);
    drive(vcd, port_select(vcd->plan), false, 2);
    for (size_t bit = 0; bit < 8 * count; bit++) {
        drive(vcd, SERIAL_CLOCK, !sampling, 0);
        drive(vcd, SERIAL_DATA, bytes[bit / 8] & 0x80 >> bit % 8, 2);
        drive(vcd, SERIAL_CLOCK, sampling, 2);
    }
    drive(vcd, SERIAL_CLOCK, idle, 2);
    drive(vcd, port_select(vcd->plan), true, 2);
}

/* Eight bits and the module's acknowledge. */
static void send_i2c_byte(dg_vcd *vcd, unsigned byte)
{
    for (int bit = 8; bit >= 0; bit--) {
        drive(vcd, SERIAL_CLOCK, false, 1);
        drive(vcd, SERIAL_DATA, byte << 1 >> bit & 1, 1);
        drive(vcd, SERIAL_CLOCK, true, 2);
    }
}

static void send_i2c(dg_vcd *vcd, const uint8_t *bytes, size_t count)
{
    drive(vcd, SERIAL_DATA, false, 2);
    send_i2c_byte(vcd, vcd->plan->address << 1);
    for (size_t i = 0; i < count; i++) {
        send_i2c_byte(vcd, bytes[i]);
    }
    drive(vcd, SERIAL_CLOCK, false, 2);
    drive(vcd, SERIAL_CLOCK, true, 2);
    drive(vcd, SERIAL_DATA, true, 4);
}

void dg_vcd_send(dg_vcd *vcd, const uint8_t *bytes, size_t count)
{
    if (vcd->output) {
        (vcd->plan->kind == DG_KIND_SPI ? send_spi : send_i2c)(vcd, bytes, count);
    }
}

dg_status dg_vcd_finish(dg_vcd *vcd)
{
    if (!vcd->output) {
        return DG_OK;
    }
    stamp(vcd);
    return dg_output_finish(vcd->output);
}
