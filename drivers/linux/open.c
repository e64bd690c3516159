/* A bus from a string: one of the portable buses, over a board made of Linux device nodes. */
#include "drivers/linux/open.h"

#include "drivers/linux/linux.h"
#include "drivers/linux/null.h"
#include "drivers/linux/vcd.h"
#include "drivers/linux/vcom.h"

#include <signal.h>
#include <stdlib.h>

typedef struct opened_bus {
    union {
        dg_bus bus;
        dg_parallel_bus parallel;
        dg_serial_bus serial;
        dg_vcom_bus vcom;
    };
    dg_bus_plan plan;
    dg_board board;
    dg_gpio gpio;
    dg_port port;
    dg_vcd vcd;
    uint64_t ready_ns; /* Delays are only noted, and waited out before the next use of a device. */
    uint8_t queue[DG_SPI_MESSAGE_BYTES];
} opened_bus;

/* A delay runs from this call: it may be the wait after a power-on or reset that came just before,
 * however long the device has been idle. */
static void delay(void *context, uint32_t ns)
{
    opened_bus *self = context;
    self->vcd.now_ns += ns;
    if (ns > 0 && !self->plan.no_hardware) {
        uint64_t now_ns = dg_clock_now_ns();
        self->ready_ns = (self->ready_ns > now_ns ? self->ready_ns : now_ns) + ns;
    }
}

static dg_status set_pins(void *context, uint32_t mask, uint32_t levels)
{
    opened_bus *self = context;
    dg_vcd_set_pins(&self->vcd, mask, levels);
    if (!dg_gpio_differs(&self->gpio, mask, levels)) {
        return DG_OK;
    }
    dg_clock_wait_until(self->ready_ns);
    return dg_gpio_set(&self->gpio, mask, levels);
}

static dg_status set_backlight(void *context, bool on)
{
    const opened_bus *self = context;
    return set_pins(context, DG_PIN_BACKLIGHT,
                    on != self->plan.backlight_low ? DG_PIN_BACKLIGHT : 0);
}

static dg_status set_data_input(void *context, bool input)
{
    opened_bus *self = context;
    dg_clock_wait_until(self->ready_ns);
    if (!input) {
        dg_vcd_set_pins(&self->vcd, DG_PIN_DATA, self->gpio.levels);
    }
    return dg_gpio_set_data_input(&self->gpio, input);
}

static dg_status get_data(void *context, uint8_t *levels)
{
    opened_bus *self = context;
    dg_clock_wait_until(self->ready_ns);
    dg_status status = dg_gpio_get_data(&self->gpio, levels);
    if (status == DG_OK) {
        dg_vcd_set_pins(&self->vcd, DG_PIN_DATA, *levels);
    }
    return status;
}

static dg_status send_message(void *context, const uint8_t *bytes, size_t count)
{
    opened_bus *self = context;
    dg_vcd_send(&self->vcd, bytes, count);
    if (self->plan.no_hardware) {
        return DG_OK;
    }
    dg_clock_wait_until(self->ready_ns);
    /* A signal can interrupt a USB adapter's driver after the bytes have gone, and the kernel may
     * then send them again. So signals wait for the end of the message. */
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    dg_status status = self->plan.kind == DG_KIND_SPI ? dg_spidev_send(&self->port, bytes, count)
                                                      : dg_i2cdev_send(&self->port, bytes, count);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return status;
}

static dg_status init_parallel(opened_bus *self, const dg_panel *panel)
{
    dg_status status = DG_OK;
    if (self->plan.link == DG_INTERFACE_6800) {
        status = dg_parallel_bus_init_6800(&self->parallel, panel, &self->board, self);
    } else if (self->plan.link == DG_INTERFACE_8080) {
        status = dg_parallel_bus_init_8080(&self->parallel, panel, &self->board, self);
    } else {
        status = dg_parallel_bus_init_4bit(&self->parallel, panel, &self->board, self);
    }
    return status == DG_OK && self->plan.reads ? dg_parallel_bus_allow_reads(&self->parallel)
                                               : status;
}

static bool keeps_vcom(const opened_bus *self)
{
    return self->plan.link == DG_INTERFACE_SPI_PLAIN && self->plan.kind == DG_KIND_SPI &&
           !self->plan.no_hardware;
}

