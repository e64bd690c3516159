/* run_avr PROGRAM: runs an ELF file on simavr's ATmega1284P, with console_avr.c's console. */
#include "console.h"

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <simavr/sim_io.h>
#include <stdio.h>
#include <stdlib.h>

static void on_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    (void)avr;
    (void)context;
    if (address == CONSOLE_AVR_EXIT) {
        exit(value);
    }
    putchar(value);
}

int main(int count, char **words)
{
    static elf_firmware_t firmware;
    avr_t *avr = avr_make_mcu_by_name("atmega1284p");
    if (count != 2 || !avr || elf_read_firmware(words[1], &firmware) != 0) {
        (void)fputs("usage: run_avr PROGRAM\n", stderr);
        return 2;
    }
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr_register_io_write(avr, CONSOLE_AVR_OUTPUT, on_write, NULL);
    avr_register_io_write(avr, CONSOLE_AVR_EXIT, on_write, NULL);
    puts("# console"); /* After whatever simavr has to say. */
    for (int state = cpu_Running; state != cpu_Done && state != cpu_Crashed;) {
        state = avr_run(avr);
    }
    (void)fprintf(stderr, "%s stopped at %X\n", words[1], avr->pc);
    return 1;
}
