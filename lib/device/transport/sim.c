/* Straight to a simulated chip, in simulated time. */
#include "device/sim/sim.h"

typedef struct {
    LfTransport base;
    LfSim *sim;
    const LfAddress *address; /* NULL if the caller keeps the chip */
} SimTransport;

static LfSim *sim_of(LfTransport *transport)
{
    return ((SimTransport *)transport)->sim;
}

static bool write_bytes(LfTransport *transport, bool is_data, const uint8_t *bytes, size_t size, GError **error)
{
    LfSim *sim = sim_of(transport);
    lf_sim_write(sim, is_data, bytes, size);
    if (!sim->trouble)
        return true;
    /* Cells that are not in the file are lost, so the chip must not seem to hold them. */
    sim->dead = true;
    g_propagate_error(error, g_steal_pointer(&sim->trouble));
    return false;
}

static bool read_bytes(LfTransport *transport, uint8_t *bytes, size_t size, GError **error)
{
    (void)error;
    lf_sim_read(sim_of(transport), bytes, size);
    return true;
}

static bool set_reset(LfTransport *transport, bool high, GError **error)
{
    (void)error;
    lf_sim_set_reset(sim_of(transport), high);
    return true;
}

static bool set_vpp(LfTransport *transport, bool on, GError **error)
{
    (void)error;
    lf_sim_set_vpp(sim_of(transport), on);
    return true;
}

static bool get_busy(LfTransport *transport, bool *high, GError **error)
{
    (void)error;
    *high = lf_sim_busy_is_high(sim_of(transport));
    return true;
}

static void pass_time(LfTransport *transport, unsigned ms)
{
    sim_of(transport)->now_us += ms * 1000ULL;
}

static bool close_sim(LfTransport *transport, GError **error)
{
    g_autofree SimTransport *self = (SimTransport *)transport;
    if (self->sim->vpp)
        lf_sim_breach(self->sim, "VPP was left on");
    if (!self->address)
        return true;
    g_autoptr(LfSim) sim = self->sim;
    return sim->breaches->len == 0 ||
           lf_fail(error, LF_ERROR_DEVICE, self->address->text,
                   "the simulated chip was driven against its datasheet; check that it is the file's chip, and "
                   "otherwise report this:\n%s",
                   g_strchomp(sim->breaches->str));
}

static const LfTransportOps ops = {write_bytes, read_bytes, set_reset, set_vpp, get_busy, pass_time, close_sim};

LfTransport *lf_sim_transport_new(LfSim *sim)
{
    SimTransport *self = g_new(SimTransport, 1);
    *self = (SimTransport){.base = {.ops = &ops, .switches_vpp = true}, .sim = sim};
    return &self->base;
}

static LfTransport *open_sim(const LfAddress *address, LfChipHints hints, GError **error)
{
    LfSim *sim = lf_sim_open(address, hints, error);
    if (!sim)
        return NULL;
    LfTransport *transport = lf_sim_transport_new(sim);
    ((SimTransport *)transport)->address = address;
    return transport;
}

static void find(GPtrArray *programmers)
{
    lf_programmers_add(programmers, g_strdup("sim:chip.bin"), g_strdup("a simulated chip; blank if the file is new"));
}

const LfTransportKind lf_sim_transport = {(const char *const[]){"chip", "fault", "dummy", NULL}, open_sim, find};
