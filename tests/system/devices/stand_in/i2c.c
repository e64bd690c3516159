/* i2c-dev, on a full adapter, one that speaks only SMBus, or one of four USB adapters. */
#include "stand_in.h"

#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>

enum { LONGEST_WRITE = 8192, LAST_ADDRESS = 0x7F };

static long address;

static bool adapter_is(const char *name)
{
    return strncmp(setting_text("ADAPTER", ""), name, strlen(name)) == 0;
}

/* The name in sysfs, which UNNAMED hides as a container may. */
const char *i2c_adapter_name(void)
{
    return setting("UNNAMED", 0) ? NULL : setting_text("ADAPTER", "bcm2835 (i2c@7e804000)");
}

static unsigned long functions(void)
{
    return (unsigned long)setting("FUNCTIONS", I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL);
}

static long transfer(const uint8_t *bytes, size_t count, bool whole)
{
    if (address != setting("ADDRESS", 0x27)) {
        return adapter_is("CP2112") ? -ETIMEDOUT : bench_failure();
    }
    size_t admitted = bench_admit(count);
    long hz = setting("HZ", adapter_is("MCP2221") ? 400000 : 100000);
    wire_i2c_message(bench_module(), (uint32_t)hz, bytes, admitted, whole && admitted == count);
    if (admitted < count) {
        return bench_failure();
    }
    return transfer_interrupted() ? -EINTR : (long)count;
}

/* It keeps the length's low 8 bits, and reports the whole as sent. */
static long write_cp2112(const uint8_t *bytes, size_t count)
{
    size_t kept = count & 0xFF;
    long sent = kept > 61 ? -EINVAL : transfer(bytes, kept, kept == count);
    return sent < 0 ? sent : (long)count;
}

static long fail_after(const uint8_t *bytes, size_t count)
{
    (void)transfer(bytes, count, false);
    return -EIO;
}

long i2c_write(const uint8_t *bytes, size_t count)
{
    if (!(functions() & I2C_FUNC_I2C) || (long)count > setting("ADAPTER_LIMIT", (long)count)) {
        return -EOPNOTSUPP;
    }
    if (adapter_is("CP2112")) {
        return write_cp2112(bytes, count);
    }
    if (adapter_is("i2c-ch341") && count > 26) {
        return -EIO;
    }
    if (adapter_is("FT260") && count > 120) {
        return fail_after(bytes, 120);
    }
    if (adapter_is("MCP2221") && count > 60) {
        return fail_after(bytes, 60);
    }
    size_t most = (size_t)setting("SHORT", LONGEST_WRITE);
    return transfer(bytes, count < most ? count : most, count <= most);
}

static long write_smbus(const struct i2c_smbus_ioctl_data *call)
{
    uint8_t bytes[1 + I2C_SMBUS_BLOCK_MAX] = {call->command};
    size_t count = 1;
    unsigned long needed = 0;
    if (call->size == I2C_SMBUS_BYTE) {
        needed = I2C_FUNC_SMBUS_WRITE_BYTE;
    } else if (call->size == I2C_SMBUS_BYTE_DATA) {
        needed = I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
        bytes[count++] = call->data->byte;
    } else if (call->size == I2C_SMBUS_I2C_BLOCK_DATA) {
        if (call->data->block[0] > I2C_SMBUS_BLOCK_MAX) {
            return -EINVAL;
        }
        needed = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
        count += call->data->block[0];
        memcpy(bytes + 1, call->data->block + 1, count - 1);
    }
    if (call->read_write != I2C_SMBUS_WRITE || !(functions() & needed)) {
        return -EOPNOTSUPP;
    }
    long sent = transfer(bytes, count, true);
    return sent < 0 ? sent : 0;
}

long i2c_control(unsigned long request, void *argument)
{
    switch (request) {
    case I2C_FUNCS:
        *(unsigned long *)argument = functions();
        return 0;
    case I2C_SLAVE:
        address = (long)argument;
        return address > LAST_ADDRESS ? -EINVAL : address == setting("OWNED", 0) ? -EBUSY : 0;
    case I2C_SMBUS:
        return write_smbus(argument);
    default:
        return -ENOTTY;
    }
}
