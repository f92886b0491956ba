/* The option "map": which of a source's glyphs go to which codes. */
#pragma once

#include "font/character.h"
#include "format/font/found.h"

typedef struct {
    char *from;    /* as written; it may be an array's name */
    bool is_range; /* `from` reads as `range` */
    LfCharacterRange range;
    unsigned code; /* of the first glyph */
} LfMapEntry;

/* An array of LfMapEntry, no two of which share a code. Each value of the option is a list such as
 * "°=0xdf,U+0410-U+042F=0x80,heart=1", or else the path of a file of such entries. */
GArray *lf_code_map_from_options(const LfOptions *options, GError **error);
/* An empty map, and the reader of one list or one file's text. `path` is NULL for a list. */
GArray *lf_code_map_new(void);
bool lf_code_map_parse(GArray *map, const char *text, const char *path, GError **error);

/* The code that the entry gives this glyph, or -1. */
int lf_map_entry_code(const LfMapEntry *entry, const LfFoundGlyph *glyph);
