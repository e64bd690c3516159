/* Output and exit: by semihosting under QEMU, by registers under simavr, and by the C library on
 * the host. */
#ifndef CONSOLE_H
#define CONSOLE_H

#define CONSOLE_AVR_OUTPUT 0x4A /* GPIOR1 */
#define CONSOLE_AVR_EXIT 0x4B   /* GPIOR2 */

void console_print(const char *text);
_Noreturn void console_exit(int status);

#endif
