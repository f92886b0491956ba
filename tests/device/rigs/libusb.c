/* All of libusb that libftdi1 uses, with one FT232H on the bus. Troubles: no-usb, two-adapters, denied, claimed,
 * silent. */
#pragma GCC visibility push(default)
#include <libusb.h>
#pragma GCC visibility pop

#include "board.h"
#include "mpsse.h"

#define PACKET_SIZE 512
#define STATUS_SIZE 2
#define REQUEST_SET_BITMODE 0x0B
#define MODE_MPSSE 0x02

/* libusb's objects are opaque, so any address will do for one. */
static char token;

int libusb_init(libusb_context **ctx)
{
    *ctx = (libusb_context *)&token;
    return 0;
}

void libusb_exit(libusb_context *ctx)
{
    (void)ctx;
}

ssize_t libusb_get_device_list(libusb_context *ctx, libusb_device ***list)
{
    (void)ctx;
    const ssize_t count = rig_has_trouble("no-usb") ? 0 : rig_has_trouble("two-adapters") ? 2 : 1;
    *list = g_new0(libusb_device *, (size_t)count + 1);
    for (ssize_t i = 0; i < count; i++)
        (*list)[i] = (libusb_device *)&token;
    return count;
}

void libusb_free_device_list(libusb_device **list, int unref_devices)
{
    (void)unref_devices;
    g_free(list);
}

libusb_device *libusb_ref_device(libusb_device *dev)
{
    return dev;
}

void libusb_unref_device(libusb_device *dev)
{
    (void)dev;
}

int libusb_get_device_descriptor(libusb_device *dev, struct libusb_device_descriptor *desc)
{
    (void)dev;
    *desc = (struct libusb_device_descriptor){
        .idVendor = 0x0403, .idProduct = 0x6014, .bcdDevice = 0x0900, .iSerialNumber = 3, .bNumConfigurations = 1};
    return 0;
}

int libusb_get_config_descriptor(libusb_device *dev, uint8_t config_index, struct libusb_config_descriptor **config)
{
    static struct libusb_config_descriptor only = {.bConfigurationValue = 1};
    (void)dev, (void)config_index;
    *config = &only;
    return 0;
}

void libusb_free_config_descriptor(struct libusb_config_descriptor *config)
{
    (void)config;
}

int libusb_open(libusb_device *dev, libusb_device_handle **dev_handle)
{
    (void)dev;
    if (rig_has_trouble("denied"))
        return LIBUSB_ERROR_ACCESS;
    *dev_handle = (libusb_device_handle *)&token;
    return 0;
}

void libusb_close(libusb_device_handle *dev_handle)
{
    (void)dev_handle;
}

int libusb_get_string_descriptor_ascii(libusb_device_handle *dev_handle, uint8_t desc_index, unsigned char *data,
                                       int length)
{
    (void)dev_handle, (void)desc_index;
    return (int)g_strlcpy((char *)data, "FT1RIG", (size_t)length);
}

int libusb_detach_kernel_driver(libusb_device_handle *dev_handle, int interface_number)
{
    (void)dev_handle, (void)interface_number;
    return 0;
}

int libusb_get_configuration(libusb_device_handle *dev, int *config)
{
    (void)dev;
    *config = 1;
    return 0;
}

int libusb_claim_interface(libusb_device_handle *dev_handle, int interface_number)
{
    (void)dev_handle;
    return rig_has_trouble("claimed") ? LIBUSB_ERROR_BUSY : interface_number ? LIBUSB_ERROR_NOT_FOUND : 0;
}

int libusb_release_interface(libusb_device_handle *dev_handle, int interface_number)
{
    (void)dev_handle, (void)interface_number;
    return 0;
}

int libusb_control_transfer(libusb_device_handle *dev_handle, uint8_t request_type, uint8_t bRequest, uint16_t wValue,
                            uint16_t wIndex, unsigned char *data, uint16_t wLength, unsigned int timeout)
{
    (void)dev_handle, (void)request_type, (void)wIndex, (void)data, (void)timeout;
    if (bRequest == REQUEST_SET_BITMODE)
        rig_mpsse_enable(wValue >> 8 == MODE_MPSSE && !rig_has_trouble("silent"));
    return wLength;
}

/* Every packet starts with the modem status. With nothing else to send, that comes alone, after the latency time. */
static size_t fill_packets(uint8_t *data, size_t capacity)
{
    size_t size = 0;
    for (size_t count = PACKET_SIZE - STATUS_SIZE; count == PACKET_SIZE - STATUS_SIZE && size + PACKET_SIZE <= capacity;
         size += STATUS_SIZE + count) {
        data[size] = 0x32;
        data[size + 1] = 0x60;
        count = rig_mpsse_read(data + size + STATUS_SIZE, PACKET_SIZE - STATUS_SIZE);
    }
    if (size == STATUS_SIZE)
        g_usleep(2000);
    return size;
}

int libusb_bulk_transfer(libusb_device_handle *dev_handle, unsigned char endpoint, unsigned char *data, int length,
                         int *actual_length, unsigned int timeout)
{
    (void)dev_handle, (void)timeout;
    const bool is_in = endpoint & LIBUSB_ENDPOINT_IN;
    *actual_length = is_in ? (int)fill_packets(data, (size_t)length) : length;
    rig_count((size_t)*actual_length, is_in);
    return is_in || rig_mpsse_write(data, (size_t)length) ? 0 : LIBUSB_ERROR_TIMEOUT;
}
