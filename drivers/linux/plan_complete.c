/* What a bus string means for its panel. */
#include "drivers/bus/serial.h"
#include "drivers/linux/plan.h"

enum { HIGH_NIBBLE = 0xF0, USUAL_PCF8574_ADDRESS = 0x27, USUAL_MCP23008_ADDRESS = 0x20 };

/* On I2C these are a backpack's port pins, and never GPIO lines. */
#define PORT_PINS (DG_PIN_DATA | DG_PIN_RS | DG_PINS_ENABLE)

static dg_status check_link(const dg_bus_plan *plan, const dg_panel *panel)
{
    return panel->interfaces & plan->link ? DG_OK : dg_wiring_refuse(panel, plan->link);
}

static unsigned enable_lines(const dg_panel *panel)
{
    return panel->flags & DG_PANEL_ENABLE_PER_CHIP ? panel->chips : 1;
}

/* Without hardware the lines need no numbers: wire the panel's first parallel link. */
static void wire_everything(dg_bus_plan *plan, const dg_panel *panel)
{
    bool is_8080 =
        (panel->interfaces & (DG_INTERFACE_6800 | DG_INTERFACE_8080)) == DG_INTERFACE_8080;
    bool is_4bit = !is_8080 && !(panel->interfaces & DG_INTERFACE_6800);
    plan->pins |= (is_4bit ? (uint32_t)HIGH_NIBBLE : (uint32_t)DG_PIN_DATA) | DG_PIN_RS;
    plan->pins |= is_8080 ? DG_PIN_WR | DG_PIN_RD
                          : DG_PIN_RW | ((1U << enable_lines(panel)) - 1) * DG_PIN_ENABLE;
    plan->pins |= ((1U << panel->select_lines) - 1) * DG_PIN_SELECT;
    plan->pins |= panel->timing.reset_ns ? DG_PIN_RESET : 0;
}

static dg_status check_strobes(const dg_bus_plan *plan, const dg_panel *panel)
{
    unsigned enables = (unsigned)__builtin_popcount(plan->pins & DG_PINS_ENABLE);
    if (plan->link != DG_INTERFACE_8080) {
        return enables == enable_lines(panel)
                   ? DG_OK
                   : DG_FAIL(DG_ERR_ARG, "panel %s has %u E line(s), but e= gives %u; write %s",
                             panel->name, enable_lines(panel), enables,
                             enable_lines(panel) > 1 ? "e=LINE:LINE" : "e=LINE");
    }
    if (enables > 0 || (plan->pins & DG_PIN_RW)) {
        return DG_FAIL(DG_ERR_ARG, "give e= and rw= for a 6800 bus, or wr= and rd= for an 8080 "
                                   "bus, but no mixture");
    }
    if (!(plan->pins & DG_PIN_WR) || (plan->pins & DG_PIN_DATA) != DG_PIN_DATA) {
        return DG_FAIL(DG_ERR_ARG, "an 8080 bus needs wr=LINE and 8 data lines");
    }
    return DG_OK;
}

static dg_status check_reads(const dg_bus_plan *plan)
{
    if (plan->reads && plan->no_hardware) {
        return DG_FAIL(DG_ERR_ARG, "gpio:none has no module to read from; remove read");
    }
    if (plan->reads && !(plan->pins & (DG_PIN_RW | DG_PIN_RD))) {
        return DG_FAIL(DG_ERR_ARG, "read needs the module's read line; add %s=LINE",
                       plan->link == DG_INTERFACE_8080 ? "rd" : "rw");
    }
    return DG_OK;
}

static dg_status complete_gpio(dg_bus_plan *plan, const dg_panel *panel)
{
    if (plan->no_hardware && !(plan->pins & ~(DG_PIN_BACKLIGHT | DG_PIN_RESET))) {
        wire_everything(plan, panel);
    }
    if (plan->pins & (DG_PIN_WR | DG_PIN_RD)) {
        plan->link = DG_INTERFACE_8080;
    } else {
        bool is_4bit = (plan->pins & DG_PIN_DATA) == HIGH_NIBBLE;
        plan->link = is_4bit ? DG_INTERFACE_4BIT : DG_INTERFACE_6800;
    }
    if (!(plan->pins & DG_PIN_DATA) || !(plan->pins & DG_PIN_RS)) {
        return DG_FAIL(DG_ERR_ARG, "a gpio bus needs rs= and data=, as in "
                                   "gpio:rs=25,e=24,data=23:17:18:22");
    }
    dg_status status = check_link(plan, panel);
    if (status == DG_OK) {
        status = check_strobes(plan, panel);
    }
    int selects = __builtin_popcount(plan->pins & DG_PINS_SELECT);
    bool tied_active = selects == 0 && panel->chips == 1;
    if (status == DG_OK && selects != panel->select_lines && !tied_active) {
        return DG_FAIL(DG_ERR_ARG,
                       "panel %s has %u select line(s), but cs= gives %d; list each of them, with "
                       "colons between",
                       panel->name, panel->select_lines, selects);
    }
    return status == DG_OK ? check_reads(plan) : status;
}

