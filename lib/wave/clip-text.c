#include "wave/clip-text.h"

#include <string.h>

#include "wave/waveform-yaml.h"

#define PLACE "clipboard"

bool lf_lut_find(LfMode mode, const char *name, LfLutId *lut)
{
    for (*lut = 0; *lut < LF_LUT_COUNT; (*lut)++)
        if (g_ascii_strcasecmp(lf_lut_name(mode, *lut), name) == 0)
            return true;
    return false;
}

bool lf_phase_parse(const char *text, LfLutId lut, LfPhase *phase, GError **error)
{
    const char *const *levels = lf_level_names(lut);
    g_autofree char *trimmed = g_strstrip(g_strdup(text));
    const size_t length = strspn(trimmed, G_CSET_a_2_z G_CSET_A_2_Z);
    g_autofree char *word = g_ascii_strdown(trimmed, (gssize)length);
    const char *number = g_strchug(trimmed + length);
    uint8_t level = length ? 0 : phase->level;
    int64_t frames = phase->frames;
    if (!length && !*number) {
        *phase = (LfPhase){0};
        return true;
    }
    while (length && levels[level] && strcmp(levels[level], word) != 0)
        level++;
    if (!levels[level]) {
        g_autofree char *list = lf_join_words(levels, "or");
        return lf_fail(error, LF_ERROR_INPUT, NULL, "'%s' is not a level of this LUT; use %s", lf_excerpt(word).text,
                       list);
    }
    if (*number ? !lf_integer_parse(number, &frames) || frames < 0 || frames > LF_MAX_FRAMES : frames == 0)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "'%s' needs a count of frames from 0 to %d, as in '%s 30'",
                       lf_excerpt(text).text, LF_MAX_FRAMES, levels[level]);
    *phase = (LfPhase){level, (uint8_t)frames};
    return true;
}

bool lf_repeat_parse(const char *text, uint8_t *repeat, GError **error)
{
    int64_t count = 0;
    if (!lf_integer_parse(text, &count) || count < 0 || count > LF_MAX_REPEAT)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "repeat cannot be '%s'; give 1 to %d, or 0 to end the LUT here",
                       lf_excerpt(text).text, LF_MAX_REPEAT);
    *repeat = (uint8_t)count;
    return true;
}

char *lf_clip_to_text(const LfClip *clip, LfMode mode)
{
    GString *text = g_string_new(NULL);
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        LfLut states = {0};
        memcpy(states.states, clip->luts[lut].states, clip->counts[lut] * sizeof(LfState));
        if (clip->counts[lut])
            lf_lut_write(&states, lf_lut_name(mode, lut), lut, LF_PACKING_LEVELS_FRAMES_REPEAT, LF_MAX_STATES, 0, text);
    }
    return g_string_free(text, false);
}

bool lf_clip_from_text(LfClip *clip, const char *text, const LfWaveform *waveform, GError **error)
{
    g_autoptr(LfYaml) yaml = lf_yaml_parse(text, PLACE, NULL);
    const LfNode *root = yaml ? lf_yaml_root(yaml) : NULL;
    *clip = (LfClip){0};
    if (!root || root->type != LF_NODE_MAP)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "the clipboard holds no states; copy one first");

    g_autoptr(LfLoader) loader = lf_loader_new(PLACE);
    const LfMode other_mode = waveform->mode == LF_MODE_KW ? LF_MODE_KWR : LF_MODE_KW;
    for (size_t i = 0; i < root->count; i++) {
        const char *name = root->keys[i]->text;
        LfLutId lut;
        if (!lf_lut_find(waveform->mode, name, &lut) && (root->count > 1 || !lf_lut_find(other_mode, name, &lut))) {
            lf_loader_fail(loader, root->keys[i], "a %s waveform has no LUT '%s'; copy one LUT's state at a time",
                           lf_mode_name(waveform->mode), lf_excerpt(name).text);
            continue;
        }
        lf_lut_load(&clip->luts[lut], loader, root, name, lut, lf_epaper_chip(waveform->chip)->packing, LF_MAX_STATES);
        clip->counts[lut] = lf_lut_length(&clip->luts[lut]);
    }
    return lf_loader_finish(loader, error);
}
