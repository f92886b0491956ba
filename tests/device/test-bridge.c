/* The host's side and the sketch's logic, joined by a link that can lose and spoil frames. */
#include "device/transport/bridge.h"
#include "fixture.h"
#include "lutforge-bridge/bridge.h"

static struct {
    Bridge bridge;
    LfSim *sim;
    GByteArray *replies;
    uint32_t waited_ms;
    unsigned frames;
    GRand *noise;            /* or NULL */
    unsigned reset_at_frame; /* 0 for never */
    bool is_cut;
} wire;

static LfSim *chip(void)
{
    wire.sim->now_us = (uint64_t)g_get_monotonic_time();
    return wire.sim;
}

bool board_switches_vpp(void)
{
    return true;
}

void board_set_vpp(bool on)
{
    lf_sim_set_vpp(chip(), on);
}

void board_set_power(bool on)
{
    (void)on;
}

void board_set_reset(bool high)
{
    lf_sim_set_reset(chip(), high);
}

bool board_busy_is_high(void)
{
    return lf_sim_busy_is_high(chip());
}

void board_write(bool is_data, const uint8_t *bytes, uint8_t size)
{
    lf_sim_write(chip(), is_data, bytes, size);
}

void board_read(uint8_t *bytes, uint8_t size)
{
    lf_sim_read(chip(), bytes, size);
}

/* One frame in twenty loses a byte or has a bit flipped. */
static void carry(const uint8_t *bytes, size_t size, GByteArray *to)
{
    const unsigned start = to->len;
    g_byte_array_append(to, bytes, (unsigned)size);
    if (!wire.noise || g_rand_int_range(wire.noise, 0, 20) != 0)
        return;
    const unsigned place = start + (unsigned)g_rand_int_range(wire.noise, 0, (int)size);
    if (g_rand_boolean(wire.noise))
        g_byte_array_remove_index(to, place);
    else
        to->data[place] ^= (uint8_t)(1U << g_rand_int_range(wire.noise, 0, 8));
}

void board_send(const uint8_t *bytes, uint8_t size)
{
    carry(bytes, size, wire.replies);
}

static bool send_bytes(void *port, const uint8_t *bytes, size_t size, GError **error)
{
    (void)port, (void)error;
    cr_assert_lt(size, 64);
    if (++wire.frames == wire.reset_at_frame)
        wire.bridge = (Bridge){0};
    g_autoptr(GByteArray) arrived = g_byte_array_new();
    carry(bytes, size, arrived);
    for (size_t i = 0; i < arrived->len && !wire.is_cut; i++)
        bridge_receive(&wire.bridge, arrived->data[i], wire.waited_ms);
    return true;
}

static bool receive_bytes(void *port, uint8_t *bytes, size_t capacity, unsigned timeout_ms, size_t *count,
                          GError **error)
{
    (void)port, (void)error;
    *count = MIN(capacity, wire.replies->len);
    if (*count == 0) {
        wire.waited_ms += timeout_ms;
        bridge_watch(&wire.bridge, wire.waited_ms);
        return true;
    }
    memcpy(bytes, wire.replies->data, *count);
    g_byte_array_remove_range(wire.replies, 0, (unsigned)*count);
    return true;
}

static void close_port(void *port)
{
    (void)port;
}

static const LfLinkOps link_ops = {send_bytes, receive_bytes, close_port};

static void set_up(void)
{
    wire.sim = lf_sim_new(lf_chip_find("uc8179", NULL));
    wire.replies = g_byte_array_new();
}

TestSuite(bridge, .init = set_up);

static Fixture *open_bridge(void)
{
    LfTransport *transport = lf_bridge_open(&link_ops, NULL, "link", NULL);
    cr_assert_not_null(transport);
    return fixture_new_on(wire.sim, transport);
}

Test(bridge, has_the_documented_crc_and_greeting)
{
    cr_assert_eq(bridge_crc((const uint8_t *)"123456789", 9), 0x29B1);
    static const uint8_t hello[] = {0xC5, 0x00, 0x01, 0x01, 0xA8, 0x31},
                         answer[] = {0xC5, 0x02, 0x01, 0x80, 0x01, 0x01, 0xD9, 0x5C};
    send_bytes(NULL, hello, sizeof hello, NULL);
    cr_assert_eq(wire.replies->len, sizeof answer);
    cr_assert_arr_eq(wire.replies->data, answer, sizeof answer);
}

Test(bridge, burns_exactly_over_a_link_that_loses_and_spoils_frames)
{
    wire.noise = g_rand_new_with_seed(1);
    g_autoptr(Fixture) fixture = open_bridge();
    g_autoptr(LfProject) project = example_project("uc8179");
    const Image wanted = image_of(project);
    cr_assert_eq(fixture_burn(fixture, project), 0, "%s", fixture->error ? fixture->error->message : "");
    assert_chip_holds(fixture, wanted.bytes);
    cr_assert_gt(wire.waited_ms, 10000);
}

/* Past the second reading of the chip, which takes some 230 frames, and into the 108 of DTM1. */
static void reset_board_during_the_data(Fixture *fixture)
{
    (void)fixture;
    wire.reset_at_frame = wire.frames + 280;
}

Test(bridge, that_was_reset_in_mid_burn_stops_it_before_vpp)
{
    g_autoptr(Fixture) fixture = open_bridge();
    g_autoptr(LfProject) project = example_project("uc8179");
    fixture->on_consent = reset_board_during_the_data;
    cr_assert_eq(fixture_burn(fixture, project), 3);
    assert_contains(fixture->error->message, "the bridge was reset");
    cr_assert_not_null(wire.sim->epaper.data[0x10]);
    cr_assert_eq(wire.sim->vpp_rises, 0);
}

Test(bridge, drops_vpp_when_the_host_is_cut_off_and_then_refuses_to_go_on)
{
    g_autoptr(Fixture) fixture = open_bridge();
    LfTransport *transport = fixture->device->transport;
    wire.sim->epaper.program_mode = true;
    cr_assert(transport->ops->set_vpp(transport, true, NULL));
    bridge_watch(&wire.bridge, 1999);
    cr_assert(wire.sim->vpp);

    wire.is_cut = true;
    cr_assert_not(transport->ops->get_busy(transport, &(bool){false}, &fixture->error));
    assert_contains(fixture->error->message, "stopped answering");
    cr_assert_not(wire.sim->vpp);
    wire.is_cut = false;
    cr_assert_not(transport->ops->write(transport, false, (const uint8_t[]){0xA1}, 1, NULL));
}

Test(bridge, of_another_version_is_refused)
{
    BridgeFrame answer;
    bridge_frame_make(&answer, 1, BRIDGE_OK, (const uint8_t[]){2, 1}, 2);
    board_send(answer.bytes, answer.size);
    wire.is_cut = true;
    g_autoptr(GError) error = NULL;
    cr_assert_null(lf_bridge_open(&link_ops, NULL, "link", &error));
    assert_contains(error->message, "version 2, not 1; upload the sketch");
}
