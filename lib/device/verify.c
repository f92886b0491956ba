#include <string.h>

#include "device/fields.h"
#include "device/review.h"
#include "model/project.h"

static bool holds_target(const LfTarget *target, const uint8_t *image)
{
    g_autofree uint8_t *wanted = lf_target_apply(target, image);
    return memcmp(wanted, image, target->size) == 0;
}

static void append_bank_hint(const LfProject *project, const LfPanel *panel, GString *text)
{
    const int bank = lf_otp_selected_bank(panel->chip, panel->image);
    g_autoptr(LfOptions) options = lf_options_new();
    lf_options_set(options, "to-bank", bank == 1 ? "1" : "0");
    g_autoptr(LfTarget) moved = lf_target_new(project, options, NULL);
    if (moved && bank != LF_NO_BANK && holds_target(moved, panel->image))
        g_string_append_printf(
            text, "The chip uses bank %d, which holds the file's active bank; verify with --to-bank %d.\n", bank, bank);
}

static void append_verdict(const LfProject *project, const LfTarget *target, const LfPanel *panel, bool equal,
                           GString *text)
{
    const int bank = lf_otp_selected_bank(panel->chip, panel->image);
    const int files_bank = lf_otp_selected_bank(panel->chip, target->bytes);
    if (!equal) {
        g_autofree uint8_t *wanted = lf_target_apply(target, panel->image);
        g_string_append_printf(text, "The chip differs from %s (chip -> file):\n", lf_project_path(project));
        lf_fields_append(panel->chip, panel->image, wanted, LF_FIELDS_CHANGED, SIZE_MAX, text);
        append_bank_hint(project, panel, text);
        return;
    }
    g_string_append_printf(text, "The chip matches %s, and uses %s.\n", lf_project_path(project),
                           lf_otp_bank_name(bank));
    if (bank != files_bank)
        g_string_append_printf(text, "warning: the file's content is in %s, which the chip does not use\n",
                               lf_otp_bank_name(files_bank));
}

/* A blank file would match any chip, so it asks instead whether the chip is blank. */
static void care_for_everything(LfTarget *target)
{
    g_autofree uint8_t *reserved = g_malloc0(target->size);
    lf_otp_copy_reserved(target->chip, reserved, target->bytes);
    for (size_t address = 0; address < target->size; address++)
        target->cares[address] = reserved[address] != LF_BLANK_BYTE;
}

bool lf_device_verify(LfDevice *device, const LfProject *project, const LfOptions *options, bool *equal,
                      GString *report, GError **error)
{
    if (!lf_chip_require_otp(lf_project_chip(project), error))
        return false;
    g_autoptr(LfTarget) target = lf_target_new(project, options, error);
    if (target && lf_target_is_empty(target))
        care_for_everything(target);
    g_autoptr(LfFindings) notes = lf_findings_new();
    g_auto(LfPanel) panel = {0};
    if (!target || !lf_panel_load(device, target, &panel, notes, error))
        return false;
    *equal = holds_target(target, panel.image);
    if (report) {
        append_verdict(project, target, &panel, *equal, report);
        lf_review_append_findings(notes, NULL, report);
    }
    return true;
}
