/* Tells other controllers' waveforms from ours. They use the same commands, and would decode to nonsense. */
#include "format/writes/sets.h"

/* UC8253, UC8276 and their kin: a group's repeat, four phases of level and frames, and two states' repeats. */
#define GROUP_SIZE 7
#define MAX_GROUP_REPEAT 0x1F
#define WIDE_ROW_SIZE 10

typedef struct {
    unsigned used;     /* LUTs that are not all zero */
    unsigned broken;   /* of those, the ones that make no sense as ours */
    unsigned untidy;   /* with anything behind their end, or a size that is not a whole number of states */
    unsigned grouped;  /* that make sense as 7-byte groups */
    unsigned wide;     /* whose data ends as that of 10-byte rows does */
    unsigned oversize; /* with data past the largest LUT */
    bool lengths_differ;
    size_t size;
} Survey;

static size_t used_size(const LfSentWrite *write)
{
    size_t size = MIN(write->size, LF_WRITES_MAX_DATA);
    while (size > 0 && write->data[size - 1] == 0)
        size--;
    return size;
}

static bool reads_as_groups(const LfSentWrite *write)
{
    size_t used = used_size(write);
    for (size_t start = 0; start < used; start += GROUP_SIZE) {
        uint8_t group[GROUP_SIZE] = {0};
        for (size_t i = 0; i < GROUP_SIZE && start + i < used; i++)
            group[i] = write->data[start + i];
        if (MAX(group[0], MAX(group[5], group[6])) > MAX_GROUP_REPEAT || (start == 0 && group[0] == 0))
            return false;
    }
    return true;
}

/* A stray state behind the end is common in real drivers; states that would play behind it are not. */
static bool is_broken(const LfLut *lut)
{
    unsigned length = lf_lut_length(lut);
    for (unsigned i = length; i < LF_MAX_STATES; i++)
        if (lut->states[i].repeat > 0 && lf_state_frames(&lut->states[i]) > 0)
            return true;
    return length == 0 && lf_lut_stored_length(lut) > 1;
}

static Survey survey_luts(const LfLutSet *set, const LfChip *chip)
{
    LfPacking packing = lf_epaper_chip(chip)->packing;
    size_t state_size = lf_packing_state_size(packing);
    Survey survey = {0};
    uint32_t first_frames = 0;
    for (LfLutId id = 0; id < LF_LUT_BORDER; id++) {
        const LfSentWrite *write = set->luts[id];
        if (!write || write->fault || used_size(write) == 0)
            continue;
        LfLut lut = {0};
        lf_lut_unpack(&lut, packing, write->data, MIN(write->size, LF_WRITES_MAX_DATA));
        if (survey.used++ == 0)
            first_frames = lf_lut_frames(&lut);
        survey.lengths_differ |= lf_lut_frames(&lut) != first_frames;
        survey.broken += is_broken(&lut);
        survey.untidy += lf_lut_stored_length(&lut) > lf_lut_length(&lut) || write->size % state_size != 0;
        survey.grouped += reads_as_groups(write);
        survey.wide += write->size % WIDE_ROW_SIZE == 0;
        survey.oversize += used_size(write) > LF_MAX_STATES * state_size;
        survey.size = write->size;
    }
    return survey;
}

char *lf_set_describe_foreign_luts(const LfLutSet *set, const LfChip *chip)
{
    if (set->solomon)
        return g_strdup_printf("this is a Solomon (SSD16xx) waveform, one table of %zu bytes for command 0x32, which "
                               "%s cannot run; import a driver for this chip",
                               set->solomon->size, chip->name);

    Survey survey = survey_luts(set, chip);
    if (survey.used == 0)
        return NULL;
    size_t state_size = lf_packing_state_size(lf_epaper_chip(chip)->packing);
    bool mostly_untidy = survey.untidy * 2 > survey.used;
    bool misfit = survey.broken * 2 > survey.used || survey.oversize * 2 > survey.used;
    const char *layout = NULL;
    if (survey.grouped == survey.used && (misfit || mostly_untidy || survey.lengths_differ))
        layout = "the 7-byte groups of another UltraChip part, such as UC8253 or UC8276";
    else if (survey.wide == survey.used && (misfit || (mostly_untidy && survey.lengths_differ)))
        layout = "the 10-byte rows of another UltraChip part";
    else if (misfit || (mostly_untidy && survey.size < 3 * state_size))
        layout = "another chip's layout";
    if (!layout)
        return NULL;
    return g_strdup_printf("these LUTs of %zu bytes have %s, not the %zu-byte states of %s; import a driver for "
                           "this chip",
                           survey.size, layout, state_size, chip->name);
}

bool lf_settings_are_foreign(const LfSentSettings *settings)
{
    /* Any one of these also turns up in careless drivers for our chips. */
    const LfSentWrite *psr = settings->psr, *pwr = settings->pwr, *pll = settings->pll, *cdi = settings->cdi;
    bool has_resolution_bits = psr && (psr->data[0] & 0xC0) != 0;
    bool has_two_supplies = pwr && pwr->data[0] == 0x03;
    bool has_low_gate_code = pwr && pwr->size > 1 && (pwr->data[1] & 0x07) == 0;
    bool has_divider_pair = pll && pll->data[0] > 0x1F;
    bool has_one_byte_cdi = cdi && cdi->size == 1;
    return has_resolution_bits + (has_two_supplies && has_low_gate_code) * 2 + has_divider_pair + has_one_byte_cdi >= 2;
}

bool lf_is_solomon_size(size_t size)
{
    static const size_t sizes[] = {29, 30, 31, 70, 76, 90, 100, 105, 110, 112, 153, 159, 224, 227, 233};
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++)
        if (size == sizes[i])
            return true;
    return false;
}
