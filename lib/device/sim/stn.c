/* An STN controller on its 4-wire bus, which takes writes only. Its commands come from the chip's description. */
#include "device/sim/sim.h"

static void reset(LfSim *sim)
{
    sim->stn.registers.chip = sim->chip;
    sim->stn.pending = NULL;
    lf_stn_chip_reset(lf_stn_chip(sim->chip), &sim->stn.registers.codes);
}

static void take_command(LfSim *sim, uint8_t byte)
{
    LfSimStn *stn = &sim->stn;
    const LfStnCommand *command = stn->pending ? stn->pending : lf_stn_chip_command(lf_stn_chip(sim->chip), byte);
    if (!command)
        return;
    stn->bytes[stn->pending != NULL] = byte;
    stn->pending = !stn->pending && command->size > 1 ? command : NULL;
    if (stn->pending)
        return;
    if (command->send == LF_STN_SEND_FORBIDDEN)
        lf_sim_breach(sim, "command %02X is for the maker's tests", stn->bytes[0]);
    lf_stn_command_apply(command, stn->bytes, &stn->registers.codes);
}

static void take_data(LfSim *sim, uint8_t byte)
{
    const LfStnChip *chip = lf_stn_chip(sim->chip);
    int32_t *codes = sim->stn.registers.codes.of;
    const int page = codes[LF_STN_PAGE_ADDRESS], column = codes[LF_STN_COLUMN_ADDRESS];
    if (sim->stn.pending)
        lf_sim_breach(sim, "data came between the two bytes of command %02X", sim->stn.bytes[0]);
    /* The page behind the last holds the icon line. */
    if (page > chip->rows / LF_STN_PAGE_ROWS || page >= (int)G_N_ELEMENTS(sim->stn.ram.pages) ||
        column >= chip->columns) {
        lf_sim_breach(sim, "data went to page %d, column %d, outside the RAM", page, column);
        return;
    }
    sim->stn.ram.pages[page][column] = byte;
    codes[LF_STN_COLUMN_ADDRESS]++;
}

static void write_bytes(LfSim *sim, bool is_data, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        (is_data ? take_data : take_command)(sim, bytes[i]);
}

static unsigned reset_wait_us(const LfSim *sim)
{
    return (unsigned)lf_stn_chip(sim->chip)->reset_wait_us;
}

const LfSimModel lf_sim_stn_model = {.reset = reset, .write = write_bytes, .reset_wait_us = reset_wait_us};
