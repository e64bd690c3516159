/* Replaces the C library's entry points. Nothing under /dev is ever really opened. */
#include "stand_in.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/spi/spidev.h>
#include <signal.h>
#include <stdarg.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

/* The C library's own parameter names are reserved ones. */
/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name) */

enum { MOST_FILES = 1024, LONGEST_SPIN_STEP_NS = 500, NS_PER_SECOND = 1000000000 };

static const struct {
    const char *path;
    node kind;
} paths[] = {{"/dev/gpiochip0", NODE_OTHER_CHIP},
             {"/dev/gpiochip4", NODE_HEADER_CHIP},
             {"/dev/spidev0.0", NODE_SPI},
             {"/dev/i2c-1", NODE_I2C},
             {"stand-in-probe", NODE_I2C}};

static node nodes[MOST_FILES];
static int open_nodes, interruptions;
static unsigned spin_step_ns;
static bool signals;

static node node_of(int fd)
{
    return fd >= 0 && fd < MOST_FILES ? nodes[fd] : NODE_NONE;
}

int node_create(node kind)
{
    int fd = memfd_create("stand-in", MFD_CLOEXEC);
    if (fd < 0 || fd >= MOST_FILES) {
        return -EMFILE;
    }
    nodes[fd] = kind;
    open_nodes++;
    return fd;
}

static long with_errno(long result)
{
    spin_step_ns = 0;
    if (result < 0) {
        errno = (int)-result;
    }
    return result < 0 ? -1 : result;
}

/* With SIGNALS, every call that can block is interrupted once before it goes through. */
static bool interrupted(void)
{
    static bool just_was;
    just_was = !just_was && signals;
    interruptions += just_was;
    return just_was;
}

bool transfer_interrupted(void)
{
    sigset_t blocked;
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    return interrupted() && !(sigismember(&blocked, SIGALRM) && sigismember(&blocked, SIGINT));
}

static long open_adapter_name(void)
{
    const char *name = i2c_adapter_name();
    int fd = name ? memfd_create("name", MFD_CLOEXEC) : -1;
    return fd >= 0 && pwrite(fd, name, strlen(name), 0) >= 0 ? fd : -ENOENT;
}

static long open_node(node kind, int flags)
{
    wire_module *module = bench_module();
    signals = setting("SIGNALS", 0);
    if (!(flags & O_CLOEXEC)) {
        wire_violate(module, "a device would leak into child processes");
    }
    long refusal = setting("OPEN_ERRNO", 0);
    return refusal ? -refusal : interrupted() ? -EINTR : node_create(kind);
}

DG_API int open(const char *path, int flags, ...)
{
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        if (strcmp(path, paths[i].path) == 0) {
            return (int)with_errno(open_node(paths[i].kind, flags));
        }
    }
    if (strncmp(path, "/sys/dev/char/", strlen("/sys/dev/char/")) == 0) {
        return (int)with_errno(open_adapter_name());
    }
    if (strcmp(path, "stand-in-power-cut") == 0) {
        wire_cycle_power(bench_module());
        return (int)with_errno(-ENOENT);
    }
    if (strncmp(path, "/dev/", strlen("/dev/")) == 0) {
        return (int)with_errno(-ENOENT);
    }
    va_list rest;
    va_start(rest, flags);
    bool creates = (flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE;
    unsigned mode = creates ? va_arg(rest, unsigned) : 0;
    va_end(rest);
    return (int)syscall(SYS_openat, AT_FDCWD, path, flags, mode);
}

DG_API int close(int fd)
{
    if (node_of(fd) != NODE_NONE) {
        nodes[fd] = NODE_NONE;
        open_nodes--;
    }
    return (int)syscall(SYS_close, fd);
}

static long control(node kind, unsigned long request, void *argument)
{
    switch (kind) {
    case NODE_LINES:
        return gpio_control_lines(request, argument);
    case NODE_SPI:
        return spi_control(request, argument);
    case NODE_I2C:
        return i2c_control(request, argument);
    default:
        return gpio_control_chip(kind, request, argument);
    }
}

DG_API int ioctl(int fd, unsigned long request, ...)
{
    va_list rest;
    va_start(rest, request);
    void *argument = va_arg(rest, void *);
    va_end(rest);
    if (node_of(fd) == NODE_NONE) {
        return (int)syscall(SYS_ioctl, fd, request, argument);
    }
    bool transfers = request == I2C_SMBUS || request == SPI_IOC_MESSAGE(1);
    return (int)with_errno(!transfers && interrupted() ? -EINTR
                                                       : control(node_of(fd), request, argument));
}

DG_API ssize_t write(int fd, const void *bytes, size_t count)
{
    if (node_of(fd) == NODE_NONE) {
        return syscall(SYS_write, fd, bytes, count);
    }
    if (node_of(fd) != NODE_I2C) {
        return with_errno(-EINVAL);
    }
    return with_errno(i2c_write(bytes, count));
}

/* Device calls take no time, so only the program's own waits can meet the module's limits. A spin
 * begins in steps of a nanosecond, so that short waits are not rounded up by much. */
DG_API int clock_gettime(clockid_t clock, struct timespec *time)
{
    if (clock != CLOCK_MONOTONIC) {
        return (int)syscall(SYS_clock_gettime, clock, time);
    }
    spin_step_ns += spin_step_ns < LONGEST_SPIN_STEP_NS ? 1 + spin_step_ns / 4 : 0;
    uint64_t now_ns = bench_module()->now_ns += spin_step_ns;
    *time = (struct timespec){(time_t)(now_ns / NS_PER_SECOND), (long)(now_ns % NS_PER_SECOND)};
    return 0;
}

DG_API int clock_nanosleep(clockid_t clock, int flags, const struct timespec *deadline,
                           struct timespec *left)
{
    (void)left;
    if (clock != CLOCK_MONOTONIC || flags != TIMER_ABSTIME || deadline->tv_nsec >= NS_PER_SECOND) {
        wire_violate(bench_module(), "a sleep that is not until a time on the monotonic clock");
        return EINVAL;
    }
    uint64_t *now_ns = &bench_module()->now_ns;
    uint64_t deadline_ns = (uint64_t)deadline->tv_sec * NS_PER_SECOND + (uint64_t)deadline->tv_nsec;
    bool early = interrupted();
    *now_ns += deadline_ns > *now_ns ? (deadline_ns - *now_ns) >> early : 0;
    return early ? EINTR : 0;
}

/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */

__attribute__((destructor)) static void report(void)
{
    bench_report(open_nodes, interruptions);
}
