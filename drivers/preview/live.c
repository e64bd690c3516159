/* A module goes on blinking, and a window must answer a resize, while the program sleeps. So the
 * view runs in a thread of its own, which looks at the model a few times a second. The program's
 * thread feeds that model through the bus below, under a lock, and reads keys from a pipe. */
#include "drivers/preview/live.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <poll.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/arithmetic.h"
#include "core/os/out_of_memory.h"
#include "core/os/thread.h"
#include "drivers/linux/linux.h"
#include "drivers/preview/view.h"

enum { NS_PER_MS = 1000000, TICK_MS = 15, TICKS_PER_BLINK_CHECK = 5, FIGURES_BYTES = 64 };

typedef struct frame_cost {
    uint64_t writes, ns;
} frame_cost;

struct dg_live {
    dg_bus bus;
    dg_live_config config;
    dg_view *view;
    dg_view_news news;
    int keys; /* The reading end of `news.keys`. */
    pthread_t thread;
    pid_t process;
    atomic_bool stopping;

    pthread_mutex_t lock; /* For these four. */
    dg_model *model;
    bool changed, mid_frame;
    frame_cost latest;

    /* The program's thread alone uses the rest. */
    frame_cost frame_start; /* The totals when this frame began. */
    uint64_t writes;
    uint64_t model_epoch_ns; /* The real time at which the model's clock would have been 0. */
    bool reads_keys, told_of_close;
};

/* The view's thread. */

/* Takes a new snapshot into `shown`, and says whether it or the figures differ from the old. */
static bool look_at_model(dg_live *live, uint32_t at_ms, bool even_if_unchanged, dg_snapshot *shown,
                          frame_cost *figures)
{
    dg_snapshot next = {0};
    pthread_mutex_lock(&live->lock);
    /* Half a frame is what a real glass shows too, but only at the real speed. */
    const bool taken =
        (live->changed || even_if_unchanged) && (!live->mid_frame || live->config.realtime) &&
        dg_snapshot_take(&next, live->model, at_ms, (int)live->config.rotate) == DG_OK;
    live->changed = live->changed && !taken;
    const frame_cost latest = live->latest;
    pthread_mutex_unlock(&live->lock);

    const bool differs = taken && (!dg_snapshots_match(shown, &next) ||
                                   latest.writes != figures->writes || latest.ns != figures->ns);
    if (differs) {
        dg_snapshot_free(shown);
        *shown = next;
        *figures = latest;
    } else {
        dg_snapshot_free(&next);
    }
    return differs;
}

static void draw(dg_view *view, const dg_snapshot *snapshot, frame_cost cost)
{
    char figures[FIGURES_BYTES];
    const uint64_t hundredths = (cost.ns + NS_PER_MS / 200) / (NS_PER_MS / 100);
    (void)snprintf(figures, sizeof figures, "%" PRIu64 " write%s, %" PRIu64 ".%02u ms", cost.writes,
                   cost.writes == 1 ? "" : "s", hundredths / 100, (unsigned)(hundredths % 100));
    view->draw(view, snapshot, figures);
}

static void *run_view(void *context)
{
    dg_live *live = context;
    const uint64_t start_ns = dg_clock_now_ns();
    dg_snapshot shown = {0};
    frame_cost figures = {0};
    for (unsigned tick = 0; !live->news.closed; tick++) {
        const bool last = live->stopping;
        live->view->poll(live->view);
        const uint32_t at_ms = (uint32_t)((dg_clock_now_ns() - start_ns) / NS_PER_MS);
        const bool differs =
            look_at_model(live, at_ms, tick % TICKS_PER_BLINK_CHECK == 0, &shown, &figures);
        if ((atomic_exchange(&live->news.stale, false) || differs) && shown.glass) {
            draw(live->view, &shown, figures);
        }
        if (last) {
            break;
        }
        (void)poll(NULL, 0, TICK_MS);
    }
    live->view->close(live->view);
    dg_snapshot_free(&shown);
    return NULL;
}

/* The bus. */

static dg_bus *begin_access(dg_live *live)
{
    pthread_mutex_lock(&live->lock);
    if (!live->mid_frame) {
        live->model_epoch_ns = dg_clock_now_ns() - dg_model_clock_ns(live->model);
    }
    live->mid_frame = live->changed = true;
    return dg_model_bus(live->model);
}

/* Lets a slow link's time for `bytes` pass, of which the model has counted its own cycles. */
static dg_status end_access(dg_live *live, size_t bytes, dg_status status)
{
    dg_bus *model_bus = dg_model_bus(live->model);
    const int64_t extra_ns =
        (int64_t)live->config.byte_us * 1000 - dg_model_panel(live->model)->timing.cycle_ns;
    for (size_t i = 0; extra_ns > 0 && i < bytes; i++) {
        (void)model_bus->ops->wait(model_bus, (uint32_t)extra_ns);
    }
    live->mid_frame = live->mid_frame && status == DG_OK;
    const uint64_t due_ns = live->model_epoch_ns + dg_model_clock_ns(live->model);
    pthread_mutex_unlock(&live->lock);
    if (live->config.realtime) {
        dg_clock_wait_until(due_ns);
    }
    return status;
}

static dg_status live_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                            size_t count)
{
    dg_live *live = (dg_live *)bus;
    dg_bus *model = begin_access(live);
    live->writes += count;
    return end_access(live, count, model->ops->write(model, chips, to, bytes, count));
}

