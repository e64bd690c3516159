/* A panel and its wiring, then drawing, flushes and the controller's own calls with any arguments.
 * The strict model must take it all, and end with what a full rewrite shows. */
#include "fuzz.h"

#include <string.h>

enum { MOST_BUDGETED_CALLS = 100000, FIRST_SETTING = 0xF0 };
enum { READS = 1, NO_SHADOW = 2, CHECKSUMS = 4, NO_SCROLL = 8 };

typedef struct {
    dg_display *display;
    dg_model *model;
    bool reads, checksums;
    bool plain; /* Nothing has made the glass differ from the canvas on purpose. */
} rig;

static dg_status set_layout(dg_display *display, const fuzz_call *call)
{
    const int *n = call->n;
    const dg_sed1330_layout layout = {.mode = (dg_sed1330_mode)(call->flags % 8 % 6),
                                      .width = n[0],
                                      .heights = {n[1], n[2], n[3]},
                                      .text_rows = n[4]};
    return dg_sed1330_set_layout(display, call->flags == UINT8_MAX ? NULL : &layout);
}

static dg_status call_sed1330(dg_display *display, const fuzz_call *call, unsigned which)
{
    const int *n = call->n;
    int choice = call->flags % 8 % 5;
    switch (which % 13) {
    case 0:
        return set_layout(display, call);
    case 1:
        return dg_sed1330_set_overlay(display, (dg_sed1330_overlay)choice);
    case 2:
        return dg_sed1330_set_look(display, n[0], (dg_sed1330_look)choice);
    case 3:
        return dg_sed1330_set_view(display, n[2], n[0], n[1]);
    case 4:
        return dg_sed1330_set_split(display, n[2], n[0], n[1], (dg_sed1330_look)choice);
    case 5:
        return (call->flags & 8 ? dg_sed1330_print_folded : dg_sed1330_print)(display, n[0], n[1],
                                                                              call->text);
    case 6:
        return dg_sed1330_clear_text(display);
    case 7:
        return dg_sed1330_set_glyph(display, (uint32_t)n[0], (const uint8_t *)call->text,
                                    call->flags % sizeof call->text);
    case 8:
        return dg_sed1330_set_cursor(display, n[0], n[1], (dg_sed1330_cursor)choice);
    case 9:
        return dg_sed1330_set_cursor_form(display, n[0], n[1], call->flags & 1);
    case 10:
        return dg_sed1330_set_direction(display, (dg_sed1330_direction)choice);
    case 11:
        return dg_sed1330_set_asleep(display, call->flags & 1);
    default:
        return dg_sed1330_set_flicker_free(display, call->flags & 1);
    }
}

static dg_status call_hd44780(dg_display *display, const fuzz_call *call, unsigned which)
{
    const int *n = call->n;
    const uint8_t *rows = (const uint8_t *)call->text;
    int low = fuzz_int(&(fuzz_input){rows, sizeof call->text});
    switch (which % 13) {
    case 0:
        return dg_hd44780_print(display, n[0], n[1], call->text);
    case 1:
        return dg_hd44780_put_code(display, n[0], n[1], n[2]);
    case 2:
        return dg_hd44780_hbar(display, call->area, n[4], low, n[5]);
    case 3:
        return dg_hd44780_vbar(display, call->area, n[4], low, n[5]);
    case 4:
        return dg_hd44780_big_digits(display, n[0], n[1], call->text, n[2]);
    case 5:
        return dg_hd44780_reserve(display, n[0], n[1] ? rows : NULL, call->flags % 16);
    case 6:
        return dg_hd44780_set_cursor(display, n[0], n[1], (dg_hd44780_cursor)(call->flags % 5));
    case 7:
        return dg_hd44780_set_shift(display, n[0]);
    case 9:
        return dg_hd44780_print_folded(display, n[0], n[1], call->text);
    case 10:
        return dg_hd44780_print_basic(display, n[0], n[1], call->text);
    case 11:
        return dg_hd44780_put_char(display, n[0], n[1], (uint32_t)n[2]);
    case 12:
        return dg_hd44780_clear(display);
    default:
        return dg_draw_text(dg_display_canvas(display), n[0], n[1], dg_hd44780_font(display),
                            call->text, DG_INK_XOR);
    }
}

static bool is(const rig *bench, const char *controller)
{
    return strcmp(dg_display_panel(bench->display)->controller, controller) == 0;
}