static dg_status init_serial(opened_bus *self, const dg_panel *panel)
{
    const dg_bus_plan *plan = &self->plan;
    const dg_serial_config config = {
        .hz = plan->hz, .queue = self->queue, .queue_size = sizeof self->queue};
    dg_serial_bus *serial = keeps_vcom(self) ? &self->vcom.link : &self->serial;
    switch (plan->link) {
    case DG_INTERFACE_SPI:
        return dg_serial_bus_init_spi(serial, panel, &self->board, self, &config);
    case DG_INTERFACE_SPI_SYNC:
        return dg_serial_bus_init_spi_sync(serial, panel, &self->board, self, &config);
    case DG_INTERFACE_SPI_PLAIN:
        return dg_serial_bus_init_spi_plain(serial, panel, &self->board, self, &config);
    case DG_INTERFACE_SPI_9BIT:
        return dg_serial_bus_init_spi_9bit(serial, panel, &self->board, self, &config);
    case DG_INTERFACE_I2C:
        return dg_serial_bus_init_i2c(serial, panel, &self->board, self, &config);
    default:
        return (plan->mcp23008 ? dg_serial_bus_init_mcp23008 : dg_serial_bus_init_pcf8574_pins)(
            serial, panel, &self->board, self, &config, &plan->backpack);
    }
}

static dg_status init_bus(opened_bus *self, const dg_panel *panel)
{
    if (self->plan.kind == DG_KIND_NULL) {
        self->bus.ops = &dg_null_bus_ops;
        return DG_OK;
    }
    self->board =
        (dg_board){.set_pins = set_pins,
                   .delay = delay,
                   .set_backlight = self->plan.pins & DG_PIN_BACKLIGHT ? set_backlight : NULL,
                   .send = send_message,
                   .set_data_input = set_data_input,
                   .get_data = get_data};
    return self->plan.kind == DG_KIND_GPIO ? init_parallel(self, panel) : init_serial(self, panel);
}

static dg_status open_spi_and_gpio(opened_bus *self, const dg_panel *panel)
{
    dg_status status = DG_OK;
    if (self->plan.kind == DG_KIND_SPI) {
        status = dg_spidev_open(&self->port, &self->plan, panel->spi_mode);
    }
    if (status == DG_OK && self->plan.pins) {
        status = dg_gpio_open(&self->gpio, &self->plan);
    }
    return status;
}

dg_status dg_bus_open(dg_bus **bus, const char *spec, const dg_panel *panel)
{
    *bus = NULL;
    opened_bus *self = calloc(1, sizeof *self);
    if (!self) {
        return DG_FAIL(DG_ERR_MEMORY, "out of memory for the bus");
    }
    self->gpio.fd = self->port.fd = -1;
    dg_status status = dg_bus_plan_parse(&self->plan, spec, panel);
    if (status == DG_OK && self->plan.kind == DG_KIND_I2C && !self->plan.no_hardware) {
        status = dg_i2cdev_open(&self->port, &self->plan); /* It may tell the clock. */
    }
    if (status == DG_OK) {
        status = init_bus(self, panel);
    }
    if (status == DG_OK && !self->plan.no_hardware) {
        status = open_spi_and_gpio(self, panel);
    }
    if (status == DG_OK && self->plan.vcd) {
        status = dg_vcd_open(&self->vcd, &self->plan, panel);
    }
    if (status == DG_OK && keeps_vcom(self)) {
        status = dg_vcom_start(&self->vcom);
    }
    if (status != DG_OK) {
        dg_bus_abandon(&self->bus);
        return status;
    }
    *bus = &self->bus;
    return DG_OK;
}

static dg_status close_bus(opened_bus *self, bool abandon)
{
    if (!self) {
        return DG_OK;
    }
    if (keeps_vcom(self)) {
        dg_vcom_stop(&self->vcom);
    }
    if (abandon) {
        dg_output_discard(self->vcd.output);
        self->vcd.output = NULL;
    }
    if (self->gpio.fd >= 0 || self->port.fd >= 0) {
        dg_clock_wait_until(self->ready_ns);
    }
    dg_node_close(self->gpio.fd);
    dg_node_close(self->port.fd);
    dg_status status = dg_vcd_finish(&self->vcd);
    free(self);
    return status;
}

dg_status dg_bus_close(dg_bus *bus)
{
    return close_bus((opened_bus *)bus, false);
}

void dg_bus_abandon(dg_bus *bus)
{
    (void)close_bus((opened_bus *)bus, true);
}
