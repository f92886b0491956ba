#include "terminal.h"

#include <poll.h>
#include <signal.h>
#include <unistd.h>

#include "common/cli.h"

#define BAR_WIDTH 30
#define STEP_WIDTH 28
#define POLL_MS 100
#define MAX_LINE_SIZE 256

static volatile sig_atomic_t last_signal;
static bool bar_is_shown;

static void note_signal(int number)
{
    last_signal = number;
}

void terminal_catch_signals(void)
{
    static const int caught[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGUSR1, SIGUSR2, SIGALRM, SIGXCPU};
    for (size_t i = 0; i < G_N_ELEMENTS(caught); i++) {
        struct sigaction old;
        /* Whoever used nohup wants the burn to outlive the terminal. */
        if (caught[i] != SIGHUP || sigaction(SIGHUP, NULL, &old) != 0 || old.sa_handler != SIG_IGN)
            sigaction(caught[i], &(struct sigaction){.sa_handler = note_signal, .sa_flags = SA_RESTART}, NULL);
    }
    (void)signal(SIGPIPE, SIG_IGN);
}

bool terminal_is_interrupted(void)
{
    return last_signal != 0;
}

bool terminal_forgive_interrupt(void)
{
    if (last_signal != SIGINT)
        return false;
    last_signal = 0;
    return true;
}

bool terminal_is_attended(void)
{
    return isatty(STDIN_FILENO);
}

bool terminal_wait(bool for_input, int ms)
{
    return poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, for_input, ms) > 0;
}

char *terminal_read_line(const char *prompt)
{
    terminal_clear_progress();
    cli_message("%s", prompt);
    g_autoptr(GString) line = g_string_new(NULL);
    while (!terminal_is_interrupted()) {
        char character = '\0';
        if (!terminal_wait(true, POLL_MS))
            continue;
        if (read(STDIN_FILENO, &character, 1) != 1)
            break;
        if (character == '\n')
            return g_strstrip(g_strdup(line->str));
        if (line->len < MAX_LINE_SIZE)
            g_string_append_c(line, character);
    }
    cli_message("\n");
    return NULL;
}

void terminal_show_progress(const char *step, double fraction, void *unused)
{
    (void)unused;
    if (!isatty(STDERR_FILENO) || g_strcmp0(g_getenv("TERM"), "dumb") == 0)
        return;
    g_autofree char *done = g_strnfill((size_t)(fraction * BAR_WIDTH), '#');
    cli_message("\r%-*s [%-*s] %3d%%", STEP_WIDTH, step, BAR_WIDTH, done, (int)(fraction * 100));
    bar_is_shown = true;
}

void terminal_clear_progress(void)
{
    if (bar_is_shown)
        cli_message("\r\033[K");
    bar_is_shown = false;
}
