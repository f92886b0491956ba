/* What the editor takes from the clipboard and from its table of states. */
#include "chip/chip.h"
#include "wave/clip-text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_utf8_make_valid(size ? (const char *)data : "", (gssize)size);
    LfWaveform waveform;
    LfClip clip;
    LfPhase phase = {0};
    uint8_t repeat = 0;
    lf_waveform_init(&waveform, lf_chip_builtin_of_kind(LF_KIND_EPAPER, 0), size % 2 ? LF_MODE_KW : LF_MODE_KWR,
                     "fuzz");
    lf_phase_parse(text, LF_LUT_KW, &phase, NULL);
    lf_repeat_parse(text, &repeat, NULL);
    if (lf_clip_from_text(&clip, text, &waveform, NULL))
        for (unsigned state = 0; state < 3; state++)
            lf_edit_insert(&waveform, (LfEditSite){LF_LUT_KW, state, 0, state == 1}, &clip, NULL);
    return 0;
}
