/* Output and exit: by semihosting under QEMU, and by the C library on the host. */
#ifndef CONSOLE_H
#define CONSOLE_H

void console_print(const char *text);
_Noreturn void console_exit(int status);

#endif
