#pragma once

#include "stn/stn.h"

/* Both take the option "at". */
bool lf_stn_info(const LfStn *stn, const LfOptions *options, GString *out, GError **error);
bool lf_stn_info_json(const LfStn *stn, const LfOptions *options, json_t *out, GError **error);
