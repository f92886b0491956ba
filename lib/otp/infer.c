/* An image records neither its chip nor its ranges' layouts. Both are told by which reading makes sense. */
#include "otp/image.h"

/* What an oddity counts against a chip. Two layouts differ by a byte, so the wrong one misses the enable key. */
enum { ODD = 1, WRONG = 2, MISSED_KEY = 6 };

/* From 0 to 2: LUTs of one waveform last alike, and are zero behind their end. */
static double layout_likelihood(const LfChip *chip, const uint8_t *bytes, LfMode mode)
{
    LfWaveform waveform;
    lf_range_decode(&waveform, chip, mode, bytes);
    const uint32_t longest = lf_waveform_frames(&waveform);
    double score = 0, count = 0;
    for (int id = 0; id < LF_LUT_COUNT; id++) {
        if (!lf_waveform_plays_lut(&waveform, (LfLutId)id))
            continue;
        const LfLut *lut = &waveform.luts[id];
        score += longest > 0 && lf_lut_frames(lut) * 10 >= longest * 9;
        score += lf_lut_length(lut) == lf_lut_stored_length(lut);
        count++;
    }
    return score / MAX(count, 1);
}

LfMode lf_range_infer_mode(const LfChip *chip, const uint8_t *bytes, LfMode fallback)
{
    static const double clear_lead = 0.5;
    /* As KWR, a blank tail would be five black states of 260,100 frames each. */
    const LfArea tail = lf_epaper_chip(chip)->modes[LF_MODE_KW].tail;
    if (tail.size && lf_bytes_are_blank(bytes + tail.offset, tail.size))
        return LF_MODE_KW;
    const double lead = layout_likelihood(chip, bytes, LF_MODE_KW) - layout_likelihood(chip, bytes, LF_MODE_KWR);
    return lead >= clear_lead ? LF_MODE_KW : lead <= -clear_lead ? LF_MODE_KWR : fallback;
}

static unsigned count_odd_fields(const LfLayout *layout, const uint8_t *bytes)
{
    unsigned oddities = 0;
    for (size_t i = 0; i < layout->field_count; i++) {
        const LfSetting *setting = layout->fields[i].setting;
        const int32_t code = lf_field_get(&layout->fields[i], bytes);
        if (setting->kind == LF_TABLE_SPARE ? code != setting->reset && code != 0 : !lf_setting_is_valid(setting, code))
            oddities += ODD;
    }
    return oddities;
}

static unsigned count_odd_ranges(const LfEpaperChip *chip, const uint8_t *bank)
{
    unsigned oddities = 0;
    int previous = INT8_MIN - 1;
    bool header_seen = false;
    for (unsigned i = 0; i < chip->range_count; i++) {
        const uint8_t *range = bank + lf_epaper_chip_range_address(chip, 0, i);
        const bool blank = lf_bytes_are_blank(range, chip->range_size), ended = previous == LF_LAST_BOUNDARY;
        if (blank != ended)
            oddities += blank ? WRONG : ODD;
        if (!blank && !header_seen)
            oddities += count_odd_fields(&chip->modes[LF_MODE_KWR].header, range);
        header_seen |= !blank;
        if (!ended && i < chip->boundaries.size) {
            const int8_t boundary = (int8_t)bank[chip->boundaries.offset + i];
            oddities += boundary <= previous ? WRONG : 0;
            previous = (int)boundary;
        }
    }
    return oddities;
}

static unsigned count_oddities(const LfEpaperChip *chip, const uint8_t *image, size_t size)
{
    unsigned oddities = 0;
    for (const uint8_t *bank = image; bank < image + size; bank += chip->bank_size) {
        /* The maker's area behind the ranges holds data in a chip that is otherwise blank. */
        if (lf_bytes_are_blank(bank, lf_epaper_chip_range_address(chip, 0, (unsigned)chip->range_count)))
            continue;
        oddities += count_odd_ranges(chip, bank);
        if (lf_bytes_are_blank(bank + chip->defaults_area.offset, chip->defaults_area.size))
            continue;
        const bool enabled =
            lf_field_get(lf_layout_find(&chip->defaults, LF_SETTING_ENABLE_KEY), bank) == LF_CHECK_CODE;
        oddities += enabled ? count_odd_fields(&chip->defaults, bank) : MISSED_KEY;
    }
    return oddities;
}

const LfChip *lf_epaper_detect_chip(const uint8_t *image, size_t size)
{
    const LfChip *best = NULL, *chip = NULL;
    unsigned fewest = UINT16_MAX, runner_up = UINT16_MAX;
    for (size_t i = 0; (chip = lf_chip_builtin_of_kind(LF_KIND_EPAPER, i)); i++) {
        const LfEpaperChip *details = lf_epaper_chip(chip);
        if (size != details->bank_size && size != lf_epaper_chip_image_size(details))
            continue;
        const unsigned oddities = count_oddities(details, image, size);
        runner_up = MIN(runner_up, MAX(fewest, oddities));
        if (oddities < fewest) {
            fewest = oddities;
            best = chip;
        }
    }
    /* Noise is odd under every layout, so the lead must grow with the count. */
    return runner_up >= fewest + WRONG + fewest / 6 && (fewest < 2 * MISSED_KEY || (size && image[0] == LF_CHECK_CODE))
               ? best
               : NULL;
}
