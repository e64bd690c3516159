/* Plugins as shared objects, by path or from the search path. */
#include "drivers/registry/plugin_loader.h"

#include "core/os/input.h"
#include "drivers/registry/plugin_table.h"

#include <dirent.h>
#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* The loader maps a file on trust and would crash past the end of one cut short. The section
 * headers come last, so the file is whole if they are in it. */
static dg_status check_shared_object(const char *path)
{
    dg_input *input = NULL;
    dg_status status = dg_input_open(&input, path);
    if (status != DG_OK) {
        return status;
    }
    const char *kind = dg_input_kind(input);
    ElfW(Ehdr) header = {0};
    size_t count = dg_input_read(input, &header, sizeof header);
    status = dg_input_status(input);
    dg_input_close(input);
    if (status != DG_OK) {
        return status;
    }
    if (memcmp(header.e_ident, ELFMAG, SELFMAG) != 0) {
        return DG_FAIL(DG_ERR_FORMAT, "%s: not a dotglass plugin: it is %s", path,
                       kind ? kind : "no shared object");
    }
    struct stat file;
    bool our_class = header.e_ident[EI_CLASS] == (sizeof(void *) == 8 ? ELFCLASS64 : ELFCLASS32);
    uint64_t end = header.e_shoff + (uint64_t)header.e_shnum * header.e_shentsize;
    if (count < sizeof header ||
        (our_class && stat(path, &file) == 0 && end > (uint64_t)file.st_size)) {
        return DG_FAIL(DG_ERR_FORMAT, "%s: the plugin file is truncated", path);
    }
    return DG_OK;
}

static dg_status load(const char *path, dg_status (*add)(const dg_plugin *plugin))
{
    if (!path || !*path) {
        return DG_FAIL(DG_ERR_ARG, "the name of the plugin file is empty");
    }
    /* Without a slash, dlopen would search the system's folders instead. */
    char file[PATH_MAX];
    if (snprintf(file, sizeof file, "%s%s", strchr(path, '/') ? "" : "./", path) >= PATH_MAX) {
        return DG_FAIL(DG_ERR_LIMIT, "%s: the path is too long", path);
    }
    dg_status status = check_shared_object(file);
    if (status != DG_OK) {
        return status;
    }
    void *handle = dlopen(file, RTLD_NOW | RTLD_LOCAL);
    if (!handle) {
        return DG_FAIL(DG_ERR_FORMAT, "%s: cannot load the plugin: %s", path, dlerror());
    }
    const dg_plugin *plugin = dlsym(handle, "dg_plugin_entry");
    status = plugin
                 ? add(plugin)
                 : DG_FAIL(DG_ERR_FORMAT, "not a dotglass plugin: it exports no dg_plugin_entry");
    if (status != DG_OK) {
        (void)dg_fail(status, "%s: %s", path, dg_error_message(status));
        dlclose(handle);
    }
    return status;
}

dg_status dg_plugin_load(const char *path)
{
    return load(path, dg_plugin_register);
}

static char first_refusal[512];

static int is_shared_object(const struct dirent *entry)
{
    const char *extension = strrchr(entry->d_name, '.');
    return extension && strcmp(extension, ".so") == 0;
}

static void load_folder(const char *folder, size_t length)
{
    char path[PATH_MAX];
    /* An empty entry does not mean the current folder, as it would in PATH. */
    if (length == 0 || length + 2 + NAME_MAX > sizeof path) {
        return;
    }
    char *name = mempcpy(path, folder, length);
    name = stpcpy(name, "/");
    struct dirent **entries = NULL;
    int count = scandir(path, &entries, is_shared_object, alphasort);
    for (int i = 0; i < count; i++) {
        stpcpy(name, entries[i]->d_name);
        dg_status status = load(path, dg_plugin_register_found);
        if (status != DG_OK && !first_refusal[0]) {
            (void)snprintf(first_refusal, sizeof first_refusal, "%s", dg_error_message(status));
        }
        free(entries[i]);
    }
    free(entries);
}

static void load_search_path(void)
{
    for (const char *list = secure_getenv("DOTGLASS_PLUGIN_PATH"); list && *list;) {
        size_t length = strcspn(list, ":");
        load_folder(list, length);
        list += length + (list[length] == ':');
    }
    if (DG_PLUGIN_DIR[0] == '/') {
        load_folder(DG_PLUGIN_DIR, strlen(DG_PLUGIN_DIR));
    }
    if (strcmp(DG_SYSTEM_PLUGIN_DIR, DG_PLUGIN_DIR) != 0) {
        load_folder(DG_SYSTEM_PLUGIN_DIR, strlen(DG_SYSTEM_PLUGIN_DIR));
    }
}

const char *dg_plugin_search(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load_search_path);
    return first_refusal[0] ? first_refusal : NULL;
}
