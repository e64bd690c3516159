#ifndef DG_CLI_ESCAPES_H
#define DG_CLI_ESCAPES_H

/* Takes a terminal's escape sequences, such as colours and window titles, out of `text`. */
void drop_escape_sequences(char *text);

#endif
