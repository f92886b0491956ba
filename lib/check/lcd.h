/* What the rules and diffs of the LCD controllers share. */
#pragma once

#include "check/kind.h"

/* Takes `message`. The pointer lasts until the next finding. */
LfFinding *lf_lcd_report(LfFindings *findings, const LfRule *rule, const char *key_path, char *message);
/* Adds a difference, and returns it, unless the two read the same. */
LfDifference *lf_lcd_compare(GPtrArray *differences, const char *place, LfNumber before, LfNumber after);
