/* The SDK's calls, with a G1216 wired as examples/firmware/board.c says. What reaches the module is
 * printed as a bus trace, and the first pause between frames ends the program. */
#include "include/hardware/clocks.h"
#include "include/pico/stdlib.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { DATA = 0xFF, D_I = 1 << 8, RST = 1 << 12, E = 1 << 13, FIRST_CS = 21 };
enum { MHZ = 150, FRAME_PAUSE_CYCLES = MHZ * 100000 };

static uint32_t ready, outputs, latched;
static bool drawn;

uint32_t clock_get_hz(enum clock_index clock)
{
    (void)clock;
    return MHZ * 1000000;
}

void gpio_init_mask(uint32_t mask)
{
    ready |= mask;
    outputs &= ~mask;
    latched &= ~mask;
    (void)printf("dotglass-trace 1 g1216\n");
}

void gpio_set_dir_out_masked(uint32_t mask)
{
    outputs |= mask & ready;
}

void gpio_put_masked(uint32_t mask, uint32_t value)
{
    uint32_t before = latched & outputs;
    latched = (latched & ~mask) | (value & mask);
    uint32_t after = latched & outputs;
    if (before & ~after & E) {
        (void)printf("%s %x %02x\n", before & D_I ? "data" : "cmd", ~before >> FIRST_CS & 3,
                     before & DATA);
        drawn |= (before & D_I) && (before & DATA);
    }
    if (~before & after & RST) {
        (void)printf("reset\n");
    }
}

void busy_wait_at_least_cycles(uint32_t cycles)
{
    if (cycles >= FRAME_PAUSE_CYCLES) {
        exit(drawn ? EXIT_SUCCESS : EXIT_FAILURE);
    }
    (void)printf("wait %lu\n", (unsigned long)((uint64_t)cycles * 1000 / MHZ));
}
