/* A stand-in for Linux's GPIO, SPI and I2C device nodes, with a decoded module behind them and a
 * virtual clock. Settings come from STAND_IN_* variables; stand_in_case.py lists them.
 * Like the kernel's, the device functions return a negative errno for a failure. */
#ifndef DG_TEST_STAND_IN_H
#define DG_TEST_STAND_IN_H

#include "unit/drivers/bus/decoders/module.h"

typedef enum node {
    NODE_NONE,
    NODE_OTHER_CHIP, /* A GPIO chip that the module is not wired to. */
    NODE_HEADER_CHIP,
    NODE_LINES,
    NODE_SPI,
    NODE_I2C
} node;

/* bench.c */
const char *setting_text(const char *name, const char *usual);
long setting(const char *name, long usual);
wire_module *bench_module(void);

/* Counts `wanted` accesses, and returns how many come before the one that is set to fail. */
size_t bench_admit(size_t wanted);

/* The error for that access. */
long bench_failure(void);

/* Saves the glass as stand-in.pbm, and all else that was seen as stand-in.txt. */
void bench_report(int open_nodes, int interruptions);

/* preload.c. Returns a new descriptor. */
int node_create(node kind);

/* Whether a signal strikes a transfer whose bytes have gone, as it can on a USB adapter. */
bool transfer_interrupted(void);

long gpio_control_chip(node chip, unsigned long request, void *argument);
long gpio_control_lines(unsigned long request, void *argument);
long spi_control(unsigned long request, void *argument);
long i2c_control(unsigned long request, void *argument);
const char *i2c_adapter_name(void);
long i2c_write(const uint8_t *bytes, size_t count);

#endif
