/* A Sharp memory LCD is harmed unless its VCOM keeps alternating, and a program on Linux may sleep
 * for hours. So this bus, in front of the link, has a thread that reverses VCOM twice a second. */
#ifndef DG_LINUX_VCOM_H
#define DG_LINUX_VCOM_H

#include <dotglass/wiring.h>
#include <pthread.h>
#include <sys/types.h>

typedef struct dg_vcom_bus {
    dg_bus bus;
    dg_serial_bus link;
    pid_t owner; /* the process that has the thread; 0 until it runs */
    pthread_t thread;
    pthread_mutex_t lock;
    int stop_fd; /* an eventfd */
    bool in_transfer;
    uint8_t level;
    char failure[200]; /* the thread's, for the next write to report; or empty */
} dg_vcom_bus;

/* Readies `bus` and starts the thread, once `link` works. */
dg_status dg_vcom_start(dg_vcom_bus *self);

/* Ends the thread, if it runs. */
void dg_vcom_stop(dg_vcom_bus *self);

#endif
