/* Flicker-free writes to an SED1330, judged at its pins. */
#include "rig.h"
#include "support/check.h"

#include <dotglass/draw.h>
#include <dotglass/sed1330.h>

static rig wires;
static dg_board timed_board;
static const dg_board *instant_board;
static unsigned call_ns, specks, ram_writes;
static uint8_t instruction;

/* A line is 9 * (TC/R + 1) + 1 clocks, of which the last 9 * (TC/R - C/R) are its retrace. */
static dg_status set_pins(void *context, uint32_t mask, uint32_t levels)
{
    wire_module *module = &wires.module;
    unsigned writes = module->writes;
    module->now_ns += call_ns;
    dg_status status = instant_board->set_pins(context, mask, levels);
    if (module->writes != writes && module->pins & DG_PIN_RS) {
        instruction = (uint8_t)module->pins;
    } else if (module->writes != writes && instruction == 0x42) {
        uint64_t clocks =
            dg_model_clock_ns(module->model) * (wires.panel.clock_hz / 1000000) / 1000;
        specks += clocks % (9U * wires.panel.line_time + 10) <= 9U * wires.panel.width / 8;
        ram_writes++;
    }
    return status;
}

Test(retrace, writes_keep_out_of_scan_lines_or_the_bus_is_refused)
{
    static const struct {
        const char *panel;
        unsigned fast_enough_ns; /* for each change of the pins */
    } cases[] = {{"g324e", 100}, {"g321d", 400}, {"g324e-lcdc", 1000}, {"g242c", 2000}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        int refusals = 0;
        for (call_ns = 0; call_ns < 12000; call_ns += 50 + call_ns / 2) {
            rig_init(&wires, &(rig_setup){cases[i].panel, WIRE_8080, .reads = true});
            instant_board = wires.parallel.wiring.board;
            timed_board = *instant_board;
            timed_board.set_pins = set_pins;
            wires.parallel.wiring.board = &timed_board;
            CHECK_OK(rig_start(&wires));
            dg_status status = dg_sed1330_set_flicker_free(wires.display, true);
            if (status == DG_OK) {
                specks = ram_writes = 0;
                dg_fill_rect(dg_display_canvas(wires.display), (dg_rect){0, 0, 128, 32},
                             DG_INK_SET);
                CHECK_OK(dg_display_flush(wires.display));
                cr_expect(ram_writes >= 512 && !specks, "%s, %u ns: %u specks", cases[i].panel,
                          call_ns, specks);
                rig_expect_canvas(&wires);
            } else {
                CHECK_FAILS(status, DG_ERR_UNSUPPORTED, "too slow");
                cr_expect_gt(call_ns, cases[i].fast_enough_ns, "%s, %u ns", cases[i].panel,
                             call_ns);
                refusals++;
            }
            rig_free(&wires);
        }
        cr_expect_gt(refusals, 0, "%s", cases[i].panel);
    }
}
