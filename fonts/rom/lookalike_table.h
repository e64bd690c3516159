/* The generated tables behind dg_lookalike() and dg_split_kana(), and the search they share. */
#ifndef DG_FONTS_LOOKALIKE_TABLE_H
#define DG_FONTS_LOOKALIKE_TABLE_H

#include <dotglass/status.h>

/* Code point << 16 | its stand-in. */
extern const DG_FLASH uint32_t dg_lookalikes[];
extern const DG_FLASH uint16_t dg_lookalike_count;

/* Code point << 16 | the low bytes of its half-width letter and mark, which lie at U+FFxx. */
extern const DG_FLASH uint32_t dg_voiced_kana[];
extern const DG_FLASH uint16_t dg_voiced_kana_count;

/* Among ascending entries of the form key << value_bits | value, the value for `key`, or -1. */
int32_t dg_packed_find(const DG_FLASH uint32_t *entries, size_t count, unsigned value_bits,
                       uint32_t key);

#endif
