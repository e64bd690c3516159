#include "drivers/linux/vcom.h"

#include "core/os/thread.h"
#include "drivers/linux/linux.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/eventfd.h>
#include <unistd.h>

enum { VCOM = 0x40, PAUSE_NS = 6000, HALF_PERIOD_MS = 500 };

/* A forked child has no thread, and may have inherited the lock taken. It does without both, and
 * leaves VCOM to the driver's flushes. */
static bool has_thread(const dg_vcom_bus *self)
{
    return self->owner == getpid();
}

static dg_bus *take_link(dg_bus *bus)
{
    dg_vcom_bus *self = (dg_vcom_bus *)bus;
    if (has_thread(self)) {
        pthread_mutex_lock(&self->lock);
    }
    return &self->link.bus;
}

static dg_status release_link(dg_bus *bus, bool in_transfer, dg_status status)
{
    dg_vcom_bus *self = (dg_vcom_bus *)bus;
    self->in_transfer = in_transfer && status == DG_OK;
    if (has_thread(self)) {
        pthread_mutex_unlock(&self->lock);
    }
    return status;
}

/* A transfer's first byte gets the thread's level, so that both levels last equally long. */
static dg_status write_bytes(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    dg_vcom_bus *self = (dg_vcom_bus *)bus;
    dg_bus *link = take_link(bus);
    if (*self->failure) {
        dg_status failed = DG_FAIL(DG_ERR_BUS, "while alternating VCOM: %s", self->failure);
        *self->failure = '\0';
        return release_link(bus, false, failed);
    }
    dg_status status = DG_OK;
    size_t done = count && !self->in_transfer && has_thread(self);
    if (done) {
        uint8_t mode = (uint8_t)((bytes[0] & ~VCOM) | self->level);
        status = link->ops->write(link, chips, to, &mode, 1);
    }
    if (status == DG_OK) {
        status = link->ops->write(link, chips, to, bytes + done, count - done);
    }
    return release_link(bus, count || self->in_transfer, status);
}

static dg_status wait_ns(dg_bus *bus, uint32_t ns)
{
    dg_bus *link = take_link(bus);
    return release_link(bus, false, link->ops->wait(link, ns));
}

static dg_status commit(dg_bus *bus, bool frame_done)
{
    dg_bus *link = take_link(bus);
    return release_link(bus, false, link->ops->commit(link, frame_done));
}

static dg_status switch_backlight(dg_bus *bus, bool on)
{
    dg_bus *link = take_link(bus);
    return release_link(bus, false, link->ops->backlight(link, on));
}

static void send_level(dg_vcom_bus *self)
{
    dg_bus *link = &self->link.bus;
    const uint8_t transfer[] = {self->level, 0};
    dg_status status = link->ops->write(link, 1, DG_REGISTER_DATA, transfer, sizeof transfer);
    status = status == DG_OK ? link->ops->wait(link, PAUSE_NS) : status;
    if (status != DG_OK) {
        (void)snprintf(self->failure, sizeof self->failure, "%s", dg_error_message(status));
    }
}

static void *alternate(void *context)
{
    dg_vcom_bus *self = context;
    while (poll(&(struct pollfd){.fd = self->stop_fd, .events = POLLIN}, 1, HALF_PERIOD_MS) <= 0) {
        pthread_mutex_lock(&self->lock);
        self->level ^= VCOM;
        if (!self->in_transfer) {
            send_level(self);
        }
        pthread_mutex_unlock(&self->lock);
    }
    return NULL;
}

dg_status dg_vcom_start(dg_vcom_bus *self)
{
    static const dg_bus_ops ops = {.struct_size = sizeof ops,
                                   .write = write_bytes,
                                   .wait = wait_ns,
                                   .commit = commit,
                                   .backlight = switch_backlight};
    self->bus = (dg_bus){&ops, self->link.bus.flags};
    self->lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
    self->owner = getpid();
    self->stop_fd = eventfd(0, EFD_CLOEXEC);
    int error = self->stop_fd < 0 ? errno : dg_thread_start(&self->thread, alternate, self);
    if (error) {
        self->owner = 0;
        dg_node_close(self->stop_fd);
        return DG_FAIL(DG_ERR_MEMORY, "cannot start the thread for VCOM: %s", strerror(error));
    }
    return DG_OK;
}

void dg_vcom_stop(dg_vcom_bus *self)
{
    if (has_thread(self)) {
        (void)eventfd_write(self->stop_fd, 1);
        pthread_join(self->thread, NULL);
    }
    if (self->owner) {
        dg_node_close(self->stop_fd);
    }
}
