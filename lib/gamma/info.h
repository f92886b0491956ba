#pragma once

#include "gamma/gamma.h"

bool lf_gamma_info(const LfGamma *gamma, const LfOptions *options, GString *out, GError **error);
bool lf_gamma_info_json(const LfGamma *gamma, const LfOptions *options, json_t *out, GError **error);
