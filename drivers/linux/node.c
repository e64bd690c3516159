#include "drivers/linux/linux.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

/* A sleep overruns by about 50 microseconds, so shorter waits than this spin. */
#define SPIN_BELOW_NS 100000U
#define NS_PER_SECOND 1000000000U

static const struct {
    const char *noun, *group, *advice;
} kinds[] = {
    [DG_KIND_GPIO] = {"a GPIO chip", "gpio", "gpiodetect lists the chips"},
    [DG_KIND_SPI] = {"an spidev device", "spi",
                     "enable SPI (dtparam=spi=on on a Raspberry Pi) and see ls /dev/spidev*"},
    [DG_KIND_I2C] = {"an I2C adapter", "i2c",
                     "enable I2C (dtparam=i2c_arm=on on a Raspberry Pi), run modprobe i2c-dev and "
                     "see i2cdetect -l"},
};

int dg_node_open(const char *path)
{
    int fd = -1;
    do {
        fd = open(path, O_RDWR | O_CLOEXEC | O_NOCTTY);
    } while (fd < 0 && errno == EINTR);
    return fd;
}

int dg_node_transfer(int fd, unsigned long request, void *argument)
{
#ifdef __GLIBC__
    return ioctl(fd, request, argument);
#else
    return ioctl(fd, (int)request, argument); /* As POSIX and musl declare it. */
#endif
}

int dg_node_control(int fd, unsigned long request, void *argument)
{
    int result = -1;
    do {
        result = dg_node_transfer(fd, request, argument);
    } while (result < 0 && errno == EINTR);
    return result;
}

void dg_node_close(int fd)
{
    if (fd >= 0) {
        (void)close(fd);
    }
}

dg_status dg_node_refuse(const char *path, dg_bus_kind kind, int error)
{
    switch (error) {
    case ENOENT:
    case ENODEV:
    case ENXIO:
        return DG_FAIL(DG_ERR_NOT_FOUND, "%s: no such device; %s", path, kinds[kind].advice);
    case EACCES:
    case EPERM:
        return DG_FAIL(DG_ERR_BUS,
                       "%s: permission denied; join the group that owns it (usually: sudo usermod "
                       "-aG %s $USER) and log in again",
                       path, kinds[kind].group);
    case ENOTTY:
    case EINVAL: /* What a GPIO chip says to an ioctl that it does not know. */
    case EISDIR:
        return DG_FAIL(DG_ERR_ARG, "%s: not %s; %s", path, kinds[kind].noun, kinds[kind].advice);
    default:
        return dg_node_fail(path, "opening", error);
    }
}

dg_status dg_node_fail(const char *path, const char *action, int error)
{
    return DG_FAIL(DG_ERR_BUS, "%s: %s failed: %s; dmesg may say why", path, action,
                   strerror(error));
}

uint64_t dg_clock_now_ns(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * NS_PER_SECOND + (uint64_t)now.tv_nsec;
}

void dg_clock_wait_until(uint64_t deadline_ns)
{
    for (uint64_t now = dg_clock_now_ns(); now < deadline_ns; now = dg_clock_now_ns()) {
        if (deadline_ns - now >= SPIN_BELOW_NS) {
            const struct timespec deadline = {.tv_sec = (time_t)(deadline_ns / NS_PER_SECOND),
                                              .tv_nsec = (long)(deadline_ns % NS_PER_SECOND)};
            /* After a signal, the loop sleeps again. */
            (void)clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &deadline, NULL);
        }
    }
}