static dg_status call_controller(rig *bench, const fuzz_call *call, unsigned which)
{
    if (is(bench, "sed1330")) {
        return call_sed1330(bench->display, call, which);
    }
    if (is(bench, "hd44780")) {
        return call_hd44780(bench->display, call, which);
    }
    if (is(bench, "sharp")) {
        return dg_sharp_alternate_vcom(bench->display);
    }
    return is(bench, "hd61202") ? dg_hd61202_set_start_line(bench->display, call->n[0])
                                : dg_hd44102_set_start_page(bench->display, call->n[0]);
}

static void draw(const rig *bench, const fuzz_call *call, unsigned which)
{
    dg_canvas *layer = dg_sed1330_canvas(bench->display, call->flags % 4);
    dg_canvas *canvas = layer ? layer : dg_display_canvas(bench->display);
    const int *n = call->n;
    switch (which % 4) {
    case 0:
        dg_fill_ellipse(canvas, call->area, DG_INK_XOR);
        break;
    case 1:
        FUZZ_OK(dg_draw_text(canvas, n[0], n[1], &dg_font_5x7, call->text, DG_INK_XOR));
        break;
    case 2:
        dg_scroll(canvas, (dg_rect){0, 0, canvas->width, canvas->height}, n[1], n[0]);
        break;
    default:
        dg_canvas_set_origin(canvas, n[0], n[1]);
        dg_canvas_set_clip(canvas, (dg_rect){n[2], n[3], n[4], n[5]});
    }
}

static dg_status flush_within(dg_display *display, uint32_t budget)
{
    dg_status status = dg_display_flush_budget(display, budget);
    FUZZ_CHECK(status == DG_OK || status == DG_PENDING);
    return status;
}

/* Both move the controller's address, perhaps in the middle of a budgeted flush. */
static void blink_and_read(const rig *bench)
{
    const dg_status switches = is(bench, "sharp") ? DG_ERR_UNSUPPORTED : DG_OK;
    FUZZ_CHECK(dg_display_set_on(bench->display, false) == switches);
    dg_canvas glass = fuzz_canvas_copy(dg_model_glass(bench->model, 0));
    FUZZ_CHECK(fuzz_explained(dg_display_read(bench->display, &glass)) != DG_ERR_PROTOCOL);
    fuzz_canvas_free(&glass);
    FUZZ_CHECK(dg_display_set_on(bench->display, true) == switches);
}

static void flush(const rig *bench, const fuzz_call *call, unsigned which)
{
    uint32_t budget = dg_display_least_budget(bench->display) + call->flags;
    switch (which % 5) {
    case 0:
        FUZZ_OK(dg_display_flush_area(bench->display, call->area));
        break;
    case 1:
        (void)flush_within(bench->display, budget);
        break;
    case 2:
        for (int calls = 0; flush_within(bench->display, budget) == DG_PENDING; calls++) {
            FUZZ_CHECK(calls < MOST_BUDGETED_CALLS);
        }
        break;
    case 3:
        dg_display_invalidate(bench->display);
        break;
    default:
        blink_and_read(bench);
    }
}

static void change(rig *bench, const fuzz_call *call, bool turn, unsigned which)
{
    dg_status status = fuzz_explained(
        turn ? dg_display_set_orientation(bench->display, (call->flags % 4) * 90, call->flags & 4)
             : call_controller(bench, call, which));
    FUZZ_CHECK(status != DG_ERR_PROTOCOL && status != DG_ERR_TIMEOUT);
    bench->plain &= status != DG_OK;
}

static void set(const rig *bench, const fuzz_call *call)
{
    dg_display *display = bench->display;
    const unsigned which = call->kind % 4;
    dg_status status =
        fuzz_explained(which == 0   ? dg_display_set_contrast(display, call->n[0])
                       : which == 1 ? dg_display_set_inverse(display, call->flags & 1)
                       : which == 2 ? dg_display_set_asleep(display, call->flags & 1)
                                    : dg_display_reset(display));
    FUZZ_CHECK(status != DG_ERR_PROTOCOL && status != DG_ERR_TIMEOUT);
}

/* Undoes set(), so that the glass can be held against the canvas. */
static void settle(const rig *bench)
{
    set(bench, &(fuzz_call){.kind = FIRST_SETTING + 1});
    set(bench, &(fuzz_call){.kind = FIRST_SETTING + 2});
    FUZZ_OK(dg_display_flush(bench->display));
}

