/* A finding's key path is one of
 *
 *     waveforms NAME [SETTING | luts LUT [STATE]]
 *     banks INDEX [SETTING | defaults SETTING | ranges INDEX | AREA]
 */
#include "epaper/place.h"

#include "check/owner.h"
#include "wave/clip-text.h"

#define MAX_STEPS 5

typedef struct {
    GStrv split;
    const char *at[MAX_STEPS]; /* empty past the last */
} Steps;

static void steps_clear(Steps *steps)
{
    g_strfreev(steps->split);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Steps, steps_clear)

static Steps steps_of(const LfFinding *finding)
{
    Steps steps = {.split = g_strsplit(finding->key_path ? finding->key_path : "", LF_STEP, MAX_STEPS)};
    for (guint i = 0, count = g_strv_length(steps.split); i < MAX_STEPS; i++)
        steps.at[i] = i < count ? steps.split[i] : "";
    return steps;
}

EdPlace ed_place_of(const LfFinding *finding)
{
    static const char *const raw_areas[] = {"reserved", "user", NULL};
    g_auto(Steps) steps = steps_of(finding);
    EdPlace place = {.kind = g_str_equal(steps.at[0], "waveforms") ? ED_PLACE_WAVEFORM : ED_PLACE_BANK};
    for (const char *const *area = raw_areas; *area; area++)
        if (place.kind == ED_PLACE_BANK && finding->address >= 0 && g_str_has_prefix(steps.at[2], *area))
            place.kind = ED_PLACE_BYTES;
    g_strlcpy(place.key, g_str_equal(steps.at[2], "defaults") ? steps.at[3] : steps.at[2], sizeof place.key);
    return place;
}

bool ed_place_is_in(const LfFinding *finding, const LfWaveform *waveform)
{
    g_auto(Steps) steps = steps_of(finding);
    return g_str_equal(steps.at[0], "waveforms") && g_str_equal(steps.at[1], waveform->name);
}

void ed_place_select(EdDocument *document, const LfFinding *finding)
{
    const LfEpaper *epaper = ed_document_model(document);
    g_auto(Steps) steps = steps_of(finding);
    const LfWaveform *waveform =
        g_str_equal(steps.at[0], "waveforms") ? lf_epaper_find_waveform(epaper, steps.at[1]) : NULL;
    if (finding->address >= 0) {
        const LfOwner owner = lf_owner_at(epaper, (size_t)finding->address);
        if (epaper->banks[owner.bank].programmed)
            ed_document_select_range(document, owner.bank, (unsigned)MAX(owner.range, 0));
    }
    if (waveform && waveform != ed_document_waveform(document))
        ed_document_select_waveform(document, waveform->name);
    LfEditSite site = {.state = (unsigned)g_ascii_strtoull(steps.at[4], NULL, 10)};
    if (waveform && lf_lut_find(waveform->mode, steps.at[3], &site.lut))
        ed_document_select_site(document, site);
}
