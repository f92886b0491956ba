#include <sys/stat.h>

#include "session.h"
#include "terminal.h"

#define WATCH_MS 150

/* Changes whenever the file or a picture is saved, in place or by renaming. */
static char *stamp_of(const CliCall *call)
{
    const char *paths[] = {call->arguments[0], lf_options_get(call->options, "image"),
                           lf_options_get(call->options, "old")};
    GString *stamp = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(paths); i++) {
        struct stat file;
        if (paths[i] && stat(paths[i], &file) == 0)
            g_string_append_printf(stamp, "%ju %jd %jd.%ld;", (uintmax_t)file.st_ino, (intmax_t)file.st_size,
                                   (intmax_t)file.st_mtim.tv_sec, file.st_mtim.tv_nsec);
    }
    return g_string_free(stamp, false);
}

/* Until the stamp has changed and then stood still, since editors save in several steps. False after a signal. */
static bool wait_for_save(const CliCall *call, char **stamp)
{
    for (bool has_changed = false; !terminal_is_interrupted();) {
        terminal_wait(false, WATCH_MS);
        g_autofree char *previous = *stamp;
        *stamp = stamp_of(call);
        const bool is_still = g_str_equal(previous, *stamp);
        if (has_changed && is_still)
            return true;
        has_changed |= !is_still;
    }
    return false;
}

/* A slip in the file is shown and waited out; trouble with the device ends the watch. */
static void watch(Session *session, GError **error)
{
    const CliCall *call = session->call;
    g_autofree char *stamp = stamp_of(call);
    do {
        g_autoptr(GError) failure = NULL;
        g_autoptr(LfProject) project = cli_open(call, 0, &failure);
        if (project)
            lf_device_try(session->device, project, call->options, session->report, call->notes, &failure);
        if (failure && failure->code != LF_ERROR_INPUT) {
            g_propagate_error(error, g_steal_pointer(&failure));
            return;
        }
        session_flush(session);
        if (failure)
            cli_show_error(failure);
        cli_message("Waiting for %s to be saved; Ctrl-C ends.\n", call->arguments[0]);
    } while (wait_for_save(call, &stamp));
}

static CliExit try_file(Session *session, GError **error)
{
    const CliCall *call = session->call;
    const bool is_lcd = lf_chip_kind(lf_project_chip(session->project)) == LF_KIND_STN;
    if (lf_options_switch(call->options, "watch")) {
        watch(session, error);
    } else if (!lf_device_try(session->device, session->project, call->options, session->report, call->notes, error) ||
               !is_lcd || !terminal_is_attended()) {
        return CLI_DONE;
    } else {
        /* An LCD shows nothing once it is off, and closing the port resets many boards. */
        session_flush(session);
        g_free(terminal_read_line("Press Enter to switch the display off. "));
    }
    if (is_lcd && !*error)
        lf_device_power_down(session->device, error);
    return CLI_DONE;
}

static CliExit run(const CliCall *call, GError **error)
{
    if (lf_options_switch(call->options, "watch") && g_str_equal(call->arguments[0], "-")) {
        lf_fail(error, LF_ERROR_INPUT, NULL, "--watch cannot follow standard input; name a file");
        return CLI_BAD_INPUT;
    }
    return session_run(call, false, try_file, error);
}

static const LfOptionSpec *more_options(size_t index)
{
    return index == 0 ? lf_try_options : NULL;
}

const CliCommand cli_try = {
    .name = "try",
    .usage = "FILE [--waveform NAME] [--image PNG] [--watch]",
    .summary = "show a picture with the file's settings in registers; the OTP stays as it is",
    .details = "E-paper is refreshed once and powered down. An STN LCD gets its init bytes and stays lit.",
    .examples = "lutforge-prog -p linux: try panel.yaml --waveform fast --watch\n"
                "lutforge-prog -p ftdi: try imported.yaml --size 800x480 --vcom-dc -1.5 --image photo.png\n"
                "lutforge-prog -p serial:/dev/ttyACM0 try lcd.yaml --image checker\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = (const LfOptionSpec[]){{"watch", 0, NULL, "do it again each time FILE or the picture is saved"}, {0}},
    .more_options = more_options,
    .run = run,
};
