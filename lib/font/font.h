/* The model of a character LCD project: a type of ROM, and a glyph for any of the 256 codes. */
#pragma once

#include "font/glyph.h"
#include "project/kind.h"

typedef struct {
    const LfFontChip *chip;
    const char *chip_name;
    const LfFontRom *rom;
    bool from_image; /* so the type of ROM is assumed, and no character is named */
    LfGlyph glyphs[LF_FONT_CODES];
} LfFont;

/* With no glyphs, in the chip's default ROM. */
LfFont *lf_font_new(const LfChip *chip);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfFont, g_free)

/* Picks the type of ROM by its number of characters. Returns NULL, or what is wrong, to be freed. */
char *lf_font_set_rom(LfFont *font, const char *size);

unsigned lf_font_glyph_count(const LfFont *font);
/* The tall cell if any CG RAM glyph needs it; the chip cannot mix the two. */
const LfFontCell *lf_font_cgram_cell(const LfFont *font);
/* The rows that a glyph at this code may have, or 0 if the code is not the user's to draw. */
unsigned lf_font_slot_rows(const LfFont *font, unsigned code);
/* The code whose glyph is shown for this one: itself, but for a second code of a CG RAM pattern. */
unsigned lf_font_shown_code(const LfFont *font, unsigned code);
/* The rows of the cell in which to show or edit a code: its slot's, or its glyph's if that is taller. */
unsigned lf_font_cell_rows(const LfFont *font, unsigned code);
/* One line for a person, such as "5x10 dots in ROM". */
char *lf_font_describe_slot(const LfFont *font, unsigned code);
/* The dots that the chip puts on the glass for a code, which for a mirror or a fixed code are not its own. */
LfGlyph lf_font_shown_glyph(const LfFont *font, unsigned code);

/* The character that a glyph shows: its own, or its code if that is printable ASCII. Otherwise 0. */
gunichar lf_font_character(const LfFont *font, unsigned code);
/* The code of a character's glyph, or -1. A glyph that names the character wins over one that has it by its code. */
int lf_font_find(const LfFont *font, gunichar character);
/* Sets a glyph's character from one character or "U+00B0"; empty text removes it. */
bool lf_font_set_character(LfFont *font, unsigned code, const char *text, GError **error);
/* Replaces a glyph's dots with art, unless that is too tall for the code. */
bool lf_font_paste(LfFont *font, unsigned code, const char *art, GError **error);

typedef struct {
    char text[32];
} LfGlyphLabel;
/* "0x41 'A'", or the code alone. */
LfGlyphLabel lf_font_label(const LfFont *font, unsigned code);

/* The parts of lf_font_ops. */
void *lf_font_load(LfLoader *loader, const LfChip *chip, const LfNode *root);
void lf_font_write(const void *model, GString *out);
bool lf_font_info(const void *model, const LfOptions *options, GString *out, GError **error);
bool lf_font_info_json(const void *model, const LfOptions *options, json_t *out, GError **error);
