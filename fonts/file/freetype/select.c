/* A file may hold several faces, a face several sizes, and a variable one a range of weights.
 * This finds the one that the configuration asks for, or says what there is to choose from. */
#include "core/arithmetic.h"
#include "fonts/file/freetype/face.h"

#include <stdio.h>
#include <string.h>

#include FT_MULTIPLE_MASTERS_H
#include FT_TRUETYPE_TABLES_H

enum { USUAL_SIZE = 12, REGULAR = 400, BOLD = 700, MOST_FACES = 256, MOST_AXES = 64 };
enum { LIST_BYTES = 256, FIXED_ONE = 0x10000 };

static void add_to_list(char list[LIST_BYTES], int number)
{
    size_t length = strlen(list);
    (void)snprintf(list + length, LIST_BYTES - length, length ? ", %d" : "%d", number);
}

static dg_status open_face(dg_face *face, FT_Long index)
{
    if (face->ft) {
        FT_Done_Face(face->ft);
        face->ft = NULL;
    }
    FT_Error error = FT_New_Memory_Face(face->library, face->file.bytes, (FT_Long)face->file.size,
                                        index, &face->ft);
    if (FT_ERROR_BASE(error) == FT_Err_Unknown_File_Format && face->file.bytes[0] == 'M') {
        return DG_FAIL(DG_ERR_FORMAT,
                       "%s: a truncated FON font, or a Windows program with no fonts", face->name);
    }
    return dg_freetype_status(face->name, error, "the font");
}

static int strike_size(const FT_Bitmap_Size *strike)
{
    return strike->y_ppem > 0 ? (int)((strike->y_ppem + 32) / 64) : strike->height;
}

/* The index of the bitmaps of that size, or -1. Any will do for 0. */
static int find_strike(FT_Face ft, int size)
{
    for (int i = 0; i < ft->num_fixed_sizes; i++) {
        if (size == 0 || size == strike_size(&ft->available_sizes[i])) {
            return i;
        }
    }
    return -1;
}

static int weight_of(FT_Face ft)
{
    const TT_OS2 *os2 = FT_Get_Sfnt_Table(ft, FT_SFNT_OS2);
    if (os2 && os2->usWeightClass) {
        return os2->usWeightClass;
    }
    return ft->style_flags & FT_STYLE_FLAG_BOLD ? BOLD : REGULAR;
}

/* False if the face has no such weight, which adds those that it has to `weights`. */
static bool set_weight(const dg_face *face, char *weights)
{
    int weight = face->config.weight;
    FT_MM_Var *variable = NULL; /* Freed with the arena. */
    FT_Fixed places[MOST_AXES];
    if (FT_Get_MM_Var(face->ft, &variable) == 0 && variable->num_axis <= MOST_AXES &&
        FT_Get_Var_Design_Coordinates(face->ft, variable->num_axis, places) == 0) {
        for (FT_UInt i = 0; i < variable->num_axis; i++) {
            const FT_Var_Axis *axis = &variable->axis[i];
            if (axis->tag == FT_MAKE_TAG('w', 'g', 'h', 't')) {
                (void)snprintf(weights, LIST_BYTES, "%ld to %ld", axis->minimum / FIXED_ONE,
                               axis->maximum / FIXED_ONE);
                places[i] = (FT_Fixed)weight * FIXED_ONE;
                return places[i] >= axis->minimum && places[i] <= axis->maximum &&
                       FT_Set_Var_Design_Coordinates(face->ft, variable->num_axis, places) == 0;
            }
        }
    }
    add_to_list(weights, weight_of(face->ft));
    return weight == weight_of(face->ft);
}

/* Opens the first of the faces from `first` to `last` that has the weight and the size. */
static dg_status find_face(dg_face *face, FT_Long first, FT_Long last)
{
    const dg_font_config *config = &face->config;
    char weights[LIST_BYTES] = "";
    char sizes[LIST_BYTES] = "";
    for (FT_Long index = first; index <= last; index++) {
        dg_status status = index == 0 ? DG_OK : open_face(face, index);
        if (status != DG_OK) {
            return status;
        }
        FT_Face ft = face->ft;
        if (config->weight && !set_weight(face, weights)) {
            continue;
        }
        if (FT_IS_SCALABLE(ft) || find_strike(ft, config->size) >= 0) {
            return DG_OK;
        }
        for (int i = 0; i < ft->num_fixed_sizes; i++) {
            add_to_list(sizes, strike_size(&ft->available_sizes[i]));
        }
    }
    if (*sizes) {
        return DG_FAIL(DG_ERR_ARG, "%s: this bitmap font has no size %d; it has %s", face->name,
                       config->size, sizes);
    }
    if (*weights) {
        return DG_FAIL(DG_ERR_ARG, "%s: this font has no weight %d; it has %s", face->name,
                       config->weight, weights);
    }
    return DG_FAIL(DG_ERR_FORMAT, "%s: the font has neither outlines nor bitmaps", face->name);
}

static dg_status scale_outlines(dg_face *face)
{
    int size = face->config.size ? face->config.size : USUAL_SIZE;
    int design = dg_design_size(face->ft);
    if (design && face->config.design_size) {
        size = dg_max(design, face->config.size - face->config.size % design);
        face->config.hinting = DG_HINTING_NONE; /* Hints could only move dots that are right. */
    } else if (design && size % design && find_strike(face->ft, size) < 0) {
        DG_WARN("%s: this pixel font is designed for size %d and its multiples, and %d tears its "
                "strokes; give such a size, or ask for design_size (--design-size)",
                face->name, design, size);
    }
    FT_Error error = FT_Set_Pixel_Sizes(face->ft, 0, (FT_UInt)size);
    return dg_freetype_status(face->name, error, "the font");
}

dg_status dg_face_select(dg_face *face)
{
    dg_status status = open_face(face, 0);
    if (status != DG_OK) {
        return status;
    }
    FT_Long asked = face->config.face;
    FT_Long count = face->ft->num_faces;
    if (asked > 0 && (asked & DG_FONT_MAX_FACE) >= count) {
        return DG_FAIL(DG_ERR_ARG, "%s: there is no face %ld; the file has %ld, counted from 0",
                       face->name, asked, count);
    }
    status = find_face(face, asked, asked ? asked : dg_clamp((int)count, 1, MOST_FACES) - 1);
    if (status != DG_OK) {
        return status;
    }
    FT_Face ft = face->ft;
    /* Only a Unicode map is chosen for us. A symbol font lists a Macintosh one before its own. */
    if (!ft->charmap && FT_Select_Charmap(ft, FT_ENCODING_MS_SYMBOL) != 0 && ft->num_charmaps > 0) {
        FT_Set_Charmap(ft, ft->charmaps[0]);
    }
    if (FT_IS_SCALABLE(ft)) {
        return scale_outlines(face);
    }
    FT_Error error = FT_Select_Size(ft, find_strike(ft, face->config.size));
    return dg_freetype_status(face->name, error, "the font");
}
