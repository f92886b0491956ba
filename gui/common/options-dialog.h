/* A dialog generated from a verb's options. Each field's widget name is its option's. */
#pragma once

#include <adwaita.h>

#include "base/options.h"

#define ED_TYPE_OPTIONS_DIALOG (ed_options_dialog_get_type())
G_DECLARE_FINAL_TYPE(EdOptionsDialog, ed_options_dialog, ED, OPTIONS_DIALOG, AdwWindow)

/* `options` has what the user filled in. On failure the dialog stays open and shows the error. */
typedef bool (*EdOptionsRun)(GtkWidget *widget, const LfOptions *options, void *data, GError **error);

/* `verb` labels the button. `widget` and `data` are passed to `run`. Show it with gtk_window_present(). */
EdOptionsDialog *ed_options_dialog_new(GtkWidget *widget, const char *title, const char *description, const char *verb,
                                       EdOptionsRun run, void *data);
/* Adds a field for each option that has none yet: a switch, a list for an argument like "kw|kwr", else an entry.
 * `values` has their first values, and may be NULL. `skipped` ends with NULL, and may be NULL. */
void ed_options_dialog_add(EdOptionsDialog *self, const LfOptionSpec *specs, const LfOptions *values,
                           const char *const *skipped);
/* Adds a list of `choices`, which ends with NULL. */
void ed_options_dialog_add_choice(EdOptionsDialog *self, const char *name, const char *help, const char *const *choices,
                                  const char *value);

/* A list named `name` whose choice decides which other fields are on show: each call adds one choice, with its
 * options. A dialog has one such list. */
void ed_options_dialog_add_variant(EdOptionsDialog *self, const char *name, const char *value, const char *summary,
                                   const LfOptionSpec *specs, const LfOptions *values, const char *const *skipped);
void ed_options_dialog_show_error(EdOptionsDialog *self, const GError *error);
