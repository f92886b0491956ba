/* Replays writes on a model of the chip's registers, and notes each set of LUTs that they hold. */
#include "format/writes/sets.h"

#include <string.h>

#include "wave/registers.h"

#define PSR_NOT_RESET 0x01

typedef struct {
    const LfChip *chip;
    GArray *sets;
    bool overflowed;
    LfLutSet now;
    LfSentSettings at_last_lut;
    unsigned fresh; /* a bit for each LUT written since the last set ended */
    LfLutId last_lut;
} Replay;

LfLutId lf_command_lut(const LfChip *chip, uint8_t command)
{
    unsigned index = (unsigned)command - lf_epaper_chip(chip)->first_lut_command;
    return (LfLutId)MIN(index, LF_LUT_COUNT);
}

const LfSentWrite *lf_set_first_write(const LfLutSet *set)
{
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
        if (set->luts[lut])
            return set->luts[lut];
    return set->solomon;
}

const LfSentWrite *lf_set_faulty_write(const LfLutSet *set)
{
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
        if (set->luts[lut] && (set->luts[lut]->fault || set->luts[lut]->cut))
            return set->luts[lut];
    return NULL;
}

static bool is_same_data(const LfSentWrite *a, const LfSentWrite *b)
{
    if (!a || !b)
        return a == b;
    return a->size == b->size && a->cut == b->cut && g_strcmp0(a->fault, b->fault) == 0 &&
           memcmp(a->data, b->data, MIN(a->size, LF_WRITES_MAX_DATA)) == 0;
}

bool lf_set_has_luts_of(const LfLutSet *whole, const LfLutSet *part)
{
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
        if (part->luts[lut] && !is_same_data(whole->luts[lut], part->luts[lut]))
            return false;
    return is_same_data(whole->solomon, part->solomon);
}

bool lf_setting_shapes_drive(unsigned id)
{
    return id <= LF_SETTING_KWE_STATES || id == LF_SETTING_VCOM_HV;
}

bool lf_sets_same(const LfLutSet *a, const LfLutSet *b)
{
    return memcmp(&a->settings.codes, &b->settings.codes, sizeof(LfCodes)) == 0 && lf_set_has_luts_of(a, b) &&
           lf_set_has_luts_of(b, a);
}

static void add_set(Replay *replay, const LfLutSet *set)
{
    for (guint i = 0; i < replay->sets->len; i++) {
        LfLutSet *known = &g_array_index(replay->sets, LfLutSet, i);
        if (lf_sets_same(known, set)) {
            known->refreshed |= set->refreshed;
            return;
        }
    }
    if (replay->sets->len < LF_MAX_SETS)
        g_array_append_vals(replay->sets, set, 1);
    else
        replay->overflowed = true;
}

/* Solomon's parts take their picture with the command of the kk LUT, so that one alone shows nothing. */
static bool holds_luts(const LfLutSet *set)
{
    return set->luts[LF_LUT_VCOM] || set->luts[LF_LUT_WW] || set->luts[LF_LUT_KW] || set->luts[LF_LUT_WK];
}

static void end_set(Replay *replay, const LfSentSettings *settings, bool refreshed)
{
    LfLutSet set = replay->now;
    set.settings = *settings;
    set.refreshed = refreshed;
    if ((replay->fresh || refreshed) && holds_luts(&set))
        add_set(replay, &set);
    replay->fresh = 0;
}

/* Settings that follow the last LUT of a set that never ran belong to the next, unless the driver's habit is to send
 * the LUTs first. */
static void end_interrupted_set(Replay *replay)
{
    const LfSentSettings *before = &replay->at_last_lut;
    end_set(replay, before->psr || before->pwr || before->cdi ? before : &replay->now.settings, false);
}

static void reset(Replay *replay)
{
    end_set(replay, &replay->now.settings, false);
    replay->now = (LfLutSet){0};
    lf_codes_clear(&replay->now.settings.codes);
}

