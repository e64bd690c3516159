#include "core/image/encode.h"
#include "core/image/png_guard.h"

#ifdef DG_HAVE_PNG
static void write_bytes(png_structp png, png_bytep bytes, size_t count)
{
    dg_output_write(png_get_io_ptr(png), bytes, count);
}

/* libpng's own would take the output for a FILE. */
static void flush_nothing(png_structp png)
{
    (void)png;
}

static void set_palette(png_structp png, png_infop info, const dg_raster *raster)
{
    png_color colors[PNG_MAX_PALETTE_LENGTH] = {{0}};
    png_byte alphas[PNG_MAX_PALETTE_LENGTH] = {0};
    int with_alpha = 0;
    for (int index = 0; index < raster->colors; index++) {
        const uint32_t color = raster->palette[index];
        colors[index] =
            (png_color){(png_byte)(color >> 16), (png_byte)(color >> 8), (png_byte)color};
        alphas[index] = (png_byte)(0xFF - (color >> 24));
        with_alpha = color >> 24 != 0 ? index + 1 : with_alpha;
    }
    png_set_PLTE(png, info, colors, raster->colors);
    if (with_alpha > 0) {
        png_set_tRNS(png, info, alphas, with_alpha, NULL);
    }
}

static void write_image(png_structp png, png_infop info, const dg_raster *raster, uint8_t *row)
{
    png_set_IHDR(png, info, (png_uint_32)raster->width, (png_uint_32)raster->height,
                 raster->palette ? 8 : 1,
                 raster->palette ? PNG_COLOR_TYPE_PALETTE : PNG_COLOR_TYPE_GRAY, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    if (raster->palette) {
        set_palette(png, info, raster);
    }
    png_write_info(png, info);
    if (!raster->palette) {
        png_set_invert_mono(png);
    }
    for (int y = 0; y < raster->height; y++) {
        dg_raster_draw_row(raster, y, row);
        png_write_row(png, row);
    }
    png_write_end(png, NULL);
}

static bool write_guarded(png_structp png, png_infop info, const dg_raster *raster, uint8_t *row)
{
    if (setjmp(png_jmpbuf(png)) != 0) {
        return false;
    }
    write_image(png, info, raster, row);
    return true;
}

dg_status dg_write_png(dg_output *output, const dg_raster *raster, uint8_t *row)
{
    dg_png_guard guard = {0};
    png_structp png = dg_png_create_writer(&guard);
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(png, output, write_bytes, flush_nothing);
    const bool written = info && write_guarded(png, info, raster, row);
    png_destroy_write_struct(&png, &info);
    return written ? DG_OK : DG_ERR_MEMORY;
}
#endif
