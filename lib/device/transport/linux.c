/* A Raspberry Pi or similar: every line by GPIO, or the clock, data and chip select by spidev. The two do not mix,
 * because a pin that has been taken as a GPIO does not go back to its SPI function until a reboot. */
#include <errno.h>
#include <unistd.h>

#include "device/transport/linux-gpio.h"
#include "device/transport/linux-spi.h"

#define NOT_WIRED (-1)
#define MAX_OFFSET 1023

/* VPP first, so that it is low before anything else happens. The last three are spidev's when that is used. */
typedef enum { LINE_VPP, LINE_PWR, LINE_RST, LINE_DC, LINE_BUSY, LINE_CS, LINE_CLK, LINE_SDA, LINE_COUNT } Line;

static const char *const keys[] = {"vpp", "pwr", "rst", "dc", "busy", "cs", "clk", "sda", "spi", NULL};

static const struct {
    int offset; /* on the Waveshare HAT */
    LfGpioMode start;
    const char *word_for_none; /* NULL if the line is needed */
} lines[LINE_COUNT] = {
    {NOT_WIRED, LF_GPIO_LOW, "manual"}, {18, LF_GPIO_HIGH, "none"}, {17, LF_GPIO_HIGH, NULL}, {25, LF_GPIO_LOW, NULL},
    {24, LF_GPIO_INPUT, NULL},          {8, LF_GPIO_HIGH, NULL},    {11, LF_GPIO_LOW, NULL},  {10, LF_GPIO_INPUT, NULL},
};

typedef struct {
    LfTransport base;
    const char *place;
    int descriptors[LINE_COUNT];
    int spi;
    LfGpioMode sda;
} Linux;

static bool check(const Linux *self, bool succeeded, GError **error)
{
    return succeeded || lf_fail(error, LF_ERROR_DEVICE, self->place,
                                "the kernel refused to drive the bus: %s; `dmesg` may say why", g_strerror(errno));
}

static bool set(const Linux *self, Line line, bool high)
{
    return lf_gpio_set(self->descriptors[line], high);
}

static bool set_sda(Linux *self, LfGpioMode mode)
{
    const LfGpioMode old = self->sda;
    if (mode == old)
        return true;
    bool turns = old == LF_GPIO_INPUT || mode == LF_GPIO_INPUT;
    if (turns ? !lf_gpio_set_mode(self->descriptors[LINE_SDA], mode) : !set(self, LINE_SDA, mode == LF_GPIO_HIGH))
        return false;
    self->sda = mode;
    return true;
}

/* Each edge takes a system call, which is longer than any time that the chips ask for. */
static bool shift_out(Linux *self, uint8_t byte)
{
    bool ok = set(self, LINE_CS, false);
    for (unsigned mask = 0x80; ok && mask; mask >>= 1)
        ok = set_sda(self, byte & mask ? LF_GPIO_HIGH : LF_GPIO_LOW) && set(self, LINE_CLK, true) &&
             set(self, LINE_CLK, false);
    return set(self, LINE_CS, true) && ok;
}

static bool shift_in(Linux *self, uint8_t *byte)
{
    bool ok = set_sda(self, LF_GPIO_INPUT) && set(self, LINE_CS, false);
    *byte = 0;
    for (unsigned bit = 0; ok && bit < 8; bit++) {
        bool high = false;
        ok = set(self, LINE_CLK, true) && lf_gpio_get(self->descriptors[LINE_SDA], &high) && set(self, LINE_CLK, false);
        *byte = (uint8_t)(*byte << 1 | high);
    }
    return set(self, LINE_CS, true) && ok;
}

static bool transfer(Linux *self, bool is_data, const uint8_t *out, uint8_t *in, size_t size)
{
    bool ok = set(self, LINE_DC, is_data);
    if (self->spi >= 0)
        return ok && lf_spi_transfer(self->spi, out, in, size);
    for (size_t i = 0; ok && i < size; i++)
        ok = out ? shift_out(self, out[i]) : shift_in(self, &in[i]);
    return ok;
}

static bool write_bytes(LfTransport *transport, bool is_data, const uint8_t *bytes, size_t size, GError **error)
{
    Linux *self = (Linux *)transport;
    return check(self, transfer(self, is_data, bytes, NULL, size), error);
}

static bool read_bytes(LfTransport *transport, uint8_t *bytes, size_t size, GError **error)
{
    Linux *self = (Linux *)transport;
    return check(self, transfer(self, true, NULL, bytes, size), error);
}

