#pragma once

#include "format/kind.h"

extern const LfExporter lf_gamma_divider_exporter;
