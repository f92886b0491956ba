#include "wave/imbalance.h"

#include <math.h>
#include <string.h>

#include "base/quantity.h"

/* DDX[1]: in KW mode, the new data alone selects the LUT. */
#define WITHOUT_OLD_DATA 0x2

static bool ignores_old_data(const LfWaveform *waveform, int32_t data_polarity)
{
    if (data_polarity == LF_UNSET)
        data_polarity = lf_waveform_code(waveform, LF_SETTING_DATA_POLARITY);
    return waveform->mode == LF_MODE_KW && (data_polarity & WITHOUT_OLD_DATA);
}

bool lf_waveform_runs_lut(const LfWaveform *waveform, LfLutId lut, int32_t data_polarity)
{
    return lf_waveform_plays_lut(waveform, lut) &&
           !((lut == LF_LUT_WW || lut == LF_LUT_KK) && ignores_old_data(waveform, data_polarity));
}

/* LF_LEVEL_GND if the LUT never drives. */
static LfLevel last_drive(const LfLut *lut)
{
    for (unsigned state = lf_lut_length(lut); state-- > 0;)
        for (unsigned i = LF_PHASES; i-- > 0;) {
            LfPhase phase = lut->states[state].phases[i];
            if (phase.frames > 0 && phase.level != LF_LEVEL_GND)
                return (LfLevel)phase.level;
        }
    return LF_LEVEL_GND;
}

bool lf_lut_drives(const LfLut *lut)
{
    return last_drive(lut) != LF_LEVEL_GND;
}

/* Four grays need four different drives. Four transitions may have those too, but then kw and wk push opposite ways. */
bool lf_waveform_is_gray(const LfWaveform *waveform)
{
    if (waveform->gray != LF_GRAY_UNSAID || waveform->mode != LF_MODE_KW)
        return waveform->gray == LF_GRAY_YES;
    const LfLut *luts = waveform->luts;
    for (unsigned lut = LF_LUT_WW; lut <= LF_LUT_KK; lut++) {
        if (!lf_lut_drives(&luts[lut]))
            return false;
        for (unsigned other = LF_LUT_WW; other < lut; other++)
            if (memcmp(&luts[lut], &luts[other], sizeof(LfLut)) == 0)
                return false;
    }
    if (last_drive(&luts[LF_LUT_KW]) == last_drive(&luts[LF_LUT_WK]))
        return true;
    double kw_vs = lf_waveform_net_vs(waveform, LF_LUT_KW), wk_vs = lf_waveform_net_vs(waveform, LF_LUT_WK);
    return kw_vs * wk_vs > 0;
}

typedef struct {
    double net_vs;
    double gross_vs; /* with every phase counted as positive */
} Impulse;

static Impulse impulse_of(const LfLut *lut, const double frame_vs[LF_LEVEL_COUNT])
{
    uint32_t frames[LF_LEVEL_COUNT] = {0};
    for (unsigned i = 0, length = lf_lut_length(lut); i < length; i++) {
        const LfState *state = &lut->states[i];
        for (unsigned phase = 0; phase < LF_PHASES; phase++)
            frames[state->phases[phase].level] += (uint32_t)state->phases[phase].frames * state->repeat;
    }
    Impulse impulse = {0};
    for (unsigned level = 0; level < LF_LEVEL_COUNT; level++) {
        impulse.net_vs += frames[level] * frame_vs[level];
        impulse.gross_vs += frames[level] * fabs(frame_vs[level]);
    }
    return impulse;
}

LfImbalance lf_waveform_imbalance(const LfWaveform *waveform, int32_t data_polarity)
{
    double frame_vs[LF_LEVEL_COUNT], rate_hz = lf_waveform_value(waveform, LF_SETTING_FRAME_RATE);
    for (unsigned level = 0; level < LF_LEVEL_COUNT; level++)
        frame_vs[level] = rate_hz > 0 ? lf_waveform_level_v(waveform, LF_LUT_KW, (LfLevel)level) / rate_hz : 0;
    double vcom_vs = lf_lut_drives(&waveform->luts[LF_LUT_VCOM]) ? lf_waveform_impulse_vs(waveform, LF_LUT_VCOM) : 0;
    bool kw_and_wk_alternate =
        waveform->mode == LF_MODE_KW && !ignores_old_data(waveform, data_polarity) && !lf_waveform_is_gray(waveform);

    LfImbalance imbalance = {0};
    double gross_vs = 0;
    for (LfLutId lut = LF_LUT_WW; lut <= LF_LUT_KK; lut++) {
        if (!lf_waveform_runs_lut(waveform, lut, data_polarity))
            continue;
        if (lut != LF_LUT_WK || !kw_and_wk_alternate) {
            imbalance.count++;
            gross_vs = 0;
        }
        LfBalanceSum *sum = &imbalance.sums[imbalance.count - 1];
        Impulse impulse = impulse_of(&waveform->luts[lut], frame_vs);
        gross_vs += impulse.gross_vs;
        sum->luts[sum->lut_count++] = lut;
        sum->net_vs += impulse.net_vs - vcom_vs;
        sum->tolerance_vs = MAX(LF_BALANCE_TOLERANCE_VS, LF_BALANCE_TOLERANCE_SHARE * gross_vs);
    }
    return imbalance;
}

bool lf_balance_sum_is_out(const LfBalanceSum *sum)
{
    return fabs(sum->net_vs) > sum->tolerance_vs + 1e-9;
}

const LfBalanceSum *lf_imbalance_worst(const LfImbalance *imbalance)
{
    const LfBalanceSum *worst = NULL;
    for (size_t i = 0; i < imbalance->count; i++) {
        const LfBalanceSum *sum = &imbalance->sums[i];
        if (lf_balance_sum_is_out(sum) && (!worst || fabs(sum->net_vs) > fabs(worst->net_vs) + 1e-9))
            worst = sum;
    }
    return worst;
}

void lf_balance_sum_append(const LfBalanceSum *sum, LfMode mode, GString *out)
{
    for (size_t i = 0; i < sum->lut_count; i++) {
        g_string_append(out, i > 0 ? " + " : "");
        g_string_append(out, lf_lut_name(mode, sum->luts[i]));
    }
    g_string_append_c(out, ' ');
    g_string_append(out, lf_signed(sum->net_vs, 1).text);
    g_string_append(out, " V·s");
}
