/* The commands of UC8179 and GD8102, from their datasheets. Where those give no time, a plausible one stands in. */
#include <string.h>

#include "device/sim/sim.h"

enum {
    PSR = 0x00,
    POF = 0x02,
    PON = 0x04,
    DSLP = 0x07,
    DTM1 = 0x10,
    DRF = 0x12,
    DTM2 = 0x13,
    LUTC = 0x20,
    LUTWW = 0x21,
    LUTKK = 0x24,
    TSC = 0x40,
    TRES = 0x61,
    REV = 0x70,
    FLG = 0x71,
    AMV = 0x80,
    VV = 0x81,
    PGM = 0xA0,
    APG = 0xA1,
    ROTP = 0xA2,
};

enum { PSR_KW = 0x10, PSR_REG = 0x20, AMV_ENABLE = 0x01, VALID = 0xA5 };

#define RESET_WAIT_US 1000
#define VPP_SETTLE_US 10000
#define POWER_MS 60
#define SENSE_MS 5
#define PROGRAM_MS 200
#define REFRESH_MS 500
#define MAX_DATA_SIZE ((size_t)1 << 20)

static const uint8_t known_commands[] = {0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x10, 0x11, 0x12, 0x13, 0x15,
                                         0x17, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x2A, 0x2B, 0x30, 0x40, 0x41, 0x42,
                                         0x43, 0x44, 0x50, 0x51, 0x52, 0x60, 0x61, 0x65, 0x70, 0x71, 0x80, 0x81, 0x82,
                                         0x90, 0x91, 0x92, 0xA0, 0xA1, 0xA2, 0xE0, 0xE3, 0xE4, 0xE5, 0xE7};

static bool is_busy(const LfSim *sim)
{
    return sim->now_us < sim->epaper.busy_until_us;
}

static void work_for(LfSim *sim, unsigned ms)
{
    bool stalls = sim->fault.kind == LF_FAULT_STALL && (sim->epaper.command == APG || sim->epaper.command == DRF);
    sim->epaper.busy_until_us = stalls ? UINT64_MAX : sim->now_us + ms * 1000ULL;
}

static size_t data_size(const LfSim *sim, uint8_t command)
{
    return sim->epaper.data[command] ? sim->epaper.data[command]->len : 0;
}

static void reset(LfSim *sim)
{
    LfSimEpaper *epaper = &sim->epaper;
    epaper->program_mode = epaper->powered = epaper->asleep = false;
    epaper->ignoring = true;
    epaper->busy_until_us = 0;
    epaper->vcom_code = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(epaper->data); i++)
        g_clear_pointer(&epaper->data[i], g_byte_array_unref);
}

static bool touches_reserved(const LfEpaperChip *chip, const uint8_t *pattern)
{
    for (size_t bank = 0; bank < LF_BANKS; bank++)
        for (size_t i = 0; i < chip->reserved[bank].size; i++)
            if (pattern[bank * chip->bank_size + chip->reserved[bank].offset + i] != 0xFF)
                return true;
    return false;
}

static void program(LfSim *sim)
{
    const LfSimEpaper *epaper = &sim->epaper;
    if (!epaper->program_mode) {
        lf_sim_breach(sim, "APG came outside program mode");
        return;
    }
    work_for(sim, PROGRAM_MS);
    if (data_size(sim, DTM1) != epaper->otp_size) {
        lf_sim_breach(sim, "APG came after %zu bytes of DTM1, not %zu", data_size(sim, DTM1), epaper->otp_size);
    } else if (!sim->vpp || sim->now_us - sim->vpp_changed_us < VPP_SETTLE_US) {
        lf_sim_breach(sim, "APG came before VPP had been on for 10 ms");
    } else {
        if (touches_reserved(lf_epaper_chip(sim->chip), epaper->data[DTM1]->data))
            lf_sim_breach(sim, "APG programmed the reserved area");
        lf_sim_program(sim, epaper->data[DTM1]->data);
    }
}

static void check_planes(LfSim *sim)
{
    const LfRegister *tres = lf_epaper_chip_register(lf_epaper_chip(sim->chip), TRES);
    if (!tres || data_size(sim, TRES) != tres->size) {
        lf_sim_breach(sim, "DRF came without a whole TRES");
        return;
    }
    size_t pixels = 1;
    for (size_t i = 0; i < tres->layout.field_count; i++) {
        const LfField *field = &tres->layout.fields[i];
        if (field->setting->id == LF_SETTING_HRES || field->setting->id == LF_SETTING_VRES)
            pixels *= (size_t)lf_setting_value(field->setting, lf_field_get(field, sim->epaper.data[TRES]->data));
    }
    if (data_size(sim, DTM1) != pixels / 8 || data_size(sim, DTM2) != pixels / 8)
        lf_sim_breach(sim, "DRF came with planes of %zu and %zu bytes for %zu pixels", data_size(sim, DTM1),
                      data_size(sim, DTM2), pixels);
}

static void check_luts(LfSim *sim, uint8_t psr)
{
    const size_t needed = psr & PSR_KW ? 42 : 60;
    for (unsigned lut = LUTC; lut <= LUTKK; lut++)
        if (data_size(sim, (uint8_t)lut) < needed && (lut != LUTWW || psr & PSR_KW))
            lf_sim_breach(sim, "DRF came with fewer than %zu bytes in LUT %02X", needed, lut);
}

static void refresh(LfSim *sim)
{
    if (!sim->epaper.powered || sim->epaper.program_mode) {
        lf_sim_breach(sim, "DRF came before PON, or in program mode");
        return;
    }
    check_planes(sim);
    if (data_size(sim, PSR) && sim->epaper.data[PSR]->data[0] & PSR_REG)
        check_luts(sim, sim->epaper.data[PSR]->data[0]);
    sim->epaper.refreshes++;
    work_for(sim, REFRESH_MS);
}