static bool set_reset(LfTransport *transport, bool high, GError **error)
{
    const Linux *self = (Linux *)transport;
    return check(self, set(self, LINE_RST, high), error);
}

static bool set_vpp(LfTransport *transport, bool on, GError **error)
{
    const Linux *self = (Linux *)transport;
    return check(self, set(self, LINE_VPP, on), error);
}

static bool get_busy(LfTransport *transport, bool *high, GError **error)
{
    const Linux *self = (Linux *)transport;
    return check(self, lf_gpio_get(self->descriptors[LINE_BUSY], high), error);
}

/* A Pi goes on driving a line after it is released. */
static bool close_linux(LfTransport *transport, GError **error)
{
    g_autofree Linux *self = (Linux *)transport;
    bool closed = self->descriptors[LINE_VPP] < 0 || check(self, set(self, LINE_VPP, false), error);
    if (self->descriptors[LINE_PWR] >= 0)
        set(self, LINE_PWR, false);
    for (Line line = 0; line < LINE_COUNT; line++)
        if (self->descriptors[line] >= 0)
            close(self->descriptors[line]);
    if (self->spi >= 0)
        lf_spi_close(self->spi);
    return closed;
}

static const LfTransportOps ops = {write_bytes, read_bytes, set_reset, set_vpp, get_busy, NULL, close_linux};

static bool read_offset(const LfAddress *address, Line line, int *offset, GError **error)
{
    const char *text = lf_address_get(address, keys[line]), *word = lines[line].word_for_none;
    const bool is_spidevs = line >= LINE_CS && lf_address_get(address, "spi");
    if (is_spidevs && text)
        return lf_fail(error, LF_ERROR_INPUT, address->text, "spi= settles %s; leave one of them out", keys[line]);
    *offset = NOT_WIRED;
    if (is_spidevs || (text && word && g_ascii_strcasecmp(text, word) == 0))
        return true;
    *offset = lines[line].offset;
    return lf_address_integer(address, keys[line], 0, MAX_OFFSET, offset, error);
}

static bool read_offsets(const LfAddress *address, int *offsets, GError **error)
{
    for (Line line = 0; line < LINE_COUNT; line++) {
        if (!read_offset(address, line, &offsets[line], error))
            return false;
        for (Line other = 0; other < line; other++)
            if (offsets[line] != NOT_WIRED && offsets[line] == offsets[other])
                return lf_fail(error, LF_ERROR_INPUT, address->text, "%s and %s are both on line %d; give each its own",
                               keys[other], keys[line], offsets[line]);
    }
    return true;
}

static bool request_lines(Linux *self, const LfAddress *address, const int *offsets, GError **error)
{
    LfGpioChip chip;
    if (!lf_gpio_open(&chip, address->target, address->text, error))
        return false;
    bool ok = true;
    for (Line line = 0; ok && line < LINE_COUNT; line++) {
        if (offsets[line] == NOT_WIRED)
            continue;
        self->descriptors[line] =
            lf_gpio_request(&chip, offsets[line], keys[line], lines[line].start, address->text, error);
        ok = self->descriptors[line] >= 0;
    }
    close(chip.descriptor);
    return ok;
}

static bool open_spi(Linux *self, const char *path, GError **error)
{
    bool can_read = false;
    self->spi = lf_spi_open(path, &can_read, self->place, error);
    if (!can_read)
        self->base.cannot_read = "this SPI controller has no 3-wire mode, as on a Pi 5, so it cannot read; switch SPI "
                                 "off and leave spi= out, to use plain GPIO";
    return self->spi >= 0;
}

static LfTransport *open_linux(const LfAddress *address, LfChipHints hints, GError **error)
{
    (void)hints;
    int offsets[LINE_COUNT];
    if (!read_offsets(address, offsets, error))
        return NULL;
    Linux *self = g_new(Linux, 1);
    *self = (Linux){.base = {.ops = &ops, .switches_vpp = offsets[LINE_VPP] != NOT_WIRED},
                    .place = address->text,
                    .spi = -1,
                    .sda = lines[LINE_SDA].start};
    for (Line line = 0; line < LINE_COUNT; line++)
        self->descriptors[line] = -1;
    const char *spi_path = lf_address_get(address, "spi");
    if (request_lines(self, address, offsets, error) && (!spi_path || open_spi(self, spi_path, error)))
        return &self->base;
    close_linux(&self->base, NULL);
    return NULL;
}

const LfTransportKind lf_linux_transport = {keys, open_linux, lf_gpio_find};
