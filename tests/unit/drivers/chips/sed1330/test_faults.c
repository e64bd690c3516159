/* Bus failures, upset modules, sleep and paced writes. */
#include "rig.h"

#include <string.h>

static const char small_panel[] = "sed1330-40x24,ram_bytes=1024";

typedef void scene_fn(dg_display *display);

static void scroll_scene(dg_display *display)
{
    uint32_t seed = 4;
    roll(dg_display_canvas(display), 24, &seed);
    CHECK_OK(dg_display_flush(display));
    roll(dg_display_canvas(display), 5, &seed);
    scribble(dg_display_canvas(display), &seed);
}

static void text_scene(dg_display *display)
{
    static const uint8_t glyph[8] = {0xFF, 0x81, 0x42, 0x24, 0x18, 0x24, 0x42, 0xFF};
    dg_sed1330_layout layout = {.mode = DG_SED1330_TEXT_8X8, .width = 48, .text_rows = 5};
    CHECK_OK(dg_sed1330_set_layout(display, &layout));
    CHECK_OK(dg_sed1330_set_glyph(display, 0x231B, glyph, sizeof glyph));
    CHECK_OK(dg_sed1330_print(display, 0, 0, "⌛ one\ntwo\nsix ⌛\nten"));
    CHECK_OK(dg_sed1330_set_overlay(display, DG_SED1330_XOR));
    CHECK_OK(dg_sed1330_set_split(display, 8, 3, 16, DG_SED1330_BLINK));
    CHECK_OK(dg_sed1330_set_cursor(display, 1, 0, DG_SED1330_CURSOR_STEADY));
    CHECK_OK(dg_sed1330_set_cursor_form(display, 6, 8, false));
    scribble(dg_display_canvas(display), &(uint32_t){8});
}

static void sleeping_scene(dg_display *display)
{
    CHECK_OK(dg_sed1330_set_layout(display, &(dg_sed1330_layout){.mode = DG_SED1330_THREE_LAYERS}));
    CHECK_OK(dg_display_flush(display));
    CHECK_OK(dg_sed1330_set_asleep(display, true));
    for (uint32_t i = 0; i < 3; i++) {
        scribble(dg_sed1330_canvas(display, (int)i), &(uint32_t){i + 1});
    }
}

static scene_fn *const scenes[] = {scroll_scene, text_scene, sleeping_scene};

static void open_scene(rig *lcd, size_t number)
{
    rig_open(lcd, small_panel, DG_BUS_READS, (dg_open_config){.no_shadow = number % 2});
    scenes[number / 2](lcd->display);
}

static void expect_awake_like(rig *lcd, rig *sound)
{
    CHECK_OK(dg_sed1330_set_asleep(lcd->display, false));
    CHECK_OK(dg_sed1330_set_asleep(sound->display, false));
    rig_expect_glass(lcd, dg_model_glass(sound->model, 0));
}

Test(faults, start_up_fails_at_each_write_and_can_be_retried)
{
    for (long write = 1;; write++) {
        rig lcd;
        rig_wire(&lcd, small_panel, 0);
        lcd.flaky.fail_at = write;
        dg_open_config config = {.own_bus = &lcd.flaky.bus};
        dg_status status = dg_display_open(&lcd.display, small_panel, &config);
        if (status != DG_OK) {
            CHECK_FAILS(status, DG_ERR_BUS, "");
            CHECK_OK(dg_display_open(&lcd.display, small_panel, &config));
        }
        rig_expect_glass(&lcd, dg_display_canvas(lcd.display));
        rig_close(&lcd);
        if (status == DG_OK) {
            cr_assert_gt(write, 120);
            break;
        }
    }
}

Test(faults, a_flush_fails_at_each_write_and_the_next_repairs_it)
{
    for (size_t number = 0; number < 6; number++) {
        rig lcd, sound;
        open_scene(&sound, number);
        long writes = rig_flush(&sound);
        for (long attempt = 0; attempt < 2 * writes; attempt++) {
            open_scene(&lcd, number);
            lcd.flaky.fail_at = lcd.flaky.writes + 1 + attempt / 2;
            lcd.flaky.delivered = attempt % 2;
            CHECK_FAILS(dg_display_flush(lcd.display), DG_ERR_BUS, "");
            (void)rig_flush(&lcd);
            expect_awake_like(&lcd, &sound);
            rig_close(&lcd);
        }
        rig_close(&sound);
    }
}

