/* The host's side of the bridge protocol, over any stream of bytes. */
#pragma once

#include "device/transport.h"

typedef struct {
    bool (*send)(void *port, const uint8_t *bytes, size_t size, GError **error);
    /* Returns as soon as there are any bytes. *count is 0 only once the time is up. */
    bool (*receive)(void *port, uint8_t *bytes, size_t capacity, unsigned timeout_ms, size_t *count, GError **error);
    void (*close)(void *port);
} LfLinkOps;

/* Greets the bridge. Takes the port, whatever it returns. `place` is for messages, and must outlive the transport. */
LfTransport *lf_bridge_open(const LfLinkOps *link, void *port, const char *place, GError **error);
