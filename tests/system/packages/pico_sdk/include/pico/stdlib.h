#ifndef PICO_STDLIB_H
#define PICO_STDLIB_H

#include <stdint.h>

void gpio_init_mask(uint32_t mask);
void gpio_set_dir_out_masked(uint32_t mask);
void gpio_put_masked(uint32_t mask, uint32_t value);
void busy_wait_at_least_cycles(uint32_t cycles);

#endif
