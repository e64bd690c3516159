#include "core/arithmetic.h"
#include "core/os/names.h"
#include "fonts/file/rom_bdf.h"

#include <stdlib.h>
#include <string.h>

static const dg_rom *const built_in[] = {&dg_rom_a00,  &dg_rom_a02, &dg_rom_0a,
                                         &dg_rom_0b,   &dg_rom_0h,  &dg_rom_sed1330,
                                         &dg_rom_safe, &dg_rom_jis, &dg_rom_iso646};

#define BUILT_IN_COUNT (sizeof built_in / sizeof(const dg_rom *))

static const struct spelling {
    const char *name;
    const dg_rom *rom;
} spellings[] = {
    {"hd44780-a00", &dg_rom_a00},  {"hd44780u-a00", &dg_rom_a00}, {"hd44780-a02", &dg_rom_a02},
    {"hd44780u-a02", &dg_rom_a02}, {"sed1278-0a", &dg_rom_0a},    {"rw1063-0a", &dg_rom_0a},
    {"st7066u-0a", &dg_rom_0a},    {"ks0066-f00", &dg_rom_0a},    {"sed1278-0b", &dg_rom_0b},
    {"sed1278-0h", &dg_rom_0h},    {"sed1335", &dg_rom_sed1330},
};

static const char *const uncharted[] = {"0c", "0e", "0g", "sed1278-0c", "sed1278-0e", "sed1278-0g"};

const dg_rom *dg_rom_list(size_t index)
{
    return index < BUILT_IN_COUNT ? built_in[index] : NULL;
}

static const char *name_at(size_t index, const void *context)
{
    (void)context;
    return index < BUILT_IN_COUNT ? built_in[index]->name : NULL;
}

const dg_rom *dg_rom_named(const char *name)
{
    for (size_t i = 0; i < BUILT_IN_COUNT; i++) {
        if (dg_same_name(name, built_in[i]->name)) {
            return built_in[i];
        }
    }
    for (size_t i = 0; i < DG_COUNT(spellings); i++) {
        if (dg_same_name(name, spellings[i].name)) {
            return spellings[i].rom;
        }
    }
    return NULL;
}

static bool is_uncharted(const char *name)
{
    for (size_t i = 0; i < DG_COUNT(uncharted); i++) {
        if (dg_same_name(name, uncharted[i])) {
            return true;
        }
    }
    return false;
}

dg_status dg_rom_open(const dg_rom **rom, const char *name_or_file)
{
    if (!rom) {
        return dg_fail(DG_ERR_ARG, "dg_rom_open needs somewhere to put the ROM, not NULL");
    }
    *rom = NULL;
    if (!name_or_file || !*name_or_file) {
        return dg_fail(DG_ERR_ARG, "no ROM given; name one, such as a00, or a BDF file");
    }
    *rom = dg_rom_named(name_or_file);
    if (*rom) {
        return DG_OK;
    }
    if (is_uncharted(name_or_file)) {
        return dg_fail(DG_ERR_UNSUPPORTED,
                       "the dots of ROM '%s' are unknown; use 'safe', which trusts only space, "
                       "digits and letters, or describe the ROM in a BDF file",
                       name_or_file);
    }
    dg_input *input = NULL;
    dg_status status = dg_input_open(&input, name_or_file);
    if (status == DG_ERR_NOT_FOUND && !strpbrk(name_or_file, "/.")) {
        return dg_fail_unknown("ROM", name_or_file, name_at, NULL);
    }
    if (status == DG_OK) {
        status = dg_rom_read(rom, input);
        dg_input_close(input);
    }
    return status;
}

void dg_rom_close(const dg_rom *rom)
{
    if (rom && rom->allocated) {
        free((void *)rom);
    }
}
