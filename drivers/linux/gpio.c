/* The GPIO character device, through the kernel's v2 interface. */
#include "drivers/linux/linux.h"

#include <errno.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <string.h>

enum { CHIPS_SEARCHED = 64 };

/* The kernel's bit i stands for the i-th line requested, and lines are requested in pin order. */
static uint64_t to_kernel(const dg_gpio *gpio, uint32_t pins)
{
    uint64_t bits = 0;
    unsigned index = 0;
    for (uint32_t left = gpio->plan->pins; left != 0; left &= left - 1, index++) {
        bits |= (uint64_t)(pins >> __builtin_ctz(left) & 1) << index;
    }
    return bits;
}

/* Returns the chip's descriptor, or -1 and errno. */
static int open_chip(const char *path, struct gpiochip_info *info)
{
    *info = (struct gpiochip_info){0};
    int fd = dg_node_open(path);
    if (fd >= 0 && dg_node_control(fd, GPIO_GET_CHIPINFO_IOCTL, info) < 0) {
        int error = errno;
        dg_node_close(fd);
        errno = error;
        return -1;
    }
    info->name[sizeof info->name - 1] = info->label[sizeof info->label - 1] = '\0';
    return fd;
}

static bool is_wanted(const struct gpiochip_info *info, const char *wanted)
{
    if (*wanted) {
        return strcmp(info->label, wanted) == 0 || strcmp(info->name, wanted) == 0;
    }
    /* The Pi 5's header has had several chip numbers, but only one label. */
    return strcmp(info->label, "pinctrl-rp1") == 0 || strcmp(info->label, "pinctrl-bcm2711") == 0 ||
           strcmp(info->label, "pinctrl-bcm2835") == 0;
}

static dg_status refuse_search(const char *wanted, const char *seen)
{
    if (!*seen) {
        return DG_FAIL(DG_ERR_NOT_FOUND, "this machine has no /dev/gpiochip* device; enable its "
                                         "GPIO driver, or leave out the bus for a preview");
    }
    if (*wanted) {
        return DG_FAIL(DG_ERR_NOT_FOUND, "no GPIO chip is labelled '%s'; choose from%s", wanted,
                       seen + 1);
    }
    return DG_FAIL(DG_ERR_NOT_FOUND,
                   "found no Raspberry Pi header; name the GPIO chip (gpio:CHIP, or gpio=CHIP on "
                   "spi: and i2c:) from%s",
                   seen + 1);
}

static dg_status search_chips(dg_gpio *gpio, int *fd, struct gpiochip_info *info)
{
    char seen[400] = "";
    dg_status refused = DG_OK;
    gpio->path = gpio->found;
    for (int number = 0; number < CHIPS_SEARCHED; number++) {
        (void)snprintf(gpio->found, sizeof gpio->found, "/dev/gpiochip%d", number);
        *fd = open_chip(gpio->found, info);
        if (*fd < 0) {
            if (errno != ENOENT && refused == DG_OK) {
                refused = dg_node_refuse(gpio->found, DG_KIND_GPIO, errno);
            }
        } else if (is_wanted(info, gpio->plan->chip)) {
            return DG_OK;
        } else {
            dg_node_close(*fd);
            size_t used = strlen(seen);
            (void)snprintf(seen + used, sizeof seen - used, ", %s (%s)", gpio->found, info->label);
        }
    }
    return refused != DG_OK ? refused : refuse_search(gpio->plan->chip, seen);
}

/* An output that is given no value goes low, so every configuration restates them all. */
static struct gpio_v2_line_config configure(const dg_gpio *gpio, uint32_t inputs)
{
    struct gpio_v2_line_config config;
    memset(&config, 0, sizeof config);
    config.flags = GPIO_V2_LINE_FLAG_OUTPUT;
    config.num_attrs = inputs ? 2 : 1;
    config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
    config.attrs[0].attr.values = to_kernel(gpio, gpio->levels);
    config.attrs[0].mask = to_kernel(gpio, ~inputs);
    if (inputs) {
        config.attrs[1].attr.id = GPIO_V2_LINE_ATTR_ID_FLAGS;
        config.attrs[1].attr.flags = GPIO_V2_LINE_FLAG_INPUT;
        config.attrs[1].mask = to_kernel(gpio, inputs);
    }
    return config;
}

