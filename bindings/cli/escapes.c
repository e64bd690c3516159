/* The forms are those of ECMA-48. A sequence that is cut short or broken ends where it breaks, and
 * never takes a line end with it. */
#include "escapes.h"

#include <string.h>

enum { ESCAPE = 0x1B, BELL = 0x07 };

static const char *skip_bytes(const char *text, char least, char most)
{
    while (*text >= least && *text <= most) {
        text++;
    }
    return text;
}

/* `text` follows an ESC. */
static const char *skip_sequence(const char *text)
{
    if (*text && strchr("]PX^_", *text)) { /* A string. If ESC \ ends it, that goes by itself. */
        text += strcspn(text, "\a\x1B\r\n");
        return text + (*text == BELL);
    }
    text = *text == '[' ? skip_bytes(text + 1, ' ', '?') : skip_bytes(text, ' ', '/');
    return text + (*text >= '0' && *text <= '~');
}

void drop_escape_sequences(char *text)
{
    for (const char *from = text; (*text = *from) != '\0';) {
        if (*from++ == ESCAPE) {
            from = skip_sequence(from);
        } else {
            text++;
        }
    }
}
