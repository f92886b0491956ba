/* The checks are those of Linux's gpiolib-cdev.c and spidev.c. Troubles: denied, no-gpio, spi-on, no-3wire. */
#include "kernel.h"

#include <errno.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <string.h>
#include <sys/mman.h>

#include "board.h"

#define MAX_DESCRIPTORS 256
#define HEADER_LINES 54
#define LINE_CS 8
#define SPIDEV_BUFFER 4096
#define ARM64_ALIGNMENT 128

typedef enum { FILE_OTHER, FILE_OTHER_CHIP, FILE_HEADER, FILE_SPI, FILE_INPUT, FILE_OUTPUT } FileKind;

static struct {
    FileKind kind;
    uint32_t line;
} files[MAX_DESCRIPTORS];
static uint8_t spi_mode;

static RigPin pin_of(uint32_t line)
{
    static const uint32_t lines[RIG_PIN_COUNT] = {[RIG_CLK] = 11, [RIG_SDA] = 10, [RIG_DC] = 25,  [RIG_CS] = LINE_CS,
                                                  [RIG_RST] = 17, [RIG_VPP] = 23, [RIG_BUSY] = 24};
    RigPin pin = 0;
    while (pin < RIG_PIN_COUNT && lines[pin] != line)
        pin++;
    return pin;
}

static int new_file(FileKind kind, uint32_t line)
{
    int descriptor = memfd_create("rig", MFD_CLOEXEC);
    g_assert(descriptor >= 0 && descriptor < MAX_DESCRIPTORS);
    files[descriptor].kind = kind;
    files[descriptor].line = line;
    return descriptor;
}

bool rig_kernel_owns_path(const char *path)
{
    return g_str_has_prefix(path, "/dev/gpiochip") || g_str_has_prefix(path, "/dev/spidev");
}

bool rig_kernel_owns_request(unsigned long request)
{
    return _IOC_TYPE(request) == _IOC_TYPE(GPIO_GET_CHIPINFO_IOCTL) || _IOC_TYPE(request) == SPI_IOC_MAGIC;
}

int rig_kernel_open(const char *path)
{
    const FileKind kind = g_str_equal(path, "/dev/gpiochip0")   ? FILE_OTHER_CHIP
                          : g_str_equal(path, "/dev/gpiochip4") ? FILE_HEADER
                          : g_str_equal(path, "/dev/spidev0.0") ? FILE_SPI
                                                                : FILE_OTHER;
    if (kind == FILE_OTHER || rig_has_trouble("no-gpio"))
        return -ENOENT;
    return rig_has_trouble("denied") ? -EACCES : new_file(kind, 0);
}

static void drive(int descriptor, bool high)
{
    const RigPin pin = pin_of(files[descriptor].line);
    if (pin == RIG_BUSY)
        rig_breach("the host drove BUSY_N");
    else if (pin < RIG_PIN_COUNT)
        rig_drive(pin, high);
}

static int configure(int descriptor, const struct gpio_v2_line_config *config)
{
    if (config->flags != GPIO_V2_LINE_FLAG_INPUT && config->flags != GPIO_V2_LINE_FLAG_OUTPUT)
        return -EINVAL;
    files[descriptor].kind = config->flags == GPIO_V2_LINE_FLAG_INPUT ? FILE_INPUT : FILE_OUTPUT;
    bool high = false;
    for (uint32_t i = 0; i < config->num_attrs; i++)
        if (config->attrs[i].attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES && config->attrs[i].mask & 1)
            high = config->attrs[i].attr.values & 1;
    if (files[descriptor].kind == FILE_OUTPUT)
        drive(descriptor, high);
    else if (pin_of(files[descriptor].line) == RIG_SDA)
        rig_release_sda();
    return 0;
}