Test(faults, refresh_repairs_a_module_that_was_reset_or_put_to_sleep)
{
    for (size_t number = 0; number < 24; number++) {
        rig lcd, sound;
        open_scene(&sound, number / 2 % 6);
        open_scene(&lcd, number / 2 % 6);
        cr_expect_eq(rig_flush(&lcd), rig_flush(&sound));
        if (number % 2) {
            CHECK_OK(lcd.bus.ops->reset(&lcd.bus));
        } else {
            CHECK_OK(raw_send(lcd.model, "c40 1D c4E c5A 05 c5C 12 34 c42 FF FF c53"));
        }
        if (number < 12) {
            CHECK_OK(dg_display_refresh(lcd.display));
        } else {
            dg_display_invalidate(lcd.display);
            rig_flush_in_steps(&lcd, DG_MIN_BUDGET);
        }
        expect_awake_like(&lcd, &sound);
        rig_close(&lcd);
        rig_close(&sound);
    }
}

typedef struct {
    const dg_canvas *want;
    int wrong_us;
} glass_watch;

static void count_wrong_time(void *context, dg_model *model, dg_register to, uint8_t byte)
{
    (void)to, (void)byte;
    glass_watch *watch = context;
    watch->wrong_us += test_wrong_dots(dg_model_glass(model, 0), watch->want) != 0;
}

Test(faults, refresh_disturbs_the_glass_for_less_than_a_scan_line)
{
    rig lcd;
    open_scene(&lcd, 0);
    (void)rig_flush(&lcd);
    glass_watch watch = {dg_display_canvas(lcd.display), 0};
    lcd.watch = count_wrong_time;
    lcd.context = &watch;
    CHECK_OK(dg_display_refresh(lcd.display));
    cr_expect_gt(rig_writes(&lcd), 120);
    cr_expect_leq(watch.wrong_us, 11);
    rig_close(&lcd);
}

Test(faults, off_and_asleep_outlast_flushes_and_refresh)
{
    rig lcd;
    rig_open(&lcd, small_panel, 0, (dg_open_config){0});
    dg_canvas *canvas = dg_display_canvas(lcd.display);
    lcd.log[0] = '\0';
    CHECK_OK(dg_sed1330_set_asleep(lcd.display, true));
    cr_expect_str_eq(lcd.log, "c58 44 c53");
    rig_expect_flush(&lcd, "");
    dg_draw_dot(canvas, 0, 0, DG_INK_SET);
    rig_expect_flush(&lcd, "c40 30 c46 00 00 c42 80 c58 44 c53");
    CHECK_OK(dg_display_refresh(lcd.display));
    CHECK_FAILS(raw_send(lcd.model, "c4C"), DG_ERR_PROTOCOL, "asleep");
    CHECK_OK(dg_display_set_on(lcd.display, false));
    CHECK_OK(dg_sed1330_set_asleep(lcd.display, false));
    CHECK_OK(dg_display_refresh(lcd.display));
    cr_expect_not(test_dot(dg_model_glass(lcd.model, 0), 0, 0));
    CHECK_OK(dg_display_set_on(lcd.display, true));
    rig_expect_glass(&lcd, canvas);
    rig_close(&lcd);
}

typedef struct {
    uint8_t instruction;
    int specks;
} speck_watch;

/* A line is 9 * (TC/R + 1) + 1 clocks, of which the last 9 * (TC/R - C/R) are its retrace. */
static void count_specks(void *context, dg_model *model, dg_register to, uint8_t byte)
{
    speck_watch *watch = context;
    const dg_panel *panel = dg_model_panel(model);
    uint64_t clocks = dg_model_clock_ns(model) * (panel->clock_hz / 1000000) / 1000;
    watch->instruction = to == DG_REGISTER_CONTROL ? byte : watch->instruction;
    watch->specks += to == DG_REGISTER_DATA && watch->instruction == 0x42 &&
                     clocks % (9U * panel->line_time + 10) <= 9U * panel->width / 8;
}