static dg_status refuse_busy(const char *path, int chip, const struct gpio_v2_line_request *request)
{
    for (uint32_t i = 0; i < request->num_lines; i++) {
        struct gpio_v2_line_info line = {.offset = request->offsets[i]};
        if (dg_node_control(chip, GPIO_V2_GET_LINEINFO_IOCTL, &line) == 0 &&
            (line.flags & GPIO_V2_LINE_FLAG_USED)) {
            return DG_FAIL(DG_ERR_BUS,
                           "%s: line %u is in use by '%.*s'; stop that program or overlay, or "
                           "choose another line",
                           path, line.offset, (int)sizeof line.consumer,
                           *line.consumer ? line.consumer : "the kernel");
        }
    }
    return DG_FAIL(DG_ERR_BUS, "%s: one of the lines is in use; gpioinfo shows by whom", path);
}

static dg_status request_lines(dg_gpio *gpio, int chip, uint32_t chip_lines)
{
    struct gpio_v2_line_request request = {.consumer = "dotglass", .config = configure(gpio, 0)};
    for (uint32_t left = gpio->plan->pins; left != 0; left &= left - 1) {
        uint32_t line = gpio->plan->lines[__builtin_ctz(left)];
        if (line >= chip_lines) {
            return DG_FAIL(
                DG_ERR_ARG,
                "%s has %u lines and so no line %u; give the numbers that gpioinfo shows",
                gpio->path, chip_lines, line);
        }
        request.offsets[request.num_lines++] = line;
    }
    if (dg_node_control(chip, GPIO_V2_GET_LINE_IOCTL, &request) == 0) {
        gpio->fd = request.fd;
        return DG_OK;
    }
    if (errno == EBUSY) {
        return refuse_busy(gpio->path, chip, &request);
    }
    if (errno == ENOTTY || errno == EINVAL) {
        return DG_FAIL(DG_ERR_UNSUPPORTED,
                       "%s: the kernel refused the lines as outputs; it must be Linux 5.10 or "
                       "later, with those pins set up as GPIO",
                       gpio->path);
    }
    return dg_node_fail(gpio->path, "requesting the lines", errno);
}

dg_status dg_gpio_open(dg_gpio *gpio, const dg_bus_plan *plan)
{
    *gpio = (dg_gpio){.fd = -1, .plan = plan, .levels = plan->first_levels, .path = plan->chip};
    struct gpiochip_info info;
    int chip = -1;
    dg_status status = DG_OK;
    if (*plan->chip == '/' || *plan->chip == '.') {
        chip = open_chip(plan->chip, &info);
        status = chip < 0 ? dg_node_refuse(plan->chip, DG_KIND_GPIO, errno) : DG_OK;
    } else {
        status = search_chips(gpio, &chip, &info);
    }
    if (status == DG_OK) {
        status = request_lines(gpio, chip, info.lines);
        dg_node_close(chip);
    }
    return status;
}

static uint32_t pins_to_change(const dg_gpio *gpio, uint32_t mask, uint32_t levels)
{
    return ((gpio->levels ^ levels) | gpio->unsure) & mask & gpio->plan->pins;
}

bool dg_gpio_differs(const dg_gpio *gpio, uint32_t mask, uint32_t levels)
{
    return gpio->fd >= 0 && pins_to_change(gpio, mask, levels) != 0;
}

dg_status dg_gpio_set(dg_gpio *gpio, uint32_t mask, uint32_t levels)
{
    mask = pins_to_change(gpio, mask, levels);
    struct gpio_v2_line_values values = {.bits = to_kernel(gpio, levels),
                                         .mask = to_kernel(gpio, mask)};
    if (dg_node_control(gpio->fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values) < 0) {
        gpio->unsure |= mask;
        return dg_node_fail(gpio->path, "setting the lines", errno);
    }
    gpio->unsure &= ~mask;
    gpio->levels = (gpio->levels & ~mask) | (levels & mask);
    return DG_OK;
}

dg_status dg_gpio_set_data_input(dg_gpio *gpio, bool input)
{
    struct gpio_v2_line_config config = configure(gpio, input ? DG_PIN_DATA : 0);
    if (dg_node_control(gpio->fd, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config) < 0) {
        return dg_node_fail(gpio->path, "turning the data lines round", errno);
    }
    return DG_OK;
}

dg_status dg_gpio_get_data(dg_gpio *gpio, uint8_t *levels)
{
    struct gpio_v2_line_values values = {.mask = to_kernel(gpio, DG_PIN_DATA)};
    if (dg_node_control(gpio->fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) < 0) {
        return dg_node_fail(gpio->path, "reading the lines", errno);
    }
    /* The data lines come first in the request, from DB0 or DB4. */
    *levels = (uint8_t)((values.bits & values.mask) << __builtin_ctz(gpio->plan->pins));
    return DG_OK;
}
