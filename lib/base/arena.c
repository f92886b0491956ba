#include "base/arena.h"

#include <stdint.h>
#include <string.h>

/* AddressSanitizer sees an overrun only if each thing has a block of its own. */
#ifdef LF_SANITIZE
#define BLOCK_SIZE 0
#else
#define BLOCK_SIZE 16384
#endif

#define ALIGNMENT sizeof(int64_t)

static void *take(LfArena *arena, size_t size)
{
    const size_t rounded = (MAX(size, 1) + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (rounded > arena->left) {
        arena->left = MAX(rounded, BLOCK_SIZE);
        arena->next = g_malloc(arena->left);
        arena->blocks = g_slist_prepend(arena->blocks, arena->next);
    }
    char *memory = arena->next;
    arena->next += rounded;
    arena->left -= rounded;
    return memory;
}

void *lf_arena_allocate(LfArena *arena, size_t size)
{
    return memset(take(arena, size), 0, size);
}

void *lf_arena_copy(LfArena *arena, const void *data, size_t size)
{
    void *copy = take(arena, size);
    return size ? memcpy(copy, data, size) : copy;
}

void lf_arena_clear(LfArena *arena)
{
    g_slist_free_full(arena->blocks, g_free);
    *arena = (LfArena){0};
}
