/* spidev. A message is always one transfer, paced by its clock: the kernel's pauses between words
 * are silently ignored by some controllers, and many small transfers overflow its buffer. */
#include "drivers/linux/linux.h"

#include <errno.h>
#include <linux/spi/spidev.h>
#include <sys/ioctl.h>

dg_status dg_spidev_open(dg_port *port, const dg_bus_plan *plan, uint8_t mode)
{
    *port = (dg_port){dg_node_open(plan->device), plan, DG_SPI_MESSAGE_BYTES, 0};
    uint8_t old_mode = 0; /* Read only to tell an spidev node from other files. */
    if (port->fd < 0 || dg_node_control(port->fd, SPI_IOC_RD_MODE, &old_mode) < 0) {
        return dg_node_refuse(plan->device, DG_KIND_SPI, errno);
    }
    uint8_t word_bits = 8;
    uint32_t hz = plan->hz;
    if (dg_node_control(port->fd, SPI_IOC_WR_MODE, &mode) == 0 &&
        dg_node_control(port->fd, SPI_IOC_WR_BITS_PER_WORD, &word_bits) == 0 &&
        dg_node_control(port->fd, SPI_IOC_WR_MAX_SPEED_HZ, &hz) == 0) {
        return DG_OK;
    }
    if (errno == EINVAL) {
        return DG_FAIL(DG_ERR_UNSUPPORTED,
                       "%s cannot do 8-bit SPI in mode %u at %u Hz; try another hz= or SPI port",
                       plan->device, mode, plan->hz);
    }
    return dg_node_refuse(plan->device, DG_KIND_SPI, errno);
}

dg_status dg_spidev_send(dg_port *port, const uint8_t *bytes, size_t count)
{
    while (count > 0) {
        size_t length = count < port->limit ? count : port->limit;
        struct spi_ioc_transfer transfer = {.tx_buf = (uintptr_t)bytes,
                                            .len = (uint32_t)length,
                                            .speed_hz = port->plan->hz,
                                            .bits_per_word = 8};
        int sent = dg_node_transfer(port->fd, SPI_IOC_MESSAGE(1), &transfer);
        if (sent < 0 && errno == EMSGSIZE && length > 1) {
            port->limit = length / 2; /* A smaller bufsiz than usual. Nothing was sent. */
            continue;
        }
        if (sent < 0) {
            return dg_node_fail(port->plan->device, "an SPI transfer", errno);
        }
        if ((size_t)sent != length) {
            return DG_FAIL(DG_ERR_BUS, "%s sent only %d of %zu bytes; dmesg may say why",
                           port->plan->device, sent, length);
        }
        bytes += length;
        count -= length;
    }
    return DG_OK;
}
