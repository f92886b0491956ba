#include "device/transport/linux-gpio.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define MAX_CHIPS 64

/* The header's chip on a Pi 5, a Pi 4 and those before. Its number varies with the kernel. */
static const char *const header_labels[] = {"pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835", NULL};

/* Returns 0 or an errno. */
static int open_path(LfGpioChip *chip, const char *path)
{
    struct gpiochip_info info = {0};
    chip->descriptor = open(path, O_RDWR | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    if (chip->descriptor < 0)
        return errno;
    if (ioctl(chip->descriptor, GPIO_GET_CHIPINFO_IOCTL, &info) != 0) {
        close(chip->descriptor);
        return ENOTTY;
    }
    g_strlcpy(chip->path, path, sizeof chip->path);
    g_strlcpy(chip->label, info.label, sizeof chip->label);
    chip->line_count = info.lines;
    return 0;
}

static int open_number(LfGpioChip *chip, unsigned number)
{
    char path[sizeof chip->path];
    g_snprintf(path, sizeof path, "/dev/gpiochip%u", number);
    return open_path(chip, path);
}

static int open_labelled(LfGpioChip *chip, const char *const *labels)
{
    int worst = ENOENT;
    for (unsigned number = 0; number < MAX_CHIPS; number++) {
        int cause = open_number(chip, number);
        if (cause == 0 && g_strv_contains(labels, chip->label))
            return 0;
        if (cause == 0)
            close(chip->descriptor);
        if (cause == EACCES || cause == EPERM)
            worst = cause;
    }
    return worst;
}

bool lf_gpio_open(LfGpioChip *chip, const char *name, const char *place, GError **error)
{
    int cause = strchr(name, '/') ? open_path(chip, name)
                                  : open_labelled(chip, *name ? (const char *const[]){name, NULL} : header_labels);
    if (cause == EACCES || cause == EPERM)
        return lf_fail(error, LF_ERROR_DEVICE, place,
                       "cannot open the GPIO chip: %s; join its group (`sudo usermod -aG gpio $USER`), then log in "
                       "again",
                       g_strerror(cause));
    return cause == 0 || lf_fail(error, LF_ERROR_DEVICE, place,
                                 "found no %s; name one that `lutforge-prog list` shows, as in linux:/dev/gpiochip0, "
                                 "and an SPI device with spi=",
                                 *name ? "such GPIO chip" : "Raspberry Pi GPIO chip");
}

void lf_gpio_find(GPtrArray *programmers)
{
    for (unsigned number = 0; number < MAX_CHIPS; number++) {
        LfGpioChip chip;
        if (open_number(&chip, number) != 0)
            continue;
        close(chip.descriptor);
        lf_programmers_add(programmers, g_strconcat("linux:", chip.path, NULL),
                           g_strdup_printf("%s, %u lines%s", lf_excerpt(chip.label).text, chip.line_count,
                                           g_strv_contains(header_labels, chip.label) ? "; the Pi's header" : ""));
    }
}

static struct gpio_v2_line_config config_for(LfGpioMode mode)
{
    struct gpio_v2_line_config config = {.flags = GPIO_V2_LINE_FLAG_INPUT};
    if (mode == LF_GPIO_INPUT)
        return config;
    config.flags = GPIO_V2_LINE_FLAG_OUTPUT;
    config.num_attrs = 1;
    config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
    config.attrs[0].attr.values = mode == LF_GPIO_HIGH;
    config.attrs[0].mask = 1;
    return config;
}

static void fail_busy(const LfGpioChip *chip, int offset, const char *key, const char *place, GError **error)
{
    struct gpio_v2_line_info info = {.offset = (uint32_t)offset};
    bool is_known = ioctl(chip->descriptor, GPIO_V2_GET_LINEINFO_IOCTL, &info) == 0 && *info.consumer;
    lf_fail(error, LF_ERROR_DEVICE, place, "line %d (%s) is in use by %s; %s, or choose another line with %s=", offset,
            key, is_known ? lf_excerpt(info.consumer).text : "a driver",
            !is_known || strstr(info.consumer, "spi")
                ? "switch SPI off (`sudo raspi-config nonint do_spi 1`, then reboot), or add spi=/dev/spidev0.0"
                : "stop that program",
            key);
}

int lf_gpio_request(const LfGpioChip *chip, int offset, const char *key, LfGpioMode mode, const char *place,
                    GError **error)
{
    if ((unsigned)offset >= chip->line_count) {
        lf_fail(error, LF_ERROR_DEVICE, place, "%s has no line %d; choose one under %u with %s=", chip->path, offset,
                chip->line_count, key);
        return -1;
    }
    struct gpio_v2_line_request request = {
        .offsets = {(uint32_t)offset}, .consumer = "lutforge", .config = config_for(mode), .num_lines = 1};
    if (ioctl(chip->descriptor, GPIO_V2_GET_LINE_IOCTL, &request) == 0)
        return request.fd;
    if (errno == EBUSY)
        fail_busy(chip, offset, key, place, error);
    else
        lf_fail(error, LF_ERROR_DEVICE, place,
                "cannot have line %d (%s): %s; check that no driver holds it, and that Linux is 5.10 or later", offset,
                key, g_strerror(errno));
    return -1;
}

bool lf_gpio_set_mode(int line, LfGpioMode mode)
{
    struct gpio_v2_line_config config = config_for(mode);
    return ioctl(line, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config) == 0;
}

bool lf_gpio_set(int line, bool high)
{
    struct gpio_v2_line_values values = {.bits = high, .mask = 1};
    return ioctl(line, GPIO_V2_LINE_SET_VALUES_IOCTL, &values) == 0;
}

bool lf_gpio_get(int line, bool *high)
{
    struct gpio_v2_line_values values = {.mask = 1};
    bool got = ioctl(line, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) == 0;
    *high = values.bits & 1;
    return got;
}
