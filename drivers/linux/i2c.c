/* i2c-dev, on full adapters and on those that speak only SMBus. */
#include "core/arithmetic.h"
#include "drivers/linux/linux.h"

#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <unistd.h>

enum { CONTROL_ONE_BYTE = 0x80 };

/* An MCP23008's register number is cut and repeated like a control byte. */
static bool has_control_bytes(const dg_port *port)
{
    return port->plan->link == DG_INTERFACE_I2C || port->plan->mcp23008;
}

static size_t shortest_message(const dg_port *port)
{
    return has_control_bytes(port) ? 2 : 1;
}

static uint32_t longest_message(unsigned long functions)
{
    if (functions & I2C_FUNC_I2C) {
        return DG_I2C_MESSAGE_BYTES;
    }
    if (functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
        return 1 + I2C_SMBUS_BLOCK_MAX;
    }
    if (functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA) {
        return 2;
    }
    return functions & I2C_FUNC_SMBUS_WRITE_BYTE ? 1 : 0;
}

dg_status dg_i2cdev_open(dg_port *port, dg_bus_plan *plan)
{
    *port = (dg_port){.fd = dg_node_open(plan->device), .plan = plan};
    if (port->fd < 0 || dg_node_control(port->fd, I2C_FUNCS, &port->functions) < 0) {
        return dg_node_refuse(plan->device, DG_KIND_I2C, errno);
    }
    const dg_i2c_adapter *adapter = dg_i2c_adapter_of(port->fd);
    uint32_t wanted = plan->max_write ? plan->max_write : adapter->longest_message;
    port->limit = (size_t)dg_min64(wanted, longest_message(port->functions));
    if (!plan->hz_given && adapter->hz > plan->hz) {
        plan->hz = adapter->hz;
    }
    if (port->limit < shortest_message(port)) {
        return DG_FAIL(DG_ERR_UNSUPPORTED,
                       "%s cannot write messages of %zu bytes; use another adapter (i2cdetect -F "
                       "shows what each can do)",
                       plan->device, shortest_message(port));
    }
    if (dg_node_control(port->fd, I2C_SLAVE, (void *)(uintptr_t)plan->address) == 0) {
        return DG_OK;
    }
    if (errno == EBUSY) {
        return DG_FAIL(DG_ERR_BUS,
                       "%s: a kernel driver owns address 0x%02x; unbind it or remove its overlay",
                       plan->device, plan->address);
    }
    return dg_node_fail(plan->device, "setting the address", errno);
}

/* SMBus's command is just the first byte on the wire. Returns the bytes sent, or -1 and errno. */
static ssize_t write_smbus(const dg_port *port, const uint8_t *bytes, size_t count)
{
    union i2c_smbus_data data = {0};
    struct i2c_smbus_ioctl_data call = {
        .read_write = I2C_SMBUS_WRITE, .command = bytes[0], .data = &data};
    /* Without "send byte", a backpack's lone byte goes twice, which changes none of its pins. */
    const uint8_t *rest = count > 1 ? bytes + 1 : bytes;
    if (count == 1 && (port->functions & I2C_FUNC_SMBUS_WRITE_BYTE)) {
        call.size = I2C_SMBUS_BYTE;
    } else if (count <= 2 && (port->functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA)) {
        call.size = I2C_SMBUS_BYTE_DATA;
        data.byte = *rest;
    } else {
        call.size = I2C_SMBUS_I2C_BLOCK_DATA;
        data.block[0] = (uint8_t)(count > 1 ? count - 1 : 1);
        memcpy(data.block + 1, rest, data.block[0]);
    }
    return dg_node_transfer(port->fd, I2C_SMBUS, &call) < 0 ? -1 : (ssize_t)count;
}

static dg_status explain(const dg_bus_plan *plan, int error)
{
    switch (error) {
    case ENXIO:
    case EREMOTEIO:
    case EIO:
        return DG_FAIL(DG_ERR_BUS,
                       "%s: no acknowledge from address 0x%02x; check power, SDA and SCL, and find "
                       "the right addr= with i2cdetect",
                       plan->device, plan->address);
    case ETIMEDOUT: /* A CP2112 reports a missing acknowledge so. */
        return DG_FAIL(DG_ERR_BUS,
                       "%s: timed out at address 0x%02x; find the right addr= with i2cdetect, and "
                       "check that nothing holds SDA or SCL low",
                       plan->device, plan->address);
    case EAGAIN:
        return DG_FAIL(DG_ERR_BUS, "%s: lost arbitration; look for noise or a second master",
                       plan->device);
    default:
        return dg_node_fail(plan->device, "an I2C write", error);
    }
}

/* A message that may have to go in pieces. */
typedef struct message {
    const uint8_t *bytes;
    size_t count, done;
    size_t run_at; /* The control byte that each later piece repeats. Pairs come before it. */
} message;

/* Moves a cut back so that it parts no control byte from the byte after it. */
static size_t whole(const dg_port *port, const message *text, size_t cut)
{
    return has_control_bytes(port) && cut <= text->run_at + 1 ? cut & ~(size_t)1 : cut;
}

static dg_status send_piece(dg_port *port, message *text)
{
    uint8_t piece[DG_I2C_MESSAGE_BYTES];
    size_t repeated = text->done > text->run_at;
    size_t end = text->done + port->limit - repeated;
    size_t fresh = whole(port, text, end < text->count ? end : text->count) - text->done;
    piece[0] = repeated ? text->bytes[text->run_at] : 0;
    memcpy(piece + repeated, text->bytes + text->done, fresh);

    size_t length = repeated + fresh;
    ssize_t sent = port->functions & I2C_FUNC_I2C ? write(port->fd, piece, length)
                                                  : write_smbus(port, piece, length);
    if (sent < 0 && errno == EOPNOTSUPP && length > shortest_message(port)) {
        port->limit = (length + 1) / 2; /* The adapter has a lower limit. Nothing was sent. */
        return DG_OK;
    }
    if (sent < 0) {
        return explain(port->plan, errno);
    }
    if ((size_t)sent < shortest_message(port)) {
        return DG_FAIL(DG_ERR_BUS, "%s sent only %zd of %zu bytes; dmesg may say why",
                       port->plan->device, sent, length);
    }
    text->done = whole(port, text, text->done + (size_t)sent - repeated);
    return DG_OK;
}

dg_status dg_i2cdev_send(dg_port *port, const uint8_t *bytes, size_t count)
{
    message text = {.bytes = bytes, .count = count, .run_at = has_control_bytes(port) ? 0 : count};
    while (text.run_at < count && (bytes[text.run_at] & CONTROL_ONE_BYTE)) {
        text.run_at += 2;
    }
    dg_status status = DG_OK;
    while (status == DG_OK && text.done < count) {
        status = send_piece(port, &text);
    }
    return status;
}
