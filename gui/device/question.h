/* The dialogs in which a burn asks for consent, or for VPP to be switched by hand. */
#pragma once

#include <adwaita.h>

#include "device/job.h"

/* Answers the job exactly once, however the dialog ends. Cancelling `stop` says no; but the request to switch VPP off
 * stays until a person has seen it. */
void ed_question_show(GtkWidget *widget, EdJob *job, LfQuestion question, const char *text, GCancellable *stop);
