#include "device/job.h"

#include "model/project.h"

/* The main thread looks in at this pace, so the worker never waits for it but to ask. */
#define POLL_MS 30

struct EdJob {
    const EdJobListener *listener;
    void *data;
    GThread *thread;

    /* The worker's own, until it is done. */
    char *programmer;
    LfProject *project;
    LfOptions *device_options, *options;
    GCancellable *stop;
    EdJobResult result;

    GMutex lock;
    GCond answered;
    char *step;
    double fraction;
    LfQuestion question;
    char *question_text; /* until the main thread has taken it */
    bool has_answer, answer, done;
};

static bool ask(LfQuestion question, const char *text, void *data)
{
    EdJob *job = data;
    g_mutex_lock(&job->lock);
    job->question = question;
    job->question_text = g_strdup(text);
    for (job->has_answer = false; !job->has_answer;)
        g_cond_wait(&job->answered, &job->lock);
    bool answer = job->answer;
    g_mutex_unlock(&job->lock);
    if (question == LF_ASK_BURN && answer)
        job->result.accepted_plan = g_strdup(text);
    return answer;
}

void ed_job_answer(EdJob *job, bool answer)
{
    g_mutex_lock(&job->lock);
    job->answer = answer;
    job->has_answer = true;
    g_cond_signal(&job->answered);
    g_mutex_unlock(&job->lock);
}

static void note_progress(const char *step, double fraction, void *data)
{
    EdJob *job = data;
    g_mutex_lock(&job->lock);
    g_free(job->step);
    job->step = g_strdup(step);
    job->fraction = fraction;
    g_mutex_unlock(&job->lock);
}

static bool is_cancelled(void *data)
{
    return g_cancellable_is_cancelled(((EdJob *)data)->stop);
}

static void call(EdJob *job, LfDevice *device)
{
    EdJobResult *result = &job->result;
    g_autofree char *probed = NULL;
    switch (result->kind) {
    case ED_JOB_PROBE:
        probed = lf_device_probe(device, false, result->notes, &result->error);
        g_string_append(result->report, probed ? probed : "");
        break;
    case ED_JOB_READ:
        result->read = lf_device_read(device, result->notes, &result->error);
        break;
    case ED_JOB_VERIFY:
        lf_device_verify(device, job->project, job->options, &result->equal, result->report, &result->error);
        break;
    case ED_JOB_TRY:
        lf_device_try(device, job->project, job->options, result->report, result->notes, &result->error);
        break;
    case ED_JOB_BURN:
        lf_device_burn(device, job->project, job->options, result->report, &result->error);
        break;
    }
}

static void *work(void *data)
{
    EdJob *job = data;
    LfDevice *device =
        lf_device_open_for(job->programmer, lf_project_chip(job->project), job->device_options, &job->result.error);
    if (device) {
        lf_device_set_callbacks(device, ask, note_progress, is_cancelled, job);
        call(job, device);
    }
    /* A failure to close must not pass for the outcome of a burn that has ended. */
    g_autoptr(GError) closing = NULL;
    if (!lf_device_close(device, &closing))
        lf_warn(job->result.notes, "%s", closing->message);

    g_mutex_lock(&job->lock);
    job->done = true;
    g_mutex_unlock(&job->lock);
    return NULL;
}

static void free_job(EdJob *job)
{
    g_free(job->programmer);
    lf_project_free(job->project);
    lf_options_free(job->device_options);
    lf_options_free(job->options);
    g_object_unref(job->stop);
    g_string_free(job->result.report, true);
    lf_findings_free(job->result.notes);
    g_clear_pointer(&job->result.read, lf_project_free);
    g_free(job->result.accepted_plan);
    g_clear_error(&job->result.error);
    g_mutex_clear(&job->lock);
    g_cond_clear(&job->answered);
    g_free(job);
}

static gboolean look_in(void *data)
{
    EdJob *job = data;
    g_mutex_lock(&job->lock);
    g_autofree char *step = g_steal_pointer(&job->step);
    g_autofree char *question_text = g_steal_pointer(&job->question_text);
    double fraction = job->fraction;
    LfQuestion question = job->question;
    bool done = job->done;
    g_mutex_unlock(&job->lock);

    if (step)
        job->listener->progress(job->data, step, fraction);
    if (question_text)
        job->listener->ask(job->data, question, question_text);
    if (!done)
        return G_SOURCE_CONTINUE;
    g_thread_join(job->thread);
    job->listener->finish(job->data, &job->result);
    free_job(job);
    return G_SOURCE_REMOVE;
}

EdJob *ed_job_start(const EdJobRequest *request, const EdJobListener *listener, void *data)
{
    EdJob *job = g_new0(EdJob, 1);
    job->listener = listener;
    job->data = data;
    job->programmer = g_strdup(request->programmer);
    job->project = lf_project_from_model(lf_project_chip(request->project), lf_project_copy_model(request->project),
                                         lf_project_path(request->project));
    job->device_options = request->device_options;
    job->options = request->options;
    job->stop = g_object_ref(request->stop);
    job->result = (EdJobResult){.kind = request->kind, .report = g_string_new(NULL), .notes = lf_findings_new()};
    g_mutex_init(&job->lock);
    g_cond_init(&job->answered);
    job->thread = g_thread_new("device", work, job);
    g_timeout_add(POLL_MS, look_in, job);
    return job;
}
