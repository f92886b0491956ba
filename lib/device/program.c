#include "device/program.h"

#include <string.h>

#include "device/fields.h"

#define MAX_LISTED_FIELDS 12

typedef struct {
    LfDevice *device;
    LfReview *review;
    LfProgress *progress;
    uint32_t first_raw_crc;
    const char *remedy; /* where running it again is not the remedy */
    char step[64];
} Job;

static void name_step(Job *job, const char *verb, const LfStage *stage)
{
    g_snprintf(job->step, sizeof job->step, "%s %s", verb, stage->name);
    job->device->step = job->step;
}

/* The reserved areas are the maker's, and are neither written nor compared. */
static uint8_t *comparable(const Job *job, const uint8_t *image)
{
    const LfPanel *panel = &job->review->panel;
    uint8_t *copy = g_memdup2(image, panel->size);
    lf_otp_copy_reserved(panel->chip, copy, panel->image);
    return copy;
}

static bool chip_holds(const Job *job, const uint8_t *image)
{
    const LfPanel *panel = &job->review->panel;
    g_autofree uint8_t *wanted = comparable(job, image);
    return memcmp(wanted, panel->image, panel->size) == 0;
}

static bool is_as_it_was(const Job *job)
{
    return job->review->panel.raw_crc == job->first_raw_crc && chip_holds(job, job->review->plan->before);
}

static bool read_back(Job *job, GError **error)
{
    LfPanel *panel = &job->review->panel;
    if (!lf_panel_read(job->device, panel, job->review->target, error))
        return false;
    job->progress->is_known = !panel->is_guessed;
    return !panel->is_guessed || lf_device_fail(job->device, error, LF_DUMMY_ADVICE);
}

/* The datasheets' flow chart, as far as ROTP. The whole OTP is sent, since the SRAM behind a short write is unknown. */
static bool run_pass(Job *job, const LfStage *stage, GError **error)
{
    LfDevice *device = job->device;
    name_step(job, "burning", stage);
    if (!lf_bus_send(device, LF_COMMAND_PGM, NULL, 0, error) ||
        !lf_bus_send(device, LF_COMMAND_DTM1, stage->pattern, job->review->plan->size, error) ||
        !lf_bus_set_vpp(device, true, error) || !lf_device_may_go_on(device, error))
        return false;
    job->progress->passes++;
    job->progress->is_known = false;
    if (!lf_bus_send(device, LF_COMMAND_APG, NULL, 0, error) ||
        !lf_bus_wait_surely(device, "programming began", error) || !lf_bus_set_vpp(device, false, error))
        return false;
    name_step(job, "verifying", stage);
    return read_back(job, error);
}

static bool fail_fields(Job *job, const LfStage *stage, const char *cause, GError **error)
{
    const LfPanel *panel = &job->review->panel;
    g_autofree uint8_t *wanted = comparable(job, stage->result);
    g_autoptr(GString) fields = g_string_new(NULL);
    lf_fields_append(panel->chip, panel->image, wanted, LF_FIELDS_CHANGED, MAX_LISTED_FIELDS, fields);
    return lf_device_fail(job->device, error, "%s does not verify: %s (chip -> file):\n%s", stage->name, cause,
                          g_strchomp(fields->str));
}

static bool has_stray_zero(const Job *job, const LfStage *stage)
{
    const LfPanel *panel = &job->review->panel;
    g_autofree uint8_t *wanted = comparable(job, stage->result);
    for (size_t address = 0; address < panel->size; address++)
        if (wanted[address] & ~panel->image[address])
            return true;
    return false;
}

static bool run_stage(Job *job, const LfStage *stage, GError **error)
{
    for (unsigned pass = 0; pass < LF_MAX_PASSES; pass++) {
        if (!run_pass(job, stage, error))
            return false;
        if (chip_holds(job, stage->result))
            return true;
        if (has_stray_zero(job, stage)) {
            job->remedy = "Such a bit cannot be mended. Check the wiring for noise; then `plan` says whether bank 1 "
                          "can take the file.";
            return fail_fields(job, stage, "a bit that was to stay 1 reads 0", error);
        }
    }
    if (is_as_it_was(job)) {
        job->remedy = "Check that 7.75 V reaches the VPP pin during the burn, then run the same command again.";
        return lf_device_fail(job->device, error, "no bit took in %d passes, so VPP probably does not reach the chip",
                              LF_MAX_PASSES);
    }
    job->remedy = "Check that VPP is 7.75 V, and run the same command again. If the same bit fails, the bank is lost; "
                  "--to-bank 1 --retire uses the other, if that is free.";
    return fail_fields(job, stage, "some bits stay 1 after " G_STRINGIFY(LF_MAX_PASSES) " passes", error);
}

