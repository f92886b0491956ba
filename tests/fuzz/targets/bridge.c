/* Both ends of the bridge protocol: the input as the requests that the sketch gets, and as the replies that the host
 * gets. It is a run of pieces, each a length byte and that many bytes. With the length's top bit set, a piece is made
 * into a sound frame, so that the fuzzer gets past the CRC. */
#include "device/transport/bridge.h"
#include "lutforge-bridge/bridge.c" // NOLINT(bugprone-suspicious-include): the sketch is in no library

static bool vpp_is_on;

bool board_switches_vpp(void)
{
    return true;
}

void board_set_vpp(bool on)
{
    vpp_is_on = on;
}

void board_set_power(bool on)
{
    (void)on;
}

void board_set_reset(bool high)
{
    (void)high;
}

bool board_busy_is_high(void)
{
    return true;
}

void board_write(bool is_data, const uint8_t *bytes, uint8_t size)
{
    (void)is_data, (void)bytes;
    g_assert(size <= BRIDGE_MAX_PAYLOAD);
}

void board_read(uint8_t *bytes, uint8_t size)
{
    memset(bytes, 0xFF, size);
}

void board_send(const uint8_t *bytes, uint8_t size)
{
    g_assert(size <= BRIDGE_MAX_FRAME && bridge_crc(bytes, size) == 0);
}

typedef struct {
    const uint8_t *data;
    size_t size;
} Input;

/* Empty at the end of the input. */
static BridgeFrame next_piece(Input *input)
{
    BridgeFrame piece = {0};
    if (input->size == 0)
        return piece;
    const uint8_t head = *input->data++;
    input->size--;
    const uint8_t size = (uint8_t)MIN((size_t)(head & 0x3F), input->size);
    if (head & 0x80 && size >= 2 && size - 2 <= BRIDGE_MAX_PAYLOAD)
        bridge_frame_make(&piece, input->data[0], input->data[1], input->data + 2, (uint8_t)(size - 2));
    else
        memcpy(piece.bytes, input->data, piece.size = size);
    input->data += size;
    input->size -= size;
    return piece;
}

static void feed_sketch(Input input)
{
    Bridge bridge = {0};
    uint32_t now_ms = UINT32_MAX - 1000;
    vpp_is_on = false;
    while (input.size > 0) {
        const BridgeFrame piece = next_piece(&input);
        now_ms += piece.size ? 1 : 1000;
        bridge_watch(&bridge, now_ms);
        for (uint8_t i = 0; i < piece.size; i++)
            bridge_receive(&bridge, piece.bytes[i], now_ms);
        g_assert(bridge.in_session || !vpp_is_on);
    }
    bridge_watch(&bridge, now_ms + BRIDGE_VPP_TIMEOUT_MS);
    g_assert(!vpp_is_on);
}

static bool send_nowhere(void *port, const uint8_t *bytes, size_t size, GError **error)
{
    (void)port, (void)error;
    board_send(bytes, (uint8_t)size);
    return true;
}

static bool receive_piece(void *port, uint8_t *bytes, size_t capacity, unsigned timeout_ms, size_t *count,
                          GError **error)
{
    (void)timeout_ms, (void)error;
    const BridgeFrame piece = next_piece(port);
    *count = MIN(piece.size, capacity);
    memcpy(bytes, piece.bytes, *count);
    return true;
}

static void close_nothing(void *port)
{
    (void)port;
}

static void feed_host(Input input)
{
    static const LfLinkOps link = {send_nowhere, receive_piece, close_nothing};
    LfTransport *transport = lf_bridge_open(&link, &input, "fuzz", NULL);
    if (!transport)
        return;
    uint8_t bytes[BRIDGE_MAX_PAYLOAD + 3] = {0};
    transport->ops->get_busy(transport, &(bool){false}, NULL);
    transport->ops->read(transport, bytes, sizeof bytes, NULL);
    transport->ops->write(transport, true, bytes, sizeof bytes, NULL);
    transport->ops->set_vpp(transport, false, NULL);
    transport->ops->close(transport, NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    feed_sketch((Input){data, size});
    feed_host((Input){data, size});
    return 0;
}
