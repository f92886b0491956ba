/* The e-paper model: named waveforms, and two banks that mirror the OTP's content. */
#pragma once

#include "base/options.h"
#include "wave/waveform.h"

#define LF_MAX_WAVEFORMS 1000

struct LfRange {
    unsigned index;
    LfWaveform *waveform; /* one of the model's; NULL if the range is blank */
};

struct LfBank {
    const LfChip *chip;
    unsigned index;
    bool programmed; /* if not, the bank is all FF and the rest is as lf_bank_init() leaves it */
    LfCodes codes;   /* the check code and the versions; LF_UNSET stands for the reset code */
    bool has_defaults;
    LfCodes defaults; /* LF_UNSET stands for the reset code */
    LfLut border;
    /* Range i serves up to boundaries[i]. LF_LAST_BOUNDARY ends the list; both arrays may hold data behind it. */
    int8_t boundaries[LF_MAX_RANGES - 1];
    LfRange ranges[LF_MAX_RANGES];
    uint8_t user[LF_MAX_AREA_SIZE];
    uint8_t reserved[LF_MAX_AREA_SIZE];
};

typedef struct {
    const LfChip *chip;
    GPtrArray *waveforms; /* of LfWaveform, owned, in the project's order */
    LfBank banks[LF_BANKS];
    bool bank_1_first; /* in the project's list */
} LfEpaper;

LfEpaper *lf_epaper_new(const LfChip *chip);
LfEpaper *lf_epaper_copy(const LfEpaper *epaper);
void lf_epaper_free(LfEpaper *epaper);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfEpaper, lf_epaper_free)

LfWaveform *lf_epaper_find_waveform(const LfEpaper *epaper, const char *name);
/* Ends with NULL. Free the array alone, with g_free(). */
const char **lf_epaper_waveform_names(const LfEpaper *epaper);
/* Adds a copy. If the name is taken, the copy's gets a number. */
LfWaveform *lf_epaper_add_waveform(LfEpaper *epaper, const LfWaveform *waveform);
/* Ranges that used it become blank. */
void lf_epaper_remove_waveform(LfEpaper *epaper, LfWaveform *waveform);
/* Whether any range holds it. If none does, it is a register-mode waveform. */
bool lf_epaper_uses_waveform(const LfEpaper *epaper, const LfWaveform *waveform);
/* The waveform of the option "waveform", or that "at" selects, or the only one. Otherwise the error lists the names. */
LfWaveform *lf_epaper_pick_waveform(const LfEpaper *epaper, const LfOptions *options, GError **error);
/* NULL if neither check code is valid. */
const LfBank *lf_epaper_active_bank(const LfEpaper *epaper);

/* Blank and not programmed. */
void lf_bank_init(LfBank *bank, const LfChip *chip, unsigned index);
/* The code of the check code or a version. */
int32_t lf_bank_code(const LfBank *bank, LfSettingId setting);
/* Whether the bank has defaults and their enable key is on. */
bool lf_bank_defaults_apply(const LfBank *bank);
/* The code in effect after reset: the bank's default if those apply, otherwise the chip's. */
int32_t lf_bank_default_code(const LfBank *bank, LfSettingId setting);
/* The ranges up to the end mark, that one included. */
unsigned lf_bank_range_count(const LfBank *bank);
/* The index that the chip selects, whether or not that range is programmed. */
unsigned lf_bank_select_index(const LfBank *bank, int celsius);
/* The temperatures, within -128 to 127, that select the range. False if none does. */
bool lf_bank_range_span(const LfBank *bank, unsigned index, int *from_c, int *to_c);
/* Vendors park refresh modes above this temperature, where only a forced reading selects them. */
#define LF_PARKED_ABOVE_C 80
bool lf_bank_range_is_parked(const LfBank *bank, unsigned index);
