/* dotglass panels: the list of panels, or the sheet of one. */
#include "options.h"
#include "wrap.h"

#include <inttypes.h>
#include <stdio.h>

enum { LABEL_COLUMNS = 12 };

static void list_panels(void)
{
    printf("%-20s %-8s %-10s %s\n", "NAME", "DOTS", "DRIVER", "MODULE");
    const dg_panel_sheet *sheet = NULL;
    for (size_t i = 0; (sheet = dg_panel_list(i)); i++) {
        const dg_panel *panel = sheet->panel;
        char size[16];
        (void)snprintf(size, sizeof size, "%dx%d", panel->width, panel->height);
        printf("%-20s %-8s %-10s %s\n", panel->name, size, panel->controller,
               sheet->summary ? sheet->summary : "");
    }
    puts("\nOther sizes: sed1330-WxH in dots; hd44780-CxR and its relatives in characters.");
    puts("Other names: 1602, 2004, nokia5110, sed1335-WxH and ra8835-WxH.");
}

static void print_label(const char *label)
{
    printf("%-*s", LABEL_COLUMNS, label);
}

static void print_wrapped(const char *label, const char *text)
{
    print_beside(LABEL_COLUMNS, label, text);
}

static void print_size(const dg_panel *panel)
{
    const dg_panel_look *look = &panel->look;
    print_label("Size");
    printf("%dx%d dots", panel->width, panel->height);
    if (panel->columns) {
        printf(", as %dx%d characters of %dx%d", panel->columns, panel->rows, panel->cell_width,
               panel->cell_height);
    }
    puts("");
    if (look->pitch_x_um) {
        print_label("Dots");
        printf("%.2f x %.2f mm, at a pitch of %.2f x %.2f mm\n", look->dot_width_um / 1e3,
               look->dot_height_um / 1e3, look->pitch_x_um / 1e3, look->pitch_y_um / 1e3);
    }
}

static void print_controller(const dg_panel *panel)
{
    print_label("Controller");
    printf("%d x %s", panel->chips, panel->controller);
    if (panel->clock_hz) {
        printf(", clock %g kHz", panel->clock_hz / 1e3);
    }
    if (panel->ram_bytes) {
        printf(", %" PRIu32 " bytes of RAM", panel->ram_bytes);
    }
    if (panel->rom) {
        printf(", ROM %s", dg_rom_name(panel->rom));
    }
    puts("");
    for (int i = 0; i < panel->tile_count; i++) {
        const dg_tile *tile = &panel->tiles[i];
        print_label(i ? "" : "Layout");
        printf("tile%d=%d:%d:%d:%d:%d  chip %d drives x %d-%d, y %d-%d\n", i + 1, tile->x, tile->y,
               tile->chip, tile->first_line, tile->flags, tile->chip, tile->x,
               tile->x + panel->tile_width - 1, tile->y, tile->y + panel->tile_height - 1);
    }
}

/* As keys, ready to be copied into a panel string and changed. */
static void print_setup(const dg_panel_setup *setup)
{
    const struct {
        const char *key;
        unsigned field;
        int value;
    } keys[] = {
        {"first_column", DG_SETUP_LAYOUT, setup->first_column},
        {"first_line", DG_SETUP_LAYOUT, setup->first_line},
        {"reverse_x", DG_SETUP_LAYOUT, setup->reverse_x},
        {"reverse_y", DG_SETUP_LAYOUT, setup->reverse_y},
        {"contrast", DG_SETUP_CONTRAST, setup->contrast},
        {"bias", DG_SETUP_BIAS, setup->bias},
        {"ratio", DG_SETUP_RATIO, setup->ratio},
        {"sequential_commons", DG_SETUP_COMMONS, setup->sequential_commons},
        {"external_supply", DG_SETUP_SUPPLY, setup->external_supply},
        {"internal_reference", DG_SETUP_CURRENT, setup->internal_reference},
    };
    char text[256];
    int length = 0;
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        if (setup->fields & keys[i].field) {
            length += snprintf(text + length, sizeof text - (size_t)length, "%s%s=%d",
                               length ? ", " : "", keys[i].key, keys[i].value);
        }
    }
    print_wrapped("Set-up", length ? text : NULL);
}

static void print_links(const dg_panel *panel)
{
    static const char *const names[] = {"6800",
                                        "8080",
                                        "4-bit",
                                        "SPI",
                                        "I2C",
                                        "SPI with sync bytes",
                                        "SPI without register select",
                                        "9-bit SPI"};
    print_label("Interfaces");
    for (unsigned i = 0, shown = 0; i < sizeof names / sizeof *names; i++) {
        if (panel->interfaces & 1U << i) {
            printf("%s%s", shown++ ? ", " : "", names[i]);
        }
    }
    puts("");
    if (panel->spi_hz) {
        print_label("SPI");
        printf("mode %d, up to %g MHz\n", panel->spi_mode, panel->spi_hz / 1e6);
    }
    if (panel->interfaces & DG_INTERFACE_I2C) {
        print_label("I2C");
        printf("address 0x%02X\n", panel->i2c_address);
    }
    if (panel->select_lines) {
        print_label("Selects");
        printf("%d line%s, as a number with the first in bit 0\n", panel->select_lines,
               panel->select_lines == 1 ? "" : "s");
        print_label("");
        printf("idle: %d", panel->select_idle);
        for (int chip = 0; chip < panel->chips; chip++) {
            printf(", chip %d: %d", chip, panel->select[chip]);
        }
        puts("");
    }
}

static void print_timing(const dg_panel_timing *timing)
{
    print_label("Timing");
    printf("cycle %d ns, ", timing->cycle_ns);
    if (timing->pulse_ns) {
        printf("pulse %d ns, ", timing->pulse_ns);
    }
    printf("set-up %d ns, hold %d ns\n", timing->setup_ns, timing->hold_ns);
    print_label("Waits");
    printf("%g us after a write", timing->busy_ns / 1e3);
    if (timing->clear_ns) {
        printf(", %g us after a clear", timing->clear_ns / 1e3);
    }
    printf(", %g us after reset or power-on\n", timing->reset_wait_ns / 1e3);
}

dg_status run_panels(const arguments *given)
{
    if (!given->operand_count) {
        list_panels();
        return DG_OK;
    }
    dg_panel panel;
    dg_status status = dg_panel_find(&panel, given->operands[0]);
    if (status != DG_OK) {
        return status;
    }
    const dg_panel_sheet *found = dg_panel_get_sheet(&panel);
    const dg_panel_sheet sheet = found ? *found : (dg_panel_sheet){0};
    print_wrapped("Panel", panel.name);
    print_wrapped("Module", sheet.summary);
    print_size(&panel);
    print_controller(&panel);
    if (!panel.tile_count) {
        print_setup(&panel.setup);
    }
    print_links(&panel);
    print_wrapped("Pins", sheet.pins);
    print_timing(&panel.timing);
    print_wrapped("Voltage", sheet.voltage);
    print_wrapped("Notes", sheet.notes);
    return DG_OK;
}
