/* What a glass of dots cannot show: contrast, supplies and VCOM, as the data sheets' bytes. */
#include "rig.h"

#include <stdio.h>
#include <string.h>

/* Keeps the start of what is written to one register, in hex, with a '|' for each wait. */
typedef struct spy {
    dg_bus bus;
    dg_register wanted;
    char text[400];
    dg_display *display;
} spy;

static void note(spy *self, const char *word)
{
    size_t used = strlen(self->text);
    (void)snprintf(self->text + used, sizeof self->text - used, "%s ", word);
}

static dg_status spy_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                           size_t count)
{
    (void)chips;
    for (size_t i = 0; to == ((spy *)bus)->wanted && i < count; i++) {
        char word[3];
        (void)snprintf(word, sizeof word, "%02X", bytes[i]);
        note((spy *)bus, word);
    }
    return DG_OK;
}

static dg_status spy_wait(dg_bus *bus, uint32_t ns)
{
    (void)ns;
    note((spy *)bus, "|");
    return DG_OK;
}

static void spy_open(spy *self, const char *panel, dg_register wanted, int strip_rows)
{
    static const dg_bus_ops ops = {.struct_size = sizeof ops, .write = spy_write, .wait = spy_wait};
    *self = (spy){.bus = {&ops, 0}, .wanted = wanted};
    CHECK_OK(dg_display_open(&self->display, panel,
                             &(dg_open_config){.own_bus = &self->bus, .strip_rows = strip_rows}));
}

/* What was sent must begin with `want`, and is forgotten. */
static void expect(spy *self, const char *want)
{
    cr_assert(strncmp(self->text, want, strlen(want)) == 0, "%s sent\n%s\nnot\n%s",
              dg_display_panel(self->display)->name, self->text, want);
    self->text[0] = '\0';
}