static int chip_ioctl(FileKind kind, unsigned long request, void *argument)
{
    if (request == GPIO_GET_CHIPINFO_IOCTL) {
        struct gpiochip_info *info = argument;
        g_strlcpy(info->label, kind == FILE_HEADER ? "pinctrl-rp1" : "gpio-brcmstb@107d508500", sizeof info->label);
        info->lines = HEADER_LINES;
        return 0;
    }
    if (request == GPIO_V2_GET_LINEINFO_IOCTL) {
        struct gpio_v2_line_info *info = argument;
        g_strlcpy(info->consumer, info->offset == LINE_CS ? "spi0 CS0" : "", sizeof info->consumer);
        return 0;
    }
    struct gpio_v2_line_request *lines = argument;
    if (request != GPIO_V2_GET_LINE_IOCTL || kind != FILE_HEADER || lines->num_lines != 1 ||
        lines->offsets[0] >= HEADER_LINES)
        return -EINVAL;
    if (lines->offsets[0] == LINE_CS && rig_has_trouble("spi-on"))
        return -EBUSY;
    lines->fd = new_file(FILE_INPUT, lines->offsets[0]);
    return configure(lines->fd, &lines->config);
}

static int line_ioctl(int descriptor, unsigned long request, void *argument)
{
    struct gpio_v2_line_values *values = argument;
    rig_count(_IOC_SIZE(request), 1);
    if (request == GPIO_V2_LINE_SET_CONFIG_IOCTL)
        return configure(descriptor, argument);
    if (!(values->mask & 1))
        return -EINVAL;
    if (request == GPIO_V2_LINE_GET_VALUES_IOCTL) {
        values->bits = pin_of(files[descriptor].line) < RIG_PIN_COUNT && rig_sense(pin_of(files[descriptor].line));
        return 0;
    }
    if (files[descriptor].kind != FILE_OUTPUT)
        return -EPERM;
    drive(descriptor, values->bits & 1);
    return 0;
}

static int spi_message(const struct spi_ioc_transfer *transfers, size_t count)
{
    size_t buffer = 0, total = 0;
    for (size_t i = 0; i < count; i++) {
        buffer += (transfers[i].len + ARM64_ALIGNMENT - 1) / ARM64_ALIGNMENT * ARM64_ALIGNMENT;
        total += transfers[i].len;
        if (spi_mode & SPI_3WIRE && transfers[i].tx_buf && transfers[i].rx_buf)
            return -EINVAL;
    }
    if (buffer > SPIDEV_BUFFER)
        return -EMSGSIZE;
    rig_count(total, 1);
    for (size_t i = 0; i < count; i++) {
        const uint8_t *out = (const uint8_t *)(uintptr_t)transfers[i].tx_buf;
        uint8_t *in = (uint8_t *)(uintptr_t)transfers[i].rx_buf;
        /* With four wires, MOSI is always driven. */
        const bool drives = out || !(spi_mode & SPI_3WIRE);
        if (!drives)
            rig_release_sda();
        rig_drive(RIG_CS, false);
        for (size_t k = 0; k < transfers[i].len; k++) {
            const uint8_t byte = rig_shift(drives, out ? out[k] : 0);
            if (in)
                in[k] = byte;
        }
        rig_drive(RIG_CS, (transfers[i].cs_change != 0) != (i + 1 == count));
    }
    return (int)total;
}

static int spi_ioctl(unsigned long request, const void *argument)
{
    if (request == SPI_IOC_WR_MODE) {
        const uint8_t mode = *(const uint8_t *)argument;
        if (mode & ~SPI_3WIRE || (mode & SPI_3WIRE && rig_has_trouble("no-3wire")))
            return -EINVAL;
        spi_mode = mode;
        return 0;
    }
    if (_IOC_NR(request) != 0 || _IOC_DIR(request) != _IOC_WRITE ||
        _IOC_SIZE(request) % sizeof(struct spi_ioc_transfer))
        return -EINVAL;
    return spi_message(argument, _IOC_SIZE(request) / sizeof(struct spi_ioc_transfer));
}

int rig_kernel_ioctl(int descriptor, unsigned long request, void *argument)
{
    const FileKind kind = descriptor >= 0 && descriptor < MAX_DESCRIPTORS ? files[descriptor].kind : FILE_OTHER;
    if (kind == FILE_OTHER)
        return -ENOTTY;
    if (kind == FILE_SPI)
        return spi_ioctl(request, argument);
    return kind >= FILE_INPUT ? line_ioctl(descriptor, request, argument) : chip_ioctl(kind, request, argument);
}
