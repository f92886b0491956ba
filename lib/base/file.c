#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/error.h"
#include "base/text.h"

#define FIRST_READ_SIZE 16384
#define MAX_LINK_HOPS 40

static bool is_standard_stream(const char *path)
{
    return strcmp(path, "-") == 0;
}

const char *lf_file_label(const char *path)
{
    return is_standard_stream(path) ? "<stdin>" : path;
}

static const char *remedy_for(int cause)
{
    switch (cause) {
    case EACCES:
    case EPERM:
    case EROFS:
        return "check the permissions of the file and its folder";
    case EISDIR:
        return "name a file, not a folder";
    case ENOSPC:
    case EDQUOT:
    case EFBIG:
        return "free some space, or write elsewhere";
    default:
        return "check the path";
    }
}

static GBytes *fail_reading(const char *path, int cause, GError **error)
{
    lf_fail(error, LF_ERROR_INPUT, lf_file_label(path), "cannot read it: %s; %s", g_strerror(cause), remedy_for(cause));
    return NULL;
}

static GBytes *read_to_end(int descriptor, const char *path, size_t limit, GError **error)
{
    size_t size = 0, capacity = FIRST_READ_SIZE;
    g_autofree char *data = g_malloc(capacity);
    while (size <= limit) {
        if (size == capacity)
            data = g_realloc(data, capacity = MIN(2 * capacity, limit + 1));
        ssize_t count = read(descriptor, data + size, capacity - size);
        if (count == 0)
            return g_bytes_new_take(g_steal_pointer(&data), size);
        if (count > 0)
            size += (size_t)count;
        else if (errno != EINTR)
            return fail_reading(path, errno, error);
    }
    g_autofree char *most = g_format_size_full(limit, G_FORMAT_SIZE_IEC_UNITS);
    lf_fail(error, LF_ERROR_INPUT, lf_file_label(path),
            "it is larger than the limit of %s; check that it is the right file", most);
    return NULL;
}

GBytes *lf_file_read(const char *path, size_t limit, GError **error)
{
    if (is_standard_stream(path))
        return read_to_end(STDIN_FILENO, path, limit, error);
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return fail_reading(path, errno, error);
    GBytes *bytes = read_to_end(descriptor, path, limit, error);
    close(descriptor);
    return bytes;
}

char *lf_file_read_text(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = lf_file_read(path, LF_MAX_FILE_SIZE, error);
    return bytes ? lf_text_decode(bytes, NULL) : NULL;
}

/* The functions from here on return 0, or the errno of the failure. */
static int write_all(int descriptor, const char *data, size_t size)
{
    while (size > 0) {
        ssize_t count = write(descriptor, data, size);
        if (count < 0 && errno != EINTR)
            return errno;
        data += MAX(count, 0);
        size -= (size_t)MAX(count, 0);
    }
    return 0;
}

/* A pipe or a device cannot be replaced by renaming. */
static int write_directly(const char *path, const void *data, size_t size)
{
    int descriptor = open(path, O_WRONLY | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    int cause = write_all(descriptor, data, size);
    return close(descriptor) != 0 && !cause ? errno : cause;
}

static char *follow_links(const char *path)
{
    char *current = g_strdup(path);
    for (int hop = 0; hop < MAX_LINK_HOPS; hop++) {
        g_autofree char *link = g_file_read_link(current, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(current);
        g_free(current);
        current = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return current;
}

/* g_file_set_contents() would lose the permissions and replace a link. `old` is NULL for a new file. */
static int replace_file(const char *path, const struct stat *old, const void *data, size_t size)
{
    if (old && access(path, W_OK) != 0)
        return errno;
    g_autofree char *target = follow_links(path);
    g_autofree char *folder = g_path_get_dirname(target);
    g_autofree char *draft = g_build_filename(folder, ".lutforge-XXXXXX", NULL);
    int descriptor = g_mkstemp_full(draft, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return errno;
    /* FAT and some network file systems have no permissions to keep. */
    if (old)
        (void)fchmod(descriptor, old->st_mode & 0777);
    int cause = write_all(descriptor, data, size);
    if (!cause && fsync(descriptor) != 0 && errno != EINVAL)
        cause = errno;
    if (close(descriptor) != 0 && !cause)
        cause = errno;
    if (!cause && rename(draft, target) != 0)
        cause = errno;
    if (cause)
        unlink(draft);
    return cause;
}

bool lf_file_write(const char *path, const void *data, size_t size, GError **error)
{
    struct stat old;
    int cause = 0;
    if (is_standard_stream(path))
        cause = write_all(STDOUT_FILENO, data, size);
    else if (stat(path, &old) != 0)
        cause = errno == ENOENT ? replace_file(path, NULL, data, size) : errno;
    else
        cause = S_ISREG(old.st_mode) ? replace_file(path, &old, data, size) : write_directly(path, data, size);
    return !cause || lf_fail(error, LF_ERROR_OUTPUT, is_standard_stream(path) ? "<stdout>" : path,
                             "cannot write it: %s; %s", g_strerror(cause), remedy_for(cause));
}

bool lf_file_write_bytes(const char *path, GBytes *bytes, GError **error)
{
    size_t size = 0;
    const void *data = g_bytes_get_data(bytes, &size);
    return lf_file_write(path, data, size, error);
}

bool lf_file_same(const char *a, const char *b)
{
    struct stat first, second;
    return !is_standard_stream(a) && !is_standard_stream(b) && stat(a, &first) == 0 && stat(b, &second) == 0 &&
           S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}
