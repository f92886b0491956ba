/* A device's state, and the bus: a transport with tracing, progress, cancellation and time-outs added. */
#pragma once

#include "base/findings.h"
#include "base/picture.h"
#include "chip/commands.h"
#include "device/trace.h"
#include "device/transport.h"

typedef enum { LF_DUMMY_NO, LF_DUMMY_YES, LF_DUMMY_UNKNOWN } LfDummy;

struct LfDevice {
    LfAddress *address;
    LfTransport *transport;
    LfTrace *trace; /* or NULL */
    char *trace_path;

    const LfChip *named_chip; /* or NULL */
    LfDummy named_dummy;
    unsigned timeout_ms;

    LfAskFunc ask;
    LfProgressFunc progress;
    LfCancelledFunc cancelled;
    void *callback_data;

    const char *step; /* what long transfers are reported as; may be NULL */
    bool may_program; /* the user has consented to a burn */
    bool winding_up;  /* what runs now makes things safe, and cannot be cancelled */
    bool vpp;         /* it is on, or may be */
    LfPicture *shown; /* by the last refresh, or NULL */
};

/* Takes the address and the transport. */
LfDevice *lf_device_new(LfAddress *address, LfTransport *transport);

/* Sets an LF_ERROR_DEVICE with the programmer as its place. Always returns false. */
bool lf_device_fail(const LfDevice *device, GError **error, const char *format, ...) G_GNUC_PRINTF(3, 4);
bool lf_device_ask(const LfDevice *device, LfQuestion question, const char *text);
/* Fails if the user has cancelled. */
bool lf_device_may_go_on(const LfDevice *device, GError **error);

/* Bytes as they are, for chips of any kind. */
bool lf_bus_write(LfDevice *device, bool is_data, const uint8_t *bytes, size_t size, GError **error);
bool lf_bus_read(LfDevice *device, uint8_t *bytes, size_t size, GError **error);
/* An e-paper command and its data. Refuses PGM and APG outside a burn. */
bool lf_bus_send(LfDevice *device, uint8_t command, const uint8_t *data, size_t size, GError **error);
bool lf_bus_query(LfDevice *device, LfCommand command, uint8_t *answer, size_t size, GError **error);

/* A pulse on RST, and the wait that follows it. */
bool lf_bus_pulse_reset(LfDevice *device, GError **error);
void lf_bus_sleep(LfDevice *device, unsigned ms);
/* Waits for BUSY_N to rise. `cause` completes "after ...". `was_busy`, which may be NULL, says whether the line was
 * ever seen low. */
bool lf_bus_wait(LfDevice *device, const char *cause, uint64_t limit_ms, bool *was_busy, GError **error);
/* The same for the device's time-out. A line that never fell may be unwired, so it then asks the chip itself. */
bool lf_bus_wait_surely(LfDevice *device, const char *cause, GError **error);
/* Through the transport's line, or by asking. Switching off cannot be cancelled, and does nothing if it is off. */
bool lf_bus_set_vpp(LfDevice *device, bool on, GError **error);
