#include "board.h"

#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "device/sim/sim.h"

static struct {
    LfSim *sim;
    int64_t clock_offset_us;
    bool levels[RIG_PIN_COUNT];
    bool host_drives_sda;
    unsigned bit;
    bool is_read;
    uint8_t byte;
    bool chip_level;
    size_t bytes, round_trips;
    pid_t programmer;
    bool has_signalled;
} board = {.levels = {[RIG_CS] = true, [RIG_RST] = true}};

static void log_line(const char *text)
{
    FILE *log = g_getenv("RIG_LOG") ? fopen(g_getenv("RIG_LOG"), "ae") : NULL;
    if (!log)
        return;
    (void)fprintf(log, "%s\n", text);
    (void)fclose(log);
}

static LfSim *chip(void)
{
    if (!board.sim) {
        g_autoptr(GError) error = NULL;
        g_autoptr(LfAddress) address = lf_address_parse(g_getenv("RIG_CHIP"), &error);
        board.sim = address ? lf_sim_open(address, (LfChipHints){0}, &error) : NULL;
        if (!board.sim)
            g_error("%s", error->message);
        board.clock_offset_us = (int64_t)board.sim->now_us - g_get_monotonic_time();
    }
    /* Before the clock moves on: the hand acted while the bus was idle. */
    if (g_getenv("RIG_HAND") && board.sim->vpp != g_file_test(g_getenv("RIG_HAND"), G_FILE_TEST_EXISTS))
        lf_sim_set_vpp(board.sim, !board.sim->vpp);
    board.sim->now_us = (uint64_t)(g_get_monotonic_time() + board.clock_offset_us);
    return board.sim;
}

__attribute__((destructor)) static void finish(void)
{
    if (!board.sim)
        return;
    g_autofree char *summary = g_strdup_printf("%s%slink %zu %zu", board.sim->breaches->len ? "breach: " : "",
                                               board.sim->breaches->str, board.bytes, board.round_trips);
    log_line(summary);
    g_clear_pointer(&board.sim, lf_sim_free);
}

static void signal_if_programming(const LfSim *sim)
{
    if (!sim->vpp || board.has_signalled || !g_getenv("RIG_SIGNAL"))
        return;
    board.has_signalled = true;
    kill(board.programmer ? board.programmer : getpid(), (int)g_ascii_strtoll(g_getenv("RIG_SIGNAL"), NULL, 10));
}

static void take_clock(void)
{
    if (board.bit == 0) {
        board.is_read = board.levels[RIG_DC] && !board.host_drives_sda;
        if (board.is_read)
            lf_sim_read(chip(), &board.byte, 1);
    }
    board.chip_level = board.byte & 0x80;
    board.byte = (uint8_t)(board.byte << 1 | (board.levels[RIG_SDA] || !board.host_drives_sda));
    board.bit = (board.bit + 1) % 8;
    if (board.bit == 0 && !board.is_read) {
        lf_sim_write(chip(), board.levels[RIG_DC], &board.byte, 1);
        signal_if_programming(board.sim);
    }
}

void rig_drive(RigPin pin, bool high)
{
    board.host_drives_sda |= pin == RIG_SDA;
    if (board.levels[pin] == high)
        return;
    board.levels[pin] = high;
    if (pin == RIG_CLK && high && !board.levels[RIG_CS])
        take_clock();
    if ((pin == RIG_SDA || pin == RIG_CS) && board.levels[RIG_CLK])
        rig_breach("SDA or CS changed while the clock was high");
    if ((pin == RIG_CS || pin == RIG_DC) && board.bit != 0)
        rig_breach("CS or DC changed within a byte");
    if (pin == RIG_RST)
        lf_sim_set_reset(chip(), high);
    if (pin == RIG_VPP) {
        lf_sim_set_vpp(chip(), high);
        log_line(high ? "vpp on" : "vpp off");
    }
}

void rig_release_sda(void)
{
    board.host_drives_sda = false;
}

bool rig_sense(RigPin pin)
{
    if (pin == RIG_BUSY)
        return rig_has_trouble("busy-unwired") || lf_sim_busy_is_high(chip());
    if (pin != RIG_SDA || board.host_drives_sda)
        return board.levels[pin];
    return !board.levels[RIG_CLK] || board.chip_level;
}

uint8_t rig_shift(bool drives, uint8_t out)
{
    uint8_t in = 0;
    for (unsigned mask = 0x80; mask; mask >>= 1) {
        if (drives)
            rig_drive(RIG_SDA, out & mask);
        rig_drive(RIG_CLK, true);
        in = (uint8_t)(in << 1 | rig_sense(RIG_SDA));
        rig_drive(RIG_CLK, false);
    }
    return in;
}

void rig_breach(const char *text)
{
    lf_sim_breach(chip(), "%s", text);
}

void rig_count(size_t bytes, size_t round_trips)
{
    board.bytes += bytes;
    board.round_trips += round_trips;
}

bool rig_has_trouble(const char *name)
{
    return g_strcmp0(g_getenv("RIG_TROUBLE"), name) == 0;
}

void rig_set_programmer(pid_t process)
{
    board.programmer = process;
}
