#include "bare_chip.h"

#include <stdlib.h>
#include <string.h>

dg_abilities bare_abilities = {.least_budget = 32, .planned = true};

static const bare_shape shapes[BARE_SHAPES] = {
    [WIDE_PAGES] =
        {132,
         64,
         {.layout = dg_bytes_are_columns, .seek_cost = 2, .line_seek_cost = 3, .ring_rows = 64}},
    [SHORT_GLASS] =
        {72,
         40,
         {.layout = dg_bytes_are_columns, .seek_cost = 2, .line_seek_cost = 3, .ring_rows = 64}},
    [ODD_PAGES] = {85, 45, {.layout = dg_bytes_are_columns, .seek_cost = 1, .line_seek_cost = 2}},
    [RUNNING_ROWS] =
        {533,
         40,
         {.layout = dg_bytes_are_rows, .seek_cost = 5, .line_seek_cost = 5, .runs_on = true}},
    [FOLDED_WORDS] = {128,
                      64,
                      {.layout = dg_bytes_are_rows,
                       .seek_cost = 2,
                       .line_seek_cost = 2,
                       .word_bytes = 2,
                       .fold_rows = 32}},
    [WHOLE_LINES] =
        {144, 24, {.layout = dg_bytes_are_rows, .line_seek_cost = 4, .word_bytes = DG_WHOLE_LINE}},
};

static bare_chip *chip_of(const dg_device *device)
{
    return (bare_chip *)device->bus;
}

static dg_status write_ram(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                           size_t count)
{
    (void)chips;
    bare_chip *bare = (bare_chip *)bus;
    for (size_t i = 0; to == DG_REGISTER_DATA && i < count; i++) {
        if (bare->chip.runs_on && bare->column == bare->columns) {
            bare->line++;
            bare->column = 0;
        }
        if (bare->column >= bare->columns) {
            return DG_ERR_PROTOCOL;
        }
        bare->ram[bare->line][bare->column++] = bytes[i];
    }
    return DG_OK;
}

static dg_status pass_time(dg_bus *bus, uint32_t ns)
{
    (void)bus, (void)ns;
    return DG_OK;
}

static void spend(dg_device *device, size_t writes)
{
    static const uint8_t instructions[8];
    dg_device_write(device, 1, DG_REGISTER_CONTROL, instructions, writes);
}

static void write_run(dg_device *device, const dg_run *run)
{
    bare_chip *bare = chip_of(device);
    int word = bare->chip.word_bytes ? bare->chip.word_bytes : 1, end = run->column + run->count;
    if (run->count < 1 || run->count > 64 || run->column % word ||
        (end % word && end != bare->columns)) {
        cr_assert_fail("a run of %d bytes at column %d", run->count, run->column);
    }
    if (run->seek) {
        spend(device, run->seek == DG_SEEK_LINE ? bare->chip.line_seek_cost : bare->chip.seek_cost);
        bare->line = run->seek == DG_SEEK_LINE ? run->line : bare->line;
        bare->column = run->column;
        bare->seeks++;
    }
    dg_device_write(device, 1, DG_REGISTER_DATA, run->bytes, (size_t)run->count);
}

static void send_start_line(dg_device *device)
{
    spend(device, 1);
    chip_of(device)->start_line = chip_of(device)->state.start_line;
}

static dg_status send(dg_device *device, const dg_frame *frame)
{
    const dg_chip *chip = &chip_of(device)->chip;
    return chip->ring_rows || chip->runs_on ? dg_planner_scroll(device, chip, frame)
                                            : dg_planner_send(device, chip, frame);
}

static dg_status show(dg_device *device)
{
    bare_chip *bare = chip_of(device);
    bare->told = *dg_device_settings(device);
    bare->told.contrast = dg_device_contrast(device);
    bare->on = device->on;
    return DG_OK;
}

static dg_status start(dg_device *device, bool cold)
{
    send_start_line(device);
    (void)show(device);
    return cold ? send(device, NULL) : DG_OK;
}

static void describe(const dg_panel *panel, dg_abilities *abilities)
{
    (void)panel;
    *abilities = bare_abilities;
}

