#include "core/image/refuse.h"

#include <string.h>

#define FORMATS "PNG, JPEG, GIF, BMP, PNM or XBM"

static bool sees_svg(dg_input *input, const char *kind)
{
    const uint8_t *bytes;
    const size_t count = dg_input_peek(input, &bytes, DG_INPUT_PEEK_MAX);
    return (kind && strstr(kind, "SVG")) ||
           (count > 0 && bytes[0] == '<' && memmem(bytes, count, "<svg", strlen("<svg")));
}

static bool sees_c_array(dg_input *input)
{
    const uint8_t *bytes;
    const size_t count = dg_input_peek(input, &bytes, DG_INPUT_PEEK_MAX);
    const uint8_t *brace = count > 0 ? memchr(bytes, '{', count) : NULL;
    return brace && memchr(bytes, ']', (size_t)(brace - bytes)) &&
           memchr(bytes, '=', (size_t)(brace - bytes));
}

/* The name as it can be pasted into a shell, or else a stand-in. */
static const char *shell_word(const char *name)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_./-";
    return name[0] != '-' && name[strspn(name, plain)] == '\0' ? name : "FILE";
}

dg_status dg_refuse_image(dg_input *input, const char *kind, uint64_t frames_read)
{
    const char *name = dg_input_name(input);
    const uint8_t *bytes;
    if ((!kind || frames_read > 0) && sees_c_array(input)) {
        return DG_FAIL(DG_ERR_FORMAT,
                       "%s: a C array has no size; put '#define NAME_width W' and '#define "
                       "NAME_height H' above each picture, and leave out other arrays",
                       name);
    }
    if (frames_read > 0) {
        return DG_FAIL(DG_ERR_FORMAT,
                       "%s: image %llu is followed by data that is no image; check the size in "
                       "its header",
                       name, (unsigned long long)frames_read);
    }
    if (sees_svg(input, kind)) {
        return DG_FAIL(DG_ERR_FORMAT,
                       "%s: this is %s; convert it to PNG first: rsvg-convert %s -o image.png",
                       name, kind && strstr(kind, "SVG") ? kind : "an SVG image", shell_word(name));
    }
    if (kind && strstr(kind, "BMP")) {
        return DG_FAIL(DG_ERR_FORMAT, "%s: damaged BMP image: its header is cut short or unknown",
                       name);
    }
    if (kind && (strstr(kind, "image") || strstr(kind, "icon"))) {
        return DG_FAIL(DG_ERR_FORMAT,
                       "%s: this is %s; convert it to PNG first, as with ImageMagick: convert %s "
                       "image.png",
                       name, kind, shell_word(name));
    }
    if (kind) {
        return DG_FAIL(DG_ERR_FORMAT, "%s: this is %s, not a " FORMATS " image", name, kind);
    }
    return DG_FAIL(DG_ERR_FORMAT, "%s: %s", name,
                   dg_input_peek(input, &bytes, 1) == 0
                       ? "the file is empty, or holds only comments"
                       : "not a " FORMATS " image");
}
