/** Images to dots, where dark is ink: dithering, and reading and writing image files. */
#ifndef DOTGLASS_IMAGE_H
#define DOTGLASS_IMAGE_H

#include <dotglass/canvas.h>

DG_BEGIN_DECLS

/** The most pixels on one side of an image, and in all of it. */
#define DG_IMAGE_MAX_SIDE 65535
#define DG_IMAGE_MAX_PIXELS 200000000

/** How greys become dots. Each way keeps pure black and pure white as they are. */
typedef enum dg_dither {
    DG_DITHER_NONE = 0, /**< A plain threshold: for text, icons and line art. */
    DG_DITHER_ORDERED,  /**< An 8x8 Bayer pattern, which holds still in an animation. */
    DG_DITHER_FLOYD,    /**< Floyd-Steinberg error diffusion: for photos. */
    /** For an image of just two colours, a threshold, by default midway between them. For others,
     *  and in dg_dither_row(), DG_DITHER_FLOYD. */
    DG_DITHER_AUTO
} dg_dither;

/** For dg_dither_row(). Zeros give a threshold at mid grey. */
typedef struct dg_dither_config {
    uint16_t struct_size; /**< 0 or sizeof(dg_dither_config). */
    bool invert;          /**< Light is ink: every dot comes out the other way. */
    dg_dither dither;
    int threshold;   /**< 1 to 255; 0: 128. Darker greys are ink, or over half ink if dithered. */
    int16_t *errors; /**< For DG_DITHER_FLOYD: `width` numbers, kept from one row to the next. */
} dg_dither_config;

/** Turns row `y` of a picture, `width` greys from 0 (black) to 255 (white), into the
 *  (width + 7) / 8 bytes at `dots`, laid out as a canvas row. Give the rows in order: row 0 starts
 *  `errors` afresh. `config` may be NULL.
 *  @retval DG_ERR_ARG  A pointer is NULL, or a number is out of range. Nothing was written. */
DG_API dg_status dg_dither_row(uint8_t *dots, int y, const uint8_t *grey, int width,
                               const dg_dither_config *config);

/** How an image is placed in a frame of another size. The rest of the frame is blank. */
typedef enum dg_fit {
    DG_FIT_NONE = 0, /**< A dot for each pixel, from the top left, cropped. */
    DG_FIT_CONTAIN,  /**< Scaled up or down, by averaging areas, until it just fits; centred. */
    /** Like DG_FIT_CONTAIN, but an image of just two colours is scaled by a whole factor where one
     *  fits, so that a QR code's modules stay equal. */
    DG_FIT_AUTO
} dg_fit;

/** Which bit holds the leftmost dot, in an image that is a C array. */
typedef enum dg_array_order {
    /** As in XBM, with a warning unless the array is named NAME_bits. What dg_canvas_export() wrote
     *  is recognised. */
    DG_ARRAY_AUTO = 0,
    DG_ARRAY_LSB_FIRST, /**< Bit 0, as in XBM. */
    DG_ARRAY_MSB_FIRST  /**< The top bit, as Adafruit's drawBitmap() takes. */
} dg_array_order;

/** For opening an image. Zeros give its own size, with a threshold at mid grey. Transparency is
 *  laid over white, unless all that shows is near white: then the opaque part is the ink. */
typedef struct dg_image_config {
    uint16_t struct_size; /**< 0 or sizeof(dg_image_config). */
    bool invert;          /**< Light is ink. The frame around the image stays blank. */
    bool mask;            /**< Keep transparency as a mask instead of laying it over white. */
    int width, height;    /**< The frame, in dots. 0: as much as the placed image needs. */
    dg_fit fit;
    dg_dither dither;
    int threshold; /**< As in dg_dither_config. */
    /** The dot pitch across and down, in any one unit, so that DG_FIT_CONTAIN keeps circles round.
     *  0: square dots. An image of exactly the frame's size is never scaled. */
    int pitch_x, pitch_y;
    /* These need `struct_size`. */
    dg_array_order bit_order;
    bool auto_threshold; /**< Finds the threshold that best parts each frame's dark and light. */
    bool over_white;     /**< Lays even a white icon over white, where it vanishes. */
} dg_image_config;

