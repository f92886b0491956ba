/* The usual ways in which reading an OTP goes wrong. A shift is claimed only if undoing it gives a sound bank. */
#include <string.h>

#include "format/image/image.h"
#include "format/image/size.h"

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
                      "byte after the read command (A2) and read again, or drop it from a dump that is one byte too "
                      "long with 'tail -c +2'"},
    {undo_late_bit, "the dump is shifted right by one bit, as when data is sampled a clock edge too soon; use SPI mode "
                    "0, slow the clock, and read again"},
    {undo_early_bit, "the dump is shifted left by one bit, as after a stray clock pulse when the data line turns "
                     "round; use SPI mode 0, keep the clock low between command and data, and read again"},
    {undo_swap_of_2, "the bytes are swapped in pairs, as in a dump of 16-bit words; dump single bytes, with xxd or "
                     "hexdump -C"},
    {undo_swap_of_4, "the bytes are reversed in fours, as in a dump of 32-bit words; dump single bytes, with xxd or "
                     "hexdump -C"},
};

static const Fault lost_byte = {undo_lost_byte, "the dump is shifted by one byte: its first was discarded as a dummy "
                                                "byte, which this chip does not send; keep that byte and read again"};

/* A check code, then rising boundaries up to the end mark. */
static bool bank_is_sound(const Fault *fault, const Dump *dump, const LfEpaperChip *chip, size_t base)
{
    if ((uint8_t)fault->undo(dump, base) != LF_CHECK_CODE)
        return false;
    int previous = INT8_MIN - 1;
    for (size_t i = 0; i < chip->boundaries.size && previous != LF_LAST_BOUNDARY; i++) {
        int boundary = (int)((fault->undo(dump, base + chip->boundaries.offset + i) & 0xFF) ^ 0x80) - 0x80;
        if (boundary <= previous)
            return false;
        previous = boundary;
    }
    return true;
}

static bool is_all(const Dump *dump, uint8_t value)
{
    return dump->bytes[0] == value && memcmp(dump->bytes, dump->bytes + 1, dump->size - 1) == 0;
}

static const char *diagnose(const Dump *dump, const LfEpaperChip *chip)
{
    for (size_t bank = 0; bank < LF_BANKS; bank++)
        if (byte_at(dump, bank * chip->bank_size) == LF_CHECK_CODE)
            return NULL;
    if (is_all(dump, 0x00))
        return "every byte is 00: the read line is not connected, or is held low; the chip answers on SDA itself, so "
               "release that pin (3-wire SPI) or wire it to MISO through a resistor, and read again";
    /* A dump of bank 0 alone has had its second bank filled in. */
    if (dump->size > chip->bank_size && is_all(&(Dump){dump->bytes, chip->bank_size}, 0x00) &&
        is_all(&(Dump){dump->bytes + chip->bank_size, dump->size - chip->bank_size}, LF_BLANK_BYTE))
        return diagnose(&(Dump){dump->bytes, chip->bank_size}, chip);
    if (is_all(dump, LF_BLANK_BYTE))
        return "every byte is FF: the chip is blank, or the read line is not connected; the chip answers on SDA "
               "itself, so check that a revision read (command 70) gives more than FF, and read again";

    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++)
        for (size_t bank = 0; bank < LF_BANKS; bank++)
            if (bank_is_sound(&faults[i], dump, chip, bank * chip->bank_size))
                return faults[i].advice;
    /* With the check code itself lost, the defaults' enable key has to vouch for the shift. */
    if (lost_byte.undo(dump, chip->defaults_area.offset) == LF_CHECK_CODE && bank_is_sound(&lost_byte, dump, chip, 0) &&
        dump->bytes[0] != LF_RETIRED_CODE)
        return lost_byte.advice;
    return bank_is_sound(&lost_byte, dump, chip, chip->bank_size) ? lost_byte.advice : NULL;
}

char *lf_image_failed_read(const uint8_t *bytes, size_t size, const LfChip *chip)
{
    const LfChip *candidate;
    for (size_t i = 0; size > 0 && bytes[0] != LF_CHECK_CODE && (candidate = lf_image_candidate(chip, i)); i++) {
        /* One byte more or fewer is what a mistake about the dummy byte leaves. */
        if (candidate->kind != LF_KIND_EPAPER ||
            !(lf_image_size_fits(size, candidate) || lf_image_size_fits(size - 1, candidate) ||
              lf_image_size_fits(size + 1, candidate)))
            continue;
        const char *advice = diagnose(&(Dump){bytes, size}, lf_epaper_chip(candidate));
        if (advice)
            return g_strdup(advice);
    }
    return NULL;
}
