/* Characters and codes as people type them, in projects and options, and as messages show them. */
#pragma once

#include "base/error.h"

#define LF_CHARACTER_FORMS "write it as itself, or as a code point such as U+00B0"

bool lf_is_printable_ascii(uint32_t code);

/* One character, or "U+00B0". Not U+0000. */
bool lf_character_parse(const char *text, gunichar *character);

typedef struct {
    char text[16];
} LfCharacterText;
/* What lf_character_parse() reads: the character itself if it can be seen, or else its code point. */
LfCharacterText lf_character_text(gunichar character);
/* The same for a message: 'A' or U+0009. */
LfCharacterText lf_character_quoted(gunichar character);

/* A run of characters or of codes. */
typedef struct {
    uint32_t first, last;
    bool codes; /* written as numbers */
} LfCharacterRange;
/* "A", "U+0410", "0x80" or "128", or two of a kind joined by "-". A single digit is a character. */
bool lf_character_range_parse(const char *text, LfCharacterRange *range);

/* Appends ascending numbers with their runs joined: "0x20-0x7e, 0xb0", or with "U+" for `unicode`. */
void lf_append_runs(GString *out, const uint32_t *numbers, size_t count, bool unicode);
