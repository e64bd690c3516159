/* usage: program BUS ENDING
 * Shows a blinking cursor, prints each key's number, and ends as told after the key "select". */
#include <dotglass/dotglass.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static dg_status print_keys(dg_display *lcd, const char *ending)
{
    dg_status status = DG_OK;
    for (dg_event event = DG_EVENT_NONE; status == DG_OK && event != DG_EVENT_CLOSE;) {
        event = dg_display_wait_event(lcd, UINT32_MAX);
        if (event != DG_EVENT_NONE) {
            printf("key%d ", (int)event);
            (void)fflush(stdout);
        }
        if (event == DG_EVENT_SELECT && strcmp(ending, "exit") == 0) {
            exit(EXIT_SUCCESS);
        }
        if (event == DG_EVENT_SELECT && strcmp(ending, "abort") == 0) {
            abort();
        }
        status = dg_display_flush(lcd);
    }
    return status;
}

int main(int count, char **words)
{
    if (count != 3) {
        return EXIT_FAILURE;
    }
    dg_display *lcd = NULL;
    dg_status status = dg_display_open(&lcd, "hd44780-16x2", &(dg_open_config){.bus = words[1]});
    status = status == DG_OK ? dg_hd44780_print(lcd, 0, 0, "T") : status;
    status = status == DG_OK ? dg_hd44780_set_cursor(lcd, 3, 1, DG_HD44780_CURSOR_BLINK) : status;
    do {
        status = status == DG_OK ? dg_display_flush(lcd) : status;
        (void)dg_display_wait_event(NULL, 10);
    } while (status == DG_OK && strcmp(words[2], "deaf") == 0);
    status = status == DG_OK ? print_keys(lcd, words[2]) : status;
    if (status != DG_OK) {
        (void)fprintf(stderr, "%s\n", dg_error_message(status));
    }
    return dg_display_close(lcd) != DG_OK || status != DG_OK;
}
