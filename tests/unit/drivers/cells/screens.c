/* The screens of `dotglass check`. */
#include "rig.h"

#include "bindings/cli/screens.h"
#include "core/text/unicode.h"
#include "fonts/rom/contents.h"

#include <stdio.h>
#include <string.h>

static const screen *rom_screen(void)
{
    const screen *found = character_screens;
    while (strcmp(found->name, "rom") != 0) {
        found++;
    }
    return found;
}

Test(screens, the_rom_screen_sends_the_same_codes_whatever_rom_is_assumed)
{
    for (size_t index = 0; dg_rom_list(index); index++) {
        rig *lcd = rig_start((rig_config){.panel = "hd44780-8x1", .rom = dg_rom_list(index)});
        CHECK_OK(rom_screen()->draw(&lcd->display));
        EXPECT_TRAFFIC(lcd, "[80] 37 20 7E 20 E0 20 E1");
    }
}

Test(screens, each_rom_shows_its_own_line_of_the_advice)
{
    const dg_rom *const roms[] = {&dg_rom_0a, &dg_rom_a00, &dg_rom_a02, &dg_rom_0b, &dg_rom_0h};
    for (size_t index = 0; index < 5; index++) {
        char option[16];
        (void)snprintf(option, sizeof option, "--rom %s", dg_rom_name(roms[index]));
        const char *line = strstr(rom_screen()->advice, option);
        cr_assert_not_null(line, "%s", option);
        while (*line != '\n') {
            line--;
        }
        line += strlen("\n  ");
        rig *lcd = rig_start((rig_config){.rom = roms[index]});
        CHECK_OK(rom_screen()->draw(&lcd->display));
        rig_flush(lcd);
        for (int column = 0; column < 7; column++) {
            int code = dg_rom_code(roms[index], dg_utf8_next(&line));
            cr_assert_geq(code, 0, "%s, column %d", option, column);
            cr_assert_eq(rig_cell(lcd, rig_glass(lcd), column, 0), rig_rom_cell(lcd, code));
        }
    }
    cr_assert_eq(dg_rom_row(&dg_rom_0a, '7', 1), 0x01);
    cr_assert_eq(dg_rom_row(&dg_rom_a00, '7', 1), 0x11);
}

Test(screens, all_are_exact_on_every_listed_module)
{
    for (size_t index = 0; dg_panel_list(index); index++) {
        const dg_panel *panel = dg_panel_list(index)->panel;
        for (const screen *shown = character_screens; panel->columns && shown->name; shown++) {
            rig *lcd = rig_start((rig_config){.panel = panel->name});
            CHECK_OK(shown->draw(&lcd->display));
            cr_assert_str_not_empty(rig_flush(lcd));
            /* The canvas has tags for the codes that a partly known ROM lacks. */
            bool unknown = shown == rom_screen() && !dg_rom_trusts(panel->rom, 0xE0);
            cr_assert(unknown || rig_wrong_dots(lcd) == 0, "%s on %s", shown->name, panel->name);
        }
    }
}