void bare_open(bare_chip *bare, int shape, int memory, bool strip)
{
    static const dg_bus_ops ops = {sizeof ops, .write = write_ram, .wait = pass_time};
    static const dg_driver_extension extension = {sizeof extension, .describe = describe};
    static const dg_driver driver = {
        sizeof driver, DG_ABI_VERSION, sizeof(dg_planner_state), "bare", .start = start,
        .send = send,  .show = show,   .extension = &extension,
    };
    int width = shapes[shape].width, height = shapes[shape].height;
    *bare = (bare_chip){
        .bus.ops = &ops, .chip = shapes[shape].chip, .seed = (uint32_t)(1 + shape + 7 * memory)};
    bare->chip.struct_size = sizeof(dg_chip);
    bare->chip.write = write_run;
    bare->chip.send_start_line = send_start_line;
    bare->panel = (dg_panel){.width = (uint16_t)width,
                             .height = (uint16_t)height,
                             .chips = 1,
                             .controller = "bare",
                             .setup.contrast = 9};
    bare->columns = bare->chip.layout == dg_bytes_are_columns
                        ? width
                        : (width + 7) / 8 * (bare->chip.fold_rows ? 2 : 1);
    memset(bare->ram, 0xA5, sizeof bare->ram);

    size_t size = strip ? DG_TURNED_BYTES(width, 8) : DG_TURNED_BYTES(width, height);
    bare->config = (dg_display_config){
        .panel = &bare->panel,
        .driver = &driver,
        .bus = &bare->bus,
        .dots = malloc(size),
        .dots_size = size,
        .state = &bare->state,
        .state_size = sizeof bare->state,
        .shadow = memory == BARE_SHADOW ? malloc(DG_CANVAS_BYTES(width, height)) : NULL,
        .shadow_size = DG_CANVAS_BYTES(width, height),
        .turn_buffer = malloc(size),
    };
    CHECK_OK(dg_display_init(&bare->display, &bare->config));
    if (memory == BARE_CHECKSUMS) {
        bare->checksums = calloc(1, DG_CHECKSUM_BYTES(width, height));
        CHECK_OK(dg_display_use_checksums(&bare->display, bare->checksums,
                                          DG_CHECKSUM_BYTES(width, height)));
    }
    CHECK_OK(dg_canvas_new(&bare->scene, width, height));
}

void bare_close(bare_chip *bare)
{
    free(bare->config.dots);
    free(bare->config.shadow);
    free(bare->config.turn_buffer);
    free(bare->checksums);
    dg_canvas_free(bare->scene);
}

void bare_copy_scene(dg_canvas *canvas, void *scene)
{
    dg_bitmap dots = dg_canvas_bitmap(scene);
    dg_blit(canvas, 0, 0, &dots, DG_BLIT_COPY);
}

int bare_writes(const bare_chip *bare)
{
    const dg_flush_report *report = dg_display_report(&bare->display);
    return (int)(report->commands + report->data);
}

int bare_paint(bare_chip *bare)
{
    CHECK_OK(dg_display_paint(&bare->display, bare_copy_scene, bare->scene));
    return bare_writes(bare);
}

bool bare_dot(const bare_chip *bare, int x, int y)
{
    const dg_chip *chip = &bare->chip;
    int row = (y + bare->start_line) % (chip->ring_rows ? chip->ring_rows : bare->panel.height);
    if (chip->layout == dg_bytes_are_columns) {
        return bare->ram[row / 8][x] >> row % 8 & 1;
    }
    if (chip->fold_rows && row >= chip->fold_rows) {
        row -= chip->fold_rows;
        x += bare->panel.width;
    }
    return bare->ram[row][x / 8] << x % 8 & 0x80;
}

int bare_wrong_dots(const bare_chip *bare)
{
    int wrong = 0;
    for (int y = 0; y < bare->panel.height; y++) {
        for (int x = 0; x < bare->panel.width; x++) {
            wrong += bare_dot(bare, x, y) != test_dot(bare->scene, x, y);
        }
    }
    return wrong;
}

void bare_noise(bare_chip *bare, dg_rect area)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            dg_draw_dot(bare->scene, x, y, (dg_ink)test_random(&bare->seed, 2));
        }
    }
}
