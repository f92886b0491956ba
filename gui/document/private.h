/* What the files of the document share. */
#pragma once

#include "document/document.h"

typedef struct {
    char name[LF_MAX_NAME_SIZE];
    bool by_range; /* the range decides, not the name */
    unsigned bank, range;
    LfEditSite site;
} EdSelection;

struct _EdDocument {
    GObject parent;

    LfProject *project;
    char *text; /* of the project */
    void *model;
    LfFindings *findings;
    bool editing, previewing;

    GQueue undo, redo;
    EdSelection selection, selection_before_edit;

    char *name;
    char *path;
    bool path_is_project;
    char *image_path; /* the image that was opened; it stays protected after Save As */
    LfOptions *options;
    char *saved_text;    /* NULL if the content is on no disk */
    char *disk_checksum; /* of the file as last read or written; NULL if it was missing */
    EdDiskState disk_state;
    GFileMonitor *monitor;
};

/* Takes the project, and forgets the history. */
void ed_document_replace_project(EdDocument *self, LfProject *project);
/* After a change to the project that is no step. */
void ed_document_restart_history(EdDocument *self);
/* Falls back on a waveform that exists if the selected one has gone. */
void ed_document_mend_selection(EdDocument *self);
void ed_document_stop_monitor(EdDocument *self);
