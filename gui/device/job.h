/* One call of the device library on a thread of its own. It knows no widgets. */
#pragma once

#include <gio/gio.h>

#include "device/extras.h"

typedef enum { ED_JOB_PROBE, ED_JOB_READ, ED_JOB_VERIFY, ED_JOB_TRY, ED_JOB_BURN } EdJobKind;

typedef struct {
    EdJobKind kind;
    GString *report;
    LfFindings *notes;
    LfProject *read;     /* of ED_JOB_READ; the listener may take it */
    bool equal;          /* of ED_JOB_VERIFY */
    char *accepted_plan; /* of ED_JOB_BURN, once there is consent */
    GError *error;
} EdJobResult;

/* Called on the main thread. */
typedef struct {
    void (*progress)(void *data, const char *step, double fraction);
    /* The job waits for ed_job_answer(). */
    void (*ask)(void *data, LfQuestion question, const char *text);
    /* The device is closed. The job is freed when this returns. */
    void (*finish)(void *data, EdJobResult *result);
} EdJobListener;

typedef struct {
    EdJobKind kind;
    const char *programmer;
    const LfProject *project;            /* copied, so that editing may go on */
    LfOptions *device_options, *options; /* taken */
    GCancellable *stop;
} EdJobRequest;

typedef struct EdJob EdJob;

EdJob *ed_job_start(const EdJobRequest *request, const EdJobListener *listener, void *data);
void ed_job_answer(EdJob *job, bool answer);
