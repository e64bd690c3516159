/* A picture as C source: a dg_bitmap, or plain XBM. */
#include "core/image/encode.h"

enum { BYTES_PER_LINE = 16 };

static unsigned mirrored(unsigned byte)
{
    unsigned result = 0;
    for (int bit = 0; bit < 8; bit++) {
        result = result << 1 | (byte >> bit & 1);
    }
    return result;
}

/* Each row starts a line, so that a small icon can be made out. */
static void write_array(dg_output *output, const dg_raster *raster, uint8_t *row, bool lsb_first)
{
    const char *comma = "";
    for (int y = 0; y < raster->height; y++) {
        dg_raster_draw_row(raster, y, row);
        for (size_t i = 0; i < dg_raster_row_bytes(raster); i++, comma = ",") {
            dg_output_print(output, "%s%s0x%02x", comma, i % BYTES_PER_LINE == 0 ? "\n    " : " ",
                            lsb_first ? mirrored(row[i]) : row[i]);
        }
    }
    dg_output_print(output, "\n};\n");
}

static void write_size(dg_output *output, const dg_raster *raster, const char *name)
{
    dg_output_print(output, "#define %s_width %d\n#define %s_height %d\n", name, raster->width,
                    name, raster->height);
}

/* Readers of XBM match this declaration word for word, so it cannot be const. */
static void write_xbm(dg_output *output, const dg_raster *raster, uint8_t *row, const char *name)
{
    write_size(output, raster, name);
    dg_output_print(output, "static unsigned char %s_bits[] = {", name);
    write_array(output, raster, row, true);
}

static void write_bitmap(dg_output *output, const dg_raster *raster, uint8_t *row, bool header,
                         const char *name)
{
    dg_output_print(
        output, "/* Made by dotglass. Draw it with dg_blit(canvas, x, y, &%s, DG_BLIT_COPY). */\n",
        name);
    if (header) {
        dg_output_print(output, "#ifndef DG_BITMAP_%s_H\n#define DG_BITMAP_%s_H\n", name, name);
    }
    dg_output_print(output, "#include <dotglass/draw.h>\n\n");
    write_size(output, raster, name);
    dg_output_print(output, "\nstatic const DG_FLASH uint8_t %s_dots[] DG_PROGMEM = {", name);
    write_array(output, raster, row, false);
    if (header) {
        dg_output_print(output, "\nstatic ");
    } else {
        dg_output_print(output, "\nDG_BEGIN_DECLS\nextern const dg_bitmap %s;\nDG_END_DECLS\n",
                        name);
    }
    dg_output_print(output, "const dg_bitmap %s = DG_BITMAP(%s_dots, %s_width, %s_height);\n%s",
                    name, name, name, name, header ? "\n#endif\n" : "");
}

void dg_write_source(dg_output *output, const dg_raster *raster, uint8_t *row, dg_format format,
                     const char *name)
{
    if (format == DG_FORMAT_XBM) {
        write_xbm(output, raster, row, name);
    } else {
        write_bitmap(output, raster, row, format == DG_FORMAT_C_HEADER, name);
    }
}
