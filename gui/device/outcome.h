/* What the device is doing, and then how it ended. */
#pragma once

#include <adwaita.h>

#include "device/job.h"

#define ED_TYPE_OUTCOME (ed_outcome_get_type())
G_DECLARE_FINAL_TYPE(EdOutcome, ed_outcome, ED, OUTCOME, AdwBin)

/* "A burn is under way". */
const char *ed_job_activity(EdJobKind kind);

void ed_outcome_start(EdOutcome *self, EdJobKind kind);
void ed_outcome_progress(EdOutcome *self, const char *step, double fraction);
void ed_outcome_stopping(EdOutcome *self);
void ed_outcome_finish(EdOutcome *self, const EdJobResult *result);
