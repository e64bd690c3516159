/* A panel string on one line, then a bus string. It is only planned: nothing is opened. */
#include "fuzz.h"

#include "drivers/linux/plan.h"
#include "drivers/registry/model_bus_string.h"

#include <stdlib.h>

static void check_lines_differ(const dg_bus_plan *plan)
{
    for (unsigned pin = 0; pin < DG_PIN_COUNT; pin++) {
        for (unsigned other = 0; plan->pins >> pin & 1 && other < pin; other++) {
            FUZZ_CHECK(!(plan->pins >> other & 1) || plan->lines[pin] != plan->lines[other]);
        }
    }
}

static void check_plan(const dg_bus_plan *plan, const dg_panel *panel)
{
    FUZZ_CHECK(__builtin_popcount(plan->link) == 1 && plan->link & panel->interfaces);
    FUZZ_CHECK(!plan->reads || plan->pins & (DG_PIN_RW | DG_PIN_RD));
    const unsigned without_rs =
        DG_INTERFACE_SPI_SYNC | DG_INTERFACE_SPI_PLAIN | DG_INTERFACE_SPI_9BIT;
    FUZZ_CHECK(plan->kind == DG_KIND_I2C ||
               !(plan->pins & DG_PIN_RS) == !!(plan->link & without_rs));
    FUZZ_CHECK(plan->max_write != 1 && plan->max_write <= DG_I2C_MESSAGE_BYTES);
    FUZZ_CHECK(plan->kind == DG_KIND_GPIO || *plan->device);
    FUZZ_CHECK(plan->kind != DG_KIND_I2C || (plan->address > 0 && plan->address <= 0x7F));
    if (!plan->no_hardware) {
        check_lines_differ(plan);
    }
}

static dg_status parse(const char *text, const dg_panel *panel)
{
    dg_model_bus_kind kind = DG_NO_MODEL_BUS;
    dg_live_config live;
    dg_status status = fuzz_explained(dg_parse_model_bus(text, &kind, &live));
    if (status != DG_OK || kind != DG_NO_MODEL_BUS) {
        return status;
    }
    dg_bus_plan plan;
    status = fuzz_explained(dg_bus_plan_parse(&plan, text, panel));
    if (status == DG_OK && plan.kind != DG_KIND_NULL) {
        check_plan(&plan, panel);
    }
    return status;
}

dg_status fuzz_bus(fuzz_input input)
{
    char *name = fuzz_string(fuzz_line(&input));
    char *text = fuzz_string(fuzz_line(&input));
    dg_panel panel;
    dg_status status = fuzz_explained(dg_panel_find(&panel, name));
    if (status == DG_OK) {
        status = parse(text, &panel);
    }
    free(name);
    free(text);
    return status;
}
