/* A message laid out on the chip's lines, as the codes that firmware would send. */
#pragma once

#include "font/font.h"

typedef struct {
    const LfFontCell *cell; /* gives the lines and their height */
    uint8_t codes[LF_FONT_MAX_LINES][LF_FONT_MAX_COLUMNS];
} LfScreen;

/* `text` is UTF-8, with the escapes \n, \xNN for a code, and \\. A full line runs on into the next. Warnings say what
 * cannot be shown. With NULL, the screen shows the first glyphs of the font. */
bool lf_screen_lay_out(LfScreen *screen, const LfFont *font, const char *text, LfFindings *notes, GError **error);
