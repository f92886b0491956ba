#include "otp/edit.h"

#include <string.h>

/* A split of an open-ended range falls this far from its one bound, and that of an only range at room temperature. */
#define OPEN_SPLIT_C 10
#define ROOM_C 25

static unsigned range_capacity(const LfBank *bank)
{
    return (unsigned)lf_epaper_chip(bank->chip)->range_count;
}

int lf_bank_move_boundary(LfBank *bank, unsigned range, int celsius)
{
    const unsigned count = lf_bank_range_count(bank);
    g_return_val_if_fail(range + 1 < count, LF_LAST_BOUNDARY);
    const int lowest = range > 0 ? bank->boundaries[range - 1] + 1 : INT8_MIN;
    const int highest = (range + 2 < count ? bank->boundaries[range + 1] : LF_LAST_BOUNDARY) - 1;
    /* Neighbours that are out of order leave no room; the boundary must still be able to help mend them. */
    bank->boundaries[range] =
        (int8_t)(lowest <= highest ? CLAMP(celsius, lowest, highest) : CLAMP(celsius, INT8_MIN, LF_LAST_BOUNDARY - 1));
    return bank->boundaries[range];
}

static int split_point(int from_c, int to_c)
{
    if (from_c == INT8_MIN && to_c == INT8_MAX)
        return ROOM_C;
    if (from_c == INT8_MIN)
        return MAX(to_c - OPEN_SPLIT_C, from_c);
    if (to_c == INT8_MAX)
        return MIN(from_c - 1 + OPEN_SPLIT_C, to_c - 1);
    return from_c + (to_c - from_c - 1) / 2;
}

bool lf_bank_split_range(LfBank *bank, unsigned range, GError **error)
{
    const unsigned count = lf_bank_range_count(bank);
    int from_c = 0, to_c = 0;
    if (count == range_capacity(bank))
        return lf_fail(error, LF_ERROR_INPUT, NULL, "bank %u already has %u ranges; remove one first", bank->index,
                       count);
    if (range >= count || !lf_bank_range_span(bank, range, &from_c, &to_c) || from_c == to_c)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "range %u serves less than two degrees; widen it first", range);
    for (unsigned i = count; i > range; i--) {
        bank->ranges[i].waveform = bank->ranges[i - 1].waveform;
        if (i + 1 < range_capacity(bank))
            bank->boundaries[i] = bank->boundaries[i - 1];
    }
    bank->boundaries[range] = (int8_t)split_point(from_c, to_c);
    return true;
}

bool lf_bank_remove_range(LfBank *bank, unsigned range, GError **error)
{
    const unsigned count = lf_bank_range_count(bank);
    if (range >= count) {
        bank->ranges[range].waveform = NULL;
        return true;
    }
    if (count == 1)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "a bank needs one range; remove the bank instead");
    for (unsigned i = range; i + 1 < count; i++) {
        bank->ranges[i].waveform = bank->ranges[i + 1].waveform;
        if (i + 2 < count)
            bank->boundaries[i] = bank->boundaries[i + 1];
    }
    bank->ranges[count - 1].waveform = NULL;
    bank->boundaries[count - 2] = LF_LAST_BOUNDARY;
    if (count < range_capacity(bank))
        bank->boundaries[count - 1] = (int8_t)LF_BLANK_BYTE;
    return true;
}

bool lf_bank_assign(LfBank *bank, unsigned range, LfWaveform *waveform, GError **error)
{
    g_autofree char *missing = waveform ? lf_waveform_missing_settings(waveform) : NULL;
    if (missing)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "a range must store %s, which '%s' leaves out; set that first",
                       missing, lf_excerpt(waveform->name).text);
    bank->ranges[range].waveform = waveform;
    return true;
}

bool lf_epaper_program_bank(LfEpaper *epaper, unsigned index, LfWaveform *waveform, GError **error)
{
    LfBank *bank = &epaper->banks[index];
    const LfBank *other = &epaper->banks[1 - index];
    if (!lf_bank_assign(bank, 0, waveform, error))
        return false;
    bank->programmed = true;
    bank->boundaries[0] = LF_LAST_BOUNDARY;
    bank->has_defaults = other->has_defaults;
    bank->defaults = other->defaults;
    bank->border = other->border;
    return true;
}

static bool is_printable(const char *name)
{
    for (; *name; name = g_utf8_next_char(name))
        if (g_unichar_iscntrl(g_utf8_get_char(name)))
            return false;
    return true;
}

bool lf_epaper_rename_waveform(LfEpaper *epaper, LfWaveform *waveform, const char *name, GError **error)
{
    g_autofree char *trimmed = g_strstrip(g_utf8_make_valid(name, -1));
    const LfWaveform *namesake = lf_epaper_find_waveform(epaper, trimmed);
    if (!*trimmed || strlen(trimmed) >= LF_MAX_NAME_SIZE || !is_printable(trimmed))
        return lf_fail(error, LF_ERROR_INPUT, NULL, "a name is one line of 1 to %d bytes; choose another",
                       LF_MAX_NAME_SIZE - 1);
    if (namesake && namesake != waveform)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "there is already a waveform '%s'; choose another name",
                       lf_excerpt(trimmed).text);
    lf_waveform_set_name(waveform, trimmed);
    return true;
}

unsigned lf_epaper_count_uses(const LfEpaper *epaper, const LfWaveform *waveform)
{
    unsigned uses = 0;
    for (unsigned bank = 0; bank < LF_BANKS; bank++)
        for (unsigned range = 0; range < LF_MAX_RANGES; range++)
            uses += epaper->banks[bank].ranges[range].waveform == waveform;
    return uses;
}
