/** The character ROMs of HD44780 and SED1330 controllers. docs/roms.md says how sure each is. */
#ifndef DOTGLASS_ROM_H
#define DOTGLASS_ROM_H

#include <dotglass/font.h>

DG_BEGIN_DECLS

#define DG_ROM_MAX_FILE_BYTES (16UL << 20) /**< A ROM file, as UTF-8. */

/** The dots and characters that a controller shows for its codes. Never changes once made, so any
 *  number of threads and panels may share one. */
typedef DG_FLASH struct dg_rom dg_rom;

DG_API extern const dg_rom dg_rom_a00;     /**< HD44780U A00: Latin, katakana, a little Greek. */
DG_API extern const dg_rom dg_rom_a02;     /**< HD44780U A02: Latin-1, Cyrillic capitals. */
DG_API extern const dg_rom dg_rom_0a;      /**< SED1278 0A, and most modules sold as "A00". */
DG_API extern const dg_rom dg_rom_0b;      /**< SED1278 0B: Western European, Greek, mathematics. */
DG_API extern const dg_rom dg_rom_0h;      /**< SED1278 0H: Latin and Cyrillic. */
DG_API extern const dg_rom dg_rom_sed1330; /**< The SED1330's text layer: JIS X 0201. */
DG_API extern const dg_rom dg_rom_safe;    /**< For an unknown ROM: space, digits and letters. */
DG_API extern const dg_rom dg_rom_jis;     /**< What Japanese ROMs share: ASCII and katakana. */
DG_API extern const dg_rom dg_rom_iso646;  /**< What European ROMs share: most of ASCII. */

/** The codes of A00 and 0A without their dots, which saves 3 KB of flash. It serves
 *  dg_driver_hd44780_text and dg_rom_code(); whatever needs dots refuses it. */
DG_API extern const dg_rom dg_rom_a00_codes;

/** Its short name, such as "a00", or the path that it was read from. Lives as long as `rom`.
 *  NULL gives "". */
DG_API const char *dg_rom_name(const dg_rom *rom);

/** The code, 0 to 255, that shows the Unicode character `code_point`, or one of the same shape
 *  (Latin A for Cyrillic А). -1 if there is none, or if `rom` is NULL. */
DG_API int dg_rom_code(const dg_rom *rom, uint32_t code_point);

/** A ROM as a font. Draw with `&rom_font.font`. */
typedef struct dg_rom_font {
    dg_font font;
    const dg_rom *rom; /* Private. */
} dg_rom_font;

/** Makes a font of the ROM's characters: 5 by 8 dots, 6 apart, as they look on a character module.
 *  `rom` must outlive it.
 *  @retval DG_ERR_ARG  A pointer is NULL. */
DG_API dg_status dg_rom_font_init(dg_rom_font *rom_font, const dg_rom *rom);

/** Hosted. Gives the built-in ROM of that name, in any letter case, or else reads a BDF file whose
 *  encodings are the ROM's codes ("-" is standard input). Pass it to dg_rom_close() once no panel
 *  or font uses it. `*rom` is NULL after a failure.
 *  @retval DG_ERR_NOT_FOUND    No such ROM or file; the message lists the near names.
 *  @retval DG_ERR_UNSUPPORTED  A real ROM, such as "0c", whose dots are unknown.
 *  @retval DG_ERR_FORMAT       The file is no BDF, or no ROM; the message names the line.
 *  @retval DG_ERR_LIMIT        The file is longer than DG_ROM_MAX_FILE_BYTES.
 *  @retval DG_ERR_IO, DG_ERR_MEMORY */
DG_API dg_status dg_rom_open(const dg_rom **rom, const char *name_or_file);

/** Hosted. Frees a ROM that was read from a file. Harmless for a built-in one and for NULL. */
DG_API void dg_rom_close(const dg_rom *rom);

/** Hosted. The `index`th built-in ROM, or NULL past the last. */
DG_API const dg_rom *dg_rom_list(size_t index);

DG_END_DECLS
#endif
