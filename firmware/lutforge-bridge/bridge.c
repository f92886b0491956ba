#include "bridge.h"

static void set_vpp(Bridge *bridge, bool on)
{
    bridge->vpp = on;
    board_set_vpp(on);
}

static void end_session(Bridge *bridge)
{
    set_vpp(bridge, false);
    bridge->in_session = false;
}

static BridgeCode serve(Bridge *bridge, uint8_t *answer, uint8_t *answer_size)
{
    const uint8_t code = bridge->request.bytes[BRIDGE_AT_CODE], size = bridge->request.bytes[BRIDGE_AT_SIZE];
    const uint8_t *payload = bridge->request.bytes + BRIDGE_AT_PAYLOAD;
    if (code == BRIDGE_HELLO) {
        set_vpp(bridge, false);
        board_set_power(true);
        bridge->in_session = true;
        answer[(*answer_size)++] = BRIDGE_VERSION;
        answer[(*answer_size)++] = board_switches_vpp() ? BRIDGE_SWITCHES_VPP : 0;
        return BRIDGE_OK;
    }
    /* A board that was reset in mid-burn has lost bytes, so it must not carry on as if nothing had happened. */
    if (!bridge->in_session)
        return BRIDGE_NO_SESSION;

    if (code == BRIDGE_COMMAND || code == BRIDGE_DATA) {
        board_write(code == BRIDGE_DATA, payload, size);
    } else if (code == BRIDGE_READ && size == 1 && payload[0] <= BRIDGE_MAX_PAYLOAD) {
        *answer_size = payload[0];
        board_read(answer, *answer_size);
    } else if (code == BRIDGE_RESET && size == 1 && payload[0] <= 1) {
        board_set_reset(payload[0]);
    } else if (code == BRIDGE_VPP && size == 1 && payload[0] <= board_switches_vpp()) {
        set_vpp(bridge, payload[0]);
    } else if (code == BRIDGE_BUSY && size == 0) {
        answer[(*answer_size)++] = board_busy_is_high();
    } else if (code == BRIDGE_BYE && size == 0) {
        end_session(bridge);
        board_set_power(false);
    } else {
        return BRIDGE_BAD_REQUEST;
    }
    return BRIDGE_OK;
}

/* The host repeats a request whose reply it lost. Serving it twice would shift every later byte of a burn. */
static bool is_repeat(const Bridge *bridge)
{
    return bridge->in_session && bridge->request.bytes[BRIDGE_AT_CODE] != BRIDGE_HELLO &&
           bridge->request.bytes[BRIDGE_AT_SEQUENCE] == bridge->reply.bytes[BRIDGE_AT_SEQUENCE];
}

void bridge_receive(Bridge *bridge, uint8_t byte, uint32_t now_ms)
{
    if (now_ms - bridge->last_byte_ms >= BRIDGE_GAP_MS)
        bridge->request.size = 0;
    bridge->last_byte_ms = now_ms;
    /* An echo of a reply is no request, and no sign of a host. */
    if (!bridge_frame_take(&bridge->request, byte) || bridge->request.bytes[BRIDGE_AT_CODE] >= BRIDGE_OK)
        return;
    bridge->last_request_ms = now_ms;
    if (!is_repeat(bridge)) {
        uint8_t answer[BRIDGE_MAX_PAYLOAD], size = 0;
        BridgeCode code = serve(bridge, answer, &size);
        bridge_frame_make(&bridge->reply, bridge->request.bytes[BRIDGE_AT_SEQUENCE], code, answer, size);
    }
    board_send(bridge->reply.bytes, bridge->reply.size);
}

void bridge_watch(Bridge *bridge, uint32_t now_ms)
{
    if (bridge->vpp && now_ms - bridge->last_request_ms >= BRIDGE_VPP_TIMEOUT_MS)
        end_session(bridge);
}
