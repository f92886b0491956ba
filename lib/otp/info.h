/* What is in this panel: the summary behind `lutforge info`. Both take the option "at". */
#pragma once

#include "otp/epaper.h"

bool lf_epaper_info(const LfEpaper *epaper, const LfOptions *options, GString *out, GError **error);
bool lf_epaper_info_json(const LfEpaper *epaper, const LfOptions *options, json_t *out, GError **error);
