#include "stn/voltage.h"

#include <math.h>

double lf_stn_vlcd_with(const LfStn *stn, int32_t ratio, int32_t volume, double celsius)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    double percent = lf_setting_value(chip->settings[LF_STN_TEMPERATURE_COEFFICIENT],
                                      lf_stn_code(stn, LF_STN_TEMPERATURE_COEFFICIENT));
    double below_top = chip->settings[LF_STN_VOLUME]->max_code - volume;
    return chip->ratios[ratio] * chip->vref_v * (1 - below_top / chip->volume_divisor) *
           (1 + (celsius - chip->nominal_c) * percent / 100);
}

double lf_stn_vlcd(const LfStn *stn, double celsius)
{
    return lf_stn_vlcd_with(stn, lf_stn_code(stn, LF_STN_RESISTOR_RATIO), lf_stn_code(stn, LF_STN_VOLUME), celsius);
}

/* Alt and Pleshko's drive: for one line of the frame a dot sees VLCD (on) or VLCD less two bias steps (off), and for
 * the others one bias step. */
LfStnDrive lf_stn_drive(const LfStn *stn, double vlcd_v)
{
    double bias = lf_stn_bias(stn), lines = lf_stn_duty(stn)->lines, step = vlcd_v / bias;
    return (LfStnDrive){
        .vlcd_v = vlcd_v,
        .bias_v = step,
        .levels_v = {vlcd_v, vlcd_v - step, vlcd_v - 2 * step, 2 * step, step, 0},
        .on_rms_v = step * sqrt((bias * bias + lines - 1) / lines),
        .off_rms_v = step * sqrt(((bias - 2) * (bias - 2) + lines - 1) / lines),
    };
}

int lf_stn_worst_celsius(const LfStn *stn)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    return lf_stn_vlcd(stn, chip->hottest_c) > lf_stn_vlcd(stn, chip->coldest_c) ? chip->hottest_c : chip->coldest_c;
}

int32_t lf_stn_highest_volume(const LfStn *stn, int32_t ratio)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    int celsius = lf_stn_worst_celsius(stn);
    int32_t volume = chip->settings[LF_STN_VOLUME]->max_code;
    while (volume >= 0 && lf_stn_vlcd_with(stn, ratio, volume, celsius) > chip->vlcd_limit_v)
        volume--;
    return volume;
}
