/** Hosted. A plugin adds a controller: its driver, its model and its panels. */
#ifndef DOTGLASS_PLUGIN_H
#define DOTGLASS_PLUGIN_H

#include <dotglass/driver.h>
#include <dotglass/model.h>

DG_BEGIN_DECLS

/** A shared object exports one of these as `dg_plugin_entry`. Fields are only appended. */
typedef struct dg_plugin {
    uint16_t struct_size;      /**< sizeof(dg_plugin). */
    uint16_t abi_version;      /**< DG_ABI_VERSION. */
    const dg_driver *driver;   /**< Required. */
    const dg_model_ops *model; /**< NULL: its panels have no preview. */
    const dg_panel_sheet *sheets;
    size_t sheet_count;
    /** Optional. Makes the row for a lower-case name that is not among `sheets`, such as
     *  "sed1330-160x80", and may point `*sheet` at its family's. DG_ERR_NOT_FOUND: not ours. */
    dg_status (*make_panel)(struct dg_panel *panel, const char *name, const dg_panel_sheet **sheet);
} dg_plugin;

/** Adds a plugin that is linked into the program. It must live as long as the process.
 *  Adding one twice is harmless. Safe from any thread. It wins over what is built in or on the
 *  search path: its panels replace those of the same names, and its driver replaces the one for the
 *  same controller, with all of that one's panels.
 *  @retval DG_ERR_VERSION  It was built for another ABI.
 *  @retval DG_ERR_ARG      It is incomplete, or one added earlier has its controller or the name
 *                          of one of its panels.
 *  @retval DG_ERR_LIMIT    60 plugins were added already. */
DG_API dg_status dg_plugin_register(const dg_plugin *plugin);

/** Loads the shared object at `path` for good, and registers it. This runs the file's code.
 *  Plugins in the folders of DOTGLASS_PLUGIN_PATH and in the installed plugin folder need no call.
 *  Fails like dg_plugin_register(), or with DG_ERR_NOT_FOUND or DG_ERR_FORMAT (no plugin). */
DG_API dg_status dg_plugin_load(const char *path);

DG_END_DECLS
#endif
