/* All that the program needs from its board. */
#ifndef BOARD_H
#define BOARD_H

#include <dotglass/wiring.h>

extern const dg_board board;

/* Makes the pins outputs, at rest. */
void board_start(void);

#endif
