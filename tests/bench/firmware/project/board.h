/* A board that does nothing. The emulator watches the entries of these functions. */
#ifndef BOARD_H
#define BOARD_H

#include <stddef.h>
#include <stdint.h>

/* `count` bus writes to the mask `chips`: instructions, or data if `is_data`. */
void board_write(unsigned chips, unsigned is_data, const uint8_t *bytes, size_t count);

/* Says what the program does from here on. PHASE_DONE ends a frame or a workload. */
enum board_phase { PHASE_DONE, PHASE_DRAW, PHASE_FLUSH };
void board_phase(enum board_phase phase);

#endif
