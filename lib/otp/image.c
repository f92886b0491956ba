#include "otp/image.h"

#include <string.h>

bool lf_bytes_are_blank(const uint8_t *bytes, size_t size)
{
    return size == 0 || (bytes[0] == LF_BLANK_BYTE && memcmp(bytes, bytes + 1, size - 1) == 0);
}

void lf_range_decode(LfWaveform *waveform, const LfChip *chip, LfMode mode, const uint8_t *bytes)
{
    const LfEpaperChip *details = lf_epaper_chip(chip);
    const LfRangeLayout *layout = &details->modes[mode];
    lf_waveform_init(waveform, chip, mode, "range");
    lf_layout_decode(&layout->header, bytes, &waveform->codes);
    for (size_t lut = 0; lut < LF_LUT_COUNT; lut++) {
        if (layout->luts[lut].size)
            lf_lut_unpack(&waveform->luts[lut], details->packing, bytes + layout->luts[lut].offset,
                          layout->luts[lut].size);
    }
    memcpy(waveform->tail, bytes + layout->tail.offset, layout->tail.size);
}

void lf_range_encode(const LfWaveform *waveform, uint8_t *bytes)
{
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    const LfRangeLayout *layout = &chip->modes[waveform->mode];
    memset(bytes, 0, chip->range_size);
    lf_layout_encode(&layout->header, &waveform->codes, bytes);
    for (size_t lut = 0; lut < LF_LUT_COUNT; lut++) {
        if (layout->luts[lut].size)
            lf_lut_pack(&waveform->luts[lut], chip->packing, layout->state_count, bytes + layout->luts[lut].offset);
    }
    memcpy(bytes + layout->tail.offset, waveform->tail, layout->tail.size);
}

typedef struct {
    LfEpaper *epaper;
    const LfMode *forced_mode;
    /* The bytes that each of the model's waveforms came from. */
    const uint8_t *origins[LF_BANKS * LF_MAX_RANGES];
} Decoder;

static LfWaveform *decode_range(Decoder *decoder, const LfBank *bank, unsigned index, const uint8_t *bytes)
{
    const size_t size = lf_epaper_chip(bank->chip)->range_size;
    GPtrArray *waveforms = decoder->epaper->waveforms;
    if (lf_bytes_are_blank(bytes, size))
        return NULL;
    const LfMode mode = decoder->forced_mode ? *decoder->forced_mode
                                             : lf_range_infer_mode(bank->chip, bytes,
                                                                   (LfMode)lf_bank_default_code(bank, LF_SETTING_MODE));
    for (size_t i = 0; i < waveforms->len; i++) {
        LfWaveform *known = waveforms->pdata[i];
        if (decoder->origins[i] && known->mode == mode && memcmp(decoder->origins[i], bytes, size) == 0)
            return known;
    }
    LfWaveform *waveform = g_new(LfWaveform, 1);
    lf_range_decode(waveform, bank->chip, mode, bytes);
    g_snprintf(waveform->name, sizeof waveform->name, bank->index ? "bank_1_range_%u" : "range_%u", index);
    decoder->origins[waveforms->len] = bytes;
    g_ptr_array_add(waveforms, waveform);
    return waveform;
}

static void decode_bank(Decoder *decoder, LfBank *bank, const uint8_t *bytes)
{
    const LfEpaperChip *chip = lf_epaper_chip(bank->chip);
    bank->programmed = !lf_bytes_are_blank(bytes, chip->bank_size);
    if (!bank->programmed)
        return;
    lf_layout_decode(&chip->bank, bytes, &bank->codes);
    bank->has_defaults = !lf_bytes_are_blank(bytes + chip->defaults_area.offset, chip->defaults_area.size);
    if (bank->has_defaults)
        lf_layout_decode(&chip->defaults, bytes, &bank->defaults);
    lf_lut_unpack(&bank->border, chip->packing, bytes + chip->border.offset, chip->border.size);
    memcpy(bank->boundaries, bytes + chip->boundaries.offset, chip->boundaries.size);
    memcpy(bank->user, bytes + chip->user[bank->index].offset, chip->user[bank->index].size);
    memcpy(bank->reserved, bytes + chip->reserved[bank->index].offset, chip->reserved[bank->index].size);
    for (unsigned i = 0; i < chip->range_count; i++)
        bank->ranges[i].waveform = decode_range(decoder, bank, i, bytes + lf_epaper_chip_range_address(chip, 0, i));
}

LfEpaper *lf_epaper_decode(const LfChip *chip, const uint8_t *image, const LfMode *mode)
{
    Decoder decoder = {.epaper = lf_epaper_new(chip), .forced_mode = mode};
    for (size_t i = 0; i < LF_BANKS; i++)
        decode_bank(&decoder, &decoder.epaper->banks[i], image + i * lf_epaper_chip(chip)->bank_size);
    return decoder.epaper;
}

static void encode_bank(const LfBank *bank, uint8_t *bytes)
{
    const LfEpaperChip *chip = lf_epaper_chip(bank->chip);
    lf_layout_encode(&chip->bank, &bank->codes, bytes);
    if (bank->has_defaults)
        lf_layout_encode(&chip->defaults, &bank->defaults, bytes);
    lf_lut_pack(&bank->border, chip->packing, chip->border_state_count, bytes + chip->border.offset);
    memcpy(bytes + chip->boundaries.offset, bank->boundaries, chip->boundaries.size);
    memcpy(bytes + chip->user[bank->index].offset, bank->user, chip->user[bank->index].size);
    memcpy(bytes + chip->reserved[bank->index].offset, bank->reserved, chip->reserved[bank->index].size);
    for (unsigned i = 0; i < chip->range_count; i++) {
        if (bank->ranges[i].waveform)
            lf_range_encode(bank->ranges[i].waveform, bytes + lf_epaper_chip_range_address(chip, 0, i));
    }
}

GBytes *lf_epaper_encode(const LfEpaper *epaper)
{
    const LfEpaperChip *chip = lf_epaper_chip(epaper->chip);
    const size_t size = lf_epaper_chip_image_size(chip);
    uint8_t *image = memset(g_malloc(size), LF_BLANK_BYTE, size);
    for (size_t i = 0; i < LF_BANKS; i++) {
        if (epaper->banks[i].programmed)
            encode_bank(&epaper->banks[i], image + i * chip->bank_size);
    }
    return g_bytes_new_take(image, size);
}