/* RS tells 4-line SPI from a link without it, on a panel that has both. */
static unsigned choose_spi_link(const dg_bus_plan *plan, const dg_panel *panel)
{
    unsigned without_rs = panel->interfaces &
                          (DG_INTERFACE_SPI_SYNC | DG_INTERFACE_SPI_PLAIN | DG_INTERFACE_SPI_9BIT);
    bool with_rs = (plan->pins & DG_PIN_RS) && (panel->interfaces & DG_INTERFACE_SPI);
    return without_rs && !with_rs ? without_rs & -without_rs : DG_INTERFACE_SPI;
}

static dg_status check_spi_pins(const dg_bus_plan *plan, const dg_panel *panel)
{
    uint32_t selects = plan->pins & DG_PINS_SELECT;
    if (plan->link == DG_INTERFACE_SPI && !(plan->pins & DG_PIN_RS)) {
        return DG_FAIL(DG_ERR_ARG, "an spi bus needs the GPIO line of RS (or D/C); add rs=LINE");
    }
    if (plan->link != DG_INTERFACE_SPI && (plan->pins & DG_PIN_RS)) {
        return DG_FAIL(DG_ERR_ARG, "panel %s has no RS or D/C line on SPI; remove rs=%s",
                       panel->name, plan->selects_high ? ", and give its select as cs=LINE" : "");
    }
    if (selects && !plan->selects_high) {
        return DG_FAIL(DG_ERR_ARG,
                       "panel %s takes the SPI port's own select; remove cs=", panel->name);
    }
    if (selects > DG_PIN_SELECT || (!selects && plan->link == DG_INTERFACE_SPI_PLAIN)) {
        return DG_FAIL(DG_ERR_ARG,
                       "panel %s has one select, which is active high; wire it to a GPIO line and "
                       "write cs=LINE",
                       panel->name);
    }
    return DG_OK;
}

static dg_status complete_spi(dg_bus_plan *plan, const dg_panel *panel)
{
    plan->link = choose_spi_link(plan, panel);
    plan->selects_high = plan->link != DG_INTERFACE_SPI && dg_spi_selects_high(panel);
    plan->first_levels &= ~DG_PINS_SELECT;
    if (plan->no_hardware) {
        plan->pins |= plan->link == DG_INTERFACE_SPI ? DG_PIN_RS : 0;
        plan->pins |= plan->selects_high ? DG_PIN_SELECT : 0;
    }
    if (!plan->hz) {
        uint32_t hz = dg_spi_streaming_hz(panel, plan->link);
        plan->hz = hz >= DG_SERIAL_MIN_HZ ? hz : panel->spi_hz;
    }
    dg_status status = check_link(plan, panel);
    return status == DG_OK ? check_spi_pins(plan, panel) : status;
}

/* The controllers' own addresses overlap the PCF8574A's, and win if the panel has both links. */
static unsigned choose_i2c_link(const dg_bus_plan *plan, const dg_panel *panel)
{
    bool own_address = plan->address == 0 || plan->address / 4 == panel->i2c_address / 4U;
    bool own_link =
        own_address && !(plan->pins & PORT_PINS) && (panel->interfaces & DG_INTERFACE_I2C);
    return !own_link && (panel->interfaces & DG_INTERFACE_4BIT) ? DG_INTERFACE_4BIT
                                                                : DG_INTERFACE_I2C;
}

static uint8_t port_mask(const dg_bus_plan *plan, uint32_t pin)
{
    return plan->pins & pin ? (uint8_t)(1U << plan->lines[__builtin_ctz(pin)]) : 0;
}

