/* The driver with a canvas: its memory and its flush. */
#include "drivers/cells/pictures/pictures.h"
#include "drivers/chips/hd44780/link.h"

/* For each cell its dots, flags and nearest code; for each of one controller's, a shape and the
 * way to it. */
#define PICTURE_BYTES(cells, chip_cells)                                                           \
    (_Alignof(dg_pictures) - 1 + sizeof(dg_pictures) + (size_t)(cells) * (sizeof(dg_cell) + 2) +   \
     (size_t)(chip_cells) * (sizeof(dg_shape) + 1))

#define COVERS(across, down, chips)                                                                \
    (DG_HD44780_TEXT_STATE_BYTES(across, down) +                                                   \
         PICTURE_BYTES((across) * (down), (across) * (down) / (chips)) <=                          \
     DG_HD44780_STATE_BYTES(across, down))

_Static_assert(COVERS(1, 1, 1) && COVERS(20, 4, 1) && COVERS(21, 4, 2) && COVERS(40, 4, 2),
               "the public macro must cover the state");
_Static_assert(DG_HD44780_STATE_BYTES(40, 4) <= sizeof(dg_hd44780_state),
               "dg_hd44780_state must serve every module");

static size_t state_bytes(const dg_panel *panel)
{
    return dg_cells_state_bytes(panel) +
           PICTURE_BYTES(panel->columns * panel->rows, chip_cells(panel));
}

dg_pictures *dg_pictures_of(const dg_device *device)
{
    const dg_cells *cells = device->state;
    uint8_t *end = cells->chips[device->panel->chips - 1].shown + chip_cells(device->panel);
    return (dg_pictures *)(void *)(end + (-(uintptr_t)end & (_Alignof(dg_pictures) - 1)));
}

/* The arrays of words come first, which keeps them aligned. */
static void lay_out(dg_device *device)
{
    const dg_panel *panel = device->panel;
    size_t count = (size_t)chip_cells(panel);
    dg_pictures *pictures = dg_pictures_of(device);
    dg_cell *dots = (dg_cell *)(void *)(pictures + 1);
    pictures->cells = device->state;
    pictures->problem.shapes = (dg_shape *)(void *)(dots + panel->chips * count);
    pictures->shape_of_cell = (uint8_t *)(pictures->problem.shapes + count);
    for (size_t index = 0; index < panel->chips; index++) {
        uint8_t *bytes = pictures->shape_of_cell + count + 2 * count * index;
        pictures->chips[index] = (dg_picture_chip){.ram = &pictures->cells->chips[index],
                                                   .dots = dots + count * index,
                                                   .flags = bytes,
                                                   .nearest = bytes + count};
    }
}

static dg_status check(const dg_panel *panel)
{
    if (panel->rom && !panel->rom->rows) {
        return DG_FAIL(DG_ERR_ARG,
                       "character panel %.24s: its ROM has no dots, so it serves only "
                       "dg_driver_hd44780_text",
                       panel->name);
    }
    return dg_hd44780_check(panel);
}

static dg_status start(dg_device *device, bool cold)
{
    const bool reads = device->bus->flags & DG_BUS_READS;
    if (cold) {
        dg_cells_begin(device, &dg_canvas_layer);
        lay_out(device);
        if (reads) {
            ((dg_cells *)device->state)->await = dg_hd44780_await;
        }
    }
    dg_status status = dg_hd44780_start(device, cold);
    return status == DG_OK && cold && reads ? dg_hd44780_check_presence(device) : status;
}

void dg_pictures_remap(dg_pictures *pictures, const dg_panel *panel)
{
    for (dg_picture_chip *chip = pictures->chips; chip < pictures->chips + panel->chips; chip++) {
        for (int cell = 0; cell < chip->ram->count; cell++) {
            chip->flags[cell] |= CELL_CHANGED;
        }
        chip->changed = true;
    }
}

/* A slot serves the whole glass, so nothing can be sent before every strip has been seen. */
static dg_status send(dg_device *device, const dg_frame *frame)
{
    dg_pictures_capture(dg_pictures_of(device), device->panel, frame);
    return DG_OK;
}

static dg_status finish(dg_device *device, bool whole)
{
    (void)whole;
    const dg_panel *panel = device->panel;
    dg_pictures *pictures = dg_pictures_of(device);
    if (pictures->letters != pictures->cells->letters) {
        pictures->letters = pictures->cells->letters;
        dg_pictures_remap(pictures, panel);
    }
    device->report.wrong_dots = 0;
    for (int index = 0; index < panel->chips; index++) {
        dg_pictures_map(pictures, panel, &pictures->chips[index]);
        device->report.wrong_dots += pictures->chips[index].wrong_dots;
    }
    return dg_cells_send(device);
}

static const dg_driver_extension extension = {
    .struct_size = sizeof extension, .describe = dg_hd44780_describe, .state_bytes = state_bytes};

const dg_driver dg_driver_hd44780 = {
    .struct_size = sizeof(dg_driver),
    .abi_version = DG_ABI_VERSION,
    .state_size = sizeof(dg_hd44780_state),
    .controller = "hd44780",
    .check = check,
    .start = start,
    .send = send,
    .finish = finish,
    .show = dg_hd44780_show,
    .read = dg_hd44780_read,
    .extension = &extension,
};
