#include "format/range.h"

#include "format/writes/sets.h"
#include "otp/image.h"

bool lf_range_is_plausible(const LfChip *chip, const uint8_t *bytes)
{
    LfWaveform waveform;
    lf_range_decode(&waveform, chip, lf_range_infer_mode(chip, bytes, LF_MODE_KW), bytes);
    uint32_t frames = lf_lut_frames(&waveform.luts[LF_LUT_VCOM]);
    return frames > 0 && !lf_bytes_are_blank(bytes, lf_epaper_chip(chip)->range_size) &&
           lf_lut_frames(&waveform.luts[LF_LUT_KW]) == frames && lf_lut_frames(&waveform.luts[LF_LUT_WK]) == frames;
}

bool lf_range_import(const uint8_t *bytes, const char *name, const char *place, const LfOptions *options,
                     LfEpaper *epaper, LfFindings *notes, GError **error)
{
    const LfChip *chip = epaper->chip;
    LfMode mode;
    bool mode_given;
    if (!lf_sets_mode_option(options, &mode, &mode_given, error))
        return false;
    LfWaveform waveform;
    lf_range_decode(&waveform, chip, mode_given ? mode : lf_range_infer_mode(chip, bytes, LF_MODE_KW), bytes);
    lf_waveform_set_name(&waveform, name);
    if (lf_bytes_are_blank(bytes, lf_epaper_chip(chip)->range_size) || lf_waveform_frames(&waveform) == 0)
        return lf_fail(
            error, LF_ERROR_INPUT, place,
            "no waveform found: it has the size of a range, but is blank or plays nothing; take another range");

    const LfWaveform *added = lf_epaper_add_waveform(epaper, &waveform);
    lf_note(notes, "%s: %s: found a %s waveform of %u frames, in the layout of a range of %s", place, added->name,
            lf_mode_name(added->mode), lf_waveform_frames(added), chip->name);
    if (!mode_given)
        lf_note(notes, "%s: a range does not record its mode, so %s is inferred from its bytes; --mode sets it",
                added->name, lf_mode_name(added->mode));
    return true;
}
