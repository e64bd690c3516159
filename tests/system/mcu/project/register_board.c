/* The least that a real board needs: two callbacks, over set and clear registers. */
#include "examples/firmware/board.h"

typedef struct {
    uint32_t out, set, clear;
} gpio_port;

/* NOLINTNEXTLINE(performance-no-int-to-ptr): a register's address */
#define PORT ((volatile gpio_port *)0xD0000010)

enum { WIRED = DG_PIN_DATA | DG_PIN_RS | DG_PIN_RESET | DG_PIN_ENABLE | DG_PIN_SELECT * 3 };

static dg_status set_pins(void *context, uint32_t mask, uint32_t levels)
{
    (void)context;
    PORT->set = mask & WIRED & levels;
    PORT->clear = mask & WIRED & ~levels;
    return DG_OK;
}

/* A turn takes over 4 cycles, which are 32 ns at 125 MHz. */
static void delay(void *context, uint32_t ns)
{
    (void)context;
    for (volatile uint32_t turns = ns / 32 + 1; turns; turns--) {
    }
}

const dg_board board = {.set_pins = set_pins, .delay = delay};
