#include "core/arithmetic.h"
#include "fonts/file/freetype/face.h"

/* FT_Error_String() gives NULL in most builds, so the phrases come from the list of errors. */
static const char *cause_of(FT_Error error)
{
    static const struct {
        int code;
        const char *phrase;
    } causes[] = {
#undef FTERRORS_H_
#define FT_ERROR_START_LIST
#define FT_ERRORDEF(name, code, phrase) {code, phrase},
#define FT_ERROR_END_LIST
#include FT_ERRORS_H
    };
    for (size_t i = 0; i < DG_COUNT(causes); i++) {
        if (causes[i].code == FT_ERROR_BASE(error)) {
            return causes[i].phrase;
        }
    }
    return "unknown error";
}

dg_status dg_freetype_status(const char *name, FT_Error error, const char *part)
{
    if (FT_ERROR_BASE(error) == FT_Err_Unimplemented_Feature) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "%s: %s needs a feature that this FreeType lacks", name,
                       part);
    }
    return error ? DG_FAIL(DG_ERR_FORMAT, "%s: %s is damaged: %s", name, part, cause_of(error))
                 : DG_OK;
}
