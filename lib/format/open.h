/* The options that settle what an image leaves open. */
#pragma once

#include "base/options.h"

#define LF_OPTION_CHIP                                                                                                 \
    {                                                                                                                  \
        "chip", 0, "CHIP", "the chip, by name or as a description's file"                                              \
    }
#define LF_OPTION_MODE                                                                                                 \
    {                                                                                                                  \
        "mode", 0, "kw|kwr", "read every range of an image in this layout"                                             \
    }

extern const LfOptionSpec lf_open_options[];
