/* The variables that the manual's C fragments may take for granted. */
#include <dotglass/dotglass.h>

extern dg_canvas *canvas;
extern dg_display display;
extern dg_panel panel;
extern const dg_board board;
extern dg_serial_bus serial;
extern dg_mapped_bus mapped;
