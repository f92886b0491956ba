#pragma once

#include "chip/epaper-chip.h"

/* Reports, against the description at `root`, any bit of a bank that does not belong to exactly one field, don't-care
 * or area. That each does is what lets any image survive decode and build. */
void lf_epaper_chip_check_ownership(const LfEpaperChip *chip, LfLoader *loader, const LfNode *root);
