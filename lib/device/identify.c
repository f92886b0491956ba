#include <string.h>

#include "base/text.h"
#include "device/panel.h"
#include "otp/image.h"

/* Coming out of reset takes milliseconds, so a missing panel need not cost the whole time-out. */
#define RESET_SHARE_OF_TIMEOUT 15
#define MIN_RESET_TIMEOUT_MS 100
/* GD8102 defines only these bits of its revision. */
#define REVISION_MASK 0x0F
#define MAX_CANDIDATES 32

void lf_panel_clear(LfPanel *panel)
{
    g_clear_pointer(&panel->image, g_free);
}

/* FLG's other bits follow pins, such as those of a temperature sensor. */
static bool is_idle(uint8_t flags)
{
    return (flags & (LF_FLAG_PON | LF_FLAG_POF | LF_FLAG_BUSY_N)) == (LF_FLAG_POF | LF_FLAG_BUSY_N);
}

bool lf_panel_wake(LfDevice *device, bool *answers, GError **error)
{
    const unsigned limit_ms = MAX(device->timeout_ms / RESET_SHARE_OF_TIMEOUT, MIN_RESET_TIMEOUT_MS);
    uint8_t flags = 0;
    if (!lf_bus_pulse_reset(device, error) || !lf_bus_wait(device, "a reset", limit_ms, NULL, error))
        return false;
    if (!answers)
        return lf_panel_check_answer(device, error);
    if (!device->transport->cannot_read && !lf_bus_query(device, LF_COMMAND_FLG, &flags, 1, error))
        return false;
    *answers = is_idle(flags);
    return true;
}

bool lf_panel_check_answer(LfDevice *device, GError **error)
{
    uint8_t flags = 0;
    if (!lf_bus_query(device, LF_COMMAND_FLG, &flags, 1, error))
        return false;
    if (flags == 0x00 || flags == 0xFF)
        return lf_device_fail(device, error,
                              "no chip answers: its status reads %02X, not 13; check the flex cable and the panel's "
                              "supply, and that SDA can be read, which an adapter board with one-way level shifters "
                              "prevents",
                              flags);
    return is_idle(flags) ||
           lf_device_fail(device, error,
                          "the chip's status reads %02X, not 13; shorten the wires, and check that the adapter board "
                          "is set to 4-wire SPI and that the chip is one of `lutforge chips`",
                          flags);
}

bool lf_panel_has_versions(const LfPanel *panel, const LfChip *chip, const uint8_t *bytes)
{
    static const LfSettingId versions[] = {LF_SETTING_PRODUCT_VERSION, LF_SETTING_LUT_VERSION};
    size_t position = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(versions); i++) {
        const LfField *field = lf_layout_find(&lf_epaper_chip(chip)->bank, versions[i]);
        for (size_t span = 0; field && span < field->span_count && position < sizeof panel->revision; span++)
            if (panel->revision[position++] != bytes[field->spans[span].offset])
                return false;
    }
    return true;
}

static size_t list_candidates(const LfDevice *device, const LfChip **candidates)
{
    size_t count = 0;
    if (device->named_chip)
        candidates[count++] = device->named_chip;
    const LfChip *chip = NULL;
    for (size_t i = 0; count < MAX_CANDIDATES && (chip = lf_chip_builtin_of_kind(LF_KIND_EPAPER, i)); i++)
        if (chip != device->named_chip)
            candidates[count++] = chip;
    return count;
}

static size_t revision_size(const LfChip *chip)
{
    return MIN(lf_epaper_chip(chip)->revision_size, LF_MAX_REGISTER_SIZE);
}

/* A version of one chip can stand where another has its revision. The OTP shows which they are, and the more bytes
 * agree, the surer it is. Among equals, the first is the one that the user named. */
static bool break_tie(LfDevice *device, LfPanel *panel, const LfChip **fitting, size_t count, GError **error)
{
    for (size_t i = 0; i < count; i++) {
        g_autoptr(GBytes) raw = lf_panel_read_raw(device, fitting[i], error);
        if (!raw)
            return false;
        const LfEpaperChip *chip = lf_epaper_chip(fitting[i]);
        const uint8_t *bytes = g_bytes_get_data(raw, NULL);
        bool agrees = lf_bytes_are_blank(panel->revision, revision_size(fitting[i]) - 1);
        for (size_t shift = 0; shift <= chip->may_send_dummy; shift++)
            for (size_t bank = 0; bank < LF_BANKS; bank++)
                agrees |= lf_panel_has_versions(panel, fitting[i], bytes + shift + bank * chip->bank_size);
        if (agrees && (!panel->chip || revision_size(fitting[i]) > revision_size(panel->chip)))
            panel->chip = fitting[i];
    }
    return true;
}

/* Leaves panel->chip NULL if REV does not tell. */
static bool ask_revision(LfDevice *device, LfPanel *panel, GString *answer, GError **error)
{
    const LfChip *chips[MAX_CANDIDATES];
    size_t count = list_candidates(device, chips), size = 0, fitting = 0;
    for (size_t i = 0; i < count; i++)
        size = MAX(size, revision_size(chips[i]));
    if (!lf_bus_query(device, LF_COMMAND_REV, panel->revision, size, error))
        return false;
    lf_text_append_hex(answer, panel->revision, size, " ");
    for (size_t i = 0; i < count; i++)
        if (((panel->revision[revision_size(chips[i]) - 1] ^ lf_epaper_chip(chips[i])->chip_revision) &
             REVISION_MASK) == 0)
            chips[fitting++] = chips[i];
    panel->chip = fitting == 1 ? chips[0] : NULL;
    return fitting < 2 || break_tie(device, panel, chips, fitting, error);
}

bool lf_panel_identify(LfDevice *device, const LfChip *expected, LfPanel *panel, LfFindings *notes, GError **error)
{
    const LfChip *named = device->named_chip;
    g_autoptr(GString) answer = g_string_new(NULL);
    lf_panel_clear(panel);
    *panel = (LfPanel){0};
    if ((named && !lf_chip_require_otp(named, error)) || !lf_panel_wake(device, NULL, error) ||
        !ask_revision(device, panel, answer, error))
        return false;
    panel->is_confirmed = panel->chip != NULL;
    if (!panel->chip && !named)
        return lf_device_fail(device, error,
                              "a chip answers, but its revision (%s) does not say which; if the panel's datasheet "
                              "names one of `lutforge chips`, give it with --chip",
                              answer->str);
    if (!panel->chip) {
        panel->chip = named;
        lf_warn(notes, "the chip's revision (%s) does not confirm that it is a %s", answer->str, named->name);
    }
    if (expected && expected != panel->chip)
        return lf_device_fail(device, error, "the chip is a %s, but the file is for a %s; use a file for this chip",
                              panel->chip->name, expected->name);
    if (named && named != panel->chip)
        return lf_device_fail(device, error, "the chip is a %s, but --chip says %s; leave --chip out",
                              panel->chip->name, named->name);
    const LfEpaperChip *chip = lf_epaper_chip(panel->chip);
    panel->size = lf_epaper_chip_image_size(chip);
    panel->dummy = chip->may_send_dummy ? device->named_dummy : LF_DUMMY_NO;
    return true;
}

const LfChip *lf_device_chip(LfDevice *device, GError **error)
{
    g_auto(LfPanel) panel = {0};
    return lf_panel_identify(device, NULL, &panel, NULL, error) ? panel.chip : NULL;
}