/** Hosted. An open image: one frame, or those of a GIF or of images that follow each other. */
typedef struct dg_image dg_image;

/** Hosted. Opens the PNG, JPEG, GIF, BMP, PNM or XBM file at `path` ("-": standard input), whatever
 *  its extension. dg_image_next() does the reading. `config` may be NULL. Close it with
 *  dg_image_close(); `*image` is NULL after a failure.
 *  @retval DG_ERR_ARG  An option is out of range.
 *  @retval DG_ERR_NOT_FOUND, DG_ERR_IO, DG_ERR_MEMORY */
DG_API dg_status dg_image_open(dg_image **image, const char *path, const dg_image_config *config);

/** Hosted. Like dg_image_open(), for a file's `size` bytes, which must outlive the image. */
DG_API dg_status dg_image_open_memory(dg_image **image, const void *bytes, size_t size,
                                      const dg_image_config *config);

/** Decoded pixels in memory, a byte for each channel. 0 is black, or fully transparent. */
typedef struct dg_pixels {
    const uint8_t *bytes;
    int width, height;
    int channels;  /**< 1: grey. 2: grey, alpha. 3: red, green, blue. 4: those, then alpha. */
    size_t stride; /**< Bytes from row to row. 0: width * channels. */
} dg_pixels;

/** Hosted. Like dg_image_open(), for one frame of pixels, whose bytes must outlive the image. */
DG_API dg_status dg_image_open_pixels(dg_image **image, const dg_pixels *pixels,
                                      const dg_image_config *config);

/** Hosted. Reads the next frame, and waits for no input beyond it. `*frame` belongs to the image
 *  and is good until the next call. It is NULL after the last frame, with DG_OK, and after a
 *  failure, which is final. The first call gives a frame or fails.
 *  @retval DG_ERR_FORMAT       The file is empty, cut short, damaged or of another type.
 *  @retval DG_ERR_LIMIT        The image or its frame is too large.
 *  @retval DG_ERR_UNSUPPORTED  This build lacks libpng, libjpeg or giflib, and the file needs it.
 *  @retval DG_ERR_IO, DG_ERR_MEMORY */
DG_API dg_status dg_image_next(dg_image *image, const dg_canvas **frame);

/** Hosted. The latest frame's mask, of the same size and lifetime: set where the image is at least
 *  half opaque. The frame is blank elsewhere. NULL without a frame or the `mask` option. */
DG_API const dg_canvas *dg_image_mask(const dg_image *image);

/** Hosted. How long the file says to show the latest frame, in milliseconds. 0 if it does not. */
DG_API uint32_t dg_image_duration_ms(const dg_image *image);

/** Hosted. Frees an image and its frame. NULL is harmless. */
DG_API void dg_image_close(dg_image *image);

/** The kind of file to write. */
typedef enum dg_format {
    DG_FORMAT_AUTO = 0, /**< By extension, in any letter case. PNG for "-" and for memory. */
    DG_FORMAT_PNG,
    DG_FORMAT_PBM, /**< Binary: P4. */
    DG_FORMAT_XBM, /**< NAME_width, NAME_height and NAME_bits, for any program that takes XBM. */
    DG_FORMAT_C, /**< .c: defines `const dg_bitmap NAME`, for dg_blit(), with its dots in flash. */
    DG_FORMAT_C_HEADER /**< .h: the same, but static, to include where it is drawn. */
} dg_format;

/** Hosted. Saves a whole canvas in any dg_format, with set dots black. "-" is standard
 *  output. After any failure, a file that was at `path` is as it was.
 *  @retval DG_ERR_ARG          The extension is of no dg_format, or the canvas is a strip.
 *  @retval DG_ERR_UNSUPPORTED  PNG, in a build without libpng.
 *  @retval DG_ERR_IO, DG_ERR_MEMORY */
DG_API dg_status dg_canvas_save(const dg_canvas *canvas, const char *path, dg_format format);

/** Hosted. Like dg_canvas_save(), with the NAME for C source and XBM. NULL: from the file's name.
 *  @retval DG_ERR_ARG  Also if `name` is no C identifier, or a reserved one. */
DG_API dg_status dg_canvas_export(const dg_canvas *canvas, const char *path, dg_format format,
                                  const char *name);

DG_END_DECLS
#endif
