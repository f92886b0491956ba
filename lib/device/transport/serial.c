/* A serial port, through libserialport, as the link to the bridge. */
#include <errno.h>
#include <libserialport.h>
#include <stdlib.h>
#include <sys/file.h>

#include "device/transport/bridge.h"
#include "lutforge-bridge/protocol.h"

#define WRITE_TIMEOUT_MS 2000

typedef struct {
    struct sp_port *port;
    const char *place;
} Serial;

static bool fail_lost(const Serial *serial, GError **error)
{
    return lf_fail(error, LF_ERROR_DEVICE, serial->place, "the port has stopped working; check the USB cable");
}

static bool send_bytes(void *port, const uint8_t *bytes, size_t size, GError **error)
{
    const Serial *serial = port;
    return sp_blocking_write(serial->port, bytes, size, WRITE_TIMEOUT_MS) == (int)size || fail_lost(serial, error);
}

static bool receive_bytes(void *port, uint8_t *bytes, size_t capacity, unsigned timeout_ms, size_t *count,
                          GError **error)
{
    const Serial *serial = port;
    int result = sp_blocking_read_next(serial->port, bytes, capacity, timeout_ms);
    *count = (size_t)MAX(result, 0);
    return result >= 0 || fail_lost(serial, error);
}

static void close_port(void *port)
{
    g_autofree Serial *serial = port;
    if (!serial->port)
        return;
    /* Otherwise closing waits for output that a dead board will never take. */
    sp_flush(serial->port, SP_BUF_OUTPUT);
    sp_close(serial->port);
    sp_free_port(serial->port);
}

static const LfLinkOps link_ops = {send_bytes, receive_bytes, close_port};

static bool fail_opening(const Serial *serial, int cause, GError **error)
{
    const char *remedy = "plug the board in, and find its port with `lutforge-prog list`";
    if (cause == EACCES || cause == EPERM)
        remedy = "join the port's group (`sudo usermod -aG dialout $USER`), then log in again";
    if (cause == EBUSY)
        remedy = "close the serial monitor or other program that has it open";
    return lf_fail(error, LF_ERROR_DEVICE, serial->place, "cannot open the port: %s; %s",
                   cause == ENOTTY ? "it is not a serial port" : g_strerror(cause), remedy);
}

static bool configure(struct sp_port *port)
{
    /* Boards with native USB send nothing without DTR. Not every port has the line. */
    sp_set_dtr(port, SP_DTR_ON);
    return sp_set_baudrate(port, BRIDGE_BAUD) == SP_OK && sp_set_bits(port, 8) == SP_OK &&
           sp_set_parity(port, SP_PARITY_NONE) == SP_OK && sp_set_stopbits(port, 1) == SP_OK &&
           sp_set_flowcontrol(port, SP_FLOWCONTROL_NONE) == SP_OK && sp_flush(port, SP_BUF_BOTH) == SP_OK;
}

/* libserialport 0.1.1 neither follows links, such as those in /dev/serial/by-id, nor locks the port. */
static bool open_port(Serial *serial, const char *path, GError **error)
{
    g_autofree char *real = realpath(path, NULL);
    if (!real)
        return fail_opening(serial, errno, error);
    if (sp_get_port_by_name(real, &serial->port) != SP_OK)
        return fail_opening(serial, ENOTTY, error);
    if (sp_open(serial->port, SP_MODE_READ_WRITE) != SP_OK)
        return fail_opening(serial, sp_last_error_code() == EWOULDBLOCK ? EBUSY : sp_last_error_code(), error);
    int descriptor = -1;
    if (sp_get_port_handle(serial->port, &descriptor) == SP_OK && flock(descriptor, LOCK_EX | LOCK_NB) != 0 &&
        errno == EWOULDBLOCK) {
        /* Without the flush of close_port(), which would spoil the other program's frames. */
        sp_close(serial->port);
        g_clear_pointer(&serial->port, sp_free_port);
        return fail_opening(serial, EBUSY, error);
    }
    return configure(serial->port) || fail_opening(serial, sp_last_error_code(), error);
}

static LfTransport *open_serial(const LfAddress *address, LfChipHints hints, GError **error)
{
    (void)hints;
    bool switches_vpp = true;
    if (!lf_transport_read_vpp_key(address, &switches_vpp, error))
        return NULL;
    if (!*address->target) {
        lf_fail(error, LF_ERROR_INPUT, address->text,
                "name the port, as in serial:/dev/ttyACM0; `lutforge-prog list` shows those that are there");
        return NULL;
    }
    Serial *serial = g_new0(Serial, 1);
    serial->place = address->text;
    if (!open_port(serial, address->target, error)) {
        close_port(serial);
        return NULL;
    }
    LfTransport *transport = lf_bridge_open(&link_ops, serial, address->text, error);
    if (transport)
        transport->switches_vpp &= switches_vpp;
    return transport;
}

static void find(GPtrArray *programmers)
{
    struct sp_port **ports = NULL;
    if (sp_list_ports(&ports) != SP_OK)
        return;
    for (size_t i = 0; ports[i]; i++) {
        const char *description = sp_get_port_description(ports[i]);
        lf_programmers_add(programmers, g_strconcat("serial:", sp_get_port_name(ports[i]), NULL),
                           g_strdup_printf("%s; needs the bridge sketch",
                                           description ? lf_excerpt(description).text : "a serial port"));
    }
    sp_free_port_list(ports);
}

const LfTransportKind lf_serial_transport = {(const char *const[]){"vpp", NULL}, open_serial, find};
