/* One array in the layout of an OTP range, as Waveshare's Epaper_LUT_By_MCU() takes it. */
#include "format/export/formats.h"
#include "format/export/listing.h"
#include "otp/image.h"

#define ROW_SIZE 6

static const LfRangeLayout *layout_of(const LfWaveform *waveform)
{
    return &lf_epaper_chip(waveform->chip)->modes[waveform->mode];
}

static bool carries(const LfListing *listing, const LfSetting *setting)
{
    return lf_layout_find(&layout_of(listing->waveform)->header, setting->id) != NULL;
}

/* Waveshare's loader looks for VCEND in the header's first byte, and for five kw LUTs. */
static bool suits_loader(const LfWaveform *waveform)
{
    const LfField *vcom_end = lf_layout_find(&layout_of(waveform)->header, LF_SETTING_VCOM_END);
    return waveform->mode == LF_MODE_KW && vcom_end && vcom_end->spans[0].offset == 0;
}

static void explain(const LfListing *listing)
{
    const LfWaveform *waveform = listing->waveform;
    if (suits_loader(waveform)) {
        lf_listing_explain(listing, "In EPD_7in5_V2_old.c, call Epaper_LUT_By_MCU((UBYTE *)Lut_%s).", listing->name);
    } else {
        lf_listing_explain(listing, "This is a %s range of %s. Waveshare's Epaper_LUT_By_MCU() would misread it.",
                           lf_mode_name(waveform->mode), waveform->chip->name);
        lf_warn(listing->notes,
                "Waveshare's loader would misread a %s range of %s; for that driver, use --to waveshare",
                lf_mode_name(waveform->mode), waveform->chip->name);
    }
    lf_listing_report_reset_values(listing, "the range");
    lf_listing_report_losses(listing, "waveshare-blob", carries);
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
        if (lf_waveform_has_lut(waveform, lut) && !lf_waveform_plays_lut(waveform, lut))
            lf_warn(listing->notes, "waveshare-blob has no place for the %s LUT; --to waveshare has",
                    lf_lut_name(waveform->mode, lut));
}

static void append_rows(const LfListing *listing, const char *label, const uint8_t *bytes, size_t size)
{
    for (size_t at = 0; at < size; at += ROW_SIZE) {
        if (at == 0)
            lf_listing_print(listing, "    // %s\n", label);
        lf_listing_print(listing, "    ");
        lf_code_append_bytes(listing->out, bytes + at, MIN(ROW_SIZE, size - at));
        lf_listing_print(listing, "\n");
    }
}

static bool write_blob(const void *model, const LfOptions *options, GString *out, LfFindings *notes, GError **error)
{
    g_autoptr(LfListing) listing = lf_listing_new(model, options, "//", out, notes, error);
    if (!listing)
        return false;
    explain(listing);
    const LfEpaperChip *chip = lf_epaper_chip(listing->waveform->chip);
    uint8_t range[LF_MAX_RANGE_SIZE];
    lf_range_encode(listing->waveform, range);

    lf_listing_print(listing, "\nconst unsigned char Lut_%s[%zu] = {\n", listing->name, chip->range_size);
    size_t at = 0;
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        LfArea area = layout_of(listing->waveform)->luts[lut];
        if (area.size == 0)
            continue;
        if (area.offset < at)
            return lf_fail(error, LF_ERROR_INPUT, NULL, "the ranges of %s hold their LUTs out of order; use --to c",
                           listing->waveform->chip->name);
        const LfWrite *write = lf_listing_find(listing, (uint8_t)(chip->first_lut_command + lut));
        append_rows(listing, "the settings", range + at, area.offset - at);
        lf_listing_print(listing, "  ");
        lf_listing_label(listing, write);
        lf_listing_states(listing, write, "    ", lf_code_append_bytes);
        at = area.offset + write->size;
    }
    append_rows(listing, "unused", range + at, chip->range_size - at);
    lf_listing_print(listing, "};\n");
    return true;
}

const LfExporter lf_export_waveshare_blob = {
    .name = "waveshare-blob",
    .summary = "one C array in the layout of an OTP range",
    .options = lf_listing_options,
    .write = write_blob,
};
