/* Clears and redraws the instrument screen for each frame, over a bus that only counts.
 * SHADOW: keep a shadow buffer. STRIP: hold 8 rows only. OLED: an SSD1306, not an HD61202. */
#include "board.h"
#include "screen.h"

static dg_status write_bytes(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    (void)bus;
    board_write(chips, to == DG_REGISTER_DATA, bytes, count);
    return DG_OK;
}

static dg_status wait(dg_bus *bus, uint32_t ns)
{
    (void)bus, (void)ns;
    return DG_OK;
}

static const dg_bus_ops bus_ops = {
    .struct_size = sizeof bus_ops, .write = write_bytes, .wait = wait};
static dg_bus bus = {.ops = &bus_ops};
static dg_display lcd;

#ifdef STRIP
static uint8_t dots[DG_CANVAS_BYTES(128, 8)];
#else
static uint8_t dots[DG_CANVAS_BYTES(128, 64)];
#endif
#ifdef SHADOW
static uint8_t shadow[DG_CANVAS_BYTES(128, 64)];
#endif
#ifdef OLED
static dg_graphic_state state;
#else
static dg_hd61202_state state;
#endif

static const dg_display_config config = {
#ifdef OLED
    .panel = &dg_panel_ssd1306_128x64,
    .driver = &dg_driver_ssd1306,
#else
    .panel = &dg_panel_g1216,
    .driver = &dg_driver_hd61202,
#endif
    .state = &state,
    .state_size = sizeof state,
    .bus = &bus,
    .dots = dots,
    .dots_size = sizeof dots,
#ifdef SHADOW
    .shadow = shadow,
    .shadow_size = sizeof shadow,
#endif
};

static void draw(dg_canvas *canvas, void *now)
{
    board_phase(PHASE_DRAW);
    draw_screen(canvas, now);
    board_phase(PHASE_FLUSH);
}

static dg_status show(readings *now)
{
#ifdef STRIP
    board_phase(PHASE_FLUSH);
    return dg_display_paint(&lcd, draw, now);
#else
    board_phase(PHASE_DRAW);
    dg_canvas_clear(dg_display_canvas(&lcd));
    draw(dg_display_canvas(&lcd), now);
    return dg_display_flush(&lcd);
#endif
}

int main(void)
{
    static readings now = FIRST_READINGS;
    dg_status status = dg_display_init(&lcd, &config);
    for (; status == DG_OK && now.frame < FRAMES; tick(&now)) {
        status = show(&now);
        board_phase(PHASE_DONE);
    }
    return (int)status;
}
