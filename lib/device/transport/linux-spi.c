#include "device/transport/linux-spi.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Within the slowest read cycle of these chips, 350 ns, with room for jumper wires. */
#define SPEED_HZ 1000000
/* spidev has 4096 bytes for a message, and on arm64 rounds each transfer up to 128. */
#define TRANSFERS_PER_MESSAGE 32

int lf_spi_open(const char *path, bool *can_read, const char *place, GError **error)
{
    int descriptor = open(path, O_RDWR | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    if (descriptor < 0) {
        const int cause = errno;
        lf_fail(error, LF_ERROR_DEVICE, place, "cannot open %s: %s; %s", lf_excerpt(path).text, g_strerror(cause),
                cause == EACCES ? "join its group (`sudo usermod -aG spi $USER`), then log in again"
                                : "switch SPI on, or leave spi= out to use plain GPIO");
        return -1;
    }
    *can_read = ioctl(descriptor, SPI_IOC_WR_MODE, &(uint8_t){SPI_MODE_0 | SPI_3WIRE}) == 0;
    if (*can_read || ioctl(descriptor, SPI_IOC_WR_MODE, &(uint8_t){SPI_MODE_0}) == 0)
        return descriptor;
    lf_fail(error, LF_ERROR_DEVICE, place, "cannot set up %s: %s; name a device such as /dev/spidev0.0",
            lf_excerpt(path).text, g_strerror(errno));
    close(descriptor);
    return -1;
}

bool lf_spi_transfer(int descriptor, const uint8_t *out, uint8_t *in, size_t size)
{
    for (size_t done = 0; done < size; done += TRANSFERS_PER_MESSAGE) {
        const size_t count = MIN(size - done, TRANSFERS_PER_MESSAGE);
        struct spi_ioc_transfer transfers[TRANSFERS_PER_MESSAGE];
        for (size_t i = 0; i < count; i++) {
            transfers[i] = (struct spi_ioc_transfer){
                .tx_buf = out ? (uintptr_t)(out + done + i) : 0,
                .rx_buf = in ? (uintptr_t)(in + done + i) : 0,
                .len = 1,
                .speed_hz = SPEED_HZ,
                .bits_per_word = 8,
                .cs_change = i + 1 < count, /* on the last transfer it would mean the opposite: keep CS low */
            };
        }
        if (ioctl(descriptor, _IOC(_IOC_WRITE, SPI_IOC_MAGIC, 0, count * sizeof *transfers), transfers) < 0)
            return false;
    }
    return true;
}

/* The mode outlasts the descriptor, and the panel's own driver will not expect three wires. */
void lf_spi_close(int descriptor)
{
    ioctl(descriptor, SPI_IOC_WR_MODE, &(uint8_t){SPI_MODE_0});
    close(descriptor);
}
