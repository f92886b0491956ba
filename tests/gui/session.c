#include "session.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include "rig/protocol.h"

#define TIME_OUT_S 90
#define PAUSE_US 50000
#define SETTINGS_NAME ".home/gtk-4.0/settings.ini"
#define LOG_NAME "editor.log"
/* Where the editor finds its end of the socket pair. */
#define PROBE_DESCRIPTOR 9

static GPid server, editor, client;
static int probe = -1, exit_status;
static char **environment;

static void end_with_the_test(G_GNUC_UNUSED void *data)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
}

static void set_variable(const char *name, const char *value)
{
    environment = g_environ_setenv(environment, name, value, TRUE);
}

/* Nothing of the machine's session: no bus, no settings, no recent files. */
static void make_environment(void)
{
    static const char *const folders[] = {"HOME",           "XDG_CONFIG_HOME", "XDG_DATA_HOME",
                                          "XDG_STATE_HOME", "XDG_CACHE_HOME",  "XDG_RUNTIME_DIR"};
    static const char *const variables[][2] = {
        {"LC_ALL", "C.UTF-8"},
        {"DBUS_SESSION_BUS_ADDRESS", "disabled:"},
        {"DBUS_SYSTEM_BUS_ADDRESS", "disabled:"},
        {"GDK_BACKEND", "x11"},
        {"GDK_DEBUG", "gl-disable"},
        {"GSK_RENDERER", "cairo"},
        {"GTK_A11Y", "none"},
        {"GTK_IM_MODULE", "simple"},
        {"GSETTINGS_BACKEND", "memory"},
        {"GIO_USE_VFS", "local"},
        {"GIO_USE_VOLUME_MONITOR", "unix"},
        {"ADW_DISABLE_PORTAL", "1"},
        {"G_DEBUG", "fatal-criticals"},
        {"G_SLICE", "always-malloc"},
        /* GTK and fontconfig keep memory to the end, and the probe is loaded ahead of the sanitizer. */
        {"ASAN_OPTIONS", "abort_on_error=1:detect_leaks=0:verify_asan_link_order=0:malloc_context_size=0"},
    };
    if (environment)
        return;
    set_variable("PATH", g_getenv("PATH"));
    for (size_t i = 0; i < G_N_ELEMENTS(variables); i++)
        set_variable(variables[i][0], variables[i][1]);
    for (size_t i = 0; i < G_N_ELEMENTS(folders); i++)
        set_variable(folders[i], test_path(i ? ".home" : ""));
    cr_assert(g_mkdir_with_parents(test_path(".home/gtk-4.0"), 0700) == 0);
    /* A list ignores a click that outlasts the double-click time. */
    test_write(SETTINGS_NAME,
               "[Settings]\ngtk-enable-animations=false\ngtk-cursor-blink=false\ngtk-double-click-time=600000\n");
}

void gui_setenv(const char *name, const char *value)
{
    make_environment();
    set_variable(name, value);
}

void gui_add_gtk_setting(const char *line)
{
    make_environment();
    g_autofree char *settings = g_strconcat(test_read(SETTINGS_NAME, NULL), line, "\n", NULL);
    test_write(SETTINGS_NAME, settings);
}

static GPid spawn(const char *const *argv, char **variables, int output, int shared)
{
    GPid pid;
    g_autoptr(GError) error = NULL;
    int log = open(test_path(LOG_NAME), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600);
    g_spawn_async_with_pipes_and_fds(test_path(""), argv, (const char *const *)variables,
                                     G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD, end_with_the_test, NULL, -1,
                                     output < 0 ? log : output, log, &shared, (const int[]){PROBE_DESCRIPTOR},
                                     shared >= 0, &pid, NULL, NULL, NULL, &error);
    close(log);
    assert_no_error(error);
    return pid;
}

/* Returns 0 at the end of the stream. */
static size_t receive(int descriptor, char *buffer, size_t size, const char *from)
{
    struct pollfd wait = {descriptor, POLLIN, 0};
    cr_assert(poll(&wait, 1, TIME_OUT_S * 1000) == 1, "%s does not answer:\n%s", from, test_read(LOG_NAME, NULL));
    ssize_t received = read(descriptor, buffer, size - 1);
    buffer[MAX(received, 0)] = '\0';
    return (size_t)MAX(received, 0);
}

static const char *start_and_read_line(const char *const *argv, GPid *pid)
{
    int ends[2];
    char piece[64];
    const char *line = "";
    cr_assert(pipe2(ends, O_CLOEXEC) == 0);
    *pid = spawn(argv, environment, ends[1], -1);
    close(ends[1]);
    while (!strchr(line, '\n')) {
        cr_assert(receive(ends[0], piece, sizeof piece, argv[0]), "%s has ended:\n%s", argv[0],
                  test_read(LOG_NAME, NULL));
        line = test_format("%s%s", line, piece);
    }
    close(ends[0]);
    return test_format("%.*s", (int)strcspn(line, "\n"), line);
}