static void load_lut(Replay *replay, LfLutId lut, const LfSentWrite *write)
{
    /* Solomon's parts use these commands too, with a byte or two. */
    size_t state_size = lf_packing_state_size(lf_epaper_chip(replay->chip)->packing);
    bool is_cut_lut = write->cut && (write->size > 2 || replay->fresh || replay->now.settings.psr);
    if (write->size < state_size && !is_cut_lut)
        return;
    if (replay->fresh & 1U << lut) {
        /* A panel with several controllers sends each LUT to all in turn. */
        if (lut == replay->last_lut && is_same_data(replay->now.luts[lut], write))
            return;
        end_interrupted_set(replay);
    }
    replay->now.luts[lut] = write;
    replay->fresh |= 1U << lut;
    replay->last_lut = lut;
    replay->at_last_lut = replay->now.settings;
}

static void forget_register(const LfChip *chip, const LfSentWrite *write, LfSentSettings *settings)
{
    const LfRegister *target = lf_epaper_chip_register(lf_epaper_chip(chip), write->command);
    for (size_t i = 0; target && i < target->layout.field_count; i++) {
        unsigned id = target->layout.fields[i].setting->id;
        settings->codes.of[id] = LF_UNSET;
        settings->was_unread[id] = true;
        if (lf_setting_shapes_drive(id) || id == LF_SETTING_DATA_POLARITY)
            settings->unread = write;
    }
}

static void load_settings(Replay *replay, const LfSentWrite *write)
{
    LfSentSettings *settings = &replay->now.settings;
    if (write->fault) {
        forget_register(replay->chip, write, settings);
        return;
    }
    if (write->size == 0)
        return;
    if (settings->unread && settings->unread->command == write->command)
        settings->unread = NULL;
    lf_registers_decode(replay->chip, write->command, write->data, MIN(write->size, LF_WRITES_MAX_DATA),
                        &settings->codes);
    if (write->command == LF_COMMAND_PSR)
        settings->psr = write;
    else if (write->command == LF_COMMAND_PWR)
        settings->pwr = write;
    else if (write->command == LF_COMMAND_PLL)
        settings->pll = write;
    else if (write->command == LF_COMMAND_CDI)
        settings->cdi = write;
    else if (write->command == LF_COMMAND_TRES)
        settings->tres = write;
}

static bool is_soft_reset(const LfSentWrite *write)
{
    return write->command == LF_COMMAND_PSR && write->size > 0 && !write->fault && !(write->data[0] & PSR_NOT_RESET);
}

static void replay_write(Replay *replay, const LfSentWrite *write)
{
    if (!write || is_soft_reset(write)) {
        reset(replay);
        return;
    }
    LfLutId lut = lf_command_lut(replay->chip, write->command);
    if (lut < LF_LUT_COUNT) {
        load_lut(replay, lut, write);
    } else if (write->command == LF_COMMAND_DRF || write->command == LF_COMMAND_AUTO) {
        if (replay->now.settings.codes.of[LF_SETTING_LUT_SOURCE] != 0)
            end_set(replay, &replay->now.settings, true);
    } else if (write->command == LF_COMMAND_DSLP) {
        /* Drivers float the border and drop the voltages on the way to sleep, which only a reset ends. */
        end_interrupted_set(replay);
        reset(replay);
    } else if (write->command == LF_SOLOMON_LUT_COMMAND && write->size >= LF_SOLOMON_MIN_SIZE) {
        LfLutSet set = {.solomon = write};
        lf_codes_clear(&set.settings.codes);
        add_set(replay, &set);
    } else {
        load_settings(replay, write);
    }
}

bool lf_writes_find_sets(const LfWrites *writes, const LfChip *chip, GArray *sets, LfSentSettings *last)
{
    Replay replay = {.chip = chip, .sets = sets};
    reset(&replay);
    for (size_t i = 0; i < lf_writes_count(writes); i++)
        replay_write(&replay, lf_writes_get(writes, i));
    if (last)
        *last = replay.now.settings;
    reset(&replay);
    return !replay.overflowed;
}
