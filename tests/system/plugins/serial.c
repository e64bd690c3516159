/* Release 1.0.0's plugin on the stock I2C and SPI buses, with their messages decoded. */
#include "support/check.h"
#include "support/picture.h"

#include <dotglass/dotglass.h>
#include <ssd1306.h>

typedef struct {
    dg_model *model;
    bool i2c, data;
    int messages;
} oled;

static dg_status set_pins(void *context, uint32_t mask, uint32_t levels)
{
    if (mask & DG_PIN_RS) {
        ((oled *)context)->data = levels & DG_PIN_RS;
    }
    return DG_OK;
}

static void delay(void *context, uint32_t ns)
{
    (void)context, (void)ns;
}

static dg_status receive(void *context, const uint8_t *bytes, size_t count)
{
    oled *self = context;
    dg_bus *chip = dg_model_bus(self->model);
    bool control_next = self->i2c, one_byte = false;
    dg_status status = DG_OK;
    self->messages++;
    for (size_t i = 0; i < count && status == DG_OK; i++) {
        if (control_next) {
            one_byte = bytes[i] & 0x80;
            self->data = bytes[i] & 0x40;
        } else {
            status = chip->ops->write(chip, 1, self->data ? DG_REGISTER_DATA : DG_REGISTER_CONTROL,
                                      &bytes[i], 1);
        }
        control_next = !control_next && one_byte;
    }
    return status;
}

Test(ssd1306_links, both_sizes_show_a_frame_in_two_messages_a_page)
{
    static const dg_board board = {.set_pins = set_pins, .delay = delay, .send = receive};
    CHECK_OK(dg_plugin_register(&ssd1306_plugin));
    for (int run = 0; run < 4; run++) {
        const dg_panel *panel = run & 1 ? &ssd1306_128x32 : &ssd1306_128x64;
        oled module = {.i2c = run & 2};
        CHECK_OK(dg_model_new(&module.model, panel, NULL));
        uint8_t queue[256];
        dg_serial_config config = {.queue = queue, .queue_size = sizeof queue};
        dg_serial_bus serial;
        CHECK_OK((module.i2c ? dg_serial_bus_init_i2c
                             : dg_serial_bus_init_spi)(&serial, panel, &board, &module, &config));
        dg_display *display = NULL;
        CHECK_OK(dg_display_open(&display, panel->name, &(dg_open_config){.own_bus = &serial.bus}));
        dg_canvas *canvas = dg_display_canvas(display);
        dg_fill_rect(canvas, (dg_rect){0, 0, 128, 64}, DG_INK_SET);
        dg_draw_line(canvas, 0, 0, 127, 31, DG_INK_CLEAR);
        module.messages = 0;
        CHECK_OK(dg_display_flush(display));
        cr_expect_eq(test_wrong_dots(canvas, dg_model_glass(module.model, 0)), 0);
        cr_expect_leq(module.messages, panel->height / 8 * 2);
        CHECK_OK(dg_display_close(display));
        dg_model_free(module.model);
    }
}
