/* A ROM file. What is accepted must work as a font, and on a character module. */
#include "fuzz.h"

#include "fonts/file/rom_bdf.h"

static const char sample[] = "AL0\xC2\xB0\xCF\x81\xC5\x82\xE3\x82\xAC?";

static void show(const dg_rom *rom, unsigned options)
{
    dg_panel panel;
    FUZZ_OK(dg_hd44780_make_panel(&panel, 8, 1, options));
    panel.rom = rom;
    dg_display *display = NULL;
    FUZZ_OK(dg_display_open(&display, NULL, &(dg_open_config){.own_panel = &panel}));
    FUZZ_OK(dg_hd44780_print(display, 0, 0, sample));
    FUZZ_OK(dg_display_flush(display));
    const dg_canvas *glass = dg_model_glass(dg_display_model(display), 0);
    FUZZ_CHECK(fuzz_same_dots(glass, dg_display_canvas(display)) ==
               (dg_display_report(display)->wrong_dots == 0));
    FUZZ_OK(dg_display_close(display));
}

dg_status fuzz_rom(fuzz_input input)
{
    dg_input *file = fuzz_file(input);
    const dg_rom *rom = NULL;
    dg_status status = fuzz_explained(dg_rom_read(&rom, file));
    dg_input_close(file);
    FUZZ_CHECK((status == DG_OK) == (rom != NULL));
    if (rom) {
        dg_rom_font font;
        FUZZ_OK(dg_rom_font_init(&font, rom));
        FUZZ_OK(fuzz_check_layout(&font.font, sample, fuzz_take(&input, 0)));
        show(rom, 0);
        show(rom, DG_HD44780_TALL);
    }
    dg_rom_close(rom);
    return status;
}
