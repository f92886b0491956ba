#include "wave/timeline.h"

static void enter_next_phase(LfPhaseWalk *walk)
{
    while (walk->state < walk->length) {
        const LfState *state = &walk->lut->states[walk->state];
        LfPhase phase = state->phases[walk->phase];
        if (++walk->phase == LF_PHASES) {
            walk->phase = 0;
            if (++walk->pass == state->repeat) {
                walk->pass = 0;
                walk->state++;
            }
        }
        if (phase.frames > 0) {
            walk->level = phase.level;
            walk->end_frame += phase.frames;
            return;
        }
    }
    walk->level = LF_LEVEL_GND;
    walk->end_frame = UINT32_MAX;
}

void lf_drive_walk_init(LfDriveWalk *walk, const LfWaveform *waveform, LfLutId lut, uint32_t frames)
{
    const LfLut *source = &waveform->luts[lut], *vcom = &waveform->luts[LF_LUT_VCOM];
    bool against_vcom = lut != LF_LUT_VCOM && lut != LF_LUT_BORDER;
    uint32_t length = MAX(lf_lut_frames(source), against_vcom ? lf_lut_frames(vcom) : 0);
    *walk = (LfDriveWalk){
        .source = {.lut = source, .length = lf_lut_length(source)},
        .vcom = {.lut = vcom, .length = against_vcom ? lf_lut_length(vcom) : 0},
        .rate_hz = lf_waveform_rate_hz(waveform),
        .limit = MIN(frames, length),
    };
    for (LfLevel level = 0; level < LF_LEVEL_COUNT; level++) {
        walk->source_v[level] = lf_waveform_level_v(waveform, lut, level);
        walk->vcom_v[level] = lf_waveform_level_v(waveform, LF_LUT_VCOM, level);
    }
}

bool lf_drive_walk_next(LfDriveWalk *walk)
{
    if (walk->end_frame >= walk->limit)
        return false;
    walk->first_frame = walk->end_frame;
    if (walk->source.end_frame == walk->first_frame)
        enter_next_phase(&walk->source);
    if (walk->vcom.end_frame == walk->first_frame)
        enter_next_phase(&walk->vcom);
    walk->end_frame = MIN(MIN(walk->source.end_frame, walk->vcom.end_frame), walk->limit);
    walk->level = walk->source.level;
    walk->volts = walk->source_v[walk->source.level] - walk->vcom_v[walk->vcom.level];
    return true;
}

uint32_t lf_lut_state_start(const LfLut *lut, unsigned state)
{
    uint32_t start = 0;
    for (unsigned i = 0; i < state; i++)
        start += lf_state_frames(&lut->states[i]) * lut->states[i].repeat;
    return start;
}

double lf_waveform_rate_hz(const LfWaveform *waveform)
{
    double rate = lf_waveform_value(waveform, LF_SETTING_FRAME_RATE);
    /* A code outside the table has no rate, but must still be drawn. */
    const LfSetting *setting = lf_epaper_chip(waveform->chip)->settings[LF_SETTING_FRAME_RATE];
    return rate > 0 ? rate : lf_setting_value(setting, setting->reset);
}
