#include "device/review.h"

#include <lutforge/check.h>

#include "base/crc.h"
#include "device/fields.h"
#include "model/project.h"

#define MAX_BLOCKED_FIELDS 30

void lf_review_clear(LfReview *review)
{
    g_clear_pointer(&review->target, lf_target_free);
    g_clear_pointer(&review->plan, lf_plan_free);
    lf_panel_clear(&review->panel);
}

void lf_review_append_findings(const LfFindings *findings, const char *path, GString *text)
{
    for (size_t i = 0; i < lf_findings_count(findings); i++)
        if (lf_findings_get(findings, i)->severity != LF_SEVERITY_NOTE)
            lf_finding_append(lf_findings_get(findings, i), path, false, text);
}

static bool would_take(const LfProject *project, const LfPlan *plan, const char *bank)
{
    g_autoptr(LfOptions) options = lf_options_new();
    lf_options_set(options, "to-bank", bank);
    g_autoptr(LfTarget) target = lf_target_new(project, options, NULL);
    g_autoptr(LfPlan) other = target ? lf_plan_new(target, plan->before) : NULL;
    return other && !other->blocked_bytes;
}

static const char *way_out(const LfProject *project, const LfPlan *plan)
{
    if (would_take(project, plan, "0"))
        return "Bank 0 can take the file's active bank: burn with --to-bank 0.";
    if (would_take(project, plan, "1"))
        return "Bank 1 can take the file's active bank: burn with --to-bank 1 --retire.";
    return "Neither bank can take it; use another panel, or have the driver load the waveforms into registers "
           "(`lutforge export`).";
}

static bool refuse_blocked(const LfDevice *device, const LfProject *project, const LfPlan *plan, GError **error)
{
    g_autoptr(GString) fields = g_string_new(NULL);
    lf_fields_append(plan->chip, plan->before, plan->after, LF_FIELDS_BLOCKED, MAX_BLOCKED_FIELDS, fields);
    return lf_device_fail(device, error,
                          "the burn is impossible: a bit cannot go from 0 back to 1, as these fields need (chip -> "
                          "file):\n%s%s",
                          fields->str, way_out(project, plan));
}

static void append_warnings(const LfPlan *plan, GString *text)
{
    const int old_bank = lf_otp_selected_bank(plan->chip, plan->before);
    const int new_bank = lf_otp_selected_bank(plan->chip, plan->after);
    const size_t bank_1 = lf_otp_check_code_address(plan->chip, 1);
    if (plan->in_place)
        g_string_append_printf(text,
                               "warning: this changes bank %d in place while it is active, which is not atomic: a burn "
                               "that fails leaves the panel using a half-changed bank\n",
                               old_bank);
    if (new_bank == 0 && plan->after[bank_1] == LF_CHECK_CODE)
        g_string_append(text, "warning: bank 0 stays valid and wins over bank 1; --retire hands over to bank 1\n");
    if (new_bank == LF_NO_BANK && plan->changed_bytes)
        g_string_append(text, "warning: no bank will be valid, so the panel will refresh from registers only\n");
}

static void append_changes(const LfPlan *plan, GString *text)
{
    if (!plan->changed_bytes) {
        g_string_append(text, "Nothing to change: the chip already holds the file.\n");
        return;
    }
    g_string_append_printf(text, "\n%zu byte%s to burn (chip -> file):\n", plan->changed_bytes,
                           plan->changed_bytes == 1 ? "" : "s");
    lf_fields_append(plan->chip, plan->before, plan->after, LF_FIELDS_CHANGED, SIZE_MAX, text);
    g_string_append(text, "\nIn this order, each verified before the next:");
    for (size_t i = 0; i < plan->stage_count; i++)
        if (i == 0 || !g_str_equal(plan->stages[i].name, plan->stages[i - 1].name))
            g_string_append_printf(text, "%s %s", i ? "," : "", plan->stages[i].name);
    g_string_append_printf(text, ".\nAfterwards the chip uses %s; its CRC-32 is %s.\n",
                           lf_otp_bank_name(lf_otp_selected_bank(plan->chip, plan->after)),
                           lf_crc32(plan->after, plan->size).text);
}

static bool judge_file(const LfProject *project, const LfOptions *options, const LfPlan *plan, GString *text,
                       GError **error)
{
    g_autoptr(LfFindings) findings = lf_project_check(project);
    const size_t errors = lf_findings_count_severity(findings, LF_SEVERITY_ERROR);
    lf_review_append_findings(findings, lf_project_path(project), text);
    if (errors == 0 || !plan->changed_bytes || lf_options_switch(options, "force"))
        return true;
    g_autoptr(GString) rules = g_string_new(NULL);
    for (size_t i = 0; i < lf_findings_count(findings); i++) {
        const LfFinding *finding = lf_findings_get(findings, i);
        if (finding->severity == LF_SEVERITY_ERROR && !strstr(rules->str, finding->rule))
            g_string_append_printf(rules, "%s%s", rules->len ? ", " : "", finding->rule);
    }
    return lf_fail(error, LF_ERROR_DEVICE, lf_project_path(project),
                   "`lutforge check` finds %zu error%s (%s); mend the file, or burn it as it is with --force", errors,
                   errors == 1 ? "" : "s", rules->str);
}

bool lf_review_make(LfDevice *device, const LfProject *project, const LfOptions *options, LfReview *review,
                    GString *text, GError **error)
{
    if (!lf_chip_require_otp(lf_project_chip(project), error) ||
        !(review->target = lf_target_new(project, options, error)))
        return false;
    if (lf_target_is_empty(review->target))
        return lf_fail(error, LF_ERROR_DEVICE, lf_project_path(project),
                       "the file has no bank to burn; list its waveforms under `banks`, or show one with `try`");
    g_autoptr(LfFindings) notes = lf_findings_new();
    if (!lf_panel_load(device, review->target, &review->panel, notes, error))
        return false;
    if (review->panel.is_guessed)
        return lf_device_fail(device, error, LF_DUMMY_ADVICE);

    const LfPlan *plan = review->plan = lf_plan_new(review->target, review->panel.image);
    g_string_append_printf(text, "Chip: %s on %s; it uses %s; CRC-32 %s\nFile: %s\n", plan->chip->name,
                           device->address->text, lf_otp_bank_name(lf_otp_selected_bank(plan->chip, plan->before)),
                           lf_crc32(plan->before, plan->size).text, lf_project_path(project));
    if (plan->blocked_bytes)
        return refuse_blocked(device, project, plan, error);
    append_changes(plan, text);
    const bool is_sound = judge_file(project, options, plan, text, error);
    lf_review_append_findings(notes, NULL, text);
    append_warnings(plan, text);
    return is_sound;
}

bool lf_device_plan(LfDevice *device, const LfProject *project, const LfOptions *options, GString *report,
                    GError **error)
{
    g_auto(LfReview) review = {0};
    g_autoptr(GString) unwanted = g_string_new(NULL);
    return lf_review_make(device, project, options, &review, report ? report : unwanted, error);
}
