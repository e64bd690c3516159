/* The thread that keeps a Sharp panel's VCOM alternating. */
#include "drivers/linux/vcom.h"
#include "support/check.h"

#include <dotglass/dotglass.h>
#include <stdatomic.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_TRANSFERS = 16 };

static uint8_t modes[MOST_TRANSFERS];
static atomic_int transfers;
static dg_status send_status;
static dg_vcom_bus vcom;

static dg_status set_pins(void *context, uint32_t mask, uint32_t levels)
{
    (void)context, (void)mask, (void)levels;
    return DG_OK;
}

static void delay(void *context, uint32_t ns)
{
    (void)context, (void)ns;
}

static dg_status note_mode(void *context, const uint8_t *bytes, size_t count)
{
    (void)context, (void)count;
    modes[transfers % MOST_TRANSFERS] = bytes[0];
    transfers++;
    return send_status;
}

static void start(void)
{
    static const dg_board board = {.set_pins = set_pins, .delay = delay, .send = note_mode};
    static uint8_t queue[16];
    CHECK_OK(dg_serial_bus_init_spi_plain(
        &vcom.link, &dg_panel_sharp_144x168, &board, NULL,
        &(dg_serial_config){.queue = queue, .queue_size = sizeof queue}));
    CHECK_OK(dg_vcom_start(&vcom));
}

static void put(uint8_t byte)
{
    CHECK_OK(vcom.bus.ops->write(&vcom.bus, 1, DG_REGISTER_DATA, &byte, 1));
}

static uint8_t level(void)
{
    pthread_mutex_lock(&vcom.lock);
    uint8_t now = vcom.level;
    pthread_mutex_unlock(&vcom.lock);
    return now;
}

Test(vcom, alternates_while_the_program_sleeps, .timeout = 60)
{
    start();
    while (transfers < 2) {
        (void)usleep(10000);
    }
    dg_vcom_stop(&vcom);
    cr_assert(modes[0] == 0x40 && modes[1] == 0x00);
}

Test(vcom, sets_the_level_of_the_drivers_transfers_and_never_breaks_into_one, .timeout = 60)
{
    start();
    put(0xC0);
    int before = transfers;
    for (uint8_t first = level(); level() == first;) {
        (void)usleep(10000);
    }
    cr_assert_eq(transfers, before);
    CHECK_OK(vcom.bus.ops->commit(&vcom.bus, true));
    dg_vcom_stop(&vcom);
    cr_assert_eq(modes[before], before % 2 ? 0xC0 : 0x80);
}

Test(vcom, a_failure_of_the_thread_is_reported_once_by_the_next_write, .timeout = 60)
{
    send_status = DG_ERR_BUS;
    start();
    while (transfers < 1) {
        (void)usleep(10000);
    }
    dg_vcom_stop(&vcom);
    CHECK_FAILS(vcom.bus.ops->write(&vcom.bus, 1, DG_REGISTER_DATA, modes, 1), DG_ERR_BUS, "VCOM");
    put(0x80);
}

Test(vcom, a_forked_child_writes_and_closes_without_the_thread, .timeout = 60)
{
    start();
    pthread_mutex_lock(&vcom.lock);
    int before = transfers;
    pid_t child = fork();
    if (child == 0) {
        const uint8_t mode = 0xC0;
        (void)vcom.bus.ops->write(&vcom.bus, 1, DG_REGISTER_DATA, &mode, 1);
        (void)vcom.bus.ops->wait(&vcom.bus, 1);
        dg_vcom_stop(&vcom);
        _exit(modes[before] != mode);
    }
    pthread_mutex_unlock(&vcom.lock);
    int status = -1;
    cr_assert(waitpid(child, &status, 0) == child && status == 0);
    dg_vcom_stop(&vcom);
}
