/* Putting a user's text into generated C, C++, Python or devicetree, where it must stay text. */
#pragma once

#include <lutforge/error.h>

/* Lower-case ASCII letters, digits and single underscores, starting with a letter. `fallback` stands in for a name
 * with no letters or digits, and goes before one that starts with a digit. The result may be a keyword: use it as a
 * part of a longer name. */
char *lf_code_identifier(const char *name, const char *fallback);

/* One line that is safe in any kind of comment: it cannot end one, open one, join the next line or reorder the
 * display. What would is replaced with '_'. */
char *lf_code_comment(const char *text);

/* Appends "0x07, 0x3F,". */
void lf_code_append_bytes(GString *out, const uint8_t *bytes, size_t size);
