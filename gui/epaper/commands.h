/* Tables of commands, made into the actions of a widget. */
#pragma once

#include "common/page.h"

typedef struct {
    GtkWidget *widget;
    EdDocument *document;
    GActionGroup *actions; /* that the command is in */
    int number;            /* the action's parameter */
} EdCall;

typedef struct {
    const char *name;
    bool takes_number;
    /* NULL if it can always run. */
    bool (*is_available)(EdDocument *document);
    /* A command that fails has changed nothing, and its error becomes a toast. */
    bool (*run)(const EdCall *call, GError **error);
} EdCommand;

/* `commands` ends with {0}. The widget owns the group. */
GActionMap *ed_add_commands(GtkWidget *widget, const char *prefix, EdDocument *document, const EdCommand *commands);

bool ed_has_waveform(EdDocument *document);
void ed_toast_error(GtkWidget *widget, const GError *error);

/* "wave": the selected waveform's states and phases, and the switch "wave.all-luts". */
GActionMap *ed_add_wave_commands(GtkWidget *widget, EdDocument *document);
/* "project": waveforms, ranges and banks. */
void ed_add_project_commands(GtkWidget *widget, EdDocument *document);
/* "verb": New, Retime, Balance and Spread. */
void ed_add_verb_commands(GtkWidget *widget, EdDocument *document);

/* The bank of the selected range; else the active one, or any that is programmed. NULL if both are blank. */
const LfBank *ed_shown_bank(EdDocument *document);
/* The same, to be changed. */
LfBank *ed_edit_shown_bank(EdDocument *document);
/* The selected range of that bank, or -1. */
int ed_shown_range(EdDocument *document);
/* Ends with NULL. */
GStrv ed_waveform_names(EdDocument *document);
