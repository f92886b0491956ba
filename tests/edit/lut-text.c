#include "lut-text.h"

const char *test_lut_text(const LfWaveform *waveform, LfLutId lut)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (unsigned i = 0; i < lf_lut_stored_length(&waveform->luts[lut]); i++) {
        g_string_append(text, i ? "; " : "");
        lf_state_append_phases(&waveform->luts[lut].states[i], lut, text);
        g_string_append_printf(text, " x%u", waveform->luts[lut].states[i].repeat);
    }
    return test_format("%s", text->str);
}
