#include <dotglass/plugin.h>

DG_API const dg_plugin dg_plugin_entry = {.struct_size = sizeof(dg_plugin), .abi_version = 99};
