/* The usual ways in which reading an OTP goes wrong. A shift is claimed only if undoing it gives a sound bank. */
#include <string.h>

#include "format/image/image.h"
#include "format/image/size.h"
#include "otp/image.h"

typedef struct {
    const uint8_t *bytes;
    size_t size;
} Dump;

/* Bits that the read lost are taken as blank. */
static unsigned byte_at(const Dump *dump, size_t address)
{
    return address < dump->size ? dump->bytes[address] : LF_BLANK_BYTE;
}

static unsigned undo_dummy_byte(const Dump *dump, size_t address)
{
    return byte_at(dump, address + 1);
}

static unsigned undo_lost_byte(const Dump *dump, size_t address)
{
    return address == 0 ? LF_CHECK_CODE : byte_at(dump, address - 1);
}

static unsigned undo_late_bit(const Dump *dump, size_t address)
{
    return byte_at(dump, address) << 1 | byte_at(dump, address + 1) >> 7;
}

static unsigned undo_early_bit(const Dump *dump, size_t address)
{
    return (address == 0 ? 1 : byte_at(dump, address - 1)) << 7 | byte_at(dump, address) >> 1;
}

static unsigned undo_swap_of_2(const Dump *dump, size_t address)
{
    return byte_at(dump, address ^ 1);
}

static unsigned undo_swap_of_4(const Dump *dump, size_t address)
{
    return byte_at(dump, address ^ 3);
}

typedef struct {
    unsigned (*undo)(const Dump *dump, size_t address);
    const char *advice;
} Fault;

static const Fault faults[] = {
    {undo_dummy_byte, "the dump is shifted by a dummy byte, which the chip sent before its data; discard the first "
                      "byte after the read command (A2) and read again, or drop it from raw bytes that are one too "
                      "many with 'tail -c +2'"},
    {undo_late_bit, "the dump is shifted right by one bit, as when data is sampled a clock edge too soon; use SPI mode "
                    "0, slow the clock, and read again"},
    {undo_early_bit, "the dump is shifted left by one bit, as after a stray clock pulse when the data line turns "
                     "round; use SPI mode 0, keep the clock low between command and data, and read again"},
    {undo_swap_of_2, "the bytes are swapped in pairs, as in a dump of 16-bit words; dump single bytes, with xxd or "
                     "hexdump -C"},
    {undo_swap_of_4, "the bytes are reversed in fours, as in a dump of 32-bit words; dump single bytes, with xxd or "
                     "hexdump -C"},
    {undo_lost_byte, "the dump is shifted by one byte: its first was discarded as a dummy byte, which this chip does "
                     "not send; keep that byte and read again"},
};

/* Read from the wrong byte, a range's LUTs are empty or last anything at all: that scores 0. Otherwise each LUT that
 * ends cleanly adds one, which tells a shift from a swap. */
static unsigned score_range(const LfChip *chip, LfMode mode, const uint8_t *range)
{
    LfWaveform waveform;
    lf_range_decode(&waveform, chip, mode, range);
    uint32_t vcom_frames = lf_lut_frames(&waveform.luts[LF_LUT_VCOM]);
    unsigned unlike = 0, score = 1;
    for (LfLutId id = LF_LUT_VCOM; id <= LF_LUT_KK; id++) {
        if (!lf_waveform_plays_lut(&waveform, id))
            continue;
        const LfLut *lut = &waveform.luts[id];
        unlike += 2 * lf_lut_frames(lut) < vcom_frames || lf_lut_frames(lut) > 2 * vcom_frames ? 1 : 0;
        score += lf_lut_length(lut) == lf_lut_stored_length(lut) ? 1 : 0;
    }
    return vcom_frames > 0 && unlike <= 1 ? score : 0;
}

/* 0 unless the bank has a check code, rising boundaries up to the end mark, and a first range that makes sense. */
static unsigned score_bank(const Fault *fault, const Dump *dump, const LfChip *chip, unsigned bank)
{
    const LfEpaperChip *layout = lf_epaper_chip(chip);
    size_t base = bank * layout->bank_size;
    if ((uint8_t)fault->undo(dump, base) != LF_CHECK_CODE)
        return 0;
    int previous = INT8_MIN - 1;
    for (size_t i = 0; i < layout->boundaries.size && previous != LF_LAST_BOUNDARY; i++) {
        int boundary = (int)((fault->undo(dump, base + layout->boundaries.offset + i) & 0xFF) ^ 0x80) - 0x80;
        if (boundary <= previous)
            return 0;
        previous = boundary;
    }
    uint8_t range[LF_MAX_RANGE_SIZE];
    for (size_t i = 0; i < layout->range_size; i++)
        range[i] = (uint8_t)fault->undo(dump, lf_epaper_chip_range_address(layout, bank, 0) + i);
    unsigned as_kw = score_range(chip, LF_MODE_KW, range), as_kwr = score_range(chip, LF_MODE_KWR, range);
    return MAX(as_kw, as_kwr);
}

static bool is_all(const Dump *dump, uint8_t value)
{
    return dump->bytes[0] == value && memcmp(dump->bytes, dump->bytes + 1, dump->size - 1) == 0;
}

/* A dump of bank 0 alone has had its second bank filled in. */
static bool is_all_zero(const Dump *dump, size_t bank_size)
{
    if (dump->size <= bank_size || !lf_bytes_are_blank(dump->bytes + bank_size, dump->size - bank_size))
        return is_all(dump, 0x00);
    return is_all(&(Dump){dump->bytes, bank_size}, 0x00);
}

static const char *diagnose_dead_line(const Dump *dump, size_t bank_size)
{
    if (is_all_zero(dump, bank_size))
        return "every byte is 00: the read line is not connected, or is held low; the chip answers on SDA itself, so "
               "release that pin (3-wire SPI) or wire it to MISO through a resistor, and read again";
    if (is_all(dump, LF_BLANK_BYTE))
        return "every byte is FF: the chip is blank, or the read line is not connected; the chip answers on SDA "
               "itself, so check that a revision read (command 70) gives more than FF, and read again";
    return NULL;
}

/* One byte more or fewer is what a mistake about the dummy byte leaves. */
static bool could_be_dump_of(size_t size, const LfChip *chip)
{
    return chip->kind == LF_KIND_EPAPER &&
           (lf_image_size_fits(size, chip) || lf_image_size_fits(size - 1, chip) || lf_image_size_fits(size + 1, chip));
}

char *lf_image_failed_read(const uint8_t *bytes, size_t size, const LfChip *chip)
{
    const Dump dump = {bytes, size};
    const char *advice = NULL;
    unsigned best = 0;
    const LfChip *candidate;
    for (size_t i = 0; size > 0 && bytes[0] != LF_CHECK_CODE && (candidate = lf_image_candidate(chip, i)); i++) {
        if (!could_be_dump_of(size, candidate))
            continue;
        size_t bank_size = lf_epaper_chip(candidate)->bank_size;
        const char *dead_line = diagnose_dead_line(&dump, bank_size);
        if (dead_line || byte_at(&dump, bank_size) == LF_CHECK_CODE)
            return g_strdup(dead_line);
        for (const Fault *fault = faults; fault < faults + G_N_ELEMENTS(faults); fault++) {
            for (unsigned bank = 0; bank < LF_BANKS; bank++) {
                unsigned score = score_bank(fault, &dump, candidate, bank);
                advice = score > best ? fault->advice : advice;
                best = MAX(best, score);
            }
        }
    }
    return g_strdup(advice);
}
