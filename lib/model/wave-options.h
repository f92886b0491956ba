/* Options that the wave verbs and the e-paper drawings share. */
#pragma once

#include "base/findings.h"
#include "otp/epaper.h"

#define LF_ROOM_C 25

#define LF_OPTION_WAVEFORM                                                                                             \
    {                                                                                                                  \
        "waveform", 0, "NAME", "the waveform, by name"                                                                 \
    }
#define LF_OPTION_AT                                                                                                   \
    {                                                                                                                  \
        "at", 0, "TEMP", "the waveform that this temperature selects"                                                  \
    }
#define LF_OPTION_SWING                                                                                                \
    {                                                                                                                  \
        "swing", 0, "TIME", "the panel's time from black to white at 15 V (default 0.3 s)"                             \
    }
#define LF_OPTION_VCOM_DC                                                                                              \
    {                                                                                                                  \
        "vcom-dc", 0, "VOLTS", "the panel's own VCOM, such as -1.5"                                                    \
    }

/* Whether "waveform" or "at" is given. */
bool lf_options_pick_one(const LfOptions *options);
/* Sets each setting that has an option: "frame-rate", "vgh", "vdh", "vdl", "vdhr" and "vcom-dc". */
bool lf_options_supplies(const LfOptions *options, LfWaveform *waveform, GError **error);
bool lf_options_swing(const LfOptions *options, double *swing_s, GError **error);
/* A copy that has the data polarity of the first bank that uses it, which decides what LUTs run. */
LfWaveform lf_epaper_waveform_in_use(const LfEpaper *epaper, const LfWaveform *waveform);
/* What the active bank plays at LF_ROOM_C, or NULL. */
const LfWaveform *lf_epaper_room_waveform(const LfEpaper *epaper);
