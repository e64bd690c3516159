/* i2c-dev, on a full adapter or one that speaks only SMBus. */
#include "stand_in.h"

#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>

enum { LONGEST_WRITE = 8192, LAST_ADDRESS = 0x7F };

static long address;

static unsigned long functions(void)
{
    return (unsigned long)setting("FUNCTIONS", I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL);
}

static long transfer(const uint8_t *bytes, size_t count, bool whole)
{
    if (address != setting("ADDRESS", 0x27)) {
        return bench_failure();
    }
    size_t admitted = bench_admit(count);
    wire_i2c_message(bench_module(), (uint32_t)setting("HZ", 100000), bytes, admitted,
                     whole && admitted == count);
    return admitted < count ? bench_failure() : (long)count;
}

long i2c_write(const uint8_t *bytes, size_t count)
{
    if (!(functions() & I2C_FUNC_I2C) || (long)count > setting("ADAPTER_LIMIT", (long)count)) {
        return -EOPNOTSUPP;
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