/* Turns the string's lines into the backpack's pin map. */
static dg_status take_port_pins(dg_bus_plan *plan, const dg_panel *panel)
{
    uint32_t needed = HIGH_NIBBLE | DG_PIN_RS | ((1U << enable_lines(panel)) - 1) * DG_PIN_ENABLE;
    if ((plan->pins & ~DG_PIN_BACKLIGHT) != needed) {
        return DG_FAIL(DG_ERR_ARG,
                       "a backpack uses no GPIO lines; remove reset= and backlight=, or give all "
                       "of its port's pins, as in rs=0,e=%s,data=4:5:6:7,backlight=3",
                       enable_lines(panel) > 1 ? "2:1" : "2");
    }
    for (uint32_t left = plan->pins; left != 0; left &= left - 1) {
        uint32_t pin = plan->lines[__builtin_ctz(left)];
        if (pin > 7) {
            return DG_FAIL(DG_ERR_ARG, "a backpack's port has pins 0 to 7, and so no pin %u", pin);
        }
    }
    plan->backpack = (dg_backpack_pins){
        .rs = port_mask(plan, DG_PIN_RS),
        .enable = {port_mask(plan, DG_PIN_ENABLE), port_mask(plan, DG_PIN_ENABLE << 1)},
        .backlight = port_mask(plan, DG_PIN_BACKLIGHT),
        .backlight_low = plan->backlight_low};
    for (int line = 0; line < 4; line++) {
        plan->backpack.data[line] = port_mask(plan, 0x10U << line);
    }
    plan->pins = 0;
    return DG_OK;
}

static dg_status complete_backpack(dg_bus_plan *plan, const dg_panel *panel)
{
    plan->hz = plan->hz ? plan->hz : DG_I2C_STANDARD_HZ;
    if (!plan->address) {
        plan->address = plan->mcp23008 ? USUAL_MCP23008_ADDRESS : USUAL_PCF8574_ADDRESS;
    }
    if (plan->address / 8 != 0x20 / 8 && plan->address / 8 != 0x38 / 8) {
        return DG_FAIL(DG_ERR_ARG,
                       "addr is 0x%02x, but a backpack answers at 0x20-0x27 or 0x38-0x3f; give the "
                       "7-bit address, in hex with its 0x",
                       plan->address);
    }
    return plan->pins ? take_port_pins(plan, panel) : DG_OK;
}

static dg_status complete_i2c(dg_bus_plan *plan, const dg_panel *panel)
{
    plan->link = plan->link ? plan->link : choose_i2c_link(plan, panel);
    dg_status status = check_link(plan, panel);
    if (status != DG_OK) {
        return status;
    }
    if (plan->link == DG_INTERFACE_4BIT) {
        return complete_backpack(plan, panel);
    }
    if (plan->pins & PORT_PINS) {
        return DG_FAIL(DG_ERR_ARG,
                       "on I2C, rs=, e= and data= are only for a backpack; remove them");
    }
    plan->hz = plan->hz ? plan->hz : DG_I2C_FAST_HZ;
    plan->address = plan->address ? plan->address : panel->i2c_address;
    return plan->address
               ? DG_OK
               : DG_FAIL(DG_ERR_ARG, "panel %s has no usual I2C address; add addr=", panel->name);
}

dg_status dg_bus_plan_complete(dg_bus_plan *plan, const dg_panel *panel)
{
    if (plan->kind == DG_KIND_NULL) {
        return DG_OK;
    }
    if (panel->chips > DG_PANEL_MAX_CHIPS || panel->select_lines > 8) {
        return DG_FAIL(DG_ERR_ARG, "a panel has at most 8 chips and 8 select lines");
    }
    if (plan->kind != DG_KIND_GPIO && !*plan->device) {
        return DG_FAIL(DG_ERR_ARG, "the bus needs its device, as in %s",
                       plan->kind == DG_KIND_SPI ? "spi:/dev/spidev0.0,rs=25"
                                                 : "i2c:/dev/i2c-1,addr=0x27");
    }
    if ((plan->pins & DG_PIN_RESET) && panel->timing.reset_ns == 0) {
        return DG_FAIL(DG_ERR_ARG, "panel %s has no reset pin; remove reset=", panel->name);
    }
    if (plan->backlight_low && !(plan->pins & DG_PIN_BACKLIGHT)) {
        return DG_FAIL(DG_ERR_ARG, "backlight_low needs backlight=LINE; a backpack's polarity "
                                   "comes with backpack=NAME");
    }
    plan->first_levels = DG_PIN_WR | DG_PIN_RD | DG_PIN_RESET |
                         (uint32_t)panel->select_idle * DG_PIN_SELECT |
                         (plan->backlight_low ? 0 : DG_PIN_BACKLIGHT);
    if (plan->kind == DG_KIND_GPIO) {
        return complete_gpio(plan, panel);
    }
    return plan->kind == DG_KIND_SPI ? complete_spi(plan, panel) : complete_i2c(plan, panel);
}
