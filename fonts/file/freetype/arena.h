/* FreeType's memory. When an allocation fails, FreeType may crash (2.12 does, in its BDF reader and
 * its TrueType hinter) or carry on without a table. So it is never told: the failure jumps out of
 * FreeType, and the arena knows which blocks to free. */
#ifndef DG_FONTS_ARENA_H
#define DG_FONTS_ARENA_H

#include <dotglass/status.h>
#include <ft2build.h>
#include <setjmp.h>

#include FT_FREETYPE_H

typedef struct dg_arena {
    struct FT_MemoryRec_ callbacks;
    union dg_block_header *newest;
    jmp_buf escape;
    bool out_of_memory; /* What FreeType keeps here is half made, and is fit only to be read. */
} dg_arena;

/* NULL if there is no memory. */
dg_arena *dg_arena_new(void);

/* Also frees what FreeType still holds. NULL is harmless. */
void dg_arena_free(dg_arena *arena);

/* Every FreeType call that may allocate must be in such a `work`, which must own nothing else
 * meanwhile. Returns what it does, or DG_ERR_MEMORY with a message about `name`. */
dg_status dg_arena_run(dg_arena *arena, dg_status (*work)(void *job), void *job, const char *name);

#endif