static dg_status live_wait(dg_bus *bus, uint32_t ns)
{
    dg_bus *model = begin_access((dg_live *)bus);
    return end_access((dg_live *)bus, 0, model->ops->wait(model, ns));
}

static dg_status live_read(dg_bus *bus, unsigned chips, dg_register from, uint8_t *bytes,
                           size_t count)
{
    dg_bus *model = begin_access((dg_live *)bus);
    return end_access((dg_live *)bus, count, model->ops->read(model, chips, from, bytes, count));
}

static dg_status live_nibble(dg_bus *bus, unsigned chips, uint8_t digit)
{
    dg_bus *model = begin_access((dg_live *)bus);
    return end_access((dg_live *)bus, 1, model->ops->nibble(model, chips, digit));
}

static dg_status live_reset(dg_bus *bus)
{
    dg_bus *model = begin_access((dg_live *)bus);
    return end_access((dg_live *)bus, 0, model->ops->reset(model));
}

static dg_status live_backlight(dg_bus *bus, bool on)
{
    (void)bus, (void)on;
    return DG_OK;
}

static dg_status live_commit(dg_bus *bus, bool frame_done)
{
    dg_live *live = (dg_live *)bus;
    dg_bus *model = begin_access(live);
    dg_status status = model->ops->commit ? model->ops->commit(model, frame_done) : DG_OK;
    live->mid_frame = false;
    /* A loop flushes mostly unchanged frames, whose zeros would hide the figures of interest. */
    if (frame_done && live->writes != live->frame_start.writes) {
        live->latest = (frame_cost){live->writes - live->frame_start.writes,
                                    dg_model_clock_ns(live->model) - live->frame_start.ns};
    }
    if (frame_done) {
        dg_live_start_counting(live);
    }
    if (status == DG_OK && live->news.closed && !live->reads_keys) {
        status = DG_FAIL(DG_ERR_BUS, "the %s was closed",
                         live->config.in_window ? "window" : "terminal view");
    }
    return end_access(live, 0, status);
}

static const dg_bus_ops live_bus = {
    .struct_size = sizeof live_bus,
    .write = live_write,
    .wait = live_wait,
    .read = live_read,
    .nibble = live_nibble,
    .reset = live_reset,
    .commit = live_commit,
    .backlight = live_backlight,
};

void dg_live_start_counting(dg_live *live)
{
    live->frame_start = (frame_cost){live->writes, dg_model_clock_ns(live->model)};
}

dg_bus *dg_live_bus(dg_live *live)
{
    return &live->bus;
}

dg_event dg_live_wait_event(dg_live *live, uint32_t timeout_ms)
{
    const int patience_ms = (int)dg_min64(timeout_ms, INT32_MAX);
    if (!live) {
        (void)poll(NULL, 0, patience_ms);
        return DG_EVENT_NONE;
    }
    live->reads_keys = true;
    struct pollfd keys = {.fd = live->keys, .events = POLLIN};
    const bool closed = live->news.closed;
    uint8_t event = closed ? DG_EVENT_CLOSE : DG_EVENT_NONE;
    if (!live->told_of_close && poll(&keys, 1, closed ? 0 : patience_ms) == 1) {
        (void)!read(live->keys, &event, 1);
    }
    live->told_of_close = event == DG_EVENT_CLOSE;
    return (dg_event)event;
}

/* Opening and closing. */

static dg_status open_view(dg_live *live)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC | O_NONBLOCK) != 0) {
        return DG_FAIL(DG_ERR_IO, "cannot open a live view: %s", strerror(errno));
    }
    live->keys = ends[0];
    live->news.keys = ends[1];
    dg_snapshot first;
    dg_status status = dg_snapshot_take(&first, live->model, 0, (int)live->config.rotate);
    if (status == DG_OK) {
        status = live->config.in_window ? dg_window_view_open(&live->view, &live->news, &first,
                                                              dg_model_panel(live->model)->name,
                                                              (int)live->config.scale)
                                        : dg_terminal_view_open(&live->view, &live->news, &first);
    }
    dg_snapshot_free(&first);
    return status;
}

static dg_status start_thread(dg_live *live)
{
    const int error = dg_thread_start(&live->thread, run_view, live);
    if (error != 0) {
        live->view->close(live->view);
        return DG_FAIL(DG_ERR_MEMORY, "cannot start a live view's thread: %s", strerror(error));
    }
    live->process = getpid();
    return DG_OK;
}

dg_status dg_live_open(dg_live **live, const dg_panel *panel, const dg_live_config *config)
{
    dg_live *self = *live = malloc(sizeof *self);
    if (!self) {
        return dg_out_of_memory("the live view");
    }
    *self = (dg_live){.bus = {&live_bus, config->wiring.bus_flags},
                      .config = *config,
                      .keys = -1,
                      .lock = PTHREAD_MUTEX_INITIALIZER};
    dg_status status = dg_model_new(&self->model, panel, &config->wiring);
    status = status == DG_OK ? open_view(self) : status;
    status = status == DG_OK ? start_thread(self) : status;
    if (status != DG_OK) {
        dg_live_close(self);
        *live = NULL;
    }
    return status;
}

void dg_live_close(dg_live *live)
{
    if (!live) {
        return;
    }
    /* A forked child has no such thread, and the view is its parent's. */
    if (live->process == getpid()) {
        live->stopping = true;
        pthread_join(live->thread, NULL);
    }
    if (live->keys >= 0) {
        close(live->keys);
        close(live->news.keys);
    }
    dg_model_free(live->model);
    free(live);
}
