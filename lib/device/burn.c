/* The order of a burn: plan, backup, consent, programming, log. */
#include "base/crc.h"
#include "device/backup.h"
#include "device/log.h"
#include "device/program.h"
#include "model/project.h"

typedef struct {
    LfReview review;
    LfProgress progress;
    char *backup;
    bool was_confirmed;
} Burn;

static bool run(LfDevice *device, const LfProject *project, const LfOptions *options, Burn *burn, GString *report,
                GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    const char *backup = lf_options_get(options, "backup");
    bool ok = lf_review_make(device, project, options, &burn->review, text, error);
    const LfPlan *plan = burn->review.plan;
    if (ok && (plan->stage_count || backup)) {
        burn->backup = lf_backup_save(backup, burn->review.target, plan->before, error);
        ok = burn->backup != NULL;
    }
    if (!ok || !plan->stage_count) {
        g_string_append(report, text->str);
        return ok;
    }

    g_string_append_printf(text,
                           "\nThe chip as it was is saved in %s.\nA burn cannot be undone. It has been tested against "
                           "a simulated chip only, never on a real panel.\n",
                           burn->backup);
    burn->was_confirmed = lf_device_ask(device, LF_ASK_BURN, text->str);
    if (!burn->was_confirmed)
        return lf_device_fail(device, error, "the burn was not confirmed; the chip is unchanged");
    if (!lf_program(device, &burn->review, &burn->progress, error))
        return false;
    g_string_append_printf(report, "Burnt and verified %zu byte%s. The chip uses %s; its CRC-32 is %s.\n",
                           plan->changed_bytes, plan->changed_bytes == 1 ? "" : "s",
                           lf_otp_bank_name(lf_otp_selected_bank(plan->chip, burn->review.panel.image)),
                           lf_crc32(burn->review.panel.image, plan->size).text);
    return true;
}

static const char *result_of(const Burn *burn, const GError *failure)
{
    if (!failure)
        return burn->progress.passes ? "burned" : "unchanged";
    if (failure->code == LF_ERROR_DEVICE_CHANGED)
        return "failed-changed";
    return burn->review.plan && !burn->was_confirmed ? "refused" : "failed-unchanged";
}

static bool write_log(int log, const char *path, const LfDevice *device, const LfProject *project, const Burn *burn,
                      const GError *failure, GError **error)
{
    const LfPlan *plan = burn->review.plan;
    const LfPanel *panel = &burn->review.panel;
    const bool knows_after = plan && burn->progress.is_known;
    const LfNumber before = plan ? lf_crc32(plan->before, plan->size) : (LfNumber){""};
    const LfNumber after = knows_after ? lf_crc32(panel->image, panel->size) : (LfNumber){""};
    const LfLogEntry entry = {
        .programmer = device->address->text,
        .file = lf_project_path(project),
        .result = result_of(burn, failure),
        .chip = panel->chip ? panel->chip->name : NULL,
        .crc_before = plan ? before.text : NULL,
        .crc_after = knows_after ? after.text : NULL,
        .backup = burn->backup,
        .message = failure ? failure->message : NULL,
        .passes = burn->progress.passes,
    };
    return lf_log_finish(log, path, &entry, error);
}

bool lf_device_burn(LfDevice *device, const LfProject *project, const LfOptions *options, GString *report,
                    GError **error)
{
    const char *log_path = lf_options_get(options, "log");
    const int log = log_path ? lf_log_open(log_path, error) : -1;
    if (log_path && log < 0)
        return false;
    g_autoptr(GString) unwanted = g_string_new(NULL);
    g_autoptr(GError) failure = NULL;
    Burn burn = {.progress.is_known = true};
    bool ok = run(device, project, options, &burn, report ? report : unwanted, &failure);
    /* What happened to the chip matters more than the log. */
    if (log_path && !write_log(log, log_path, device, project, &burn, failure, ok ? error : NULL))
        ok = false;
    if (failure)
        g_propagate_error(error, g_steal_pointer(&failure));
    lf_review_clear(&burn.review);
    g_free(burn.backup);
    return ok;
}
