/* What every simulated chip has: its pins, its faults and its cells. */
#include "device/sim/sim.h"

#include <string.h>

#include "base/file.h"

#define MAX_BREACH_TEXT 2000
#define NOISY_ONE_BYTE_IN 400
/* The clock starts here, so that nothing has "only just" happened. */
#define START_US 1000000

LfSim *lf_sim_new(const LfChip *chip)
{
    LfSim *sim = g_new0(LfSim, 1);
    sim->chip = chip;
    sim->model = chip->kind == LF_KIND_STN ? &lf_sim_stn_model : &lf_sim_epaper_model;
    sim->breaches = g_string_new(NULL);
    sim->now_us = START_US;
    if (chip->kind == LF_KIND_EPAPER) {
        LfSimEpaper *epaper = &sim->epaper;
        epaper->otp_size = lf_epaper_chip_image_size(lf_epaper_chip(chip));
        epaper->otp = memset(g_malloc(epaper->otp_size), 0xFF, epaper->otp_size);
        epaper->passes = g_malloc0(epaper->otp_size);
        epaper->sends_dummy = lf_epaper_chip(chip)->may_send_dummy;
        /* The datasheet gives it no value. This one is the hardest to tell from data. */
        epaper->dummy = 0xFF;
    }
    sim->model->reset(sim);
    return sim;
}

void lf_sim_free(LfSim *sim)
{
    if (!sim)
        return;
    sim->model->reset(sim);
    g_free(sim->epaper.otp);
    g_free(sim->epaper.passes);
    g_clear_pointer(&sim->noise, g_rand_free);
    g_clear_error(&sim->trouble);
    g_string_free(sim->breaches, true);
    g_free(sim->path);
    g_free(sim);
}

void lf_sim_breach(LfSim *sim, const char *format, ...)
{
    if (sim->breaches->len > MAX_BREACH_TEXT)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(sim->breaches, format, arguments);
    va_end(arguments);
    g_string_append_c(sim->breaches, '\n');
}

static bool is_there(const LfSim *sim)
{
    return !sim->dead && sim->fault.kind != LF_FAULT_ABSENT;
}

void lf_sim_write(LfSim *sim, bool is_data, const uint8_t *bytes, size_t size)
{
    if (!is_there(sim))
        return;
    if (sim->in_reset || sim->now_us < sim->ready_us)
        lf_sim_breach(sim, "a byte came during a reset, or too soon after it");
    else
        sim->model->write(sim, is_data, bytes, size);
}

bool lf_sim_is_talking(const LfSim *sim)
{
    return is_there(sim) && sim->model->is_talking && sim->model->is_talking(sim);
}

static void add_noise(LfSim *sim, uint8_t *bytes, size_t size)
{
    if (!sim->noise)
        sim->noise = g_rand_new_with_seed(sim->fault.number);
    for (size_t i = 0; i < size; i++)
        if (g_rand_int_range(sim->noise, 0, NOISY_ONE_BYTE_IN) == 0)
            bytes[i] ^= (uint8_t)(1U << g_rand_int_range(sim->noise, 0, 8));
}

void lf_sim_read(LfSim *sim, uint8_t *bytes, size_t size)
{
    memset(bytes, 0xFF, size);
    if (lf_sim_is_talking(sim))
        sim->model->read(sim, bytes, size);
    else /* the chip cannot tell a read from a write of whatever SDA floats to */
        lf_sim_write(sim, true, bytes, size);
    if (sim->fault.kind == LF_FAULT_ONE_WAY)
        memset(bytes, 0x00, size);
    if (sim->fault.kind == LF_FAULT_NOISY)
        add_noise(sim, bytes, size);
}

void lf_sim_set_reset(LfSim *sim, bool high)
{
    if (sim->in_reset == !high)
        return;
    sim->in_reset = !high;
    if (high) {
        sim->ready_us = sim->now_us + sim->model->reset_wait_us(sim);
        return;
    }
    if (sim->vpp)
        lf_sim_breach(sim, "a reset came with VPP on");
    sim->model->reset(sim);
}

void lf_sim_set_vpp(LfSim *sim, bool on)
{
    if (sim->vpp == on)
        return;
    sim->vpp = on;
    sim->vpp_changed_us = sim->now_us;
    sim->vpp_rises += on;
    if (on && is_there(sim) && !sim->epaper.program_mode)
        lf_sim_breach(sim, "VPP rose outside program mode");
}

bool lf_sim_busy_is_high(const LfSim *sim)
{
    if (!is_there(sim) || !sim->model->is_busy)
        return true;
    return sim->fault.kind != LF_FAULT_BUSY && !sim->model->is_busy(sim);
}

static uint8_t cell_after_pass(LfSim *sim, size_t address, uint8_t wanted)
{
    const LfFault *fault = &sim->fault;
    const uint8_t old = sim->epaper.otp[address];
    uint8_t *passes = &sim->epaper.passes[address];
    if (fault->kind == LF_FAULT_STUCK && fault->number == address)
        return old & (wanted | fault->bits);
    if (fault->kind == LF_FAULT_WEAK && ++*passes < fault->number)
        return old;
    *passes = 0;
    return old & wanted;
}

static bool power_fails_now(const LfSim *sim)
{
    return sim->fault.kind == LF_FAULT_CUT && sim->epaper.changed_bytes >= sim->fault.number;
}

void lf_sim_program(LfSim *sim, const uint8_t *pattern)
{
    LfSimEpaper *epaper = &sim->epaper;
    bool changed = false;
    for (size_t address = 0; address < epaper->otp_size && sim->fault.kind != LF_FAULT_NO_VPP; address++) {
        const uint8_t old = epaper->otp[address];
        if ((old & pattern[address]) == old)
            continue;
        if (power_fails_now(sim)) {
            epaper->otp[address] = old & (pattern[address] | (uint8_t)~sim->fault.bits);
            changed |= epaper->otp[address] != old;
            break;
        }
        epaper->otp[address] = cell_after_pass(sim, address, pattern[address]);
        epaper->changed_bytes += epaper->otp[address] != old;
        changed |= epaper->otp[address] != old;
    }
    sim->dead = power_fails_now(sim);
    if (changed && sim->path && !sim->trouble)
        lf_file_write(sim->path, epaper->otp, epaper->otp_size, &sim->trouble);
}
