/* Seiko's initialisation tables and sample programs, with their misprints corrected. */
#include "rig.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    const char *panel, *bytes;
} sequence;

#define TABLE_END " c4C c5A 00 c46 00 00 c5B 01 c59 04"

static const sequence built_in_tables[] = {
    {"g121c", "c40 30 87 07 0F 4A 7F 10 00 c44 00 00 7F 00 05 7F" TABLE_END},
    {"g2446", "c40 30 87 07 1D 94 3F 1E 00 c44 00 00 3F 00 05 3F" TABLE_END},
    {"g242c", "c40 30 87 07 1D 4A 7F 1E 00 c44 00 00 7F 00 05 7F" TABLE_END},
    {"g321d", "c40 30 87 07 27 2F C7 28 00 c44 00 00 C7 00 05 C7" TABLE_END},
    {"g324e", "c40 30 87 07 27 2B EF 28 00 c44 00 00 EF 00 05 EF" TABLE_END},
};

#define BOARD(system, scroll, width)                                                               \
    "c40 30 " system " 00 c5A 00 c5B 00 c44 00 00 " scroll " c5D " width " 87 c46 00 00 c4C c59 "  \
    "05"

static const sequence board_tables[] = {
    {"g121c-lcdc", BOARD("87 07 0F 7C 7F 10", "7F 00 04 7F", "07")},
    {"g191c", BOARD("85 07 1F 7C 7F 20", "7F 00 04 7F", "05")},
    {"g191d", BOARD("85 07 1F 53 BF 20", "BF 00 06 BF", "05")},
    {"g242c-lcdc", BOARD("85 07 27 7C 7F 28", "7F 00 06 7F", "05")},
    {"g2436", BOARD("85 07 27 F8 3F 28", "3F 00 04 3F", "05")},
    {"g2446-lcdc", BOARD("85 07 27 F8 3F 28", "3F 00 04 3F", "05")},
    {"g321d-lcdc", BOARD("87 07 27 4F C7 28", "C7 00 08 C7", "07")},
    {"g321e", BOARD("87 07 27 42 EF 28", "EF 00 10 EF", "07")},
    {"g324e-lcdc", BOARD("87 07 27 42 EF 28", "EF 00 10 EF", "07")},
    {"g648d", BOARD("87 07 4F 53 C7 50", "C7 00 10 C7", "07")},
    {"g649d", BOARD("87 07 4F 53 C7 50", "C7 00 10 C7", "07")},
};

static const sequence sample_programs[] = {
    {"g191c", BOARD("85 07 1F 7C 7F 20", "7F 00 04 7F", "05")},
    {"g2446-lcdc", BOARD("87 07 1D F8 3F 1E", "3F 00 04 3F", "07")},
    {"g242c-lcdc", BOARD("87 07 1D 7F 7F 1E", "7F 00 04 7F", "07")},
    {"g321d-lcdc", BOARD("87 07 27 4F C7 28", "C7 00 08 C7", "07")},
    {"g321e", BOARD("87 07 27 42 EF 28", "EF 00 08 EF", "07")},
};

/* Like the samples, fills the screen with a frame of stars round lines about the module. */
static void write_sample(dg_model *model, int cell_width, dg_canvas *want)
{
    dg_rom_font rom;
    CHECK_OK(dg_rom_font_init(&rom, &dg_rom_sed1330));
    int columns = want->width / cell_width, rows = want->height / 8;
    char text[100], line[100];
    CHECK_OK(raw_send(model, "c42"));
    for (int row = 0; row < rows; row++) {
        (void)snprintf(text, sizeof text, "%dx%d DOT MATRIX LCD %d", want->width, want->height,
                       row);
        (void)snprintf(line, sizeof line, "* %-*.*s*", columns - 3, columns - 3, text);
        if (row == 0 || row == rows - 1) {
            memset(line, '*', (size_t)columns);
        }
        dg_bus *bus = dg_model_bus(model);
        CHECK_OK(bus->ops->write(bus, 1, DG_REGISTER_DATA, (uint8_t *)line, (size_t)columns));
        CHECK_OK(dg_draw_text_styled(want, 0, row * 8, &rom.font, line,
                                     &(dg_text_style){.letter_spacing = cell_width - 6},
                                     DG_INK_SET));
    }
}

static void expect_text(const sequence *sequences, size_t count)
{
    for (const sequence *next = sequences; next < sequences + count; next++) {
        rig lcd;
        rig_wire(&lcd, next->panel, 0);
        const dg_panel *panel = dg_model_panel(lcd.model);
        dg_canvas *want = NULL;
        CHECK_OK(dg_canvas_new(&want, panel->width, panel->height));
        raw_fill(lcd.model, 0, 0, panel->ram_bytes);
        CHECK_OK(raw_send(lcd.model, next->bytes));
        write_sample(lcd.model, strstr(next->bytes, "30 85") ? 6 : 8, want);
        rig_expect_glass(&lcd, want);
        dg_canvas_free(want);
        rig_close(&lcd);
    }
}

