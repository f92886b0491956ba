#include "session.h"

#include <signal.h>
#include <string.h>

#include "base/file.h"
#include "chip/chip.h"
#include "format/image/image.h"
#include "terminal.h"

static bool confirm_burn(Session *session, const char *plan)
{
    session_flush(session);
    cli_print(plan);
    if (lf_options_switch(session->call->options, "yes"))
        return true;
    if (!terminal_is_attended()) {
        cli_message("There is no terminal to type BURN on; to burn without being asked, give --yes.\n");
        return false;
    }
    g_autofree char *answer = terminal_read_line("Type BURN to go ahead: ");
    return g_strcmp0(answer, "BURN") == 0;
}

/* A word, not a bare Enter, so that a key pressed early cannot answer. */
static bool confirm_vpp(const char *text, bool on)
{
    terminal_clear_progress();
    cli_message("%s\n", text);
    /* After Ctrl-C, there is still somebody to switch it off. */
    const bool was_interrupted = !on && terminal_forgive_interrupt();
    bool confirmed = false;
    while (!confirmed && terminal_is_attended()) {
        g_autofree char *answer = terminal_read_line(on ? "Then type ON: " : "Then type OFF: ");
        if (!answer)
            break;
        confirmed = g_ascii_strcasecmp(answer, on ? "on" : "off") == 0;
    }
    if (was_interrupted)
        (void)raise(SIGINT);
    return confirmed;
}

static bool ask(LfQuestion question, const char *text, void *data)
{
    Session *session = data;
    if (question != LF_ASK_BURN)
        return confirm_vpp(text, question == LF_ASK_VPP_ON);
    session->may_have_burnt = confirm_burn(session, text);
    return session->may_have_burnt;
}

static bool is_cancelled(void *unused)
{
    (void)unused;
    return terminal_is_interrupted();
}

static bool open_device(Session *session, GError **error)
{
    const LfOptions *options = session->call->options;
    const char *programmer = lf_options_get(options, "programmer");
    if (!programmer)
        return lf_fail(error, LF_ERROR_INPUT, NULL,
                       "name the programmer with -p; `lutforge-prog list` shows those that are there");
    session->device =
        lf_device_open_for(programmer, session->project ? lf_project_chip(session->project) : NULL, options, error);
    if (!session->device)
        return false;
    terminal_catch_signals();
    lf_device_set_callbacks(session->device, ask, terminal_show_progress, is_cancelled, session);
    return true;
}

static LfProject *open_as(const LfChip *chip, GBytes *file, const char *path, LfFindings *notes, GError **error)
{
    g_autoptr(LfOptions) options = lf_options_new();
    lf_options_set(options, "chip", chip->name);
    return lf_project_open_bytes(file, path, options, notes, error);
}

/* An image that does not tell its chip, such as a blank one, is taken to be for the chip that answers. */
static bool open_project(Session *session, GError **error)
{
    const CliCall *call = session->call;
    const char *path = lf_file_label(call->arguments[0]);
    g_autoptr(GBytes) file = lf_file_read(call->arguments[0], LF_MAX_FILE_SIZE, error);
    g_autoptr(GError) failure = NULL;
    session->project = file ? lf_project_open_bytes(file, path, call->options, call->notes, &failure) : NULL;
    if (!failure)
        return session->project != NULL;
    g_autoptr(GBytes) image = lf_image_parse(file, path, lf_chip_builtin_of_kind(LF_KIND_EPAPER, 0), NULL, NULL);
    if (!image || lf_options_get(call->options, "chip") || !strstr(failure->message, "--chip")) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return false;
    }
    const LfChip *chip = open_device(session, error) ? lf_device_chip(session->device, error) : NULL;
    if (!chip)
        return false;
    lf_warn(call->notes, "%s does not tell which chip it is for, so it is read as for this %s", path, chip->name);
    session->project = open_as(chip, file, path, call->notes, error);
    return session->project != NULL;
}

static bool check_outputs(const CliCall *call, GError **error)
{
    static const char *const outputs[] = {"trace", "log", "backup", "output"};
    for (size_t i = 0; i < G_N_ELEMENTS(outputs); i++) {
        const char *path = lf_options_get(call->options, outputs[i]);
        bool clashes = path && call->argument_count > 0 && lf_file_same(path, call->arguments[0]);
        for (size_t k = 0; path && k < i; k++) {
            const char *other = lf_options_get(call->options, outputs[k]);
            clashes |= other && (g_str_equal(path, other) || lf_file_same(path, other));
        }
        if (clashes)
            return lf_fail(error, LF_ERROR_OUTPUT, path, "the command uses this file twice; give --%s another name",
                           outputs[i]);
    }
    return true;
}

/* Trouble in closing must neither hide a failure nor claim that a burnt chip is unchanged. */
static void close_device(Session *session, GError **error)
{
    g_autoptr(GError) failure = NULL;
    if (lf_device_close(session->device, &failure))
        return;
    if (*error) {
        cli_show_error(failure);
        return;
    }
    if (session->may_have_burnt && failure->code == LF_ERROR_DEVICE)
        failure->code = LF_ERROR_DEVICE_CHANGED;
    g_propagate_error(error, g_steal_pointer(&failure));
}

void session_flush(Session *session)
{
    terminal_clear_progress();
    cli_show_findings(session->call->notes, NULL);
    lf_findings_clear(session->call->notes);
    if (g_strcmp0(lf_options_get(session->call->options, "output"), "-") == 0)
        cli_message("%s", session->report->str);
    else
        cli_print(session->report->str);
    g_string_truncate(session->report, 0);
}

CliExit session_run(const CliCall *call, bool needs_otp, SessionJob job, GError **error)
{
    g_autoptr(GString) report = g_string_new(NULL);
    Session session = {.call = call, .report = report};
    CliExit status = CLI_BAD_INPUT;
    if (check_outputs(call, error) && (call->argument_count == 0 || open_project(&session, error)) &&
        (!needs_otp || lf_chip_require_otp(lf_project_chip(session.project), error)) &&
        (session.device || open_device(&session, error)))
        status = job(&session, error);
    terminal_clear_progress();
    close_device(&session, error);
    lf_project_free(session.project);
    session_flush(&session);
    return status;
}
