/* A burn as far as its plan: the chip read, the plan made, and both put into words. */
#pragma once

#include "device/panel.h"
#include "device/plan.h"

typedef struct {
    LfTarget *target;
    LfPanel panel;
    LfPlan *plan;
} LfReview;

void lf_review_clear(LfReview *review);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LfReview, lf_review_clear)

/* Appends the plan to `text`, and fails if the burn is impossible or refused. It keeps what it got that far. */
bool lf_review_make(LfDevice *device, const LfProject *project, const LfOptions *options, LfReview *review,
                    GString *text, GError **error);
/* A line for each warning and error. `path` may be NULL. */
void lf_review_append_findings(const LfFindings *findings, const char *path, GString *text);
