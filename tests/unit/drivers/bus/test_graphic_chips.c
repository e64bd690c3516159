/* The OLEDs and small graphic LCDs, from the driver down to the pins of each of their links. */
#include "rig.h"

#include "support/check.h"

#include <dotglass/draw.h>

static const rig_setup setups[] = {
    {"ssd1306-128x64", WIRE_I2C, .hz = 400000},
    {"ssd1306-128x64", WIRE_SPI, .hz = 10000000},
    {"ssd1306-128x32", WIRE_I2C, .hz = 100000, .queue_size = 2},
    {"ssd1306-72x40", WIRE_I2C, .hz = 400000, .queue_size = 2048},
    {"ssd1306-64x48", WIRE_SPI, .hz = 1000000, .queue_size = 1},
    {"ssd1309-128x64", WIRE_SPI, .hz = 8000000},
    {"ssd1315-128x64", WIRE_I2C, .hz = 400000, .queue_size = 5},
    {"sh1106-128x64", WIRE_I2C, .hz = 400000},
    {"sh1106-128x64", WIRE_SPI, .hz = 4000000},
    {"sh1107-128x128", WIRE_I2C, .hz = 400000},
    {"sh1107-64x128", WIRE_SPI, .hz = 4000000},
    {"st7565-128x64", WIRE_SPI, .hz = 10000000},
    {"st7567-128x64", WIRE_I2C, .hz = 400000},
    {"uc1701-128x64", WIRE_SPI, .hz = 10000000},
    {"pcd8544-84x48", WIRE_SPI, .hz = 4000000},
    {"st7920-128x64", WIRE_SPI_SYNC, .hz = 190000},
    {"st7920-128x64", WIRE_SPI_SYNC, .hz = 1000000},
    {"st7920-128x64", WIRE_6800, .reads = false},
    {"st7920-128x64", WIRE_6800, .reads = true},
    {"st7920-128x64", WIRE_4BIT, .reads = false},
    {"st7920-128x64", WIRE_4BIT, .reads = true},
    {"t6963c-240x128", WIRE_8080, .reads = false},
    {"t6963c-240x64", WIRE_8080, .reads = true},
    {"t6963c-240x64", WIRE_MAPPED, .reads = true},
    {"sharp-144x168", WIRE_SPI_PLAIN, .hz = 1000000},
    {"sharp-400x240", WIRE_SPI_PLAIN, .hz = 2000000, .queue_size = 2048},
};

Test(graphic_chips, noise_and_a_scroll_arrive_on_every_link)
{
    for (size_t i = 0; i < sizeof setups / sizeof *setups; i++) {
        rig self;
        uint32_t seed = 7;
        rig_init(&self, &setups[i]);
        CHECK_OK(rig_start(&self));
        dg_canvas *canvas = dg_display_canvas(self.display);
        for (int dots = 0; dots < 3000; dots++) {
            int x = test_random(&seed, canvas->width);
            dg_draw_dot(canvas, x, test_random(&seed, canvas->height), DG_INK_XOR);
        }
        for (int frame = 0; frame < 2; frame++) {
            CHECK_OK(dg_display_flush(self.display));
            rig_expect_canvas(&self);
            dg_scroll(canvas, (dg_rect){0, 0, canvas->width, canvas->height}, 0, -3);
        }
        rig_free(&self);
    }
}
