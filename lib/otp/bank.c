/* What a bank selects; see "Temperature range" in either datasheet. */
#include <string.h>

#include "otp/epaper.h"

void lf_bank_init(LfBank *bank, const LfChip *chip, unsigned index)
{
    *bank = (LfBank){.chip = chip, .index = index};
    lf_codes_clear(&bank->codes);
    lf_codes_clear(&bank->defaults);
    memset(bank->boundaries, LF_BLANK_BYTE, sizeof bank->boundaries);
    memset(bank->user, LF_BLANK_BYTE, sizeof bank->user);
    memset(bank->reserved, LF_BLANK_BYTE, sizeof bank->reserved);
    for (unsigned i = 0; i < LF_MAX_RANGES; i++)
        bank->ranges[i].index = i;
}

static int32_t code_or_reset(const LfBank *bank, int32_t code, LfSettingId setting)
{
    const LfSetting *table = lf_epaper_chip(bank->chip)->settings[setting];
    return code != LF_UNSET ? code : table ? table->reset : 0;
}

int32_t lf_bank_code(const LfBank *bank, LfSettingId setting)
{
    if (!bank->programmed && setting == LF_SETTING_CHECK_CODE)
        return LF_BLANK_BYTE;
    return code_or_reset(bank, bank->codes.of[setting], setting);
}

bool lf_bank_defaults_apply(const LfBank *bank)
{
    return bank->has_defaults &&
           code_or_reset(bank, bank->defaults.of[LF_SETTING_ENABLE_KEY], LF_SETTING_ENABLE_KEY) == LF_CHECK_CODE;
}

int32_t lf_bank_default_code(const LfBank *bank, LfSettingId setting)
{
    return code_or_reset(bank, lf_bank_defaults_apply(bank) ? bank->defaults.of[setting] : LF_UNSET, setting);
}

unsigned lf_bank_select_index(const LfBank *bank, int celsius)
{
    const size_t last = lf_epaper_chip(bank->chip)->range_count - 1;
    unsigned index = 0;
    while (index < last && MIN(celsius, INT8_MAX) > bank->boundaries[index])
        index++;
    return index;
}

unsigned lf_bank_range_count(const LfBank *bank)
{
    return lf_bank_select_index(bank, LF_LAST_BOUNDARY) + 1;
}

const LfRange *lf_bank_select_range(const LfBank *bank, int celsius)
{
    const LfRange *range = &bank->ranges[lf_bank_select_index(bank, celsius)];
    return range->waveform ? range : NULL;
}

bool lf_bank_range_span(const LfBank *bank, unsigned index, int *from_c, int *to_c)
{
    const size_t last = lf_epaper_chip(bank->chip)->range_count - 1;
    *from_c = INT8_MIN;
    for (unsigned i = 0; i < MIN(index, last); i++)
        *from_c = MAX(*from_c, bank->boundaries[i] + 1);
    *to_c = index < last ? bank->boundaries[index] : INT8_MAX;
    return index <= last && *from_c <= *to_c;
}

bool lf_bank_range_is_parked(const LfBank *bank, unsigned index)
{
    int from_c = 0, to_c = 0;
    return lf_bank_range_span(bank, index, &from_c, &to_c) && from_c > LF_PARKED_ABOVE_C;
}

unsigned lf_range_index(const LfRange *range)
{
    return range->index;
}

const LfWaveform *lf_range_waveform(const LfRange *range)
{
    return range->waveform;
}