Test(datasheets, the_built_in_tables_show_text)
{
    expect_text(built_in_tables, sizeof built_in_tables / sizeof *built_in_tables);
}

Test(datasheets, the_board_table_shows_text)
{
    expect_text(board_tables, sizeof board_tables / sizeof *board_tables);
}

Test(datasheets, the_sample_programs_show_text)
{
    expect_text(sample_programs, sizeof sample_programs / sizeof *sample_programs);
}

Test(datasheets, the_driver_sends_the_corrected_system_set)
{
    static const sequence wanted[] = {
        {"g121c", "0F 4A 7F 10"},           {"g121c-lcdc", "0F 7C 7F 10"},
        {"g191c", "17 7C 7F 18"},           {"g191d", "17 53 BF 18"},
        {"g2436", "1D F8 3F 1E"},           {"g2446", "1D 94 3F 1E"},
        {"g2446-lcdc", "1D F8 3F 1E"},      {"g242c", "1D 4A 7F 1E"},
        {"g242c-lcdc", "1D 7C 7F 1E"},      {"g321d", "27 2F C7 28"},
        {"g321d-lcdc", "27 4F C7 28"},      {"g321e", "27 42 EF 28"},
        {"g324e", "27 2B EF 28"},           {"G324E-LCDC", "27 42 EF 28"},
        {"g648d", "4F 53 C7 50"},           {"g649d", "4F 53 C7 50"},
        {"sed1330-320x240", "27 42 EF 28"}, {"sed1330-640x200", "4F 53 C7 50"},
        {"sed1330-100x16", "0C FF 0F 0D"},  {"sed1330-240x128,clock_hz=6000000", "1D 4A 7F 1E"},
    };
    for (size_t i = 0; i < sizeof wanted / sizeof *wanted; i++) {
        rig lcd;
        char start[64];
        rig_open(&lcd, wanted[i].panel, 0, (dg_open_config){0});
        (void)snprintf(start, sizeof start, "c40 c40 30 87 07 %s 00 c58", wanted[i].bytes);
        cr_expect(strncmp(lcd.log, start, strlen(start)) == 0, "%s: %s", wanted[i].panel, lcd.log);
        rig_expect_glass(&lcd, dg_display_canvas(lcd.display));
        rig_close(&lcd);
    }
}

Test(datasheets, every_panel_has_a_sheet)
{
    for (size_t i = 0; panel_name(i); i++) {
        dg_panel panel;
        CHECK_OK(dg_panel_find(&panel, panel_name(i)));
        cr_expect_str_eq(panel.name, panel_name(i));
        const dg_panel_sheet *sheet = dg_panel_get_sheet(&panel);
        cr_assert(sheet && sheet->summary && sheet->notes);
        cr_expect(panel.look.dot_width_um < panel.look.pitch_x_um);
        cr_expect(!panel.line_time ||
                  (strstr(sheet->pins, "A0") && strstr(sheet->voltage, "25 C")));
    }
}

Test(datasheets, impossible_panels_are_refused)
{
    static const sequence refused[] = {
        {"sed1330-641x64", "not 641x64"},
        {"sed1330-64x257", "not 64x257"},
        {"sed1330-0x8", "not 0x8"},
        {"g324e,height=300", "not 320x300"},
        {"g324e,ram_bytes=8192", "ram_bytes must be 9600 to 65536"},
        {"g324e,line_time=42", "line_time must be 43 to 255"},
        {"g324e,clock_hz=0", "clock_hz"},
        {"g324e,chips=2", "1 chip"},
    };
    static const char *const unknown[] = {"sed1330-",     "sed1330-64", "sed1330-64x",
                                          "sed1330-8x8x", "g191c-lcdc", "sed1330-9999999999x8"};
    dg_panel panel;
    for (size_t i = 0; i < sizeof refused / sizeof *refused; i++) {
        CHECK_FAILS(dg_panel_find(&panel, refused[i].panel), DG_ERR_ARG, refused[i].bytes);
    }
    for (size_t i = 0; i < sizeof unknown / sizeof *unknown; i++) {
        CHECK_FAILS(dg_panel_find(&panel, unknown[i]), DG_ERR_NOT_FOUND, unknown[i]);
    }
    CHECK_FAILS(dg_sed1330_make_panel(NULL, 8, 8), DG_ERR_ARG, "needs a panel");
}
