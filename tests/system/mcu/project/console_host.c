#include "console.h"

#include <stdio.h>
#include <stdlib.h>

void console_print(const char *text)
{
    (void)fputs(text, stdout);
}

void console_exit(int status)
{
    exit(status);
}
