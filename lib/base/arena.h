/* Memory for many small things that are all freed at once. All zero is an empty arena. */
#pragma once

#include <glib.h>

typedef struct {
    GSList *blocks;
    char *next;
    size_t left;
} LfArena;

/* Zeroed memory, or a copy of `data`; aligned for pointers and 64-bit numbers. Never NULL, even for a size of 0. */
void *lf_arena_allocate(LfArena *arena, size_t size);
void *lf_arena_copy(LfArena *arena, const void *data, size_t size);
void lf_arena_clear(LfArena *arena);
