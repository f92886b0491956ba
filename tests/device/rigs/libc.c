/* What the rig puts in front of the C library: its own GPIO and SPI devices, and enough of sysfs and of the modem lines
 * for libserialport to take a pseudo-terminal as a port. No real port is listed. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "board.h"
#include "kernel.h"

/* Under other names, so that the C library's own prototypes and fortified wrappers do not get in the way. */
#define REPLACES(name) __asm__(name) __attribute__((visibility("default")))
int rig_open(const char *path, int flags, ...) REPLACES("open");
int rig_open_checked(const char *path, int flags) REPLACES("__open_2");
int rig_ioctl(int descriptor, unsigned long request, ...) REPLACES("ioctl");
int rig_lstat(const char *path, struct stat *status) REPLACES("lstat");
int rig_old_lstat(int version, const char *path, struct stat *status) REPLACES("__lxstat");
ssize_t rig_readlink(const char *path, char *target, size_t capacity) REPLACES("readlink");
DIR *rig_opendir(const char *path) REPLACES("opendir");

static int with_errno(int result)
{
    if (result >= 0)
        return result;
    errno = -result;
    return -1;
}

static bool is_pty_in_sysfs(const char *path)
{
    return g_str_has_prefix(path, "/sys/class/tty/pts/");
}

int rig_open(const char *path, int flags, ...)
{
    va_list arguments;
    va_start(arguments, flags);
    const unsigned mode = flags & O_CREAT ? va_arg(arguments, unsigned) : 0;
    va_end(arguments);
    if (rig_kernel_owns_path(path))
        return with_errno(rig_kernel_open(path));
    if (g_str_has_prefix(path, "/dev/pts/") && rig_has_trouble("denied"))
        return with_errno(-EACCES);
    return openat(AT_FDCWD, path, flags, mode);
}

int rig_open_checked(const char *path, int flags)
{
    return rig_open(path, flags);
}

int rig_ioctl(int descriptor, unsigned long request, ...)
{
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    if (request == TIOCMGET)
        *(int *)argument = 0;
    if (request == TIOCMGET || request == TIOCMSET || request == TIOCMBIS || request == TIOCMBIC)
        return 0;
    if (rig_kernel_owns_request(request))
        return with_errno(rig_kernel_ioctl(descriptor, request, argument));
    return (int)syscall(SYS_ioctl, descriptor, request, argument);
}

int rig_lstat(const char *path, struct stat *status)
{
    if (!is_pty_in_sysfs(path))
        return fstatat(AT_FDCWD, path, status, AT_SYMLINK_NOFOLLOW);
    *status = (struct stat){.st_mode = S_IFLNK};
    return 0;
}

int rig_old_lstat(int version, const char *path, struct stat *status)
{
    (void)version;
    return rig_lstat(path, status);
}

ssize_t rig_readlink(const char *path, char *target, size_t capacity)
{
    return is_pty_in_sysfs(path) ? (ssize_t)g_strlcpy(target, "virtual", capacity)
                                 : readlinkat(AT_FDCWD, path, target, capacity);
}

DIR *rig_opendir(const char *path)
{
    const int descriptor = g_str_has_prefix(path, "/sys/class/tty")
                               ? with_errno(-ENOENT)
                               : openat(AT_FDCWD, path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    return descriptor < 0 ? NULL : fdopendir(descriptor);
}
