/* A transport moves bytes and levels to a chip, and knows nothing of what they mean.
 *
 * Each operation has taken effect on the wires when it returns. CS rises after every byte, as the datasheets advise:
 * that resets the chip's bit counter, so a glitch on the clock spoils one byte and not all that follow.
 */
#pragma once

#include "base/error.h"
#include "device/address.h"
#include "device/extras.h"

typedef struct LfTransport LfTransport;

typedef struct {
    bool (*write)(LfTransport *transport, bool is_data, const uint8_t *bytes, size_t size, GError **error);
    bool (*read)(LfTransport *transport, uint8_t *bytes, size_t size, GError **error);
    bool (*set_reset)(LfTransport *transport, bool high, GError **error);
    bool (*set_vpp)(LfTransport *transport, bool on, GError **error);
    bool (*get_busy)(LfTransport *transport, bool *high, GError **error);
    /* Passes simulated time. NULL where time is real. */
    void (*sleep)(LfTransport *transport, unsigned ms);
    /* Leaves VPP off, and frees the transport whatever it returns. */
    bool (*close)(LfTransport *transport, GError **error);
} LfTransportOps;

/* The first member of each transport's own struct. */
struct LfTransport {
    const LfTransportOps *ops;
    bool switches_vpp;       /* if not, a person does */
    const char *cannot_read; /* static; why not, and the remedy; or NULL */
};

/* What the caller knows of the chip. Either may be NULL. */
typedef struct {
    const LfChip *named, *likely;
} LfChipHints;

typedef struct {
    const char *const *keys; /* of its address; ends with NULL */
    /* Starts with VPP off. Messages may point to `address`, which outlives the transport. */
    LfTransport *(*open)(const LfAddress *address, LfChipHints hints, GError **error);
    void (*find)(GPtrArray *programmers);
} LfTransportKind;

extern const LfTransportKind lf_serial_transport, lf_linux_transport, lf_ftdi_transport, lf_sim_transport;

LfTransport *lf_transport_open(const LfAddress *address, LfChipHints hints, GError **error);
/* Takes both strings. */
void lf_programmers_add(GPtrArray *programmers, char *programmer, char *description);
/* Reads "vpp=manual", for transports whose VPP pin is fixed. */
bool lf_transport_read_vpp_key(const LfAddress *address, bool *switches_vpp, GError **error);
