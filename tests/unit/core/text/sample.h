/* The fonts, texts and checks that the text tests share. */
#ifndef DG_TEST_TEXT_SAMPLE_H
#define DG_TEST_TEXT_SAMPLE_H

#include "support/check.h"
#include "support/picture.h"
#include "support/scratch.h"

#include <dotglass/dotglass.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define STYLE(...) (&(dg_text_style){__VA_ARGS__})
#define BDF (DG_SOURCE_DIR "/tests/unit/fonts/file/small.bdf")
#define PCF (X11_DIR "/6x10.pcf.gz")
#define ACUTE "\xCC\x81"
#define REPLACEMENT "\xEF\xBF\xBD"

/* From kept/format_1.c. Lines of 4 + 1 rows; a space, . A L T i j Á and a combining acute accent.
 * L and T kern by -1, and the j hooks to the left of the pen. */
extern const dg_font kept_font;

/* The same from kept/format_2.c, and those that CMakeLists.txt has the command pack. */
extern const dg_font kept_packed_font, packed_ttf, packed_pcf, packed_marks;

const dg_font *open_font(const char *name, int size);
dg_canvas *new_canvas(int width, int height);
dg_text_metrics measure(const dg_font *font, const char *text, const dg_text_style *style);

/* Tight around the set dots; zeros if there are none. */
dg_rect ink_of(const dg_canvas *canvas);
bool same_rect(dg_rect one, dg_rect other);

/* Draws on a blank canvas the size of `picture`, and compares. */
void expect_text(const dg_font *font, int x, int y, const char *text, const dg_text_style *style,
                 const char *picture);

/* Whether both draw the same dots and advance alike. */
bool draw_alike(const dg_font *font, const char *text, const dg_font *other_font,
                const char *other_text);

/* Appends the code point as UTF-8 and a NUL, and returns where the NUL is. */
char *put_code(char *text, uint32_t code);

/* Up to `most` of the `count` pieces. `text` must have room for them. */
void random_text(char *text, uint32_t *seed, const char *const *pieces, int count, int most);

#endif
