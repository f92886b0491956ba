/* A waveform: its LUTs and the settings that they run with. A plain value: copy it by assignment. */
#pragma once

#include <lutforge/epaper.h>

#include "wave/lut.h"

#define LF_MAX_NAME_SIZE 128
#define LF_MAX_WAIVERS 8
#define LF_MAX_RULE_NAME_SIZE 32

typedef enum { LF_GRAY_UNSAID, LF_GRAY_NO, LF_GRAY_YES } LfGray;

struct LfWaveform {
    const LfChip *chip;
    char name[LF_MAX_NAME_SIZE];
    LfMode mode;
    /* The range header's settings. In register mode any may be LF_UNSET, and any setting of a register may be given. */
    LfCodes codes;
    LfLut luts[LF_LUT_COUNT];
    /* Register mode only: whether it carries a border LUT, and, in KWR mode, the ww LUT that KWOPT can select. */
    bool has_border, has_kwr_ww;
    LfGray gray; /* the four LUTs are four gray targets, not transitions */
    size_t waiver_count;
    char waivers[LF_MAX_WAIVERS][LF_MAX_RULE_NAME_SIZE];
    uint8_t tail[LF_MAX_AREA_SIZE]; /* the unused end of a KW range */
};

/* Empty LUTs, and every setting LF_UNSET. */
void lf_waveform_init(LfWaveform *waveform, const LfChip *chip, LfMode mode, const char *name);
/* Cuts a long name between characters, and turns control characters into spaces. */
void lf_waveform_set_name(LfWaveform *waveform, const char *name);

/* Whether the waveform carries the LUT. */
bool lf_waveform_has_lut(const LfWaveform *waveform, LfLutId lut);
/* Whether the LUT drives pixels or VCOM in this mode: it is one that a range stores. */
bool lf_waveform_plays_lut(const LfWaveform *waveform, LfLutId lut);
/* The most states that the chip takes for this LUT. */
unsigned lf_waveform_capacity(const LfWaveform *waveform, LfLutId lut);
/* The LUT as the chip stores it. `bytes` holds LF_MAX_LUT_SIZE. Returns the size. */
size_t lf_waveform_pack_lut(const LfWaveform *waveform, LfLutId lut, uint8_t *bytes);

/* The code, or the chip's reset code if it is left out; 0 if the chip lacks the setting. */
int32_t lf_waveform_code(const LfWaveform *waveform, LfSettingId setting);
/* The same in volts, hertz or pixels. */
double lf_waveform_value(const LfWaveform *waveform, LfSettingId setting);
/* Whether a waveform in this mode may have the setting: in the range header, or in a register. */
bool lf_waveform_takes_setting(const LfChip *chip, LfMode mode, const LfSetting *setting);
/* The frame rate and the voltages: a range has no default for them. */
bool lf_range_needs_setting(const LfSetting *setting);
/* "frame_rate and vcom_dc": what a range needs and the waveform leaves out. NULL if nothing. */
char *lf_waveform_missing_settings(const LfWaveform *waveform);
bool lf_waveform_waives(const LfWaveform *waveform, const char *rule);

/* What a level drives. The VCOM LUT's levels are without the DC offset; floating counts as 0 V. */
double lf_waveform_level_v(const LfWaveform *waveform, LfLutId lut, LfLevel level);
/* Volts * frames * repeats over the frame rate, of this LUT alone. */
double lf_waveform_impulse_vs(const LfWaveform *waveform, LfLutId lut);
/* The net impulse on a pixel: the LUT's, less the VCOM LUT's. */
double lf_waveform_net_vs(const LfWaveform *waveform, LfLutId lut);
