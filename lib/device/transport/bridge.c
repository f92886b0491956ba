#include "device/transport/bridge.h"

#include "lutforge-bridge/protocol.h"

/* Opening the port resets many boards. The growing waits leave a bootloader the silence that it needs to give up. */
static const unsigned greeting_waits_ms[] = {250, 500, 1000, 2000, 2000, 0};
/* Each is longer than BRIDGE_GAP_MS, so a repeat starts afresh; several fit within the VPP time-out. */
static const unsigned request_waits_ms[] = {250, 250, 500, 500, 1000, 2500, 0};
/* Past this much noise in one wait, the other side is no bridge. */
#define MAX_NOISE_BYTES 4096

typedef struct {
    LfTransport base;
    const LfLinkOps *link;
    void *port;
    const char *place;
    uint8_t sequence;
    BridgeFrame reply;
    bool is_lost; /* it has stopped answering, so asking again would only waste time */
} Bridge;

static bool is_awaited(const Bridge *bridge)
{
    return bridge->reply.bytes[BRIDGE_AT_SEQUENCE] == bridge->sequence &&
           bridge->reply.bytes[BRIDGE_AT_CODE] >= BRIDGE_OK;
}

static bool await_reply(Bridge *bridge, unsigned wait_ms, bool *arrived, GError **error)
{
    const int64_t deadline_us = g_get_monotonic_time() + wait_ms * 1000LL;
    bridge->reply.size = 0;
    for (size_t total = 0, count = 1; count > 0 && total < MAX_NOISE_BYTES; total += count) {
        uint8_t bytes[BRIDGE_MAX_FRAME];
        int64_t left_ms = (deadline_us - g_get_monotonic_time()) / 1000;
        if (!bridge->link->receive(bridge->port, bytes, sizeof bytes, (unsigned)MAX(left_ms, 1), &count, error))
            return false;
        for (size_t i = 0; i < count && !*arrived; i++)
            *arrived = bridge_frame_take(&bridge->reply, bytes[i]) && is_awaited(bridge);
        if (*arrived || left_ms <= 0)
            break;
    }
    return true;
}

static bool exchange(Bridge *bridge, BridgeCode code, const uint8_t *payload, size_t size, GError **error)
{
    BridgeFrame request;
    bridge_frame_make(&request, ++bridge->sequence, code, payload, (uint8_t)size);
    const unsigned *waits_ms = code == BRIDGE_HELLO ? greeting_waits_ms : request_waits_ms;
    bool arrived = false;
    for (size_t i = 0; waits_ms[i] && !arrived && !(bridge->is_lost && i > 0); i++)
        if (!bridge->link->send(bridge->port, request.bytes, request.size, error) ||
            !await_reply(bridge, waits_ms[i], &arrived, error))
            return false;
    bridge->is_lost = !arrived;
    if (arrived)
        return true;
    return lf_fail(error, LF_ERROR_DEVICE, bridge->place, "%s",
                   code == BRIDGE_HELLO
                       ? "no bridge answers; upload the sketch lutforge-bridge to the board, close any serial "
                         "monitor, and check the port with `lutforge-prog list`"
                       : "the bridge has stopped answering; check its USB cable and its supply");
}

static bool fail_version(const Bridge *bridge, const char *cause, GError **error)
{
    return lf_fail(error, LF_ERROR_DEVICE, bridge->place,
                   "%s; upload the sketch lutforge-bridge that came with this lutforge-prog", cause);
}

