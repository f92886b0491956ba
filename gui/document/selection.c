/* The selected waveform. It is kept by name or by range, because every commit replaces the model. */
#include "document/private.h"

#define ROOM_CELSIUS 25

static const LfEpaper *epaper_of(EdDocument *self)
{
    return lf_chip_kind(ed_document_chip(self)) == LF_KIND_EPAPER ? self->model : NULL;
}

static LfWaveform *selected_waveform(EdDocument *self)
{
    const LfEpaper *epaper = epaper_of(self);
    const EdSelection *selection = &self->selection;
    if (!epaper)
        return NULL;
    if (selection->by_range)
        return epaper->banks[selection->bank].ranges[selection->range].waveform;
    return lf_epaper_find_waveform(epaper, selection->name);
}

static void select_name(EdSelection *selection, const char *name)
{
    EdSelection named = {.site = selection->site};
    g_strlcpy(named.name, name, sizeof named.name);
    *selection = named;
}

void ed_document_mend_selection(EdDocument *self)
{
    const LfEpaper *epaper = epaper_of(self);
    EdSelection *selection = &self->selection;
    if (!epaper || selected_waveform(self))
        return;
    const LfBank *bank = &epaper->banks[selection->bank];
    if (selection->by_range && bank->programmed) {
        selection->range = MIN(selection->range, lf_bank_range_count(bank) - 1);
        return;
    }
    bank = lf_epaper_active_bank(epaper);
    if (bank)
        *selection = (EdSelection){.by_range = true,
                                   .bank = bank->index,
                                   .range = lf_bank_select_index(bank, ROOM_CELSIUS),
                                   .site = selection->site};
    if (!selected_waveform(self) && epaper->waveforms->len)
        select_name(selection, lf_waveform_name(epaper->waveforms->pdata[0]));
    else if (!bank)
        select_name(selection, "");
}

const LfWaveform *ed_document_waveform(EdDocument *self)
{
    return selected_waveform(self);
}

LfWaveform *ed_document_edit_waveform(EdDocument *self)
{
    ed_document_edit(self);
    return selected_waveform(self);
}

bool ed_document_range(EdDocument *self, unsigned *bank, unsigned *range)
{
    if (self->selection.by_range) {
        *bank = self->selection.bank;
        *range = self->selection.range;
        return true;
    }
    const LfWaveform *waveform = selected_waveform(self);
    for (unsigned b = 0; waveform && b < LF_BANKS; b++) {
        for (unsigned r = 0; r < LF_MAX_RANGES; r++) {
            if (epaper_of(self)->banks[b].ranges[r].waveform == waveform) {
                *bank = b;
                *range = r;
                return true;
            }
        }
    }
    return false;
}

bool ed_document_is_range_selected(EdDocument *self)
{
    return self->selection.by_range;
}

LfEditSite ed_document_site(EdDocument *self)
{
    const LfWaveform *waveform = selected_waveform(self);
    return waveform ? lf_edit_nearest_site(waveform, self->selection.site) : self->selection.site;
}

void ed_document_select_site(EdDocument *self, LfEditSite site)
{
    self->selection.site = (LfEditSite){site.lut, site.state, site.phase, false};
    g_signal_emit_by_name(self, "changed");
}

void ed_document_select_waveform(EdDocument *self, const char *name)
{
    select_name(&self->selection, name);
    g_signal_emit_by_name(self, "changed");
}

void ed_document_select_range(EdDocument *self, unsigned bank, unsigned range)
{
    g_return_if_fail(bank < LF_BANKS && range < LF_MAX_RANGES);
    self->selection = (EdSelection){.by_range = true, .bank = bank, .range = range, .site = self->selection.site};
    g_signal_emit_by_name(self, "changed");
}
