/* The GPIO character device's v2 interface. */
#include "stand_in.h"

#include <errno.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <string.h>

enum { CHIP_LINES = 54, PIN_BACKLIGHT = 1 << 29 };

static struct {
    uint32_t count;
    uint32_t pins[GPIO_V2_LINES_MAX]; /* The module's pins on each requested line. */
    uint64_t outputs;
    uint32_t stuck_low, stuck_high;
} held;

static bool is_zero(const void *bytes, size_t count)
{
    const uint8_t *byte = bytes;
    return byte[0] == 0 && memcmp(byte, byte + 1, count - 1) == 0;
}

static uint32_t pins_of(uint64_t lines)
{
    uint32_t pins = 0;
    for (uint32_t i = 0; i < held.count; i++) {
        pins |= lines >> i & 1 ? held.pins[i] : 0;
    }
    return pins;
}

static uint32_t with_faults(uint32_t levels)
{
    return (levels | held.stuck_high) & ~held.stuck_low;
}

static void drive(uint64_t mask, uint64_t bits)
{
    wire_set_pins(bench_module(), pins_of(mask), with_faults(pins_of(bits)));
    if (pins_of(mask) & PIN_BACKLIGHT) {
        bench_module()->backlight = pins_of(bits) & PIN_BACKLIGHT;
    }
}

/* The first attribute of that kind which covers the line. */
static const struct gpio_v2_line_attribute *attribute(const struct gpio_v2_line_config *config,
                                                      uint32_t id, uint32_t line)
{
    for (uint32_t i = 0; i < config->num_attrs; i++) {
        if (config->attrs[i].attr.id == id && (config->attrs[i].mask >> line & 1)) {
            return &config->attrs[i].attr;
        }
    }
    return NULL;
}

static long configure(const struct gpio_v2_line_config *config)
{
    if (config->num_attrs > GPIO_V2_LINE_NUM_ATTRS_MAX ||
        !is_zero(config->padding, sizeof config->padding)) {
        return -EINVAL;
    }
    uint64_t outputs = 0;
    uint64_t bits = 0;
    for (uint32_t i = 0; i < held.count; i++) {
        const struct gpio_v2_line_attribute *own = attribute(config, GPIO_V2_LINE_ATTR_ID_FLAGS, i);
        uint64_t flags = own ? own->flags : config->flags;
        if (flags != GPIO_V2_LINE_FLAG_INPUT && flags != GPIO_V2_LINE_FLAG_OUTPUT) {
            return -EINVAL;
        }
        own = attribute(config, GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, i);
        outputs |= (uint64_t)(flags == GPIO_V2_LINE_FLAG_OUTPUT) << i;
        bits |= own ? own->values & UINT64_C(1) << i : 0;
    }
    held.outputs = outputs;
    if (pins_of(~outputs) & ~(uint32_t)DG_PIN_DATA) {
        wire_violate(bench_module(), "a control line floats");
    }
    wire_set_listening(bench_module(), pins_of(~outputs) != 0);
    drive(outputs, bits);
    return 0;
}

static long request_lines(node chip, struct gpio_v2_line_request *request)
{
    if (setting("OLD_KERNEL", 0) || request->num_lines - 1 >= GPIO_V2_LINES_MAX ||
        !is_zero(request->padding, sizeof request->padding)) {
        return -EINVAL;
    }
    uint64_t taken = 0;
    for (uint32_t i = 0; i < request->num_lines; i++) {
        uint32_t line = request->offsets[i];
        if (line >= CHIP_LINES) {
            return -EINVAL;
        }
        if ((taken >> line & 1) || (long)line == setting("BUSY_LINE", -1)) {
            return -EBUSY;
        }
        taken |= UINT64_C(1) << line;
        char name[16];
        (void)snprintf(name, sizeof name, "LINE%u", line);
        held.pins[i] = chip == NODE_HEADER_CHIP ? (uint32_t)setting(name, 0) : 0;
    }
    held.count = request->num_lines;
    held.stuck_low = (uint32_t)setting("STUCK_LOW", 0);
    held.stuck_high = (uint32_t)setting("STUCK_HIGH", 0);
    long result = configure(&request->config);
    request->fd = result == 0 ? node_create(NODE_LINES) : (int)result;
    return request->fd < 0 ? request->fd : 0;
}

long gpio_control_chip(node chip, unsigned long request, void *argument)
{
    if (request == GPIO_GET_CHIPINFO_IOCTL) {
        struct gpiochip_info *info = argument;
        bool header = chip == NODE_HEADER_CHIP;
        (void)snprintf(info->name, sizeof info->name, "gpiochip%d", header ? 4 : 0);
        (void)snprintf(info->label, sizeof info->label, "%s",
                       header ? setting_text("LABEL", "pinctrl-rp1") : "gpio-brcmstb");
        info->lines = CHIP_LINES;
        return 0;
    }
    if (request == GPIO_V2_GET_LINEINFO_IOCTL) {
        struct gpio_v2_line_info *line = argument;
        if (line->offset >= CHIP_LINES || !is_zero(line->padding, sizeof line->padding)) {
            return -EINVAL;
        }
        bool used = (long)line->offset == setting("BUSY_LINE", -1);
        line->flags = used ? GPIO_V2_LINE_FLAG_USED : 0;
        (void)snprintf(line->consumer, sizeof line->consumer, "%s", used ? "w1-gpio" : "");
        return 0;
    }
    return request == GPIO_V2_GET_LINE_IOCTL ? request_lines(chip, argument) : -EINVAL;
}

static uint64_t sample(void)
{
    uint32_t levels = with_faults(wire_get_data(bench_module()));
    uint64_t bits = 0;
    for (uint32_t i = 0; i < held.count; i++) {
        bits |= (uint64_t)((levels & held.pins[i]) != 0) << i;
    }
    return bits;
}

long gpio_control_lines(unsigned long request, void *argument)
{
    if (!bench_admit(1)) {
        return bench_failure();
    }
    if (request == GPIO_V2_LINE_SET_CONFIG_IOCTL) {
        return configure(argument);
    }
    if (request != GPIO_V2_LINE_GET_VALUES_IOCTL && request != GPIO_V2_LINE_SET_VALUES_IOCTL) {
        return -EINVAL;
    }
    struct gpio_v2_line_values *values = argument;
    uint64_t mask = values->mask & UINT64_MAX >> (GPIO_V2_LINES_MAX - held.count);
    if (mask == 0) {
        return -EINVAL;
    }
    if (request == GPIO_V2_LINE_GET_VALUES_IOCTL) {
        values->bits = sample() & mask;
    } else if (mask & ~held.outputs) {
        return -EPERM;
    } else {
        drive(mask, values->bits);
    }
    return 0;
}
