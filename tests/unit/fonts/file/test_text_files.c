/* Text files as people save them. */
#include "unit/core/text/sample.h"

#include <unistd.h>

#define BYTES(literal) literal, sizeof(literal) - 1

Test(text_file, every_usual_form_gives_the_clean_text)
{
    static const struct {
        const char *bytes;
        size_t size;
        const char *encoding;
    } files[] = {
        {BYTES("ü\t€\nz\n"), NULL},
        {BYTES("ü\t€\nz"), NULL},
        {BYTES("\xEF\xBB\xBFü\t€\r\nz\r\n"), NULL},
        {BYTES("\xEF\xBB\xBFü\t€\rz\r\x1A"), "cp1252"},
        {BYTES("\xFF\xFE\xFC\0\t\0\xAC\x20\r\0\n\0z\0"), NULL},
        {BYTES("\xFE\xFF\0\xFC\0\t\x20\xAC\0\n\0z"), NULL},
        {BYTES("\xFC\0\t\0\xAC\x20\n\0z\0"), NULL},
        {BYTES("\0\xFC\0\t\x20\xAC\0\n\0z"), NULL},
        {BYTES("\xFF\xFE\0\0\xFC\0\0\0\t\0\0\0\xAC\x20\0\0\n\0\0\0z\0\0\0"), NULL},
        {BYTES("\0\0\0\xFC\0\0\0\t\0\0\x20\xAC\0\0\0\n\0\0\0z"), NULL},
        {BYTES("\xFC\t\x80\r\nz"), "CP1252"},
        {BYTES("\xFC\t\xA4\nz"), "iso-8859-15"},
    };
    for (int i = 0; i < COUNT(files); i++) {
        char *text = NULL;
        const char *path = test_write_file("notes.txt", files[i].bytes, files[i].size);
        CHECK_OK(dg_text_load(&text, path, files[i].encoding));
        cr_expect_str_eq(text, "ü\t€\nz", "file %d", i);
        dg_text_free(text);
    }
}

Test(text_file, what_cannot_be_read_names_its_cause)
{
    char *text = NULL;
    const char *legacy = test_write_text("notes.txt", "one\r\nGr\xFC\xDF!");
    CHECK_FAILS(dg_text_load(&text, legacy, NULL), DG_ERR_FORMAT, "notes.txt: line 2: byte 0xFC");
    CHECK_FAILS(dg_text_load(&text, legacy, NULL), DG_ERR_FORMAT, "--encoding");
    CHECK_FAILS(dg_text_load(&text, legacy, "runic"), DG_ERR_ARG, "unknown encoding 'runic'");
    CHECK_FAILS(dg_text_load(&text, legacy, "UTF-8//IGNORE"), DG_ERR_ARG, "unknown encoding");
    CHECK_FAILS(dg_text_load(&text, test_write_file("a", BYTES("\xFF\xFEz\0z")), NULL),
                DG_ERR_FORMAT, "UTF-16");
    CHECK_FAILS(dg_text_load(&text, test_write_file("a", BYTES("one\ntwo\0!")), NULL),
                DG_ERR_FORMAT, "line 2: a NUL");
    CHECK_FAILS(dg_text_load(&text, TTF, NULL), DG_ERR_FORMAT, "not text, but a TrueType font");
    CHECK_FAILS(dg_text_load(&text, test_path("gone"), NULL), DG_ERR_NOT_FOUND, "gone");
    CHECK_FAILS(dg_text_load(NULL, legacy, NULL), DG_ERR_ARG, "NULL");
    cr_assert_eq(truncate(legacy, DG_TEXT_MAX_FILE_BYTES + 1), 0);
    CHECK_FAILS(dg_text_load(&text, legacy, NULL), DG_ERR_LIMIT, "16777216");
    cr_expect_null(text);
}
