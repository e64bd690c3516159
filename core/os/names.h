/* Looking up and suggesting the names that users type. */
#ifndef DG_CORE_NAMES_H
#define DG_CORE_NAMES_H

#include <dotglass/status.h>

/* ASCII letters only, whatever the locale. */
char dg_lower(char letter);

/* Equal but for ASCII letter case, whatever the locale. */
bool dg_same_name(const char *one, const char *other);

/* Fails with DG_ERR_NOT_FOUND: "unknown KIND 'NAME'; did you mean A or B?", or with the known names
 * when none is near. `name_at` gives them from index 0, then NULL. */
dg_status dg_fail_unknown(const char *kind, const char *name,
                          const char *(*name_at)(size_t index, const void *context),
                          const void *context);

#endif