Test(bytes, a_repair_sends_the_modules_setup_and_the_users_contrast)
{
    static const char *const cases[][2] = {
        {"ssd1306-72x40", "16 2E 20 02 DB 20 A4 D5 80 8D 14 D9 F1 AD 30 "
                          "A8 27 D3 00 DA 12 A1 C8 40 81 80 A6 AF B0 0C 11"},
        {"ssd1306-128x32,external_supply", "16 2E 20 02 DB 20 A4 D5 80 8D 10 D9 22 "
                                           "A8 1F D3 00 DA 02 A1 C8 40 81 80 A6 AF B0 00 10"},
        {"ssd1309-128x64", "16 2E 20 02 DB 20 A4 D5 A0 D9 22 A8 3F"},
        {"sh1106-128x64",
         "16 D5 80 D9 22 DB 35 A4 AD 8B A8 3F D3 00 DA 12 A1 C8 40 81 80 A6 AF B0 02 10"},
        {"sh1106-128x64,external_supply", "16 D5 80 D9 22 DB 35 A4 AD 8A"},
        {"sh1107-64x128",
         "16 20 DC 00 D5 51 D9 22 DB 35 A4 A8 3F D3 60 C0 A0 81 80 A6 AF B0 00 10"},
        {"st7567-128x64", "16 A1 C0 40 A3 23 F8 00 2F A4 81 20 A6 AF B0 04 10"},
        {"uc1701-128x64,ratio=5,external_supply", "16 A0 C8 40 A2 25 F8 00 2B A4 81 20 A6 AF"},
        {"pcd8544-84x48,bias=4", "21 06 14 AD 20 0C 40 80"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        spy s;
        spy_open(&s, cases[i][0], DG_REGISTER_CONTROL, 0);
        CHECK_OK(dg_display_set_contrast(s.display, 128));
        expect(&s, "");
        CHECK_OK(dg_display_refresh(s.display));
        expect(&s, cases[i][1]);
        CHECK_OK(dg_display_close(s.display));
    }
}

Test(bytes, sleep_keeps_the_panels_contrast)
{
    static const char *const cases[][3] = {
        {"ssd1306-128x64,contrast=7", "81 07 A6 AE", "81 07 A6 AF"},
        {"uc1701-128x64", "81 27 A6 AE A5", "A4 81 27 A6 AF"},
        {"pcd8544-84x48", "25 06 13 C0 24 08", "21 06 13 C0 20 0C"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        spy s;
        spy_open(&s, cases[i][0], DG_REGISTER_CONTROL, 0);
        expect(&s, "");
        CHECK_OK(dg_display_set_asleep(s.display, true));
        expect(&s, cases[i][1]);
        CHECK_OK(dg_display_set_asleep(s.display, false));
        expect(&s, cases[i][2]);
        CHECK_OK(dg_display_close(s.display));
    }
}

Test(bytes, an_lcds_supply_comes_on_in_stages_and_a_pcd8544_stays_within_its_volts)
{
    spy s;
    spy_open(&s, "st7565-128x64", DG_REGISTER_CONTROL, 0);
    expect(&s, "| 16 AE E2 | A0 C8 40 A3 27 F8 00 2C | 2E | 2F B0");
    CHECK_OK(dg_display_close(s.display));
    spy_open(&s, "pcd8544-84x48", DG_REGISTER_CONTROL, 0);
    expect(&s, "| 21 06 13 C0 20 08 40 80");
    CHECK_OK(dg_display_set_contrast(s.display, 255));
    expect(&s, "21 06 13 DA");
    CHECK_OK(dg_display_close(s.display));
}

static void draw_column(dg_canvas *canvas, void *x)
{
    dg_draw_dot(canvas, *(int *)x, 0, DG_INK_SET);
    dg_draw_dot(canvas, *(int *)x, 32, DG_INK_SET);
}

Test(bytes, vcom_alternates_once_a_frame_even_if_nothing_changes)
{
    spy s;
    spy_open(&s, "sharp-144x168,width=40,height=40", DG_REGISTER_DATA, 8);
    expect(&s, "| 20 00 | ");
    int x = 0;
    CHECK_OK(dg_display_paint(s.display, draw_column, &x));
    expect(&s, "C0 80 7F FF FF FF FF 00 00 | C0 84 7F FF FF FF FF 00 00 | ");
    x = 7;
    CHECK_OK(dg_display_paint(s.display, draw_column, &x));
    expect(&s, "80 80 FE FF FF FF FF 00 00 | 80 84 FE FF FF FF FF 00 00 | ");
    CHECK_OK(dg_display_paint(s.display, draw_column, &x));
    expect(&s, "40 00 | ");
    CHECK_OK(dg_sharp_alternate_vcom(s.display));
    expect(&s, "00 00 | ");
    CHECK_OK(dg_display_paint(s.display, draw_column, &x));
    expect(&s, "40 00 | ");
    CHECK_OK(dg_display_close(s.display));

    spy_open(&s, "pcd8544-84x48", DG_REGISTER_DATA, 0);
    CHECK_FAILS(dg_sharp_alternate_vcom(s.display), DG_ERR_UNSUPPORTED, "sharp");
    CHECK_OK(dg_display_close(s.display));
}

Test(bytes, vcom_alternates_once_a_frame_that_takes_several_budgets)
{
    spy s;
    spy_open(&s, "sharp-144x168,width=64,height=2", DG_REGISTER_DATA, 0);
    for (int frame = 0; frame < 4; frame++) {
        dg_fill_rect(dg_display_canvas(s.display), (dg_rect){0, 0, 1, 2}, DG_INK_XOR);
        for (int line = 0; line < 2; line++) {
            expect(&s, "");
            cr_assert_eq(dg_display_flush_budget(s.display, 16), line ? DG_OK : DG_PENDING);
            cr_assert_eq(dg_display_report(s.display)->data, 12);
            expect(&s, frame % 2 ? "80" : "C0");
        }
    }
    CHECK_OK(dg_display_close(s.display));
}
