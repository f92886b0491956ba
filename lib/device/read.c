#include <string.h>
#include <zlib.h>

#include "device/panel.h"
#include "model/project.h"
#include "otp/image.h"

GBytes *lf_panel_read_raw(LfDevice *device, const LfChip *chip, GError **error)
{
    const LfEpaperChip *details = lf_epaper_chip(chip);
    const size_t size = lf_epaper_chip_image_size(details) + details->may_send_dummy;
    g_autofree uint8_t *bytes = g_malloc(size);
    return lf_bus_query(device, LF_COMMAND_ROTP, bytes, size, error) ? g_bytes_new_take(g_steal_pointer(&bytes), size)
                                                                     : NULL;
}

static bool check_agreement(LfDevice *device, const LfPanel *panel, const uint8_t *first, const uint8_t *second,
                            GError **error)
{
    /* Neither the dummy byte nor what follows the last address need be steady. */
    const size_t start = panel->dummy != LF_DUMMY_NO, end = panel->size + (panel->dummy == LF_DUMMY_YES);
    if (memcmp(first + start, second + start, end - start) == 0)
        return true;
    size_t count = 0;
    for (size_t i = start; i < end; i++)
        count += first[i] != second[i];
    return lf_device_fail(device, error,
                          "reads are unstable: two of them differ in %zu byte%s; shorten the wires, add a ground wire "
                          "beside the clock, and check the supply",
                          count, count == 1 ? "" : "s");
}

static bool shows_valid_bank(const LfPanel *panel, const uint8_t *image)
{
    const int bank = lf_otp_selected_bank(panel->chip, image);
    return bank != LF_NO_BANK &&
           lf_panel_has_versions(panel, panel->chip, image + (size_t)bank * lf_epaper_chip(panel->chip)->bank_size);
}

/* Settles the dummy byte if just one of the two readings has a valid bank with REV's version; or else, if just one is
 * blank or an unfinished burn of the target. Returns whether that is so of both, which makes the choice harmless. */
static bool settle_dummy(LfPanel *panel, const uint8_t *raw, const LfTarget *target)
{
    bool without = shows_valid_bank(panel, raw), with = shows_valid_bank(panel, raw + 1);
    if (without == with) {
        without = lf_otp_is_on_the_way(panel->chip, raw, target);
        with = lf_otp_is_on_the_way(panel->chip, raw + 1, target);
    }
    if (without != with)
        panel->dummy = with ? LF_DUMMY_YES : LF_DUMMY_NO;
    return without && with;
}

/* A wrong setting would shift every address, and so hide the bank that is in use. */
static bool is_contradicted(const LfDevice *device, const LfPanel *panel, const uint8_t *raw)
{
    const bool with = panel->dummy == LF_DUMMY_YES;
    return device->named_dummy != LF_DUMMY_UNKNOWN && lf_epaper_chip(panel->chip)->may_send_dummy &&
           shows_valid_bank(panel, raw + !with) && lf_otp_selected_bank(panel->chip, raw + with) == LF_NO_BANK;
}

static void take_image(LfPanel *panel, const uint8_t *raw, const LfTarget *target)
{
    const bool is_harmless = panel->dummy == LF_DUMMY_UNKNOWN && settle_dummy(panel, raw, target);
    panel->raw_crc = (uint32_t)crc32_z(0, raw + 1, panel->size - 1);
    g_free(panel->image);
    panel->image = g_memdup2(raw + (panel->dummy != LF_DUMMY_NO), panel->size);
    panel->is_guessed = panel->dummy == LF_DUMMY_UNKNOWN && !is_harmless;
    if (!is_harmless)
        return;
    /* A bit counts as burnt only if both readings say so. Writes do not depend on the dummy byte, and the first
     * read-back settles it. */
    for (size_t address = 0; address < panel->size; address++)
        panel->image[address] |= raw[address];
    lf_otp_copy_reserved(panel->chip, panel->image, raw + 1);
}

bool lf_panel_read(LfDevice *device, LfPanel *panel, const LfTarget *target, GError **error)
{
    /* A chip that has lost its supply reads as blank, and twice the same, so its status frames the second read. */
    g_autoptr(GBytes) first = lf_panel_read_raw(device, panel->chip, error);
    if (!first || !lf_panel_wake(device, NULL, error))
        return false;
    g_autoptr(GBytes) second = lf_panel_read_raw(device, panel->chip, error);
    if (!second || !lf_panel_check_answer(device, error))
        return false;
    const uint8_t *once = g_bytes_get_data(first, NULL), *again = g_bytes_get_data(second, NULL);
    if (!check_agreement(device, panel, once, again, error))
        return false;
    if (is_contradicted(device, panel, again))
        return lf_device_fail(device, error, "the chip's check code contradicts the setting; leave --dummy-byte out");
    take_image(panel, again, target);
    /* Settling the dummy byte brings one more byte into the image. */
    return check_agreement(device, panel, once, again, error);
}

bool lf_panel_load(LfDevice *device, const LfTarget *target, LfPanel *panel, LfFindings *notes, GError **error)
{
    device->step = "reading";
    if (!lf_panel_identify(device, target ? target->chip : NULL, panel, notes, error) ||
        !lf_panel_read(device, panel, target, error))
        return false;
    if (panel->is_guessed)
        lf_warn(notes, "%s; until then it is taken to send one, and every address may be off by one", LF_DUMMY_ADVICE);
    if (panel->is_confirmed || lf_otp_selected_bank(panel->chip, panel->image) == LF_NO_BANK)
        return true;
    const LfChip *likely = lf_epaper_detect_chip(panel->image, panel->size);
    return !likely || likely == panel->chip ||
           lf_device_fail(device, error, "the chip's content is laid out for a %s, but --chip says %s; check --chip",
                          likely->name, panel->chip->name);
}

GBytes *lf_device_read_image(LfDevice *device, const LfChip **chip, LfFindings *notes, GError **error)
{
    g_auto(LfPanel) panel = {0};
    if (!lf_panel_load(device, NULL, &panel, notes, error))
        return NULL;
    if (chip)
        *chip = panel.chip;
    return g_bytes_new(panel.image, panel.size);
}

LfProject *lf_device_read(LfDevice *device, LfFindings *notes, GError **error)
{
    const LfChip *chip = NULL;
    g_autoptr(GBytes) image = lf_device_read_image(device, &chip, notes, error);
    return image ? lf_project_from_model(chip, lf_epaper_decode(chip, g_bytes_get_data(image, NULL), NULL),
                                         device->address->text)
                 : NULL;
}