static bool call(LfTransport *transport, BridgeCode code, const uint8_t *payload, size_t size, uint8_t *answer,
                 size_t answer_size, GError **error)
{
    Bridge *bridge = (Bridge *)transport;
    if (!exchange(bridge, code, payload, size, error))
        return false;
    const uint8_t *reply = bridge->reply.bytes;
    if (reply[BRIDGE_AT_CODE] == BRIDGE_NO_SESSION) {
        /* Either cause has left VPP off. */
        if (code == BRIDGE_BYE || (code == BRIDGE_VPP && !payload[0]))
            return true;
        return lf_fail(error, LF_ERROR_DEVICE, bridge->place,
                       "the bridge was reset, or switched VPP off because this computer fell silent; check its "
                       "supply, and connect again");
    }
    if (reply[BRIDGE_AT_CODE] != BRIDGE_OK || reply[BRIDGE_AT_SIZE] != answer_size)
        return fail_version(bridge, "the bridge did not understand a request", error);
    if (answer_size)
        memcpy(answer, reply + BRIDGE_AT_PAYLOAD, answer_size);
    return true;
}

static bool write_bytes(LfTransport *transport, bool is_data, const uint8_t *bytes, size_t size, GError **error)
{
    for (size_t done = 0; done < size; done += BRIDGE_MAX_PAYLOAD)
        if (!call(transport, is_data ? BRIDGE_DATA : BRIDGE_COMMAND, bytes + done, MIN(size - done, BRIDGE_MAX_PAYLOAD),
                  NULL, 0, error))
            return false;
    return true;
}

static bool read_bytes(LfTransport *transport, uint8_t *bytes, size_t size, GError **error)
{
    for (size_t done = 0; done < size; done += BRIDGE_MAX_PAYLOAD) {
        const uint8_t count = (uint8_t)MIN(size - done, BRIDGE_MAX_PAYLOAD);
        if (!call(transport, BRIDGE_READ, &count, 1, bytes + done, count, error))
            return false;
    }
    return true;
}

static bool set_reset(LfTransport *transport, bool high, GError **error)
{
    return call(transport, BRIDGE_RESET, (const uint8_t[]){high}, 1, NULL, 0, error);
}

static bool set_vpp(LfTransport *transport, bool on, GError **error)
{
    return call(transport, BRIDGE_VPP, (const uint8_t[]){on}, 1, NULL, 0, error);
}

static bool get_busy(LfTransport *transport, bool *high, GError **error)
{
    uint8_t level = 0;
    bool answered = call(transport, BRIDGE_BUSY, NULL, 0, &level, 1, error);
    *high = level != 0;
    return answered;
}

static void free_bridge(Bridge *bridge)
{
    bridge->link->close(bridge->port);
    g_free(bridge);
}

/* A lost goodbye is no failure: the bridge looks after VPP by itself. */
static bool close_bridge(LfTransport *transport, GError **error)
{
    (void)error;
    call(transport, BRIDGE_BYE, NULL, 0, NULL, 0, NULL);
    free_bridge((Bridge *)transport);
    return true;
}

static const LfTransportOps ops = {write_bytes, read_bytes, set_reset, set_vpp, get_busy, NULL, close_bridge};

static bool greet(Bridge *bridge, GError **error)
{
    if (!exchange(bridge, BRIDGE_HELLO, NULL, 0, error))
        return false;
    const uint8_t *reply = bridge->reply.bytes;
    const unsigned version = reply[BRIDGE_AT_SIZE] > 0 ? reply[BRIDGE_AT_PAYLOAD] : 0;
    if (reply[BRIDGE_AT_CODE] != BRIDGE_OK || version != BRIDGE_VERSION || reply[BRIDGE_AT_SIZE] < 2) {
        g_autofree char *cause = g_strdup_printf("the bridge speaks version %u, not %d", version, BRIDGE_VERSION);
        return fail_version(bridge, cause, error);
    }
    bridge->base.switches_vpp = reply[BRIDGE_AT_PAYLOAD + 1] & BRIDGE_SWITCHES_VPP;
    return true;
}

LfTransport *lf_bridge_open(const LfLinkOps *link, void *port, const char *place, GError **error)
{
    Bridge *bridge = g_new(Bridge, 1);
    *bridge = (Bridge){.base.ops = &ops, .link = link, .port = port, .place = place};
    if (greet(bridge, error))
        return &bridge->base;
    free_bridge(bridge);
    return NULL;
}
