/* spidev, as on arm64. Like a Raspberry Pi's, it ignores pauses between words. */
#include "stand_in.h"

#include <errno.h>
#include <linux/spi/spidev.h>
#include <sys/ioctl.h>

/* What another program may have left. */
static uint8_t mode = SPI_MODE_0 | SPI_LSB_FIRST, word_bits = 9;
static uint32_t usual_hz = 125000000;

static long send_transfer(const struct spi_ioc_transfer *transfer)
{
    wire_module *module = bench_module();
    if ((transfer->bits_per_word ? transfer->bits_per_word : word_bits) != 8) {
        wire_violate(module, "SPI words are not of 8 bits");
    }
    size_t wanted = (size_t)setting("SHORT", transfer->len);
    wanted = wanted < transfer->len ? wanted : transfer->len;
    size_t count = bench_admit(wanted);
    wire_spi_message(module, mode, transfer->speed_hz ? transfer->speed_hz : usual_hz,
                     (const uint8_t *)(uintptr_t)transfer->tx_buf, count, count == transfer->len);
    module->now_ns += transfer->delay_usecs * UINT64_C(1000);
    return count < wanted ? bench_failure() : (long)count;
}

static long send_message(const struct spi_ioc_transfer *transfers, size_t count)
{
    long alignment = setting("ALIGNMENT", 128);
    long room = setting("BUFSIZ", 4096);
    for (size_t i = 0; i < count; i++) {
        room -= ((long)transfers[i].len + alignment - 1) / alignment * alignment;
    }
    long total = room < 0 ? -EMSGSIZE : 0;
    for (size_t i = 0; i < count && total >= 0; i++) {
        long sent = send_transfer(&transfers[i]);
        total = sent < 0 ? sent : total + sent;
    }
    return total >= 0 && transfer_interrupted() ? -EINTR : total;
}

long spi_control(unsigned long request, void *argument)
{
    switch (request) {
    case SPI_IOC_RD_MODE:
        *(uint8_t *)argument = mode;
        return 0;
    case SPI_IOC_WR_MODE:
        mode = *(uint8_t *)argument;
        return mode & ~setting("MODE_BITS", 0xFF) ? -EINVAL : 0;
    case SPI_IOC_WR_BITS_PER_WORD:
        word_bits = *(uint8_t *)argument;
        return 0;
    case SPI_IOC_WR_MAX_SPEED_HZ:
        usual_hz = *(uint32_t *)argument;
        return usual_hz ? 0 : -EINVAL;
    default:
        if (_IOC_TYPE(request) != SPI_IOC_MAGIC || _IOC_NR(request) != 0) {
            return -ENOTTY;
        }
        return send_message(argument, _IOC_SIZE(request) / sizeof(struct spi_ioc_transfer));
    }
}
