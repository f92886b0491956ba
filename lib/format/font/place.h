/* Putting found glyphs into a font's slots. */
#pragma once

#include "format/font/code-map.h"

/* `sources` holds LfGlyphSource pointers, and `map` LfMapEntry items. Mapped glyphs go first; the rest go to their own
 * numbers, and an earlier source keeps a code. Notes list every glyph that is left out. Fails if none is placed. */
bool lf_place_glyphs(LfFont *font, const GPtrArray *sources, const GArray *map, LfFindings *notes, GError **error);
