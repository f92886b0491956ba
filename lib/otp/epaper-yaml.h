/* The e-paper model to and from a project's YAML; docs/project-format.md describes it. */
#pragma once

#include "otp/epaper.h"

LfEpaper *lf_epaper_load(LfLoader *loader, const LfChip *chip, const LfNode *root);
void lf_epaper_write(const LfEpaper *epaper, GString *out);
