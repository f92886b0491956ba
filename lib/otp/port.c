#include "otp/port.h"

#include <string.h>

#include "base/error.h"
#include "otp/image.h"
#include "wave/port.h"
#include "wave/transform.h"

static void keep_only(LfCodes *codes, const LfLayout *layout)
{
    for (unsigned id = 0; id < LF_MAX_SETTINGS; id++)
        if (!lf_layout_find(layout, id))
            codes->of[id] = LF_UNSET;
}

static void port_bank(LfBank *bank, const LfChip *chip, LfFindings *notes)
{
    const LfBank old = *bank;
    lf_bank_init(bank, chip, old.index);
    if (!old.programmed)
        return;

    g_autofree char *owner = g_strdup_printf("bank %u", old.index);
    bank->programmed = true;
    bank->codes = lf_codes_port(&old.codes, old.chip, chip, owner, notes);
    keep_only(&bank->codes, &lf_epaper_chip(chip)->bank);
    bank->has_defaults = old.has_defaults;
    bank->defaults = lf_codes_port(&old.defaults, old.chip, chip, owner, notes);
    keep_only(&bank->defaults, &lf_epaper_chip(chip)->defaults);
    bank->border = old.border;
    memcpy(bank->boundaries, old.boundaries, sizeof bank->boundaries);
    memcpy(bank->ranges, old.ranges, sizeof bank->ranges);

    const LfEpaperChip *source = lf_epaper_chip(old.chip);
    if (!lf_bytes_are_blank(old.user, source->user[old.index].size) ||
        !lf_bytes_are_blank(old.reserved, source->reserved[old.index].size))
        lf_warn(notes, "%s: the user and reserved areas differ on %s, so their data is left out", owner, chip->name);
}

bool lf_epaper_port(LfEpaper *epaper, const LfChip *chip, LfFindings *notes, GError **error)
{
    if (chip == epaper->chip)
        return true;
    if (chip->kind != LF_KIND_EPAPER)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "%s has no waveforms; name an e-paper chip", chip->name);
    for (guint i = 0; i < epaper->waveforms->len; i++) {
        LfWaveform *waveform = epaper->waveforms->pdata[i];
        if (!lf_waveform_retime(waveform, &(LfRetiming){.chip = chip}, notes, error))
            return false;
        if (lf_epaper_uses_waveform(epaper, waveform))
            keep_only(&waveform->codes, &lf_epaper_chip(chip)->modes[waveform->mode].header);
    }
    for (unsigned index = 0; index < LF_BANKS; index++)
        port_bank(&epaper->banks[index], chip, notes);
    epaper->chip = chip;
    return true;
}
