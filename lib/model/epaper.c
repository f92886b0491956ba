/* The public view of an e-paper project. */
#include "model/project.h"

const LfEpaper *lf_project_epaper(const LfProject *project, GError **error)
{
    const LfChip *chip = lf_project_chip(project);
    if (chip->kind == LF_KIND_EPAPER)
        return lf_project_model(project);
    lf_fail(error, LF_ERROR_INPUT, lf_project_path(project), "%s has no waveforms; this needs an e-paper project",
            chip->name);
    return NULL;
}

const LfBank *lf_project_bank(const LfProject *project, unsigned index)
{
    const LfEpaper *epaper = lf_project_epaper(project, NULL);
    return epaper && index < LF_BANKS && epaper->banks[index].programmed ? &epaper->banks[index] : NULL;
}

const LfBank *lf_project_active_bank(const LfProject *project)
{
    const LfEpaper *epaper = lf_project_epaper(project, NULL);
    return epaper ? lf_epaper_active_bank(epaper) : NULL;
}

const LfWaveform *lf_project_waveform(const LfProject *project, const char *name)
{
    const LfEpaper *epaper = lf_project_epaper(project, NULL);
    return epaper ? lf_epaper_find_waveform(epaper, name) : NULL;
}
