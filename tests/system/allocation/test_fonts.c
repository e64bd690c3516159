/* Font files, their export, and text files. */
#include "support/heap.h"
#include "support/picture.h"
#include "sweep.h"

#include <stdlib.h>

TestSuite(fonts, .init = enter_scratch_folder);

static dg_status save_text(const dg_font *font, const char *text, const char *out)
{
    dg_canvas *canvas = NULL;
    dg_status status = dg_canvas_new(&canvas, 96, 40);
    THEN(dg_draw_text_box(canvas, (dg_rect){0, 0, 96, 40}, font, text, NULL, DG_INK_SET));
    THEN(dg_canvas_save(canvas, out, DG_FORMAT_PBM));
    dg_canvas_free(canvas);
    return status;
}

typedef struct {
    const char *path;
    dg_font_config options;
    const void *bytes; /* Instead of the path. */
    size_t size;
} font_file;

static dg_status draw_with(const void *subject, const char *out)
{
    const font_file *in = subject;
    const dg_font *font = NULL;
    dg_status status = in->path ? dg_font_open(&font, in->path, &in->options)
                                : dg_font_open_memory(&font, in->bytes, in->size, &in->options);
    cr_assert_eq(font != NULL, status == DG_OK);
    THEN(save_text(font, "AVL To ЖΩ \u05D0\u05D1 \u0644\u0627", out));
    dg_font_close(font);
    return status;
}

static void fail_font(font_file in)
{
    fail_each_allocation(draw_with, &in, "out.pbm");
}

Test(fonts, truetype)
{
    fail_font((font_file){.path = DEJAVU});
}

Test(fonts, truetype_with_the_hints_of_freetype)
{
    fail_font((font_file){.path = DEJAVU, .options.hinting = DG_HINTING_AUTO});
}

Test(fonts, opentype)
{
    fail_font((font_file){.path = FONTS "opentype/cantarell/Cantarell-Regular.otf"});
}

Test(fonts, opentype_bitmaps)
{
    fail_font((font_file){.path = FONTS "opentype/terminus/terminus-normal.otb"});
}

Test(fonts, gzipped_pcf_in_a_legacy_encoding)
{
    fail_font((font_file){.path = FONTS "X11/misc/6x10-KOI8-R.pcf.gz"});
}

Test(fonts, gzipped_psf)
{
    fail_font((font_file){.path = "/usr/share/consolefonts/Lat15-VGA8.psf.gz"});
}

Test(fonts, bdf_in_memory)
{
    size_t size = 0;
    char *bytes = test_read_file(DG_SOURCE_DIR "/tests/unit/fonts/file/small.bdf", &size);
    fail_font((font_file){.bytes = bytes, .size = size});
    free(bytes);
}

Test(fonts, draw_rightly_after_a_failure)
{
    static const char text[] = "ЖЙŠŐΩщ";
    const dg_font *font = NULL;
    dg_canvas *want = NULL, *got = NULL;
    CHECK_OK(dg_font_open(&font, DEJAVU, &(dg_font_config){.cache_bytes = 1}));
    CHECK_OK(dg_canvas_new(&want, 80, 16));
    CHECK_OK(dg_canvas_new(&got, 80, 16));
    CHECK_OK(dg_draw_text(want, 0, 0, font, text, DG_INK_SET));
    for (long turn = 1; turn < 12; turn++) {
        test_heap.fail_at = test_heap.calls + turn;
        CHECK_FAILS(dg_draw_text(got, 0, 0, font, text, DG_INK_SET), DG_ERR_MEMORY, "DejaVuSans");
        dg_canvas_clear(got);
        CHECK_OK(dg_draw_text(got, 0, 0, font, text, DG_INK_SET));
        cr_expect_eq(test_wrong_dots(got, want), 0);
    }
    dg_canvas_free(want);
    dg_canvas_free(got);
    dg_font_close(font);
}

static dg_status export_all(const void *font, const char *out)
{
    return dg_font_export(font, out, "exported", NULL);
}

static dg_status export_some(const void *font, const char *out)
{
    return dg_font_export(font, out, "exported", "A-Za-z");
}

Test(fonts, as_c_source)
{
    const dg_font *kerned = NULL;
    CHECK_OK(dg_font_open(&kerned, DEJAVU, &(dg_font_config){.size = 20}));
    fail_each_allocation(export_some, kerned, "out.c");
    fail_each_allocation(export_all, &dg_font_5x7_ascii, "out.c");
    fail_writing(export_some, kerned, "out.c");
    dg_font_close(kerned);
}

static dg_status draw_file(const void *encoding, const char *out)
{
    char *text = NULL;
    dg_status status = dg_text_load(&text, "in.txt", encoding);
    cr_assert_eq(text != NULL, status == DG_OK);
    THEN(save_text(&dg_font_5x7, text, out));
    dg_text_free(text);
    return status;
}

Test(fonts, text_files)
{
    static char long_text[70000];
    memset(long_text, 0xE9, sizeof long_text);
    test_write_file("in.txt", long_text, sizeof long_text);
    fail_each_allocation(draw_file, "cp1252", "out.pbm");
    test_write_file("in.txt", "\xFF\xFEH\0i\0", 6);
    fail_each_allocation(draw_file, NULL, "out.pbm");
}