Test(faults, paced_writes_keep_to_the_retrace)
{
    for (size_t i = 0; strncmp(panel_name(i), "sed", 3) != 0; i++) {
        rig lcd;
        rig_open(&lcd, panel_name(i), DG_BUS_READS, (dg_open_config){0});
        for (uint32_t paced = 0; paced < 2; paced++) {
            speck_watch watch = {0x42, 0};
            lcd.watch = count_specks;
            lcd.context = &watch;
            CHECK_OK(dg_sed1330_set_flicker_free(lcd.display, paced));
            dg_fill_circle(dg_display_canvas(lcd.display), 40, 30, 30, DG_INK_XOR);
            scribble(dg_display_canvas(lcd.display), &(uint32_t){paced + 1});
            (void)rig_flush(&lcd);
            cr_expect_eq(watch.specks == 0, paced, "%s: %d", panel_name(i), watch.specks);
            rig_expect_glass(&lcd, dg_display_canvas(lcd.display));
        }
        rig_close(&lcd);
    }
}

Test(faults, a_stuck_status_times_out_and_a_flush_repairs_it)
{
    rig lcd;
    uint8_t bytes[120];
    open_scene(&lcd, 0);
    CHECK_OK(dg_sed1330_set_flicker_free(lcd.display, true));
    lcd.flaky.stuck_on = 0x40;
    CHECK_FAILS(dg_display_flush(lcd.display), DG_ERR_TIMEOUT, "status bit 6 stayed 1");
    CHECK_FAILS(dg_sed1330_read(lcd.display, 0, bytes, sizeof bytes), DG_ERR_BUS, "until a flush");
    lcd.flaky.stuck_on = 0;
    (void)rig_flush(&lcd);
    rig_expect_glass(&lcd, dg_display_canvas(lcd.display));
    rig_close(&lcd);
}

Test(faults, a_write_only_bus_neither_paces_nor_reads)
{
    rig lcd;
    uint8_t bytes[120];
    rig_open(&lcd, small_panel, 0, (dg_open_config){0});
    CHECK_FAILS(dg_sed1330_set_flicker_free(lcd.display, true), DG_ERR_UNSUPPORTED, "write-only");
    CHECK_OK(dg_sed1330_set_flicker_free(lcd.display, false));
    CHECK_FAILS(dg_sed1330_read(lcd.display, 0, bytes, 120), DG_ERR_UNSUPPORTED, "write-only");
    rig_close(&lcd);
}

static dg_status read_zeros(dg_bus *bus, unsigned chips, dg_register from, uint8_t *bytes,
                            size_t count)
{
    (void)bus, (void)chips, (void)from;
    memset(bytes, 0, count);
    return DG_OK;
}

static dg_status read_ones(dg_bus *bus, unsigned chips, dg_register from, uint8_t *bytes,
                           size_t count)
{
    (void)bus, (void)chips, (void)from;
    memset(bytes, UINT8_MAX, count);
    return DG_OK;
}

Test(faults, start_up_sends_system_set_twice_and_tells_an_absent_module)
{
    for (int level = 0; level < 2; level++) {
        rig lcd;
        rig_wire(&lcd, small_panel, DG_BUS_READS);
        dg_bus_ops ops = *lcd.bus.ops;
        ops.read = level ? read_ones : read_zeros;
        lcd.bus.ops = &ops;
        CHECK_FAILS(
            dg_display_open(&lcd.display, small_panel, &(dg_open_config){.own_bus = &lcd.bus}),
            DG_ERR_BUS, "does not answer");
        cr_expect(strncmp(lcd.log, "c40 c40 30 87", 13) == 0, "%s", lcd.log);
        cr_expect_geq(dg_model_clock_ns(lcd.model), 3 * 4000000);
        rig_close(&lcd);
    }
}
