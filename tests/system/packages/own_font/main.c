/* Prints how many of its argument's characters the font lacks. */
#include "digits.h"
#include "label_font.h"

#include <dotglass/text.h>
#include <stdio.h>

static size_t count_missing(const dg_font *font, const char *text)
{
    uint32_t codes[8];
    size_t count = sizeof codes / sizeof *codes;
    return dg_text_missing(font, text, codes, &count) == DG_OK ? count : SIZE_MAX;
}

int main(int count, char **words)
{
    printf("%zu\n", count_missing(&label_font, words[count - 1]));
    return count_missing(&label_font, "Жé") != 0 || count_missing(&digits, "7;[a") != 1;
}