static bool accepts(LfSim *sim, uint8_t command)
{
    if (sim->epaper.asleep)
        lf_sim_breach(sim, "command %02X came in deep sleep", command);
    else if (!memchr(known_commands, command, sizeof known_commands))
        lf_sim_breach(sim, "command %02X is reserved", command);
    else if (is_busy(sim) && command != REV && command != FLG && command != VV)
        lf_sim_breach(sim, "command %02X came while BUSY_N was low", command);
    else
        return true;
    return false;
}

static void take_command(LfSim *sim, uint8_t command)
{
    LfSimEpaper *epaper = &sim->epaper;
    epaper->ignoring = !accepts(sim, command);
    if (epaper->ignoring)
        return;
    epaper->command = command;
    epaper->position = 0;
    g_clear_pointer(&epaper->data[command], g_byte_array_unref);
    epaper->data[command] = g_byte_array_new();
    switch (command) {
    case PON:
    case POF:
        epaper->powered = command == PON;
        work_for(sim, POWER_MS);
        break;
    case DRF:
        refresh(sim);
        break;
    case TSC:
        work_for(sim, SENSE_MS);
        break;
    case PGM:
        epaper->program_mode = true;
        break;
    case APG:
        program(sim);
        break;
    case ROTP:
        if (sim->vpp || sim->now_us - sim->vpp_changed_us < VPP_SETTLE_US)
            lf_sim_breach(sim, "ROTP came before VPP had fallen");
        break;
    default:
        break;
    }
}

static void measure_vcom(LfSim *sim, uint8_t amv)
{
    static const unsigned seconds[] = {3, 5, 8, 10};
    if (!sim->epaper.powered) {
        lf_sim_breach(sim, "AMV came before PON");
        return;
    }
    sim->epaper.vcom_code = LF_SIM_VCOM_CODE;
    work_for(sim, 1000 * seconds[amv >> 4 & 3]);
}

static bool is_talking(const LfSim *sim)
{
    const uint8_t command = sim->epaper.command;
    return !sim->epaper.ignoring &&
           (command == TSC || command == REV || command == FLG || command == VV || command == ROTP);
}

static void take_data(LfSim *sim, const uint8_t *bytes, size_t size)
{
    LfSimEpaper *epaper = &sim->epaper;
    if (is_talking(sim))
        lf_sim_breach(sim, "the host drove SDA while the chip answered command %02X", epaper->command);
    if (epaper->ignoring || data_size(sim, epaper->command) + size > MAX_DATA_SIZE)
        return;
    const bool is_first = data_size(sim, epaper->command) == 0;
    g_byte_array_append(epaper->data[epaper->command], bytes, (unsigned)size);
    if (is_first && epaper->command == DSLP && bytes[0] == VALID) {
        if (epaper->powered)
            lf_sim_breach(sim, "DSLP came before POF");
        epaper->asleep = true;
    }
    if (is_first && epaper->command == AMV && bytes[0] & AMV_ENABLE)
        measure_vcom(sim, bytes[0]);
}

static void write_bytes(LfSim *sim, bool is_data, const uint8_t *bytes, size_t size)
{
    if (is_data && size > 0)
        take_data(sim, bytes, size);
    for (size_t i = 0; !is_data && i < size; i++)
        take_command(sim, bytes[i]);
}

/* The versions of the selected bank, product first, then the chip's revision. */
static uint8_t revision_byte(const LfSim *sim, size_t position)
{
    const LfEpaperChip *chip = lf_epaper_chip(sim->chip);
    if (position + 1 == chip->revision_size)
        return chip->chip_revision;
    const uint8_t *bank = sim->epaper.otp[0] == VALID ? sim->epaper.otp : sim->epaper.otp + chip->bank_size;
    const LfField *first = lf_layout_find(&chip->bank, LF_SETTING_PRODUCT_VERSION);
    first = first ? first : lf_layout_find(&chip->bank, LF_SETTING_LUT_VERSION);
    return position < chip->revision_size && bank[0] == VALID ? bank[first->spans[0].offset + position] : 0xFF;
}

static uint8_t register_byte(const LfSim *sim, size_t position)
{
    const LfSimEpaper *epaper = &sim->epaper;
    switch (epaper->command) {
    case REV:
        return revision_byte(sim, position);
    case FLG:
        return (uint8_t)(0x10 | (epaper->powered ? 0x04 : 0x02) | lf_sim_busy_is_high(sim));
    case TSC:
        return position == 0 && !is_busy(sim) ? LF_SIM_CELSIUS : 0;
    default:
        return is_busy(sim) ? 0 : epaper->vcom_code;
    }
}

static void read_bytes(LfSim *sim, uint8_t *bytes, size_t size)
{
    LfSimEpaper *epaper = &sim->epaper;
    if (epaper->command != ROTP) {
        for (size_t i = 0; i < size; i++)
            bytes[i] = register_byte(sim, epaper->position++);
        return;
    }
    if (epaper->sends_dummy && epaper->position == 0 && size > 0) {
        *bytes++ = epaper->dummy;
        epaper->position++;
        size--;
    }
    const size_t address = epaper->position - epaper->sends_dummy;
    if (address < epaper->otp_size)
        memcpy(bytes, epaper->otp + address, MIN(size, epaper->otp_size - address));
    epaper->position += size;
}

static unsigned reset_wait_us(const LfSim *sim)
{
    (void)sim;
    return RESET_WAIT_US;
}

const LfSimModel lf_sim_epaper_model = {reset, write_bytes, read_bytes, is_talking, is_busy, reset_wait_us};
