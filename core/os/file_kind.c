#include "core/os/input.h"

#include <string.h>

#include "core/arithmetic.h"

#define SIGNATURE(offset, bytes, kind)                                                             \
    {                                                                                              \
        offset, sizeof(bytes) - 1, bytes, kind                                                     \
    }

static const struct {
    size_t offset, length;
    const char *bytes, *kind;
} signatures[] = {
    SIGNATURE(0, "\x89PNG", "a PNG image"),
    SIGNATURE(0, "\xFF\xD8\xFF", "a JPEG image"),
    SIGNATURE(0, "GIF8", "a GIF image"),
    SIGNATURE(8, "WEBP", "a WebP image"),
    SIGNATURE(4, "ftypavif", "an AVIF image"),
    SIGNATURE(4, "ftyphei", "a HEIC image"),
    SIGNATURE(4, "ftypmif1", "a HEIF image"),
    SIGNATURE(4, "ftyp", "an MP4 video"),
    SIGNATURE(4, "jP  ", "a JPEG 2000 image"),
    SIGNATURE(4, "JXL ", "a JPEG XL image"),
    SIGNATURE(0, "\xFF\x0A", "a JPEG XL image"),
    SIGNATURE(0, "II*\0", "a TIFF image"),
    SIGNATURE(0, "MM\0*", "a TIFF image"),
    SIGNATURE(0, "8BPS", "a Photoshop image"),
    SIGNATURE(0, "gimp xcf", "a GIMP image"),
    SIGNATURE(0, "qoif", "a QOI image"),
    SIGNATURE(0, "\0\0\1\0", "a Windows icon"),
    SIGNATURE(0, "/* XPM */", "an XPM image"),
    SIGNATURE(0, "#define", "an XBM image or C source"),
    SIGNATURE(0, "<svg", "an SVG image"),
    SIGNATURE(0, "<?xml", "an SVG image or other XML"),
    SIGNATURE(0, "<!DOCTYPE", "an HTML or XML page"),
    SIGNATURE(0, "<!doctype", "an HTML page"),
    SIGNATURE(0, "<html", "an HTML page"),
    SIGNATURE(0, "%PDF", "a PDF document"),
    SIGNATURE(0, "\0\1\0\0\0", "a TrueType font"),
    SIGNATURE(0, "OTTO", "an OpenType font"),
    SIGNATURE(0, "ttcf", "a TrueType font collection"),
    SIGNATURE(0, "wOFF", "a WOFF font"),
    SIGNATURE(0, "wOF2", "a WOFF2 font"),
    SIGNATURE(0, "STARTFONT", "a BDF font"),
    SIGNATURE(0, "\1fcp", "a PCF font"),
    SIGNATURE(0, "\x1F\x8B", "a gzip file"),
    SIGNATURE(0, "PK\3\4", "a ZIP archive"),
    SIGNATURE(0, "\177ELF", "a program or library"),
    SIGNATURE(0, "dotglass-trace ", "a bus trace"),
};

const char *dg_input_kind(dg_input *input)
{
    const uint8_t *start = NULL;
    size_t count = dg_input_peek(input, &start, 16);
    for (size_t i = 0; i < DG_COUNT(signatures); i++) {
        if (signatures[i].offset + signatures[i].length <= count &&
            memcmp(start + signatures[i].offset, signatures[i].bytes, signatures[i].length) == 0) {
            return signatures[i].kind;
        }
    }
    /* These two have signatures short enough to begin a sentence, so look further. */
    if (count >= 10 && memcmp(start, "BM", 2) == 0 && memcmp(start + 6, "\0\0\0\0", 4) == 0) {
        return "a BMP image";
    }
    if (count >= 3 && start[0] == 'P' && start[1] >= '1' && start[1] <= '7' &&
        (start[2] == '\n' || start[2] == '\r')) {
        return "a PNM image";
    }
    return NULL;
}
