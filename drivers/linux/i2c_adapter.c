/* What is known of I2C adapters. USB adapters declare no limit on a message, and past their real
 * one they cut it short or fail part-way. So messages are short unless the adapter is known. */
#include "core/arithmetic.h"
#include "drivers/linux/linux.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

static const dg_i2c_adapter known[] = {
    {"bcm2835", DG_I2C_MESSAGE_BYTES, 0},             /* Raspberry Pi 1 to 4. */
    {"Synopsys DesignWare", DG_I2C_MESSAGE_BYTES, 0}, /* Raspberry Pi 5, and many PCs. */
    {"CP2112", 61, 0},
    {"FT260", 120, 0},
    {"MCP2221", 60, 400000},
};

/* The CH341's limit, which is the lowest. */
static const dg_i2c_adapter unknown = {"", 26, 0};

static void read_name(int node, char *name, size_t size)
{
    struct stat device;
    if (fstat(node, &device) != 0) {
        return;
    }
    char path[64];
    (void)snprintf(path, sizeof path, "/sys/dev/char/%u:%u/name", major(device.st_rdev),
                   minor(device.st_rdev));
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file >= 0 && read(file, name, size - 1) < 0) {
        *name = '\0';
    }
    dg_node_close(file);
}

const dg_i2c_adapter *dg_i2c_adapter_of(int node)
{
    char name[64] = "";
    read_name(node, name, sizeof name);
    for (size_t i = 0; i < DG_COUNT(known); i++) {
        if (strncmp(name, known[i].name, strlen(known[i].name)) == 0) {
            return &known[i];
        }
    }
    return &unknown;
}
