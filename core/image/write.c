#include "core/image/write.h"

#include <stdlib.h>
#include <string.h>

#include "core/os/names.h"

static const char *name_of(const char *path)
{
    if (!path) {
        return "picture in memory";
    }
    return strcmp(path, "-") == 0 ? "standard output" : path;
}

dg_status dg_choose_format(const char *path, dg_format *format)
{
    if ((unsigned)*format > DG_FORMAT_PBM) {
        return DG_FAIL(DG_ERR_ARG, "format is %d, which is no dg_format", (int)*format);
    }
    if (*format == DG_FORMAT_AUTO) {
        const char *extension = !path || strcmp(path, "-") == 0 ? ".png" : strrchr(path, '.');
        if (extension && dg_same_name(extension, ".png")) {
            *format = DG_FORMAT_PNG;
        } else if (extension && dg_same_name(extension, ".pbm")) {
            *format = DG_FORMAT_PBM;
        } else {
            return DG_FAIL(DG_ERR_ARG, "%s: cannot write that type; end the name in .png or .pbm",
                           name_of(path));
        }
    }
#ifndef DG_HAVE_PNG
    if (*format == DG_FORMAT_PNG) {
        return DG_FAIL(DG_ERR_UNSUPPORTED,
                       "%s: this build has no libpng; save a .pbm, or build with DOTGLASS_PNG",
                       name_of(path));
    }
#endif
    return DG_OK;
}

static void write_pbm(dg_output *output, const dg_raster *raster, uint8_t *row)
{
    const size_t row_bytes = dg_raster_row_bytes(raster);
    dg_output_print(output, "P4\n%d %d\n", raster->width, raster->height);
    for (int y = 0; y < raster->height; y++) {
        memset(row, 0, row_bytes);
        raster->draw_row(raster, y, row);
        dg_output_write(output, row, row_bytes);
    }
}

static dg_status encode(dg_output *output, const dg_raster *raster, dg_format format)
{
    uint8_t *row = malloc(dg_raster_row_bytes(raster));
    dg_status status = row ? DG_OK : DG_ERR_MEMORY;
    if (row && format == DG_FORMAT_PBM) {
        write_pbm(output, raster, row);
    }
#ifdef DG_HAVE_PNG
    if (row && format == DG_FORMAT_PNG) {
        status = dg_write_png(output, raster, row);
    }
#endif
    free(row);
    return status;
}

dg_status dg_write_raster(const dg_raster *raster, dg_destination to, dg_format format)
{
    dg_output *output;
    const dg_status status =
        to.path ? dg_output_open(&output, to.path) : dg_output_open_memory(&output);
    if (status != DG_OK) {
        return status;
    }
    if (encode(output, raster, format) != DG_OK) {
        dg_output_discard(output);
        return DG_FAIL(DG_ERR_MEMORY, "%s: out of memory for writing it", name_of(to.path));
    }
    return to.path ? dg_output_finish(output) : dg_output_take(output, to.bytes, to.size);
}

static void draw_canvas_row(const dg_raster *raster, int y, uint8_t *row)
{
    const dg_canvas *canvas = raster->context;
    const int scale = raster->width / canvas->width;
    for (int x = 0; x < raster->width; x++) {
        if (dg_raster_dot(canvas, x / scale, y / scale)) {
            row[x / 8] |= (uint8_t)(0x80 >> (x % 8));
        }
    }
}

dg_raster dg_canvas_raster(const dg_canvas *canvas, int scale)
{
    return (dg_raster){.width = canvas->width * scale,
                       .height = canvas->height * scale,
                       .draw_row = draw_canvas_row,
                       .context = canvas};
}

dg_status dg_canvas_save(const dg_canvas *canvas, const char *path, dg_format format)
{
    if (!canvas || !canvas->dots || !path) {
        return DG_FAIL(DG_ERR_ARG, "cannot save a canvas: a pointer is NULL");
    }
    if (canvas->rows < canvas->height) {
        return DG_FAIL(DG_ERR_ARG, "%s: the canvas is a strip; save a preview of its display",
                       name_of(path));
    }
    const dg_status status = dg_choose_format(path, &format);
    if (status != DG_OK) {
        return status;
    }
    const dg_raster raster = dg_canvas_raster(canvas, 1);
    return dg_write_raster(&raster, (dg_destination){.path = path}, format);
}
