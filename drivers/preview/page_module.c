#include "drivers/preview/page_module.h"

/* The one typical clock that a data sheet gives. A row may have a slower one, as its worst case. */
enum { TYPICAL_HZ = 215000 };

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
        chip->busy = (dg_busy){now_ns, now_ns};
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
    dg_status status = DG_OK;
    for (int i = 0; status == DG_OK && strobe->chips >> i; i++) {
        if (strobe->chips >> i & 1) {
            status = dg_busy_check(&module->chips[i].busy, module->panel, i, strobe);
        }
    }
    return status;
}

static uint64_t busy_ns(const dg_paged_module *module, uint64_t hz)
{
    return ((uint64_t)module->design->busy_clocks * 1000000000 + hz - 1) / hz;
}

static void become_busy(const dg_paged_module *module, dg_paged_chip *chip, const dg_strobe *strobe)
{
    uint32_t hz = module->panel->clock_hz;
    chip->busy = dg_busy_for(strobe, busy_ns(module, hz > TYPICAL_HZ ? hz : TYPICAL_HZ),
                             busy_ns(module, hz));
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
    dg_strobe own = *strobe;
    dg_status status = check_ready(module, strobe);
    for (int i = 0; status == DG_OK && strobe->chips >> i; i++) {
        dg_paged_chip *chip = &module->chips[i];
        if (!(strobe->chips >> i & 1)) {
            continue;
        }
        if (strobe->reg == DG_REGISTER_DATA) {
            dg_model_explain_ram(&own, "page %d, column %d", chip->page, chip->column);
            chip->ram[chip->page][chip->column] = strobe->byte;
            step_column(module, chip);
        } else if (!module->design->execute(chip, &own)) {
            return dg_fail(DG_ERR_PROTOCOL, "%.23s: %02Xh is an undefined instruction on the %.11s",
                           module->panel->name, strobe->byte, module->panel->controller);
        }
        own.explainer = NULL; /* Once is enough. */
        chip->was_on |= chip->on;
        become_busy(module, chip, strobe);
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
        strobe->byte = (uint8_t)((strobe->now_ns < chip->busy.slowest_ns ? 0x80 : 0) |
                                 (chip->counts_down ? 0 : module->design->counting_up_bit) |
                                 (chip->on ? 0 : 0x20));
        return DG_OK;
    }
    dg_status status = check_ready(module, strobe);
    if (status == DG_OK) {
        strobe->byte = chip->latch;
        chip->latch = chip->ram[chip->page][chip->column];
        step_column(module, chip);
        become_busy(module, chip, strobe);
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

void dg_paged_module_review(const void *state)
{
    const dg_paged_module *module = state;
    for (const dg_paged_chip *chip = module->chips; chip < module->chips + module->panel->chips;
         chip++) {
        dg_review_display_on(module->panel, chip->on, chip->was_on, module->design->display_on);
    }
}
