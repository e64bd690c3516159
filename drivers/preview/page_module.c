#include "drivers/preview/page_module.h"

#include <inttypes.h>

void dg_paged_module_reset(void *state, uint64_t now_ns)
{
    dg_paged_module *module = state;
    const dg_paged_design *design = module->design;
    for (dg_paged_chip *chip = module->chips; chip < module->chips + module->panel->chips; chip++) {
        uint8_t junk[4];
        dg_model_junk(junk, sizeof junk, &module->seed);
        dg_model_junk(chip->ram, sizeof chip->ram, &module->seed);
        chip->page = (uint8_t)(junk[0] % design->pages);
        chip->column = (uint8_t)(junk[1] % design->columns);
        chip->start_line = design->reset_zeroes_start ? 0 : (uint8_t)(junk[2] % design->pages * 8);
        chip->latch = junk[3];
        chip->on = false;
        chip->counts_down = false;
        chip->ready_ns = now_ns;
    }
}

void dg_paged_module_power_on(dg_paged_module *module, const dg_paged_design *design,
                              const dg_panel *panel, uint32_t seed)
{
    module->design = design;
    module->panel = panel;
    module->seed = seed;
    dg_paged_module_reset(module, 0);
}

static dg_status check_ready(const dg_paged_module *module, const dg_strobe *strobe)
{
    for (int i = 0; strobe->chips >> i; i++) {
        if (strobe->chips >> i & 1 && strobe->now_ns < module->chips[i].ready_ns) {
            return dg_fail(DG_ERR_PROTOCOL,
                           "%.23s: chip %d is busy for another %" PRIu64
                           " ns and would drop the access; wait longer or poll its status",
                           module->panel->name, i, module->chips[i].ready_ns - strobe->now_ns);
        }
    }
    return DG_OK;
}

static void become_busy(const dg_paged_module *module, dg_paged_chip *chip, uint64_t now_ns)
{
    uint64_t hz = module->panel->clock_hz;
    uint64_t busy_ns = ((uint64_t)module->design->busy_clocks * 1000000000 + hz - 1) / hz;
    chip->ready_ns = now_ns > UINT64_MAX - busy_ns ? UINT64_MAX : now_ns + busy_ns;
}

/* The page never advances. */
static void step_column(const dg_paged_module *module, dg_paged_chip *chip)
{
    int columns = module->design->columns;
    chip->column = (uint8_t)((chip->column + (chip->counts_down ? columns - 1 : 1)) % columns);
}

dg_status dg_paged_module_write(void *state, const dg_strobe *strobe)
{
    dg_paged_module *module = state;
    dg_status status = check_ready(module, strobe);
    for (int i = 0; status == DG_OK && strobe->chips >> i; i++) {
        dg_paged_chip *chip = &module->chips[i];
        if (!(strobe->chips >> i & 1)) {
            continue;
        }
        if (strobe->reg == DG_REGISTER_DATA) {
            chip->ram[chip->page][chip->column] = strobe->byte;
            step_column(module, chip);
        } else if (!module->design->execute(chip, strobe->byte)) {
            return dg_fail(DG_ERR_PROTOCOL, "%.23s: %02Xh is an undefined instruction on the %.11s",
                           module->panel->name, strobe->byte, module->panel->controller);
        }
        become_busy(module, chip, strobe->now_ns);
    }
    return status;
}

dg_status dg_paged_module_read(void *state, dg_strobe *strobe)
{
    dg_paged_module *module = state;
    dg_paged_chip *chip = module->chips;
    for (unsigned mask = strobe->chips; mask > 1; mask >>= 1) {
        chip++;
    }
    if (strobe->reg == DG_REGISTER_CONTROL) {
        /* The reset bit is set only during the pulse, when a bus makes no access. */
        strobe->byte = (uint8_t)((strobe->now_ns < chip->ready_ns ? 0x80 : 0) |
                                 (chip->counts_down ? 0 : module->design->counting_up_bit) |
                                 (chip->on ? 0 : 0x20));
        return DG_OK;
    }
    dg_status status = check_ready(module, strobe);
    if (status == DG_OK) {
        strobe->byte = chip->latch;
        chip->latch = chip->ram[chip->page][chip->column];
        step_column(module, chip);
        become_busy(module, chip, strobe->now_ns);
    }
    return status;
}

static void render_tile(const dg_paged_module *module, const dg_tile *tile, dg_canvas *glass)
{
    const dg_paged_chip *chip = &module->chips[tile->chip];
    int width = module->panel->tile_width, height = module->panel->tile_height;
    for (int down = 0; chip->on && down < height && tile->y + down < glass->height; down++) {
        int scan_row =
            tile->first_line + (tile->flags & DG_TILE_MIRROR_Y ? height - 1 - down : down);
        int line = (chip->start_line + scan_row) % (8 * module->design->pages);
        const uint8_t *page = chip->ram[line / 8];
        uint8_t *row = glass->dots + (tile->y + down) * glass->stride;
        int right = tile->x + width < glass->width ? tile->x + width : glass->width;
        for (int x = tile->x; x < right; x++) {
            int column = tile->flags & DG_TILE_MIRROR_X ? tile->x + width - 1 - x : x - tile->x;
            row[x >> 3] |= (uint8_t)((page[column] >> (line & 7) & 1) << (7 - (x & 7)));
        }
    }
}

void dg_paged_module_render(const void *state, uint32_t at_ms, dg_canvas *glass)
{
    (void)at_ms;
    const dg_paged_module *module = state;
    for (int i = 0; i < module->panel->tile_count; i++) {
        render_tile(module, &module->panel->tiles[i], glass);
    }
}