static void check_layers(const rig *bench)
{
    const dg_canvas *layer = NULL;
    for (int i = 0; (layer = dg_sed1330_canvas(bench->display, i)); i++) {
        dg_canvas read = fuzz_canvas_copy(layer);
        FUZZ_OK(dg_sed1330_read(bench->display, i, read.dots, fuzz_canvas_bytes(&read)));
        FUZZ_CHECK(fuzz_same_dots(&read, layer));
        fuzz_canvas_free(&read);
    }
}

/* A checksum may miss a change in its group of 64 dots, but never one of 3 dots or fewer. */
static bool agree(const rig *bench, const dg_canvas *one, const dg_canvas *other)
{
    int wrong = 0;
    for (size_t i = 0; i < fuzz_canvas_bytes(one); i++) {
        wrong += __builtin_popcount((unsigned)(one->dots[i] ^ other->dots[i]));
    }
    return wrong == 0 || (bench->checksums && wrong > 3 && wrong <= 64);
}

static void check_glass(const rig *bench, bool turned)
{
    settle(bench);
    /* Among inexact pictures, a character module may settle on another after a rewrite. */
    bool exact = dg_display_report(bench->display)->wrong_dots == 0;
    dg_canvas glass = fuzz_canvas_copy(dg_model_glass(bench->model, 0));
    if (bench->plain && !(dg_display_panel(bench->display)->flags & DG_PANEL_CELL_GAPS)) {
        FUZZ_CHECK(agree(bench, &glass, dg_display_canvas(bench->display)) == exact);
    }
    if (bench->reads && !turned) {
        check_layers(bench);
    }
    FUZZ_OK(dg_display_refresh(bench->display));
    FUZZ_CHECK(!exact || agree(bench, &glass, dg_model_glass(bench->model, 0)));
    fuzz_canvas_free(&glass);
}

dg_status fuzz_controls(fuzz_input input)
{
    static const char *const panels[] = {"sed1330-64x32,ram_bytes=4096",
                                         "sed1330-37x21,ram_bytes=2048",
                                         "hd44780-8x2",
                                         "hd44780-16x1",
                                         "hd44780-21x4",
                                         "sed1278-8x2,gaps,rom=safe",
                                         "hd44780-8x1,one_line,cell_height=11",
                                         "wh2004g1",
                                         "g1213",
                                         "g1216",
                                         "f1016",
                                         "ssd1306-128x32",
                                         "ssd1306-128x64",
                                         "ssd1306-72x40",
                                         "sh1106-128x64",
                                         "sh1107-64x128",
                                         "st7565-128x64",
                                         "uc1701-128x64",
                                         "pcd8544-84x48",
                                         "st7920-128x64",
                                         "t6963c-240x64",
                                         "sharp-144x168",
                                         "aip31068-16x2",
                                         "st7032-16x2",
                                         "st7036-16x3",
                                         "us2066-20x4",
                                         "ws0010-16x2",
                                         "ks0073-20x4"};
    const char *panel = panels[fuzz_byte(&input) % FUZZ_COUNT(panels)];
    unsigned options = fuzz_byte(&input);
    rig bench = {.reads = options & READS, .checksums = options & CHECKSUMS, .plain = true};
    const dg_open_config config = {.struct_size = sizeof config,
                                   .bus = bench.reads ? "preview,read" : "preview",
                                   .no_shadow = options & NO_SHADOW,
                                   .no_scroll = options & NO_SCROLL,
                                   .checksums = bench.checksums};
    dg_status status = fuzz_explained(dg_display_open(&bench.display, panel, &config));
    if (status == DG_ERR_UNSUPPORTED && (bench.reads || bench.checksums)) {
        return status;
    }
    FUZZ_OK(status);
    bench.model = dg_display_model(bench.display);
    bool turned = false;
    while (input.size) {
        fuzz_call call = fuzz_next_call(&input);
        unsigned family = call.kind / 64U, which = call.kind % 64U;
        if (family == 0) {
            draw(&bench, &call, which);
        } else if (family == 1) {
            flush(&bench, &call, which);
        } else if (call.kind >= FIRST_SETTING && call.kind < UINT8_MAX) {
            set(&bench, &call);
        } else {
            turned |= call.kind == UINT8_MAX;
            change(&bench, &call, call.kind == UINT8_MAX, which);
        }
    }
    check_glass(&bench, turned);
    return dg_display_close(bench.display);
}
