/* Two spare registers, which run_avr.c watches, stand for the output and the exit status. */
#include "console.h"

#include <stdint.h>

void console_print(const char *text)
{
    for (; *text; text++) {
        *(volatile char *)CONSOLE_AVR_OUTPUT = *text;
    }
}

void console_exit(int status)
{
    for (;;) {
        *(volatile uint8_t *)CONSOLE_AVR_EXIT = (uint8_t)status;
    }
}
