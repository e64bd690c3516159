/* Linux's GPIO, SPI and I2C device nodes. Each struct starts with `fd` at -1, keeps a pointer to
 * its plan, and is closed with dg_node_close(), even if it failed to open. */
#ifndef DG_BUS_LINUX_H
#define DG_BUS_LINUX_H

#include "drivers/linux/plan.h"

#define DG_SPI_MESSAGE_BYTES 4096 /* spidev's usual bufsiz. */

/* open() and ioctl(), repeated when a signal interrupts them. They fail with -1 and errno. */
int dg_node_open(const char *path);
int dg_node_control(int fd, unsigned long request, void *argument);
void dg_node_close(int fd);

/* An ioctl() that sends bytes. It is never repeated, as an interrupted one may have sent them. */
int dg_node_transfer(int fd, unsigned long request, void *argument);

/* Explains why a node of that kind could not be opened or did not know its ioctls. */
dg_status dg_node_refuse(const char *path, dg_bus_kind kind, int error);

/* Fails with DG_ERR_BUS: "PATH: ACTION failed: CAUSE". */
dg_status dg_node_fail(const char *path, const char *action, int error);

/* CLOCK_MONOTONIC. */
uint64_t dg_clock_now_ns(void);
void dg_clock_wait_until(uint64_t deadline_ns);

typedef struct dg_gpio {
    int fd;
    const dg_bus_plan *plan;
    uint32_t levels, unsure; /* Pins; the second has those whose last change failed. */
    const char *path;
    char found[sizeof "/dev/gpiochip999"];
} dg_gpio;

dg_status dg_gpio_open(dg_gpio *gpio, const dg_bus_plan *plan);
/* Whether dg_gpio_set() would have anything to do. */
bool dg_gpio_differs(const dg_gpio *gpio, uint32_t mask, uint32_t levels);
dg_status dg_gpio_set(dg_gpio *gpio, uint32_t mask, uint32_t levels);
dg_status dg_gpio_set_data_input(dg_gpio *gpio, bool input);
dg_status dg_gpio_get_data(dg_gpio *gpio, uint8_t *levels);

/* An SPI or I2C node. */
typedef struct dg_port {
    int fd;
    const dg_bus_plan *plan;
    size_t limit;            /* The longest message that the kernel is believed to take. */
    unsigned long functions; /* I2C_FUNCS. */
} dg_port;

dg_status dg_spidev_open(dg_port *port, const dg_bus_plan *plan, uint8_t mode);
dg_status dg_spidev_send(dg_port *port, const uint8_t *bytes, size_t count);

typedef struct dg_i2c_adapter {
    const char *name; /* How the kernel's name for it begins. */
    uint32_t longest_message;
    uint32_t hz; /* Its driver's usual clock, where that is above 100 kHz; else 0. */
} dg_i2c_adapter;

/* Never NULL: an adapter that is not known gets limits that are safe on any. */
const dg_i2c_adapter *dg_i2c_adapter_of(int node);

/* Raises the plan's clock to the adapter's, unless the bus string gave one. */
dg_status dg_i2cdev_open(dg_port *port, dg_bus_plan *plan);
dg_status dg_i2cdev_send(dg_port *port, const uint8_t *bytes, size_t count);

#endif