const char *session_start_client(const char *const *argv)
{
    return start_and_read_line(argv, &client);
}

static void start_server(void)
{
    const char *screen = test_format("%dx%dx24", SCREEN_WIDTH, SCREEN_HEIGHT);
    const char *const argv[] = {"Xvfb", "-displayfd", "1",   "-screen",  "0",          screen, "-dpi", "96",
                                "-r",   "-nolisten",  "tcp", "-noreset", "-extension", "GLX",  NULL};
    set_variable("DISPLAY", test_format(":%s", start_and_read_line(argv, &server)));
}

void gui_start(const char *argument, ...)
{
    g_autoptr(GPtrArray) argv = g_ptr_array_new_null_terminated(4, NULL, TRUE);
    va_list arguments;
    va_start(arguments, argument);
    g_ptr_array_add(argv, GUI_EDITOR);
    for (; argument; argument = va_arg(arguments, const char *))
        g_ptr_array_add(argv, (void *)argument);
    va_end(arguments);

    cr_assert(!editor, "the editor is running already");
    make_environment();
    if (!server)
        start_server();
    int ends[2];
    cr_assert(socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) == 0);
    g_autofree char *preload = g_strjoin(":", GUI_PROBE, g_environ_getenv(environment, "GUI_PRELOAD"), NULL);
    g_auto(GStrv) variables = g_environ_setenv(g_strdupv(environment), "LD_PRELOAD", preload, TRUE);
    variables = g_environ_setenv(variables, PROBE_SOCKET_VARIABLE, G_STRINGIFY(PROBE_DESCRIPTOR), TRUE);
    editor = spawn((const char *const *)argv->pdata, variables, -1, ends[1]);
    close(ends[1]);
    probe = ends[0];
    gui_wait_for("window");
    session_sync();
}

static int reap(GPid *pid)
{
    int status = 0;
    waitpid(*pid, &status, 0);
    *pid = 0;
    return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

static void reap_editor(void)
{
    exit_status = reap(&editor);
    close(probe);
    probe = -1;
}

/* NULL if the editor has ended. */
static const char *exchange(const char *verb, const char *argument)
{
    static char answer[PROBE_MAX_MESSAGE];
    const char *request = test_format("%s %s", verb, argument);
    if (!editor)
        return NULL;
    send(probe, request, strlen(request), MSG_NOSIGNAL);
    if (receive(probe, answer, sizeof answer, "the editor"))
        return answer;
    reap_editor();
    return NULL;
}

const char *session_ask(const char *verb, const char *argument)
{
    const char *answer = exchange(verb, argument);
    cr_assert_not_null(answer, "the editor has ended with status %d:\n%s", exit_status, test_read(LOG_NAME, NULL));
    return answer[0] == '+' ? test_format("%s", answer + 1) : NULL;
}

void session_sync(void)
{
    bool alive = exchange("sync", "") != NULL;
    const char *log = test_read(LOG_NAME, NULL);
    cr_assert(alive || exit_status == 0, "the editor has ended with status %d:\n%s", exit_status, log);
    /* GTK only warns of these. */
    assert_lacks(log, "from markup");
    assert_lacks(log, "Theme parser");
    assert_lacks(log, "actionhelper");
}

void session_run(const char *const *argv)
{
    GPid pid = spawn(argv, environment, -1, -1);
    cr_assert(reap(&pid) == 0, "%s has failed:\n%s", argv[0], test_read(LOG_NAME, NULL));
}

void gui_signal(int signal_number)
{
    cr_assert(editor && kill(editor, signal_number) == 0);
}

int gui_wait_exit(void)
{
    for (gint64 deadline = session_deadline(); exchange("title", "");)
        session_pause(deadline, "the editor to end");
    return exit_status;
}

static void stop(GPid *pid, int signal_number)
{
    /* Until it ends: Xvfb now and then loses a SIGTERM. */
    while (*pid && kill(*pid, signal_number) == 0 && waitpid(*pid, NULL, WNOHANG) == 0)
        g_usleep(PAUSE_US);
    *pid = 0;
}

void gui_stop(void)
{
    stop(&editor, SIGKILL);
    stop(&client, SIGKILL);
    /* Gently, so that it removes its socket. */
    stop(&server, SIGTERM);
    g_clear_pointer(&environment, g_strfreev);
}

gint64 session_deadline(void)
{
    return g_get_monotonic_time() + (gint64)TIME_OUT_S * G_USEC_PER_SEC;
}

void session_pause(gint64 deadline, const char *what)
{
    const char *patience = g_getenv("LUTFORGE_GUI_PATIENCE");
    gint64 sooner = patience ? (TIME_OUT_S - strtol(patience, NULL, 10)) * G_USEC_PER_SEC : 0;
    if (g_get_monotonic_time() > deadline - sooner) {
        const char *shown = exchange("text", "window");
        cr_assert_fail("timed out waiting for %s; the window shows:\n%s\n%s", what, shown ? shown + 1 : "",
                       test_read(LOG_NAME, NULL));
    }
    g_usleep(PAUSE_US);
}
