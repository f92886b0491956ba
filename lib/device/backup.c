#include "device/backup.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "device/plan.h"
#include "format/image/image.h"

#define MAX_NAMES_A_SECOND 10000

/* Reserves the name, which renaming a finished file into place cannot do on every file system. Returns 0 or an errno.
 */
static int claim(const char *path)
{
    int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    return descriptor < 0 || close(descriptor) != 0 ? errno : 0;
}

static char *claim_automatic(const char *folder, const LfChip *chip, int *cause)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autofree char *time = g_date_time_format(now, "%Y%m%d-%H%M%S");
    for (unsigned number = 1;; number++) {
        g_autofree char *name = number == 1 ? g_strdup_printf("backup-%s-%s.bin", chip->name, time)
                                            : g_strdup_printf("backup-%s-%s-%u.bin", chip->name, time, number);
        g_autofree char *path = folder ? g_build_filename(folder, name, NULL) : g_strdup(name);
        *cause = claim(path);
        if (*cause != EEXIST || number == MAX_NAMES_A_SECOND)
            return g_steal_pointer(&path);
    }
}

/* Whether the chip has got from that file to `image` by bits of this burn alone. */
static bool is_backup_of(const char *path, const LfTarget *target, const uint8_t *image)
{
    g_autoptr(GBytes) file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? lf_file_read(path, LF_MIB, NULL) : NULL;
    g_autoptr(GBytes) content = file ? lf_image_parse(file, path, target->chip, NULL, NULL) : NULL;
    if (!content || g_bytes_get_size(content) != target->size)
        return false;
    const uint8_t *saved = g_bytes_get_data(content, NULL);
    g_autoptr(LfPlan) plan = lf_plan_new(target, saved);
    for (size_t address = 0; address < target->size; address++)
        if (image[address] & ~saved[address] || plan->after[address] & ~image[address])
            return false;
    return true;
}

/* A backup is of use only if it outlasts the power cut that spoils the burn. */
static void sync_folder(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

char *lf_backup_save(const char *wanted, const LfTarget *target, const uint8_t *image, GError **error)
{
    const bool is_named = wanted && !g_file_test(wanted, G_FILE_TEST_IS_DIR);
    if (is_named && !lf_image_can_write(wanted, NULL, error))
        return NULL;
    int cause = !is_named ? 0 : g_str_equal(wanted, "-") ? EINVAL : claim(wanted);
    g_autofree char *path = is_named ? g_strdup(wanted) : claim_automatic(wanted, target->chip, &cause);
    if (cause == EEXIST && is_backup_of(path, target, image))
        return g_steal_pointer(&path);
    if (cause) {
        lf_fail(error, LF_ERROR_OUTPUT, path, "cannot save the backup: %s; name a new file with --backup",
                cause == EEXIST ? "the file exists, and a backup never overwrites one" : g_strerror(cause));
        return NULL;
    }
    g_autoptr(GBytes) bytes = g_bytes_new(image, target->size);
    if (!lf_image_write(bytes, path, NULL, error)) {
        unlink(path);
        return NULL;
    }
    sync_folder(path);
    return g_steal_pointer(&path);
}