/* Consent can take minutes, in which the panel may have been swapped or unplugged. */
static bool check_same_chip(Job *job, GError **error)
{
    const LfPanel *panel = &job->review->panel;
    g_auto(LfPanel) now = {0};
    if (!lf_panel_load(job->device, job->review->target, &now, NULL, error))
        return false;
    return (now.raw_crc == panel->raw_crc && memcmp(now.image, panel->image, panel->size) == 0) ||
           lf_device_fail(job->device, error, "the chip no longer reads as it did when the plan was made");
}

/* VPP off first; then out of program mode; then a look at what the chip holds, so that the error can tell. */
static void wind_up(Job *job)
{
    LfDevice *device = job->device;
    device->winding_up = true;
    device->step = "checking the chip";
    if (lf_bus_set_vpp(device, false, NULL) && lf_panel_wake(device, NULL, NULL) && !job->progress->is_known)
        read_back(job, NULL);
    device->winding_up = false;
}

/* By a change in place, or by noise on the wire, which can clear a bit anywhere. */
static bool may_use_spoilt_bank(const Job *job)
{
    const LfPlan *plan = job->review->plan;
    const uint8_t *image = job->review->panel.image;
    const int bank = lf_otp_selected_bank(plan->chip, image);
    if (!job->progress->is_known || bank == LF_NO_BANK)
        return !job->progress->is_known && plan->in_place;
    g_autofree uint8_t *before = comparable(job, plan->before);
    g_autofree uint8_t *after = comparable(job, plan->after);
    const size_t size = plan->size / LF_BANKS, start = (size_t)bank * size;
    return memcmp(image + start, before + start, size) != 0 && memcmp(image + start, after + start, size) != 0;
}

static void explain(const Job *job, GError *error)
{
    const LfPlan *plan = job->review->plan;
    const LfProgress *progress = job->progress;
    const bool is_unchanged = progress->passes == 0 || (progress->is_known && is_as_it_was(job));
    const int bank = lf_otp_selected_bank(plan->chip, job->review->panel.image);
    GString *text = g_string_new(error->message);
    if (job->device->vpp)
        g_string_append(text, "\nVPP MAY STILL BE ON: switch its supply off now.");
    if (is_unchanged)
        g_string_append(text, "\nThe chip is unchanged.");
    else if (progress->is_known)
        g_string_append_printf(text, "\nThe chip has changed, and now uses %s.", lf_otp_bank_name(bank));
    else
        g_string_append(text, "\nThe chip may have changed; it cannot be read to tell.");
    if (!is_unchanged && may_use_spoilt_bank(job))
        g_string_append(text, " Its active bank may be half changed: do not refresh the panel from it.");
    g_string_append_printf(text, "\n%s", job->remedy ? job->remedy : "Run the same command again to finish the burn.");
    g_free(error->message);
    error->message = g_string_free(text, false);
    error->code = is_unchanged ? LF_ERROR_DEVICE : LF_ERROR_DEVICE_CHANGED;
}

bool lf_program(LfDevice *device, LfReview *review, LfProgress *progress, GError **error)
{
    Job job = {.device = device, .review = review, .progress = progress, .first_raw_crc = review->panel.raw_crc};
    g_autoptr(GError) failure = NULL;
    *progress = (LfProgress){.is_known = true};
    bool ok = check_same_chip(&job, &failure);
    device->may_program = ok;
    for (size_t i = 0; ok && i < review->plan->stage_count; i++)
        ok = run_stage(&job, &review->plan->stages[i], &failure);
    device->may_program = false;
    if (!ok) {
        wind_up(&job);
        explain(&job, failure);
        g_propagate_error(error, g_steal_pointer(&failure));
    }
    device->step = NULL;
    return ok;
}
