#include "fonts/file/freetype/arena.h"

#include "core/os/out_of_memory.h"

#include <dotglass/font.h>
#include <stdlib.h>

typedef union dg_block_header {
    struct {
        union dg_block_header *older, *newer;
    };
    max_align_t alignment;
} header;

static void *reallocate(FT_Memory callbacks, long old_size, long size, void *block)
{
    (void)old_size;
    dg_arena *arena = callbacks->user;
    header *old = block ? (header *)block - 1 : NULL;
    header *moved = size <= DG_FONT_MAX_BYTES ? realloc(old, sizeof *old + (size_t)size) : NULL;
    if (!moved) {
        arena->out_of_memory = true;
        longjmp(arena->escape, 1);
    }
    if (!block) {
        moved->older = arena->newest;
        moved->newer = NULL;
    }
    if (moved->older) {
        moved->older->newer = moved;
    }
    *(moved->newer ? &moved->newer->older : &arena->newest) = moved;
    return moved + 1;
}

static void *allocate(FT_Memory callbacks, long size)
{
    return reallocate(callbacks, 0, size, NULL);
}

static void release(FT_Memory callbacks, void *block)
{
    dg_arena *arena = callbacks->user;
    header *gone = (header *)block - 1;
    if (gone->older) {
        gone->older->newer = gone->newer;
    }
    *(gone->newer ? &gone->newer->older : &arena->newest) = gone->older;
    free(gone);
}

dg_arena *dg_arena_new(void)
{
    dg_arena *arena = calloc(1, sizeof *arena);
    if (arena) {
        arena->callbacks = (struct FT_MemoryRec_){
            .user = arena, .alloc = allocate, .free = release, .realloc = reallocate};
    }
    return arena;
}

void dg_arena_free(dg_arena *arena)
{
    while (arena && arena->newest) {
        header *gone = arena->newest;
        arena->newest = gone->older;
        free(gone);
    }
    free(arena);
}

dg_status dg_arena_run(dg_arena *arena, dg_status (*work)(void *job), void *job, const char *name)
{
    if (setjmp(arena->escape) != 0) {
        return dg_out_of_memory(name);
    }
    return work(job);
}
