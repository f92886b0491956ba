#include "device/log.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "base/error.h"
#include "base/json.h"

int lf_log_open(const char *path, GError **error)
{
    int descriptor = g_str_equal(path, "-") ? dup(STDOUT_FILENO)
                                            : open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC | O_NONBLOCK, 0666);
    if (descriptor < 0)
        lf_fail(error, LF_ERROR_OUTPUT, path, "cannot open the log: %s; check the path", g_strerror(errno));
    return descriptor;
}

static void set_text(json_t *object, const char *key, const char *text)
{
    json_object_set_new(object, key, lf_json_string(text));
}

static char *format_line(const LfLogEntry *entry)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autofree char *time = g_date_time_format(now, "%Y-%m-%dT%H:%M:%SZ");
    json_auto_t *object = json_object();
    set_text(object, "time", time);
    set_text(object, "result", entry->result);
    set_text(object, "chip", entry->chip);
    set_text(object, "programmer", entry->programmer);
    set_text(object, "file", entry->file);
    set_text(object, "crc32_before", entry->crc_before);
    set_text(object, "crc32_after", entry->crc_after);
    json_object_set_new(object, "passes", json_integer(entry->passes));
    set_text(object, "backup", entry->backup);
    set_text(object, "message", entry->message);
    return lf_json_format(object, 0);
}

bool lf_log_finish(int descriptor, const char *path, const LfLogEntry *entry, GError **error)
{
    /* One write, so that stations that share a log do not mix their lines. */
    g_autofree char *line = format_line(entry);
    errno = ENOSPC;
    const bool written = write(descriptor, line, strlen(line)) == (ssize_t)strlen(line);
    const int cause = errno;
    fsync(descriptor);
    close(descriptor);
    return written || lf_fail(error, LF_ERROR_OUTPUT, path,
                              "the burn succeeded, but its log cannot be written: %s; add this line by hand:\n%s",
                              g_strerror(cause), g_strchomp(line));
}
