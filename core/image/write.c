#include "core/image/write.h"

#include <stdlib.h>
#include <string.h>

#include "core/arithmetic.h"
#include "core/image/encode.h"
#include "core/os/names.h"
#include "core/os/symbol.h"

static const char *name_of(const char *path)
{
    if (!path) {
        return "picture in memory";
    }
    return strcmp(path, "-") == 0 ? "standard output" : path;
}

static dg_format format_by_extension(const char *path)
{
    static const char *const extensions[] = {[DG_FORMAT_PNG] = ".png",
                                             [DG_FORMAT_PBM] = ".pbm",
                                             [DG_FORMAT_XBM] = ".xbm",
                                             [DG_FORMAT_C] = ".c",
                                             [DG_FORMAT_C_HEADER] = ".h"};
    const char *extension = !path || strcmp(path, "-") == 0 ? ".png" : strrchr(path, '.');
    for (size_t format = DG_FORMAT_PNG; extension && format < DG_COUNT(extensions); format++) {
        if (dg_same_name(extension, extensions[format])) {
            return (dg_format)format;
        }
    }
    return DG_FORMAT_AUTO;
}

dg_status dg_choose_format(const char *path, dg_format *format)
{
    if ((unsigned)*format > DG_FORMAT_C_HEADER) {
        return DG_FAIL(DG_ERR_ARG, "format is %d, which is no dg_format", (int)*format);
    }
    *format = *format == DG_FORMAT_AUTO ? format_by_extension(path) : *format;
    const char *extension = path ? strrchr(path, '.') : NULL;
    if (*format == DG_FORMAT_AUTO && extension && dg_same_name(extension, ".gif")) {
        return DG_FAIL(DG_ERR_ARG,
                       "%s: a GIF is recorded frame by frame, so open the display with the record "
                       "option; or save a .png or .pbm",
                       path);
    }
    if (*format == DG_FORMAT_AUTO) {
        return DG_FAIL(DG_ERR_ARG,
                       "%s: cannot write that type; end the name in .png or .pbm, or in .c, .h or "
                       ".xbm for source",
                       name_of(path));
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
    dg_output_print(output, "P4\n%d %d\n", raster->width, raster->height);
    for (int y = 0; y < raster->height; y++) {
        dg_raster_draw_row(raster, y, row);
        dg_output_write(output, row, dg_raster_row_bytes(raster));
    }
}

static dg_status encode(dg_output *output, const dg_raster *raster, dg_format format,
                        const char *name)
{
    uint8_t *row = malloc(dg_raster_row_bytes(raster));
    if (!row) {
        return DG_ERR_MEMORY;
    }
    dg_status status = DG_OK;
    if (format == DG_FORMAT_PNG) {
#ifdef DG_HAVE_PNG
        status = dg_write_png(output, raster, row);
#endif
    } else if (format == DG_FORMAT_PBM) {
        write_pbm(output, raster, row);
    } else {
        dg_write_source(output, raster, row, format, name);
    }
    free(row);
    return status;
}

dg_status dg_write_raster(const dg_raster *raster, dg_destination to, dg_format format)
{
    char name_from_path[DG_SYMBOL_BYTES];
    dg_symbol_from_path(name_from_path, to.path ? to.path : "", "image");
    dg_output *output;
    dg_status status = to.name ? dg_symbol_check(to.name) : DG_OK;
    if (status == DG_OK) {
        status = to.path ? dg_output_open(&output, to.path) : dg_output_open_memory(&output);
    }
    if (status != DG_OK) {
        return status;
    }
    if (encode(output, raster, format, to.name ? to.name : name_from_path) != DG_OK) {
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

dg_status dg_canvas_export(const dg_canvas *canvas, const char *path, dg_format format,
                           const char *name)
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
    return dg_write_raster(&raster, (dg_destination){.path = path, .name = name}, format);
}

dg_status dg_canvas_save(const dg_canvas *canvas, const char *path, dg_format format)
{
    return dg_canvas_export(canvas, path, format, NULL);
}
